"""Tells which files in an output folder are nicepress's, and keeps all the others."""

import json
import os
import shutil
from collections.abc import Iterable, Iterator
from pathlib import Path

from ..problems import Place, fail
from ..reuse import Made
from ..sources import MANIFEST_NAME
from .permissions import copy_permissions

WORK_PREFIX = ".nicepress-"
_MANIFEST_FORMAT = 1
_HOST_SETTINGS = {"serve.json"}


def check_output(output: Path, inputs: Iterable[Path], force: bool) -> None:
    """Refuses an output that is a file, holds a source, or without `force` has files and no manifest."""
    place, folder = Place(str(output)), output.resolve()
    for path in inputs:
        if path.resolve().is_relative_to(folder):
            fail(place, f"the output folder holds the source {path}", "choose another folder with -o")
    if folder.exists() and not folder.is_dir():
        fail(place, "the output is a file, not a folder", "choose another folder with -o")
    if folder.is_dir() and not force and owned_files(folder) is None and any(_names(folder)):
        remedy = "choose another folder, or give --force to build among its files"
        if (folder / MANIFEST_NAME).exists():
            remedy = "restore it from a backup, or give --force to build among the folder's files"
            fail(Place(str(output / MANIFEST_NAME)), "the list of the site's files cannot be read", remedy)
        fail(place, "the folder is not empty and nicepress did not make it", remedy)


def _names(folder: Path) -> list[str]:
    return [name for name in os.listdir(folder) if not name.startswith(WORK_PREFIX)]


def owned_files(output: Path) -> set[str] | None:
    """Returns the files that the last build wrote, or None where there is no manifest that can be read."""
    try:
        return {MANIFEST_NAME, *map(str, json.loads((output / MANIFEST_NAME).read_bytes())["files"])}
    except (OSError, ValueError, KeyError, TypeError):
        return None


def _entries(folder: Path, prefix: str = "") -> Iterator[str]:
    """Yields the relative path of each file, link and empty folder."""
    for entry in list(os.scandir(folder)):
        if entry.name.startswith(WORK_PREFIX):
            continue
        if entry.is_dir(follow_symlinks=False) and os.listdir(entry):
            yield from _entries(Path(entry), f"{prefix}{entry.name}/")
        else:
            yield prefix + entry.name


def yield_to_own_settings(output: Path, stage: Path) -> None:
    """Removes our settings for a host from the stage where the publisher has a file of that name."""
    for name in _HOST_SETTINGS - (owned_files(output) or set()):
        if (output / name).is_file():
            (stage / name).unlink(missing_ok=True)


def write_manifest(stage: Path, made: Made) -> set[str]:
    """Lists the staged files and what can be reused in the manifest. Returns their names with its own."""
    files = sorted(_entries(stage))
    manifest = {"format": _MANIFEST_FORMAT, "files": files, "made": made}
    (stage / MANIFEST_NAME).write_bytes(json.dumps(manifest, indent=0).encode() + b"\n")
    return {MANIFEST_NAME, *files}


def carry_over(output: Path, stage: Path, written: set[str], force: bool) -> set[str]:
    """Links the files that are not nicepress's into the stage. Returns the top-level names that change."""
    owned = owned_files(output) or set()
    innermost = {name.rpartition("/")[0] for name in written}
    folders = {folder.as_posix() for name in innermost for folder in (Path(name), *Path(name).parents)}
    # On Windows, a name in another case is the same file.
    ours = {*map(os.path.normcase, owned)}
    for name in (
        sorted(n for n in _entries(output) if os.path.normcase(n) not in ours) if output.is_dir() else ()
    ):
        source = output / name
        is_folder = source.is_dir() and not source.is_symlink()
        if is_folder and name in folders:
            continue
        is_taken = not is_folder and os.path.lexists(stage / name)
        if is_taken or name in written or any(p.as_posix() in written for p in Path(name).parents):
            if not force:
                remedy = "move it, or give --force to replace it"
                fail(
                    Place(str(source)),
                    "the site needs this address, and nicepress did not write the file",
                    remedy,
                )
            continue
        _make_folders(Path(name) if is_folder else Path(name).parent, output, stage)
        if not is_folder:
            try:
                os.link(source, stage / name, follow_symlinks=False)
            except (OSError, NotImplementedError):
                shutil.copy2(source, stage / name, follow_symlinks=False)
    tops = {name.partition("/")[0] for name in owned | written}
    return {name for name in tops if any(os.path.lexists(folder / name) for folder in (stage, output))}


def _make_folders(relative: Path, output: Path, stage: Path) -> None:
    if not (stage / relative).is_dir():
        _make_folders(relative.parent, output, stage)
        (stage / relative).mkdir()
        copy_permissions(output / relative, stage / relative)
