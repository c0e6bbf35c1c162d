"""Whatever is done to a table, what is published is in the clean table, and what is missing is told of."""

from pathlib import Path
from random import Random

import pytest

import nicepress
from nicepress.model.tables import TableSource
from nicepress.problems import Report
from nicepress.read.tables.volumes import with_tables

from .support.masters import Edition
from .support.messy_tables import NUMBERS, messy_table
from .support.tables import write_csv

SEEDS = range(1500)


@pytest.fixture(scope="module")
def masters(tmp_path_factory):
    folder = tmp_path_factory.mktemp("masters")
    Edition(folder, {number: f"thing {number}" for number in NUMBERS})
    return nicepress.load(folder).versions


def published(table, versions, report):
    language = "en" if table.are_accepted else "de"
    setting = "accepted_terms" if table.are_accepted else "tables"
    source = TableSource(Path("t.csv"), language, 2024, name="Ours", setting=setting)
    write_csv(source.file, *table.rows, separator=";")
    found = with_tables(versions, [source], lambda _: 2024, report)
    if report.count("error"):
        return None
    volume = found[0].volumes[language]
    if table.are_accepted:
        return {(str(term.class_number), term.label) for own in volume.accepted for term in own.terms}
    terms = (term for term in volume.terms.values() if term.language == language)
    return {(term.number, label) for term in terms for label in term.labels}


def test_a_messy_table_gives_the_clean_result_or_a_message(masters):
    refused = 0
    for seed in SEEDS:
        random, report = Random(seed), Report()
        table = messy_table(random)
        found = published(table, masters if table.are_accepted or random.random() < 0.6 else (), report)
        if found is None:
            refused += 1
            continue
        is_told = report.count("warning") or any(" no text in " in each.message for each in report.problems)
        assert found <= table.clean and (found == table.clean or is_told), seed
        [account] = report.accounts
        lines = [line for line, row in enumerate(table.rows, 1) if any(row)]
        assert sorted([*account.read, *account.left_out, *account.passed_over]) == lines, seed
        assert len(account.read) == len(found), seed
        assert len(account.columns) == sum(map(any, zip(*table.rows[-len(table.clean) :], strict=True))), seed
    # Refusing everything would pass the rest.
    assert refused < len(SEEDS) / 3
