"""Cells that are not text are never published, from a table or from the translators' workbook."""

from datetime import date, time

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

from nicepress.cli import main
from nicepress.read.tables.wording import flaw_of

from .support.masters import Edition
from .support.tables import Workbook, labels_in, problems, saved_by_libreoffice, write_csv, write_workbook

pytestmark = pytest.mark.usefixtures("quick_builds")

ERRORS = [
    "#N/A",
    "#ÜBERLAUF!",
    "#¡REF!",
    "#¿NOMBRE?",
    "#Н/Д",
    "#ΔΙΑΙΡ./0!",
    "#名前?",
    "#####",
    "Err:502",
    "Fehler:510",
]
NO_WORDS = [
    "0",
    "1,5",
    "2.40E+02",
    "2024-01-01 00:00:00",
    "3-Mar",
    "01. Okt",
    "2024年1月1日",
    "12:30 PM",
    "?",
    "-",
]
OTHERS = ["#GEEN WAARDE!", "TRUE", "False", "WAHR", "ЛОЖЬ", "NULL", "=VLOOKUP(A2;B:C;2)", "=Blatt2!B7"]
WORDING = ["faux", "#2 pencils", "#hashtag ads", "3D-Drucker", "Mai-Bowle", "Vitamin B12", "茶", "=horloges"]


def test_what_is_wording():
    assert [cell for cell in (*ERRORS, *NO_WORDS, *OTHERS) if not flaw_of(cell, "de")] == []
    assert [cell for cell in WORDING if flaw_of(cell, "de")] == []


def struck_and_plain():
    return CellRichText([TextBlock(InlineFont(strike=True), "Feilen "), TextBlock(InlineFont(), "Sägen")])


@pytest.mark.parametrize("suffix", ["as written", "xlsx", "ods", "xls"])
@pytest.mark.parametrize("kind", ["table", "translators' workbook"])
def test_what_a_workbook_holds_beside_text(source, kind, suffix):
    flawed = [0, True, date(2024, 3, 1), time(12, 30), "=1/0", "=Z99", struck_and_plain(), "gestrichene Ware"]
    good = [
        CellRichText([TextBlock(InlineFont(b=True), "Ha"), "ken"]),
        *(f"Ware {x}" for x in "abcdefghijklmn"),
    ]
    cells = {f"09{at:04}": cell for at, cell in enumerate([*good, *flawed], 1)}
    Edition(source, {number: f"thing {number}" for number in cells})
    if kind == "table":
        file = write_workbook("de-2024.xlsx", Liste=[*cells.items()])
    else:
        main(["translate", "de", str(source), "-o", "de.xlsx"])
        (workbook := Workbook("de.xlsx")).fill("de", cells)
        file = workbook.file
    opened = openpyxl.load_workbook(file, rich_text=True)
    [last] = [cell for row in opened.worksheets[0] for cell in row if cell.value == flawed[-1]]
    last.font = Font(strike=True)
    opened.save(file)
    file = file if suffix == "as written" else saved_by_libreoffice(file, suffix)
    assert [labels[0] for labels in labels_in(source, file).values()] == [*map(str, good)]
    assert sum(each.count for each in problems(source, file, as_text=False)) == len(flawed)
    assert any("struck-through text" in each and "Feilen Sägen" in each for each in problems(source, file))


def test_a_flaw_outside_the_columns_that_are_read_is_no_alarm(edition, source):
    rows = [
        ("Nr", "Begriff", "Bemerkung"),
        ("090001", "Uhren", "#N/A"),
        ("250001", "Schals", struck_and_plain()),
    ]
    assert problems(source, write_workbook("de-2024.xlsx", Liste=rows)) == []


def test_a_flawed_synonym_costs_no_label(edition, source):
    table = write_csv(
        "de-2024.csv", ("Nr", "Begriff", "Synonyme"), ("090001", "Uhren", 0), ("250001", "Schals", "Tücher")
    )
    assert labels_in(source, table) == {"090001": ("Uhren",), "250001": ("Schals", "Tücher")}
    assert "a cell beside the label has a number" in problems(source, table)[0]


@pytest.mark.parametrize("line_break", ["\x0b", "_x000B_", "\u2028"])
def test_words_line_break_glues_no_words(edition, source, line_break):
    table = write_csv("de-2024.csv", ("090001", f"Uhren für{line_break}Ebbe\x1eund\x1eFlut"))
    assert labels_in(source, table) == {"090001": ("Uhren für Ebbe-und-Flut",)}
    assert "has a line break" in problems(source, table)[0]


