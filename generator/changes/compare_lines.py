"""Compares two texts line by line."""

from collections.abc import Sequence

from ..model.changes import Line
from ..model.text import Mark, bare, marked
from .pairing import merged, pair_up
from .words import mark_up

# Their order is part of what they say; notes and synonyms are sets.
_ORDERED_ROLES = ("heading", "introduction", "paragraph", "criteria", "examples", "goods", "services")
_ROLE_ORDER = (
    *("heading", "label", "introduction", "includes", "excludes", "goods", "services"),
    *("paragraph", "illustrations", "criteria", "examples", "stray_text"),
)


def compare_lines(old: Sequence[Line], new: Sequence[Line]) -> tuple[Line, ...]:
    """Both texts as one, marked up. Lines are only paired with lines of their own role."""
    result: list[Line] = []
    for role in sorted({line.role for line in (*old, *new)}, key=_ROLE_ORDER.index):
        positions = [position for position, line in enumerate(old) if line.role == role]
        before = [old[position] for position in positions]
        after = [line for line in new if line.role == role]
        for i, j in merged(_pairs(before, after, role), len(before), len(after)):
            text = mark_up(() if i is None else before[i].text, () if j is None else after[j].text)
            picture = (before[i or 0] if j is None else after[j]).picture
            result.append(Line(role, text, picture, 0 if i is None else positions[i]))
    return tuple(result)


def _pairs(old: list[Line], new: list[Line], role: str) -> dict[int, int]:
    in_order = role in _ORDERED_ROLES
    pairs = pair_up([bare(line.text) for line in old], [bare(line.text) for line in new], in_order)
    left_old = set(range(len(old))) - set(pairs.values())
    left_new = set(range(len(new))) - set(pairs)
    if len(left_old) == len(left_new) == 1 and (role == "label" or len(old) == len(new) == 1):
        pairs[left_new.pop()] = left_old.pop()
    return {j: i for j, i in pairs.items() if old[i].picture == new[j].picture}


def wholly(lines: Sequence[Line], mark: Mark) -> tuple[Line, ...]:
    """Every line as one insertion or one deletion."""
    return tuple(line._replace(text=text) for line in lines if (text := marked(line.text, mark)))
