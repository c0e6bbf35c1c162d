"""The workbook for translators, from `nicepress translate` to a site."""

import shutil
from pathlib import Path

import pytest

import nicepress
from nicepress import resources
from nicepress.cli import main

from .support.masters import TERMS, Edition, includes
from .support.sites import STORED, Volume, link_faults
from .support.tables import Workbook, saved_by_libreoffice, write_csv

pytestmark = pytest.mark.usefixtures("quick_builds")

LIST = (
    '<OrderedList><Introduction>these:</Introduction><ListItem>hoods (<ClassLink idRef="c25"/>'
    ")</ListItem><ListItem>veils</ListItem></OrderedList>"
)
NOTES = {9: includes("brass bells", LIST)}
ORIGINAL = "en (original)"


def translate(*sources, name="de.xlsx"):
    assert main(["translate", "de", *map(str, sources), "-o", name]) == 0
    return Workbook(name)


def built(*sources, year=2024, **options):
    result = nicepress.build(sources, "site", **options)
    volume = Volume(result.output, year, "de")
    volume.warnings = [str(each) for each in result.problems if each.severity == "warning"]
    return volume


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_filled_in_and_saved_by_libreoffice_it_makes_a_site_wholly_in_the_language(source, suffix):
    edition = Edition(source, notes=NOTES)
    edition.write("GeneralRemarks", "<RemarksAboutGoods><Remark>Go by purpose.</Remark></RemarksAboutGoods>")
    edition.groups({"9.1": ["t090001"]})
    workbook = translate(source)
    workbook.fill("de", {key: cells[ORIGINAL].value + " ü" for key, cells in workbook.cells.items()})
    volume = built(source, saved_by_libreoffice(workbook.file, suffix), strict=True)
    assert volume.texts("classes/09.html", ".class-heading, .note-items > li, .label") == [
        "Things of kind 9 ü.",
        "brass bells ü;",
        "these: hoods (Cl. 25 ü); veils ü.",
        "snow goggles / ski goggles ü",
        "tide clocks ü",
    ]
    assert volume.values("classes/09.html", ".note-items ol a") == ["../classes/25.html"]
    assert volume.texts("remarks.html", "#goods-a") == ["Go by purpose. ü"]
    for address in ("classes/09.html", "hierarchy/09.html", "remarks.html", "guidance.html"):
        assert not volume.select(address, 'main .fallback, main :not(option)[lang="en"]')
    assert link_faults(volume.site) == []


def test_a_page_that_translators_did_before_their_language_was_built_in_is_still_theirs(edition, source):
    # With the English page as the publisher's own, the workbook has the rows that it had then.
    shutil.copytree(resources.CONTENT / "en", "own/en", ignore=shutil.ignore_patterns("*.zip", "*.toml"))
    Path("nicepress.toml").write_text('content = "own"')
    workbook = translate(source)
    Path("nicepress.toml").unlink()
    guide = {key: f"# Absatz {key.split()[2]}" for key in workbook.cells if key.startswith("page guidance")}
    workbook.fill("de", guide)
    volume = built(source, workbook.file)
    assert volume.texts("guidance.html", "main h1")[:2] == ["Absatz 1", "Absatz 2"]
    assert "Welche Version gilt" in volume.texts("welcome.html", "main h2")
    again = translate(source, workbook.file, name="again.xlsx")
    assert {key: again.values(key, "de")[0] for key in again.cells if key.startswith("page")} == guide


def test_what_is_left_empty_or_loses_its_link_falls_back(source):
    Edition(source, notes=NOTES)
    workbook = translate(source)
    workbook.fill(
        "de", {"class 9 includes 1": "Glocken", "class 9 includes 2": "diese:\n(a) Hauben ({Kl. 35})"}
    )
    volume = built(source, workbook.file)
    assert volume.texts("classes/09.html", ".note-items > li")[0] == "Glocken;"
    assert volume.values("classes/09.html", ".note-items bdi, .class-heading bdi", "lang") == ["en", "en"]
    [warning] = volume.warnings
    assert "de.xlsx[Translation]:4: warning" in warning and "no link {Kl. 35}" in warning


