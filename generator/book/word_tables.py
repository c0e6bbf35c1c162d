"""Finds each language's word table: the publisher's, else ours."""

from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path

from .. import resources
from ..language.folders import content_file
from ..problems import Place, Report
from ..settings import Settings
from ..words.table import FILE_NAME, WordTable, read_table


@lru_cache(maxsize=1)
def built_in_table(file: Path) -> WordTable:
    """Reads one of our tables. Only the last is kept, since each takes megabytes."""
    return read_table(file)


def find_word_tables(languages: Iterable[str], settings: Settings, report: Report) -> dict[str, WordTable]:
    """Returns the table of each language that has one, and gives notice of those that have none."""
    tables = {}
    for language in languages if settings.suggestions else ():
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
    return tables
