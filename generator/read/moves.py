"""This module reads the modifications of the structure: what was added, deleted and transferred."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace

from ..model.changes import ChangeKind, Key, Modifications, Statement, Topic
from ..model.text import Rich, Subject, SubjectKind
from ..problems import Place, Report
from .markup import known_parts
from .scope import Scope, class_number, numbered
from .xml import Element, attribute, name

_ELEMENT = re.compile(r"(Add|Delete|Transfer)(Class|HierarchyGroup|Group|GoodOrService)")
_KINDS: dict[str, ChangeKind] = {"Add": "added", "Delete": "deleted", "Transfer": "transferred"}
_SUBJECTS: dict[str, SubjectKind] = {"Class": "class", "GoodOrService": "term"}
_TOPICS: dict[SubjectKind, tuple[Topic, ...]] = {
    "class": ("heading", "note"),
    "term": ("term",),
    "group": ("group",),
}
_NUMBERS: dict[SubjectKind, str] = {"class": "ClassNumber", "term": "BasicNumber", "group": "GroupNumber"}
_IDS: dict[SubjectKind, str] = {"class": "ClassIdRef", "term": "GoodOrServiceIdRef", "group": "GroupIdRef"}


class Moves:
    """This class gathers the statements of a version's structure modifications files."""

    def __init__(self, earlier_ids: Mapping[str, Subject], stray_text: list[Rich]) -> None:
        self._earlier_ids = earlier_ids
        self._stray_text = stray_text
        self._deleted_ids: dict[str, Place] = {}
        self.modifications = Modifications()

    def read(self, scope: Scope, is_of_groups: bool) -> None:
        """Adds a file's statements.

        In a file of groups, an added or deleted term only joins or leaves one.
        """
        root, place = scope.document.root, scope.document.place(scope.document.root)
        elements = known_parts(root, lambda e: _ELEMENT.fullmatch(name(e)), scope, self._stray_text)
        found = tuple(each for element in elements for each in self._statements(element, scope, is_of_groups))
        covers_groups = is_of_groups or any(name(part) == "HierarchyGroup" for part in root)
        known = self.modifications
        self.modifications = Modifications(
            structure=known.structure + found,
            terms_structure_file=known.terms_structure_file if is_of_groups else place,
            groups_structure_file=place if covers_groups else known.groups_structure_file,
        )

    def warn_of_unnamed(self, wording: Iterable[Statement], report: Report) -> None:
        """Warns of each deletion that gives only an id, if no language file gives the number for it."""
        listed = {statement.id for statement in wording}
        for own_id, place in self._deleted_ids.items():
            if own_id not in listed:
                message = "the deletion of id {} is not published, because no file gives its number"
                report.warn(place, message, "add the texts modifications or the version before", own_id)

    def _statements(self, element: Element, scope: Scope, is_of_groups: bool) -> list[Statement]:
        verb, noun = _ELEMENT.findall(name(element))[0]
        change, kind, place = _KINDS[verb], _SUBJECTS.get(noun, "group"), scope.document.place(element)
        is_membership = is_of_groups and kind == "term"
        old = _named(element, kind, "old", self._earlier_ids, scope)
        new = _named(element, kind, "new", scope.ids, scope)
        subject = old if change == "deleted" else new or (old if kind == "term" else None)
        own_id = attribute(element, _IDS[kind], "idRef")
        if subject is None and is_membership:
            subject = new
        if subject is None and change == "deleted" and own_id:
            self._deleted_ids[own_id] = place
            return []
        if subject is None:
            # The groups' own file, which gives their ids, may not be among the sources.
            tell = scope.document.warn if is_of_groups else scope.document.error
            tell(
                element,
                "<{}> names nothing that can be found",
                "give its number, or correct its id",
                name(element),
            )
            return []
        has_groups = change == "transferred" or is_membership
        statement = Statement(
            key=Key("term", subject),
            kind=change,
            place=place,
            id=own_id,
            old_number=old.number if change == "transferred" and old and old != subject else "",
            old_group=_parent(element, "old", self._earlier_ids, scope)
            if has_groups and change != "added"
            else "",
            new_group=_parent(element, "new", scope.ids, scope) if has_groups and change != "deleted" else "",
            is_membership=is_membership and change != "transferred",
        )
        return [replace(statement, key=Key(topic, subject)) for topic in _TOPICS[kind]]


def _parent(element: Element, side: str, ids: Mapping[str, Subject], scope: Scope) -> str:
    written = attribute(element, f"{side}ParentGroup", f"{side}ParentGroupNumber", "parentGroup")
    reference = written or attribute(element, f"{side}ParentGroupIdRef", "parentGroupIdRef")
    parent = numbered("group", written) or ids.get(reference) or scope.ids.get(reference)
    return parent.number if parent else ""


def _named(
    element: Element, kind: SubjectKind, side: str, ids: Mapping[str, Subject], scope: Scope
) -> Subject | None:
    """Returns what the element names on its old or new side, by number if one is given and else by id."""
    by_id = scope.ids.get(attribute(element, f"{side}ClassIdRef", "classIdRef"))
    in_class = (
        class_number(attribute(element, f"{side}ClassNumber", "classNumber"))
        or (by_id.class_number if by_id else None)
        or class_number(_parent(element, side, ids, scope).partition(".")[0])
    )
    subject = numbered(kind, attribute(element, side + _NUMBERS[kind], _NUMBERS[kind]), in_class)
    subject = subject or ids.get(attribute(element, side + _IDS[kind], f"{side}IdRef", _IDS[kind], "idRef"))
    return subject if subject and subject.kind == kind else None
