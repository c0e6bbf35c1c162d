"""The Python interface. Failures raise NicepressError, whose `problems` say where and why."""

import os
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from . import resources
from .model.edition import Classification
from .pipeline import BuildResult, build_site, read_sources, reporting
from .problems import Place, Report, fail
from .read import read_classification
from .settings import Settings, read_settings
from .settings.values import checked_base_url

PathLike = str | os.PathLike[str]
Sources = PathLike | Iterable[PathLike]


def _paths(sources: Sources) -> tuple[Path, ...]:
    return (Path(sources),) if isinstance(sources, str | os.PathLike) else tuple(map(Path, sources))


def settings_for(
    report: Report,
    sources: Sources = (),
    output: PathLike | None = None,
    config: PathLike | None = None,
    base_url: str | None = None,
    sample: bool = False,
) -> Settings:
    """Reads the settings file, and overrides it with what the caller gives."""
    settings = read_settings(Path(config) if config else None, report)
    report.stop_if_failed()
    try:
        base_url = checked_base_url(base_url) if base_url else settings.base_url
    except ValueError as expected:
        fail(Place(), f'the base URL cannot be "{base_url}"', f"give {expected}")
    if sample:
        settings = replace(settings, tables=read_settings(resources.SAMPLE / "nicepress.toml", report).tables)
    return replace(
        settings,
        sources=(resources.SAMPLE,) if sample else _paths(sources) or settings.sources,
        output=Path(output) if output else settings.output,
        base_url=base_url,
    )


def with_build_options(settings: Settings, pdf: bool, draft: bool, approved: str | None) -> Settings:
    """Returns the settings with the options that only a build takes."""
    if approved is not None and not approved.strip():
        # A variable that a script forgot to set must not pass for an approval.
        fail(Place(), "the approved fingerprint is empty", "give the one that the draft's build printed")
    return replace(settings, pdf=pdf or settings.pdf, draft=draft, approved=(approved or "").strip().lower())


def load(*sources: Sources, config: PathLike | None = None) -> Classification:
    """Reads every version and language in the folders, zips, XML files and tables.

    With `config`, it also reads what that settings file names, such as corrections and own terms.
    What was left out or guessed is in the result's `problems`.
    """
    report = Report()
    with reporting(report):
        paths = [path for source in sources for path in _paths(source)]
        if config:
            classification = read_sources(settings_for(report, paths, config=config), report, lambda _: None)
        else:
            classification = read_classification(paths, report)
        report.stop_if_failed()
    return replace(classification, problems=tuple(report.problems))


def build(
    sources: Sources = (),
    output: PathLike | None = None,
    *,
    config: PathLike | None = None,
    base_url: str | None = None,
    strict: bool = False,
    force: bool = False,
    sample: bool = False,
    pdf: bool = False,
    draft: bool = False,
    approved: str | None = None,
) -> BuildResult:
    """Does what `nicepress build` does, and prints nothing."""
    report = Report()
    settings = settings_for(report, sources, output, config, base_url, sample)
    settings = with_build_options(settings, pdf, draft, approved)
    return build_site(settings, report, strict, force, lambda _: None)
