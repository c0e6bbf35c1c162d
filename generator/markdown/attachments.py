"""Finds the pictures that Markdown names, among the files of its folder and nowhere else."""

import posixpath
import unicodedata
from base64 import b64decode
from contextlib import suppress
from io import BytesIO
from pathlib import Path
from urllib.parse import unquote, urlsplit

from ..keyed import by_key
from ..sources import SourceFile
from ..sources.files import is_clutter


class Attachments:
    """These are the files of a folder, without those that are hidden or that a link takes out of it."""

    def __init__(self, folder: Path) -> None:
        top = folder.resolve()
        self._folder = folder
        self.files = [
            file
            for file in sorted(folder.rglob("*"))
            if file.is_file() and file.resolve().is_relative_to(top)
            if not any(map(is_clutter, file.relative_to(folder).parts))
            if not any(map(is_clutter, file.resolve().relative_to(top).parts))
        ]
        self._by_path = {_key(file.relative_to(folder).as_posix()): file for file in self.files}
        self._by_name = by_key((_key(file.name), file) for file in self.files)

    def find(self, address: str, beside: Path) -> SourceFile | None:
        """Returns the picture at an address in that Markdown file, or the one that the address itself holds.

        Obsidian gives a path from the top, or a bare name if only one file has it.
        """
        if address.startswith("data:"):
            with suppress(ValueError):
                data = b64decode(unquote(address).partition(",")[2])
                return SourceFile(str(beside), len(data), lambda: BytesIO(data))
        path = unquote(address).replace("\\", "/")
        # A path that leaves the top keeps its dots, and so names no file.
        near = posixpath.normpath(posixpath.join(beside.parent.relative_to(self._folder).as_posix(), path))
        named = self._by_name.get(_key(path), [])
        file = (
            self._by_path.get(_key(near)) or self._by_path.get(_key(path)) or (len(named) == 1 and named[0])
        )
        return SourceFile.on_disk(file) if file and not urlsplit(address).scheme else None


def _key(path: str) -> str:
    """Returns a form of the path to compare by.

    Systems differ in case and accents, and a screenshot's name may have a space that no one can type.
    """
    return unicodedata.normalize("NFKC", path).casefold()
