"""Tables as sources: as people keep them, as translations, and as versions of their own."""

import tomllib
import zipfile
from pathlib import Path

import openpyxl
import pytest

import nicepress
from nicepress import limits, resources
from nicepress.model.text import bare

from .support.commands import run
from .support.masters import TERMS, Edition, includes
from .support.sites import Volume, link_faults
from .support.tables import labels_in, problems, saved_by_libreoffice, write_csv, write_workbook

pytestmark = pytest.mark.usefixtures("quick_builds")

GERMAN = {
    "090001": ("Gezeitenuhren",),
    "090002": ("Schneebrillen", "Skibrillen"),
    "250001": ("Schals für Kinder",),
}
ROWS = [(number, " / ".join(labels)) for number, labels in GERMAN.items()]
WITH_CLASS = [(int(number[:2]), number, text) for number, text in ROWS]


@pytest.mark.parametrize(
    "rows",
    [
        ROWS,
        [
            ("Warenliste 2024",),
            (),
            ("BEGRIFF", "nr."),
            *((text, number) for number, text in ROWS),
            (),
            ("", ""),
        ],
        [("Klasse", "Nummer", "Text"), *((c, int(number), text) for c, number, text in WITH_CLASS)],
        [(c, number[2:], text) for c, number, text in WITH_CLASS],
        [
            ("Nr", "Kl.", "Begriff"),
            *((int(number[2:]), f"Klasse {c}", text) for c, number, text in WITH_CLASS),
        ],
        [
            ("Klasse 9",),
            ("0001", "Gezeitenuhren"),
            ("0002", ROWS[1][1]),
            ("Klasse 25",),
            ("0001", ROWS[2][1]),
        ],
        [(number, label) for number, labels in GERMAN.items() for label in labels],
        [(at, number, text) for at, (number, text) in enumerate(ROWS, 1)],
        [("No", "English", "Deutsch", "Action"), *((n, TERMS[n], text, "Add") for n, text in ROWS)],
        [(number, TERMS[number], text) for number, text in ROWS],
        [(f"{int(number) // 1000}.{number[3:]}", f" {text} ") for number, text in ROWS],
        [(f"\u200f{number[:2]}\xa0{number[2:]}\u200e", f"\u202b{text}\u202c") for number, text in ROWS],
        [("Ausgabe", 12), ("Stand:", 20240101), ("Nr.", "Begriff"), *((f"({n})", text) for n, text in ROWS)],
    ],
    ids=[
        *("no header", "title and empty rows", "lost zeros", "four digits", "four digits, lost zeros"),
        *("sections", "repeated rows", "serial numbers", "two languages", "original beside", "thousands"),
        *("direction marks", "numbers in the title"),
    ],
)
@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_layouts(edition, source, rows, suffix):
    name = f"de-2024.{suffix}"
    table = write_csv(name, *rows) if suffix == "csv" else write_workbook(name, Liste=rows)
    assert (labels_in(source, table), problems(source, table)) == (GERMAN, [])


@pytest.mark.parametrize(
    ("between", "numbers", "said"),
    [
        (("Klasse 25 (Bekleidung)",), ["090001", "250002"], "is not published: (Bekleidung)"),
        (("Klasse 25", "Bekleidung"), ["090001", "250002"], "is not published: Bekleidung"),
        (("Seite 2",), ["090001", "090002"], "no basic number: Seite 2"),
        (("Seite 25",), ["090001"], "no class beside or above it: 0002"),
        (("Bekleidung (25)",), ["090001"], "no class beside or above it: 0002"),
    ],
)
def test_a_short_number_never_gets_a_class_that_is_in_doubt(between, numbers, said):
    rows = [("Nr.", "Begriff"), ("Klasse 9",), ("0001", "Uhren"), between, ("0002", "Schals")]
    table = write_workbook("de-2024.xlsx", Liste=rows)
    assert sorted(labels_in(table)) == numbers
    assert said in " ".join(problems(table))


def test_numbers_that_a_spreadsheet_took_for_fractions():
    table = write_workbook("de-2024.xlsx", Liste=[(9.0001, "Uhren"), (25.0012, "Hüte"), (25.005, "Kragen")])
    assert sorted(labels_in(table)) == ["090001", "250012", "250050"]


