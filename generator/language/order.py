"""The publication's order, by ICU collation."""

from collections import defaultdict
from typing import NamedTuple

import icu

from ..model.edition import Kind, Term, Volume

OTHER_LETTER = "0"

_NOT_SORTED_ON = str.maketrans("", "", "[]*")


class Entry(NamedTuple):
    """One row of an alphabetical list."""

    term: Term
    label: str
    sort_expression: str


class Ordered(NamedTuple):
    """A volume's terms by class, and its entries by kind and letter, all in order."""

    by_class: dict[int, list[Term]]
    by_letter: dict[Kind, dict[str, list[Entry]]]


def order_volume(volume: Volume) -> Ordered:
    locale = icu.Locale(volume.language)
    collator = icu.Collator.createInstance(locale)
    collator.setStrength(icu.Collator.PRIMARY)
    sort_key = collator.getSortKey
    rows: list[tuple[bytes, str, int, str, Entry]] = []
    for term in volume.terms.values():
        rank = 0
        for label, expression, alternates in term.indications:
            for sorted_on in (expression, *alternates):
                key = sorted_on.translate(_NOT_SORTED_ON) if sorted_on else label
                rows.append((sort_key(key), term.number, rank, key, Entry(term, label, sorted_on)))
                rank += 1
    rows.sort()

    index = icu.AlphabeticIndex(locale).buildImmutableIndex()
    letters = [index[bucket][0] for bucket in range(len(index))]
    letters = [letter if letter.isalpha() else OTHER_LETTER for letter in letters]
    by_class: dict[int, list[Term]] = {number: [] for number in volume.classes}
    by_letter: dict[Kind, dict[str, list[Entry]]] = defaultdict(lambda: defaultdict(list))
    for _, number, rank, key, entry in rows:
        nice_class = volume.classes[int(number[:2])]
        if rank == 0:
            by_class[nice_class.number].append(entry.term)
        by_letter[nice_class.kind][letters[index.getBucketIndex(key)]].append(entry)
    return Ordered(by_class, {kind: _other_last(pages) for kind, pages in by_letter.items()})


def _other_last(pages: dict[str, list[Entry]]) -> dict[str, list[Entry]]:
    return dict(sorted(pages.items(), key=lambda page: page[0] == OTHER_LETTER))
