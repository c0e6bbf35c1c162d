"""An office's own terms are published, and never as WIPO's."""

from pathlib import Path

import pytest

import nicepress

from .support.sites import Volume, fingerprint, link_faults
from .support.tables import own_terms_in, problems, write_csv, write_workbook

SETTINGS = '[[accepted_terms]]\nfile = "manual.csv"\nlanguage = "en"\nname = "The <Manual>"\n'


def test_they_have_pages_of_their_own_and_stay_out_of_the_official_ones(edition, publish):
    before = fingerprint(publish().folder / "downloads")
    rows = [("Zithers / harps for {purpose}", "009"), ("<b>Bells</b>", 9), ("Badges", "A"), ("Ales", 32)]
    write_csv("manual.csv", ("description", "class_id"), *rows)
    Path("nicepress.toml").write_text(SETTINGS)
    volume = publish(strict=False)
    assert volume.texts("accepted/09.html", "[data-accepted]:not([data-term])") == [
        "<b>Bells</b>",
        rows[0][0],
    ]
    assert volume.texts("accepted/09.html", ".list-name") == ["The <Manual>"]
    assert [warning.split(":")[1] for warning in volume.warnings] == ["4", "5"]
    # Only this file has an office's own material, under a key of its own.
    after = fingerprint(volume.folder / "downloads")
    assert [name for name in before | after if before.get(name) != after.get(name)] == ["classification.json"]
    assert not [
        page for page in ("classes/09.html", "index.html") if "Bells" in volume.texts(page, "main")[0]
    ]
    assert link_faults(volume.site) == []


def test_rows_with_national_codes(edition, source):
    table = write_csv("zh-2024.csv", (9, "090001", "潮汐钟"), (9, "C090001", "铃"))
    volume = Volume(nicepress.build([source, table]).output, language="zh")
    assert volume.texts("accepted/09.html", ".list-name, [data-accepted]") == ["National terms", "C090001 铃"]
    assert volume.values("classes/09.html", "[data-term]", "data-term") == ["090001", "090002"]


def own_list(*rows, **sheets):
    write_workbook("own.xlsx", **sheets or {"List": [("No.", "Term"), ("Class 9", None), *rows]})
    Path("nicepress.toml").write_text(SETTINGS.replace("manual.csv", "own.xlsx"))


LASERS = [(1, "dive computers"), (2, "Class 3 lasers"), (3, "door cameras")]
CLOTHES = [(4, "dirndls"), (5, "felt hats"), (6, "class blazers")]
IN_CLASS_9 = {(9, label) for _, label in LASERS}


@pytest.mark.parametrize(
    "opening",
    [
        ("Class 25 \u2013 Clothing", None),
        (None, "Class 25: Clothing"),
        (None, "Klasse 25 (Fortsetzung)"),
        ("Class 25", "Clothing"),
        (4, "Class 25"),
    ],
)
def test_a_class_with_a_title_opens_its_rows_from_any_column(edition, source, opening):
    own_list(*LASERS, opening, *CLOTHES)
    assert {*own_terms_in(source, language="en")} == IN_CLASS_9 | {(25, label) for _, label in CLOTHES}
    assert len(problems(source)) == (opening[1] == "Clothing")


@pytest.mark.parametrize("column", [0, 1])
@pytest.mark.parametrize(
    "opening", ["CLASS XXV", "Class twenty-five", "Clothing (Class 25)", "25 Clothing", "Class 25 Clothing"]
)
def test_no_term_keeps_the_class_above_a_row_that_may_open_another(edition, source, opening, column):
    own_list(*LASERS, (*[None] * column, opening), *CLOTHES)
    assert {*own_terms_in(source, language="en")} == IN_CLASS_9
    doubt, below = problems(source)
    assert ":6: warning: the row may open a class" in doubt and "3 times in all" in below


def test_a_numbered_row_that_may_be_a_term_or_a_title_is_neither(edition, source):
    own_list(*LASERS, (4, "Class 25: Clothing"), *CLOTHES)
    assert {*own_terms_in(source, language="en")} == IN_CLASS_9
    assert ":6: warning: the row may open a class" in problems(source)[0]


def test_a_term_that_lacks_its_running_number_ends_no_class(edition, source):
    own_list(
        (None, "classical music recordings"), (None, "3D glasses"), *LASERS, (4, "Classic 5-band radios")
    )
    assert [number for number, _ in own_terms_in(source, language="en")] == [9] * 6
    assert problems(source) == []


def test_a_sheet_that_is_named_after_a_class_is_read_or_warned_of(edition, source):
    own_list(**{"Class 9 - Apparatus": [("No.", "Term"), *LASERS], "Class 25": [("Term",), ("dirndls",)]})
    assert {*own_terms_in(source, language="en")} == IN_CLASS_9
    [warning] = problems(source)
    assert "[Class 25]: warning: the sheet is not read" in warning
