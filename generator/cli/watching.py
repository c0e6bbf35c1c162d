"""Tells `nicepress serve` when the files that a build reads have changed.

It looks at the files again and again. The system's notices of changes miss a folder that was swapped, the
target of a link, and often a network drive.
"""

import os
import stat
import time
from argparse import Namespace
from collections.abc import Iterator
from contextlib import suppress

from ..problems import NicepressError, Report
from ..sources.files import MANIFEST_NAME, is_clutter
from .arguments import settings_of

State = frozenset[tuple[object, ...]]

# These are judgements: the seconds between two looks, the seconds in which a save is taken to be finished,
# and the share of the time that looking may take in a large folder.
_PAUSE, _QUIET, _SHARE = 0.1, 0.05, 0.05


def state_of(arguments: Namespace) -> State:
    """Returns a value that changes with what a build would read, or with the faults of its settings."""
    try:
        inputs = settings_of(arguments, Report()).inputs
    except NicepressError as error:
        return frozenset([(str(error),)])
    seen: set[str] = set()
    return frozenset(mark for path in inputs for mark in _marks(str(path), seen, is_named=True))


def next_state(arguments: Namespace, last: State) -> State:
    """Waits until the state differs from the last one and has settled, and returns it."""
    earlier = last
    while True:
        started = time.monotonic()
        now = state_of(arguments)
        if last != now == earlier:
            return now
        earlier = now
        time.sleep(_QUIET if now != last else max(_PAUSE, (time.monotonic() - started) / _SHARE))


def _marks(path: str, seen: set[str], is_named: bool = False) -> Iterator[tuple[object, ...]]:
    with suppress(OSError):
        about = os.stat(path)
        if not stat.S_ISDIR(about.st_mode):
            yield path, about.st_size, about.st_mtime_ns, about.st_ctime_ns, about.st_ino
        # A link may lead in a circle.
        elif (real := os.path.realpath(path)) not in seen:
            names = sorted(os.listdir(path))
            # A site that was built among the sources is none of them.
            if is_named or MANIFEST_NAME not in names:
                seen.add(real)
                yield (path,)
                for name in names:
                    if not is_clutter(name):
                        yield from _marks(os.path.join(path, name), seen)
