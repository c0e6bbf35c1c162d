"""Each term's history across the published versions of one language."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from ..model.changes import Change


class Event(NamedTuple):
    """A change to a term, first seen in `year`. `since` is the version that it is measured from."""

    since: int
    year: int
    change: Change


@dataclass(eq=False)
class Life:
    """The events of one term, whatever numbers it had. Before `start`, its first number was another's."""

    start: int
    events: list[Event] = field(default_factory=list)

    def number_in(self, year: int) -> str:
        """Empty before the term came and after it went."""
        first = self.events[0].change
        number = "" if first.kind == "added" or year < self.start else first.old_subject.number
        for event in self.events:
            if event.year <= year:
                number = "" if event.change.kind == "deleted" else event.change.subject.number
        return number

    def deletion_by(self, year: int) -> Event | None:
        last = self.events[-1]
        return last if last.change.kind == "deleted" and last.year <= year else None


class History:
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
        """The life of the term that has the number in that year, if anything ever happened to it."""
        if number not in self._holders:
            return None
        return next((life for life in self._holders[number] if life.number_in(year) == number), None)

    def follow(self, number: str, year: int, later_year: int) -> str:
        life = self.of(number, year)
        return life.number_in(later_year) if life else number

    def events_after(self, year: int) -> Iterator[tuple[Life, Event]]:
        return ((life, event) for life in self._lives for event in life.events if event.year > year)

    def events_until(self, year: int) -> Iterator[tuple[Life, Event]]:
        """In the order of the numbers that the terms had, then of the years."""
        found = [(life, event) for life in self._lives for event in life.events if event.year <= year]
        return iter(sorted(found, key=lambda step: (step[1].change.old_subject.number, step[1].year)))
