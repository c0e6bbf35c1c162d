"""A table that is named as a source, with what the settings say of it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")
COLUMN_ROLES = (
    "class",
    "number",
    "label",
    "synonyms",
    "sort",
    "heading",
    "group",
    "group_title",
    "parent",
    "note",
)


@dataclass(frozen=True)
class TableSource:
    """Names a table and says how to read it. What is left empty is found from the table itself.

    A column is given as a header, a letter or a position.
    """

    file: Path
    language: str = ""
    version: int | None = None
    sheet: str = ""
    columns: Mapping[str, str | int] = field(default_factory=dict)
    encoding: str = ""
    # An office's own terms, groups or notes are published under this name.
    name: str = ""
    holds_accepted_terms: bool = False
    # This is "groups" or "information" for a source that holds no terms.
    holds: str = ""

    @property
    def setting(self) -> str:
        """Returns the key under which the table stands, or would stand, in nicepress.toml."""
        return self.holds or ("accepted_terms" if self.holds_accepted_terms else "tables")
