"""Finds in WordNet the English nouns that name a trade: a person or a place that gives a service."""

from collections.abc import Collection
from functools import cache
from pathlib import Path

from ..language.grammar import Grammar
from ..language.words import words
from ..problems import Place, fail

CREDIT = "Names of trades: WordNet 3.0, copyright 2006 by Princeton University, under the WordNet licence."

# A noun has the first of these activities that its commonest sense is a kind of.
# Makers have none, since their goods are what they file for.
_KINDS = {
    "": "maker manufacturer baker farmer bakery",
    "selling": "merchant mercantile_establishment salesperson",
    "teaching": "educator trainer school",
    "repair": "repairman",
    "service": (
        "worker professional entertainer businessperson creator expert engineer adviser communicator "
        "defender place_of_business restaurant barroom hotel hostel studio gymnasium firm"
    ),
}


def _entries(file: Path) -> list[list[str]]:
    """Returns the fields of each line of a WordNet file, without its licence and its definitions."""
    try:
        lines = file.read_text(encoding="latin-1").splitlines()
    except OSError as error:
        fail(
            Place(str(file)),
            f"it cannot be read ({error.strerror})",
            "name the folder of WordNet's data.noun",
        )
    return [line.partition(" | ")[0].split() for line in lines if line[:1] != " "]


def find_trades(
    folder: Path, grammar: Grammar, known: Collection[str], goods: Collection[str]
) -> dict[str, list[str]]:
    """Returns the stems of the trades of each activity.

    A name of two words is taken only if both are `known`. The stems in `goods` are left out, since they also
    name goods, as "printer" does.
    """
    commonest = {entry[0]: entry[-int(entry[2])] for entry in _entries(folder / "index.noun")}
    broader = {
        entry[0]: [entry[at + 1] for at, sign in enumerate(entry) if sign == "@"]
        for entry in _entries(folder / "data.noun")
    }

    @cache
    def kinds_of(sense: str) -> frozenset[str]:
        return frozenset([sense]).union(*map(kinds_of, broader.get(sense, ())))

    roots = {activity: {commonest.get(noun) for noun in nouns.split()} for activity, nouns in _KINDS.items()}
    found: dict[str, set[str]] = {activity: set() for activity in _KINDS}
    for noun, sense in commonest.items():
        activity = next((name for name, senses in roots.items() if senses & kinds_of(sense)), "")
        spelt = words(noun)
        key = " ".join(map(grammar.stem, spelt))
        is_short = len(spelt) == 1 or (len(spelt) == 2 and all(word in known for word in spelt))
        if is_short and key not in goods:
            found[activity].add(key)
    return {activity: sorted(keys) for activity, keys in found.items() if activity}
