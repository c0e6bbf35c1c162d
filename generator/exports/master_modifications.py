"""Writes the changes between consecutive versions as V3 modifications files."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date
from itertools import zip_longest

from ..changes import changes_between
from ..changes.marks import mark_up
from ..model.changes import Change, Modifications, Statement
from ..model.edition import Indication, Version, Volume
from ..model.text import Rich, Subject, bare, new_text, old_text
from ..problems import Place, Report
from .master_extras import write_extra_modifications
from .master_xml import Element, MasterFile, child, id_of, write_rich
from .masters import TextIds, has_class_text

_CONTAINERS = {
    "heading": ("ClassHeading", "HeadingItem"),
    "includes": ("IncludesInParticular", "Include"),
    "excludes": ("ExcludesInParticular", "Exclude"),
}


def term_moves(old: Version, new: Version) -> list[Change]:
    """Returns the terms that came, went or were transferred, judged by the first shared language."""
    language = next((code for code in new.volumes if code in old.volumes), None)
    before, after = (each.volumes[language or next(iter(each.volumes))] for each in (old, new))
    changes = changes_between(before, after, Report()).changes
    return [
        change for change in changes if change.topic == "term" and "place" in change.stated | change.computed
    ]


def structure_modifications(old: Version, new: Version, moves: list[Change], generated: date) -> MasterFile:
    """Returns the file that states the classes that came or went, and these moves of terms."""
    file = MasterFile("classification_top_structure_modifications", new, "", generated)
    before, after = (each.first_volume for each in (old, new))
    classes, terms = child(file.root, "ClassModifications"), child(file.root, "GoodsAndServicesModifications")
    for verb, side, other in (("Add", after, before), ("Delete", before, after)):
        only_here = (
            side.classes.keys() - other.classes.keys() if side.has_headings and other.has_headings else ()
        )
        for number in map(str, sorted(only_here)):
            child(
                classes, f"{verb}Class", classNumber=number, classIdRef=id_of(Subject("class", number), side)
            )
    for move in moves:
        own_id = id_of(move.subject, before if move.kind == "deleted" else after)
        if move.old_number:
            numbers = {"oldBasicNumber": move.old_number, "newBasicNumber": move.subject.number}
            child(terms, "TransferGoodOrService", **numbers, goodOrServiceIdRef=own_id)
        else:
            verb = "Add" if move.kind == "added" else "Delete"
            child(terms, f"{verb}GoodOrService", basicNumber=move.subject.number, goodOrServiceIdRef=own_id)
    return file


class TextsModifications:
    """Makes the file that states how the texts of one language changed."""

    def __init__(self, before: Volume, after: Volume, old_ids: TextIds, new_ids: TextIds) -> None:
        self._before, self._after, self._old_ids, self._new_ids = before, after, old_ids, new_ids

    def as_file(self, version: Version, moves: list[Change], generated: date) -> MasterFile:
        """Returns the file. Terms are identified by `moves`, so that all languages agree."""
        file = MasterFile("classification_texts_modifications", version, self._after.language, generated)
        classes, terms = (
            child(file.root, f"{name}TextsModifications") for name in ("Classes", "GoodsAndServices")
        )
        stated = tuple(Statement(move.key, move.kind, Place(), old_number=move.old_number) for move in moves)
        after = replace(self._after, modifications=Modifications(stated, terms_structure_file=Place()))
        changes = [
            c for c in changes_between(self._before, after, Report()).changes if c.language == after.language
        ]
        for number in sorted({c.subject.class_number for c in changes if c.topic in ("heading", "note")}):
            own = [c for c in changes if c.topic in ("heading", "note") and c.subject.class_number == number]
            self._write_class(classes, number, own)
        for change in (change for change in changes if change.topic == "term"):
            self._write_term(terms, change)
        self._write_sortings(terms, changes)
        write_extra_modifications(file.root, changes, self._before, self._after)
        return file

    def _write_class(self, parent: Element, number: int, changes: list[Change]) -> None:
        is_deleted = number not in self._after.classes
        volume, ids = (self._before, self._old_ids) if is_deleted else (self._after, self._new_ids)
        if not has_class_text(number, volume):
            return
        owner = id_of(changes[0].subject, volume)
        verb = "Delete" if is_deleted else "Modify" if number in self._before.classes else "Add"
        entry = child(
            parent,
            f"{verb}ClassTexts",
            **({"classNumber": str(number)} if is_deleted else {}),
            classIdRef=owner,
            idRef=ids(owner),
        )
        for change in changes if verb != "Add" else ():
            home = entry if change.topic == "heading" else child(entry, "ExplanatoryNoteModifications")
            for role in ("introduction", *_CONTAINERS):
                container, item = _CONTAINERS.get(role, ("", "Introduction"))
                holder = child(home, f"{container}Modifications") if container else home
                for line in (line for line in change.lines if line.role == role):
                    text = old_text(line.text) if is_deleted else line.text
                    write_rich(child(holder, f"{item}Modifications"), text, self._after, self._before)

    def _write_term(self, parent: Element, change: Change) -> None:
        subject = change.subject
        if change.kind == "deleted":
            of_class = Subject("class", str(subject.class_number))
            names = {"classNumber": of_class.number, "classIdRef": id_of(of_class, self._before)}
            entry = self._term_entry(parent, "Delete", subject, **names, basicNumber=subject.number[2:])
            old = self._before.terms[subject.number].indications
            self._write_indications(entry, [(each.label,) for each in old], old, old)
        elif change.kind == "added":
            self._term_entry(parent, "Add", subject)
        elif change.changes_label:
            old = self._before.terms[change.old_subject.number].indications
            new = self._after.terms[subject.number].indications
            self._write_indications(
                self._term_entry(parent, "Modify", subject), _marked_labels(change), old, new
            )

    def _term_entry(self, parent: Element, verb: str, term: Subject, **names: str) -> Element:
        """Appends the element that adds, deletes or modifies a term's texts, and returns it."""
        volume, ids = (self._before, self._old_ids) if verb == "Delete" else (self._after, self._new_ids)
        owner = id_of(term, volume)
        return child(parent, f"{verb}GoodOrServiceTexts", **names, goodOrServiceIdRef=owner, idRef=ids(owner))

    def _write_sortings(self, parent: Element, changes: list[Change]) -> None:
        """Writes the terms whose sort expressions alone changed, which is no rewording to us."""
        known = {c.subject.number: c for c in changes if c.topic == "term" and c.kind != "deleted"}
        for number, new in self._after.terms.items():
            change = known.get(number)
            old = self._before.terms.get(change.old_subject.number if change else number)
            is_written = change and (change.kind == "added" or change.changes_label)
            if is_written or not old or {old.language, new.language} != {self._after.language}:
                continue
            if sorted(old.labels) == sorted(new.labels) and set(old.indications) != set(new.indications):
                entry = self._term_entry(parent, "Modify", Subject("term", number))
                labels: list[Rich] = [(label,) for label in new.labels]
                self._write_indications(entry, labels, old.indications, new.indications)

    def _write_indications(
        self, entry: Element, labels: list[Rich], old: Iterable[Indication], new: Iterable[Indication]
    ) -> None:
        sides = [
            (wording, {each.label: each for each in side})
            for wording, side in ((old_text, old), (new_text, new))
        ]
        for at, label in enumerate(labels):
            indication = child(entry, "SynonymIndicationModifications" if at else "IndicationModifications")
            was, now = (by_label.get(bare(wording(label)), Indication("")) for wording, by_label in sides)
            alternates = zip_longest(
                was.alternate_sort_expressions, now.alternate_sort_expressions, fillvalue=""
            )
            parts = [("Label", label), ("SortExpression", _marked(was.sort_expression, now.sort_expression))]
            for name, text in (*parts, *(("AlternateSortExpression", _marked(*pair)) for pair in alternates)):
                write_rich(child(indication, f"{name}Modifications"), text, self._after)


def _marked(old: str, new: str) -> Rich:
    return mark_up((old,) if old else (), (new,) if new else ())


def _marked_labels(change: Change) -> list[Rich]:
    """Returns the marked labels. A file cannot say that synonyms changed places, so those pair in order."""
    lines = [line.text for line in change.lines if line.role == "label"]
    if [bare(text) for text in map(old_text, lines) if text] == change.old_labels:
        return lines
    return [_marked(*pair) for pair in zip_longest(change.old_labels, change.new_labels, fillvalue="")]
