"""Prints progress, problems and summaries for the commands."""

import io
import shlex
import sys
from collections.abc import Iterable

from ..accounts import Account, by_reason
from ..keyed import by_key
from ..model.edition import Classification
from ..pipeline import BuildResult
from ..problems import Problem, Report, counted, printable

# These are judgements, to keep each line of an account about as wide as a terminal.
_LINES_NAMED = 5
_LONGEST_EXAMPLE = 60


def use_utf8() -> None:
    """A Windows console takes any character, but what is redirected would be in a legacy code page."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="")


def progress(message: str = "") -> None:
    """Shows a line that rewrites itself, on a terminal only. Without a message, it clears the line."""
    if sys.stderr.isatty():
        print(f"\r{message:<72.72}\r", end="", file=sys.stderr, flush=True)


def print_problems(problems: Iterable[Problem]) -> None:
    progress()
    for problem in problems:
        print(problem, file=sys.stderr)


def print_warnings(report: Report) -> None:
    """Prints the report's problems without its notices."""
    print_problems(problem for problem in report.problems if problem.severity != "notice")


def command(*words: object) -> str:
    """Joins and quotes the words as they are typed in this system's shell."""
    # Imported at the start, this would delay the reading of the sources.
    from subprocess import list2cmdline

    join = list2cmdline if sys.platform == "win32" else shlex.join
    return join([*map(str, words)])


def print_versions(classification: Classification) -> None:
    for version in classification.versions:
        terms = len(version.first_volume.terms)
        print(f"  {version.citation}: {', '.join(version.volumes)}; {counted(terms, 'term')}")


def print_account(account: Account) -> None:
    """Prints what became of a sheet's columns and rows, and a few rows as they were understood."""
    lines = [f"{account.name}: {f'read as {account.read_as}' if account.read_as else 'not read'}"]
    roles = by_key((use.role or "not read", use.name) for use in account.columns)
    lines += [f"  {role}: column {', '.join(names)}" for role, names in roles.items()]
    lines.append(f"  {counted(account.rows, 'row')}, {len(account.read):,} read")
    for outcome, reasons in (("left out", account.left_out), ("passed over", account.passed_over)):
        for reason, found in by_reason(reasons).items():
            named = ", ".join(map(str, found[:_LINES_NAMED])) + (", …" if found[_LINES_NAMED:] else "")
            lines.append(f"  {len(found):,} {outcome}: {reason} (row{'s' * (len(found) > 1)} {named})")
    for line, what, text in account.examples():
        shown = text if len(text) <= _LONGEST_EXAMPLE else f"{text[: _LONGEST_EXAMPLE - 1]}…"
        lines.append(f"  row {line} is {what}: {shown}")
    print("", *map(printable, lines), sep="\n")


def print_summary(result: BuildResult) -> None:
    print_problems(result.problems)
    versions = result.classification.versions
    languages = {language for version in versions for language in version.volumes}
    warnings = sum(problem.count for problem in result.problems if problem.severity == "warning")
    print(
        f"Built {counted(len(versions), 'version')} in {counted(len(languages), 'language')}:"
        f" {counted(result.pages, 'page')} in {result.seconds:.1f} s"
        + (f", with {counted(warnings, 'warning')}" if warnings else "")
    )
    print_versions(result.classification)
