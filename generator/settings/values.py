"""Checks the value of each setting. A reader raises ValueError with what it expects."""

import re
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from ..model.edition import LANGUAGE_CODE
from ..model.tables import COLUMN_ROLES, TABLE_SETTINGS, TableSource

_LOGO_SUFFIXES = (".svg", ".png", ".jpg", ".jpeg", ".gif", ".webp")
_MAY_BE_LEFT_OUT = ("audit", "check", "description")


class ByLanguage(str):
    """A text for readers may be given by language. As a string, it is the first one given."""

    texts: Mapping[str, str]

    def __new__(cls, first: str = "", texts: Mapping[str, str] | None = None) -> "ByLanguage":
        made = super().__new__(cls, first)
        made.texts = texts or {}
        return made

    def of(self, language: str) -> str:
        """Returns the text in the language, with or without its region, or else in English or the first."""
        codes = (language, language.partition("-")[0], "en")
        return next((self.texts[code] for code in codes if code in self.texts), str(self))


def suggestion(key: str, known: Iterable[str], otherwise: str) -> str:
    """Returns "did you mean" with the nearest known key, or `otherwise` if none is near."""
    # Only a mistake needs this, so a build does not wait for the import.
    from difflib import get_close_matches

    near = get_close_matches(key.lower(), sorted(known), n=1)
    return f'did you mean "{near[0]}"?' if near else otherwise


def checked_base_url(value: object) -> str:
    """Returns the address with a slash at its end, or raises ValueError."""
    if not isinstance(value, str) or not re.fullmatch(r"https?://[^\s/?#\\<>\"]+(/[^\s?#\\<>\"]*)?", value):
        raise ValueError("a full address such as https://example.org/nice/")
    return value.rstrip("/") + "/"


def _text(value: object, pattern: str = "[^\0]*", expected: str = "text in quotes") -> str:
    if not isinstance(value, str) or not re.fullmatch(pattern, value):
        raise ValueError(expected)
    return value


def _switch(value: object) -> bool:
    if not isinstance(value, bool):
        raise ValueError("true or false, without quotes")
    return value


def _list(value: object) -> list[object]:
    return value if isinstance(value, list) else [value]


def _table(value: object, expected: str) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise ValueError(expected)
    return value


def _texts(value: object, expected: str) -> dict[str, str]:
    return {key: _text(text, expected=expected) for key, text in _table(value, expected).items()}


def _by_language(value: object) -> ByLanguage:
    expected = 'text in quotes, or one for each language, such as { de = "…", en = "…" }'
    if not isinstance(value, dict):
        return ByLanguage(_text(value, expected=expected))
    texts = {
        _text(code.lower().replace("_", "-"), LANGUAGE_CODE.pattern, expected): text
        for code, text in _texts(value, expected).items()
    }
    return ByLanguage(next(iter(texts.values()), ""), texts)


def _codes(value: object) -> tuple[str, ...]:
    return tuple(_text(code, "[A-Za-z0-9-]+", 'codes such as ["en", "fr"]').lower() for code in _list(value))


def _parts_left_out(value: object) -> tuple[str, ...]:
    expected = "any of " + ", ".join(f'"{part}"' for part in _MAY_BE_LEFT_OUT)
    return tuple(_text(part, "|".join(_MAY_BE_LEFT_OUT), expected) for part in _list(value))


class EntryError(Exception):
    """Reports a fault inside an entry such as [[tables]]. Its arguments are key, message and remedy."""


def _year(value: object) -> int:
    return int(_text(str(value), "[12][0-9]{3}", "a year such as 2024"))


def _encoding(value: object) -> str:
    try:
        b"a".decode(_text(value), errors="ignore")
    except LookupError:
        raise ValueError('an encoding such as "windows-1251"') from None
    return str(value)


