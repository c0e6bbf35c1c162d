"""Reads the wordings that offices refuse as too vague, from a content folder's vague.toml."""

from pathlib import Path
from typing import NamedTuple

from ..language.folders import content_file
from ..model.edition import LAST_CLASS
from ..problems import Report
from ..settings import parse_toml, place_of_key, read_text

_FILE_NAME = "vague.toml"
_CLASSES = {str(number): number for number in range(1, LAST_CLASS + 1)}


class Vague(NamedTuple):
    """Holds a wording that is too vague in one class. `source` says who refuses it."""

    class_number: int
    wording: str
    source: str


def vague_wordings(language: str, content: Path | None, report: Report) -> list[Vague]:
    """Returns the language's list.

    One without a list gets the English, for texts that fall back to English.
    """
    file = content_file(_FILE_NAME, content, language) or content_file(_FILE_NAME, content, "en")
    assert file, "the built-in list is missing"
    text = read_text(file, report)
    table = parse_toml(text, file)
    source = table.pop("source", "")
    if table and not (isinstance(source, str) and source.strip()):
        remedy = 'say who refuses these wordings, as in source = "Examination Guidelines, part B"'
        report.error(place_of_key("source", text, file), "the list names no source", remedy)
    found = []
    for key, wordings in table.items():
        number, place = _CLASSES.get(key.lstrip("0")), place_of_key(key, text, file)
        if number is None:
            report.error(place, "{} is not a class", 'write a line such as 7 = ["machines"]', key)
        elif not isinstance(wordings, list) or not all(isinstance(w, str) and w.strip() for w in wordings):
            report.error(place, "class {} has no list of wordings", f'write {number} = ["…", "…"]', key)
        else:
            found += [Vague(number, wording, str(source)) for wording in wordings]
    return found
