"""This module reads the ids of the elements in texts files. The model has none, and an export keeps them."""

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from ..model.tables import TABLE_SUFFIXES
from ..problems import Report
from ..sources import found_files
from .inventory import take_inventory
from .kinds import FileKind
from .xml import Element, attribute, name, parse


def read_text_ids(sources: Sequence[Path]) -> dict[tuple[int, str], dict[str, str]]:
    """Returns the ids by year and language, and then by path.

    A path begins with the id of a class or term, as in `U9/Indication1/Label1`.
    """
    found = {}
    with found_files(
        [path for path in sources if path.suffix.lower() not in TABLE_SUFFIXES], Report()
    ) as files:
        for version in take_inventory(files, Report()):
            for master in version.of_kind(FileKind.TEXTS):
                entries = (
                    entry for part in parse(master.source, master.language, Report()).root for entry in part
                )
                paths = (pair for entry in entries for pair in _ids(entry, attribute(entry, "idRef")))
                found[version.year, master.language] = dict(paths)
    return found


def _ids(element: Element, path: str) -> Iterator[tuple[str, str]]:
    if own_id := element.get("id"):
        yield path, own_id.strip()
    seen: Counter[str] = Counter()
    for child in element:
        seen[name(child)] += 1
        yield from _ids(child, f"{path}/{name(child)}{seen[name(child)]}")