def test_a_merged_number_holds_for_its_rows_and_a_line_break_is_reported(edition, source):
    rows = [(90001, "Uhren für\nGezeiten"), (90002, "Schneebrillen"), (None, "Skibrillen"), (None, "Eigenes")]
    workbook = openpyxl.load_workbook(table := write_workbook("de-2024.xlsx", Liste=rows))
    workbook.active.merge_cells("A2:A3")
    workbook.save(table)
    assert labels_in(source, table) == {"090001": ("Uhren für Gezeiten",), "090002": GERMAN["090002"]}
    line_break, no_number = problems(source, table)
    assert ":1: warning: the label has a line break" in line_break and "number: Eigenes" in no_number


@pytest.mark.parametrize(
    ("language", "label", "separator", "encoding"),
    [
        ("de", "Wollschals, grün", ";", "cp1252"),
        ("de", "Wollschals, grün", "\t", "utf-16"),
        ("pl", "szaliki wełniane żółte", "|", "cp1250"),
        ("ru", "шарфы шерстяные", ";", "cp1251"),
        ("ru", "шарфы шерстяные", ";", "koi8-r"),
        ("zh", "羊毛围巾", ",", "gbk"),
        ("ja", "毛糸のマフラー", ",", "shift-jis"),
        ("ar", "أوشحة صوفية", ",", "utf-8-sig"),
    ],
)
def test_encodings_and_separators(edition, source, language, label, separator, encoding):
    table = write_csv(f"{language}-2024.csv", ("250001", label), separator=separator, encoding=encoding)
    assert labels_in(source, table, language=language) == {"250001": (label,)}


@pytest.mark.parametrize(
    ("language", "label", "encoding"), [("de", "шарфы", "cp1251"), ("ru", "Gemüse", "cp1252")]
)
def test_an_encoding_that_is_not_the_languages_is_an_error(edition, source, language, label, encoding):
    table = write_csv(f"{language}-2024.csv", ("250001", label), encoding=encoding)
    assert "wrong encoding" in problems(source, table, severity="error")[0]


@pytest.mark.parametrize("suffix", ["xls", "ods"])
def test_other_workbooks_and_stored_values_of_formulas(edition, source, suffix):
    rows = [(90001, '=CONCATENATE("Gezeiten","uhren")'), *ROWS[1:]]
    table = write_workbook("de-2024.xlsx", Deckblatt=[("Stand", "Januar")], Waren=rows[:2], Mehr=rows[2:])
    assert "a formula with no stored value" in problems(source, table)[0]
    assert labels_in(source, saved_by_libreoffice(table, suffix)) == GERMAN


def test_a_header_gives_languages_and_version_and_a_sort_expression_is_found(edition, source):
    header = ("Cl.", "Basic No.", "DE - Waren NCL (12-2024)", "NL - Waren NCL (12-2024)")
    table = write_workbook("list.xlsx", Report=[header, *((*row, f"nl {row[1]}") for row in WITH_CLASS)])
    assert (labels_in(source, table), labels_in(source, table, language="nl")["250001"]) == (
        GERMAN,
        ("nl 250001",),
    )
    table = write_csv("de-2024.csv", ("090001", "Uhren für Gezeiten", "Gezeiten"), ("250001", "Schals", ""))
    assert (
        nicepress.load(source, table).versions[0].volumes["de"].terms["090001"].indications[0].sort_expression
        == "Gezeiten"
    )


def test_where_columns_are_ambiguous_a_setting_decides(edition, source):
    write_csv(
        "liste.csv", ("Nr", "Eins", "Zwei"), *((number, f"alt {number}", text) for number, text in ROWS)
    )
    settings = '[[tables]]\nfile = "liste.csv"\nlanguage = "de"\nversion = 2024\n'
    Path("nicepress.toml").write_text(settings)
    [error] = problems(source, severity="error")
    assert 'B ("Eins") or C ("Zwei")' in error and "columns = { label" in error
    Path("nicepress.toml").write_text(settings + 'columns = { label = "zwei" }')
    assert (
        nicepress.build(source).classification.versions[0].volumes["de"].terms["090001"].labels
        == GERMAN["090001"]
    )
    Path("nicepress.toml").write_text(settings + "colums = 1")
    assert problems(source, severity="error")[0].startswith('nicepress.toml:5: error: unknown key "colums"')


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ((9, "090077", "Glocken"), "has no term 090077 (Glocken)"),
        ((25, "350001", "Standmiete"), "class contradicts the number"),
        ((9, "offen", "Glocken"), "no basic number: 9 | offen | Glocken"),
        ((35, "350001", "#N/A"), "#N/A"),
    ],
)
def test_a_row_that_is_not_published_is_warned_of_with_sheet_and_row(edition, source, row, said):
    table = write_workbook("de-2024.xlsx", Waren=[("Kl", "Nr", "Text"), *WITH_CLASS, (), row])
    [warning] = problems(source, table)
    assert ":6: warning" in warning and said in warning
    assert labels_in(source, table) == GERMAN


