"""Runs independent jobs on several cores."""

import gc
import multiprocessing
import os
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection
from pathlib import Path
from typing import TypeVar

from .problems import Place, fail

# Each process touches, and so copies, its share of the model; more of them cost memory and gain little.
_MOST_PROCESSES = 4

T = TypeVar("T")
OnStart = Callable[[int], None]


def process_count() -> int:
    """Helpers are forked, so that they share the model; where that is not safe there are none."""
    # The system's list of threads also has those that the threading module did not start.
    is_only_thread = sys.platform == "linux" and len(list(Path("/proc/self/task").glob("*"))) == 1
    if not is_only_thread or multiprocessing.current_process().daemon:
        return 1
    return min(len(os.sched_getaffinity(0)), _MOST_PROCESSES)


def run_jobs(jobs: Sequence[Callable[[], T]], on_start: OnStart = lambda _: None) -> list[T]:
    """The results in the order of the jobs. The first failure is raised."""
    helpers = min(process_count(), len(jobs)) - 1
    # Frozen, the model is neither scanned by the collection between jobs nor copied by it into a helper.
    gc.freeze()
    try:
        if helpers > 0:
            return _run_with_helpers(jobs, helpers, on_start)
        return [_run(jobs, index, on_start) for index in range(len(jobs))]
    finally:
        gc.unfreeze()


@contextmanager
def meanwhile(job: Callable[[], T]) -> Iterator[Callable[[], T | None]]:
    """For a job that only saves time: its result is None if there was no core for it, or it failed."""
    if process_count() == 1:
        yield lambda: None
        return
    context = multiprocessing.get_context("fork")
    receiver, sender = context.Pipe(duplex=False)

    def help_out() -> None:
        receiver.close()
        with suppress(Exception, KeyboardInterrupt):
            sender.send(job())

    def outcome() -> T | None:
        with suppress(EOFError, OSError):
            result: T = receiver.recv()
            return result
        return None

    process = context.Process(target=help_out)
    process.start()
    sender.close()
    try:
        yield outcome
    finally:
        process.kill()
        process.join()
        receiver.close()


def _run(jobs: Sequence[Callable[[], T]], index: int, on_start: OnStart) -> T:
    gc.collect()
    # What survived one collection is a result or a cache, and need not be scanned again.
    gc.freeze()
    on_start(index)
    return jobs[index]()


def _run_with_helpers(jobs: Sequence[Callable[[], T]], count: int, on_start: OnStart) -> list[T]:
    context = multiprocessing.get_context("fork")
    # Job numbers wait in a pipe: a read is atomic, so no lock is left held by a helper that is killed.
    queue, feed = os.pipe()
    os.write(feed, b"".join(index.to_bytes(2) for index in range(len(jobs))))
    os.close(feed)
    parent = os.getpid()

    def work(on_start: OnStart) -> dict[int, T]:
        results = {}
        while parent in (os.getpid(), os.getppid()) and (ticket := os.read(queue, 2)):
            results[int.from_bytes(ticket)] = _run(jobs, int.from_bytes(ticket), on_start)
        return results

    def help_out(receiver: Connection, sender: Connection) -> None:
        # With this end open, a long answer to a parent that was killed would wait for ever.
        receiver.close()
        outcome: dict[int, T] | BaseException
        try:
            outcome = work(lambda _: None)
        except BaseException as error:
            os.read(queue, 2 * len(jobs))
            outcome = error
        with suppress(BrokenPipeError):
            sender.send(outcome)

    helpers = []
    try:
        for _ in range(count):
            receiver, sender = context.Pipe(duplex=False)
            process = context.Process(target=help_out, args=(receiver, sender))
            process.start()
            sender.close()
            helpers.append((process, receiver))
        results = work(on_start)
        for _, receiver in helpers:
            try:
                outcome = receiver.recv()
            except EOFError:
                fail(Place(), "a helper process was killed", "check that the machine has memory to spare")
            if isinstance(outcome, BaseException):
                raise outcome
            results |= outcome
        return [results[index] for index in range(len(jobs))]
    finally:
        os.close(queue)
        for process, receiver in helpers:
            process.kill()
            process.join()
            receiver.close()
