"""This module makes links of the classes and basic numbers that a note names."""

import re
from collections.abc import Iterator

from ...model.edition import Volume
from ...model.text import Link, Node, Rich, Subject, joined

_CLASS_WORD = r"(?<![^\W\d])(?:cls?\.?|class(?:es?)?|clases?|kl\.|klassen?|класс[а-я]*)\s?"
_AND = r"(?:\s?[,/&]\s?|,?\s(?:and|or|to|et|ou|y|o|und|oder|и)\s)"
_NUMBER = r"\d{1,2}(?![\w%]|[.,]\d)"
_MENTION = re.compile(
    rf"(?P<classes>{_CLASS_WORD}{_NUMBER}(?P<more>(?:{_AND}{_NUMBER})*))"
    r"|(?P<wrapped>[第제]\s?\d{1,2}\s?[类類류])|(?<![0-9A-Za-z.,-])(?P<term>[0-9]{6})(?![0-9A-Za-z]|[.,-][0-9])",
    re.IGNORECASE,
)
_PLURAL = re.compile(r"cls|classes|clases|klassen|класс[ыа]", re.IGNORECASE)


def linked(text: str, volume: Volume) -> Rich:
    """Returns the same words, with a link on each class and basic number that the volume has."""
    nodes: list[Node] = []
    end = 0
    for start, stop, subject in _mentions(text):
        if volume.holds(subject):
            nodes += (text[end:start], Link(subject, "text", (text[start:stop],)))
            end = stop
    return joined((*nodes, text[end:]))


def _mentions(text: str) -> Iterator[tuple[int, int, Subject]]:
    for found in _MENTION.finditer(text):
        if found["term"]:
            yield *found.span(), Subject("term", found["term"])
            continue
        first, *others = re.compile(r"\d+").finditer(text, *found.span())
        yield found.start(), found.end() if found["wrapped"] else first.end(), _class(first[0])
        # In "Class 5 and 3 others" the second is no class.
        for other in others if _PLURAL.match(found[0]) else ():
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
