"""This module judges whether wordings belong in the classes beside them, by the words of official labels."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable

from ...model.edition import Term
from .known_words import plain

# A piece is the start of a word, or two signs of a script that has no spaces or is written in syllables.
_DENSE = "\u0e00-\u0eff\u3040-\u9fff\uac00-\ud7af"
_PIECE = re.compile(rf"(?=([{_DENSE}]{{2}}))|([^\W\d_{_DENSE}]{{3,6}})[^\W\d_{_DENSE}]*")
# These are judgements; `python -m benchmarks tables` measures them together. Each piece of a wording has one
# vote to share among classes. The best class needs this much, and another this share of what the best has.
_LEAST_VOTE, _SHARE_OF_BEST = 0.5, 0.25
# Fewer wordings than this say nothing of their column.
_LEAST_JUDGED = 10


def _pieces(text: str) -> set[str]:
    return {
        dense or start for dense, start in _PIECE.findall(text.lower() if text.isascii() else plain(text))
    }


class Vocabulary:
    """A vocabulary knows in which classes each word of the labels stands."""

    def __init__(self, terms: Iterable[Term]) -> None:
        self._classes: dict[str, Counter[int]] = defaultdict(Counter)
        for term in terms:
            for piece in _pieces(" ".join(term.labels)):
                self._classes[piece][term.class_number] += 1

    def likely_classes(self, wording: str) -> set[int]:
        """Returns the classes that the wording's words point to, or none if they say little."""
        votes: dict[int, float] = defaultdict(float)
        for piece in _pieces(wording) & self._classes.keys():
            total = self._classes[piece].total()
            for number, count in self._classes[piece].items():
                votes[number] += count / total
        best = max(votes.values(), default=0)
        return {n for n, vote in votes.items() if best >= _LEAST_VOTE and vote >= _SHARE_OF_BEST * best}


def share_fitting(likely: Iterable[set[int]], stated: Iterable[int | None]) -> float | None:
    """Returns the share of wordings whose stated class is a likely one, or None if too few have any."""
    fits = [number in classes for classes, number in zip(likely, stated, strict=True) if classes and number]
    return sum(fits) / len(fits) if len(fits) >= _LEAST_JUDGED else None
