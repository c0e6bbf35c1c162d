"""Inputs that are very large in one respect are published within bounds, or refused with a remedy."""

from pathlib import Path

import pytest

import nicepress
from nicepress import limits
from nicepress.book import addresses

from .support.masters import Edition
from .support.offices import configure, entry
from .support.sites import Volume, link_faults
from .support.tables import problems, write_csv

pytestmark = pytest.mark.usefixtures("quick_builds")


def groups_of(source):
    return nicepress.build(source).classification.versions[-1].volumes["en"].groupings[0].groups


def test_a_row_with_many_groups_and_many_members_is_left_out(source):
    numbers = [f"09{n:04}" for n in range(1, 61)]
    Edition(source, {number: f"clock {number}" for number in numbers})
    codes = " ".join(f"G09{n:02}" for n in range(60))
    rows = [(codes, "090001"), ("G0970", " ".join(numbers)), (codes, " ".join(numbers))]
    configure(entry("groups", write_csv("groups.csv", ("group", "number"), *rows)))
    [warning] = problems(source)
    assert "groups.csv:4" in warning and "limit of 50" in warning
    groups = groups_of(source)
    assert (groups["G0959"].members, len(groups["G0970"].members)) == (("090001",), 60)


@pytest.mark.parametrize("first_parent", ["", "9.299"], ids=["chain", "cycle"])
def test_a_long_chain_of_parents_is_cut(edition, source, first_parent):
    rows = [(9, f"9.{n}", f"9.{n - 1}" if n else first_parent) for n in range(300)]
    configure(entry("groups", write_csv("groups.csv", ("class", "group", "parent"), *rows)))
    assert "over 20 deep" in problems(source)[0]
    groups = groups_of(source)
    assert len(groups) == 300
    for code in groups:
        for _ in range(limits.GROUP_DEPTH + 1):
            code = code and groups[code].parent
        assert code == ""


def test_an_offices_file_that_is_too_large_is_to_be_divided(edition, source):
    Path("notes.csv").write_bytes(b" " * (limits.FILE_BYTES + 1))
    configure(entry("information", "notes.csv"))
    [error] = problems(source, severity="error")
    assert "divide it into several files" in error and "WIPO" not in error


def test_a_long_index_of_notes_goes_on_over_pages(edition, source):
    rows = [(25 if n > 1900 else 9, f"wording {n}", f"Note {n} " + "설명 " * 60) for n in range(2000)]
    configure(entry("information", write_csv("notes.csv", ("class", "term", "note"), *rows)))
    volume = Volume(nicepress.build(source).output)
    pages = sorted((volume.folder / "info").glob("index*.html"))
    assert len(pages) == 2 and all(page.stat().st_size < 1_000_000 for page in pages)
    listed = [text for page in pages for text in volume.texts(f"info/{page.name}", ".information-list a")]
    assert sorted(listed) == sorted(row[1] for row in rows)
    assert volume.values("info/index.html", "#class-25") == ["../info/index-2.html#class-25"]
    assert link_faults(volume.site) == []


def test_two_codes_never_share_a_page():
    long = "Оборудование для обработки "
    codes = [f"{long}данных", f"{long}металлов", "Hats", "hats", "é", "u00e9", "9.1", "0901", "я" * 40]
    pages = addresses.group_information_pages(codes, ["info/group-9.1.html"])
    assert len({page.casefold() for page in pages.values()} - {"info/group-9.1.html"}) == len(codes)
    kept = [code for code in codes if pages[code] == addresses.group_information_page(code)]
    assert kept == ["0901", "я" * 40]


def test_each_of_two_long_names_has_its_own_note(edition, source):
    names = [f"Оборудование для обработки {end}" for end in ("данных", "металлов")]
    write_csv("groups.csv", ("group", "number"), *zip(names, ("090001", "090002"), strict=True))
    write_csv("notes.csv", ("group", "note"), *zip(names, ("On data.", "On metals."), strict=True))
    configure(entry("groups", "groups.csv"), entry("information", "notes.csv"))
    volume = Volume(nicepress.build(source).output)
    links = volume.values("info/index.html", ".information-list a")
    assert [volume.texts(link[3:], ".one-note") for link in links] == [["On data."], ["On metals."]]
    assert volume.values("hierarchy/09.html", ".about a") == links


def test_a_page_whose_name_is_too_long_for_an_address_is_refused(edition, source):
    Path("pages/en").mkdir(parents=True)
    Path("pages/en", "я" * 60 + ".md").write_text("# Help", encoding="utf-8")
    configure('content = "pages"')
    assert "too long for a page's address" in problems(source, severity="error")[0]