def test_a_text_that_a_separator_or_a_quote_would_cut_is_not_published(edition, source):
    table = write_csv("de-2024.csv", ("Nr", "Text"), *ROWS, ("350001", "Stände, nicht aus Metall"))
    assert "more cells than the others" in problems(source, table)[0]
    assert labels_in(source, table) == GERMAN
    table = write_csv("de-2024.csv", ("090001", '"Uhren'), *ROWS[1:])
    assert problems(source, table, severity="error")[0].startswith(
        "de-2024.csv:1: error: the row cannot be read"
    )


def test_a_translation_falls_back_and_says_whose_it_is(edition, source):
    volume = Volume(nicepress.build([source, write_csv("de-2024.csv", *ROWS)]).output, language="de")
    assert volume.texts("classes/35.html", ".label, .terms .fallback") == [
        "stall rental",
        "nicht übersetzt: English",
    ]
    assert volume.texts("classes/35.html", ".banner") == [
        "Diese Übersetzung stammt vom Herausgeber, nicht von der WIPO."
    ]


def test_a_version_from_a_table_neither_borrows_nor_deletes_headings(source):
    for year in (2023, 2025):
        Edition(source, notes={9: includes("bells")}, year=year)
    rows = [*list(TERMS.items())[:-1], ("090003", "gongs")]
    site = nicepress.build([source, write_csv("en-2024.csv", *rows)], strict=True).output
    volume = Volume(site)
    assert "has no heading or note" in volume.texts("classes/09.html", "main")[0]
    assert "bells" not in volume.texts("classes/09.html", "main")[0]
    assert volume.changes("changes/09.html") == {"090003": "added"}
    assert Volume(site, 2025).changes("changes/09.html") == {"090003": "deleted"}
    assert volume.changes("changes/35.html") == {"350001": "deleted"}
    assert link_faults(site) == []


@pytest.mark.parametrize("name", ["terms.csv", "terms.xlsx"])
def test_our_own_downloads_read_back(source, publish, name):
    Edition(source).translate("fr", {"090001": '=horloges, "marines"', "090002": "lunettes / masques"})
    volume = nicepress.load(publish(language="fr").folder / "downloads" / name).versions[0].volumes["fr"]
    expected = nicepress.load(source).versions[0].volumes["fr"]
    assert [term._replace(id="") for term in expected.terms.values()] == list(volume.terms.values())


def test_a_source_that_is_not_used_is_reported(edition, source):
    Path("tables").mkdir()
    table = write_csv("tables/list.csv", *ROWS)
    assert problems(source, "tables")[0].startswith("tables: warning: this source holds no master file")
    assert "gives its version" in problems(source, table, severity="error")[0]


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_a_far_cell_is_refused_before_the_grid_is_made(suffix):
    table = write_workbook("en-2024.xlsx", List=ROWS)
    if suffix == "ods":
        table = saved_by_libreoffice(table, "ods")
    with zipfile.ZipFile(table) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(table, "w") as archive:
        for name, content in members.items():
            far = content.replace(b'r="B3"', b'r="XFD1000000"')
            archive.writestr(
                name,
                far.replace(b"<table:table-row ", b'<table:table-row table:number-rows-repeated="2000000" '),
            )
    assert "more cells than the limit" in problems(table, severity="error")[0]


def test_limits_and_damage(monkeypatch):
    table = write_workbook("en-2024.xlsx", List=ROWS)
    monkeypatch.setattr(limits, "WORKBOOK_UNPACKED_BYTES", 1000)
    assert "unpacked, it passes the limit" in problems(table, severity="error")[0]
    table.write_bytes(table.read_bytes()[:900])
    assert "the workbook is damaged" in problems(table, severity="error")[0]


