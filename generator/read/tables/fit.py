"""Whether wordings belong in the classes that a column gives them, by the words of the version's labels."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable

from ...model.edition import Term
from .values import plain

# The start of a word, or two signs of a script that has no spaces or is written in syllables.
_DENSE = "\u0e00-\u0eff\u3040-\u9fff\uac00-\ud7af"
_PIECE = re.compile(rf"(?=([{_DENSE}]{{2}}))|([^\W\d_{_DENSE}]{{3,6}})[^\W\d_{_DENSE}]*")
_LEAST_JUDGED = 10


def _pieces(text: str) -> set[str]:
    return {
        dense or start for dense, start in _PIECE.findall(text.lower() if text.isascii() else plain(text))
    }


class Vocabulary:
    """In which classes each word of the labels stands."""

    def __init__(self, terms: Iterable[Term]) -> None:
        self._classes: dict[str, Counter[int]] = defaultdict(Counter)
        for term in terms:
            for piece in _pieces(" ".join(term.labels)):
                self._classes[piece][term.class_number] += 1

    def likely_classes(self, wording: str) -> set[int]:
        """Empty where its words say little."""
        votes: dict[int, float] = defaultdict(float)
        for piece in _pieces(wording) & self._classes.keys():
            total = self._classes[piece].total()
            for number, count in self._classes[piece].items():
                votes[number] += count / total
        best = max(votes.values(), default=0)
        return {number for number, vote in votes.items() if vote >= best / 4} if best >= 0.5 else set()


def share_fitting(likely: Iterable[set[int]], stated: Iterable[int | None]) -> float | None:
    """Of the wordings that can be judged, those whose class is a likely one. None if too few can be."""
    fits = [number in classes for classes, number in zip(likely, stated, strict=True) if classes and number]
    return sum(fits) / len(fits) if len(fits) >= _LEAST_JUDGED else None
