"""Runs independent jobs on several cores."""

import gc
import multiprocessing
import os
import sys
import threading
from collections.abc import Callable, Sequence
from multiprocessing.connection import Connection

from .problems import Place, fail

# Each process touches, and so copies, its share of the model; more of them cost memory and gain little.
_MOST_PROCESSES = 4

Job = Callable[[], None]


def run_jobs(jobs: Sequence[Job], on_start: Callable[[int], None]) -> None:
    """Forks helpers where that is safe, since they then share the model. The first failure is raised."""
    can_fork = sys.platform == "linux" and threading.active_count() == 1
    # Frozen, the model is neither scanned by the collection after each job nor copied by it into a helper.
    gc.freeze()
    try:
        if can_fork and not multiprocessing.current_process().daemon:
            _run_with_helpers(jobs, on_start)
        else:
            for index in range(len(jobs)):
                _run(jobs, index, on_start)
    finally:
        gc.unfreeze()


def _run(jobs: Sequence[Job], index: int, on_start: Callable[[int], None]) -> None:
    on_start(index)
    jobs[index]()
    gc.collect()


def _run_with_helpers(jobs: Sequence[Job], on_start: Callable[[int], None]) -> None:
    context = multiprocessing.get_context("fork")
    # Job numbers wait in a pipe: a read is atomic, so no lock is left held by a helper that is killed.
    queue, feed = os.pipe()
    os.write(feed, b"".join(index.to_bytes(2) for index in range(len(jobs))))
    os.close(feed)
    parent = os.getpid()

    def work(on_start: Callable[[int], None]) -> None:
        while parent in (os.getpid(), os.getppid()) and (ticket := os.read(queue, 2)):
            _run(jobs, int.from_bytes(ticket), on_start)

    def help_out(result: Connection) -> None:
        try:
            work(lambda _: None)
            result.send(None)
        except BaseException as error:
            os.read(queue, 2 * len(jobs))
            result.send(error)

    helpers = []
    try:
        for _ in range(min(len(os.sched_getaffinity(0)), len(jobs), _MOST_PROCESSES) - 1):
            receiver, sender = context.Pipe(duplex=False)
            process = context.Process(target=help_out, args=(sender,))
            process.start()
            sender.close()
            helpers.append((process, receiver))
        work(on_start)
        for _, receiver in helpers:
            try:
                if error := receiver.recv():
                    raise error
            except EOFError:
                fail(Place(), "a helper process was killed", "check that the machine has memory to spare")
    finally:
        os.close(queue)
        for process, receiver in helpers:
            process.kill()
            process.join()
            receiver.close()
