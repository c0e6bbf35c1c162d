"""Guards a live site against a build that would take something from its readers."""

import re
from pathlib import Path

from ..problems import Place, Report, fail
from .ownership import owned_files

_VOLUME = re.compile(r"(\d{4})/([^/]+)/index\.html")


def refuse_draft(output: Path) -> None:
    """Fails if the folder holds a site. The caller knows that this is not a draft."""
    if owned_files(output):
        remedy = "choose another folder with -o, or give --force to replace the site"
        fail(Place(str(output)), "a draft would replace the real site in this folder", remedy)


def report_removals(output: Path, stage: Path, is_archive: bool, report: Report) -> None:
    """Names the versions, languages and PDFs that the staged site lacks. For an archive, that is an error.

    It goes by the manifest, which every release has written.
    """
    owned = sorted(owned_files(output) or ())
    volumes = [(found[1], found[2]) for found in map(_VOLUME.fullmatch, owned) if found]
    lost = [(year, language) for year, language in volumes if not (stage / year / language).is_dir()]
    names = []
    for year in dict.fromkeys(year for year, _ in lost):
        languages = [language for of_year, language in lost if of_year == year]
        if (stage / year).is_dir():
            names += [f"language {language} of {year}" for language in languages]
        else:
            names.append(f"version {year} ({', '.join(languages)})")
    names += [name for name in owned if name.lower().endswith(".pdf") and not (stage / name).exists()]
    if names and is_archive:
        fail(
            Place(str(output)),
            f"archive is set, and this build would remove {', '.join(names)}",
            "restore the missing sources, languages or pdf = true, or set archive = false for one build",
        )
    if names:
        report.notice(f"this build removes {', '.join(names)}", Place(str(output)))
