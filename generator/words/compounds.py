"""Divides a compound that a word table lacks into words that it has.

engine/suggest/compounds.js does the same in the browser, which has only part of a table at hand. The build
divides the words of the site's own texts in order to put their parts there. A test holds that both agree.
"""

from collections.abc import Iterable

from ..language.grammar import Grammar

# engine/suggest/compounds.js says how these were chosen.
_SHORTEST_PART, _SHORTEST_LONE_HEAD, _LONGEST_WORD = 3, 5, 60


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
