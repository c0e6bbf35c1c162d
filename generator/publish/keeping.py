"""Guards a live site against a build that would take something from its readers."""

import filecmp
import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..problems import Place, Report, counted, fail
from .ownership import owned_files

_VOLUME = re.compile(r"(\d{4})/([^/]+)/index\.html")
_TOPICS = {"heading": "heading", "introduction": "note", "includes": "note", "excludes": "note"}


def refuse_draft(output: Path) -> None:
    """Fails if the folder holds a site. The caller knows that this is not a draft."""
    if owned_files(output):
        remedy = "choose another folder with -o, or give --force to replace the site"
        fail(Place(str(output)), "a draft would replace the real site in this folder", remedy)


def report_removals(output: Path, stage: Path, is_archive: bool, report: Report) -> None:
    """Names the versions, languages, PDFs, corrections and texts in force that the staged site lacks.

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
        address = f"{year}/{language}/downloads/classification.json"
        if address not in owned or _are_same(output / address, stage / address):
            continue
        old, new = _read(output / address), _read(stage / address)
        if days := sorted({day for day, *_ in _corrections(old) - _corrections(new)}):
            names.append(f"corrections of {', '.join(days)} in {year} {language}")
        elif is_archive and not old:
            message = "the file is missing or damaged, so the published texts could not be compared"
            report.warn(Place(str(output / address)), message, "restore it, or check the new texts yourself")
        elif int(year) <= in_force:
            changed = [*_uncorrected(old, new)]
            if gone := [name for name, _, now in changed if not now]:
                names.append(f"{counted(len(gone), 'text')} in {year} {language}, such as {gone[0]}")
            for name, was, now in (each for each in changed if is_archive and each[2]):
                message = f"a text of {year} {language} is reworded with no correction: {{}}"
                remedy = "keep the first published wording in the source, and add a row to [[corrections]]"
                report.warn(Place(str(output)), message, remedy, f'{name} from "{was}" to "{now}"')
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


def _are_same(live: Path, staged: Path) -> bool:
    return live.is_file() and filecmp.cmp(live, staged, shallow=False)


def _corrections(volume: dict[str, Any]) -> set[tuple[str, str, str]]:
    """Returns the date, topic and number of each correction. A transfer also counts for its old number."""
    return {
        (each["date"], each["topic"], each[key])
        for each in volume.get("corrections", ())
        for key in each.keys() & {"number", "old_number"}
    }


def _texts(volume: dict[str, Any]) -> Iterator[tuple[tuple[str, str, str], list[str]]]:
    """Yields the topic, number and name of each term and part of a class, with the texts of its language."""
    own = volume.get("language")
    for term in volume.get("terms", ()):
        if term["language"] == own:
            number = term["basic_number"]
            yield ("term", number, number), [" / ".join([term["label"], *term.get("synonyms", ())])]
    for each in volume.get("classes", ()):
        for part, topic in _TOPICS.items():
            items = [item for item in each.get(part, ()) if item.get("language", each["language"]) == own]
            name = f"class {each['number']} {part}"
            yield (topic, str(each["number"]), name), [item["text"] for item in items]


def _uncorrected(old: dict[str, Any], new: dict[str, Any]) -> Iterator[tuple[str, str, str]]:
    """Yields the name of each text that goes with no new correction, its words, and any that replace them.

    A translation may still fill its gaps.
    """
    corrected = {(topic, number) for _, topic, number in _corrections(new) - _corrections(old)}
    staged = dict(_texts(new))
    for key, was in _texts(old):
        now = staged.get(key, [])
        if (went := [text for text in was if text not in now]) and key[:2] not in corrected:
            yield key[2], "; ".join(went), "; ".join(text for text in now if text not in was)
