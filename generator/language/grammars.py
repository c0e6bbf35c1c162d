"""Reads every grammar.toml: ours first, and then the publisher's, whose lists add to ours.

content/en/grammar.toml is the model. Another file may have only its keys, with values of the same kind.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache, cached_property
from itertools import product
from math import prod
from pathlib import Path
from typing import Any

from .. import resources
from ..problems import Place, Report, failing_as
from ..settings import parse_toml, place_of_key
from ..settings.values import suggestion
from ..sources.decode import decode_table
from .folders import language_folders
from .grammar import Grammar

_FILE_NAME = "grammar.toml"
_MODEL = resources.CONTENT / "en" / _FILE_NAME
# A pasted list may come from any register, so every page gets these sections of all languages.
_SHARED = ("registers.", "columns.")
# Only the build asks for these, so no page gets them.
_FOR_THE_BUILD = ("forms.", "headers.", "answers.", "notes.")
# These lists hold plain words.
_WITHOUT_SIGNS = ("forms.", "phrases.", "answers.")
# This is ISO 639's code for "several languages".
_ALL_LANGUAGES = "mul"
# No phrase of ours has a tenth as many spellings. The limit keeps a slip from making millions.
_MOST_SPELLINGS = 5000
_OPTIONAL = re.compile(r"\(([^()]*)\)")
_PLAIN_WORDS = re.compile(r"\w+(?:[ -]\w+)*")
_BETWEEN_WORDS = re.compile(r"([\s-])")
_KINDS = {list: 'a list of texts, such as ["a", "b"]', str: "one text in quotes", bool: "true or false"}


class Grammars:
    """Holds the grammars of all languages.

    Every file is read, and its mistakes reported, when this is made.
    """

    def __init__(self, content: Path | None, report: Report) -> None:
        self._content, found = content, Report()
        self._files = {file: _built_in(file) for file in sorted(resources.CONTENT.glob(f"*/{_FILE_NAME}"))}
        for file in sorted(content.glob(f"*/{_FILE_NAME}")) if content else ():
            with found.absorbing():
                self._files[file] = _read(file, found)
                found.notice(f"the grammar of language {file.parent.name} was read", Place(str(file)))
        for file in sorted(content.rglob(f"{_FILE_NAME}*")) if content else ():
            if file.name != _FILE_NAME or file.parents[1] != content:
                remedy = f"save it as {Path(content or '', 'LANGUAGE', _FILE_NAME)}"
                found.warn(Place(str(file)), "this grammar is not read", remedy)
        self._made: dict[str, Grammar] = {}
        for file, values in self._files.items():
            own = [key for key in ("forms.plurals", "forms.endings") if values.get(key)]
            if not own or _is_ours(file):
                continue
            lists = self.of(file.parent.name.lower().replace("_", "-")).lists
            if lists.get("forms.plurals") and lists.get("forms.endings"):
                key = max(own)
                remedy = f"give these as {'endings' if key == 'forms.plurals' else 'plurals'}"
                place = _place(key, _text_of(file, found), file)
                found.error(place, "the language has both plurals and endings", remedy)
        # A build reads the grammars for its tables and again for its books, and a mistake counts once.
        report.merge(found)

    @cached_property
    def of_all_languages(self) -> dict[str, list[str]]:
        """These are the lists of all languages together."""
        return _merged(self._files.values())

    def of(self, language: str) -> Grammar:
        """Returns a language's grammar, which is empty if no folder has one."""
        if language not in self._made:
            roots = (resources.CONTENT, self._content)
            folders = (folder for root in roots for folder in language_folders(root, language))
            files = [self._files.get(folder / _FILE_NAME, {}) for folder in folders]
            last = {key: value for values in files for key, value in values.items()}
            flags = (last.get(key, False) for key in ("phrases.head_first", "forms.capital_nouns"))
            self._made[language] = Grammar(language, _merged(files), *flags)
        return self._made[language]

    def for_browser(self, languages: Iterable[str]) -> dict[str, object]:
        """Returns the grammars of these languages by their codes, and the lists that all languages share."""
        shared = {key: each for key, each in self.of_all_languages.items() if key.startswith(_SHARED)}
        data: dict[str, object] = {_ALL_LANGUAGES: {"lists": shared}}
        for grammar in map(self.of, languages):
            own = {
                key: each
                for key, each in grammar.lists.items()
                if not key.startswith(_FOR_THE_BUILD + _SHARED)
            }
            data[grammar.code] = grammar.for_browser() | {"lists": own}
        return data


