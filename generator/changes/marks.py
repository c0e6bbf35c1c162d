"""Marks how two wordings differ. engine/compare/marks.js does the same in the browser, step for step.

Both texts are cut into tokens, so that no word is split. Of all the ways to turn one into the other, the
one that costs the reader least is taken: each marked character costs one, and each place where something
changes costs more. So a little word between two replacements is marked with them, while a word between
two insertions is left alone.
"""

import re
from collections.abc import Hashable, Iterator, Sequence
from functools import cache

from ..language.words import character_class, is_unspaced, spellings_of
from ..model.text import Deleted, Emphasis, Inserted, Node, OrderedList, Rich, bare, joined
from .pairing import merged, pair_up

# The numbers were chosen by judgement, on reading the changes from 2017 to 2024.
# A deletion or an insertion costs the first, and both together the second. So up to eight characters between
# two replacements are marked with them, and only two, such as a comma and a space, between two insertions.
_MARK_COST, _REPLACEMENT_COST = 12, 18
# A link, an emphasis or a list counts as a long word, whatever it holds.
_NODE_SIZE = 12
# From this character on come the scripts of China, Japan and Korea, where one says as much as three letters.
_FIRST_WIDE, _WIDE_SIZE = "\u2e80", 3
# The work grows with the product of the lengths. Beyond some 500 words a side, all that differs is replaced.
_MOST_COMPARISONS = 1_000_000


def mark_up(old: Rich, new: Rich) -> Rich:
    """Returns both texts as one: without its insertions it is exactly `old`, without its deletions `new`."""
    if old == new:
        return new
    if not old or not new:
        return (Deleted(old),) if old else (Inserted(new),)
    before, after = _tokens(old), _tokens(new)
    nodes: list[Node] = []
    i = j = 0
    for kept_i, kept_j in (*_kept([*map(_key, before)], [*map(_key, after)]), (len(before), len(after))):
        nodes += [Deleted(joined(before[i:kept_i]))] if i < kept_i else []
        nodes += [Inserted(joined(after[j:kept_j]))] if j < kept_j else []
        nodes += [_inside(before[kept_i], after[kept_j])] if kept_j < len(after) else []
        i, j = kept_i + 1, kept_j + 1
    return joined(nodes)


@cache
def _token(is_ascii: bool) -> re.Pattern[str]:
    word = r"\w+" if is_ascii else rf"[\w{character_class('[:M:]')}\u200c\u200d]+"
    # A short bracketed part is one token, so that a bracket is not marked without its partner.
    # The lengths allow a qualifier such as [parts of machines], but not a clause in round brackets.
    brackets = r"\[[^\[\]]{1,60}\]|\([^()]{1,30}\)|（[^（）]{1,15}）"
    return re.compile(rf"{brackets}|{word}(?:['’-]{word})*|.", re.DOTALL)


def _tokens(text: Rich) -> list[Node]:
    """Cuts a text into words, short bracketed parts, single signs, and its nodes that are not strings."""
    return [token for node in text for token in (_cut(node) if isinstance(node, str) else [node])]


def _cut(text: str) -> Iterator[str]:
    for token in _token(text.isascii()).findall(text):
        words = spellings_of(token) if is_unspaced(token) else []
        yield from words if "".join(words) == token else [token]


def _key(token: Node) -> Hashable:
    """Returns what a token is compared by. Any two lists or emphases match, and are then compared inside."""
    return (type(token).__name__,) if isinstance(token, OrderedList | Emphasis) else token


def _size(key: Hashable) -> int:
    return (
        sum(_WIDE_SIZE if sign >= _FIRST_WIDE else 1 for sign in key) if isinstance(key, str) else _NODE_SIZE
    )


def _kept(old: Sequence[Hashable], new: Sequence[Hashable]) -> Iterator[tuple[int, int]]:
    """Yields the old and the new position of each token that stays unmarked."""
    start, old_end, new_end = 0, len(old), len(new)
    while start < min(old_end, new_end) and old[start] == new[start]:
        start += 1
    while start < min(old_end, new_end) and old[old_end - 1] == new[new_end - 1]:
        old_end, new_end = old_end - 1, new_end - 1
    yield from ((at, at) for at in range(start))
    if (old_end - start) * (new_end - start) <= _MOST_COMPARISONS:
        yield from ((start + i, start + j) for i, j in _cheapest(old[start:old_end], new[start:new_end]))
    yield from zip(range(old_end, len(old)), range(new_end, len(new)), strict=True)


def _cheapest(old: Sequence[Hashable], new: Sequence[Hashable]) -> Iterator[tuple[int, int]]:
    """Yields the positions that the cheapest marking keeps, found by dynamic programming.

    `best[i][j]` is the cheapest marking of `old[i:]` against `new[j:]` as one number: its cost times `cells`,
    plus the cell of the first pair that it keeps. So of two that cost the same, the earlier pair wins. Costs
    are counted down from marking every character: a token that is kept saves its size on both sides.
    """
    width = len(new) + 1
    cells = (len(old) + 1) * width
    one_mark, two_marks = _MARK_COST * cells, _REPLACEMENT_COST * cells
    end, never = cells - 1, two_marks * 2
    best = [[end + one_mark] * width for _ in range(len(old) + 1)]
    best[-1][-1] = end
    # These are the best pairs to keep next after a deletion, an insertion and a replacement.
    below, beyond = [never] * width, [end] * width
    for i in reversed(range(len(old))):
        right, saving = never, 2 * _size(old[i]) * cells
        for j in reversed(range(len(new))):
            least = min(below[j] + one_mark, right + one_mark, beyond[j] + two_marks)
            if old[i] == new[j]:
                kept = best[i + 1][j + 1] // cells * cells - saving + i * width + j
                least, right, below[j] = min(least, kept), min(right, kept), min(below[j], kept)
            best[i][j], beyond[j] = least, min(beyond[j], right)
    i = j = -1
    while (cell := best[i + 1][j + 1] % cells) != end:
        i, j = divmod(cell, width)
        yield i, j


def _inside(old: Node, new: Node) -> Node:
    """Marks the differences within two tokens that matched."""
    if isinstance(old, Emphasis) and isinstance(new, Emphasis):
        return Emphasis(mark_up(old.content, new.content))
    if isinstance(old, OrderedList) and isinstance(new, OrderedList):
        pairs = pair_up([bare(item) for item in old.items], [bare(item) for item in new.items], "paragraph")
        items = tuple(
            mark_up(() if i is None else old.items[i], () if j is None else new.items[j])
            for i, j in merged(pairs, len(old.items), len(new.items))
        )
        return OrderedList(mark_up(old.introduction, new.introduction), items)
    return new
