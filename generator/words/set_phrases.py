"""Finds the phrases whose class is not that of the sum of their words, and gives each a vector of its own.

The vector is the sum, moved towards the nearest labels of the class under which the phrase is listed. As with
words, no class is stored.
"""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cache

import torch
from torch.nn.functional import normalize, one_hot

from ..language.grammar import Grammar
from ..language.words import words
from ..model.edition import LAST_OF_GOODS
from .example import CLASSES, Example
from .packing import unpacked
from .table import WordTable
from .weighting import standings

# The numbers of this module are judgements, except where they repeat the browser's.
# All phrases are fetched for the first suggestion, so there must not be more than this.
_MOST_PHRASES = 5500
# The browser votes with these: see BY_MEANING in engine/suggest/suggester.js.
_TEMPERATURE, _CENTRE = 0.06, 6
# A phrase's class must have the first share of its listings. A sum that gets the second share of the votes
# needs no vector of its own. Any other is moved until it gets the third.
_AGREEMENT, _UNDERSTOOD, _AIM = 0.75, 0.8, 0.98
# It is also moved until a label is this near, well above the likeness at which the browser keeps silent.
_NEAR = 0.62
# A wording that is the phrase counts as three that only end in it. A phrase with two counts is attested.
_WHOLE, _LEAST_EVIDENCE = 3, 2
# A vector is moved by the least of these shares of the way that is enough.
_STEPS = [step / 20 for step in range(3, 17)]


class _Sums:
    """This class sums the vectors of a text's words as the browser does."""

    def __init__(self, table: WordTable, grammar: Grammar) -> None:
        self._table, self._vectors, self._stem = table, unpacked(table), grammar.stem
        self._positions = {word: at for at, word in enumerate(table.words)}

    def as_typed(self, text: str) -> str:
        """Returns the text in the singular, as people type it. The words were tuned on lists of plurals."""
        shorter = [[w[:-cut] for cut in (1, 2)] + [w[:-3] + "y", w] for w in words(text)]
        return " ".join(
            next(f for f in forms if f in self._positions and self._stem(f) == self._stem(forms[-1]))
            for forms in shorter
        )

    def knows(self, text: str) -> bool:
        return all(word in self._positions for word in words(text))

    def of(self, texts: Iterable[str]) -> torch.Tensor:
        return torch.stack([*map(self._sum, texts)])

    def _sum(self, text: str) -> torch.Tensor:
        weighting = self._table.weighting
        positions, weights = [], []
        for word, links, ends_part, position in standings(text, [*weighting.links], weighting.head_first):
            if word in self._positions:
                linked = sum(weighting.links[link] for link in links) + bool(links) * weighting.after_any_link
                place = ends_part * (weighting.ends_part + (not links) * weighting.head)
                positions.append(self._positions[word])
                weights.append(math.exp(linked + place + weighting.position * math.log1p(position)))
        return torch.tensor(weights) @ self._vectors[positions]


@cache
def _pattern(grammar: Grammar, frame: str, *keys: str) -> re.Pattern[str]:
    """Returns the pattern `frame`, with any phrase of these lists of the grammar in place of its braces."""
    listed = [re.escape(each).replace(r"\*", r"\w*") for key in keys for each in grammar.lists.get(key, ())]
    exceptions = "".join(rf"(?!{each[1:]}\b)" for each in listed if each.startswith("!"))
    return re.compile(frame.format(f"{exceptions}(?:{'|'.join(listed) or '(?!)'})"))


def _names(text: str, table: WordTable, grammar: Grammar) -> Iterator[tuple[list[str], int]]:
    """Yields the two and the three words that end in the head noun, or begin with it, and their count."""
    found = [*standings(text, [*table.weighting.links], table.weighting.head_first)]
    opening = [each.word for each in found if not each.links_before]
    # In "bottles sold empty", the name ends before the participle.
    is_participle = _pattern(grammar, "{}", "trades.participles").fullmatch
    end = next((at for at, word in enumerate(opening) if at > 1 and is_participle(word)), len(opening))
    opening = [
        word for word in opening[:end] if not _pattern(grammar, "{}", "phrases.services").fullmatch(word)
    ]
    for size in (2, 3):
        if len(opening) >= size:
            is_whole = len(opening) == size and not found[-1].links_before
            yield opening[:size] if table.weighting.head_first else opening[-size:], _WHOLE if is_whole else 1


