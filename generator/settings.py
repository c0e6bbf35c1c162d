"""nicepress.toml: a publisher's settings, with every fault reported at once."""

import re
import tomllib
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from .problems import Place, Report, fail
from .sources.decode import decode

DEFAULT_FILE = Path("nicepress.toml")
_LOGO_SUFFIXES = (".svg", ".png", ".jpg", ".jpeg", ".gif", ".webp")


@dataclass(frozen=True)
class Settings:
    sources: tuple[Path, ...] = ()
    output: Path = Path("site")
    title: str = ""
    logo: Path | None = None
    accent: str = ""
    base_url: str = ""
    languages: tuple[str, ...] = ()
    default_version: int | None = None
    footer: str = ""
    templates: Path | None = None
    static: Path | None = None
    content: Path | None = None
    suggestions: bool = True
    captions: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    fixed_texts: Mapping[str, str] = field(default_factory=dict)
    file: Path | None = None
    text: str = ""

    @property
    def inputs(self) -> list[Path]:
        """Every file and folder of the publisher's that a build reads."""
        own = (self.file, self.logo, self.templates, self.static, self.content)
        return [*self.sources, *filter(None, own)]

    def place(self, key: str) -> Place:
        return place_of_key(key, self.text, self.file or DEFAULT_FILE)


def place_of_key(key: str, text: str, file: Path) -> Place:
    found = re.search(
        rf"""^(?:[ \t\[]*|[^#\n]*[.{{,] *)["']?{re.escape(key)}["']? *[=.\]]""", text, re.MULTILINE
    )
    return Place(str(file), text.count("\n", 0, found.start()) + 1 if found else None)


def suggestion(key: str, known: Iterable[str], otherwise: str) -> str:
    near = get_close_matches(key.lower(), sorted(known), n=1)
    return f'did you mean "{near[0]}"?' if near else otherwise


def read_text(file: Path, report: Report) -> str:
    try:
        return decode(file.read_bytes(), str(file), "", report)
    except OSError as error:
        fail(
            Place(str(file)), f"the file cannot be read ({error.strerror})", "check its path and permissions"
        )


def parse_toml(text: str, file: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        line = re.search(r"line (\d+)", str(error))
        place = Place(str(file), int(line[1]) if line else text.count("\n") + 1)
        fail(place, f"not valid TOML ({error})", "put text in quotes, and Windows paths in 'single quotes'")


def checked_base_url(value: object) -> str:
    if not isinstance(value, str) or not re.fullmatch(r"https?://[^\s/?#\\<>\"]+(/[^\s?#\\<>\"]*)?", value):
        raise ValueError("a full address such as https://example.org/nice/")
    return value.rstrip("/") + "/"


def read_settings(file: Path | None, report: Report) -> Settings:
    """The settings in the file, or in ./nicepress.toml, or the defaults. Paths are relative to the file."""
    if file is None and not DEFAULT_FILE.is_file():
        return Settings()
    file = file or DEFAULT_FILE
    text = read_text(file, report)
    readers = _readers(file.parent)
    values: dict[str, Any] = {"output": file.parent / "site"}
    for key, value in parse_toml(text, file).items():
        place = place_of_key(key, text, file)
        if key not in readers:
            remedy = suggestion(key, readers, f"the settings are {', '.join(readers)}")
            report.error(place, f'unknown setting "{key}"', remedy)
            continue
        try:
            values[key] = readers[key](value)
        except ValueError as expected:
            report.error(place, f"{key} cannot be {value!r}", f"give {expected}")
    return Settings(**values, file=file, text=text)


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


def _readers(base: Path) -> dict[str, Callable[[object], object]]:
    def path(value: object) -> Path:
        return base / _text(value, "[^\0]+", "a path in quotes")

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
        "title": _text,
        "logo": logo,
        "accent": lambda value: _text(value, "#([0-9a-fA-F]{3}){1,2}", 'a colour such as "#1d4f91"'),
        "base_url": checked_base_url,
        "languages": lambda value: tuple(
            _text(code, "[A-Za-z0-9-]+", 'codes such as ["en", "fr"]').lower() for code in _list(value)
        ),
        "default_version": lambda value: int(_text(str(value), "[0-9]{4}", "a year such as 2024")),
        "footer": _text,
        "templates": folder,
        "static": folder,
        "content": folder,
        "suggestions": _switch,
        "captions": lambda value: {
            code.lower(): _texts(table, by_language) for code, table in _table(value, by_language).items()
        },
        "fixed_texts": lambda value: _texts(value, 'a table of fixed_text_id = "caption_key"'),
    }
