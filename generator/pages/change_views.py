"""Counts and the chart for the change pages."""

from collections import Counter
from collections.abc import Iterable
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from ..book.site import Book
from ..model.changes import CHANGE_KINDS, TOPICS, Change, ChangeKind, Line, Topic, term_counts
from ..model.changes import by_topic as by_topic
from ..model.text import has_marks, new_text, old_text

# These are in the units of the chart's SVG, and were chosen for its look. One change still shows as a sliver.
_BAR_HEIGHT = 120
_LEAST_VISIBLE = 2.5


class Segment(NamedTuple):
    """A segment is the part of a class's bar that stands for one kind of change."""

    kind: ChangeKind
    top: float
    height: float


class ClassTally(NamedTuple):
    """Sums up one class.

    `terms` counts its changed terms by kind, and `other` names its other changed texts.
    """

    number: int
    terms: Counter[ChangeKind]
    other: list[Topic]
    bar: list[Segment]


def tallies(book: Book) -> list[ClassTally]:
    """Returns a tally for every class, changed or not, so that the chart has no gaps."""
    by_class: dict[int, list[Change]] = {number: [] for number in book.volume.classes}
    by_class |= book.changes_by_class
    counts = {number: term_counts(changes) for number, changes in sorted(by_class.items()) if number}
    scale = _BAR_HEIGHT / max(1, *(terms.total() for terms in counts.values()))
    result = []
    for number, terms in counts.items():
        top, bar = _BAR_HEIGHT + 10.0, []
        for kind in (kind for kind in CHANGE_KINDS if terms[kind]):
            height = max(terms[kind] * scale, _LEAST_VISIBLE)
            top -= height
            bar.append(Segment(kind, round(top, 1), round(height, 1)))
        topics = {"group" if change.is_regrouping else change.topic for change in by_class[number]} - {"term"}
        result.append(ClassTally(number, terms, [topic for topic in TOPICS if topic in topics], bar))
    return result


def line_state(line: Line) -> str:
    """Returns the CSS class of a line, by which the old and the new view leave out what they lack."""
    if not has_marks(line.text):
        return "same"
    return "only-new" if not old_text(line.text) else "only-old" if not new_text(line.text) else "changed"


def by_role(lines: Iterable[Line]) -> list[tuple[str, list[Line]]]:
    """Groups neighbouring lines that stand under the same caption."""
    return [(role, list(same)) for role, same in groupby(lines, attrgetter("role"))]


class Overview(NamedTuple):
    """An overview sums up what changed in a whole volume."""

    counts: Counter[ChangeKind]
    transfers: list[Change]
    tallies: list[ClassTally]


def overview(book: Book) -> Overview:
    return Overview(term_counts(book.changes), [c for c in book.changes if c.changes_class], tallies(book))
