"""This module reads the top structure, which says which classes and terms a version has, and their ids."""

from dataclasses import dataclass, field

from ..model.edition import Group, Kind, usual_kind
from ..model.text import Subject
from ..problems import Place
from .scope import class_number, term_number
from .xml import Document, Element, attribute, name, written_name

_CORRECT_IT = "correct it, or download the top structure again"


@dataclass
class Structure:
    """A structure is the part of a version that no language changes.

    V1 has no top structure, so there it `is_open`, and the texts fill it.
    """

    is_open: bool = False
    classes: dict[int, Kind] = field(default_factory=dict)
    class_ids: dict[int, str] = field(default_factory=dict)
    term_ids: dict[str, str] = field(default_factory=dict)
    groups: dict[str, Group] = field(default_factory=dict)
    deleted_groups: set[str] = field(default_factory=set)
    ids: dict[str, Subject] = field(default_factory=dict)
    places: dict[Subject, Place] = field(default_factory=dict)

    def holds(self, subject: Subject) -> bool:
        return subject.kind == "remark" or subject in self.places

    def add(self, subject: Subject, own_id: str, place: Place) -> None:
        self.places.setdefault(subject, place)
        if own_id:
            self.ids[own_id] = subject
        if subject.kind == "term":
            self.term_ids[subject.number] = own_id
        elif subject.kind == "class":
            self.classes.setdefault(subject.class_number, usual_kind(subject.class_number))
            self.class_ids.setdefault(subject.class_number, own_id)

    def define(self, subject: Subject, element: Element, document: Document) -> bool:
        """Adds what an element of a structure file defines, unless its number is taken."""
        own_id = attribute(element, "id")
        if own_id in self.ids:
            document.error(element, "duplicate id {}", "give each element an id of its own", own_id)
            own_id = ""
        if subject in self.places:
            about = f"{subject.number} (first at line {self.places[subject].line})"
            document.error(element, f"duplicate {subject.kind} number {{}}", "use each number once", about)
            self.ids.setdefault(own_id, subject)
            return False
        self.add(subject, own_id, document.place(element))
        return True


def read_top_structure(document: Document) -> Structure:
    """Returns the classes and terms that the document defines, and reports its faults."""
    structure = Structure()
    _read_level(document.root, None, structure, document)
    if not structure.classes:
        document.error(document.root, "the top structure holds no class", _CORRECT_IT)
    return structure


def _read_level(parent: Element, in_class: int | None, structure: Structure, document: Document) -> None:
    for element in parent:
        kind = name(element)
        if kind == "GoodOrService":
            _read_term(element, in_class, structure, document)
        elif kind == "Class":
            _read_class(element, structure, document)
            continue
        elif not len(element):
            message = "<{}> is not understood in the top structure and is left out"
            document.warn(element, message, _CORRECT_IT, written_name(element))
        if len(element):
            _read_level(element, in_class, structure, document)


def _read_class(element: Element, structure: Structure, document: Document) -> None:
    written = attribute(element, "classNumber")
    number = class_number(written)
    if number is None:
        document.error(element, 'classNumber="{}" is not a number from 1 to 99', _CORRECT_IT, written)
        return
    structure.define(Subject("class", str(number)), element, document)
    kind = attribute(element, "isGoodOrService").lower()
    if kind.rstrip("s") in ("good", "service"):
        structure.classes[number] = "goods" if kind.startswith("good") else "services"
    elif kind:
        document.error(element, 'isGoodOrService="{}" is neither good nor service', _CORRECT_IT, kind)
    _read_level(element, number, structure, document)


def _read_term(element: Element, in_class: int | None, structure: Structure, document: Document) -> None:
    written = attribute(element, "basicNumber")
    number = term_number(written, in_class)
    if number is None:
        document.error(element, 'basicNumber="{}" is not a basic number', _CORRECT_IT, written)
    elif int(number[:2]) != in_class:
        message = "basic number {} does not begin with the number of the class it stands in"
        document.error(element, message, _CORRECT_IT, number)
    else:
        structure.define(Subject("term", number), element, document)
