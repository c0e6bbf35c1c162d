"""Builds the previews of `nicepress serve` in a process of their own.

The server has threads, and a process with threads cannot safely share a build among cores.
"""

import multiprocessing
import os
import signal
import sys
from argparse import Namespace
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from multiprocessing.connection import Connection
from pathlib import Path

from ..pipeline import build_site
from ..problems import NicepressError, Place, Report, fail
from ..read.remembered import RememberedMasters
from . import console
from .arguments import settings_of


@contextmanager
def builder(arguments: Namespace, output: Path, url: str) -> Iterator[Callable[[], NicepressError | None]]:
    """Yields a function that builds the preview, and returns its failure if there is one."""
    context = multiprocessing.get_context("spawn")
    ours, theirs = context.Pipe()
    process = context.Process(target=_build_when_asked, args=(theirs, arguments, output, url))
    process.start()
    theirs.close()

    def build() -> NicepressError | None:
        try:
            ours.send(None)
            failure: NicepressError | None = ours.recv()
        except (EOFError, OSError):
            fail(Place(), "the process that builds the preview has ended", "start nicepress serve again")
        return failure

    try:
        yield build
    finally:
        # Its helpers and Pagefind must end too, or they would write into a folder that is being removed.
        if sys.platform != "win32" and process.pid:
            with suppress(OSError):
                os.killpg(process.pid, signal.SIGKILL)
        process.kill()
        process.join()


def _build_when_asked(pipe: Connection, arguments: Namespace, output: Path, url: str) -> None:
    # Ctrl+C is for the server, which then ends this process.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.platform != "win32":
        os.setsid()
    console.use_utf8()
    remembered = RememberedMasters()
    with suppress(EOFError, ConnectionError):
        while True:
            pipe.recv()
            pipe.send(_build(arguments, output, url, remembered))


def _build(
    arguments: Namespace, output: Path, url: str, remembered: RememberedMasters
) -> NicepressError | None:
    report = Report()
    try:
        settings = settings_of(arguments, report)
        # A preview should not wait for the typesetter at each change.
        settings = replace(settings, output=output, base_url=url, is_preview=True, pdf=False)
        built = build_site(
            settings, report, strict=False, force=False, say=console.progress, remembered=remembered
        )
    except NicepressError as error:
        return error
    console.print_summary(built)
    sys.stdout.flush()
    return None
