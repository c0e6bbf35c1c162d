"""Real and everyday wording with its class, split into a part for choosing settings and one for reporting."""

import csv
import re
import tomllib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

_SEMICOLON_OUTSIDE_BRACKETS = re.compile(r";(?![^()\[\]]*[)\]])")


class Item(NamedTuple):
    wording: str
    class_number: int


class Parts(NamedTuple):
    choosing: list[Item]
    reporting: list[Item]


def read_rows(file: Path) -> list[dict[str, str]]:
    csv.field_size_limit(1 << 24)
    with file.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def _key(wording: str) -> str:
    return " ".join(re.findall(r"\w+", wording.casefold()))


def items_of(specification: Item) -> Iterator[Item]:
    for piece in _SEMICOLON_OUTSIDE_BRACKETS.split(specification.wording):
        if wording := piece.strip().removesuffix("."):
            yield Item(wording, specification.class_number)


def filed_items(wording_folder: Path, language: str, labels: Iterable[str]) -> Parts:
    """Each wording once, unless it is a label or in the USPTO's manual. Odd filings are for choosing."""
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


def business_items() -> tuple[Parts, list[tuple[str, list[int]]]]:
    """Trades and compounds, and the descriptions that are for reporting."""
    sets = tomllib.loads(Path(__file__).with_name("businesses.toml").read_text(encoding="utf-8"))
    lists = [(int(number), names) for kind in ("trades", "compounds") for number, names in sets[kind].items()]
    halves = ([Item(name, number) for number, names in lists for name in names[start::2]] for start in (0, 1))
    return Parts(*halves), [*sets["descriptions"].items()][1::2]


def everyday_items() -> Parts:
    names = tomllib.loads(Path(__file__).with_name("everyday.toml").read_text(encoding="utf-8"))
    return Parts(*([Item(name, int(n)) for n in names for name in names[n][start::2]] for start in (0, 1)))
