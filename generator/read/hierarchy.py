"""These functions read WIPO's hierarchy groups: their structure and, from another file, their titles."""

from dataclasses import replace
from graphlib import CycleError, TopologicalSorter

from ..model.edition import Group, group_order
from ..model.text import Rich, Subject, tidy
from .markup import known_parts, paragraphs
from .scope import Scope, group_number, numbered, references, subject_by_number, subject_of, written_reference
from .structure import Structure
from .xml import Document, Element, attribute, cleaned, name, written_name

_EDITION_ELEMENTS = ("editionversion", "edition", "version")


def _defines_group(element: Element) -> bool:
    is_reference = "Parent" in name(element) or (references(element) and not attribute(element, "id"))
    return "." in attribute(element, "groupNumber") and not is_reference


def read_groups(scope: Scope, structure: Structure, stray_text: list[Rich]) -> None:
    """Adds the groups to the structure."""
    document = scope.document
    _set_aside_v1_extras(scope, structure)
    elements: dict[str, Element] = {}
    for element in filter(_defines_group, document.root.iter()):
        written = attribute(element, "groupNumber")
        number = group_number(written)
        if number is None or Subject("group", number).class_number not in structure.classes:
            message = (
                'groupNumber="{}" is not a group number in a class of this version, within the depth limit'
            )
            document.error(element, message, "write it like 9.1.2", written)
        elif structure.define(Subject("group", number), element, document):
            elements[number] = element
    _named_inside(document.root, scope, stray_text)
    for number in sorted(elements, key=group_order):
        structure.groups[number] = _read_group(number, elements, scope)
    _warn_of_loops(structure.groups, elements, document)


def _set_aside_v1_extras(scope: Scope, structure: Structure) -> None:
    """Removes what a taxonomy held until 2015: elements for its edition, and what had been deleted."""
    root = scope.document.root
    deleted = [e for e in root.iterdescendants() if attribute(e, "deleted").lower() in ("true", "1", "yes")]
    gone = {subject: e for top in deleted for e in top.iter() if (subject := subject_by_number(e))}
    for element in (*deleted, *(e for e in root if name(e).lower() in _EDITION_ELEMENTS)):
        if (parent := element.getparent()) is not None:
            parent.remove(element)
    live = set(map(subject_by_number, root.iter())) if gone else set()
    for subject, element in gone.items():
        if subject.kind == "group":
            structure.deleted_groups.add(subject.number)
        elif subject not in live and structure.holds(subject):
            message = "{} is marked as deleted, but the texts still have it, so it is published"
            about = f"{subject.kind} {subject.number}"
            scope.document.warn(element, message, "take it out of the texts, or take the mark off", about)


def _read_group(number: str, elements: dict[str, Element], scope: Scope) -> Group:
    element, document = elements[number], scope.document
    parent = number.rpartition(".")[0]
    if "." in parent and parent not in elements:
        message = "the parent of group {} is missing, so it stands under the nearest group above"
        document.warn(element, message, "add the parent group", f"{number} ({parent})")
    while parent and parent not in elements:
        parent = parent.rpartition(".")[0]
    stray_text: list[Rich] = []
    subjects = dict.fromkeys(_named_inside(element, scope, stray_text))
    subjects |= dict.fromkeys(scope.ids[r] for r in references(element) if r in scope.ids)
    members = tuple(subject.number for subject in subjects if subject.kind == "term")
    for member in members:
        if int(member[:2]) != group_order(number)[0]:
            message = "a group holds a term of another class: {}"
            document.warn(element, message, "move it to a group of its own class", f"{member} in {number}")
    related = tuple(subject.number for subject in subjects if subject.kind == "group")
    return Group(number, attribute(element, "id"), parent, related, members, stray_text=tuple(stray_text))


def _named_inside(parent: Element, scope: Scope, stray_text: list[Rich]) -> list[Subject]:
    """Returns the terms and groups that the elements below refer to, down to the next group."""
    in_class = numbered("class", attribute(parent, "groupNumber").partition(".")[0])

    def subject(element: Element) -> Subject | None:
        by_id = next(
            (scope.ids[v] for v in map(cleaned, (*element.values(), element.text)) if v in scope.ids), None
        )
        short = numbered(
            "term", attribute(element, "basicNumber"), in_class.class_number if in_class else None
        )
        return by_id or short or subject_of(element, scope.ids)

    def is_known(element: Element) -> bool:
        return bool(written_reference(element) or subject(element))

    found = []
    for element in known_parts(parent, is_known, scope, stray_text):
        if _defines_group(element):
            continue
        target = subject(element)
        if target and scope.exists(target):
            found.append(target)
        else:
            message = "the reference to {} leads to no term or group of this version"
            scope.document.warn(element, message, "correct or remove it", written_reference(element))
        if cleaned(element.text) not in scope.ids:
            found += _named_inside(element, scope, stray_text)
    return found


def _warn_of_loops(groups: dict[str, Group], elements: dict[str, Element], document: Document) -> None:
    parents = {number: [group.parent, *group.related_parents] for number, group in groups.items()}
    while True:
        try:
            TopologicalSorter(parents).prepare()
            return
        except CycleError as error:
            loop = error.args[1]
        message = "related parents form a loop: {}"
        document.warn(elements[loop[0]], message, "remove one of the references", " → ".join(reversed(loop)))
        del parents[loop[0]]


def title_of(element: Element, scope: Scope) -> Rich:
    """Returns the element's text, whether it holds it directly or in one child such as `Title`."""
    while len(element) == 1 and not cleaned(element.text) and not cleaned(element[0].tail):
        if written_name(element[0]).endswith(("Link", "Emphasis", "NewText", "DeletedText")):
            break
        element = element[0]
    return tidy(tuple(node for paragraph in paragraphs(element, scope) for node in (*paragraph, " ")))


def read_titles(
    scope: Scope, structure: Structure, language: str, stray_text: list[Rich]
) -> dict[str, Group]:
    """Returns, by number, the groups to which the document gives a title in the language."""

    def names_group(element: Element) -> bool:
        subject = subject_of(element, scope.ids)
        return bool(written_reference(element)) and not (subject and subject.kind == "class" and len(element))

    titled: dict[str, Group] = {}
    for element in known_parts(scope.document.root, names_group, scope, stray_text):
        subject, title = subject_of(element, scope.ids), title_of(element, scope)
        if subject and subject.number in structure.deleted_groups - structure.groups.keys():
            continue
        if subject is None or subject.number not in structure.groups:
            message = (
                "this title refers to {}, which is no group of this version; it is shown on the front page"
            )
            scope.document.warn(element, message, "correct the reference", written_reference(element))
            stray_text.append(title)
        elif subject.number in titled:
            scope.document.error(element, "duplicate title for group {}", "keep one of them", subject.number)
        elif title:
            titled[subject.number] = replace(structure.groups[subject.number], title=title, language=language)
    return titled
