"""Divides a compound that a word table lacks into words that it has.

engine/suggest/compounds.js does the same in the browser, which has only part of a table at hand. The build
divides the words of the site's own texts in order to put their parts there. A test holds that both agree.
"""

from collections import Counter
from collections.abc import Iterable

from ..language.grammar import Grammar
from .table import WordTable

# engine/suggest/compounds.js says how these were chosen.
_SHORTEST_PART, _SHORTEST_LONE_HEAD, _LONGEST_WORD = 3, 5, 60
# A word is counted as a head if so many letters stand in it and before it. The number is a judgement.
_CLEAR_PART = 4
# On the odd German filings, heads did better by their count times this power of their weight than by count.
_POWER_OF_WEIGHT = 3


def common_heads(table: WordTable) -> list[int]:
    """Returns the positions of the words in which other words of the table end, the most useful first.

    A head is the more useful the more words end in it, and the more its weight says that it names goods.
    """
    positions = {word: at for at, word in enumerate(table.words)}
    counts: Counter[int] = Counter()
    for word in table.words:
        for start in range(_CLEAR_PART, len(word) - _CLEAR_PART + 1):
            if word[start:] in positions:
                counts[positions[word[start:]]] += 1
                break
    return sorted(counts, key=lambda at: -counts[at] * table.weight(at) ** _POWER_OF_WEIGHT)


class Parts:
    """These are the words of which compounds can be made."""

    def __init__(self, words: Iterable[str], grammar: Grammar) -> None:
        self._grammar, self._words = grammar, set(words)
        self._by_stem = {grammar.stem(word): word for word in sorted(self._words, reverse=True)}

    def of(self, word: str) -> list[str]:
        """Returns the fewest parts that spell the word, with the longest head last, or else a head alone."""
        if len(word) > _LONGEST_WORD:
            return []
        # For each beginning of the word that can be spelt, this has the fewest parts that do so.
        ways: dict[int, list[str]] = {0: []}
        for end in range(_SHORTEST_PART, len(word) + 1):
            joints = ["", *self._grammar.joints] if end < len(word) else [""]
            for start, before in sorted(ways.items(), key=lambda way: len(way[1])):
                piece = word[start:end]
                if part := self._first(piece.removesuffix(each) for each in joints if piece.endswith(each)):
                    ways[end] = [*before, part]
                    break
        if len(word) in ways:
            return ways[len(word)]
        head = self._first(word[at:] for at in range(_SHORTEST_PART, len(word) - _SHORTEST_LONE_HEAD + 1))
        return [head] if head else []

    def _first(self, pieces: Iterable[str]) -> str | None:
        """Returns the word that is the first known piece, or another form of it."""
        for piece in pieces:
            part = piece if piece in self._words else self._by_stem.get(self._grammar.stem(piece))
            if part and len(piece) >= _SHORTEST_PART:
                return part
        return None
