"""Suggests where a deleted term, or a synonym that left its term, may have gone.

Silence is better than a poor guess, so one wording must hold all the words of the other, and both must
name the same thing: "toilet paper dispensers" is close to "… of metal", but not to "toilet paper".
"""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from functools import cache, cached_property, lru_cache, partial
from typing import NamedTuple

from ..keyed import by_key
from ..language.grammar import Grammar, Phrase
from ..language.words import words
from ..model.changes import Change, Successor
from ..model.edition import Volume
from ..model.text import bare, new_text, old_text

# The numbers here are judgements. A change gets at most this many suggestions.
_MOST = 3
# A noun that so many labels begin or end with, like "apparatus" or "machines", tells little.
_COMMON_ENDINGS = 40
# Most labels are the same from year to year. This holds those of several languages.
_REMEMBERED = 65_536

_phrase = lru_cache(_REMEMBERED)(Grammar.phrase)
_stem = lru_cache(_REMEMBERED)(Grammar.stem)


@lru_cache(_REMEMBERED)
def _stems(label: str, grammar: Grammar) -> tuple[str, ...]:
    return tuple([_stem(grammar, word) for word in words(label)])


class _Label(NamedTuple):
    number: str
    text: str


_Holders = dict[str, list[_Label]]


def with_successors(changes: list[Change], volume: Volume, grammar: Grammar) -> list[Change]:
    """Returns the changes, each with the terms that are close to a wording which it lost."""
    finder = _Finder(volume, grammar, [change for change in changes if change.topic == "term"])
    return [
        replace(change, successors=found)
        if change.topic == "term" and (found := finder.of(change))
        else change
        for change in changes
    ]


class _Finder:
    """Finds successors among the volume's new labels, and for a deleted term in its own class too."""

    def __init__(self, volume: Volume, grammar: Grammar, changes: list[Change]) -> None:
        self._volume, self._grammar = volume, grammar
        self._added = {change.subject.number for change in changes if change.kind == "added"}
        self._new = {
            _Label(change.subject.number, label)
            for change in changes
            for label in set(change.new_labels) - set(change.old_labels)
        }
        self._holders_in = cache(self._index_class)
        self._phrase = partial(_phrase, grammar)

    def of(self, change: Change) -> tuple[Successor, ...]:
        if change.kind == "deleted":
            among = (self._new_holders, self._holders_in(change.subject.class_number))
            found = [each for lost in change.old_labels for each in self._close_to(lost, change, *among)]
        else:
            found = [each for lost in _synonyms_lost(change) for each in self._standing_alone(lost, change)]
        best: dict[str, Successor] = {}
        for distance, successor in sorted(found):
            # A wording that is a word or more away is noise beside the very same one.
            if distance == 0 or min(found)[0] > 0 or _Label(*successor[1:]) in self._new:
                best.setdefault(successor.number, successor)
        return tuple(best.values())[:_MOST]

    def _standing_alone(self, lost: tuple[str, bool], change: Change) -> list[tuple[int, Successor]]:
        """Finds the new terms in other classes that a lost synonym may have become."""
        label, is_struck = lost
        return [
            (distance, successor)
            for distance, successor in self._close_to(label, change, self._new_holders)
            if successor.number in self._added
            and successor.number[:2] != change.subject.number[:2]
            and (distance == 0 or is_struck)
        ]

    def _close_to(self, lost_label: str, change: Change, *among: _Holders) -> list[tuple[int, Successor]]:
        """Returns each close label with the number of words by which it differs.

        Goods never become services.
        """
        classes = self._volume.classes
        lost, own_class = self._phrase(lost_label), classes.get(change.subject.class_number)
        telling = [word for word in lost.core if word == lost.head or not self._is_common(word)]
        found = []
        for label in {label for holders in among for word in telling for label in holders.get(word, ())}:
            if own_class is None or own_class.kind == classes[int(label.number[:2])].kind:
                other = self._phrase(label.text)
                if self._is_close(lost, other, label in self._new):
                    found.append((len({*lost.core} ^ {*other.core}), Successor(lost_label, *label)))
        return found

    def _is_close(self, lost: Phrase, other: Phrase, is_new: bool) -> bool:
        """Tells whether two phrases name the same thing.

        A label that is new may be further off than an old one.
        """
        ours, theirs = set(lost.core), set(other.core)
        has_other_sense = (
            lost.bracketed and other.bracketed and set(lost.bracketed).isdisjoint(other.bracketed)
        )
        if has_other_sense or ({*lost.denied} ^ {*other.denied}) & ours & theirs:
            return False
        if lost.head == other.head:
            is_broader = theirs < ours and (is_new or len(theirs) > 1)
            return is_broader or theirs == ours or (is_new and ours < theirs)
        heads = {lost.head, other.head}
        is_same_but_for_noun = ours ^ theirs == heads and len(ours) > 2
        return is_new and is_same_but_for_noun and all(map(self._is_common, heads))

    def _is_common(self, word: str) -> bool:
        return self._endings[word] >= _COMMON_ENDINGS

    @cached_property
    def _endings(self) -> Counter[str]:
        """Counts how many labels begin or end with each stem."""
        terms = self._volume.terms.values()
        stems = [_stems(indication.label, self._grammar) for term in terms for indication in term.indications]
        return Counter([found[0] for found in stems if found] + [found[-1] for found in stems if found[1:]])

    @cached_property
    def _new_holders(self) -> _Holders:
        terms = self._volume.terms
        return self._by_stem(n for n in self._new if n.number in terms and n.text in terms[n.number].labels)

    def _index_class(self, class_number: int) -> _Holders:
        prefix = f"{class_number:02}"
        terms = [term for number, term in self._volume.terms.items() if number[:2] == prefix]
        return self._by_stem(_Label(term.number, label) for term in terms for label in term.labels)

    def _by_stem(self, labels: Iterable[_Label]) -> _Holders:
        return by_key((word, label) for label in labels for word in _stems(label.text, self._grammar))


def _synonyms_lost(change: Change) -> list[tuple[str, bool]]:
    """Returns each synonym that left its term, with whether it was struck whole and not reworded."""
    labels = [line.text for line in change.lines if line.role == "label"]
    lost = [(bare(old_text(text)), not new_text(text)) for text in labels] if len(labels) > 1 else []
    return [(label, is_struck) for label, is_struck in lost if label and label not in change.new_labels]
