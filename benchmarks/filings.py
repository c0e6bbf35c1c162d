"""This module reads real wording with its class, and keeps a part of it for reporting."""

import csv
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from nicepress.keyed import by_key

_SEMICOLON_OUTSIDE_BRACKETS = re.compile(r";(?![^()\[\]]*[)\]])")


class Item(NamedTuple):
    wording: str
    class_number: int


class Parts(NamedTuple):
    """Settings may be chosen on the first part, and figures are reported only on the second."""

    choosing: list[Item]
    reporting: list[Item]


def read_rows(file: Path) -> list[dict[str, str]]:
    csv.field_size_limit(1 << 24)
    with file.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def _key(wording: str) -> str:
    return " ".join(re.findall(r"\w+", wording.casefold()))


def items_of(specification: Item) -> Iterator[Item]:
    """Yields the items between the semicolons of one class's text, without the help of our own parser."""
    for piece in _SEMICOLON_OUTSIDE_BRACKETS.split(specification.wording):
        if wording := piece.strip().removesuffix("."):
            yield Item(wording, specification.class_number)


def english_filings(real: Path) -> dict[int, list[Item]]:
    """Returns each filing by its number, with the whole English text of each of its classes as one item."""
    rows = (row for row in read_rows(real.parents[1] / "wording/eu-filings.csv") if row["language"] == "en")
    return dict(by_key((int(row["filing"]), Item(row["text"], int(row["class"]))) for row in rows))


def filed_items(wording_folder: Path, language: str, labels: Iterable[str]) -> Parts:
    """Returns the items of the odd filings for choosing, and those of the even ones for reporting.

    Each wording occurs once. Official labels and entries of the USPTO's manual are left out, since the
    English word table was tuned on them.
    """
    manual = (row["description"] for row in read_rows(wording_folder / "uspto-id-manual.csv"))
    seen = {"", *map(_key, labels), *map(_key, manual)}
    rows = [row for row in read_rows(wording_folder / "eu-filings.csv") if row["language"] == language]
    parts = Parts([], [])
    for part, remainder in zip(parts, (1, 0), strict=True):
        own = [Item(row["text"], int(row["class"])) for row in rows if int(row["filing"]) % 2 == remainder]
        for item in (item for specification in own for item in items_of(specification)):
            if _key(item.wording) not in seen:
                seen.add(_key(item.wording))
                part.append(item)
    return parts
