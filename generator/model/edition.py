"""Versions of the classification and everything that one version says in one language."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Literal, NamedTuple

from ..keyed import by_key
from ..problems import Problem
from .changes import Key, Modifications
from .office import Note
from .pictures import Illustration, Picture
from .text import Rich, Subject

LANGUAGE_CODE = re.compile(r"[a-z]{2,3}(?:-[a-z0-9]{2,8}){0,2}")

LAST_OF_GOODS, LAST_CLASS = 34, 45

Kind = Literal["goods", "services"]
SectionName = Literal["general", "goods", "services"]
KINDS: tuple[Kind, Kind] = ("goods", "services")


class Indication(NamedTuple):
    """An indication is one wording of a term, with the words under which it is listed."""

    label: str
    sort_expression: str = ""
    alternate_sort_expressions: tuple[str, ...] = ()


class Term(NamedTuple):
    """A term is a good or service. `language` differs from its volume's where the translation lacks it."""

    number: str
    id: str
    language: str
    indications: tuple[Indication, ...]
    stray_text: tuple[Rich, ...] = ()

    @property
    def class_number(self) -> int:
        return int(self.number[:2])

    @property
    def labels(self) -> tuple[str, ...]:
        found = self.indications
        return (found[0].label,) if len(found) == 1 else tuple([each.label for each in found])

    @property
    def wording(self) -> str:
        """This is all the labels on one line, as a table's cell has them."""
        return " / ".join(self.labels)

    def __reduce__(self) -> tuple[object, ...]:
        """Pickles a term of one plain label as four texts, which halves the time of a helper's answer."""
        number, own_id, language, indications, stray_text = self
        label = indications[0].label if indications else ""
        if indications == ((label, "", ()),) and not stray_text:
            return _plain_term, (number, own_id, language, label)
        return Term, tuple(self)


def _plain_term(number: str, own_id: str, language: str, label: str) -> Term:
    return Term._make((number, own_id, language, (Indication._make((label, "", ())),), ()))


@dataclass(frozen=True, slots=True)
class ClassText:
    """Holds the heading and the explanatory note of a class."""

    language: str
    heading: tuple[Rich, ...]
    introduction: tuple[Rich, ...] = ()
    includes: tuple[Rich, ...] = ()
    excludes: tuple[Rich, ...] = ()
    stray_text: tuple[Rich, ...] = ()

    @property
    def has_note(self) -> bool:
        return bool(self.introduction or self.includes or self.excludes or self.stray_text)


@dataclass(frozen=True, slots=True)
class NiceClass:
    number: int
    kind: Kind
    text: ClassText
    id: str = ""


class AcceptedTerm(NamedTuple):
    """An office accepts this wording beyond the classification. `code` is the office's own, if any."""

    class_number: int
    label: str
    code: str = ""


@dataclass(frozen=True, slots=True)
class AcceptedList:
    """Holds an office's own terms. Without a `name`, they are a translation's rows with national codes."""

    name: str
    terms: tuple[AcceptedTerm, ...]


@dataclass(frozen=True, slots=True)
class RemarkSection:
    name: SectionName
    introduction: tuple[Rich, ...]
    remarks: tuple[Rich, ...]


@dataclass(frozen=True, slots=True)
class Group:
    """A group is a node of a class's tree. `parent` is the nearest group above it, or "" under the class.

    An office's group has its code as `number`. It may have `own_members`, and stand in several `classes`.
    """

    number: str
    id: str = ""
    parent: str = ""
    related_parents: tuple[str, ...] = ()
    members: tuple[str, ...] = ()
    title: Rich = ()
    language: str = ""
    stray_text: tuple[Rich, ...] = ()
    classes: tuple[int, ...] = ()
    own_members: tuple[AcceptedTerm, ...] = ()


@dataclass(frozen=True, slots=True)
class Grouping:
    """Holds an office's groups by their codes, which are never to be taken for WIPO's."""

    name: str
    groups: Mapping[str, Group]


@dataclass(frozen=True, slots=True)
class Example:
    """An information file names this good or service as an example, with its class and term if known."""

    class_number: int | None
    term: str
    label: Rich
    comment: tuple[Rich, ...] = ()
    illustrations: tuple[Illustration, ...] = ()


@dataclass(frozen=True, slots=True)
class InformationFile:
    """Explains a subject. `paragraphs` are a term's definition, or the analysis of a class or a group."""

    paragraphs: tuple[Rich, ...] = ()
    illustrations: tuple[Illustration, ...] = ()
    criteria: tuple[Rich, ...] = ()
    examples: tuple[Example, ...] = ()
    stray_text: tuple[Rich, ...] = ()

    @property
    def all_illustrations(self) -> list[Illustration]:
        return [*self.illustrations, *(each for example in self.examples for each in example.illustrations)]


@dataclass(frozen=True, eq=False)
class Revision:
    """A revision is a volume before and after one day's corrections.

    An office gives `reasons` for its own. Without them, the master files were generated anew.
    """

    date: date
    before: "Volume"
    after: "Volume"
    reasons: Mapping[Key, str] | None = None


