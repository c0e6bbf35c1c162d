"""Interface wording: built in, from a publisher, and from a version's fixed texts."""

import re
from collections.abc import Mapping
from datetime import date
from functools import cache
from pathlib import Path

from .. import resources
from ..language.formats import Formats
from ..language.order import OTHER_LETTER
from ..model.edition import Volume
from ..problems import Place, Report
from ..settings import Settings, parse_toml, place_of_key, read_text, suggestion

_PLACEHOLDER = re.compile(r"\{(\w+)\}")


class Captions:
    """Call it for a caption: `captions("class", number=9)`. The result is plain text."""

    def __init__(self, language: str, texts: Mapping[str, str]) -> None:
        self.language = language
        self.texts = texts
        self._formats = Formats(language)

    def __call__(self, key: str, /, **values: object) -> str:
        text = self.texts[key]
        return _PLACEHOLDER.sub(lambda match: str(values.get(match[1], match[0])), text) if values else text

    def number(self, number: int) -> str:
        return self._formats.number(number)

    def count(self, key: str, number: int) -> str:
        form = "one" if self._formats.plural_category(number) == "one" else "other"
        return self(f"{key}_{form}", count=self.number(number))

    def letter(self, letter: str) -> str:
        """The name of a page of the alphabetical list."""
        return self("other_letters") if letter == OTHER_LETTER else letter

    def date(self, day: date) -> str:
        return self._formats.date(day)


@cache
def _built_in(language: str) -> dict[str, str]:
    file = resources.CONTENT / language.partition("-")[0] / "captions.toml"
    return parse_toml(file.read_text(encoding="utf-8"), file) if file.is_file() else {}


class CaptionSource:
    """Later layers win: English, the language's own, the publisher's file, fixed texts, the settings."""

    def __init__(self, settings: Settings, report: Report) -> None:
        self._settings = settings
        self._report = report
        self._from_files: dict[str, dict[str, str]] = {}
        for table in settings.captions.values():
            for key in table:
                self._check_key(key, settings.place(key))
        for own_id, key in settings.fixed_texts.items():
            self._check_key(key, settings.place(own_id))

    def for_volume(self, volume: Volume) -> Captions:
        language, english = volume.language, _built_in("en")
        if language not in self._from_files:
            self._from_files[language] = self._read_file(self._settings.content, language)
            self._tell_of_english(language)
        fixed = {key: text for key, text in volume.fixed_texts.items() if key in english}
        mapping = self._settings.fixed_texts
        fixed |= {
            key: volume.fixed_texts[own_id] for own_id, key in mapping.items() if own_id in volume.fixed_texts
        }
        if unused := len(volume.fixed_texts.keys() - english.keys() - mapping.keys()):
            message = f"{unused} fixed texts match no caption; [fixed_texts] in the settings can map them"
            self._report.notice(f"{volume.year} {language}: {message}")
        supplied = self._from_files[language] | fixed | dict(self._settings.captions.get(language, {}))
        own = {
            key: _with_placeholders(text, english[key]) for key, text in supplied.items() if key in english
        }
        return Captions(language, english | _built_in(language) | own)

    def _read_file(self, content: Path | None, language: str) -> dict[str, str]:
        file = content / language / "captions.toml" if content else None
        if file is None or not file.is_file():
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
        if key not in _built_in("en"):
            remedy = suggestion(
                key, _built_in("en"), f"the keys are in {resources.CONTENT / 'en' / 'captions.toml'}"
            )
            self._report.error(place, f'unknown caption "{key}"', remedy)

    def _tell_of_english(self, language: str) -> None:
        supplied = {
            *_built_in(language),
            *self._from_files[language],
            *self._settings.captions.get(language, ()),
        }
        if not supplied:
            message = f'there are no captions for language "{language}", so English ones are used'
            self._report.warn(Place(), message, f"supply them under [captions.{language}] in nicepress.toml")
        elif missing := len(_built_in("en").keys() - supplied):
            self._report.notice(f"{language}: {missing} captions are not supplied and stay English")


def _with_placeholders(text: str, default: str) -> str:
    """A caption such as `Klasse`, given for `Class {number}`, must not lose the number."""
    return " ".join([text, *(m[0] for m in _PLACEHOLDER.finditer(default) if m[0] not in text)])
