"""This module walks folders and zips, within the limits on nesting and unpacked size."""

import os
import shutil
import tempfile
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import IO

from .. import limits
from ..problems import Place, Report, fail, failing_as
from .files import MANIFEST_NAME, READ_ERRORS, SourceFile, is_clutter
from .foreign import HEAD_BYTES, refuse_foreign

_UNPACK_BY_HAND = "unpack the master files yourself and name their folder"
_DIRECTORY_ENTRY = b"PK\x01\x02"


@contextmanager
def found_files(sources: Iterable[Path], report: Report) -> Iterator[list[SourceFile]]:
    """Gives every file in the sources, in a fixed order. The files can be read until the block ends."""
    with ExitStack() as open_zips:
        finder = _Finder(report, open_zips)
        for source in sources:
            finder.add_path(source, named_by_user=True)
        yield sorted(finder.files, key=lambda file: file.path)


def _name_of(member: zipfile.ZipInfo) -> str:
    """Returns a member's name. Many programs write names in UTF-8 without the flag that says so."""
    with suppress(UnicodeError):
        if not member.flag_bits & 0x800:
            return member.filename.encode("cp437").decode()
    return member.filename


class _Finder:
    def __init__(self, report: Report, open_zips: ExitStack) -> None:
        self.files: list[SourceFile] = []
        self._report = report
        self._open_zips = open_zips
        self._seen: set[str] = set()
        self._unpacked_bytes = 0
        self._members = 0

    def add_path(self, path: Path, named_by_user: bool = False) -> None:
        real_path = os.path.normcase(os.path.realpath(path))
        if real_path in self._seen:
            return
        self._seen.add(real_path)
        place = Place(str(path))
        with self._report.absorbing(), failing_as(place, "it cannot be read", "check its permissions"):
            if path.is_dir():
                self._add_folder(path, named_by_user)
            elif path.is_file():
                self._add_file(SourceFile.on_disk(path, named_by_user), depth=0)
            elif named_by_user or path.suffix.lower() in (".xml", ".zip"):
                remedy = "name a folder, a zip, an XML file or a table"
                self._report.error(place, "there is no such file or folder", remedy)

    def _add_folder(self, folder: Path, named_by_user: bool) -> None:
        if named_by_user or not (folder / MANIFEST_NAME).exists():
            for child in sorted(folder.iterdir()):
                if not is_clutter(child.name):
                    self.add_path(child)

    def _add_file(self, file: SourceFile, depth: int) -> None:
        if file.named_by_user:
            refuse_foreign(file.path, file.head(HEAD_BYTES))
        if file.name.lower().endswith(".zip") or (file.named_by_user and file.head(4) == b"PK\x03\x04"):
            self._add_zip(file, depth + 1)
        else:
            self.files.append(file)

    def _add_zip(self, file: SourceFile, depth: int) -> None:
        place = Place(file.path)
        if depth > limits.ZIP_DEPTH:
            fail(place, f"zips are nested deeper than the limit of {limits.ZIP_DEPTH}", _UNPACK_BY_HAND)
        try:
            archive = self._open_zips.enter_context(zipfile.ZipFile(self._seekable(file, depth)))
        except READ_ERRORS as error:
            message = f"the zip is truncated, damaged or not a zip ({error})"
            self._report.error(place, message, "download it again")
            return
        members = [member for member in archive.infolist() if member.filename[-1:] not in ("/", "\\", "")]
        self._count(members, place)
        for member in sorted(members, key=lambda member: member.filename):
            name = _name_of(member).replace("\\", "/")
            if any(map(is_clutter, name.split("/"))):
                continue
            # zipfile unpacks the other methods without bound, whatever size the member claims.
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                fail(place, f"{name} is packed with another method than deflate", _UNPACK_BY_HAND)
            opener = partial(archive.open, member)
            self._add_file(SourceFile(f"{file.path}/{name}", member.file_size, opener), depth)

    def _seekable(self, file: SourceFile, depth: int) -> IO[bytes]:
        stream = self._open_zips.enter_context(file.open())
        if depth > 1:
            copy = self._open_zips.enter_context(tempfile.SpooledTemporaryFile(limits.MEGABYTE))  # noqa: SIM115
            shutil.copyfileobj(stream, copy)
            stream = copy
        # zipfile loads the whole directory at once, so its entries are counted before it does.
        stream.seek(0)
        entries = 0
        while block := stream.read(limits.MEGABYTE):
            entries += block.count(_DIRECTORY_ENTRY)
            self._check_members(entries, Place(file.path))
        return stream

    def _check_members(self, count: int, place: Place) -> None:
        if count > limits.ZIP_MEMBERS:
            fail(place, f"the zips hold more files than the limit of {limits.ZIP_MEMBERS:,}", _UNPACK_BY_HAND)

    def _count(self, members: list[zipfile.ZipInfo], place: Place) -> None:
        unpacked = self._unpacked_bytes + sum(member.file_size for member in members)
        if unpacked > limits.UNPACKED_BYTES:
            limit = limits.UNPACKED_BYTES // limits.MEGABYTE
            fail(
                place, f"the zips are too large: unpacked, they pass the limit of {limit} MB", _UNPACK_BY_HAND
            )
        self._check_members(self._members + len(members), place)
        self._unpacked_bytes = unpacked
        self._members += len(members)
