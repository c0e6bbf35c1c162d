"""This module reads an office's notes from a folder of Markdown and pictures."""

import re
from pathlib import Path
from urllib.parse import unquote

from ...markdown.attachments import Attachments
from ...model.edition import Volume
from ...model.office import Note
from ...model.pictures import Picture
from ...model.tables import TableSource
from ...model.text import Subject
from ...problems import Place, Report
from ...sources import SourceFile
from ...sources.decode import decode_table
from ...sources.links import warn_of_unfollowed_links
from ..pictures import PictureStore
from ..tables.mentions import about_group
from .markdown import MarkdownReader

_NAME = re.compile(
    r"(?:(?P<term>\d{6})|class[-_ ]?(?P<class>\d\d?))(?:[-_ ].*)?|group[-_ ](?P<group>.+)", re.IGNORECASE
)
_ONLY_LEGEND = "so only its legend is shown"


def read_note_folder(source: TableSource, volume: Volume, store: PictureStore, report: Report) -> list[Note]:
    """Returns a note for each Markdown file. Nothing outside the folder is read, whatever a note names."""
    attachments = Attachments(source.file)
    texts = [*filter(_is_markdown, attachments.files)]
    warn_of_unfollowed_links(source.file, report, lambda link: _is_markdown(link) and link not in texts)
    unused = {*attachments.files} - {*texts}

    def picture(address: str, place: Place) -> Picture | None:
        file = attachments.find(address, Path(place.file))
        if file is None:
            remedy = "put it in the folder, or correct its name; no picture is fetched from elsewhere"
            report.warn(place, f"picture {{}} is missing, {_ONLY_LEGEND}", remedy, unquote(address))
            return None
        unused.discard(Path(file.path))
        try:
            return store.load(file, report)
        except ValueError as error:
            message = f"picture {{}} cannot be used, {_ONLY_LEGEND}"
            report.warn(place, message, "replace the file", f"{file.name} ({error})")
            return None

    notes = []
    first_about: dict[tuple[Subject | None, str], Path] = {}
    for file in texts:
        place = Place(str(file))
        if (about := _about(file.stem, volume)) is None:
            remedy = "name it like 090627.md, class-09.md or group-0901.md; until then it is not published"
            report.warn(place, f"its name is that of no term, class or group of {volume.year}", remedy)
            continue
        if (first := first_about.setdefault(about, file)) != file:
            # It may be meant, but a shared drive also leaves such copies after a conflict.
            report.notice(
                f"{first.relative_to(source.file)} has the same subject, and both are published", place
            )
        reader = MarkdownReader(str(file), volume, picture, lambda stem: _about(stem, volume), report)
        with report.absorbing():
            data = SourceFile.on_disk(file).read()
            text = decode_table(data, str(file), volume.language, source.encoding, report)
            if blocks := reader.read(text, about[0].number if about[0] else about[1]):
                notes.append(Note(source.name, about[0], blocks, about[1]))
            else:
                report.notice("the note is empty", place)
    for file in sorted(unused):
        report.notice("no note shows this file, so it is not published", Place(str(file)))
    if not texts:
        report.warn(Place(str(source.file)), "the folder has no Markdown file", "add notes such as 090627.md")
    return notes


def _is_markdown(file: Path) -> bool:
    return file.suffix.lower() in (".md", ".markdown")


def _about(stem: str, volume: Volume) -> tuple[Subject | None, str] | None:
    """Returns the subject and the office's group that a file's name means, or None if the volume lacks it."""
    named = _NAME.fullmatch(stem)
    if named is None or named["group"]:
        return named and about_group(named["group"], volume)
    subject = Subject("term", named["term"]) if named["term"] else Subject("class", str(int(named["class"])))
    return (subject, "") if volume.holds(subject) else None
