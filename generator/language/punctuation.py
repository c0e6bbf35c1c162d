"""This module gives the marks that join and close the items of a heading, a note or a filing."""

from typing import NamedTuple

from .names import script_of


class Punctuation(NamedTuple):
    """Holds a script's marks. Each field's name is also the key of a caption that can set the mark."""

    item_separator: str = "; "
    full_stop: str = "."
    colon: str = ": "


_FULL_WIDTH = Punctuation("；", "。", "：")
_BY_SCRIPT = {
    "Hans": _FULL_WIDTH,
    "Hant": _FULL_WIDTH,
    "Jpan": _FULL_WIDTH,
    "Arab": Punctuation("؛ "),
    "Grek": Punctuation("· "),
    "Deva": Punctuation(full_stop="।"),
    "Thai": Punctuation(full_stop=""),
}
# After one of these, an item needs no mark of ours.
CLOSING_MARKS = (";", ":", "；", "：", "؛", "。", "।")


def punctuation_of(language: str) -> Punctuation:
    return _BY_SCRIPT.get(script_of(language), Punctuation())


def space_in_filings(language: str) -> str:
    """Returns what a filing has before a colon or semicolon, where WIPO's own French has nothing."""
    return "\N{NO-BREAK SPACE}" if language.partition("-")[0] == "fr" else ""
