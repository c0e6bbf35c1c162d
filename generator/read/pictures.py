"""This module finds the picture that an illustration names, through the index or by its file's name."""

import re
import unicodedata
from itertools import takewhile
from pathlib import PurePath

from .. import limits
from ..images import content_name, published, warner_of_losses
from ..keyed import by_key
from ..model.pictures import Picture
from ..problems import NicepressError, Place, Report, fail
from ..sources import SourceFile
from .xml import Document, Element, attribute, cleaned, written_name

_FILE_NAME = re.compile(r".+\.\w{2,5}")
_ILLUSTRATIONS_ZIP = re.compile(r"(\d{4})\d{4}-illustrations-(\d{8})", re.IGNORECASE)


def _lookup_name(path: str) -> str:
    return unicodedata.normalize("NFC", re.split(r"[/\\]", path)[-1]).casefold()


def check_total_size(size: int, place: Place) -> None:
    """Fails if the pictures together have more bytes than the limit."""
    if size > limits.ALL_PICTURE_BYTES:
        limit = limits.ALL_PICTURE_BYTES // limits.MEGABYTE
        fail(place, f"the pictures pass the limit of {limit} MB", "use smaller ones")


class PictureStore:
    """The store finds the files of all sources by name, and decodes each picture once."""

    def __init__(self, files: list[SourceFile]) -> None:
        self.pictures: dict[str, Picture] = {}
        self._by_file: dict[SourceFile, Picture] = {}
        self._bytes = 0
        self._files = by_key((_lookup_name(file.path), file) for file in files)

    def find(self, name: str, year: int, beside: str) -> SourceFile | None:
        """Returns the file with the name, if there is one.

        Of several, it prefers the one in the year's latest zip of illustrations, and then the nearest to
        `beside`.
        """
        wanted_path = "/" + name.replace("\\", "/").casefold()

        def fitness(file: SourceFile) -> tuple[int, str, int, bool]:
            archive = _ILLUSTRATIONS_ZIP.search(file.path)
            is_own = 0 if archive is None else 1 if int(archive[1]) == year else -1
            steps = zip(PurePath(file.path).parent.parts, PurePath(beside).parent.parts, strict=False)
            nearness = len(list(takewhile(lambda step: step[0] == step[1], steps)))
            return is_own, archive[2] if archive else "", nearness, file.path.casefold().endswith(wanted_path)

        return max(self._files.get(_lookup_name(name), ()), key=fitness, default=None)

    def load(self, file: SourceFile, report: Report) -> Picture:
        """Returns the file's picture, or raises ValueError with the reason."""
        if file not in self._by_file:
            try:
                data = file.read()
            except NicepressError as error:
                raise ValueError(error.problems[0].message) from error
            name = content_name(data)
            if name not in self.pictures:
                self._bytes += len(data)
                check_total_size(self._bytes, Place(file.path))
                self.pictures[name] = published(data, warner_of_losses(Place(file.path), report))
            self._by_file[file] = self.pictures[name]
        return self._by_file[file]


class VersionPictures:
    """This class finds the pictures of one version, through its illustrations index if it has one."""

    def __init__(self, store: PictureStore, year: int) -> None:
        self._store = store
        self._year = year
        self._index_path = ""
        self._names: dict[str, str] = {}

    def read_index(self, document: Document) -> None:
        self._index_path = document.path
        self._read_level(document.root, document)

    def _read_level(self, parent: Element, document: Document) -> None:
        for element in parent:
            own_id = attribute(element, "id")
            values = [value for key, value in element.items() if key.lower() != "id"]
            is_leaf = not any(attribute(inner, "id") for inner in element.iterdescendants())
            texts = [*element.itertext(), *(v for inner in element.iterdescendants() for v in inner.values())]
            candidates = map(cleaned, [*values, *(texts if is_leaf else [])])
            file_name = next(filter(_FILE_NAME.fullmatch, candidates), "")
            if own_id in self._names and self._names[own_id] != file_name:
                document.error(element, "duplicate id {}", "give each picture an id of its own", own_id)
            elif own_id and file_name:
                self._names[own_id] = file_name
            elif len(element):
                self._read_level(element, document)
            else:
                message = "<{}> is not understood: it lacks an id or a file name"
                document.warn(element, message, "give it both", written_name(element))

    def picture(self, document: Document, element: Element) -> Picture | None:
        """Returns the picture that the element names, or warns and returns None."""
        reference = attribute(element, "idRef")
        name = attribute(element, "filename") or self._names.get(reference, "")
        only_legend = "so only its legend is shown"
        if not name:
            where = "the illustrations index" if self._index_path else "an illustrations_index file"
            message = f"illustration {{}} is not in {where}, {only_legend}"
            document.warn(element, message, "add it there, or correct idRef", reference)
        elif file := self._store.find(name, self._year, self._index_path or document.path):
            try:
                return self._store.load(file, document.report)
            except ValueError as error:
                message = f"picture {{}} cannot be used, {only_legend}"
                document.warn(element, message, "replace the file", f"{name} ({error})")
        else:
            message = f"picture {{}} is missing, {only_legend}"
            document.warn(element, message, "add the illustrations zip or the file to the sources", name)
        return None
