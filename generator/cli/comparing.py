"""`nicepress diff` prints the change set between two sources."""

import sys
from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from ..book.captions import CaptionSource
from ..book.wording import Wording
from ..changes import changes_between
from ..exports.changes import Comparison, changes_as_csv, changes_as_json, changes_as_text, not_compared
from ..language.grammars import Grammars
from ..model.changes import Modifications
from ..model.edition import Version
from ..pipeline import reporting
from ..problems import Place, Report, fail
from ..read import read_classification
from ..settings import Settings
from . import console


def diff(arguments: Namespace) -> int:
    report = Report()
    with reporting(report):
        comparisons = _compare_sources(arguments.old, arguments.new, arguments.language, report)
    console.print_warnings(report)
    # A CSV file has no place for this.
    for language, change_set, _ in comparisons if arguments.format == "csv" else ():
        if change_set.uncompared:
            print(f"{language}: {not_compared(change_set)}", file=sys.stderr)
    formats = {"text": changes_as_text, "csv": changes_as_csv, "json": changes_as_json}
    sys.stdout.write(formats[arguments.format](comparisons))
    return 0


def _compare_sources(
    old_source: Path, new_source: Path, language: str | None, report: Report
) -> list[Comparison]:
    old, new = (_only_version(source, report) for source in (old_source, new_source))
    shared = [code for code in new.volumes if code in old.volumes]
    if not shared or (language and language not in shared):
        held = f"{old_source} has {', '.join(old.volumes)} and {new_source} has {', '.join(new.volumes)}"
        fail(Place(), f"there is no such language in both sources: {held}", "compare texts of one language")
    comparisons = []
    for code in [language] if language else shared:
        before, after = old.volumes[code], new.volumes[code]
        if old.year != new.year - 1:
            # Modifications files speak of the directly preceding version, which OLD is not.
            after = replace(after, modifications=Modifications())
        change_set = changes_between(before, after, report, Grammars(None, report).of(code))
        captions = CaptionSource(Settings(), Report()).for_volume(after)
        comparisons.append(Comparison(code, change_set, Wording(captions)))
    return comparisons


def _only_version(source: Path, report: Report) -> Version:
    versions = read_classification([source], report).versions
    report.stop_if_failed()
    if len(versions) > 1:
        years = ", ".join(str(version.year) for version in versions)
        fail(Place(str(source)), f"it holds several versions ({years})", "name the folder or zip of one")
    return versions[0]
