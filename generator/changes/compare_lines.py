"""Compares two texts line by line: it pairs the lines, and marks the differences within each pair."""

from collections.abc import Sequence

from ..model.changes import Line
from ..model.text import Mark, bare, marked
from .marks import mark_up
from .pairing import merged, pair_up

_ROLE_ORDER = (
    *("heading", "label", "introduction", "includes", "excludes", "goods", "services"),
    *("paragraph", "illustrations", "criteria", "examples", "stray_text"),
)


def compare_lines(old: Sequence[Line], new: Sequence[Line]) -> tuple[Line, ...]:
    """Returns both texts as one, marked up. Lines are only paired with lines of their own role."""
    result: list[Line] = []
    for role in sorted({line.role for line in (*old, *new)}, key=_ROLE_ORDER.index):
        positions = [position for position, line in enumerate(old) if line.role == role]
        before = [old[position] for position in positions]
        after = [line for line in new if line.role == role]
        pairs = pair_up([bare(line.text) for line in before], [bare(line.text) for line in after], role)
        pairs = {j: i for j, i in pairs.items() if before[i].picture == after[j].picture}
        for i, j in merged(pairs, len(before), len(after)):
            text = mark_up(() if i is None else before[i].text, () if j is None else after[j].text)
            picture = (before[i or 0] if j is None else after[j]).picture
            result.append(Line(role, text, picture, 0 if i is None else positions[i]))
    return tuple(result)


def wholly(lines: Sequence[Line], mark: Mark) -> tuple[Line, ...]:
    """Returns every line marked as one insertion or one deletion."""
    return tuple(line._replace(text=text) for line in lines if (text := marked(line.text, mark)))
