"""This module puts terms in the publication's order, by ICU collation."""

from collections import defaultdict
from collections.abc import Callable
from functools import cache, lru_cache
from typing import NamedTuple

import icu

from ..model.edition import Kind, Term, Volume

# These name the pages for entries that begin with a digit, and for those under no letter of the language.
OTHER_LETTER = "0"
NO_LETTER = "other"

_NOT_SORTED_ON = str.maketrans("", "", "[]*")
# A label that begins with one of these would else stand before all others.
_QUOTATION_MARKS = "\"'‘’‚“”„«»‹›「」『』"
_UNQUOTED = str.maketrans("", "", _QUOTATION_MARKS)
# Most terms are the same from year to year. This size was judged enough for those of several languages.
_REMEMBERED = 65_536


class Entry(NamedTuple):
    """An entry is one row of an alphabetical list."""

    term: Term
    label: str
    sort_expression: str


class Ordered(NamedTuple):
    """Holds a volume's terms by class, and its entries by kind and letter, all in order."""

    by_class: dict[int, list[Term]]
    by_letter: dict[Kind, dict[str, list[Entry]]]

    def ranks(self) -> dict[str, int]:
        """Returns each term's position in the whole volume, by basic number."""
        in_order = (term for terms in self.by_class.values() for term in terms)
        return {term.number: at for at, term in enumerate(in_order)}


@cache
def sort_key_of(language: str) -> Callable[[str], bytes]:
    """Returns a function that gives a text's sort key in the language. It goes by base letters alone."""
    collator = icu.Collator.createInstance(icu.Locale(language))
    collator.setStrength(icu.Collator.PRIMARY)
    sort_key: Callable[[str], bytes] = collator.getSortKey
    return sort_key


@lru_cache(_REMEMBERED)
def _rows(term: Term, language: str) -> list[tuple[bytes, str, int, str, Entry]]:
    """Returns a row for each entry of the term: sort key, basic number, position, letter and entry."""
    sort_key, (bucket_of, letters) = sort_key_of(language), _buckets(language)
    rows: list[tuple[bytes, str, int, str, Entry]] = []
    for label, expression, alternates in term.indications:
        for sorted_on in (expression, *alternates):
            key = sorted_on.translate(_NOT_SORTED_ON) if sorted_on else label
            if key[:1] in _QUOTATION_MARKS:
                key = key.translate(_UNQUOTED).lstrip()
            letter = letters[bucket_of(key)] or _letter_after_signs(key, language)
            rows.append((sort_key(key), term.number, len(rows), letter, Entry(term, label, sorted_on)))
    return rows


def order_volume(volume: Volume) -> Ordered:
    """Sorts a volume's terms. A term stands once in its class, and under the letter of each entry."""
    language = volume.language
    rows = sorted([row for term in volume.terms.values() for row in _rows(term, language)])
    classes = {f"{number:02}": nice_class for number, nice_class in volume.classes.items()}
    by_class: dict[int, list[Term]] = {number: [] for number in volume.classes}
    by_letter: dict[Kind, dict[str, list[Entry]]] = defaultdict(lambda: defaultdict(list))
    for _, number, rank, letter, entry in rows:
        nice_class = classes[number[:2]]
        if rank == 0:
            by_class[nice_class.number].append(entry.term)
        by_letter[nice_class.kind][letter].append(entry)
    return Ordered(by_class, {kind: _in_order(pages, language) for kind, pages in by_letter.items()})


@cache
def _buckets(language: str) -> tuple[Callable[[str], int], list[str]]:
    """Returns a function that finds a text's bucket in ICU's index, and the label of each bucket.

    The buckets are letters, kana rows or stroke counts. A to Z are added, for untranslated terms.
    """
    builder = icu.AlphabeticIndex(icu.Locale(language))
    builder.addLabels(icu.Locale("en"))
    index = builder.buildImmutableIndex()
    labels = [
        str(label) if kind == icu.UAlphabeticIndexLabelType.NORMAL else ""
        for label, kind in map(index.__getitem__, range(len(index)))
    ]
    return index.getBucketIndex, labels


def _letter_after_signs(key: str, language: str) -> str:
    """Returns the page for a text that does not begin with a letter of the language."""
    bucket_of, labels = _buckets(language)
    rest = key[next((at for at, sign in enumerate(key) if sign.isalnum()), 0) :]
    return OTHER_LETTER if rest[:1].isdigit() else labels[bucket_of(rest)] or NO_LETTER


def _in_order(pages: dict[str, list[Entry]], language: str) -> dict[str, list[Entry]]:
    """Sorts pages by their letters, not their entries: in Chinese, "CD盘" is under C but sorts after Z."""
    letters = [*_buckets(language)[1], OTHER_LETTER, NO_LETTER]
    return {letter: pages[letter] for letter in sorted(pages, key=letters.index)}
