"""Pairs the items of an old list with their selves in a new one."""

import math
from collections.abc import Iterable, Mapping, Sequence

from ..language.words import is_unspaced, spellings_of

_LEAST_LIKENESS = 0.35
_LEAST_STEMS_CONTAINED = 3
_STEM_LETTERS = 5


def _stems(text: str) -> set[str]:
    words = spellings_of(text.casefold())
    return {
        word[:_STEM_LETTERS] for word in words if len(word) > 3 or (len(word) > 1 and is_unspaced(word))
    } or set(words)


def _likeness(old: set[str], new: set[str]) -> float:
    shared = len(old & new)
    likeness = shared and shared / math.sqrt(len(old) * len(new))
    # An item that gained a long tail of examples still holds most of its old words.
    is_contained = shared >= max(_LEAST_STEMS_CONTAINED, min(len(old), len(new)) / 2)
    return max(likeness, _LEAST_LIKENESS) if is_contained else likeness


def pair_up(old: Sequence[str], new: Sequence[str], in_order: bool = False) -> dict[int, int]:
    """New position to old position, best likeness first. With `in_order`, pairs never cross."""
    pairs: dict[int, int] = {}

    def take(likenesses: Iterable[tuple[float, int, int]]) -> None:
        for _, _, i, j in sorted((-likeness, abs(i - j), i, j) for likeness, i, j in likenesses):
            crosses = in_order and any((j < other_j) != (i < other_i) for other_j, other_i in pairs.items())
            if j not in pairs and i not in pairs.values() and not crosses:
                pairs[j] = i

    take((1, i, j) for i, was in enumerate(old) for j, now in enumerate(new) if was == now)
    old_stems = {i: _stems(text) for i, text in enumerate(old) if i not in pairs.values()}
    new_stems = {j: _stems(text) for j, text in enumerate(new) if j not in pairs}
    likenesses = ((_likeness(old_stems[i], new_stems[j]), i, j) for i in old_stems for j in new_stems)
    take(each for each in likenesses if each[0] >= _LEAST_LIKENESS)
    return pairs


def merged(pairs: Mapping[int, int], old_count: int, new_count: int) -> list[tuple[int | None, int | None]]:
    """(old, new) positions in the new order, each deleted item after the one it used to follow."""
    paired = set(pairs.values())

    def deleted_from(start: int) -> list[tuple[int | None, int | None]]:
        end = next((i for i in range(start, old_count) if i in paired), old_count)
        return [(i, None) for i in range(start, end)]

    rows = deleted_from(0)
    for j in range(new_count):
        rows.append((pairs.get(j), j))
        if j in pairs:
            rows += deleted_from(pairs[j] + 1)
    return rows
