"""Guards a live site against a build that would take something from its readers."""

import filecmp
import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..problems import Place, Report, fail
from .ownership import owned_files

_VOLUME = re.compile(r"(\d{4})/([^/]+)/index\.html")


def refuse_draft(output: Path) -> None:
    """Fails if the folder holds a site. The caller knows that this is not a draft."""
    if owned_files(output):
        remedy = "choose another folder with -o, or give --force to replace the site"
        fail(Place(str(output)), "a draft would replace the real site in this folder", remedy)


def report_removals(output: Path, stage: Path, is_archive: bool, report: Report) -> None:
    """Names the versions, languages, PDFs and corrections that the staged site lacks.

    For an archive, that is an error. It goes by the manifest, which every release has written.
    """
    owned = sorted(owned_files(output) or ())
    volumes = [(found[1], found[2]) for found in map(_VOLUME.fullmatch, owned) if found]
    lost = [(year, language) for year, language in volumes if not (stage / year / language).is_dir()]
    names, in_force = [], _read(output / "versions.json").get("in_force", 0)
    for year in dict.fromkeys(year for year, _ in lost):
        languages = [language for of_year, language in lost if of_year == year]
        if (stage / year).is_dir():
            names += [f"language {language} of {year}" for language in languages]
        else:
            names.append(f"version {year} ({', '.join(languages)})")
    names += [name for name in owned if name.lower().endswith(".pdf") and not (stage / name).exists()]
    for year, language in (each for each in volumes if each not in lost):
        old, new = _volumes(output, stage, f"{year}/{language}/downloads/classification.json")
        if days := sorted({day for day, *_ in _corrections(old) - _corrections(new)}):
            names.append(f"corrections of {', '.join(days)} in {year} {language}")
        elif is_archive and int(year) <= in_force:
            for number, was, now in _reworded(old, new):
                message = f"a term of {year} {language} is reworded with no correction: {{}}"
                remedy = "put back what was published, and state the change in a new row of [[corrections]]"
                report.warn(Place(str(output)), message, remedy, f'{number} from "{was}" to "{now}"')
    if names and is_archive:
        fail(
            Place(str(output)),
            f"archive is set, and this build would remove {', '.join(names)}",
            "restore the missing sources or settings, or set archive = false for one build",
        )
    if names:
        report.notice(f"this build removes {', '.join(names)}", Place(str(output)))


def _read(file: Path) -> dict[str, Any]:
    """Returns a JSON file of a site, which is empty if an earlier release has not written it."""
    try:
        return dict(json.loads(file.read_bytes()))
    except (OSError, ValueError, TypeError):
        return {}


def _volumes(output: Path, stage: Path, address: str) -> tuple[dict[str, Any], dict[str, Any]]:
    """Returns the live and the staged volume. Most are the same bytes, and are then not parsed."""
    is_same = not (output / address).is_file() or filecmp.cmp(
        output / address, stage / address, shallow=False
    )
    return ({}, {}) if is_same else (_read(output / address), _read(stage / address))


def _corrections(volume: dict[str, Any]) -> set[tuple[str, str, str]]:
    return {(each["date"], each["topic"], each["number"]) for each in volume.get("corrections", ())}


def _reworded(old: dict[str, Any], new: dict[str, Any]) -> Iterator[tuple[str, str, str]]:
    """Yields each term that has other words and no new correction. A translation may still fill its gaps."""
    was, now = (
        {
            term["basic_number"]: " / ".join([term["label"], *term.get("synonyms", ())])
            for term in volume.get("terms", ())
            if term["language"] == volume["language"]
        }
        for volume in (old, new)
    )
    corrected = {number for *_, number in _corrections(new) - _corrections(old)}
    for number, wording in was.items():
        if now.get(number, wording) != wording and number not in corrected:
            yield number, wording, now[number]
