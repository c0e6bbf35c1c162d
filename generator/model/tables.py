"""A table that is named as a source, with what the settings say of it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods", ".docx")
TABLE_SETTINGS = ("tables", "accepted_terms", "groups", "information", "corrections")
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
    "date",
    "reason",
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
    # The table stands, or would stand, under this key in nicepress.toml. That says what it holds.
    setting: str = "tables"
    # The table is a whole version, although it lacks a large part of the one before.
    allow_deletions: bool = False

    @property
    def holds_terms(self) -> bool:
        """Tells whether the table has official or own terms, and not groups, notes or corrections."""
        return self.setting in ("tables", "accepted_terms")
