"""What translators send back, and what is kept from the year before."""

import openpyxl
import pytest

import nicepress
from nicepress.cli import main

from .support.masters import TERMS, Edition, includes
from .support.sites import Volume
from .support.tables import Workbook, labels_in, problems, write_csv

pytestmark = pytest.mark.usefixtures("quick_builds")

GERMAN = {"090001": "Uhren", "090002": "Brillen", "250001": "Schals", "350001": "Standmiete"}
# 090001 moves, 250001 is reworded, and 090003 is new.
NEXT = {**TERMS, "090003": "gongs", "250001": "silk scarves", "250002": TERMS["090001"]}
del NEXT["090001"]
UNCHANGED = {"090002": "Brillen", "250002": "Uhren", "350001": "Standmiete"}


@pytest.fixture
def returned(source):
    """Next year's workbook, to be changed and then read."""
    Edition(source, notes={9: includes("brass bells", "lamps")})
    main(["translate", "de", str(source), "-o", "old.xlsx"])
    Workbook("old.xlsx").fill("de", GERMAN | {"class 9 includes 1": "Glocken", "class 9 heading 1": "Geräte"})
    Edition(source, NEXT, {9: includes("sirens", "brass bells")}, year=2025)
    main(["translate", "de", str(source), "old.xlsx", "-o", "new.xlsx"])
    return Returned(source)


class Returned:
    def __init__(self, source):
        self.sources = (source, "old.xlsx", "new.xlsx")
        self.book = openpyxl.load_workbook("new.xlsx")
        self.sheet = self.book.worksheets[0]
        self.header = [cell.value for cell in self.sheet[1]]

    def row(self, key):
        return next(row for row in self.sheet if row[0].value == key)

    def fill(self, key, header, text):
        self.row(key)[self.header.index(header)].value = text

    def keep_only(self, *keys):
        for row in reversed([*self.sheet][1:]):
            if row[0].value not in keys:
                self.sheet.delete_rows(row[0].row)

    def read(self):
        self.book.save("new.xlsx")
        labels = {number: " / ".join(each) for number, each in labels_in(*self.sources).items()}
        return labels, problems(*self.sources)


def test_absent_rows_keep_last_years_translation_where_the_original_is_unchanged(returned):
    returned.fill("090003", "de", "Gongs")
    returned.keep_only("090003")
    assert returned.read() == (UNCHANGED | {"090003": "Gongs"}, [])
    notices = problems(*returned.sources, severity="notice")
    assert any(
        "3 terms and 2 other texts have no row, and keep the translation of 2024" in n for n in notices
    )
    texts = Volume(nicepress.build(returned.sources).output, 2025, "de").texts
    assert texts("classes/09.html", ".class-heading, .note-items > li")[::2] == ["Geräte.", "Glocken."]
    main(["translate", "de", *map(str, returned.sources), "-o", "again.xlsx"])
    assert Workbook("again.xlsx").values("250001", "To confirm") == ("Schals",)


def test_so_do_those_of_a_plain_table(returned, source):
    table = write_csv("de-2025.csv", ("250001", "Seidenschals"))
    found = labels_in(source, "old.xlsx", table)
    assert {number: labels[0] for number, labels in found.items()} == UNCHANGED | {"250001": "Seidenschals"}


def test_without_last_years_translation_absent_rows_are_warned_of(returned, source):
    returned.keep_only("250001")
    returned.read()
    assert "has no row for 4 terms" in problems(source, "new.xlsx")[0]


def test_an_emptied_row_falls_back_with_a_warning(returned):
    returned.fill("090002", "de", None)
    labels, [warning] = returned.read()
    assert "090002" not in labels and "the translation of 2024 is no longer shown: 090002" in warning


@pytest.mark.parametrize("answer", ["yes", "Ja", " JA! ", "j", "OK", True, "✓"])
def test_a_plain_yes_confirms(returned, answer):
    returned.fill("250001", "Confirmed", answer)
    assert returned.read() == (UNCHANGED | {"250001": "Schals"}, [])