def test_no_break_spaces_stay_unless_they_stand_for_all_spaces(edition, source):
    rows = [
        ("090002", "lunettes de ski / masques : été".replace(" ", "\xa0")),
        ("250001", "foulards à\xa0pois"),
    ]
    found = labels_in(source, write_csv("fr-2024.csv", *rows), language="fr")
    assert found == {"090002": ("lunettes de ski", "masques\xa0: été"), "250001": ("foulards à\xa0pois",)}


def test_a_merged_number_in_ods(edition, source):
    workbook = openpyxl.load_workbook(
        table := write_workbook("de-2024.xlsx", Liste=[(90002, "Brillen"), (None, "Masken")])
    )
    workbook.active.merge_cells("A1:A2")
    workbook.save(table)
    assert labels_in(source, saved_by_libreoffice(table, "ods")) == {"090002": ("Brillen", "Masken")}


@pytest.mark.parametrize("kind", ["xlsx", "ods", "xls"])
@pytest.mark.parametrize(
    ("merged", "rows", "published"),
    [
        ("A2:A3", [(90002, "Brillen"), (250001, "Masken"), (None, None)], ("Brillen",)),
        ("A2:A4", [(90002, "Brillen"), (250001, "Masken"), (None, "Visiere")], ("Brillen", "Visiere")),
        ("B2:B3", [(90002, "Brillen"), (90002, "Entwurf")], ("Brillen",)),
        ("A3:B3", [(90002, "Brillen"), (90002, "Entwurf")], ("Brillen",)),
        ("B3:B4", [(90002, "Brillen"), (None, None), (90002, "Entwurf")], ("Brillen",)),
    ],
)
def test_text_under_a_merged_cell_is_never_published(edition, source, kind, merged, rows, published):
    table = write_workbook("de-2024.xlsx", Liste=[(90001, "Uhren"), *rows, (350001, "Standmiete")])
    workbook = openpyxl.load_workbook(table)
    # Unlike merge_cells, this keeps the covered texts, as LibreOffice offers to do.
    workbook.active.merged_cells.add(merged)
    workbook.save(table)
    table = table if kind == "xlsx" else saved_by_libreoffice(table, kind)
    assert labels_in(source, table) == {"090001": ("Uhren",), "090002": published, "350001": ("Standmiete",)}
    [warning] = problems(source, table)
    assert "warning: the row has other text hidden under a merged cell" in warning


def test_the_same_text_under_a_merged_cell_is_no_fault(edition, source):
    table = write_workbook("de-2024.xlsx", Liste=[(90002, "Brillen"), (90002, "Masken")])
    workbook = openpyxl.load_workbook(table)
    workbook.active.merged_cells.add("A1:A2")
    workbook.save(table)
    assert labels_in(source, table) == {"090002": ("Brillen", "Masken")}
    assert problems(source, table) == []


@pytest.mark.parametrize("separator", ["\t", ";"])
@pytest.mark.parametrize("last", ['Schals"', "Schals"], ids=["closed by chance", "never closed"])
def test_a_stray_quotation_mark_swallows_no_rows(edition, source, separator, last):
    rows = [("090001", "Uhren"), ("090002", '"Brillen'), ("250001", last), ("350001", "Standmiete")]
    [error] = problems(source, write_csv("de-2024.csv", *rows, separator=separator), severity="error")
    assert error.startswith("de-2024.csv:2: error") and "quotation mark" in error


def test_quotation_marks_inside_a_label_stay(edition, source):
    table = write_csv(
        "de-2024.tsv", ("090001", '"Tiden" Uhren'), ("250001", '"Schals, ""lang"""'), separator="\t"
    )
    assert labels_in(source, table) == {"090001": ('"Tiden" Uhren',), "250001": ('Schals, "lang"',)}


def test_a_comma_cuts_no_label_before_an_empty_column(edition, source):
    rows = [
        ("Nr", "Text", "Bemerkung"),
        ("090001", "Uhren", "neu"),
        ("250001", "Schals, nicht aus Wolle", ""),
    ]
    assert labels_in(source, table := write_csv("de-2024.csv", *rows)) == {"090001": ("Uhren",)}
    assert "more cells than the others" in problems(source, table)[0]
