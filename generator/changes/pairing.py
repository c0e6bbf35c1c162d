"""Pairs the items of an old list with their selves in a new one. engine/compare/pairing.js does the same.

Equal items are paired first, and then those that share the most words. Words are compared by their first
letters, which serves as stemming in any language.
"""

import math
from collections.abc import Mapping, Sequence

from ..language.words import is_unspaced, words

# These numbers are judgements, not measurements. Two items of three words that share one are not paired.
_LEAST_LIKENESS = 0.35
_LEAST_STEMS_CONTAINED = 3
_LONGEST_LITTLE_WORD, _STEM_LETTERS = 3, 5
# These items are sets. The order of all others is part of what they say, so their pairs never cross.
_UNORDERED_ROLES = ("label", "includes", "excludes", "illustrations", "stray_text")


def _stems(text: str) -> set[str]:
    found = words(text)
    telling = [word for word in found if len(word) > (1 if is_unspaced(word) else _LONGEST_LITTLE_WORD)]
    return {word[:_STEM_LETTERS] for word in telling} or set(found)


def _likeness(old: set[str], new: set[str]) -> float:
    shared = len(old & new)
    # An item that gained a long tail of examples still holds most of its old words.
    is_contained = shared >= max(_LEAST_STEMS_CONTAINED, min(len(old), len(new)) / 2)
    return max(shared and shared / math.sqrt(len(old) * len(new)), _LEAST_LIKENESS * is_contained)


def pair_up(old: Sequence[str], new: Sequence[str], role: str) -> dict[int, int]:
    """Returns the old position of each new item that has an old self. `role` is that of a `Line`."""
    old_stems, new_stems = [*map(_stems, old)], [*map(_stems, new)]
    candidates = sorted(
        (-likeness, abs(i - j), i, j)
        for i, was in enumerate(old)
        for j, now in enumerate(new)
        if (likeness := 2 if was == now else _likeness(old_stems[i], new_stems[j])) >= _LEAST_LIKENESS
    )
    pairs: dict[int, int] = {}
    is_ordered = role not in _UNORDERED_ROLES
    for _, _, i, j in candidates:
        crosses = is_ordered and any((j < other_j) != (i < other_i) for other_j, other_i in pairs.items())
        if j not in pairs and i not in pairs.values() and not crosses:
            pairs[j] = i
    # The only item of a list, or the one label that is left over, was reworded however unlike it is.
    if len(old) == len(new) == len(pairs) + 1 and (role == "label" or not pairs):
        positions = set(range(len(old)))
        pairs[min(positions - set(pairs))] = min(positions - set(pairs.values()))
    return pairs


def merged(pairs: Mapping[int, int], old_count: int, new_count: int) -> list[tuple[int | None, int | None]]:
    """Returns (old, new) positions in the new order. A deleted item follows the one that it followed."""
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
