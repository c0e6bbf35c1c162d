"""Follows an office's notes into later versions, and finds what the office regrouped between two."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

from ..changes.history import History
from ..model.edition import AcceptedTerm, Group, Grouping, Term, Volume, groups_by_member
from ..model.office import Note
from ..model.text import Link, Subject, with_links
from ..problems import Report


def notes_of(volume: Volume, volumes: Iterable[Volume], history: History, report: Report) -> list[Note]:
    """Returns the volume's own notes, and those of earlier volumes in its language.

    A source's later notes replace its earlier ones.
    """
    notes, names = [*volume.notes], {note.source for note in volume.notes}
    for earlier in sorted((each for each in volumes if each.year < volume.year), key=lambda each: -each.year):
        lost: dict[str, list[str]] = defaultdict(list)
        for note in (note for note in earlier.notes if note.source not in names):
            if followed := _followed(note, earlier, volume, history):
                notes.append(followed)
            else:
                lost[note.source].append(note.subject.number if note.subject else note.group)
        names |= {note.source for note in earlier.notes}
        for name, numbers in lost.items():
            named = ", ".join(numbers[:10]) + (f" and {len(numbers) - 10:,} more" if numbers[10:] else "")
            report.notice(
                f'{volume.year} {volume.language}: notes of "{name}" stay in {earlier.year}, '
                f"since their subjects are gone ({named})"
            )
    return notes


def _followed(note: Note, earlier: Volume, volume: Volume, history: History) -> Note | None:
    """Returns an earlier note as the volume numbers its subject and links, or None if the subject is gone."""

    def now(subject: Subject) -> Subject:
        if subject.kind != "term":
            return subject
        return Subject("term", history.follow(subject.number, earlier.year, volume.year))

    def relinked(link: Link) -> Link:
        target = now(link.target)
        return replace(link, target=target) if volume.holds(target) else replace(link, is_former=True)

    blocks = tuple(block.with_texts(partial(with_links, change=relinked)) for block in note.blocks)
    if note.subject is None:
        is_there = any(note.group in grouping.groups for grouping in volume.groupings)
        return replace(note, blocks=blocks) if is_there else None
    subject = now(note.subject)
    if not volume.holds(subject):
        return None
    is_same = subject == note.subject and volume.name_of(subject) == earlier.name_of(subject)
    return replace(note, subject=subject, blocks=blocks, written_for=None if is_same else earlier.year)


class Move(NamedTuple):
    """A move is a term that both versions have, with the codes of the groups that it left and joined."""

    term: Term | AcceptedTerm
    left: list[str]
    joined: list[str]


@dataclass
class Regrouping:
    """Holds what changed in one class of one grouping.

    Each of `groups` is an old self, a new self, or both.
    """

    moves: list[Move] = field(default_factory=list)
    groups: list[tuple[Group | None, Group | None]] = field(default_factory=list)


def regroupings(earlier: Volume, volume: Volume, history: History) -> dict[int, dict[str, Regrouping]]:
    """Returns what changed by class and by name, in the groupings that both volumes have."""
    found: dict[int, dict[str, Regrouping]] = defaultdict(lambda: defaultdict(Regrouping))
    before = {grouping.name: grouping for grouping in earlier.groupings}
    for new in (grouping for grouping in volume.groupings if grouping.name in before):
        old = before[new.name]
        for code in {**old.groups, **new.groups}:
            was, now = old.groups.get(code), new.groups.get(code)
            if not (was and now and (was.title, was.parent) == (now.title, now.parent)):
                for number in {number for group in (was, now) if group for number in group.classes}:
                    found[number][new.name].groups.append((was, now))
        for term, then, today in _memberships(old, new, earlier, volume, history):
            left, joined = (
                [code for code in then if code not in today],
                [code for code in today if code not in then],
            )
            if left or joined:
                found[term.class_number][new.name].moves.append(Move(term, left, joined))
    return dict(found)


def _memberships(
    old: Grouping, new: Grouping, earlier: Volume, volume: Volume, history: History
) -> Iterator[tuple[Term | AcceptedTerm, list[str], list[str]]]:
    """Yields each term that both volumes have, with the codes of its old and its new groups."""
    then, today = groups_by_member(old.groups), groups_by_member(new.groups)
    for number in earlier.terms:
        if term := volume.terms.get(history.follow(number, earlier.year, volume.year)):
            yield term, then.get(number, []), today.get(term.number, [])
    for member, codes in today.items():
        if isinstance(member, AcceptedTerm) and member in then:
            yield member, then[member], codes