@dataclass(frozen=True, eq=False)
class Volume:
    """A volume is one version in one language.

    `stray_text`, here and elsewhere, is text in unknown elements.
    """

    year: int
    language: str
    classes: Mapping[int, NiceClass]
    terms: Mapping[str, Term]
    remarks: tuple[RemarkSection, ...] = ()
    groups: Mapping[str, Group] = field(default_factory=dict)
    information: Mapping[Subject, InformationFile] = field(default_factory=dict)
    fixed_texts: Mapping[str, str] = field(default_factory=dict)
    modifications: Modifications = field(default_factory=Modifications)
    stray_text: tuple[Rich, ...] = ()
    # A "fallback" has no text of its own, and is published for an office's own terms.
    origin: Literal["master files", "translation", "table", "fallback"] = "master files"
    accepted: tuple[AcceptedList, ...] = ()
    # These two come from a translators' workbook, by the key of their row: the blocks of Markdown pages, and
    # the texts that are not yet confirmed.
    page_texts: Mapping[str, str] = field(default_factory=dict)
    unconfirmed: Mapping[str, str] = field(default_factory=dict)
    groupings: tuple[Grouping, ...] = ()
    # These are only the notes that were written for this version. A book adds those of earlier ones.
    notes: tuple[Note, ...] = ()
    # These led from the volume as it was issued to this one, in the order in which they were applied.
    revisions: tuple[Revision, ...] = ()
    # A translation keeps the volume that it was made from, which need not be published.
    original: "Volume | None" = None

    def office_group(self, code: str) -> Group:
        """Returns the office's group with this code, from the first grouping that has one."""
        return next(grouping.groups[code] for grouping in self.groupings if code in grouping.groups)

    @property
    def has_headings(self) -> bool:
        return any(nice_class.text.heading for nice_class in self.classes.values())

    def holds(self, subject: Subject) -> bool:
        """Tells whether the volume has this class, term or group, or for a remark any remarks."""
        if subject.kind == "remark":
            return bool(self.remarks)
        if subject.kind == "class":
            return subject.class_number in self.classes
        return subject.number in (self.terms if subject.kind == "term" else self.groups)

    def name_of(self, subject: Subject) -> Rich:
        """Returns a term's main label or a group's title, and an empty text for anything else."""
        if subject.kind == "term" and subject.number in self.terms:
            return (self.terms[subject.number].indications[0].label,)
        if subject.kind == "group" and subject.number in self.groups:
            return self.groups[subject.number].title
        return ()


@dataclass(frozen=True, eq=False)
class Version:
    """A version is the classification of one year, with a volume for each language."""

    year: int
    edition: int | None
    in_force: date
    is_sample: bool
    volumes: Mapping[str, Volume]

    @property
    def first_volume(self) -> Volume:
        """This volume is a translation's original, and serves wherever any language will do."""
        return next(iter(self.volumes.values()))

    @property
    def citation(self) -> str:
        number = f"{self.edition}-{self.year}" if self.edition else str(self.year)
        return f"{'Sample' if self.is_sample else 'NCL'} {number}"


@dataclass(frozen=True, eq=False)
class Classification:
    """Holds every version found in the sources, oldest first, and the pictures that they share.

    From `nicepress.load`, it also has the warnings and notices of reading them.
    """

    versions: tuple[Version, ...]
    pictures: tuple[Picture, ...] = ()
    problems: tuple[Problem, ...] = ()

    def volumes_in(self, language: str) -> list[Volume]:
        return [version.volumes[language] for version in self.versions if language in version.volumes]

    def page_texts_in(self, language: str) -> dict[str, str]:
        """Returns the translated blocks of Markdown pages. Those of one version serve the others."""
        return {key: text for each in self.volumes_in(language) for key, text in each.page_texts.items()}

    def in_force_on(self, day: date) -> Version:
        """Returns the version in force on that day, or the oldest if none was yet."""
        current = [version for version in self.versions if version.in_force <= day]
        return current[-1] if current else self.versions[0]


def groups_by_member(groups: Mapping[str, Group]) -> dict[str | AcceptedTerm, list[str]]:
    """Returns the numbers of the groups that each official term, by its basic number, or own term is in."""
    members: dict[str, list[str | AcceptedTerm]] = {
        n: [*g.members, *g.own_members] for n, g in groups.items()
    }
    return by_key((member, number) for number in groups for member in members[number])


def usual_kind(class_number: int) -> Kind:
    """Returns whether a class is of goods or of services, for sources that do not say."""
    return "goods" if class_number <= LAST_OF_GOODS else "services"


def fallback_order(language: str) -> tuple[bool, bool, str]:
    """Returns a sort key that puts the authentic languages first, as they stand in for others."""
    return language != "en", language != "fr", language


def group_order(number: str) -> tuple[int, ...]:
    """Returns a sort key by which group 9.2 comes before 9.10."""
    return tuple(map(int, number.split(".")))
