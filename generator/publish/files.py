"""Saves the files of the other commands, each whole or not at all."""

import os
from collections.abc import Mapping
from pathlib import Path


def save_whole(files: Mapping[Path, bytes]) -> None:
    """Writes all the files under other names, and only then gives them their own. Raises OSError.

    A full disk therefore leaves every file as it was.
    """
    # A link is followed, so that it stays one.
    targets = {file.resolve(): content for file, content in files.items()}
    unfinished = {file: file.with_name(f".nicepress-{os.urandom(6).hex()}") for file in targets}
    try:
        for file, content in targets.items():
            file.parent.mkdir(parents=True, exist_ok=True)
            unfinished[file].write_bytes(content)
        for file in targets:
            unfinished[file].replace(file)
    finally:
        for file in filter(os.path.exists, unfinished.values()):
            file.unlink()
