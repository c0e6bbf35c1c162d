"""This part measures how well wording tells the right column of classes, and times a hostile table."""

import random
import time
from collections.abc import Iterator
from pathlib import Path

import nicepress
from nicepress.keyed import by_key
from nicepress.model.tables import TableSource
from nicepress.problems import Report
from nicepress.read import read_classification
from nicepress.read.tables.evidence import FITS, MISFITS
from nicepress.read.tables.fit import Vocabulary, share_fitting

from .figures import Figure
from .filings import Item, filed_items

# A short list gives little evidence, and so is a hard case. The size is a judgement.
_LIST_SIZE = 30
# A table of this many rows and one of ten times as many show whether the time grows in proportion.
_ROWS = 20_000


def _lists(items: list[Item]) -> Iterator[list[Item]]:
    """Yields lists of items that were filed together, then lists of one class, which are harder to judge."""
    by_class = by_key((item.class_number, item) for item in items)
    for run in (items, *by_class.values()):
        yield from (run[at : at + _LIST_SIZE] for at in range(0, len(run) - _LIST_SIZE + 1, _LIST_SIZE))


def _seconds_for_one_number(real: Path, file: Path, rows: int) -> float:
    file.write_text("".join(f"090627,Ware {n}x\n" for n in range(rows)), encoding="utf-8")
    started = time.perf_counter()
    read_classification([real], Report(), [TableSource(file, "de", 2024, columns={"number": "A"})])
    return time.perf_counter() - started


def measure_tables(real: Path, folder: Path) -> Iterator[Figure]:
    shared, chance = real.parents[1], random.Random(1)
    tables = [shared / "tables" / f"partial-2024-{language}.csv" for language in ("fr", "es", "de")]
    for language, volume in nicepress.load(real, *tables).versions[-1].volumes.items():
        terms = [term for term in volume.terms.values() if term.language == language]
        vocabulary, labels = Vocabulary(terms), [label for term in terms for label in term.labels]
        right, wrong = [], []
        for items in _lists(filed_items(shared / "wording", language, labels).reporting):
            likely, classes = [vocabulary.likely_classes(each) for each, _ in items], [n for _, n in items]
            edition = chance.choice([number for number in range(7, 14) if number not in classes] or [14])
            if (fit := share_fitting(likely, classes)) is not None:
                right.append(fit)
                wrong.append(share_fitting(likely, [edition] * len(items)) or 0)
        for name, fits in ((f"{language}, of {len(right)} lists: right", right), ("  an edition's", wrong)):
            yield Figure(f"{name} column is confirmed", 100 * sum(f >= FITS for f in fits) / len(fits), "%")
            yield Figure("    is refused", 100 * sum(fit < MISFITS for fit in fits) / len(fits), "%")
    for rows in (_ROWS, 10 * _ROWS):
        yield Figure(
            f"{rows:,} rows of one number", _seconds_for_one_number(real, folder / "t.csv", rows), "s"
        )
