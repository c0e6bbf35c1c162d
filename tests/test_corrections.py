"""Corrections by new master files and by an office, in their year and in the next."""

import json
import shutil
from datetime import date
from pathlib import Path

import pytest

import nicepress
from nicepress.cli import main

from .support.masters import TERMS, Edition, edit, includes
from .support.sites import Volume, fingerprint, link_faults, read_csv
from .support.tables import Workbook, problems, write_csv, write_workbook

pytestmark = pytest.mark.usefixtures("quick_builds")

HEADER = ("date", "number", "label", "reason")
NOTE = {9: includes("brass bells", 'bell covers (<ClassLink idRef="c25" targetKind="number"/>)')}
GERMAN = {"090001": "Uhren", "090002": "Brillen", "250001": "Schale", "350001": "Standmiete"}
SHAWLS = ("2024-07-01", "250001", "Schals", "Tippfehler")
ARCHIVED = [("090001", 9, "Uhren"), ("250001", 25, "Schals"), ("Heading", 9, "Geräte zum Messen")]


def correct(*rows, language="en", sources=("source",), file="corrections.csv"):
    if rows:
        write_csv(file, HEADER, *rows)
    entry = f'[[corrections]]\nfile = "{file}"\nlanguage = "{language}"\nversion = 2024\n'
    Path("nicepress.toml").write_text(f"sources = {list(sources)}\n{entry}")


def built(year=2024, language="en"):
    return Volume(nicepress.build(output="site").output, year, language)


def reissue(folder, day, terms, **options):
    edition = Edition(folder, terms, **options)
    for file in (edition.structure, edition.texts):
        edit(file, "2023-06-01", day)
    return edition


def former(year, language):
    text = Path(f"site/{year}/{language}/data/former.js").read_text("utf-8")
    return json.loads(text[text.index(",") + 1 : -3])


def test_each_generation_of_the_master_files_is_a_dated_correction(source, publish):
    Edition(source)
    reissue(source / "b", "2024-03-01", TERMS | {"090001": "tidal clocks"})
    reissue(source / "c", "2024-07-01", TERMS | {"090001": "tidal clocks", "090003": "gongs"}, notes=NOTE)
    volume = publish()
    entries = volume.select("corrections.html", "[data-correction]")
    assert [(each.get("data-correction"), each.get("data-change")) for each in entries] == [
        ("2024-07-01", "added"),
        ("2024-07-01", "added"),
        ("2024-03-01", "reworded"),
    ]
    assert volume.texts("corrections.html", '[data-term="090001"] del, [data-term="090001"] ins') == [
        "tide",
        "tidal",
    ]
    assert volume.values("classes/09.html", '[id="090001"]', "data-corrected") == ["2024-03-01"]
    assert not volume.select("classes/09.html", '[id="090002"][data-corrected]')
    assert [(each["labels"], each["now"]) for each in former(2024, "en")] == [(["tide clocks"], "090001")]
    assert {row["state_date"] for row in read_csv(Path("site/2024/en/downloads/terms.csv"))} == {"2024-07-01"}
    assert link_faults(Path("site")) == []


def test_a_generation_that_changes_nothing_is_no_correction(source, publish):
    Edition(source)
    reissue(source / "b", "2024-03-01", TERMS)
    publish()
    assert not Path("site/2024/en/corrections.html").exists()


def test_files_that_belong_together_may_be_generated_on_two_days(source, publish):
    Edition(source)
    edit(reissue(source / "b", "2024-03-01", TERMS | {"090003": "gongs"}).texts, "2024-03-01", "2024-03-04")
    assert publish().values("corrections.html", "[data-correction]", "data-correction") == ["2024-03-04"]


def test_an_older_generation_that_cannot_be_read_is_named(source, publish):
    edit(Edition(source).texts, 'idRef="t090001"', 'idRef="gone"')
    reissue(source / "b", "2024-03-01", TERMS)
    [warning] = publish(strict=False).warnings
    assert "from before 2024-03-01 cannot be read" in warning


