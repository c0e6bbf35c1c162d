"""Says how much each word of a text counts, by where it stands.

In "ski boots for dogs", "boots" names the thing and so counts most. engine/suggest/weighting.js weighs a text
in the same way.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..language.words import words

# These marks divide a text as a linking word does.
MARKS = (",", "(")
# A wording has named its goods long before this many words. The number is a judgement.
_MOST_WORDS = 32
_MARK = re.compile(r"([,(\[])")


@dataclass(frozen=True)
class Weighting:
    """A weighting holds what a word's place adds to the logarithm of its weight. Tuning learns the numbers.

    A *part* is a run of words between linking words or marks.
    """

    head_first: bool
    # Each linking word or mark adds its number to all the words after it.
    links: dict[str, float]
    # This is added once to a word that follows any of them.
    after_any_link: float = 0.0
    # This is added to the last word of each part, or to the first where the head comes first.
    ends_part: float = 0.0
    # This is added as well if that part is the first, so that the word is the head noun.
    head: float = 0.0
    # This is multiplied by the logarithm of the word's position, counted from 1.
    position: float = 0.0


class Standing(NamedTuple):
    """A standing holds the facts about a word's place in a text on which its weight depends."""

    word: str
    links_before: tuple[str, ...]
    ends_part: bool
    position: int


def tokens(text: str) -> list[str]:
    """Returns the words, with "," for a comma and "(" for any opening bracket."""
    pieces = enumerate(_MARK.split(text))
    return [
        token for at, piece in pieces for token in ([piece.replace("[", "(")] if at % 2 else words(piece))
    ][:_MOST_WORDS]


def standings(text: str, links: Sequence[str], head_first: bool) -> Iterator[Standing]:
    """Yields the standing of each word that counts. A linking word counts only if it opens the text."""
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
