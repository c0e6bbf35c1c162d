"""Our endings beside Snowball's: which forms they join, and which different goods they take for one."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cache, partial
from pathlib import Path

import simplemma
import snowballstemmer

import nicepress
from nicepress.language.grammars import Grammars
from nicepress.language.words import spellings_of
from nicepress.problems import Report

from .figures import Figure
from .filings import filed_items

_SNOWBALL_NAMES = {"en": "english", "fr": "french", "es": "spanish", "de": "german"}

Reduce = Callable[[str], str]


def _share_joined(labels: list[str], lemma: Reduce, reduce: Reduce) -> float:
    """Of the labels' words that are not their dictionary form, those that get that form's stem."""
    inflected = {word for label in labels for word in spellings_of(label) if lemma(word) != word}
    return 100 * sum(reduce(word) == reduce(lemma(word)) for word in inflected) / len(inflected)


def _mistaken(labels: list[str], wordings: list[str], lemma: Reduce, reduce: Reduce) -> int:
    """Wordings that get the stems of a label, although a dictionary has other words for the two."""

    def each_word(text: str, change: Reduce) -> tuple[str, ...]:
        return tuple(map(change, spellings_of(text)))

    meanings = defaultdict(set)
    for label in labels:
        meanings[each_word(label, reduce)].add(each_word(label, lemma))
    found = ((each_word(text, lemma), meanings.get(each_word(text, reduce), ())) for text in wordings)
    return sum(any(meaning != own for meaning in others) for own, others in found)


def _lemma(language: str, word: str) -> str:
    return str(simplemma.lemmatize(word, lang=language)).lower()


def measure_endings(real: Path, _: Path) -> Iterator[Figure]:
    shared = real.parents[1]
    tables = [shared / "tables" / f"partial-2024-{language}.csv" for language in ("fr", "es", "de")]
    volumes = nicepress.load(real, *tables).versions[-1].volumes
    for language, name in _SNOWBALL_NAMES.items():
        terms = [term for term in volumes[language].terms.values() if term.language == language]
        labels = sorted({label.lower() for term in terms for label in term.labels})
        filed = filed_items(shared / "wording", language, labels).reporting
        wordings = [*labels, *(item.wording.lower() for item in filed)]
        lemma = cache(partial(_lemma, language))
        ours, snowball = Grammars(None, Report()).of(language).stem, snowballstemmer.stemmer(name).stemWord
        for who, reduce in (("our endings", cache(ours)), ("Snowball", cache(snowball))):
            yield Figure(f"{language}, {who}: forms joined", _share_joined(labels, lemma, reduce), "%")
            mistaken = _mistaken(labels, wordings, lemma, reduce)
            yield Figure(f"  taken for a label in other words, of {len(wordings):,}", mistaken)