@pytest.mark.parametrize("answer", ["bitte prüfen", "ja?", "yes, but see mail", "x", "oui", "#N/A", "nein"])
def test_nothing_else_does(returned, answer):
    returned.fill("250001", "Confirmed", answer)
    labels, warnings = returned.read()
    assert labels == UNCHANGED
    assert [f"250001 | {answer};" in each for each in warnings] == [True] * (answer != "nein")


def test_a_correction_under_to_confirm_does_not_release_the_old_words(returned):
    returned.fill("250001", "To confirm", "Seidenschals")
    labels, [warning] = returned.read()
    assert labels == UNCHANGED and "write the correction in the yellow column" in warning


def test_a_translation_typed_over_the_original_is_noticed(returned):
    returned.fill("090003", "en (original)", "Gongs aus Bronze")
    assert "if it was typed over" in returned.read()[1][0]


@pytest.mark.parametrize("has_header", [True, False])
def test_rows_on_a_second_sheet(returned, has_header):
    returned.fill("090003", "de", "Gongs")
    returned.fill("250001", "de", "Seidenschals")
    second = returned.book.create_sheet("Teil 2")
    for row in [returned.sheet[1]] * has_header + [returned.row("090003"), returned.row("250001")]:
        second.append([cell.value for cell in row])
    returned.sheet.delete_rows(returned.row("090003")[0].row)
    returned.fill("250001", "de", "Schals")
    assert returned.read() == (UNCHANGED | {"090003": "Gongs", "250001": "Seidenschals"}, [])


def test_sheets_that_disagree_publish_neither_unless_one_is_hidden(returned):
    returned.book.copy_worksheet(returned.sheet)
    returned.fill("090002", "de", "Entwurf")
    labels, [warning, _] = returned.read()
    assert "090002" not in labels and "translates the same text differently: 090002 | Entwurf" in warning
    returned.sheet.sheet_state, returned.book.active = "hidden", 2
    assert returned.read() == (UNCHANGED, [])


@pytest.mark.parametrize(
    ("header", "is_read", "warnings"),
    [("Deutsch", True, 0), ("Frau M.", False, 1), (None, False, 1), ("Kommentar", False, 0)],
)
def test_a_column_of_their_own(returned, header, is_read, warnings):
    work, column = {"090003": "Gongs", "250001": "Seidenschals"}, len(returned.header) + 1
    returned.sheet.cell(1, column, header)
    for key, text in work.items():
        returned.sheet.cell(returned.row(key)[0].row, column, text)
    labels, said = returned.read()
    assert labels == UNCHANGED | (work if is_read else {})
    assert ["added column M" in each for each in said] == [True] * warnings


def test_a_sheet_of_their_own_is_warned_of(returned):
    returned.book.create_sheet("Neu").append(["090003", "Gongs"])
    assert "new.xlsx[Neu]: warning: the sheet is not read" in returned.read()[1][0]


def test_a_heading_that_fits_no_row_is_told_of_and_kept_next_year(source, capsys):
    Edition(source)
    table = write_csv(
        "de-2024.csv", ("Klasse", "Überschrift"), (9, "Uhren; Brillen"), (25, "Schals"), separator="\t"
    )
    main(["translate", "de", str(source), str(table), "-o", "de.xlsx"])
    assert "leaves out class 9 heading" in capsys.readouterr().err
    assert Workbook("de.xlsx").values("class 25 heading 1", "de") == ("Schals",)
    Edition(source, year=2025)
    volume = (
        nicepress.load(source, table, write_csv("de-2025.csv", *GERMAN.items())).versions[1].volumes["de"]
    )
    assert [volume.classes[number].text.heading for number in (9, 25)] == [
        (("Uhren",), ("Brillen",)),
        (("Schals",),),
    ]
