"""Arranges and words a version's changes, for changes.pdf and changes.docx alike."""

from collections.abc import Iterator
from typing import NamedTuple

from ..book.across_versions import Regrouping
from ..book.groups import shown_code
from ..book.site import Book
from ..model.changes import CHANGE_KINDS, UNTITLED_ROLES, Change, Successor, by_topic, term_counts
from ..model.edition import AcceptedTerm
from ..model.text import Deleted, Emphasis, Inserted, Rich


class Entry(NamedTuple):
    """An entry is one change as it is printed. A line that is a string is the caption of those after it."""

    kind: str
    number: str
    lines: list[Rich | str]
    remarks: list[str]
    language: str = ""
    successors: tuple[Successor, ...] = ()


class Section(NamedTuple):
    """A section has the transfers or one class. Each of its groups has a title, which may be empty."""

    title: str
    groups: list[tuple[str, list[Entry]]]


def basis(book: Book) -> list[str]:
    """Says what was compared with what, where the changes come from, and what may be missing."""
    assert book.change_set
    t, change_set = book.captions, book.change_set
    compared = t("compared", new=book.version.citation, old=book.citation_of(change_set.old_year))
    source = t(f"source_{change_set.source}")
    return [compared, source, *filter(None, (book.versions_lacking, book.not_compared()))]


def totals(book: Book) -> list[tuple[str, str]]:
    """Returns the caption and the count of each kind of change to terms."""
    t, counts = book.captions, term_counts(book.changes)
    return [(t(f"terms_{kind}"), t.number(counts[kind])) for kind in CHANGE_KINDS]


def sections(book: Book) -> Iterator[Section]:
    """Yields the transfers between classes, and then each class with all its changes."""
    t = book.captions

    def group(title: str, changes: list[Change]) -> tuple[str, list[Entry]]:
        return title, [_entry(change, book) for change in changes]

    if transfers := [change for change in book.changes if change.changes_class]:
        yield Section(t("transfers"), [group("", transfers)])
    for number, changes in book.changes_by_class.items():
        groups = [group(t(f"topic_{topic}"), own) for topic, own in by_topic(changes).items()]
        if noted := book.noted_in(number):
            groups.append(group(t("noted"), noted))
        for name, regrouping in book.regroupings.get(number, {}).items():
            groups.append((f"{t('badge_regrouped')}: {name}", [*_regrouped(regrouping, book)]))
        yield Section(t("class", number=number) if number else t("remarks"), groups)


def _entry(change: Change, book: Book) -> Entry:
    assert book.change_set
    t, subject = book.captions, change.subject
    lines: list[Rich | str] = []
    for at, line in enumerate(change.lines):
        if line.role not in UNTITLED_ROLES and (at == 0 or change.lines[at - 1].role != line.role):
            lines.append(t(line.role))
        lines.append(line.text)
    remarks = [] if change.lines else [t("text_not_in_sources")]
    if change.old_number:
        old, new = (
            f"{t('class', number=each.class_number)} ({each.number})"
            if change.changes_class
            else (t("group", number=each.number) if each.kind == "group" else each.number)
            for each in (change.old_subject, subject)
        )
        remarks.append(t("from_to", old=old, new=new))
    sides = (("left_group", change.old_group), ("joined_group", change.new_group))
    remarks += [t(key, group=t("group", number=number)) for key, number in sides if number]
    if change.author:
        remarks.append(t(f"page_by_{change.author}"))
    if book.change_set.source == "mixed":
        for origin, facts in (("modifications", change.stated), ("computed", change.computed)):
            remarks += [f"{t(f'fact_{fact}')} {t(f'origin_{origin}')}" for fact in sorted(facts)]
    kind = "" if change in book.change_set.noted else t(change.caption)
    number = book.wording.number_of(subject) if change.topic in ("term", "group", "information") else ""
    return Entry(kind, number, lines, remarks, change.language, change.successors)


def _regrouped(regrouping: Regrouping, book: Book) -> Iterator[Entry]:
    """Yields what an office regrouped. Its own terms are in italics, to be told from WIPO's."""
    t = book.captions
    for was, now in regrouping.groups:
        group = now or was
        assert group
        old: Rich = (Deleted((book.wording.plain(was.title) + " ",)),) if was else ()
        new: Rich = (Inserted((book.wording.plain(now.title) + " ",)),) if now else ()
        kind = "reworded" if was and now else "added" if now else "deleted"
        yield Entry(t(f"kind_{kind}"), shown_code(group), [old + new], [])
    for term, left, joined in regrouping.moves:
        sides = (("left_group", left), ("joined_group", joined))
        remarks = [t(key, group=t("group", number=code)) for key, codes in sides for code in codes]
        if isinstance(term, AcceptedTerm):
            own = Emphasis((f"{term.code} {term.label}".strip(),))
            yield Entry(t("badge_regrouped"), "", [(own,)], remarks)
        else:
            yield Entry(t("badge_regrouped"), term.number, [(term.wording,)], remarks)