def test_next_year(source):
    Edition(source, notes={9: includes("brass bells", "signal lamps for ships")})
    old = translate(source, name="old.xlsx")
    old.fill(
        "de",
        {
            "090001": "Uhren",
            "090002": "Brillen",
            "250001": "Schals",
            "class 9 includes 1": "Glocken",
            "class 9 includes 2": "Lampen",
        },
    )
    terms = {
        "090002": TERMS["090002"],
        "090003": "gongs",
        "250001": "silk scarves",
        "250002": "tide clocks",
        "350001": TERMS["350001"],
    }
    Edition(source, terms, {9: includes("signal lamps for boats", "brass bells")}, year=2025)
    new = translate(source, old.file)
    assert {
        key: new.values(key, "Status", "de", "Changes")
        for key in (*list(terms)[:4], "class 9 includes 1", "class 9 includes 2")
    } == {
        "090002": ("same", "Brillen", None),
        "090003": ("new", None, None),
        "250001": ("reworded", "Schals", "[-wool-]{+silk+} scarves"),
        "250002": ("transferred", "Uhren", None),
        "class 9 includes 1": ("reworded", "Lampen", "signal lamps for [-ships-]{+boats+}"),
        "class 9 includes 2": ("same", "Glocken", None),
    }
    assert built(source, old.file, new.file, year=2025).texts("classes/25.html", ".label") == [
        "silk scarves",
        "Uhren",
    ]

    # It stays to be confirmed, however often it is carried over.
    Edition(source, terms, year=2026)
    assert translate(source, new.file, name="later.xlsx").values("250001", "Status", "To confirm") == (
        "same",
        "Schals",
    )
    new.fill("Confirmed", {"250001": "yes"})
    new.fill("de", {"class 9 includes 1": "Bootslampen"})
    volume = built(source, new.file, year=2025)
    assert volume.texts("classes/25.html", ".label") == ["Schals", "Uhren"]
    assert volume.texts("classes/09.html", ".note-items > li") == ["Bootslampen;", "Glocken."]


def test_a_translation_whose_original_is_not_at_hand_must_be_confirmed(edition, source):
    workbook = translate(source, write_csv("de-2020.csv", ("090001", "Uhren")))
    assert workbook.values("090001", "de", "To confirm") == ("Uhren", "Uhren")


def test_a_reissued_original_is_noticed(edition, source):
    workbook = translate(source)
    workbook.fill("de", {"250001": "Wollschals"})
    Edition(source, TERMS | {"250001": "silk scarves"})
    volume = built(source, workbook.file)
    assert volume.texts("classes/25.html", ".label") == ["silk scarves"]
    assert "is not that of 2024: 250001" in volume.warnings[0]


def test_it_never_overwrites(edition, source, capsys):
    before = translate(source).file.read_bytes()
    assert main(["translate", "de", str(source), "-o", "de.xlsx"]) == 1
    assert "the file exists" in capsys.readouterr().err
    assert Workbook("de.xlsx").file.read_bytes() == before


def test_a_workbook_of_format_1(source):
    Edition(source, notes=NOTES)
    volume = built(source, shutil.copy(STORED / "format-1/translation.xlsx", "."))
    assert volume.texts("classes/09.html", "h1, .note-items ol li, .label") == [
        *("Klasse 9", "Hauben (Kl. 25);", "Schleier."),
        *("Gezeitenuhren", "snow goggles / ski goggles"),
    ]


@pytest.mark.parametrize("national", [[], [["C090001", "Glocken"]]], ids=["none", "one"])
def test_it_says_that_rows_with_national_codes_are_left_out(source, capsys, national):
    Edition(source)
    translate(source, write_csv("de-2024.csv", *([number, "Ware"] for number in TERMS), *national))
    assert ("leaves out 1 row with a national code" in capsys.readouterr().err) == bool(national)


def test_wipos_information_files_are_translated(source):
    shutil.copytree(resources.SAMPLE / "2026", source)
    workbook = translate(source)
    keys = [key for key in workbook.cells if key.startswith("information term 219001 ")]
    assert workbook.values(keys[2], "Kind", ORIGINAL) == ("information", "A blue enamel teapot")
    workbook.fill("de", {keys[0]: "Kannen aus Email.", keys[2]: "Eine blaue Kanne"})
    volume = built(source, workbook.file, year=2026)
    first, second = volume.texts("info/219001.html", ".prose > p")[:2]
    assert first == "Kannen aus Email." and second.endswith("nicht übersetzt: English")
    assert volume.values("info/219001.html", "img", "alt")[0] == "Eine blaue Kanne"
    assert not (volume.folder / "info/119002.html").exists()


def test_one_row_is_counted_in_the_singular(edition, source, capsys):
    edition.translate("de", {number: label for number, label in TERMS.items() if number != "090001"})
    translate(source)
    assert " 1 row to translate" in capsys.readouterr().out
