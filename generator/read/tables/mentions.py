"""This module makes links of the classes and basic numbers that an office's text names."""

import re
from collections.abc import Iterator
from functools import lru_cache

from ...model.edition import Volume
from ...model.text import Link, Node, Rich, Subject, joined
from .known_words import listed

_NUMBER = r"\d{1,2}(?![\w%]|[.,]\d)"
_BASIC_NUMBER = r"(?<![0-9A-Za-z.,-])(?P<term>[0-9]{6})(?![0-9A-Za-z]|[.,-][0-9])"


def linked(text: str, volume: Volume) -> Rich:
    """Returns the same words, with a link on each class and basic number that the volume has."""
    nodes: list[Node] = []
    end = 0
    for start, stop, subject in _mentions(text):
        if volume.holds(subject):
            nodes += (text[end:start], Link(subject, "text", (text[start:stop],)))
            end = stop
    return joined((*nodes, text[end:]))


@lru_cache
def _pattern(*lists: tuple[str, ...]) -> re.Pattern[str]:
    """Makes the pattern of a mention from the lists that `_mentions` names."""
    one, several, between, before, after = (f"(?:{'|'.join(map(re.escape, each))})" for each in lists)
    further = rf"(?:(?:\s?[,/&]\s?|,?\s{between}\s){_NUMBER})*"
    # In "Class 5 and 3 others" the second number is no class.
    classes = rf"(?<![^\W\d])(?:{several}\.?\s?{_NUMBER}{further}|{one}\.?\s?{_NUMBER})"
    return re.compile(
        rf"{classes}|(?P<wrapped>{before}\s?\d{{1,2}}\s?{after})|{_BASIC_NUMBER}", re.IGNORECASE
    )


def _mentions(text: str) -> Iterator[tuple[int, int, Subject]]:
    keys = ("registers.class", "notes.classes", "notes.between", "registers.ordinal", "registers.class_after")
    for found in _pattern(*map(listed, keys)).finditer(text):
        if found["term"]:
            yield *found.span(), Subject("term", found["term"])
            continue
        first, *others = re.compile(r"\d+").finditer(text, *found.span())
        yield found.start(), found.end() if found["wrapped"] else first.end(), _class(first[0])
        for other in others:
            yield *other.span(), _class(other[0])


def _class(digits: str) -> Subject:
    return Subject("class", str(int(digits)))


def about_group(code: str, volume: Volume) -> tuple[Subject | None, str] | None:
    """Returns the subject and group of a note on a code, or None if no group has the code.

    An office's group goes before WIPO's. It is given by its code, and WIPO's as a subject.
    """
    if any(code in grouping.groups for grouping in volume.groupings):
        return None, code
    return (Subject("group", code), "") if code in volume.groups else None
