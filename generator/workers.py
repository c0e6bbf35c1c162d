"""Runs independent jobs on several cores. No other module knows that they are forked.

The standard library's pool would leave this process idle and send every result through a pipe, which
makes a build slower and larger.
"""

import gc
import os
import pickle
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from functools import partial
from pathlib import Path
from typing import IO, TypeVar

from .problems import Place, fail

# Each process touches, and so copies, its share of the model; more of them cost memory and gain little.
# The number is a judgement.
_MOST_PROCESSES = 4
# Linux allows this much by default, and the model of one volume fits in it.
_PIPE_BYTES = 1 << 20

T = TypeVar("T")
OnStart = Callable[[int], None]
_Chore = Callable[[], object]

_waiting_chore: ContextVar[_Chore | None] = ContextVar("chore", default=None)


def process_count() -> int:
    """Returns how many processes may work at once.

    Helpers are forked, so that they share the model. Where forking is not safe, this process works alone.
    """
    # The system's list of threads also has those that the threading module did not start.
    is_only_thread = sys.platform == "linux" and len(list(Path("/proc/self/task").glob("*"))) == 1
    if not is_only_thread:
        return 1
    return min(len(os.sched_getaffinity(0)), _MOST_PROCESSES)


@contextmanager
def while_waiting(chore: _Chore) -> Iterator[None]:
    """Within the block, this process does the chore while helpers start on the first jobs.

    It must only save time later, as by filling a cache: with no helpers it is not done.
    """
    token = _waiting_chore.set(chore)
    try:
        yield
    finally:
        _waiting_chore.reset(token)


def run_jobs(jobs: Sequence[Callable[[], T]], on_start: OnStart = lambda _: None) -> list[T]:
    """Runs the jobs and returns their results in the same order. The first failure is raised."""
    chore = _waiting_chore.get()
    _waiting_chore.set(None)
    helpers = min(process_count(), len(jobs) + bool(chore)) - 1
    # Frozen, the model is neither scanned by the collection between jobs nor copied by it into a helper.
    gc.freeze()
    try:
        if helpers > 0:
            return _run_with_helpers(jobs, helpers, on_start, chore)
        return [_run(jobs, index, on_start) for index in range(len(jobs))]
    finally:
        gc.unfreeze()


def _run(jobs: Sequence[Callable[[], T]], index: int, on_start: OnStart) -> T:
    gc.collect()
    # What survived one collection is a result or a cache, and need not be scanned again.
    gc.freeze()
    on_start(index)
    return jobs[index]()


def _run_with_helpers(
    jobs: Sequence[Callable[[], T]], count: int, on_start: OnStart, chore: _Chore | None
) -> list[T]:
    """Forks `count` helpers, and takes jobs from one queue with them until none is left."""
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

    def help_out(receiver: IO[bytes], sender: IO[bytes]) -> None:
        # With this end open, a long answer to a parent that was killed would wait for ever.
        receiver.close()
        outcome: dict[int, T] | BaseException
        try:
            outcome = work(lambda _: None)
        except BaseException as error:
            os.read(queue, 2 * len(jobs))
            outcome = error
        # Through a stream, the parent unpacks the start of the answer while its end is still being packed.
        with suppress(BrokenPipeError), sender:
            pickle.dump(outcome, sender)

    helpers = []
    try:
        for _ in range(count):
            receiver, sender = map(os.fdopen, os.pipe(), ("rb", "wb"))
            _widen(sender)
            helpers.append((_fork(partial(help_out, receiver, sender)), receiver))
            sender.close()
        if chore:
            chore()
        results = work(on_start)
        for _, receiver in helpers:
            try:
                outcome = pickle.load(receiver)
            except (EOFError, pickle.UnpicklingError):
                fail(Place(), "a helper process was killed", "check that the machine has memory to spare")
            if isinstance(outcome, BaseException):
                raise outcome
            results |= outcome
        return [results[index] for index in range(len(jobs))]
    finally:
        os.close(queue)
        for helper, receiver in helpers:
            # A program that ignores SIGCHLD has no child left to end or to wait for.
            with suppress(ProcessLookupError, ChildProcessError):
                os.kill(helper, signal.SIGKILL)
                os.waitpid(helper, 0)
            receiver.close()


def _widen(pipe: IO[bytes]) -> None:
    """Lets a helper pack its answer without waiting for the parent, if the system allows so large a pipe."""
    import fcntl

    with suppress(OSError):
        fcntl.fcntl(pipe, fcntl.F_SETPIPE_SZ, _PIPE_BYTES)


def _fork(task: Callable[[], None]) -> int:
    """Starts a process that does only the task, and returns its id. `multiprocessing` is slow to import."""
    if helper := os.fork():
        return helper
    try:
        task()
    except Exception:
        sys.excepthook(*sys.exc_info())
    finally:
        # The parent's clean-up and buffered output must not be repeated here.
        os._exit(0)
