"""Each term's history across the published versions of one language."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from ..model.changes import Change


class Event(NamedTuple):
    """A change to a term, first seen in `year`. `since` is the version that it is measured from."""

    since: int
    year: int
    change: Change


class History:
    """Follows terms through transfers, so that both numbers of a term lead to the same events."""

    def __init__(self, events: Iterable[Event]) -> None:
        self._events: dict[str, list[Event]] = {}
        for event in sorted(events, key=lambda event: event.year):
            number, old_number = event.change.subject.number, event.change.old_subject.number
            line = self._events.setdefault(old_number, [])
            if self._events.setdefault(number, line) is not line:
                line += [earlier for earlier in self._events[number] if earlier not in line]
                line.sort(key=lambda earlier: earlier.year)
                self._events[number] = line
            line.append(event)

    @property
    def by_number(self) -> Mapping[str, list[Event]]:
        return self._events

    def departures(self, year: int) -> dict[str, Event]:
        """For each number that was given up by `year`, the last time it was."""
        return {
            number: event
            for number, events in self._events.items()
            for event in events
            if event.year <= year
            and event.change.old_subject.number == number
            and (event.change.kind == "deleted" or event.change.old_number)
        }

    def fate(self, number: str, after: int, year: int) -> tuple[str, Event | None]:
        """The number that a term had in `after` has in `year`; or "", and the event that deleted it."""
        for event in self._events.get(number, ()):
            if after < event.year <= year and event.change.old_subject.number == number:
                if event.change.kind == "deleted":
                    return "", event
                number = event.change.subject.number
        return number, None
