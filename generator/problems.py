"""Collects errors, warnings and notices through a whole run, so that a publisher sees them all at once."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, NoReturn

from .accounts import Account

Severity = Literal["error", "warning", "notice"]

# These are judgements of what a reader can take in: a message names so many repeats, the JSON report keeps
# so many, and a quotation from a source is cut to so many characters.
_REPEATS_NAMED, _REPEATS_KEPT, _LONGEST_QUOTATION = 10, 1000, 160


def printable(text: str) -> str:
    """Escapes control characters, since text from a source must not drive the terminal."""
    return "".join(c if c.isprintable() or c == "\xa0" else repr(c)[1:-1] for c in text)


def counted(number: int, singular: str, plural: str = "") -> str:
    """Returns the number with the words that agree with it. The plural is by default made with an s."""
    return f"{number:,} {singular if number == 1 else plural or singular + 's'}"


class Place(NamedTuple):
    """A place is a file, and a line in it if that is known."""

    file: str = "nicepress"
    line: int | None = None

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


@dataclass
class Problem:
    """A problem is one fault, with the later places in the same file that have the same kind of fault."""

    severity: Severity
    place: Place
    message: str
    remedy: str
    count: int = 1
    repeats: list[tuple[int | None, str]] = field(default_factory=list)

    def __str__(self) -> str:
        text = f"{self.place}: {self.severity}: {self.message}"
        if self.remedy:
            text += f"; {self.remedy}"
        if self.count > 1:
            named = [f"{about} at line {line}" if line else about for line, about in self.repeats]
            listed = ", ".join(list(dict.fromkeys(named))[:_REPEATS_NAMED])
            more = ", …" if len(named) > _REPEATS_NAMED else ""
            text += f" ({self.count:,} times in all; also {listed}{more})"
        return printable(text)

    def as_json(self) -> dict[str, object]:
        return {
            "severity": self.severity,
            "file": self.place.file,
            "line": self.place.line,
            "message": self.message,
            "remedy": self.remedy,
            "count": self.count,
            "repeats": [{"line": line, "about": about} for line, about in self.repeats],
        }


class NicepressError(Exception):
    """The input or the build failed; `problems` says where, why and what to do."""

    def __init__(self, problems: list[Problem]) -> None:
        super().__init__(problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def fail(place: Place, message: str, remedy: str) -> NoReturn:
    """Stops the run with one error."""
    raise NicepressError([Problem("error", place, message, remedy)])


@contextmanager
def failing_as(place: Place, message: str, remedy: str) -> Iterator[None]:
    """Turns an OSError in the block into an error, with the system's reason after the message."""
    try:
        yield
    except OSError as error:
        fail(place, f"{message} ({error.strerror})", remedy)


class Report:
    """Collects problems, and the accounts of tables.

    `{}` in a message stands for `about`; one message in one file is one problem.
    """

    def __init__(self) -> None:
        self._problems: dict[tuple[Severity, str, str], Problem] = {}
        self.accounts: list[Account] = []

    @property
    def problems(self) -> list[Problem]:
        return list(self._problems.values())

    def count(self, severity: Severity) -> int:
        return sum(problem.count for problem in self._problems.values() if problem.severity == severity)

    def error(self, place: Place, message: str, remedy: str, about: str = "") -> None:
        self._add("error", place, message, remedy, about)

    def warn(self, place: Place, message: str, remedy: str, about: str = "") -> None:
        self._add("warning", place, message, remedy, about)

    def notice(self, message: str, place: Place | None = None) -> None:
        self._problems["notice", str(place), message] = Problem("notice", place or Place(), message, "")

    def merge(self, other: "Report") -> None:
        """Takes over the problems of a report that is about other files than this one."""
        self._problems |= other._problems

    def absorb(self, error: NicepressError) -> None:
        """Takes over those of the error's problems that the report does not have yet."""
        for problem in error.problems:
            self._problems.setdefault((problem.severity, problem.place.file, problem.message), problem)

    @contextmanager
    def absorbing(self) -> Iterator[None]:
        """Takes over the problems of a block that fails, so that the run goes on and finds the others."""
        try:
            yield
        except NicepressError as error:
            self.absorb(error)

    def stop_if_failed(self, strict: bool = False) -> None:
        """Raises NicepressError if there is an error, or with `strict` a warning."""
        if strict and self.count("warning") and not self.count("error"):
            self.error(Place(), "there are warnings and --strict is set", "mend them, or leave out --strict")
        if self.count("error"):
            raise NicepressError(self.problems)

    def _add(self, severity: Severity, place: Place, message: str, remedy: str, about: str) -> None:
        if len(about) > _LONGEST_QUOTATION:
            about = about[: _LONGEST_QUOTATION - 1] + "…"
        key = (severity, place.file, message)
        first = self._problems.get(key)
        if first is None:
            self._problems[key] = Problem(severity, place, message.replace("{}", about, 1), remedy)
            return
        first.count += 1
        if len(first.repeats) < _REPEATS_KEPT:
            first.repeats.append((place.line, about or "one"))
