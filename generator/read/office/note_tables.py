"""This module makes an office's notes of the rows of a table."""

from ...markdown.hidden import COMMENT_MARK
from ...model.edition import Version, Volume
from ...model.office import Block, Note
from ...model.tables import TableSource
from ...model.text import Subject
from ...problems import Report
from ..tables.cells import one_line
from ..tables.layout import Cells, check_class
from ..tables.ledger import LeftOut, Origin
from ..tables.mentions import about_group, linked
from ..tables.values import basic_number, class_of_code
from ..tables.wording import checked
from .columns import find_note_columns
from .rows import Labels, read_rows, stated_class, stated_wording


def read_note_table(source: TableSource, version: Version, volume: Volume, report: Report) -> list[Note]:
    """Returns the notes. Rows that give one subject the same text make one, under all their wordings."""
    labels = Labels(volume)
    wordings: dict[tuple[Subject | None, str, str], dict[str, None]] = {}

    def read_row(cells: Cells, origin: Origin) -> None:
        if not cells["note"]:
            origin.pass_over("the row has no note")
            return
        text = checked(cells["note"], volume.language)
        if COMMENT_MARK.search(text):
            remedy = "delete the comment, since a table is not Markdown; until then the row is left out"
            raise LeftOut("the note has the mark of a comment", remedy)
        subject, group, wording = _about(cells, volume, labels)
        wordings.setdefault((subject, group, text), {})[wording] = None
        about = f"{subject.kind} {subject.number}" if subject else f"group {group}"
        origin.take(f"a note on {f'“{wording}” in ' if wording else ''}{about}", one_line(text))

    read_rows(source, version, volume.language, find_note_columns, read_row, report)

    def blocks(text: str) -> tuple[Block, ...]:
        lines = filter(None, map(str.strip, text.split("\n")))
        return tuple(Block("paragraph", linked(one_line(line), volume)) for line in lines)

    return [
        Note(source.name, subject, blocks(text), group, tuple(filter(None, under)))
        for (subject, group, text), under in wordings.items()
    ]


def _about(cells: Cells, volume: Volume, labels: Labels) -> tuple[Subject | None, str, str]:
    """Returns what a note is about: its subject, the office's group, and any wording that is no term's."""
    in_class, written = stated_class(cells, volume), cells["number"]
    label = stated_wording(cells["label"], volume)
    if written and not class_of_code(written):
        if (number := basic_number(written, in_class) or "") not in volume.terms:
            raise LeftOut("the version has no term with the row's number")
        check_class(in_class, number)
        return Subject("term", number), "", ""
    found = labels.numbers(label, in_class) if label and not written else []
    if found[1:]:
        raise LeftOut("the note fits several terms", "give its basic number; until then the row is left out")
    if found:
        return Subject("term", found[0]), "", ""
    if cells["group"] and not (label or written):
        if (group := about_group(cells["group"], volume)) is None:
            raise LeftOut("the version has no such group")
        return *group, ""
    if (in_class := in_class or class_of_code(written)) not in volume.classes:
        raise LeftOut("the note has no class, and its wording is no term's")
    return Subject("class", str(in_class)), "", " ".join(filter(None, [written, label]))
