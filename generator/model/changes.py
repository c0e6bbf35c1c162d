"""The statements of modifications files, and the change set that they or a comparison give."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from typing import Literal, NamedTuple

from ..problems import Place
from .pictures import Picture
from .text import Rich, Subject, bare, has_marks, new_text, old_text

ChangeKind = Literal["transferred", "added", "deleted", "reworded"]
CHANGE_KINDS: tuple[ChangeKind, ...] = ("transferred", "added", "deleted", "reworded")

Topic = Literal["remarks", "heading", "note", "term", "group", "information"]
TOPICS: tuple[Topic, ...] = ("remarks", "heading", "note", "term", "group", "information")


# A change has up to three facts: that a thing came, went or has another number, its words, and its groups.
Fact = Literal["place", "wording", "groups"]
Source = Literal["modifications", "computed", "mixed"]


# Lines of these roles are shown without a caption. static/js/compare/entries.js has the same list.
UNTITLED_ROLES = ("label", "heading", "introduction", "paragraph")


class Line(NamedTuple):
    """A line is one item of a text, with its marks: a label, a heading item, a paragraph or a legend.

    `role` is the key of the caption that it stands under. `old_position` is its rank in the old text, which
    differs from its rank here when items were also reordered.
    """

    role: str
    text: Rich
    picture: Picture | None = None
    old_position: int = 0


class Key(NamedTuple):
    """A key names one text of one thing, such as the heading of class 9."""

    topic: Topic
    subject: Subject


class Successor(NamedTuple):
    """A successor is a term that we suggest as close to a wording that went. No file states it."""

    lost_label: str
    number: str
    label: str


REMARKS = Key("remarks", Subject("remark", "general"))


@dataclass(frozen=True, slots=True)
class Change:
    """A change is one entry of a change set.

    A deletion has its old number as `subject`, and all else its new one. `stated` are the facts that a
    modifications file gives, and `computed` those found by comparison.
    """

    topic: Topic
    subject: Subject
    kind: ChangeKind
    lines: tuple[Line, ...] = ()
    old_number: str = ""
    old_group: str = ""
    new_group: str = ""
    language: str = ""
    stated: frozenset[Fact] = frozenset()
    computed: frozenset[Fact] = frozenset()
    # The subject is gone, and its number now belongs to another.
    is_number_reused: bool = False
    successors: tuple[Successor, ...] = ()
    # In a translation, this says whose change it is, and ends the key of a caption `page_by_…`. With
    # "original", WIPO reworded a text that the translation has not followed, and the lines are WIPO's.
    author: Literal["", "wipo", "original", "office", "both"] = ""

    @property
    def source(self) -> Source:
        return "mixed" if self.stated and self.computed else "modifications" if self.stated else "computed"

    @property
    def key(self) -> Key:
        return Key(self.topic, self.subject)

    @property
    def old_subject(self) -> Subject:
        return Subject(self.subject.kind, self.old_number or self.subject.number)

    @property
    def changes_class(self) -> bool:
        return self.old_subject.class_number != self.subject.class_number

    @property
    def is_regrouping(self) -> bool:
        """Tells whether a term joined or left a group, and kept its number."""
        return self.kind == "transferred" and not self.old_number

    @property
    def caption(self) -> str:
        """This is the key of the caption that says what kind of change it is."""
        return "badge_regrouped" if self.is_regrouping else f"kind_{self.kind}"

    @property
    def old_lines(self) -> list[Line]:
        in_old_order = sorted(self.lines, key=lambda line: line.old_position)
        return [line._replace(text=text) for line in in_old_order if (text := old_text(line.text))]

    @property
    def new_lines(self) -> list[Line]:
        return [line._replace(text=text) for line in self.lines if (text := new_text(line.text))]

    @property
    def old_labels(self) -> list[str]:
        return [bare(line.text) for line in self.old_lines if line.role == "label"]

    @property
    def new_labels(self) -> list[str]:
        return [bare(line.text) for line in self.new_lines if line.role == "label"]

    @property
    def changes_label(self) -> bool:
        return any(line.role == "label" and has_marks(line.text) for line in self.lines)


@dataclass(frozen=True, slots=True)
class Statement:
    """A statement is what one element of a modifications file says.

    `kind` is None where it only lists a thing. A deletion names its subject by the old number. With
    `is_membership`, a term is only added to a group or deleted from one.
    """

    key: Key
    kind: ChangeKind | None
    place: Place
    lines: tuple[Line, ...] = ()
    id: str = ""
    old_number: str = ""
    old_group: str = ""
    new_group: str = ""
    is_membership: bool = False


@dataclass(frozen=True, slots=True)
class Modifications:
    """Holds the statements that bear on one volume, and the place of each kind of file that it has."""

    structure: tuple[Statement, ...] = ()
    wording: tuple[Statement, ...] = ()
    texts_file: Place | None = None
    groups_file: Place | None = None
    terms_structure_file: Place | None = None
    groups_structure_file: Place | None = None

    def __bool__(self) -> bool:
        return any((self.texts_file, self.groups_file, self.terms_structure_file, self.groups_structure_file))

    def wording_file(self, subject: Subject) -> Place | None:
        """Returns the file that should state a rewording of the subject, if there is one."""
        return self.groups_file if subject.kind == "group" else self.texts_file

    def structure_file(self, subject: Subject) -> Place | None:
        """Returns the file that should state the subject's coming, going or transfer, if there is one."""
        return self.groups_structure_file if subject.kind == "group" else self.terms_structure_file


@dataclass(frozen=True, slots=True)
class ChangeSet:
    """A change set is all that changed in one language between two versions.

    `source` is where the changes come from; "structure" means that rewordings are not known. `reordered` are
    texts whose items only changed order. `noted` is what the files state that changes neither a thing's place
    nor its words. `uncompared` are the texts whose changes are not known, since a version lacks them.
    """

    old_year: int
    new_year: int
    source: Source | Literal["structure"]
    changes: tuple[Change, ...]
    reordered: tuple[Key, ...] = ()
    noted: tuple[Change, ...] = ()
    uncompared: tuple[Key, ...] = ()


@dataclass(frozen=True, slots=True)
class Correction:
    """A correction is a change within one version, by new master files or else by the office."""

    date: date
    change: Change
    is_offices: bool
    reason: str = ""


def by_topic(changes: list[Change]) -> dict[Topic, list[Change]]:
    """Sorts changes by topic. Within a topic, transfers come first."""
    in_order = sorted(changes, key=lambda change: CHANGE_KINDS.index(change.kind))
    return {topic: found for topic in TOPICS if (found := [c for c in in_order if c.topic == topic])}


def term_counts(changes: Iterable[Change]) -> Counter[ChangeKind]:
    """Counts the changed terms by kind. A regrouping leaves class and number alone, so it is no transfer."""
    return Counter(
        "reworded" if change.is_regrouping else change.kind
        for change in changes
        if change.topic == "term" and (change.changes_label or not change.is_regrouping)
    )
