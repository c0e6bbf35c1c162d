"""This module reads an office's notes from a folder of Markdown and pictures."""

import posixpath
import re
import unicodedata
from pathlib import Path
from urllib.parse import unquote, urlsplit

from ...model.edition import Volume
from ...model.office import Note
from ...model.pictures import Picture
from ...model.tables import TableSource
from ...model.text import Subject
from ...problems import Place, Report
from ...sources import SourceFile
from ...sources.decode import decode_table
from ..pictures import PictureStore
from ..tables.mentions import about_group
from .markdown import MarkdownReader

_NAME = re.compile(
    r"(?:(?P<term>\d{6})|class[-_ ]?(?P<class>\d\d?))(?:[-_ ].*)?|group[-_ ](?P<group>.+)", re.IGNORECASE
)
_HIDDEN = re.compile(r"\..*|~\$.*|.*~|__MACOSX|Thumbs\.db|desktop\.ini", re.IGNORECASE)
_ONLY_LEGEND = "so only its legend is shown"


def read_note_folder(source: TableSource, volume: Volume, store: PictureStore, report: Report) -> list[Note]:
    """Returns a note for each Markdown file. Nothing outside the folder is read, whatever a note names."""
    top = source.file.resolve()
    files = {
        _key(file.relative_to(source.file).as_posix()): file
        for file in sorted(source.file.rglob("*"))
        if file.is_file() and file.resolve().is_relative_to(top)
        if not any(map(_HIDDEN.fullmatch, file.relative_to(source.file).parts))
        if not any(map(_HIDDEN.fullmatch, file.resolve().relative_to(top).parts))
    }
    texts = [file for file in files.values() if file.suffix.lower() in (".md", ".markdown")]
    unused = {*files.values()} - {*texts}

    def picture(address: str, place: Place) -> Picture | None:
        beside = Path(place.file).parent.relative_to(source.file)
        file = None if urlsplit(address).scheme else files.get(_key(_joined(beside, unquote(address))))
        if file is None:
            remedy = "put it in the folder, or correct its name; no picture is fetched from elsewhere"
            report.warn(place, f"picture {{}} is missing, {_ONLY_LEGEND}", remedy, unquote(address))
            return None
        unused.discard(file)
        try:
            return store.load(SourceFile.on_disk(file), is_private=True)
        except ValueError as error:
            message = f"picture {{}} cannot be used, {_ONLY_LEGEND}"
            report.warn(place, message, "replace the file", f"{file.name} ({error})")
            return None

    notes = []
    for file in texts:
        place = Place(str(file))
        if (about := _about(file.stem, volume)) is None:
            remedy = "name it like 090627.md, class-09.md or group-0901.md; until then it is not published"
            report.warn(place, f"its name is that of no term, class or group of {volume.year}", remedy)
            continue
        reader = MarkdownReader(str(file), volume, picture, lambda stem: _about(stem, volume), report)
        with report.absorbing():
            data = SourceFile.on_disk(file).read()
            if blocks := reader.read(decode_table(data, str(file), volume.language, source.encoding, report)):
                notes.append(Note(source.name, about[0], blocks, about[1]))
            else:
                report.notice("the note is empty", place)
    for file in sorted(unused):
        report.notice("no note shows this file, so it is not published", Place(str(file)))
    if not texts:
        report.warn(Place(str(source.file)), "the folder has no Markdown file", "add notes such as 090627.md")
    return notes


def _about(stem: str, volume: Volume) -> tuple[Subject | None, str] | None:
    """Returns the subject and the office's group that a file's name means, or None if the volume lacks it."""
    named = _NAME.fullmatch(stem)
    if named is None or named["group"]:
        return named and about_group(named["group"], volume)
    subject = Subject("term", named["term"]) if named["term"] else Subject("class", str(int(named["class"])))
    return (subject, "") if volume.holds(subject) else None


def _joined(folder: Path, address: str) -> str:
    """Resolves an address in a folder. One that leaves the top keeps its dots, and so names no file."""
    return posixpath.normpath(posixpath.join(folder.as_posix(), address.replace("\\", "/")))


def _key(path: str) -> str:
    """Returns a form of the path to compare by.

    Systems differ in case and accents, and a screenshot's name may have a space that no one can type.
    """
    return unicodedata.normalize("NFKC", path).casefold()
