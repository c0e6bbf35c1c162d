"""Marks the difference between two texts in whole words, in runs that read naturally."""

import re
from collections.abc import Hashable
from difflib import SequenceMatcher
from functools import cache
from unicodedata import east_asian_width

from ..language.words import character_class, is_unspaced, segments
from ..model.text import Deleted, Emphasis, Inserted, Node, OrderedList, Rich, bare, joined
from .pairing import merged, pair_up

_LONGEST_BRIDGED_WORD = 3
_LEAST_SHARE_KEPT = 0.2

# Whether the run is unchanged, its old tokens and its new ones.
_Run = tuple[bool, list[Node], list[Node]]


def mark_up(old: Rich, new: Rich) -> Rich:
    """Without its insertions the result is exactly `old`, and without its deletions `new`."""
    if old == new:
        return new
    if not old or not new:
        return (Deleted(old),) if old else (Inserted(new),)
    nodes: list[Node] = []
    for is_same, before, after in _bridged(_runs(_tokens(old), _tokens(new))):
        nodes += map(_inside, before, after) if is_same else _replacement(before, after)
    return joined(nodes)


def _tokens(text: Rich) -> list[Node]:
    return [token for node in text for token in (_words_and_signs(node) if isinstance(node, str) else [node])]


@cache
def _token(is_ascii: bool) -> re.Pattern[str]:
    word = r"\w+" if is_ascii else rf"[\w{character_class('[:M:]')}\u200c\u200d]+"
    # A short bracketed part is one token, so that a bracket is never marked without its partner.
    brackets = r"\[[^\[\]]{1,60}\]|\([^()]{1,30}\)|（[^（）]{1,15}）"
    return re.compile(rf"{brackets}|{word}(?:['’-]{word})*|\s+|.", re.DOTALL)


def _words_and_signs(text: str) -> list[str]:
    tokens = _token(text.isascii()).findall(text)
    if not is_unspaced(text):
        return tokens
    return [
        word
        for token in tokens
        for word in (segments(token) if token[0].isalnum() and is_unspaced(token) else [token])
    ]


def _identity(token: Node) -> Hashable:
    """Lists and emphases match their own kind, and are then compared inside."""
    return (type(token).__name__,) if isinstance(token, OrderedList | Emphasis) else token


def _inside(old: Node, new: Node) -> Node:
    if isinstance(old, Emphasis) and isinstance(new, Emphasis):
        return Emphasis(mark_up(old.content, new.content))
    if isinstance(old, OrderedList) and isinstance(new, OrderedList):
        pairs = pair_up([bare(item) for item in old.items], [bare(item) for item in new.items], in_order=True)
        items = tuple(
            mark_up(() if i is None else old.items[i], () if j is None else new.items[j])
            for i, j in merged(pairs, len(old.items), len(new.items))
        )
        return OrderedList(mark_up(old.introduction, new.introduction), items)
    return new


def _runs(old: list[Node], new: list[Node]) -> list[_Run]:
    # Spaces are junk: they extend a match but never make one.
    matcher = SequenceMatcher(_is_space, [*map(_identity, old)], [*map(_identity, new)], False)
    runs = [(tag == "equal", old[i1:i2], new[j1:j2]) for tag, i1, i2, j1, j2 in matcher.get_opcodes()]
    kept = sum(_letters(before) for is_same, before, _ in runs if is_same)
    has_list = any(isinstance(token, OrderedList) for token in new)
    if kept < _LEAST_SHARE_KEPT * min(_letters(old), _letters(new)) and not has_list:
        return [(False, old, new)]
    return runs


def _is_space(token: Hashable) -> bool:
    return token == " "


def _letters(tokens: list[Node]) -> int:
    """An ideograph says as much as some three letters."""
    text = bare(tuple(tokens))
    wide = 0 if text.isascii() else sum(sign.isalnum() and east_asian_width(sign) == "W" for sign in text)
    return sum(map(str.isalnum, text)) + 2 * wide


def _bridged(runs: list[_Run]) -> list[_Run]:
    """Joins changes that only punctuation or a little word keeps apart, and those round a longer scrap."""
    result: list[_Run] = []
    for run in runs:
        result.append(run)
        while len(result) >= 3 and not result[-1][0] and _is_scrap(*result[-3:]):
            parts = result[-3:]
            result[-3:] = [(False, [t for p in parts for t in p[1]], [t for p in parts for t in p[2]])]
    return result


def _is_scrap(left: _Run, middle: _Run, right: _Run) -> bool:
    if left[0] or not all(isinstance(token, str) for token in middle[1]):
        return False
    size = _letters(middle[1])
    if size == 0:
        return True
    if not (left[1] or right[1]) or not (left[2] or right[2]):
        # Bridging two pure insertions would strike out words where none was deleted.
        return False
    smaller_change = min(max(_letters(run[1]), _letters(run[2])) for run in (left, right))
    return size <= _LONGEST_BRIDGED_WORD or size * 2 < smaller_change


def _replacement(old: list[Node], new: list[Node]) -> list[Node]:
    lead = trail = 0
    while lead < min(len(old), len(new)) and old[lead] == new[lead]:
        lead += 1
    while trail < min(len(old), len(new)) - lead and old[-1 - trail] == new[-1 - trail]:
        trail += 1
    deleted, inserted = joined(old[lead : len(old) - trail]), joined(new[lead : len(new) - trail])
    marks: list[Node] = [mark(text) for mark, text in ((Deleted, deleted), (Inserted, inserted)) if text]
    return [*new[:lead], *marks, *new[len(new) - trail :]]