def test_an_office_corrects_a_label_a_heading_and_a_note_item(source):
    Edition(source, notes=NOTE)
    correct(
        ("2024-07-01", "90001", "tidal clocks", "A <b>slip</b>"),
        ("1.8.2024", "090001", "tidal clocks / sea clocks", "A synonym"),
        ("2024-07-01", "class 25 heading 1", "Garments", "Clearer"),
        ("2024-07-01", "Class 9 includes 2", "bell cases (Cl. 25).", "Wrong word"),
    )
    volume = built()
    assert volume.texts("classes/09.html", '[id="090001"] .label') == ["tidal clocks / sea clocks"]
    assert volume.values("classes/09.html", "[data-corrected]", "data-corrected") == [
        "2024-07-01",
        "2024-08-01",
    ]
    assert volume.texts("classes/25.html", ".class-heading") == ["Garments."]
    assert volume.texts("corrections.html", '[id^="note"] del, [id^="note"] ins') == ["covers", "cases"]
    assert "Reason: A <b>slip</b>" in volume.texts("corrections.html", ".reason")
    assert {*volume.texts("corrections.html", ".origin")} == {
        "This is a correction by the publisher of this site, not by WIPO."
    }
    assert link_faults(Path("site")) == []


def test_a_workbook_of_corrections_may_have_german_headers_and_real_dates(edition):
    rows = [("Datum", "Nummer", "Begriff", "Grund"), (date(2024, 7, 1), 250001, "wool shawls", "Tippfehler")]
    correct(file=write_workbook("fixes.xlsx", Liste=rows).name)
    assert built().values("classes/25.html", '[id="250001"]', "data-corrected") == ["2024-07-01"]


@pytest.mark.parametrize("columns", ["", 'columns = { reason = "reason" }'])
def test_a_table_with_only_its_header_corrects_nothing(edition, columns):
    write_csv("corrections.csv", HEADER)
    correct()
    Path("nicepress.toml").write_text(Path("nicepress.toml").read_text() + columns)
    assert not built().select("classes/09.html", "[data-corrected]")


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (("7/1/2024", "090001", "x clocks", "r"), "no date"),
        (("2024-02-30", "090001", "x clocks", "r"), "no date"),
        (("2014-07-01", "090001", "x clocks", "r"), "no date"),
        (("2062-07-01", "090001", "x clocks", "r"), "no date"),
        (("2024-07-01", "099999", "x clocks", "r"), "no such text"),
        (("2024-07-01", "class 9 includes 0", "bells", "r"), "no such text"),
        (("2024-07-01", "class 9 includes 7", "bells", "r"), "no such text"),
        (("2024-07-01", "clocks", "x clocks", "r"), "does not say what"),
        (("2024-07-01", "090001", "", "r"), "no label"),
        (("2024-07-01", "090001", "x clocks", ""), "no reason"),
        (("2024-07-01", "090001", "#N/A", "r"), "error in place"),
        (("2024-07-01", "090001", "clocks", " tidal", "r"), "more cells"),
        (("2024-07-01", "090001", "tide clocks", "r"), "has the corrected wording already"),
        (("2024-07-01", "250001", "capes", "r"), "same text on the same day"),
        (("2024-07-01", "class 9 includes 2", "covers {Cl. 35}", "r"), "no link"),
    ],
)
def test_a_bad_row_is_an_error_and_the_site_stays(source, row, message):
    Edition(source, notes=NOTE)
    correct(SHAWLS)
    built()
    correct(SHAWLS, row)
    [error] = problems(severity="error")
    assert error.startswith("corrections.csv:3: error") and message in error
    assert Volume(Path("site"), 2024, "en").texts("classes/25.html", ".label") == ["Schals"]


def test_a_correction_of_a_language_that_the_sources_lack_is_an_error(edition):
    correct(SHAWLS, language="de")
    assert "which the sources lack" in problems(severity="error")[0]