def test_the_real_workbook_against_the_next_version(real_data):
    result = run("diff", real_data.parent / "tables/wipo-12-2023-en.xlsx", real_data / "ncl-12-2024")
    assert result.stdout.splitlines()[1] == "Terms: 0 transferred, 164 added, 11 deleted, 71 reworded"


def test_the_real_translations(real_data):
    folder = real_data.parent / "tables"
    tables = [folder / "china-2018-zh.csv", *folder.glob("partial-*.csv")]
    old, new = nicepress.load(real_data / "ncl-12-2024", *tables).versions
    chinese = old.volumes["zh"]
    assert (len(chinese.terms), len(chinese.accepted[0].terms)) == (8676, 1958)
    for language in ("de", "es", "fr"):
        assert sum(term.language == language for term in new.volumes[language].terms.values()) == 3906
    assert new.volumes["de"].terms["010044"].labels == ("Konservierungsmittel, chemische, für Lebensmittel",)


INCLUDES, EXCLUDES = "This Class includes, in particular:", "This Class does not include, in particular:"


def with_note(language, first, second, items=("- capes.", "- goggles.")):
    """Returns a table with a note of two lists, and that note's lines."""
    lines = ["Mainly garments.", first, items[0], second, *items[1:]]
    rows = [("Class", "Number", "Term"), (25, "250001", "scarves"), (25, "Note", "\n".join(lines))]
    return write_workbook(f"{language}-2024.xlsx", List=rows), lines


def note_in(*sources, language):
    text = nicepress.load(*sources).versions[0].volumes[language].classes[25].text
    return [[*map(bare, part)] for part in (text.introduction, text.includes, text.excludes)]


@pytest.mark.parametrize("language", ["en", "fr", "es", "de"])
def test_the_usual_lead_ins_give_a_note_its_lists(language):
    captions = tomllib.loads((resources.CONTENT / language / "captions.toml").read_text("utf-8"))
    table, _ = with_note(language, captions["includes"], captions["excludes"])
    assert note_in(table, language=language) == [["Mainly garments."], ["capes"], ["goggles"]]


@pytest.mark.parametrize(
    "lead_ins",
    [
        (EXCLUDES, INCLUDES),
        (INCLUDES, INCLUDES),
        ("Until 2020:", "Since 2021:"),
        (INCLUDES, "This Class does not include, in particular, unless they are for sports:"),
        ("Mae'n cynnwys:", "Nid yw'n cynnwys:"),
    ],
)
def test_a_note_with_other_lead_ins_keeps_its_own_words(lead_ins):
    table, lines = with_note("en", *lead_ins)
    assert note_in(table, language="en") == [lines, [], []]


@pytest.mark.parametrize(
    ("lead_ins", "excluded", "is_paired", "told"),
    [
        ((INCLUDES, EXCLUDES), 1, True, []),
        ((EXCLUDES, INCLUDES), 1, False, ["published whole"]),
        ((EXCLUDES, INCLUDES), 2, False, ["published whole"]),
        (("Ydy:", "Nac ydy:"), 1, False, ["published whole"]),
        (("Ydy:", "Nac ydy:"), 2, True, ['"includes" replaces "Ydy:"', '"excludes" replaces "Nac ydy:"']),
    ],
)
def test_a_translated_note_pairs_only_if_it_is_clear_which_list_is_which(
    source, lead_ins, excluded, is_paired, told
):
    excludes = f"<ExcludesInParticular>{'<Exclude>masks</Exclude>' * excluded}</ExcludesInParticular>"
    Edition(source, notes={25: f"<Introduction>Clothes.</Introduction>{includes('cloaks')}{excludes}"})
    table, lines = with_note("cy", *lead_ins, ["- capes.", *["- goggles."] * excluded])
    paired = [["Mainly garments."], ["capes"], ["goggles"] * excluded]
    assert note_in(source, table, language="cy") == (paired if is_paired else [lines, [], []])
    notices = "\n".join(problems(source, table, severity="notice"))
    assert all(each in notices for each in told) and notices.count("replaces") == len(told) * is_paired


def test_a_count_of_one_is_in_the_singular(edition, source):
    rows = [("Nummer", "Begriff"), *((n, "" if n == "090001" else f"Ware {n}") for n in TERMS)]
    notices = "\n".join(problems(source, write_csv("de-2024.csv", *rows), severity="notice"))
    assert "1 row has no text in de" in notices
    assert f"1 of {len(TERMS)} terms has no text and is shown" in notices
