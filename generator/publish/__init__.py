"""Puts a finished site in place of the old one, so that no failure leaves half of either.

A site is often built straight into the folder that a web server shows. So `staging` takes a lock, and has the
whole site written into a work folder. Only then does `swap` exchange the two, in one atomic rename where the
system has one. Elsewhere it renames entry by entry and keeps a list, by which an interrupted swap is undone.

The folder may also hold a publisher's own files. Each build lists what it wrote in a manifest, and
`ownership` carries everything else over into the new site. `permissions` gives the new folder the group, mode
and ACLs of the old, so that the server and other publishers keep their access.

`keeping` names what a build would take from a live site, and `times` leaves an unchanged file its time.
`files` saves what the other commands write.
"""

import os
import shutil
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from ..problems import Place, fail
from ..reuse import Reuse
from .ownership import WORK_PREFIX, carry_over, check_output, write_manifest, yield_to_own_settings
from .permissions import can_be_imitated, copy_permissions, share_with_group
from .swap import restore_interrupted, swap_into_place
from .times import keep_times


@contextmanager
def staging(
    output: Path, inputs: Iterable[Path], force: bool, say: Callable[[str], None]
) -> Iterator[tuple[Path, Reuse]]:
    """Yields an empty folder, and the old site to reuse. If the block ends well, the folder becomes the site.

    The folder's parent is scratch space, and is removed with it.
    """
    shown, output = Place(str(output)), output.resolve()
    try:
        output.parent.mkdir(parents=True, exist_ok=True)
        # Work goes beside the output, out of the web server's sight, wherever a rename can reach from there.
        works_inside = output.is_dir() and (
            _is_mount(output) or not os.access(output.parent, os.W_OK) or not can_be_imitated(output)
        )
        home, prefix = (
            (output, WORK_PREFIX) if works_inside else (output.parent, f".{output.name}{WORK_PREFIX}")
        )
        with _locked(home / f"{prefix}lock", say):
            for leftover in home.iterdir():
                if leftover.name.startswith(f"{prefix}work-"):
                    _clear_up(leftover, output)
            check_output(output, inputs, force)
            # Not mkdtemp: its folder is its owner's alone, and on Windows hands that down to the site.
            work = home / f"{prefix}work-{os.urandom(6).hex()}"
            work.mkdir()
            try:
                stage = work / "new"
                stage.mkdir()
                # Inside the output, both folders have inherited what they need.
                if not works_inside:
                    if output.is_dir():
                        copy_permissions(output, stage)
                    share_with_group(work, stage)
                reuse = Reuse(output, work / "made")
                yield stage, reuse
                yield_to_own_settings(output, stage)
                written = write_manifest(stage, reuse.made())
                keep_times(output, stage, written)
                replaced = carry_over(output, stage, written, force)
                swap_into_place(stage, output, replaced, keep_folder=works_inside)
            finally:
                _clear_up(work, output)
    except OSError as error:
        remedy = "free some disk space or check the permissions; the previous site is unchanged"
        if isinstance(error, PermissionError) and sys.platform == "win32":
            remedy = "close the programs that have a file of the site open; the previous site is unchanged"
        where = f": {error.filename}" if error.filename else ""
        fail(shown, f"the site cannot be written ({error.strerror or error}{where})", remedy)


def _is_mount(folder: Path) -> bool:
    """Tells whether the folder is a mount point. os.path.ismount misses the bind mounts that Linux lists."""
    with suppress(OSError):
        mounts = [line.split(b" ")[4] for line in Path("/proc/self/mountinfo").read_bytes().splitlines()]
        if str(folder).replace(" ", r"\040").encode(errors="surrogateescape") in mounts:
            return True
    return os.path.ismount(folder)


@contextmanager
def _locked(file: Path, say: Callable[[str], None]) -> Iterator[None]:
    """Holds the lock file for the block, and waits for it if another build has it."""
    # A publisher of the same group must be able to take a lock that a killed build has left.
    lock = FileLock(file, mode=0o666)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        say("Waiting for another build of this folder")
        lock.acquire()
    try:
        yield
    finally:
        # filelock makes a waiter start again when the file it locked has been unlinked.
        with suppress(OSError):
            file.unlink()
        lock.release()


def _clear_up(work: Path, output: Path) -> None:
    """Undoes an unfinished swap and removes its work folder, unless only another publisher may do that."""
    if not os.access(work, os.R_OK | os.X_OK):
        return
    restore_interrupted(work, output)
    shutil.rmtree(work, ignore_errors=True)