def _is_ours(file: Path) -> bool:
    return file.parents[1] == resources.CONTENT


def _merged(files: Iterable[dict[str, Any]]) -> dict[str, list[str]]:
    """Joins the lists of several files. A single text replaces the one before, and becomes a list of one."""
    lists: dict[str, list[str]] = defaultdict(list)
    for values in files:
        for key, value in values.items():
            if isinstance(value, str):
                lists[key] = [value]
            elif isinstance(value, list):
                lists[key] = [*dict.fromkeys(lists[key] + value)]
    return dict(lists)


@cache
def _built_in(file: Path) -> dict[str, Any]:
    values = _read(file, report := Report())
    report.stop_if_failed()
    return values


@cache
def _model() -> dict[str, type]:
    return {key: type(value) for key, value in _flat(parse_toml(_MODEL.read_text("utf-8"), _MODEL))}


def _flat(table: dict[str, Any], section: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in table.items():
        yield from _flat(value, f"{section}{key}.") if isinstance(value, dict) else [(section + key, value)]


def _text_of(file: Path, report: Report) -> str:
    """Returns the file's text, which an editor may have saved in the code page of the folder's language."""
    with failing_as(Place(str(file)), "the file cannot be read", "check its path and permissions"):
        return decode_table(file.read_bytes(), str(file), file.parent.name.lower(), "", report)


def _read(file: Path, report: Report) -> dict[str, Any]:
    """Returns the sound values of one file under "section.key", with their phrases spelt out."""
    text = _text_of(file, report)
    values: dict[str, Any] = {}
    for key, value in _flat(parse_toml(text, file)):
        kind = _model().get(key)
        if kind is None:
            namesakes = [known for known in _model() if known.rpartition(".")[2] == key.rpartition(".")[2]]
            remedy = suggestion(key, namesakes or _model(), f"the keys are in {_MODEL}")
            report.error(_place(key, text, file), f'unknown key "{key}"', remedy)
        elif type(value) is not kind or (
            isinstance(value, list) and any(type(each) is not str for each in value)
        ):
            report.error(_place(key, text, file), f"{key} cannot be {value!r}", f"give {_KINDS[kind]}")
        elif isinstance(value, list):
            values[key] = []
            for phrase in value:
                try:
                    values[key] += _spellings(phrase, takes_signs=not key.startswith(_WITHOUT_SIGNS))
                except ValueError as fault:
                    report.error(
                        _place(key, text, file, phrase), f'"{phrase}" {fault.args[0]}', fault.args[1]
                    )
        else:
            values[key] = value
    return values


def _spellings(phrase: str, takes_signs: bool) -> list[str]:
    """Spells out brackets and bars. The browser deals with stars, hyphens and exclamation marks."""
    if _PLAIN_WORDS.fullmatch(phrase):
        return [phrase.lower()]
    if re.search(r"[()]", _OPTIONAL.sub("", phrase)):
        raise ValueError("has a bracket without its partner", "close each bracket before the next opens")
    if re.search(r"[\\\[\]{}?+$]", phrase):
        raise ValueError("looks like a regular expression", f"use the signs that {_MODEL} explains")
    if not takes_signs and re.search(r"[*!]", phrase):
        raise ValueError("has * or !, which this list does not take", "write each word out")
    pieces = _OPTIONAL.split(phrase.lower().replace("’", "'"))
    choices = [["", *piece.split("|")] if at % 2 else [piece] for at, piece in enumerate(pieces)]
    bars = prod(word.count("|") + 1 for word in _BETWEEN_WORDS.split(_OPTIONAL.sub("", phrase)))
    if prod(map(len, choices)) * bars > _MOST_SPELLINGS:
        raise ValueError("has too many spellings", "divide it into several phrases")
    spelt = (
        " ".join("".join(chosen).split())
        for whole in product(*choices)
        for chosen in product(*(word.split("|") for word in _BETWEEN_WORDS.split("".join(whole))))
    )
    found = [*dict.fromkeys(spelt)]
    if not all(each.strip("*!- ") for each in found):
        raise ValueError("may stand for nothing, or for any word", "give it letters that cannot be left out")
    return found


def _place(key: str, text: str, file: Path, phrase: str = "") -> Place:
    """Finds the line of a key within its section, or that of one of its phrases."""
    line = None
    for name in key.split("."):
        line = place_of_key(name, text, file, start=line).line
    lines = enumerate(text.split("\n"), 1)
    with_phrase = (at for at, each in lines if phrase and at >= (line or 0) and f'"{phrase}"' in each)
    return Place(str(file), next(with_phrase, line))
