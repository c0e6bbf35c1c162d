"""Works out what templates need for trees, changes, information files and former terms."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ..book.information import Entry, Shown, entries, gallery, group_pages
from ..book.markdown import WELCOME, MarkdownPage
from ..book.site import Book
from ..changes.history import Event
from ..keyed import by_key
from ..model.changes import Change, Successor, Topic
from ..model.edition import AcceptedTerm, Group, Term
from ..model.lines import information_lines
from ..model.text import Link, Subject, walk
from . import change_views
from .dataset import dataset


@dataclass(frozen=True)
class Branch:
    """A branch is one of WIPO's groups with all below it. `all_numbers` are the terms of the whole branch."""

    group: Group
    branches: list["Branch"]
    terms: list[Term]
    all_numbers: set[str]

    @property
    def subject(self) -> Subject:
        return Subject("group", self.group.number)

    @property
    def related_parents(self) -> list[Subject]:
        return [Subject("group", number) for number in self.group.related_parents]


class Tree(NamedTuple):
    """A tree holds WIPO's groups of one class, and the terms that are in none."""

    branches: list[Branch]
    ungrouped: list[Term]
    # These terms have a row on the page so far.
    anchored: set[str]


class FormerTerm(NamedTuple):
    """A former term is a number that a term gave up in this version or an earlier one.

    `now` is the term's number in this version. Where it has none, `deletion` says when it went.
    """

    number: str
    departure: Event
    now: str
    deletion: Event | None
    successors: list[Successor]
    # Where several had one number, the last has its anchor, unless a present term does.
    has_anchor: bool
    # This leads to the change from the site's folder, and is empty if no page shows it.
    address: str


class Views:
    """Gives templates their views of one book. Each is worked out when it is first used."""

    def __init__(self, book: Book) -> None:
        self._book = book
        self._volume = book.volume

    def tree(self, class_number: int) -> Tree:
        branches = [self._branch(group) for group in self._groups_under[str(class_number)]]
        grouped = set().union(*(branch.all_numbers for branch in branches))
        ungrouped = [t for t in self._book.ordered.by_class[class_number] if t.number not in grouped]
        return Tree(branches, ungrouped, set())

    @cached_property
    def changes(self) -> change_views.Overview:
        return change_views.overview(self._book)

    def changes_by_topic(self, class_number: int) -> dict[Topic, list[Change]]:
        return change_views.by_topic(self._book.changes_by_class[class_number])

    @cached_property
    def accepted(self) -> dict[int, dict[str, list[AcceptedTerm]]]:
        """Returns an office's own terms by class and list. Only publishers' copies of a template use it."""
        found: dict[int, dict[str, list[AcceptedTerm]]] = defaultdict(lambda: defaultdict(list))
        for number, pages in self._book.accepted_pages.items():
            for name, terms in (each for page in pages for each in page.lists.items()):
                found[number][name] += terms
        return found

    def dataset(self, root: str) -> dict[str, object]:
        return dataset(self._book, root)

    def noted(self, class_number: int) -> list[Change]:
        return self._book.noted_in(class_number)

    @cached_property
    def welcome(self) -> MarkdownPage | None:
        return next((text for text in self._book.markdown if text.address == WELCOME), None)

    def _branch(self, group: Group) -> Branch:
        branches = [self._branch(child) for child in self._groups_under[group.number]]
        terms = [self._volume.terms[number] for number in sorted(group.members, key=self._rank.__getitem__)]
        return Branch(group, branches, terms, set(group.members).union(*(b.all_numbers for b in branches)))

    @cached_property
    def _groups_under(self) -> dict[str, list[Group]]:
        groups = self._volume.groups.values()
        return by_key((group.parent or group.number.partition(".")[0], group) for group in groups)

    @cached_property
    def _rank(self) -> dict[str, int]:
        return self._book.ordered.ranks()

    @cached_property
    def groups_of_term(self) -> dict[str, list[Subject]]:
        groups = self._volume.groups.items()
        return by_key((term, Subject("group", number)) for number, group in groups for term in group.members)

    @cached_property
    def information_by_class(self) -> dict[int, list[Subject]]:
        """Returns the subjects of WIPO's files by class: the class, then its groups, then its terms."""

        files = (entry for own in self.information_entries.values() for entry in own if not entry.source)
        return by_key((e.class_number, Subject(e.kind, e.number or str(e.class_number))) for e in files)

    @cached_property
    def information_entries(self) -> dict[int, list[Entry]]:
        """Returns WIPO's files and an office's notes, by class."""
        return by_key((entry.class_number, entry) for entry in entries(self._book))

    @cached_property
    def gallery(self) -> list[Shown]:
        """Returns the pictures of all the index's pages. Only publishers' copies of a template use it."""
        return gallery(entry for of_class in self.information_entries.values() for entry in of_class)

    @cached_property
    def group_pages(self) -> dict[str, str]:
        """Returns the page of each office's group that has a note, by its code."""
        return group_pages(self._book)

    @cached_property
    def predecessors(self) -> dict[str, list[tuple[Change, Successor]]]:
        """Returns, by basic number, the deletions for which we suggest that term as a successor."""
        deletions = (change for change in self._book.changes if change.kind == "deleted")
        return by_key((each.number, (change, each)) for change in deletions for each in change.successors)

    @cached_property
    def referrers(self) -> dict[Subject, list[Subject]]:
        """Returns, for each subject, the information files that link to it or give it as an example."""
        referrers = defaultdict(list)
        for subjects in self.information_by_class.values():
            for subject in subjects:
                lines = information_lines(self._volume.information[subject])
                targets = {
                    node.target for line in lines for node in walk(line.text) if isinstance(node, Link)
                }
                for target in targets - {subject}:
                    referrers[target].append(subject)
        return referrers

    @cached_property
    def former_terms(self) -> dict[int, list[FormerTerm]]:
        """Returns the former terms by the class that they left."""
        book, year = self._book, self._volume.year
        departures = {
            (event.change.old_subject.number, life): event
            for life, event in book.history.events_until(year)
            if event.change.kind == "deleted" or event.change.old_number
        }
        last = {number: event for (number, _), event in departures.items()}
        by_class = defaultdict(list)
        for (number, life), event in departures.items():
            now, deletion = life.number_in(year), life.deletion_by(year)
            if now != number:
                has_anchor = last[number] is event and number not in self._volume.terms
                successors = book.successors(deletion) if deletion else []
                former = FormerTerm(
                    number, event, now, deletion, successors, has_anchor, book.address_of(event)
                )
                by_class[int(number[:2])].append(former)
        return by_class