def _columns(value: object) -> dict[str, str | int]:
    expected = (
        f'headers or letters for {", ".join(COLUMN_ROLES)}, such as {{ number = "B", label = "Begriff" }}'
    )
    # A list gives the role of each column in turn.
    given = (
        {role: at for at, role in enumerate(value, 1) if role and isinstance(role, str)}
        if isinstance(value, list)
        else _table(value, expected)
    )
    columns = {
        {"basic_number": "number", "sort_expression": "sort"}.get(role, role): column
        for role, column in given.items()
    }
    if not all(role in COLUMN_ROLES and isinstance(column, str | int) for role, column in columns.items()):
        raise ValueError(expected)
    return columns


def _table_sources(value: object, setting: str, path: Callable[[object], Path]) -> tuple[TableSource, ...]:
    readers: dict[str, Callable[[object], Any]] = {
        "file": path,
        "language": lambda code: _text(
            _text(code).lower().replace("_", "-"), LANGUAGE_CODE.pattern, 'a code such as "de"'
        ),
        "version": _year,
        "sheet": lambda name: str(name) if isinstance(name, int) else _text(name),
        "columns": _columns,
        "encoding": _encoding,
        "name": _text,
        "allow_deletions": _switch,
    }
    sources = []
    for entry in _list(value):
        values = {}
        for key, given in _table(entry, f'entries such as [[{setting}]] with file = "list.xlsx"').items():
            if key not in readers:
                remedy = suggestion(key, readers, f"the keys are {', '.join(readers)}")
                raise EntryError(key, f'unknown key "{key}" under [[{setting}]]', remedy)
            try:
                values[key] = readers[key](given)
            except ValueError as expected:
                raise EntryError(key, f"{key} cannot be {given!r}", f"give {expected}") from None
        for key in ("file",) if setting in ("tables", "corrections") else ("file", "name"):
            if not values.get(key):
                raise EntryError(setting, f"an entry under [[{setting}]] has no {key}", f'add {key} = "…"')
        sources.append(TableSource(**values, setting=setting))
    return tuple(sources)


def value_readers(base: Path) -> dict[str, Callable[[object], object]]:
    """Returns the reader of each setting by its key. Paths are taken from the folder `base`."""

    def path(value: object) -> Path:
        # In double quotes, the \n of "masters\new" is a line break.
        written = _text(
            value, "[^\0-\x1f]+", "a path in quotes, and in 'single quotes' if it has a backslash"
        )
        # Settings that were written on Windows work on a server too.
        return base / (written if (base / written).exists() else written.replace("\\", "/"))

    def folder(value: object) -> Path:
        if not path(value).is_dir():
            raise ValueError("a folder that exists")
        return path(value)

    def logo(value: object) -> Path:
        if not path(value).is_file() or path(value).suffix.lower() not in _LOGO_SUFFIXES:
            raise ValueError("an SVG, PNG, JPEG, GIF or WebP file that exists")
        return path(value)

    by_language = 'a table for each language, such as [captions.de] with class = "Klasse {number}"'
    return {
        "sources": lambda value: tuple(map(path, _list(value))),
        "output": path,
        "title": _by_language,
        "publisher": _by_language,
        "licence": lambda value: _text(value, r"https?://[^\s<>\"]+", "the full address of a licence"),
        "logo": logo,
        "logo_dark": logo,
        "accent": lambda value: _text(value, "#([0-9a-fA-F]{3}){1,2}", 'a colour such as "#1d4f91"'),
        "base_url": checked_base_url,
        "languages": _codes,
        "complete": _codes,
        "default_version": _year,
        "footer": _by_language,
        "templates": folder,
        "static": folder,
        "content": folder,
        "suggestions": _switch,
        "pdf": _switch,
        "archive": _switch,
        "leave_out": _parts_left_out,
        **{setting: partial(_table_sources, setting=setting, path=path) for setting in TABLE_SETTINGS},
        "captions": lambda value: {
            code.lower(): _texts(table, by_language) for code, table in _table(value, by_language).items()
        },
        "fixed_texts": lambda value: _texts(value, 'a table of fixed_text_id = "caption_key"'),
    }
