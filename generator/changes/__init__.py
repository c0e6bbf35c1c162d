"""What changed between versions. Modifications files and comparison give the same change set."""

from collections import defaultdict
from dataclasses import dataclass, replace
from functools import partial

from ..model.changes import TOPICS, Change, ChangeSet
from ..model.edition import Classification, Volume, group_order
from ..problems import Report
from ..workers import run_jobs
from .audit import audit
from .computed import compare
from .history import Event, History
from .stated import stated_changes


@dataclass(frozen=True)
class Timeline:
    """The change set of each volume that has one, by year and language, and each language's history."""

    change_sets: dict[tuple[int, str], ChangeSet]
    histories: dict[str, History]


def trace(classification: Classification, report: Report) -> Timeline:
    change_sets: dict[tuple[int, str], ChangeSet] = {}
    events: dict[str, list[Event]] = defaultdict(list)
    latest: dict[str, Volume] = {}
    pairs: list[tuple[Volume | None, Volume]] = []
    for version in classification.versions:
        pairs += [(latest.get(language), volume) for language, volume in version.volumes.items()]
        latest |= version.volumes
    comparisons = iter(run_jobs([partial(compare, old, new) for old, new in pairs if old]))
    for earlier, volume in pairs:
        computed = next(comparisons) if earlier else None
        published = published_changes(volume, earlier, computed, report)
        if published:
            change_sets[volume.year, volume.language] = published
        events[volume.language] += _events(published, computed)
    return Timeline(change_sets, {language: History(found) for language, found in events.items()})


def published_changes(
    volume: Volume, earlier: Volume | None, computed: ChangeSet | None, report: Report
) -> ChangeSet | None:
    """What the files state, for the texts that have a file; for the rest, the comparison."""
    files = volume.modifications
    previous = earlier if earlier and earlier.year == volume.year - 1 else None
    if computed and not files.texts_file and not (files.groups_file and previous):
        return _sorted(computed)
    if not (files.texts_file or files.groups_file or files.structure):
        return None
    stated = stated_changes(volume, previous, report)
    if previous is None or computed is None:
        return _sorted(
            ChangeSet(
                volume.year - 1,
                volume.year,
                "modifications" if files.texts_file else "structure",
                tuple(stated),
            )
        )
    # V1 has one file for both.
    states_groups = any(statement.key.subject.kind == "group" for statement in files.wording)
    changes: list[Change] = []
    for of_groups, file in (
        (False, files.texts_file),
        (True, files.groups_file or (files.texts_file if states_groups else None)),
    ):
        said, found = (
            [c for c in side if (c.subject.kind == "group") == of_groups]
            for side in (stated, computed.changes)
        )
        if file:
            audit(said, found, previous, volume, file, report)
        changes += said if file else found
    return _sorted(
        replace(computed, source="modifications" if files.texts_file else "computed", changes=tuple(changes))
    )


def _sorted(change_set: ChangeSet) -> ChangeSet:
    def place(change: Change) -> tuple[int, int, tuple[int, ...]]:
        number = () if change.topic == "remarks" else group_order(change.subject.number)
        return change.subject.class_number, TOPICS.index(change.topic), number

    return replace(change_set, changes=tuple(sorted(change_set.changes, key=place)))


def _events(published: ChangeSet | None, computed: ChangeSet | None) -> list[Event]:
    """The comparison adds what a file omits, and what happened in versions that are not published."""
    if published is None:
        return []
    events: dict[str, Event] = {}
    for change_set in filter(None, (computed, published)):
        for change in change_set.changes:
            number = change.subject.number
            if change.topic != "term" or (change.kind == "reworded" and not change.changes_label):
                continue
            if number not in events or events[number].since == change_set.old_year:
                events[number] = Event(change_set.old_year, change_set.new_year, change)
    transferred = {event.change.old_number for event in events.values()}
    return [event for number, event in events.items() if number not in transferred]
