"""The pages work with long runs of one sign, with typographers' signs, and under a released base.html."""

import pytest
from playwright.sync_api import expect

from ..support.masters import TERMS, Edition
from ..support.offices import configure, entry
from ..support.tables import write_csv
from .actions import check, visit, wait_for_prose
from .test_own_scripts import RELEASED_BASES, ours, write


@pytest.mark.parametrize("sign", " .;")
def test_a_long_run_in_an_item_loses_no_word(edition, publish, page, url_of, sign):
    visit(page, f"{url_of(publish().site)}2024/en/list.html")
    found = check(page, f"Class 25: capes{sign * 60_000}gowns")
    assert " ".join(wording for _, wording, _ in found).replace(".", " ").split() == ["capes", "gowns"]


def test_words_are_found_after_dashes_and_with_ligatures(edition, publish, page, url_of):
    note = "Valves—especially nozzles–sprinklers…hydrants and ﬂanges."
    configure(entry("information", write_csv("notes.csv", ("number", "note"), ("090001", note))))
    volume = f"{url_of(publish().site)}2024/en/"
    for query in ("especially", "sprinklers", "hydrants", "flanges", "ﬂanges", "valves—especially"):
        page.goto(f"{volume}search.html?q={query}")
        expect(wait_for_prose(page, query)).to_have_count(1)


def test_the_comparison_and_the_audit_under_a_released_base(source, publish, page, url_of):
    Edition(source, TERMS | {"090009": "tide tables"}, year=2023)
    Edition(source)
    before, _, rest = ours("base.html").partition("{% set modules")
    write("t/base.html", before + RELEASED_BASES["4f2c8e9"] + rest.partition("{% endfor %}")[2])
    configure('templates = "t"')
    volume = f"{url_of(publish().site)}2024/en/"
    page.goto(f"{volume}changes/compare.html?from=2023")
    expect(page.locator("#comparison")).to_contain_text("tide tables")
    page.goto(f"{volume}audit.html")
    page.wait_for_function("Boolean(nicepress.auditReport)")
    write("marks.csv", "Ref,Filing date,Class,Goods\nA1,2023-05-01,9,tide tables\n")
    page.set_input_files("input[type=file]", "marks.csv")
    expect(page.locator("#audit")).to_contain_text("tide tables")
