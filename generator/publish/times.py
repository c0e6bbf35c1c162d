"""Leaves an unchanged file its time, so that rsync and S3 upload only what changed."""

import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path


def keep_times(output: Path, stage: Path, names: Iterable[str]) -> None:
    """Gives each staged file the time of the one that it replaces, if both have the same bytes."""
    for name in names if output.is_dir() else ():
        old, new = output / name, stage / name
        # A file that is new, or cannot be read, has the time of this build.
        with suppress(OSError):
            before = old.stat()
            if before.st_size == new.stat().st_size and old.read_bytes() == new.read_bytes():
                os.utime(new, ns=(before.st_atime_ns, before.st_mtime_ns))
