"""What the commands print."""

import sys
from collections.abc import Iterable

from ..model.edition import Classification
from ..pipeline import BuildResult
from ..problems import Problem


def progress(message: str = "") -> None:
    """One line that rewrites itself, on a terminal only. No message clears it."""
    if sys.stderr.isatty():
        print(f"\r{message:<72.72}\r", end="", file=sys.stderr, flush=True)


def print_problems(problems: Iterable[Problem]) -> None:
    progress()
    for problem in problems:
        print(problem, file=sys.stderr)


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def print_versions(classification: Classification) -> None:
    for version in classification.versions:
        terms = len(next(iter(version.volumes.values())).terms)
        print(f"  {version.citation}: {', '.join(version.volumes)}; {counted(terms, 'term')}")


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
