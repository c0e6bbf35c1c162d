"""Follows each term through the published versions of one language, whatever numbers it had."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from ..model.changes import Change


class Event(NamedTuple):
    """An event is a change to a term, first seen in `year` and measured from the version `since`."""

    since: int
    year: int
    change: Change


@dataclass(eq=False)
class Life:
    """A life is the events of one term.

    Before the year `start`, its first number belonged to another term.
    """

    start: int
    events: list[Event] = field(default_factory=list)

    def number_in(self, year: int) -> str:
        """Returns the term's number in that year, which is empty before it came and after it went."""
        first = self.events[0].change
        number = "" if first.kind == "added" or year < self.start else first.old_subject.number
        for event in self.events:
            if event.year <= year:
                number = "" if event.change.kind == "deleted" else event.change.subject.number
        return number

    def deletion_by(self, year: int) -> Event | None:
        """Returns the term's deletion, if that had happened by that year."""
        last = self.events[-1]
        return last if last.change.kind == "deleted" and last.year <= year else None


class History:
    """Sorts the events of one language into lives. A term that never changed has none."""

    def __init__(self, events: Iterable[Event]) -> None:
        self._lives: list[Life] = []
        self._holders: dict[str, list[Life]] = defaultdict(list)
        current: dict[str, Life] = {}
        given_up: dict[str, int] = {}
        for year, of_year in groupby(sorted(events, key=lambda event: event.year), lambda event: event.year):
            # All of a year's terms give up their numbers before any takes one, since they may swap.
            steps = [(event, self._life_of(event.change, current, given_up)) for event in of_year]
            for event, life in steps:
                change = event.change
                life.events.append(event)
                if change.kind == "deleted" or change.old_number:
                    given_up[change.old_subject.number] = year
                if change.kind != "deleted":
                    current[change.subject.number] = life
                for number in {change.subject.number, change.old_subject.number}:
                    self._holders[number].append(life)

    def _life_of(self, change: Change, current: dict[str, Life], given_up: dict[str, int]) -> Life:
        number = change.old_subject.number
        if change.kind != "added" and number in current:
            return current.pop(number)
        self._lives.append(Life(given_up.get(number, 0)))
        return self._lives[-1]

    def of(self, number: str, year: int) -> Life | None:
        """Returns the life of the term that has the number in that year, if anything ever happened to it."""
        if number not in self._holders:
            return None
        return next((life for life in self._holders[number] if life.number_in(year) == number), None)

    def follow(self, number: str, year: int, later_year: int) -> str:
        """Returns the number that a term of one year has in a later one, which is empty if it was deleted."""
        life = self.of(number, year)
        return life.number_in(later_year) if life else number

    def events_after(self, year: int) -> Iterator[tuple[Life, Event]]:
        return ((life, event) for life in self._lives for event in life.events if event.year > year)

    def events_until(self, year: int) -> Iterator[tuple[Life, Event]]:
        """Returns the events up to that year, ordered by the number that the term had and then by year."""
        found = [(life, event) for life in self._lives for event in life.events if event.year <= year]
        return iter(sorted(found, key=lambda step: (step[1].change.old_subject.number, step[1].year)))
