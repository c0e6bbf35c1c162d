"""These functions read a language's modifications files, V1 or V3, as statements of what changed."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from ..model.changes import REMARKS, ChangeKind, Key, Line, Statement
from ..model.lines import heading_lines, information_lines, note_lines, remark_lines
from ..model.text import Deleted, Inserted, Rich, Subject, has_marks, marked
from .hierarchy import title_of
from .information import read_information_file
from .markup import hand_marks_down, known_parts, mark_of, rich_text
from .remarks import read_remarks
from .scope import Scope, references, subject_by_number, subject_of, written_reference
from .texts import INDICATION_PARTS, INDICATIONS, read_class_text
from .xml import Element, attribute, name

_INFORMATION_WORDS = ("Analys", "Definition")
_ROLES = {"Label": "label", "SortExpression": "sort_expression", "AlternateSortExpression": "alternate_sort"}


class Former(NamedTuple):
    """This holds the ids and names that things had in the version before."""

    ids: dict[str, Subject]
    name_of: Callable[[Subject], Rich]


def _is_entry(element: Element) -> bool:
    return name(element) == "GeneralRemarks" or bool(written_reference(element))


def read_statements(scopes: list[Scope], earlier: Former, stray_text: list[Rich]) -> list[Statement]:
    """Returns the statements of one language's files.

    The files are read together, since a link in one may name what another deletes.
    """
    entries: list[tuple[Element, Scope]] = []
    for scope in scopes:
        hand_marks_down(scope.document.root)
        entries += [
            (entry, scope) for entry in known_parts(scope.document.root, _is_entry, scope, stray_text)
        ]
    if not scopes:
        return []
    deleted = _deleted(entry for entry, _ in entries)
    current = scopes[0]
    gone = {
        own_id: subject
        for own_id, subject in (earlier.ids | deleted.ids).items()
        if own_id not in current.ids
    }
    knowing = replace(
        current,
        ids={**gone, **current.ids},
        name_of=lambda subject: current.name_of(subject) or deleted.name_of(subject),
        former_names={
            own_id: (deleted.name_of(subject) if own_id in deleted.ids else ()) or earlier.name_of(subject)
            for own_id, subject in gone.items()
        },
    )
    return [
        statement
        for entry, scope in entries
        for statement in _statements(entry, replace(knowing, document=scope.document))
    ]


def _deleted(entries: Iterable[Element]) -> Former:
    """Returns the ids and names that the entries give, since a link may point to what only they name."""
    ids: dict[str, Subject] = {}
    names: dict[Subject, Rich] = {}
    for entry in entries:
        if (subject := subject_by_number(entry)) is None:
            continue
        ids[attribute(entry, "classIdRef")] = Subject("class", str(subject.class_number))
        if subject.kind != "class":
            ids[attribute(entry, "goodOrServiceIdRef", "groupIdRef")] = subject
        if subject.kind != "class" and not _is_information(entry):
            label = next((inner for inner in entry.iter() if name(inner) == "Label"), entry)
            names[subject] = (" ".join("".join(label.itertext()).split()),)
    ids.pop("", None)
    return Former(ids, lambda subject: names.get(subject, ()))


def _is_information(entry: Element) -> bool:
    names = [name(element) for element in (entry, *entry.iterancestors(), *entry)]
    return any(word in found for found in names for word in _INFORMATION_WORDS)


def _statements(entry: Element, scope: Scope) -> Iterator[Statement]:
    place = scope.document.place(entry)
    if name(entry) == "GeneralRemarks":
        # They are repeated whole, changed or not.
        if _is_marked(remarks := remark_lines(read_remarks(entry, scope))):
            yield Statement(REMARKS, "reworded", place, tuple(remarks))
        return
    mark = mark_of(entry)
    kind: ChangeKind | None = "added" if mark is Inserted else "deleted" if mark else None
    if name(entry).startswith("Modify"):
        kind = "reworded"
    # A deleted term's id may live on in another class, so its number is what names it.
    subject = (subject_by_number(entry) if mark is Deleted else None) or subject_of(entry, scope.ids)
    if (
        subject is None
        or subject.kind == "remark"
        or ("GoodOrService" in name(entry) and subject.kind != "term")
    ):
        message = "the modification refers to {}, which is not in this version"
        remedy = "correct the reference, or use the files that came with this one"
        scope.document.error(entry, message, remedy, ", ".join(references(entry)) or written_reference(entry))
        return
    if _is_information(entry):
        found = {Key("information", subject): information_lines(read_information_file(entry, scope))}
    elif subject.kind == "class":
        text = read_class_text(entry, "", scope)
        found = {Key("heading", subject): heading_lines(text), Key("note", subject): note_lines(text)}
        if mark is None:
            # Of heading and note, the one that is only repeated is no statement.
            says = _is_marked if any(map(_is_marked, found.values())) else bool
            found = {key: lines for key, lines in found.items() if says(lines)} or {
                Key("heading", subject): []
            }
    elif subject.kind == "group":
        title = title_of(entry, scope)
        found = {Key("group", subject): [Line("label", title)] if title else []}
    else:
        found = {Key("term", subject): _term_lines(entry, scope)}
    own_id = attribute(entry, "goodOrServiceIdRef", "groupIdRef")
    for key, lines in found.items():
        yield Statement(key, kind, place, tuple(lines), own_id)


def _is_marked(lines: list[Line]) -> bool:
    return any(has_marks(line.text) for line in lines)


def _term_lines(entry: Element, scope: Scope) -> list[Line]:
    lines: list[Line] = []
    stray_text: list[Rich] = []
    for indication in known_parts(entry, INDICATIONS, scope, stray_text):
        for part in known_parts(indication, INDICATION_PARTS, scope, stray_text):
            if text := marked(rich_text(part, scope), mark_of(indication)):
                lines.append(Line(_ROLES[name(part)], text))
    lines.sort(key=lambda line: list(_ROLES.values()).index(line.role))
    return lines + [Line("stray_text", text) for text in stray_text]
