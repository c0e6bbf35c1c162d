"""Finds what changed between versions. Modifications files and comparison give one change set.

WIPO's modifications files state a year's changes, but most publishers lack them, or hold versions that are
years apart. So what a file states is published as stated, and a comparison of the two volumes supplies the
rest. Each change says where its facts come from, and `audit` warns where a file and the versions disagree.

Numbers move and are reused, so the first question is which term is which: `stated` and `identity` answer it.
`gather` then makes a change of each text that differs. Within a text, `pairing` finds each line's old self,
and `marks` marks the words. `successors` suggests where a deleted term may have gone.
`coverage` names the texts that could not be compared. `corrections` compares the states of one volume in the
same way, and `authors` tells whose each change of a translation is.

`changes_between` does this for two volumes. `trace` does it for a whole site, and chains the results into
each term's `history`.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

from ..language.grammar import Grammar
from ..model.changes import TOPICS, Change, ChangeSet, Correction, Modifications
from ..model.edition import Classification, Volume, group_order
from ..problems import Report
from ..workers import run_jobs
from .authors import with_authors
from .corrections import corrections_of, without_corrections
from .coverage import uncompared
from .history import Event, History


@dataclass(frozen=True)
class Timeline:
    """Holds the change set of each volume that has one, by year and language, and each language's history.

    `since_earlier` reaches back to the volume before, even where a change set speaks of one year alone.
    """

    change_sets: dict[tuple[int, str], ChangeSet]
    histories: dict[str, History]
    since_earlier: dict[tuple[int, str], ChangeSet]


class _Step(NamedTuple):
    published: ChangeSet
    events: list[Event]
    report: Report
    since_earlier: ChangeSet


def trace(classification: Classification, grammar_of: Callable[[str], Grammar], report: Report) -> Timeline:
    """Compares each volume with the one before it in its language, on several cores."""
    latest: dict[str, Volume] = {}
    pairs: list[tuple[Volume | None, Volume]] = []
    for version in classification.versions:
        pairs += [(latest.get(language), volume) for language, volume in version.volumes.items()]
        latest |= version.volumes
    pairs = [(earlier, volume) for earlier, volume in pairs if earlier or volume.modifications]
    change_sets: dict[tuple[int, str], ChangeSet] = {}
    events: dict[str, list[Event]] = defaultdict(list)
    since_earlier: dict[tuple[int, str], ChangeSet] = {}
    steps = run_jobs([partial(_step, *pair, grammar_of(pair[1].language)) for pair in pairs])
    for (_, volume), step in zip(pairs, steps, strict=True):
        change_sets[volume.year, volume.language] = step.published
        since_earlier[volume.year, volume.language] = step.since_earlier
        events[volume.language] += step.events
        report.merge(step.report)
    return Timeline(change_sets, {language: History(events[language]) for language in latest}, since_earlier)


def changes_between(
    earlier: Volume | None, volume: Volume, report: Report, grammar: Grammar | None = None
) -> ChangeSet:
    """Returns what the volume's files state, and for the rest what a comparison with `earlier` shows.

    With a grammar, it also suggests where deleted terms may have gone.
    """
    # These are slow to import, and one version with no modifications files does without them.
    from .audit import audit
    from .gather import Gathering
    from .successors import with_successors

    gathering, files = Gathering(earlier, volume, report), volume.modifications
    if earlier and earlier.year == volume.year - 1:
        audit(gathering, earlier, volume, report)
    changes = [entry.change for entry in gathering.entries if entry.change]
    changes = with_successors(changes, volume, grammar) if grammar else changes
    change_set = ChangeSet(
        old_year=earlier.year if earlier else volume.year - 1,
        new_year=volume.year,
        source="mixed",
        changes=_in_order(changes),
        reordered=tuple(sorted(gathering.reordered)),
        noted=_in_order(gathering.noted),
        uncompared=uncompared(earlier, volume) if earlier else (),
    )
    if not any(change.computed for change in changes) and (files.texts_file or not earlier):
        return replace(change_set, source="modifications" if files.texts_file else "structure")
    is_any_stated = any(change.stated for change in changes) or gathering.noted
    return change_set if is_any_stated else replace(change_set, source="computed")


def _step(earlier: Volume | None, volume: Volume, grammar: Grammar) -> _Step:
    """Returns one volume's change set, and the events that it adds to the history of terms."""
    report = Report()
    if earlier is None or earlier.year == volume.year - 1 or not volume.modifications.texts_file:
        whole = changes_between(earlier, volume, report, grammar)
        published = _of_the_year(whole, earlier, volume) if earlier else whole
        # A comparison goes by this language's words, in which such a change does not show.
        unfollowed = (each.key for each in published.changes if each.author == "original")
        whole = replace(whole, uncompared=tuple(dict.fromkeys((*whole.uncompared, *unfollowed))))
        return _Step(published, _events(published), report, whole)
    # The files speak of a version that is not published. History also needs the years before that.
    published = changes_between(None, volume, report, grammar)
    stated = {_outline(event.change): event for event in _events(published)}
    across_gap = changes_between(earlier, volume, Report(), grammar)
    events = [stated.get(_outline(event.change), event) for event in _events(across_gap)]
    return _Step(published, events, report, across_gap)


def corrections_in(volume: Volume) -> tuple[Correction, ...]:
    """Returns what was corrected in a volume after it was issued, the oldest first."""
    return corrections_of(volume, compared)


def compared(
    earlier: Volume, volume: Volume, report: Report | None = None, grammar: Grammar | None = None
) -> ChangeSet:
    """Compares any two volumes. Modifications files count only where they speak of these two."""
    if earlier.year != volume.year - 1:
        volume = replace(volume, modifications=Modifications())
    return changes_between(earlier, volume, report or Report(), grammar)


def _of_the_year(whole: ChangeSet, earlier: Volume, volume: Volume) -> ChangeSet:
    """Returns what the change pages show of all that differs between two volumes."""
    own, before, after = without_corrections(whole, earlier, volume), earlier.original, volume.original
    if not (before and after and before.language == after.language):
        return own
    own = with_authors(own, without_corrections(compared(before, after), before, after), volume)
    return replace(own, changes=_in_order(own.changes))


def _outline(change: Change) -> tuple[object, ...]:
    """Returns what a stated change and a computed one must share to count as the same."""
    return change.kind, change.subject, change.old_number, *change.old_labels


def _events(change_set: ChangeSet) -> list[Event]:
    of_terms = (change for change in change_set.changes if change.topic == "term")
    return [Event(change_set.old_year, change_set.new_year, change) for change in of_terms]


def _in_order(changes: Iterable[Change]) -> tuple[Change, ...]:
    """Sorts changes by class, topic and number."""

    def place(change: Change) -> tuple[int, int, tuple[int, ...], str, bool]:
        subject = change.subject
        number = () if change.topic == "remarks" else group_order(subject.number)
        return (
            subject.class_number,
            TOPICS.index(change.topic),
            number,
            subject.kind,
            not change.is_number_reused,
        )

    return tuple(sorted(changes, key=place))
