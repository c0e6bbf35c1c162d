"""The build of a label: its head noun, its bracketed part, and what it denies."""

import re
from typing import NamedTuple

from .inflections import stem
from .words import words

# After one of these, words qualify the head noun and no longer name it.
_LINKING_WORDS = {
    "en": "for of with in from to being by on as and or the a adapted containing"
    " namely including featuring relating used made via",
    "fr": "pour de d du des avec en a au aux et ou le la les l un une par sur dans"
    " compris contenant notamment savoir",
    "es": "para de del con en a al y o el la los las un una por sobre e incluidos saber",
    "de": "fur aus mit von zur zum in und oder der die das",
}
_NEGATIONS = {
    "en": "not non except other than",
    "fr": "non sauf autres que qu exception sans",
    "es": "no excepto sin",
    "de": "nicht ausgenommen ohne",
}
_HEAD_FIRST = ("ar", "ca", "es", "fa", "fr", "he", "id", "it", "ms", "pt", "ro", "th", "vi")
_BRACKETED = re.compile(r"\[.*?\]")


class Phrase(NamedTuple):
    """All are stems. `core` is what stands outside brackets, without linking words."""

    head: str
    core: frozenset[str]
    bracketed: frozenset[str]
    denied: frozenset[str]


def has_head_first(language: str) -> bool:
    return language.partition("-")[0] in _HEAD_FIRST


def little_words(language: str) -> list[str]:
    """Linking words and negations, folded. Empty for a language of which we know none."""
    return [
        word
        for table in (_LINKING_WORDS, _NEGATIONS)
        for word in table.get(language.partition("-")[0], "").split()
    ]


def grammar_of(language: str) -> dict[str, object]:
    """What the browser needs to read a wording as `phrase` does."""
    code = language.partition("-")[0]
    return {
        "links": _LINKING_WORDS.get(code, "").split(),
        "negations": _NEGATIONS.get(code, "").split(),
        "head_first": has_head_first(language),
    }


def phrase(label: str, language: str) -> Phrase:
    little = set(little_words(language))
    negations = _NEGATIONS.get(language.partition("-")[0], "").split()

    def stems(found: list[str]) -> frozenset[str]:
        return frozenset(stem(word, language) for word in found if word not in little)

    def until(found: list[str], stops: list[str] | set[str], start: int) -> int:
        return next((at for at, word in enumerate(found) if at >= start and word in stops), len(found))

    clauses = [words(clause) for clause in _BRACKETED.sub(" ", label).split(",")]
    opening = clauses[0][: until(clauses[0], little, 1)] or [""]
    return Phrase(
        head=stem(opening[0 if has_head_first(language) else -1], language),
        core=stems([word for clause in clauses for word in clause]),
        bracketed=stems(words(" ".join(_BRACKETED.findall(label)))),
        denied=stems([word for clause in clauses for word in clause[until(clause, negations, 0) :]]),
    )
