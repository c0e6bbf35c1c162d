"""Writes change sets as CSV, JSON and text, for changes.csv and `nicepress diff`."""

import json
from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import date
from typing import NamedTuple

from ..book.wording import Wording
from ..model.changes import CHANGE_KINDS, Change, ChangeSet, term_counts
from .spreadsheets import as_csv, with_state

COLUMNS = (
    *("change", "topic", "class", "number", "old_class", "old_number", "old_text", "new_text"),
    *("old_group", "new_group", "language", "old_version", "new_version", "source"),
)
_SOURCES = {"computed": "computed", "mixed": "partly from modifications files, partly computed"}


class Comparison(NamedTuple):
    """A comparison is one language's change set, with the wording in which to write it."""

    language: str
    change_set: ChangeSet
    wording: Wording


def _records(comparison: Comparison) -> Iterator[dict[str, str | int]]:
    language, change_set, wording = comparison
    for change in change_set.changes:
        is_transfer = change.kind == "transferred"
        values = (
            change.kind,
            change.topic,
            change.subject.class_number or "",
            change.subject.number if change.subject.kind in ("term", "group") else "",
            change.old_subject.class_number if is_transfer else "",
            change.old_subject.number if is_transfer else "",
            wording.lines(change.old_lines),
            wording.lines(change.new_lines),
            change.old_group,
            change.new_group,
            change.language or language,
            change_set.old_year,
            change_set.new_year,
            change.source,
        )
        yield dict(zip(COLUMNS, values, strict=True))


def changes_as_csv(comparisons: Sequence[Comparison], corrected_on: date | None = None) -> str:
    rows = ([*record.values()] for each in comparisons for record in _records(each))
    return as_csv(*with_state(COLUMNS, rows, corrected_on))


def changes_as_json(comparisons: Sequence[Comparison]) -> str:
    document = {
        "format": 1,
        "comparisons": [
            {
                "language": each.language,
                "old_version": each.change_set.old_year,
                "new_version": each.change_set.new_year,
                "source": each.change_set.source,
                "reordered": [
                    {"topic": key.topic, "number": key.subject.number} for key in each.change_set.reordered
                ],
                "uncompared": [
                    {"topic": topic, "of": subject.kind, "number": subject.number or None}
                    for topic, subject in each.change_set.uncompared
                ],
                "noted": [
                    {"topic": c.topic, "number": c.subject.number, "text": each.wording.lines(c.lines)}
                    for c in each.change_set.noted
                ],
            }
            for each in comparisons
        ],
        "changes": [
            {column: value or None for column, value in record.items()}
            for each in comparisons
            for record in _records(each)
        ],
    }
    return json.dumps(document, ensure_ascii=False, indent=1) + "\n"


def changes_as_text(comparisons: Sequence[Comparison]) -> str:
    return "\n".join(line for comparison in comparisons for line in (*_text_lines(comparison), ""))


def _text_lines(comparison: Comparison) -> Iterator[str]:
    language, change_set, wording = comparison
    counts = term_counts(change_set.changes)
    source = _SOURCES.get(change_set.source, "from modifications files")
    yield f"{change_set.old_year} -> {change_set.new_year} ({language}, {source})"
    yield "Terms: " + ", ".join(f"{counts[kind]:,} {kind}" for kind in CHANGE_KINDS)
    if change_set.uncompared:
        yield not_compared(change_set)
    if change_set.reordered:
        yield "Only reordered: " + ", ".join(
            f"{key.topic} {key.subject.number}" for key in change_set.reordered
        )
    if change_set.noted:
        yield "Listed, with no change of place or wording: " + ", ".join(map(_name, change_set.noted))
    section = None
    for change in sorted(change_set.changes, key=lambda change: not change.changes_class):
        if section != (section := _section(change)):
            yield f"\n{section}"
        lines = {"added": change.new_lines, "deleted": change.old_lines}.get(change.kind, change.lines)
        text = wording.lines(lines).replace("\n", "\n" + " " * 6)
        yield (
            f"  {change.kind:<11} {_name(change)}"
            + ("  " if change.topic in ("term", "group") else "\n" + " " * 6)
            + text
            + (f"  ({_SOURCES[change.source]})" if change_set.source == "mixed" and change.computed else "")
        )


def not_compared(change_set: ChangeSet) -> str:
    """Names the texts that were not compared, and counts those that belong to a class or a term."""
    counts = Counter(key.topic for key in change_set.uncompared)
    names = (f"{t} ({counts[t]:,})" if t in ("heading", "note", "term") else t for t in counts)
    return "Not compared, since a version lacks them in this language: " + ", ".join(names)


def _section(change: Change) -> str:
    if change.changes_class:
        return "Transfers between classes"
    return f"Class {change.subject.class_number}" if change.subject.class_number else "General remarks"


def _name(change: Change) -> str:
    number = f"{change.old_number} -> {change.subject.number}" if change.old_number else change.subject.number
    if change.old_group or change.new_group:
        number += f" (group {change.old_group or 'none'} -> {change.new_group or 'none'})"
    if change.topic == "term":
        return number
    return f"{change.topic} {number}" if change.topic in ("group", "information") else change.topic
