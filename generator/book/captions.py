"""Gathers the site's own words: those built in, a publisher's, and a version's fixed texts."""

import re
from collections.abc import Mapping, Sequence
from datetime import date
from functools import cache
from pathlib import Path

from .. import resources
from ..language.folders import language_folders
from ..language.formats import Formats
from ..language.names import direction, has_right_to_left_letters
from ..language.order import NO_LETTER, OTHER_LETTER
from ..language.punctuation import Punctuation, punctuation_of
from ..model.edition import Classification, Volume
from ..problems import Place, Report, counted
from ..settings import Settings, parse_toml, place_of_key, read_text
from ..settings.values import suggestion

_PLACEHOLDER = re.compile(r"\{(\w+)\}")
# This isolates an English caption on a page that reads from the right. It works in attributes too.
_LEFT_TO_RIGHT = "\u2066{}\u2069"
# These also go into filings and are looked for in what a reader types.
_IN_NO_DIRECTION = ("class", "class_short")


class Captions:
    """Call it for a caption: `captions("class", number=9)`. The result is plain text.

    `in_english` are the keys of those that the language lacks.
    """

    def __init__(self, language: str, texts: Mapping[str, str], in_english: Sequence[str] = ()) -> None:
        self.in_english = in_english
        self.language = language
        self.texts = texts
        self._formats = Formats(language)

    def __call__(self, key: str, /, **values: object) -> str:
        text = self.texts[key]

        def value(match: re.Match[str]) -> str:
            return _isolated(str(values[match[1]]), text) if match[1] in values else match[0]

        return _PLACEHOLDER.sub(value, text) if values else text

    def direction(self, key: str) -> str:
        """Returns the direction of a caption's own words, which may be English on a right-to-left page."""
        return "rtl" if has_right_to_left_letters(self.texts[key]) else "ltr"

    def number(self, number: int) -> str:
        return self._formats.number(number)

    def count(self, key: str, number: int) -> str:
        """Returns the caption for so many things, in the plural form that the language has for the number."""
        # Chinese has no singular, but an English caption that stands in for it has.
        own = f"{key}_{'one' if number == 1 else self._formats.plural_category(number)}"
        return self(own if own in self.texts else f"{key}_other", count=self.number(number))

    def punctuation(self, language: str = "") -> Punctuation:
        """Returns the marks for a text. One that stands in for a translation keeps its own language's."""
        if language and language != self.language:
            return punctuation_of(language)
        return Punctuation(*(self.texts[key] for key in Punctuation._fields))

    def letter(self, letter: str) -> str:
        """Returns the name of a page of the alphabetical list."""
        return {OTHER_LETTER: self("other_letters"), NO_LETTER: self("no_letter")}.get(letter, letter)

    def date(self, day: date) -> str:
        return self._formats.date(day)


def _isolated(value: str, caption: str) -> str:
    """Isolates words that read the other way than their caption, lest they be reordered. So does core.js."""
    differs = has_right_to_left_letters(value) != has_right_to_left_letters(caption)
    return f"\u2068{value}\u2069" if differs and any(map(str.isalpha, value)) else value


@cache
def built_in_captions(language: str) -> dict[str, str]:
    """Returns the captions that ship with nicepress for the language, which may be none."""
    file = resources.CONTENT / language.partition("-")[0] / "captions.toml"
    return parse_toml(file.read_text(encoding="utf-8"), file) if file.is_file() else {}


