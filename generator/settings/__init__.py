"""Reads nicepress.toml, a publisher's settings, and reports every fault in it at once.

`values` has a reader for each key, which checks the value and returns it in the form that `Settings` holds.
So later stages can trust what they are given. A new setting needs a reader there and a field here.

Python's TOML parser gives no line numbers for keys. `Settings` therefore keeps the file's text, in which
`place_of_key` finds a key again, also for a fault that shows only once the sources are read.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..model.tables import TABLE_SETTINGS, TableSource
from ..problems import Place, Report, fail, failing_as
from ..sources.decode import decode
from .values import ByLanguage, EntryError, suggestion, value_readers

DEFAULT_FILE = Path("nicepress.toml")
_NO_TEXT = ByLanguage()


@dataclass(frozen=True)
class Settings:
    """Holds the settings that docs/settings.md describes.

    `file` and `text` are those of the settings file.
    """

    sources: tuple[Path, ...] = ()
    output: Path = Path("site")
    title: ByLanguage = _NO_TEXT
    logo: Path | None = None
    accent: str = ""
    base_url: str = ""
    languages: tuple[str, ...] = ()
    default_version: int | None = None
    footer: ByLanguage = _NO_TEXT
    templates: Path | None = None
    static: Path | None = None
    content: Path | None = None
    suggestions: bool = True
    # These are the entries of all the settings that name tables. Each knows its own setting.
    tables: tuple[TableSource, ...] = ()
    captions: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    fixed_texts: Mapping[str, str] = field(default_factory=dict)
    pdf: bool = False
    file: Path | None = None
    text: str = ""
    publisher: ByLanguage = _NO_TEXT
    licence: str = ""
    logo_dark: Path | None = None
    leave_out: tuple[str, ...] = ()
    archive: bool = False
    complete: tuple[str, ...] = ()
    # Only the command line and the Python function give these two.
    draft: bool = False
    approved: str = ""
    # Only `serve` sets this. Its folder has no readers who could lose anything.
    is_preview: bool = False

    @property
    def inputs(self) -> list[Path]:
        """Returns every file and folder of the publisher's that a build reads."""
        own = (self.file, self.logo, self.logo_dark, self.templates, self.static, self.content)
        return [*self.sources, *(table.file for table in self.tables), *filter(None, own)]

    def place(self, key: str) -> Place:
        """Returns the place of a key in the settings file, for a message."""
        return place_of_key(key, self.text, self.file or DEFAULT_FILE)


def place_of_key(key: str, text: str, file: Path, start: int | None = None) -> Place:
    """Finds the first line of a TOML text that sets the key, at or after the line `start`."""
    pattern = re.compile(rf"""(?:[ \t\[]*|[^#\n]*[.{{,] *)["']?{re.escape(key)}["']? *[=.\]]""")
    lines = (
        number
        for number, line in enumerate(text.split("\n"), 1)
        if number >= (start or 0) and pattern.match(line)
    )
    return Place(str(file), next(lines, start))


def read_text(file: Path, report: Report) -> str:
    """Returns a file's text in whatever encoding it has, or fails with the reason."""
    with failing_as(Place(str(file)), "the file cannot be read", "check its path and permissions"):
        return decode(file.read_bytes(), str(file), "", report)


def parse_toml(text: str, file: Path) -> dict[str, Any]:
    """Parses the text of that file, or fails with the line of the fault."""
    # It is imported late, so that a build without settings can begin to read its sources sooner.
    import tomllib

    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        line = re.search(r"line (\d+)", str(error))
        place = Place(str(file), int(line[1]) if line else text.count("\n") + 1)
        fail(place, f"not valid TOML ({error})", "put text in quotes, and Windows paths in 'single quotes'")


def read_settings(file: Path | None, report: Report) -> Settings:
    """Reads the settings from the file, or from ./nicepress.toml, or returns the defaults.

    Paths are relative to the file.
    """
    if file is None and not DEFAULT_FILE.is_file():
        return Settings()
    file = file or DEFAULT_FILE
    text = read_text(file, report)
    readers = value_readers(file.parent)
    values: dict[str, Any] = {"output": file.parent / "site"}
    for key, value in parse_toml(text, file).items():
        place = place_of_key(key, text, file)
        if key not in readers:
            remedy = suggestion(key, readers, f"the settings are {', '.join(readers)}")
            report.error(place, f'unknown setting "{key}"', remedy)
            continue
        try:
            values[key] = readers[key](value)
        except EntryError as fault:
            report.error(place_of_key(fault.args[0], text, file, start=place.line), *fault.args[1:])
        except ValueError as expected:
            report.error(place, f"{key} cannot be {value!r}", f"give {expected}")
    tables = tuple(table for setting in TABLE_SETTINGS for table in values.pop(setting, ()))
    return Settings(**values, tables=tables, file=file, text=text)