def _listed(table: WordTable, grammar: Grammar, examples: list[Example]) -> list[tuple[str, str, int, bool]]:
    """Returns each phrase that keeps to one class: its stems, spelling and class, and if it is attested."""
    classes: dict[str, Counter[int]] = defaultdict(Counter)
    spellings: dict[str, str] = {}
    namely = _pattern(grammar, r"\b{},? ", "phrases.namely", "phrases.being")
    between_members = _pattern(grammar, ", (?:{0} )?| {0} ", "phrases.conjunctions")
    for text, number in examples:
        _, *named = namely.split(text) if number <= LAST_OF_GOODS else [text]
        members = [member for listed in named for member in between_members.split(listed)]
        of_members = [
            (name, min(w, _LEAST_EVIDENCE)) for each in members for name, w in _names(each, table, grammar)
        ]
        for name, weight in (*_names(text, table, grammar), *of_members):
            key = " ".join(map(grammar.stem, name))
            classes[key][number] += weight
            spellings.setdefault(key, " ".join(name))
    found = []
    for key, counts in sorted(classes.items(), key=lambda each: -each[1].total()):
        [(number, count)] = counts.most_common(1)
        tail = key.rpartition(" ")[0] if table.weighting.head_first else key.partition(" ")[2]
        is_implied = classes.get(tail, Counter())[number] >= _AGREEMENT * classes.get(tail, counts).total()
        if count >= _AGREEMENT * counts.total() and not is_implied:
            found.append((key, spellings[key], number, count >= _LEAST_EVIDENCE))
    return found


def find_phrases(
    table: WordTable, grammar: Grammar, labels: list[Example], notes: list[Example], examples: list[Example]
) -> dict[str, torch.Tensor]:
    """Returns the vector of each phrase that the sum of its words puts in the wrong class.

    A key is the stems with spaces between. A question mark ends that of a phrase that is listed only once.
    """
    sums = _Sums(table, grammar)
    listed = [each for each in _listed(table, grammar, labels + examples) if sums.knows(each[1])]
    voters = normalize(sums.of(text for text, _ in labels + notes))
    ballots = one_hot(torch.tensor([number for _, number in labels + notes]), CLASSES).float()
    centres = normalize(ballots.T @ voters)

    def all_shares(vectors: torch.Tensor) -> torch.Tensor:
        votes = (
            ((vectors @ voters.T - 1) / _TEMPERATURE).exp() @ ballots * (_CENTRE * vectors @ centres.T).exp()
        )
        return normalize(votes, p=1, eps=1e-30)

    def shares(vectors: torch.Tensor, classes: torch.Tensor) -> torch.Tensor:
        return all_shares(vectors).gather(1, classes[:, None])[:, 0]

    found: dict[str, torch.Tensor] = {}
    for start in range(0, len(listed), 1024):
        keys, spellings, numbers, attested = zip(*listed[start : start + 1024], strict=True)
        whole, classes = sums.of(spellings), torch.tensor(numbers)
        plain, typed = normalize(whole), normalize(sums.of(map(sums.as_typed, spellings)))
        likeness = (plain @ voters.T).masked_fill(ballots.T[classes] == 0, -9)
        target = normalize((likeness / _TEMPERATURE).softmax(1) @ voters)
        moved = plain
        for step in _STEPS:
            is_short = (shares(moved, classes) < _AIM) | ((moved @ voters.T).amax(1) < _NEAR)
            moved = torch.where(is_short[:, None], normalize(plain.lerp(target, step)), moved)
        is_misread = shares(plain, classes).minimum(shares(typed, classes)) < _UNDERSTOOD
        # One listing is enough against taking goods for a service, as an "energy bar" for a bar.
        is_of_other_kind = (classes <= LAST_OF_GOODS) & (all_shares(typed).argmax(1) > LAST_OF_GOODS)
        is_gain = (torch.tensor(attested) | is_of_other_kind) & is_misread & (shares(moved, classes) > 0.5)
        vectors = moved * whole.norm(dim=1, keepdim=True)
        found |= {key + "?" * (not attested[at]): vectors[at] for at, key in enumerate(keys) if is_gain[at]}
    return dict([*found.items()][:_MOST_PHRASES])
