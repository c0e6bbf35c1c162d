"""Finds each language's word table: the publisher's, else ours."""

from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from .. import resources
from ..language.folders import content_file
from ..problems import NicepressError, Place, Report
from ..settings import Settings
from ..words.table import FILE_NAME, WordTable, read_table


@lru_cache(maxsize=1)
def built_in_table(file: Path) -> WordTable:
    """Reads one of our tables. Only the last is kept, since each takes megabytes."""
    return read_table(file)


def preload_table(settings: Settings) -> None:
    """Reads our English table before the sources' languages are known, unless the settings rule it out."""
    file = content_file(FILE_NAME, settings.content, "en")
    may_be_needed = settings.suggestions and "en" in (settings.languages or ["en"])
    if may_be_needed and file and file.is_relative_to(resources.CONTENT):
        # A damaged table is reported later, and only if the site needs it.
        with suppress(NicepressError):
            built_in_table(file)


def find_word_tables(languages: Iterable[str], settings: Settings, report: Report) -> dict[str, WordTable]:
    """Returns the table of each language that has one, and gives notice of those that have none."""
    tables = {}
    # English goes first, or another table would take the place of the preloaded one.
    for language in sorted(languages, key=lambda code: (code != "en", code)) if settings.suggestions else ():
        file = content_file(FILE_NAME, settings.content, language)
        if file is None:
            message = (
                f"{language}: classes are suggested by shared words alone; nicepress words makes a word table"
            )
            report.notice(message)
            continue
        with report.absorbing():
            is_ours = file.is_relative_to(resources.CONTENT)
            tables[language] = table = built_in_table(file) if is_ours else read_table(file)
            if table.language.partition("-")[0] != language.partition("-")[0]:
                remedy = f"move it to the folder {table.language}"
                report.error(Place(str(file)), "the word table is for language {}", remedy, table.language)
    return dict(sorted(tables.items()))
