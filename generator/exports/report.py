"""The report of `nicepress diff`, and its forms as text, CSV and JSON.

Its rows have the columns of changes.csv, with more topics, since a site has more texts than a version.
"""

import json
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from ..book.wording import Piece, with_signs
from ..model.changes import CHANGE_KINDS, UNTITLED_ROLES, ChangeKind
from ..problems import printable
from .changes import COLUMNS, Comparison, not_compared
from .spreadsheets import as_csv

TITLE = "Changes to the Nice Classification"
LEGEND = "New words are underlined, and words that went are struck through."


class Item(NamedTuple):
    """An item is one marked line. `part` says what it is, and is empty for a label or a plain paragraph."""

    part: str
    pieces: Sequence[Piece]
    picture: bytes = b""


class Entry(NamedTuple):
    """An entry is one thing that differs. Its class is 0 if it belongs to none."""

    kind: ChangeKind
    topic: str
    class_number: int
    number: str
    items: Sequence[Item]
    old_number: str = ""

    @property
    def name(self) -> str:
        number = f"{self.old_number} -> {self.number}" if self.old_number else self.number
        return number if self.topic == "term" else f"{self.topic} {number}".strip()


@dataclass
class Section:
    """A section is one volume's differences. A year is None on the side that lacks the volume."""

    language: str
    old_year: int | None
    new_year: int | None
    title: str
    entries: list[Entry] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def counts(self) -> str:
        counts = Counter(entry.kind for entry in self.entries)
        return ", ".join(f"{counts[kind]:,} {kind}" for kind in CHANGE_KINDS if counts[kind])

    def chapters(self) -> Iterator[tuple[str, list[Entry]]]:
        """Yields the entries by class, after the transfers, which matter most to a filing."""

        def place(entry: Entry) -> tuple[int, str]:
            if entry.topic == "term" and entry.old_number[:2] not in ("", entry.number[:2]):
                return -1, "Transfers between classes"
            return entry.class_number, f"Class {entry.class_number}" if entry.class_number else "General"

        for (_, title), entries in groupby(sorted(self.entries, key=place), place):
            yield title, [*entries]


class Side(NamedTuple):
    """A side is one of the two things compared. Sources and sites of earlier releases have no fingerprint."""

    name: str
    fingerprint: str = ""
    is_draft: bool = False

    def __str__(self) -> str:
        state = ", a draft" if self.is_draft else ""
        return self.name + state + (f", fingerprint {self.fingerprint}" if self.fingerprint else "")


@dataclass
class DiffReport:
    """Holds all that differs between two sides. `notes` say what could not be compared."""

    old: Side
    new: Side
    sections: list[Section] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def opening(self) -> list[str]:
        """Returns the sentences with which every form of the report begins."""
        is_same = not any(s.entries or s.notes for s in self.sections)
        verdict = ["Nothing that was compared has changed."] if is_same else []
        return [f"Old: {self.old}", f"New: {self.new}", *self.notes, *verdict]


def section_of(comparison: Comparison) -> Section:
    """Returns a change set between two sources as a section."""
    language, change_set, wording = comparison
    years = change_set.old_year, change_set.new_year
    section = Section(language, *years, f"{years[0]} -> {years[1]} ({language})")
    for change in change_set.changes:
        items = [
            Item(
                "" if line.role in UNTITLED_ROLES else line.role.replace("_", " "),
                wording.pieces(line.text),
                line.picture.shown.data if line.picture else b"",
            )
            for line in change.lines
        ]
        groups = [each for each in (("del", change.old_group), ("ins", change.new_group)) if each[1]]
        items += [Item("group", groups)] if groups else []
        subject = change.subject
        number = subject.number if subject.kind in ("term", "group") else ""
        section.entries.append(
            Entry(change.kind, change.topic, subject.class_number, number, items, change.old_number)
        )
    if change_set.uncompared:
        section.notes.append(not_compared(change_set))
    for what, keys in (
        ("Only reordered", change_set.reordered),
        ("Listed, with no change of place or wording", [change.key for change in change_set.noted]),
    ):
        if keys:
            section.notes.append(f"{what}: " + ", ".join(f"{k.topic} {k.subject.number}" for k in keys))
    return section


def report_as_text(report: DiffReport) -> str:
    lines = report.opening
    for section in report.sections:
        lines += ["", section.title, *section.notes, *filter(None, [section.counts])]
        for title, entries in section.chapters():
            lines += ["", title]
            for entry in entries:
                head = f"  {entry.kind:<11} {entry.name}"
                texts = [_titled(item.part, with_signs(item.pieces)) for item in entry.items]
                if entry.topic == "term" and texts:
                    head += f"  {texts.pop(0)}"
                lines += [head, *(f"      {line}" for text in texts for line in text.splitlines())]
    # Direction marks and wide spaces belong to a text, and only control characters could drive a terminal.
    return "".join("".join(printable(c) if c < "\xa0" else c for c in line) + "\n" for line in lines)


def _titled(part: str, text: str) -> str:
    return f"{part}: {text}" if part else text


def _wording(entry: Entry, without: str) -> str:
    """Returns one side of an entry. A term's labels share a line, as in changes.csv."""
    texts = [(item.part, "".join(w for mark, w in item.pieces if mark != without)) for item in entry.items]
    labels = " / ".join(text for part, text in texts if text and not part) if entry.topic == "term" else ""
    others = [_titled(part, text) for part, text in texts if text and (part or not labels)]
    return "\n".join(filter(None, [labels, *others]))


def _records(report: DiffReport) -> Iterator[dict[str, str | int]]:
    for section in report.sections:
        for entry in section.entries:
            yield dict.fromkeys(COLUMNS, "") | {
                "change": entry.kind,
                "topic": entry.topic,
                "class": entry.class_number or "",
                "number": entry.number,
                "old_class": int(entry.old_number[:2]) if entry.old_number else "",
                "old_number": entry.old_number,
                "old_text": _wording(entry, "ins"),
                "new_text": _wording(entry, "del"),
                "language": section.language,
                "old_version": section.old_year or "",
                "new_version": section.new_year or "",
                "source": "computed",
            }


def report_as_csv(report: DiffReport) -> str:
    return as_csv(COLUMNS, ([*record.values()] for record in _records(report)))


def report_as_json(report: DiffReport) -> str:
    sides = {"old": report.old, "new": report.new}
    document = {
        "format": 1,
        **{k: {"fingerprint": s.fingerprint or None, "draft": s.is_draft} for k, s in sides.items()},
        "notes": report.notes,
        "comparisons": [
            {"language": s.language, "old_version": s.old_year, "new_version": s.new_year, "notes": s.notes}
            for s in report.sections
        ],
        "changes": [{key: value or None for key, value in record.items()} for record in _records(report)],
    }
    return json.dumps(document, ensure_ascii=False, indent=1) + "\n"