def test_a_correction_holds_in_later_master_files_and_is_no_change_of_any_year(source):
    for year in (2023, 2024, 2025):
        Edition(source, TERMS | {"090003": f"gongs of {year}"}, year=year)
    correct(("2024-07-01", "250001", "wool shawls", "A slip"))
    for year in (2024, 2025):
        volume = built(year)
        assert volume.texts("classes/25.html", "[data-corrected] .label") == ["wool shawls"]
        assert [row["number"] for row in read_csv(Path(f"site/{year}/en/downloads/changes.csv"))] == [
            "090003"
        ]


@pytest.fixture
def two_years(source):
    """The workbook of 2025 has gone out, and WIPO has reworded 090001."""
    Edition(source)
    Edition(source, TERMS | {"090001": "tidal clocks"}, year=2025)
    write_csv("de-2024.csv", ("Nummer", "Begriff"), *GERMAN.items())
    assert main(["translate", "de", "source", "de-2024.csv", "-o", "2025.xlsx"]) == 0
    return ("source", "de-2024.csv", "2025.xlsx")


def authors(number):
    volume = Volume(Path("site"), 2025, "de")
    return volume.values(f"changes/{number[:2]}.html", f'[id="{number}"] [data-author]', "data-author")


def test_a_workbook_that_would_undo_a_correction_does_not(two_years):
    correct(SHAWLS, language="de", sources=two_years)
    [warning] = problems()
    assert '250001 is "Schale" here and "Schals" in 2024' in warning
    assert Volume(Path("site"), 2025, "de").texts("classes/25.html", "[data-corrected] .label") == ["Schals"]
    assert not Path("site/2025/de/changes/25.html").exists()
    assert ["Schale"] in [each["labels"] for each in former(2025, "de")]
    assert main(["translate", "de", "source", "de-2024.csv", "-o", "new.xlsx"]) == 0
    assert Workbook("new.xlsx").values("250001", "de", "Status") == ("Schals", "same")
    Workbook("2025.xlsx").fill("Confirmed", {"250001": "ja"})
    assert problems() == [] and authors("250001") == ["office"]


def test_a_table_that_was_corrected_in_place_is_noticed_too(two_years):
    edit(Path("de-2024.csv"), "Schale", "Schals")
    assert "would undo a correction of 2024" in problems(*two_years)[0]
    # A workbook of an earlier release does not say what it went out with.
    workbook = Workbook("2025.xlsx")
    sheet = workbook.cells["250001"]["As sent"]
    sheet.parent.delete_cols(sheet.column)
    workbook.fill("de", {})
    assert '250001 is "Schale" here and "Schals" in 2024' in problems(*two_years)[0]


def test_wipos_amendments_are_told_from_the_translators_rewordings(two_years):
    Workbook("2025.xlsx").fill("de", {"090002": "Schneebrillen"})
    assert problems(*two_years) == []
    assert (authors("090001"), authors("090002")) == (["original"], ["office"])
    volume = Volume(Path("site"), 2025, "de")
    assert volume.texts("changes/09.html", '[id="090001"] [lang="en"] ins') == ["tidal"]
    assert volume.select("classes/09.html", '[id="090001"] .history')
    assert ["Uhren"] in [each["labels"] for each in former(2025, "de")]
    Workbook("2025.xlsx").fill("Confirmed", {"090001": "ja"})
    assert problems(*two_years) == [] and authors("090001") == ["original"]
    assert "1 Begriff (090001)" in Path("site/2025/de/changes/compare.html").read_text("utf-8")
    Workbook("2025.xlsx").fill("de", {"090001": "Gezeitenuhren"})
    assert problems(*two_years) == [] and authors("090001") == ["wipo"]


def test_a_translation_outlasts_a_correction_of_its_original(two_years, source):
    shutil.copytree(source, "later")
    edit(texts := Path("later/ClassificationTexts-2025-en.xml"), "2024-06-01", "2025-03-01")
    edit(texts, "stall rental", "rental of stalls")
    [warning] = problems(*two_years, "later")
    assert "the original was corrected after the workbook was made: 350001" in warning
    assert Volume(Path("site"), 2025, "de").texts("classes/35.html", ".label") == ["Standmiete"]


