"""Gathers values under their keys, which every stage has to do."""

from collections import defaultdict
from collections.abc import Iterable
from typing import TypeVar

K = TypeVar("K")
V = TypeVar("V")


def by_key(pairs: Iterable[tuple[K, V]]) -> dict[K, list[V]]:
    """Returns the values of each key, in their order. Looking up any other key gives it an empty list."""
    found = defaultdict(list)
    for key, value in pairs:
        found[key].append(value)
    return found
