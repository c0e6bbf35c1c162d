"""`nicepress diff` reports what changed between two sources or two built sites."""

import sys
from argparse import Namespace
from pathlib import Path

from ..approval.differences import compare_sites
from ..approval.sites import BuiltSite, is_site
from ..book.captions import CaptionSource
from ..book.wording import Wording
from ..changes import compared
from ..exports.changes import Comparison, changes_as_csv, changes_as_json, changes_as_text, not_compared
from ..exports.report import DiffReport, Side, report_as_csv, report_as_json, report_as_text, section_of
from ..exports.report_html import report_as_html
from ..language.grammars import Grammars
from ..model.edition import Version
from ..pipeline import build_date, reporting
from ..problems import Place, Report, fail, failing_as
from ..publish.files import save_whole
from ..read import read_classification
from ..settings import Settings
from . import console

_OF_SOURCES = {"text": changes_as_text, "csv": changes_as_csv, "json": changes_as_json}
_OF_REPORTS = {"text": report_as_text, "csv": report_as_csv, "json": report_as_json, "html": report_as_html}


def diff(arguments: Namespace) -> int:
    of_sites = is_site(arguments.old) or is_site(arguments.new)
    content = _of_sites(arguments) if of_sites else _of_sources(arguments)
    if arguments.output:
        _save(arguments.output, content.encode() if isinstance(content, str) else content)
    else:
        print(content, end="")
    return 0


def _of_sites(arguments: Namespace) -> str | bytes:
    for path in (arguments.old, arguments.new):
        if not is_site(path):
            remedy = "give two sites or two sources; nicepress build --draft makes a site of a source"
            fail(Place(str(path)), "it is not a built site, and the other is", remedy)
    old, new = map(BuiltSite, (arguments.old, arguments.new), _names(arguments.old, arguments.new))
    language = arguments.language
    languages = sorted({code for _, code in (*old.volumes, *new.volumes)})
    if language and language not in languages:
        fail(Place(), f'neither site has the language "{language}"', f"choose among {', '.join(languages)}")
    report = compare_sites(old, new, language)
    if arguments.format == "csv":
        # A CSV file has no place for these.
        notes = (f"{section.title}: {note}" for section in report.sections for note in section.notes)
        print(*report.opening, *notes, sep="\n", file=sys.stderr)
    return _rendered(report, arguments.format)


def _of_sources(arguments: Namespace) -> str | bytes:
    report = Report()
    with reporting(report):
        comparisons = _compare_sources(arguments.old, arguments.new, arguments.language, report)
    console.print_warnings(report)
    # A CSV file has no place for this.
    for language, change_set, _ in comparisons if arguments.format == "csv" else ():
        if change_set.uncompared:
            print(f"{language}: {not_compared(change_set)}", file=sys.stderr)
    if arguments.format in _OF_SOURCES:
        return _OF_SOURCES[arguments.format](comparisons)
    old, new = map(Side, _names(arguments.old, arguments.new))
    return _rendered(DiffReport(old, new, [*map(section_of, comparisons)]), arguments.format)


def _names(*paths: Path) -> list[str]:
    """Returns as much of the end of each path as tells them apart, since the report goes to others."""
    old, new = (path.resolve().parts for path in paths)
    depth = next((n for n in range(1, len(old) + 1) if old[-n:] != new[-n:]), 1)
    return [Path(*parts[-depth:]).as_posix() for parts in (old, new)]


def _rendered(report: DiffReport, form: str) -> str | bytes:
    if form in _OF_REPORTS:
        return _OF_REPORTS[form](report)
    # Only this format waits for Word's library to load.
    from ..exports.report_word import report_as_word

    return report_as_word(report, build_date())


def _save(file: Path, content: bytes) -> None:
    """Writes the file whole or not at all, since half a report would pass for all that changed."""
    place, target = Place(str(file)), file.resolve()
    with failing_as(
        place, "the report cannot be written", "check the folder, its permissions and free space"
    ):
        if target.exists() and not target.is_file():
            fail(place, "the output is not a file", "give a file's name with -o")
        save_whole({target: content})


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
        change_set = compared(before, after, report, Grammars(None, report).of(code))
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
