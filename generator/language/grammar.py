"""This module finds the stems of words and the parts of a wording, from a language's grammar.toml.

The browser must come to the same results. `Grammar.for_browser` writes the data that engine/words/language.js
and phrase.js work from, and tests/browser/test_grammar.py compares both sides on every real label.

Snowball's stemmers also take "paints" for "painting", which the check of a filing must not do. So endings are
plain lists; docs/figures.md compares the two.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from .words import fold, words

_BRACKETED = re.compile(r"[\[(（][^\[\]()（）]*[\])）]")
# A language of which nothing is known gets a plain -s.
_ANY_PLURAL = ("- s", "ss")
# A stem keeps so many letters. A bare list of endings is a rougher guess, so it leaves one more: with three,
# the German words for ice and iron would be one. Both lengths are judgements.
_SHORTEST_STEM, _SHORTEST_LOOSE_STEM = 3, 4


class Phrase(NamedTuple):
    """A phrase is a wording in its parts. All are stems, and linking words are left out."""

    head: str
    """The head is the noun that names the thing."""
    opening: tuple[str, ...]
    """The opening is the head with the words round it, up to the first linking word or comma."""
    core: tuple[str, ...]
    """The core is all that stands outside brackets."""
    bracketed: tuple[str, ...]
    denied: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Grammar:
    """Holds one language's grammar. `lists` has its phrases, spelt out in lower case, by "section.key"."""

    code: str
    lists: Mapping[str, list[str]]
    head_first: bool = False
    capital_nouns: bool = False

    @cached_property
    def joints(self) -> list[str]:
        """These letters may stand between the parts of a compound. Without any, words are not divided."""
        return [*map(fold, self.lists.get("forms.joints", ()))]

    @cached_property
    def stop_words(self) -> list[str]:
        """These words name nothing: articles, prepositions, conjunctions and negations."""
        denying = (word for negation, _ in self._negations for word in negation)
        return [*dict.fromkeys([*self._single_words("articles", "prepositions", "conjunctions"), *denying])]

    @cached_property
    def little_words(self) -> list[str]:
        """These are the stop words, and the other words that end the opening of a wording."""
        qualifying = self._single_words("qualifying", "namely", "being", "examples")
        return [*dict.fromkeys([*self.stop_words, *qualifying])]

    def stem(self, word: str) -> str:
        """Returns what the forms of a word share, which need not be a word."""
        marked = f"^{word}"
        for start in range(max(0, len(marked) - self._longest_ending), len(marked)):
            shared = self._endings.get(marked[start:])
            if shared is not None and start + len(shared) > self._shortest:
                return (marked[:start] + shared)[1:]
        return word

    def phrase(self, wording: str) -> Phrase:
        """Divides a wording into what it names, what qualifies that, and what it denies."""

        def stems(found: list[str]) -> tuple[str, ...]:
            return tuple([self.stem(word) for word in found if word not in self._little])

        clauses = [words(clause) for clause in _BRACKETED.sub(" ", wording).split(",")]
        first = clauses[0]
        ends = (at for at, word in enumerate(first) if at and word in self._ending_an_opening)
        opening = stems(first[: next(ends, None)])
        return Phrase(
            head=opening[0 if self.head_first else -1] if opening else "",
            opening=opening,
            core=stems([word for clause in clauses for word in clause]),
            bracketed=stems(words(" ".join(_BRACKETED.findall(wording)))),
            denied=stems([word for clause in clauses for word in self._denied_in(clause)]),
        )

    def for_browser(self) -> dict[str, object]:
        """Returns the grammar as `GrammarData` in engine/types.d.ts describes it."""
        return {
            "endings": self._endings,
            "prefixes": [*map(fold, self.lists.get("forms.prefixes", ()))],
            "shortest": self._shortest,
            "loose": self._is_loose,
            "joints": self.joints,
            "head_first": self.head_first,
            "stops": self.stop_words,
            "links": self.little_words,
            "denials": self._negations,
        }

    def _denied_in(self, clause: list[str]) -> Iterator[str]:
        """Yields the words that a clause denies: one after "non", and all that follow "not"."""
        for at in range(len(clause)):
            for negation, is_of_one_word in self._negations:
                if clause[at : at + len(negation)] == negation:
                    rest = clause[at + len(negation) :]
                    if not (is_of_one_word and rest and rest[0] not in self._little):
                        yield from rest
                        return
                    yield rest[0]

    def _single_words(self, *keys: str) -> list[str]:
        """Returns the entries of these lists under [phrases] that are one word, folded."""
        listed = (words(each) for key in keys for each in self.lists.get(f"phrases.{key}", ()))
        return [found[0] for found in listed if len(found) == 1]

    @cached_property
    def _negations(self) -> list[tuple[list[str], bool]]:
        """Each negation comes with whether it denies one word alone."""
        return [
            (words(each), key == "word_negations")
            for key in ("negations", "word_negations")
            for each in self.lists.get(f"phrases.{key}", ())
            if words(each)
        ]

    @cached_property
    def _little(self) -> set[str]:
        return set(self.little_words)

    @cached_property
    def _ending_an_opening(self) -> set[str]:
        return self._little - set(self._single_words("word_negations"))

    @cached_property
    def _is_loose(self) -> bool:
        """A grammar is loose if it has a bare list of endings, which then goes before its plurals."""
        return bool(self.lists.get("forms.endings"))

    @cached_property
    def _shortest(self) -> int:
        return _SHORTEST_LOOSE_STEM if self._is_loose else _SHORTEST_STEM

    @cached_property
    def _endings(self) -> dict[str, str]:
        """Each ending leads to what takes its place in a stem."""
        if self._is_loose:
            return dict.fromkeys(map(fold, self.lists["forms.endings"]), "")
        groups = map(str.split, self.lists.get("forms.plurals") or _ANY_PLURAL)
        return {ending: shared.strip("-") for shared, *others in groups for ending in others or [shared]}

    @cached_property
    def _longest_ending(self) -> int:
        return max(map(len, self._endings))
