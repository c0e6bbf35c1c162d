"""The change set between two volumes, from the volumes alone."""

from collections import Counter
from collections.abc import Iterator, Mapping

from ..model.changes import REMARKS, Change, ChangeSet, Key, Line
from ..model.edition import Group, Term, Volume
from ..model.lines import lines_in
from ..model.text import Deleted, Inserted, Subject, SubjectKind, bare
from .compare_lines import compare_lines, wholly
from .transfers import Identity, find_transfers, ids_are_stable


def compare(old: Volume, new: Volume) -> ChangeSet:
    """A kind of text is compared only where both volumes have it: a missing file deletes nothing."""
    moved = _transfers("term", old, new, old.terms, new.terms)
    keys = [
        Key(topic, Subject("class", str(n)))
        for n in {*old.classes, *new.classes}
        for topic in ("heading", "note")
    ]
    keys += [Key("term", Subject("term", number)) for number in _differing_terms(old, new)]
    if old.remarks and new.remarks:
        keys.append(REMARKS)
    regrouped: dict[str, tuple[str, str]] = {}
    if old.groups and new.groups:
        moved |= _transfers("group", old, new, old.groups, new.groups)
        keys += [Key("group", Subject("group", number)) for number in {*old.groups, *new.groups}]
        regrouped = dict(_regrouped(old, new, moved))
        keys += [Key("term", Subject("term", number)) for number in regrouped]
    keys += [Key("information", subject) for subject in _comparable_information(old, new)]

    changes: list[Change] = []
    reordered: list[Key] = []
    left = set(moved.values())
    for key in sorted(set(keys)):
        topic, subject = key
        if subject in left:
            continue
        old_subject = moved.get(subject, subject)
        before, after = lines_in(old, Key(topic, old_subject)), lines_in(new, key)
        old_language, language = _language(old, Key(topic, old_subject)), _language(new, key)
        if before and after and old_language != language:
            # A fallback text gave way to a translation, which says nothing of the classification.
            before = after
        groups = regrouped.get(subject.number, ("", "")) if topic == "term" else ("", "")
        if topic in ("term", "group") and (subject in moved or groups[0]):
            old_number = old_subject.number if subject in moved else ""
            changes.append(
                Change(*key, "transferred", compare_lines(before, after), old_number, *groups, language)
            )
        elif before == after:
            continue
        elif not before:
            changes.append(Change(*key, "added", wholly(after, Inserted), language=language))
        elif not after:
            changes.append(Change(*key, "deleted", wholly(before, Deleted), language=old_language))
        elif topic in ("term", "note") and Counter[Line](before) == Counter[Line](after):
            reordered.append(key)
        else:
            changes.append(Change(*key, "reworded", compare_lines(before, after), language=language))
    return ChangeSet(old.year, new.year, "computed", tuple(changes), tuple(reordered))


def _differing_terms(old: Volume, new: Volume) -> list[str]:
    differing = [
        number
        for number, term in new.terms.items()
        if (before := old.terms.get(number)) is None
        or (before.indications != term.indications and before.labels != term.labels)
    ]
    return differing + [number for number in old.terms if number not in new.terms]


def _comparable_information(old: Volume, new: Volume) -> list[Subject]:
    """Groups' information files come in one master file, and those of classes and terms in another."""
    files = [{subject.kind == "group" for subject in volume.information} for volume in (old, new)]
    return [s for s in (*old.information, *new.information) if (s.kind == "group") in files[0] & files[1]]


def _language(volume: Volume, key: Key) -> str:
    topic, subject = key
    if topic in ("remarks", "information") or not volume.holds(subject):
        return volume.language
    if topic == "term":
        return volume.terms[subject.number].language
    if topic == "group":
        return volume.groups[subject.number].language
    return volume.classes[subject.class_number].text.language


def _transfers(
    kind: SubjectKind,
    old: Volume,
    new: Volume,
    before: Mapping[str, Term | Group],
    after: Mapping[str, Term | Group],
) -> dict[Subject, Subject]:
    trusts_ids = ids_are_stable(
        *({number: item.id for number, item in side.items()} for side in (before, after))
    )

    def only_in(
        side: Mapping[str, Term | Group], other: Mapping[str, Term | Group]
    ) -> dict[Subject, Identity]:
        return {
            Subject(kind, number): Identity(
                item.id if trusts_ids else "", item.labels if isinstance(item, Term) else [bare(item.title)]
            )
            for number, item in side.items()
            if number not in other
        }

    gone, came = only_in(before, after), only_in(after, before)
    stated = {
        move.key.subject: old_subject
        for move in new.modifications.structure
        if move.key.subject in came and (old_subject := Subject(kind, move.old_number)) in gone
    }
    for subject, old_subject in stated.items():
        del came[subject]
        gone.pop(old_subject, None)
    return stated | find_transfers(gone, came)


def _regrouped(
    old: Volume, new: Volume, moved: Mapping[Subject, Subject]
) -> Iterator[tuple[str, tuple[str, str]]]:
    """Terms that left their one group for another, as opposed to moving with it."""
    before, after = (
        {member: group.number for group in v.groups.values() for member in group.members} for v in (old, new)
    )
    for number, group in after.items():
        was = moved.get(Subject("group", group), Subject("group", group)).number
        if number in before and not (was in old.groups and number in old.groups[was].members):
            yield number, (before[number], group)
