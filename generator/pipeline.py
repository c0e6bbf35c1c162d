"""Runs the stages in their order. Everything is read and checked before anything is written.

The stages after reading are imported late, so that a helper process reads while they load.
"""

import gc
import os
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import UTC, date, datetime
from functools import cache, partial
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from .model.edition import Classification
from .problems import NicepressError, Place, Problem, Report, fail
from .read import read_classification
from .read.remembered import RememberedMasters
from .settings import Settings
from .sources.links import warn_of_unfollowed_links
from .workers import while_waiting

if TYPE_CHECKING:
    from .book.site import Site

Progress = Callable[[str], None]


@dataclass(frozen=True)
class BuildResult:
    """Tells what a build made. `problems` are its warnings and notices."""

    output: Path
    classification: Classification
    pages: int
    seconds: float
    problems: list[Problem]
    fingerprint: str = ""


def build_date() -> date:
    """Returns today's date, or that of SOURCE_DATE_EPOCH, which makes a build reproducible."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH")
    try:
        return (datetime.fromtimestamp(int(epoch), UTC) if epoch else datetime.now(UTC)).date()
    except (ValueError, OverflowError, OSError):
        fail(
            Place("SOURCE_DATE_EPOCH"),
            f'"{epoch}" is not a time',
            "give whole seconds since 1970, or unset it",
        )


@contextmanager
def reporting(report: Report) -> Iterator[None]:
    """Makes a failure carry all that was reported before it."""
    # The model is a million small objects with no garbage among them; collecting would only cost time.
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    except NicepressError as error:
        if error.problems != report.problems:
            report.absorb(error)
        raise NicepressError(report.problems) from None
    finally:
        if was_collecting:
            gc.enable()


def read_sources(
    settings: Settings, report: Report, say: Progress, remembered: RememberedMasters | None = None
) -> Classification:
    """Reads all the sources that the settings name. The caller decides whether errors stop the run."""
    if not (settings.sources or any(table.setting == "tables" for table in settings.tables)):
        remedy = "name a folder or zip of master files, set sources in nicepress.toml, or try --sample"
        fail(Place(), "there is no source to read", remedy)
    say("Reading the master files")

    def default_year(found: Classification) -> int:
        return settings.default_version or found.in_force_on(build_date()).year

    return read_classification(
        settings.sources, report, settings.tables, default_year, settings.content, remembered
    )


def prepare(
    settings: Settings,
    report: Report,
    strict: bool,
    say: Progress,
    remembered: RememberedMasters | None = None,
) -> "Site":
    """Reads, compares and checks everything, and plans the pages. `nicepress check` stops after this."""
    classification = read_sources(settings, report, say, remembered)
    from .book.complete import require_complete
    from .book.site import gather_site
    from .pages.plan import plan_pages
    from .pages.scripts import warn_of_replaced_overrides

    warn_of_replaced_overrides(settings.static, report)
    if settings.static:
        warn_of_unfollowed_links(settings.static, report)
    say("Ordering and comparing")
    if report.count("error"):
        # The versions that these settings name may be among those that could not be read.
        settings = replace(settings, languages=(), default_version=None, complete=())
    classification = _in_languages(classification, settings, report)
    if classification.versions:
        site = gather_site(classification, settings, build_date(), report)
        for book in site.books.values():
            plan_pages(book, report)
        require_complete(site, report)
    report.stop_if_failed(strict)
    return site


def _in_languages(classification: Classification, settings: Settings, report: Report) -> Classification:
    """Returns the classification with only the languages that the settings ask for."""
    if not settings.languages or not classification.versions:
        return classification
    found = sorted({language for version in classification.versions for language in version.volumes})
    for language in settings.languages:
        if language not in found:
            remedy = f"add its texts file, or choose among {', '.join(found)}"
            report.error(settings.place("languages"), 'language "{}" is not in the sources', remedy, language)
    if unwanted := [language for language in found if language not in settings.languages]:
        report.notice(
            f"the sources also have {', '.join(unwanted)}, which languages in the settings leaves out"
        )
    versions = []
    for version in classification.versions:
        if volumes := {code: version.volumes[code] for code in settings.languages if code in version.volumes}:
            versions.append(replace(version, volumes=volumes))
        else:
            report.notice(f"{version.year} is left out: it has none of the languages in the settings")
    return replace(classification, versions=tuple(versions))


def _writer(settings: Settings, report: Report, strict: bool) -> Callable[["Site", bool, Progress], str]:
    """Loads the stages that write, and returns the function that runs them and gives the fingerprint.

    Their imports and templates take about as long as reading one version, and need no source.
    """
    from .exports.catalogue import is_draft
    from .pages.templates import load_templates
    from .publish import staging
    from .publish.keeping import refuse_draft, report_removals
    from .writing import fingerprint, write_site

    templates = load_templates(settings.templates)

    def write(site: "Site", force: bool, say: Progress) -> str:
        output = settings.output
        if settings.approved and (found := fingerprint(site)) != settings.approved:
            fail(
                Place(),
                f"the texts have the fingerprint {found}, not the approved {settings.approved}",
                "build a --draft elsewhere, and compare it with the approved one by nicepress diff",
            )
        with staging(output, settings.inputs, force, say) as (stage, reuse):
            is_live = not is_draft(output)
            if settings.draft and is_live and not force:
                refuse_draft(output)
            written = write_site(site, templates, stage, stage.parent / "scratch", reuse, say)
            if not settings.is_preview:
                report_removals(output, stage, settings.archive and is_live, report)
            report.stop_if_failed(strict)
        return written

    return write


def build_site(
    settings: Settings,
    report: Report,
    strict: bool,
    force: bool,
    say: Progress,
    remembered: RememberedMasters | None = None,
) -> BuildResult:
    """Builds the site and puts it in place, or raises NicepressError and leaves the old one alone."""
    started = time.perf_counter()
    output = settings.output
    with reporting(report):
        if settings.pdf and not find_spec("typst"):
            fail(
                Place(),
                "--pdf needs the extra nicepress[pdf]",
                "install it with pip install '.[pdf]' in a clone of nicepress",
            )
        if settings.static and output.resolve().is_relative_to(settings.static.resolve()):
            fail(
                Place(str(output)),
                "the output lies inside the static folder",
                "choose another folder with -o",
            )
        writer = cache(partial(_writer, settings, report, strict))

        def get_ready() -> None:
            from .book.site import preload
            from .pages.theme import our_static_files

            writer()
            our_static_files()
            preload(settings)

        with while_waiting(get_ready):
            site = prepare(settings, report, strict, say, remembered)
        fingerprint = writer()(site, force, say)
    # The landing page, the 404 page and the picker's page are in no volume.
    pages = 3 + sum(len(book.pages) for book in site.books.values())
    seconds = time.perf_counter() - started
    return BuildResult(output, site.classification, pages, seconds, report.problems, fingerprint)
