"""These functions tell which class, term or group the ids and numbers in a file point to."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from .. import limits
from ..model.pictures import Picture
from ..model.text import Rich, Subject, SubjectKind
from .xml import Document, Element, attribute

_GROUP_NUMBER = re.compile(rf"[0-9]{{1,2}}(?:\.[0-9]{{1,6}}){{0,{limits.GROUP_DEPTH}}}")
_NUMBER_ATTRIBUTES: dict[SubjectKind, tuple[str, ...]] = {
    "term": ("basicNumber",),
    "group": ("groupNumber",),
    "class": ("classNumber", "class"),
}


@dataclass(frozen=True)
class Scope:
    """A scope is a document with the look-ups that its links and pictures need."""

    document: Document
    ids: Mapping[str, Subject]
    exists: Callable[[Subject], bool]
    name_of: Callable[[Subject], Rich]
    picture: Callable[[Document, Element], Picture | None]
    has_remarks: bool = False
    is_modifications: bool = False
    # This has, by id, the names of things that are gone.
    former_names: Mapping[str, Rich] = field(default_factory=dict)


def _is_digits(text: str, longest: int) -> bool:
    return text.isascii() and text.isdigit() and len(text) <= longest


def class_number(text: str) -> int | None:
    """Returns the number if the text is one from 1 to 99. The version may still lack that class."""
    return int(text) if _is_digits(text, 4) and 0 < int(text) < 100 else None


def term_number(text: str, in_class: int | None = None) -> str | None:
    """Returns a basic number of six digits, or None if the text gives none.

    The text may have six digits, five without the leading zero, or up to four if the class is given.
    """
    if not _is_digits(text, 6):
        return None
    if len(text) <= 4:
        return str(in_class * 10000 + int(text)).zfill(6) if in_class else None
    return text.zfill(6) if int(text) >= 10000 else None


def group_number(text: str) -> str | None:
    """Returns a number such as 9.1.2 without leading zeros, or None if the text is no such number."""
    if not _GROUP_NUMBER.fullmatch(text) or not int(text.partition(".")[0]):
        return None
    return ".".join(str(int(part)) for part in text.split("."))


def numbered(kind: SubjectKind, text: str, in_class: int | None = None) -> Subject | None:
    """Returns the subject that has the number, if it is well formed. A group such as "9" is its class."""
    if kind == "term":
        number = term_number(text, in_class)
    else:
        number = group_number(text) if kind == "group" else str(class_number(text) or "")
    if not number:
        return None
    return Subject("class" if kind == "group" and "." not in number else kind, number)


def subject_by_number(element: Element) -> Subject | None:
    """Returns the term, group or class whose number the element gives, and ignores its ids."""
    in_class = class_number(attribute(element, *_NUMBER_ATTRIBUTES["class"]))
    for kind, names in _NUMBER_ATTRIBUTES.items():
        if text := attribute(element, *names):
            return numbered(kind, text, in_class)
    return None


def references(element: Element) -> list[str]:
    """Returns the ids that an element refers to, in `idRef`, `IdRef`, `classIdRef` and the like."""
    return [value.strip() for key, value in element.items() if key.lower().endswith("ref")]


def written_reference(element: Element) -> str:
    """Returns the number or ids by which the element names its subject, or "" if it names none."""
    numbers = attribute(element, "basicNumber", "groupNumber", "classNumber", "class")
    return numbers or ", ".join(references(element))


def subject_of(element: Element, ids: Mapping[str, Subject]) -> Subject | None:
    """Returns what the element names by id or by number. A term or a group goes before its class."""
    found = [ids[reference] for reference in references(element) if reference in ids]
    if by_number := subject_by_number(element):
        found.append(by_number)
    return min(found, key=lambda subject: subject.kind == "class", default=None)