class CaptionSource:
    """Makes the captions of each volume, and reports keys that are not known.

    Later layers win: English, the language's own, the publisher's file, fixed texts, and the settings.
    """

    def __init__(
        self, settings: Settings, report: Report, classification: Classification | None = None
    ) -> None:
        self._classification = classification
        self._settings = settings
        self._report = report
        self._from_files: dict[str, dict[str, str]] = {}
        for table in settings.captions.values():
            for key in table:
                self._check_key(key, settings.place(key))
        for own_id, key in settings.fixed_texts.items():
            self._check_key(key, settings.place(own_id))

    def for_volume(self, volume: Volume) -> Captions:
        language, english = volume.language, built_in_captions("en")
        if language not in self._from_files:
            self._from_files[language] = self._read(language)
            self._tell_of_english(language)
        fixed = {key: text for key, text in volume.fixed_texts.items() if key in english}
        mapping = self._settings.fixed_texts
        fixed |= {
            key: volume.fixed_texts[own_id] for own_id, key in mapping.items() if own_id in volume.fixed_texts
        }
        if unused := len(volume.fixed_texts.keys() - english.keys() - mapping.keys()):
            texts = counted(unused, "fixed text matches", "fixed texts match")
            message = f"{texts} no caption; [fixed_texts] in the settings can map such texts"
            self._report.notice(f"{volume.year} {language}: {message}")
        supplied = self._from_files[language] | fixed | dict(self._settings.captions.get(language, {}))
        own = {
            key: _with_placeholders(text, english[_general(key)])
            for key, text in supplied.items()
            if _general(key) in english
        }
        # A count that a publisher words only in general must not fall back to English for one.
        own = {
            f"{key[:-6]}_one": text
            for key, text in own.items()
            if key.endswith("_other") and not built_in_captions(language)
        } | own
        if direction(language) == "rtl":
            english = {
                key: _LEFT_TO_RIGHT.format(text) if key not in _IN_NO_DIRECTION else text
                for key, text in english.items()
            }
        own = punctuation_of(language)._asdict() | built_in_captions(language) | own
        return Captions(language, english | own, [key for key in english if key not in own])

    def supplied(self, language: str) -> dict[str, str]:
        """Returns all the captions that exist in the language itself, but for a version's fixed texts."""
        return (
            built_in_captions(language)
            | self._read(language)
            | dict(self._settings.captions.get(language, {}))
        )

    def _read(self, language: str) -> dict[str, str]:
        """Returns the captions from the workbooks of any version, with the publisher's file over them."""
        volumes = self._classification.volumes_in(language) if self._classification else []
        workbooks = (each.fixed_texts for each in volumes if each.origin == "translation")
        translated = {key: text for texts in workbooks for key, text in texts.items()}
        return translated | self._read_file(self._settings.content, language)

    def _read_file(self, content: Path | None, language: str) -> dict[str, str]:
        files = (folder / "captions.toml" for folder in reversed(language_folders(content, language)))
        if (file := next(filter(Path.is_file, files), None)) is None:
            return {}
        text = read_text(file, self._report)
        table = parse_toml(text, file)
        for key, value in table.items():
            self._check_key(key, place_of_key(key, text, file))
            if not isinstance(value, str):
                self._report.error(
                    place_of_key(key, text, file), "caption {} is not text", "put it in quotes", key
                )
        return {key: str(value) for key, value in table.items()}

    def _check_key(self, key: str, place: Place) -> None:
        if _general(key) not in built_in_captions("en"):
            remedy = suggestion(
                key, built_in_captions("en"), f"the keys are in {resources.CONTENT / 'en' / 'captions.toml'}"
            )
            self._report.error(place, f'unknown caption "{key}"', remedy)

    def _tell_of_english(self, language: str) -> None:
        supplied = {
            *built_in_captions(language),
            *self._from_files[language],
            *self._settings.captions.get(language, ()),
        }
        if not supplied:
            message = f'there are no captions for language "{language}", so English ones are used'
            self._report.warn(Place(), message, f"supply them under [captions.{language}] in nicepress.toml")
        elif missing := len(built_in_captions("en").keys() - supplied - {*Punctuation._fields}):
            said = counted(missing, "caption is not supplied and stays", "captions are not supplied and stay")
            self._report.notice(f"{language}: {said} English")


def _general(key: str) -> str:
    """Returns the English key that stands for a plural form which English lacks."""
    return re.sub(r"_(zero|two|few|many)$", "_other", key)


def _with_placeholders(text: str, default: str) -> str:
    """Appends the placeholders that a caption lacks, so that `Klasse` does not lose its number."""
    return " ".join([text, *(m[0] for m in _PLACEHOLDER.finditer(default) if m[0] not in text)])
