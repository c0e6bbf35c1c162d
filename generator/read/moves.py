"""Structure and taxonomy modifications files: what was added, deleted and transferred."""

import re
from collections.abc import Mapping

from ..model.changes import ChangeKind, Key, Statement, Topic
from ..model.text import Rich, Subject, SubjectKind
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


def read_moves(scope: Scope, earlier_ids: Mapping[str, Subject], stray_text: list[Rich]) -> list[Statement]:
    statements = []
    for element in known_parts(scope.document.root, lambda e: _ELEMENT.fullmatch(name(e)), scope, stray_text):
        verb, noun = _ELEMENT.findall(name(element))[0]
        change, kind = _KINDS[verb], _SUBJECTS.get(noun, "group")
        old = _named(element, kind, "old", earlier_ids, scope)
        new = _named(element, kind, "new", scope.ids, scope)
        subject = old if change == "deleted" else new or (old if kind == "term" else None)
        own_id = attribute(element, _IDS[kind], "idRef")
        if subject is None and change == "deleted" and own_id:
            # Named by id alone: the language file, which must list it too, gives its number.
            continue
        if subject is None:
            message = "<{}> names nothing that can be found"
            scope.document.error(element, message, "give its number, or correct its id", name(element))
            continue
        is_transfer = change == "transferred"
        statements += [
            Statement(
                key=Key(topic, subject),
                kind=change,
                place=scope.document.place(element),
                id=own_id,
                old_number=old.number if is_transfer and old and old != subject else "",
                old_group=_parent(element, "old", earlier_ids) if is_transfer else "",
                new_group=_parent(element, "new", scope.ids) if is_transfer else "",
            )
            for topic in _TOPICS[kind]
        ]
    return statements


def _parent(element: Element, side: str, ids: Mapping[str, Subject]) -> str:
    written = attribute(element, f"{side}ParentGroup", f"{side}ParentGroupNumber", "parentGroup")
    parent = numbered("group", written) or ids.get(written or attribute(element, f"{side}ParentGroupIdRef"))
    return parent.number if parent else ""


def _named(
    element: Element, kind: SubjectKind, side: str, ids: Mapping[str, Subject], scope: Scope
) -> Subject | None:
    """The thing on the old or the new side, by number if one is given and else by id."""
    by_id = scope.ids.get(attribute(element, f"{side}ClassIdRef", "classIdRef"))
    in_class = (
        class_number(attribute(element, f"{side}ClassNumber", "classNumber"))
        or (by_id.class_number if by_id else None)
        or class_number(_parent(element, side, ids).partition(".")[0])
    )
    subject = numbered(kind, attribute(element, side + _NUMBERS[kind], _NUMBERS[kind]), in_class)
    subject = subject or ids.get(attribute(element, side + _IDS[kind], f"{side}IdRef", _IDS[kind], "idRef"))
    return subject if subject and subject.kind == kind else None
