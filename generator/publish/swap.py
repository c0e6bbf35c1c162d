"""The renames that put a staged site in place."""

import ctypes
import os
import sys
from pathlib import Path

from ..sources import MANIFEST_NAME

_AT_WORKING_FOLDER = -100
_RENAME_EXCHANGE = 2


def swap_into_place(stage: Path, output: Path, names: set[str], keep_folder: bool) -> None:
    """Replaces the site in one atomic step where the system can, and else name by name, undoably."""
    if not output.exists():
        stage.rename(output)
        return
    # A shell that stands in the folder would be left in the old one.
    if not keep_folder and not Path.cwd().is_relative_to(output) and _exchange(stage, output):
        return
    old = stage.parent / "old"
    old.mkdir()
    in_order = sorted(names, key=lambda name: (name == MANIFEST_NAME, name))
    (stage.parent / "undo").write_text(
        "\n".join(n for n in in_order if (stage / n).exists()), encoding="utf-8"
    )
    for name in in_order:
        if os.path.lexists(output / name):
            (output / name).rename(old / name)
        if os.path.lexists(stage / name):
            (stage / name).rename(output / name)
    (stage.parent / "undo").unlink()


def restore_interrupted(work: Path, output: Path) -> None:
    """Undoes a name-by-name swap that did not finish."""
    undo = work / "undo"
    if not undo.exists() or not output.is_dir():
        return
    for name in undo.read_text(encoding="utf-8").splitlines():
        if not os.path.lexists(work / "new" / name) and os.path.lexists(output / name):
            (output / name).rename(work / "new" / name)
    for entry in (work / "old").iterdir():
        entry.rename(output / entry.name)
    undo.unlink()


def _exchange(first: Path, second: Path) -> bool:
    """Exchanges two folders atomically, for which Python has no call. Returns False if the system cannot."""
    paths = os.fsencode(first), os.fsencode(second)
    try:
        if sys.platform == "linux":
            arguments = (_AT_WORKING_FOLDER, paths[0], _AT_WORKING_FOLDER, paths[1], _RENAME_EXCHANGE)
            return bool(ctypes.CDLL(None).renameat2(*arguments) == 0)
        return sys.platform == "darwin" and ctypes.CDLL(None).renamex_np(*paths, _RENAME_EXCHANGE) == 0
    except AttributeError:
        return False
