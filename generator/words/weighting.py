"""Where each word of a text stands, for tuning. engine/suggest/weighting.js weighs a text the same way."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..language.words import words

MARKS = (",", "(")
_MOST_WORDS = 32
_MARK = re.compile(r"([,(\[])")


@dataclass(frozen=True)
class Weighting:
    """How much a word counts by where it stands, as logarithms that add up."""

    head_first: bool
    # For each linking word or mark, what it does to all the words after it.
    links: dict[str, float]
    after_any_link: float = 0.0
    ends_part: float = 0.0
    head: float = 0.0
    position: float = 0.0


class Standing(NamedTuple):
    word: str
    links_before: tuple[str, ...]
    ends_part: bool
    position: int


def tokens(text: str) -> list[str]:
    """The words, with "," for a comma and "(" for any opening bracket."""
    pieces = enumerate(_MARK.split(text))
    return [
        token for at, piece in pieces for token in ([piece.replace("[", "(")] if at % 2 else words(piece))
    ][:_MOST_WORDS]


def standings(text: str, links: Sequence[str], head_first: bool) -> Iterator[Standing]:
    found = tokens(text)
    passed: dict[str, None] = {}
    position = 0
    for at, token in enumerate(found):
        if token in links and (position or token in MARKS):
            if position:
                passed[token] = None
            continue
        beside = at - 1 if head_first else at + 1
        yield Standing(token, tuple(passed), not 0 <= beside < len(found) or found[beside] in links, position)
        position += 1