def test_a_workbook_may_translate_a_version_that_is_a_table():
    write_csv("en-2025.csv", ("Number", "Label"), *TERMS.items())
    assert main(["translate", "de", "en-2025.csv", "-o", "de.xlsx"]) == 0
    Workbook("de.xlsx").fill("de", {"250001": "Schals"})
    assert problems("de.xlsx", "en-2025.csv") == []
    assert Volume(Path("site"), 2025, "de").texts("classes/25.html", ".label") == ["Schals"]


def test_an_archive_keeps_its_corrections_and_warns_of_a_rewording_without_one(edition):
    correct(SHAWLS, ("2024-08-01", "090001", "tidal clocks", "A slip"))
    Path("nicepress.toml").write_text("archive = true\n" + Path("nicepress.toml").read_text())
    built()
    edit(edition.texts, "stall rental", "booth rental")
    live = fingerprint(Path("site"))
    assert main(["build", "--strict"]) == 1 and fingerprint(Path("site")) == live
    [warning] = problems()
    assert '350001 from "stall rental" to "booth rental"' in warning
    write_csv("corrections.csv", HEADER, SHAWLS)
    assert "would remove corrections of 2024-08-01 in 2024 en" in problems(severity="error")[0]


@pytest.fixture
def archived(source):
    """Publishes a translation, and returns a function that writes it anew with other rows."""

    def translate(rows):
        write_csv("de-2024.csv", ("Nummer", "Klasse", "Begriff"), *rows)

    Edition(source)
    translate(ARCHIVED)
    Path("nicepress.toml").write_text('sources = ["source", "de-2024.csv"]\narchive = true')
    built()
    return translate


@pytest.mark.parametrize(("row", "name"), [(1, "250001"), (2, "class 9 heading")])
def test_an_archive_keeps_each_translated_text(archived, row, name):
    archived([*ARCHIVED[:row], *ARCHIVED[row + 1 :]])
    assert f"would remove 1 text in 2024 de, such as {name};" in problems(severity="error")[0]
    archived([*ARCHIVED[:row], (*ARCHIVED[row][:2], "Anderes"), *ARCHIVED[row + 1 :]])
    [warning] = problems()
    assert f'{name} from "{ARCHIVED[row][2]}" to "Anderes"' in warning


def test_an_archive_lets_gaps_be_filled_and_follows_a_reissue(archived, source):
    archived([*ARCHIVED, ("350001", 35, "Standmiete")])
    assert problems() == []
    moved = {number.replace("250001", "090009"): label for number, label in TERMS.items()}
    del moved["350001"]
    reissue(source / "later", "2024-03-01", moved)
    assert main(["build"]) == 0
    assert Volume(Path("site"), 2024, "de").texts("classes/35.html", ".label") == []


def test_an_archive_says_when_it_cannot_compare(archived):
    Path("site/2024/de/downloads/classification.json").unlink()
    [warning] = problems()
    assert "the published texts could not be compared" in warning


def test_loading_with_the_settings_gives_the_corrected_text(edition, source):
    correct(SHAWLS)
    for config, label in ((None, TERMS["250001"]), ("nicepress.toml", SHAWLS[2])):
        volume = nicepress.load(source, config=config).versions[0].volumes["en"]
        assert volume.terms["250001"].labels == (label,)


def test_a_corrected_translation_keeps_the_classes_of_its_original_and_may_move_into_a_workbook(source):
    Edition(source, notes=NOTE)
    assert main(["translate", "de", "source", "-o", "de.xlsx"]) == 0
    Workbook("de.xlsx").fill("de", {"class 9 includes 2": "Hüllen ({Cl. 25})", "250001": "Schale"})
    row = ("2024-07-01", "class 9 includes 2", "Glockenhüllen (Kl. 35)", "Genauer")
    correct(SHAWLS, row, language="de", sources=("source", "de.xlsx"))
    [warning] = problems()
    assert "other classes than its original" in warning
    assert main(["translate", "de", "-o", "again.xlsx"]) == 0
    correct(SHAWLS, language="de", sources=("source", "again.xlsx"))
    assert built(language="de").texts("classes/25.html", "[data-corrected] .label") == ["Schals"]
