"""Which column is what: on what evidence, and what is said where there is too little."""

import json
import re
from pathlib import Path

import pytest

import nicepress
from nicepress.cli import main

from .support.masters import TERMS, Edition
from .support.sites import Volume, link_faults
from .support.tables import labels_in, own_terms_in, problems, write_csv, write_workbook

pytestmark = pytest.mark.usefixtures("quick_builds")

OWN = [(9, "Glocken"), (9, "Gongs"), (25, "Umhänge"), (25, "Schleier"), (35, "Versteigerungen")]
OWN_SETTINGS = '[[accepted_terms]]\nfile = "own.csv"\nlanguage = "{}"\nname = "Ours"\n'
GERMAN = dict(zip(TERMS, ["Uhren", "Brillen", "Schals", "Standmiete"], strict=True))


def own_terms(source, rows, language="de", columns=""):
    write_csv("own.csv", *rows)
    Path("nicepress.toml").write_text(OWN_SETTINGS.format(language) + columns, encoding="utf-8")
    return own_terms_in(source, language=language)


@pytest.mark.parametrize(
    "header", [("Ausgabe", "Text", "Wert"), ("Wert", "Text", "Klasse"), ("Classification", "Text", "Nizza")]
)
def test_a_header_tells_an_edition_from_the_class(edition, source, header):
    assert own_terms(source, [header, *((9, text, number) for number, text in OWN)]) == OWN


def test_without_one_the_error_shows_both_and_its_setting_can_be_pasted(edition, source):
    rows = [(9, text, number) for number, text in OWN]
    with pytest.raises(nicepress.NicepressError) as raised:
        own_terms(source, rows, columns='columns = { label = "B" }')
    [said] = [str(each) for each in raised.value.problems if each.severity == "error"]
    assert "A begins 9 | 9 | 9; C begins 9 | 9 | 25" in said and "A is the same in every row" in said
    edition_setting, class_setting = re.findall(r"columns = \{.*?\}", said)
    assert edition_setting == 'columns = { label = "B", class = "A" }'
    assert own_terms(source, rows, columns=class_setting) == OWN


@pytest.mark.parametrize(
    ("number", "name", "is_read"), [(9, "own", False), (25, "own", True), (9, "class-9", True)]
)
def test_one_class_throughout_is_suspect_if_it_could_be_an_edition(edition, source, number, name, is_read):
    write_csv(f"{name}.csv", *((number, text) for _, text in OWN))
    Path("nicepress.toml").write_text(OWN_SETTINGS.format("de").replace("own.csv", f"{name}.csv"))
    assert (problems(source, severity="error") == []) == is_read


def test_the_wording_tells_the_class_and_contradicts_a_wrong_one(source):
    nouns = {9: "clocks goggles cables", 25: "scarves gloves boots", 35: "auctions audits adverts"}
    words = [(number, noun) for number, listed in nouns.items() for noun in listed.split()]
    Edition(source, {f"{number:02}{at:04}": noun for at, (number, noun) in enumerate(words, 1)})
    own = [(number, f"{kind} {noun}") for number, noun in words for kind in ("small", "costly")]
    wrong = {9: 25, 25: 35, 35: 9}
    assert own_terms(source, [(wrong[number], text, number) for number, text in own], "en") == own
    with pytest.raises(nicepress.NicepressError, match="gives classes that only 0% of the wordings fit"):
        own_terms(source, [("Class", "Term"), *((wrong[number], text) for number, text in own)], "en")


@pytest.mark.parametrize("header", [[], [("Klasse", "Nr.", "Begriff")]], ids=["no header", "called a number"])
def test_a_groups_code_is_no_basic_number(edition, source, header):
    groups = {(9, "0001"): "Glocken Kabel Lupen", (25, "0001"): "Hüte Socken Mäntel"}
    table = write_csv(
        "de-2024.csv", *header, *((*key, text) for key in groups for text in groups[key].split())
    )
    [error] = problems(source, table, severity="error")
    assert "beside many unrelated labels" in error and "[[accepted_terms]]" in error


def test_synonyms_on_repeated_rows_are_no_groups(edition, source):
    synonyms = {
        "090001": ("Gezeitenuhren", "Uhren für Gezeiten", "Tidenuhren"),
        "250001": ("Schals", "Wollschals", "Halsschals"),
    }
    table = write_csv("de-2024.csv", *((number, text) for number in synonyms for text in synonyms[number]))
    assert labels_in(source, table) == synonyms


def test_a_number_on_thousands_of_rows_is_refused_or_left_out(edition, source):
    table = write_csv("de-2024.csv", ("250001", "Schals"), *(("090001", f"Ware {n}x") for n in range(20_000)))
    assert "beside many unrelated labels" in problems(source, table, severity="error")[0]
    Path("nicepress.toml").write_text('[[tables]]\nfile = "de-2024.csv"\ncolumns = { number = "A" }')
    [warning] = problems(source)
    assert "de-2024.csv:2: warning: the number stands beside more than 20 labels: 090001" in warning


@pytest.mark.parametrize("dates", [(231201, 240105, 230930, 220214), (45292, 44927, 45000, 43831)])
def test_dates_are_not_taken_for_the_number(dates):
    rows = [
        (date, int(number[:2]), number[2:], GERMAN[number])
        for date, number in zip(dates, GERMAN, strict=True)
    ]
    assert labels_in(write_csv("de-2024.csv", *rows)) == {number: (text,) for number, text in GERMAN.items()}


@pytest.mark.parametrize(
    ("language", "header", "labels"),
    [
        ("ko", ("번호", "상품명칭(영문)", "상품명칭(국문)"), ["시계", "고글", "목도리", "임대업"]),
        ("zh", ("编号", "英文名称", "商品名称"), ["潮汐钟", "滑雪镜", "围巾", "摊位出租"]),
        ("ru", ("Базовый номер", "Оригинал", "Перевод"), ["часы", "очки", "шарфы", "аренда"]),
        ("ar", ("الرقم", "البيان الأول", "البيان الثاني"), ["ساعات", "نظارات", "أوشحة", "تأجير"]),
    ],
)
def test_two_scripts_side_by_side(edition, source, language, header, labels):
    english = ["Clocks", "Goggles", "Scarves", "Renting"]
    table = write_csv(f"{language}-2024.csv", header, *zip(TERMS, english, labels, strict=True))
    assert labels_in(source, table, language=language) == {
        n: (text,) for n, text in zip(TERMS, labels, strict=True)
    }
    assert problems(source, table) == []
    rows = [("Kl.", *header[1:]), *zip((9, 9, 25, 35), english, labels, strict=True)]
    assert [label for _, label in own_terms(source, rows, language)] == labels
    assert [label for _, label in own_terms(source, rows, "en")] == english


def test_the_original_is_not_published_as_its_own_translation(edition, source):
    [error] = problems(source, write_csv("de-2024.csv", *TERMS.items()), severity="error")
    assert "B repeats the version's own text" in error


def test_rows_of_another_language_are_no_synonyms(edition, source):
    rows = [("Nr", "Sprache", "Text"), ("090001", "de", "Uhren"), ("090001", "fr", "horloges")]
    table = write_csv("de-2024.csv", *rows)
    assert labels_in(source, table) == {"090001": ("Uhren",)}
    assert ":3: warning: the row is in another language" in problems(source, table)[0]


@pytest.mark.parametrize("header", [[], [("Basisnummer", "Begriff")]], ids=["alone", "under a header"])
@pytest.mark.parametrize("number", ["?", "offen", "", "#NV", "O90001"])
def test_a_first_row_without_its_number_is_warned_of(edition, source, header, number):
    table = write_csv("de-2024.csv", *header, (number, "Uhren"), *[*GERMAN.items()][1:])
    [warning] = problems(source, table)
    assert warning.startswith(f"de-2024.csv:{len(header) + 1}: warning") and "Uhren" in warning


def test_an_empty_class_is_filled_from_above_only_where_that_is_the_tables_way():
    once = [(9, "0001", "Uhren"), ("", "0002", "Brillen"), ("", "0003", "Gongs"), (25, "0001", "Schals")]
    assert sorted(labels_in(write_csv("de-2024.csv", *once))) == ["090001", "090002", "090003", "250001"]
    always = [(9, "0001", "Uhren"), (9, "0002", "Brillen"), ("", "0004", "Hüte"), (25, "0005", "Schals")]
    assert sorted(labels_in(table := write_csv("de-2024.csv", *always))) == ["090001", "090002", "250005"]
    assert "no class beside or above it: 0004 | Hüte" in problems(table)[0]


@pytest.mark.parametrize(
    "named_in",
    ['sources = ["source", "de-2024.csv"]', 'sources = ["source"]\n[[tables]]\nfile = "de-2024.csv"'],
)
@pytest.mark.parametrize("start", [0, 2], ids=["six digits", "four digits"])
def test_official_and_own_terms_in_one_table(edition, named_in, start):
    official = [(int(number[:2]), number[start:], text) for number, text in GERMAN.items()]
    own = [
        (number, code, text) for (number, text), code in zip(OWN, ["", "–", "", "C250001", ""], strict=True)
    ]
    write_csv("de-2024.csv", ("Klasse", "Nr.", "Begriff"), *sorted(official + own))
    Path("nicepress.toml").write_text(
        f"{named_in}\n" + OWN_SETTINGS.format("de").replace("own.csv", "de-2024.csv")
    )
    assert problems() == []
    volume = nicepress.build().classification.versions[0].volumes["de"]
    assert {number: term.labels[0] for number, term in volume.terms.items()} == GERMAN
    assert sorted(own_terms_in()) == sorted(OWN)


def test_official_and_own_terms_on_two_sheets(edition):
    write_workbook("de-2024.xlsx", Nizza=[*GERMAN.items()], Eigene=[("Klasse", "Begriff"), *OWN])
    settings = 'sources = ["source", "de-2024.xlsx"]\n' + OWN_SETTINGS.format("de")
    Path("nicepress.toml").write_text(settings.replace("own.csv", "de-2024.xlsx"))
    assert (problems(), own_terms_in()) == ([], OWN)


def test_a_list_that_was_last_years_translation_does_not_repeat_official_terms(edition, source):
    rows = [(9, "090001", "tide clocks"), (9, "090001", "tide clocks for surfers"), (25, "", "capes")]
    assert own_terms(source, rows, "en") == [(9, "tide clocks for surfers"), (25, "capes")]


def test_own_terms_in_a_language_with_no_translation(edition, source):
    assert own_terms(source, [("Klasse", "Begriff"), *OWN]) == OWN
    volume = Volume(Path("site"), language="de")
    assert volume.texts("classes/25.html", ".label, .terms .fallback") == [
        "wool scarves",
        "nicht übersetzt: English",
    ]
    assert volume.texts("classes/25.html", ".banner") == [
        "Diese Version ist noch nicht übersetzt. Stattdessen wird der Text der WIPO angezeigt."
    ]
    assert volume.texts("accepted/25.html", "[data-accepted]") == ["Schleier", "Umhänge"]
    assert link_faults(volume.site) == []


@pytest.mark.parametrize(
    ("name", "header"),
    [
        ("de-2024.csv", [("Klasse", "Klassenüberschrift")]),
        ("de-2024.csv", [("Kl.", "Titel")]),
        ("headings-de-2024.csv", []),
    ],
)
def test_a_table_of_headings_alone(edition, source, name, header):
    table = write_csv(name, *header, (9, "Uhren; Brillen"), (25, "Schals"), (35, "Werbung."), separator="\t")
    terms = write_csv("waren-de-2024.csv", *GERMAN.items())
    volume = nicepress.load(source, terms, table).versions[0].volumes["de"]
    assert [each.text.heading for each in volume.classes.values()] == [
        (("Uhren",), ("Brillen",)),
        (("Schals",),),
        (("Werbung",),),
    ]
    assert problems(source, terms, table) == []


def test_the_titles_of_terms_are_no_headings(edition, source):
    [error] = problems(source, write_csv("de-2024.csv", ("Class", "Title"), *OWN), severity="error")
    assert "no column holds the number" in error and "[[accepted_terms]] if it lists your own" in error


def test_check_ends_with_an_account_of_each_sheet(edition, source, capsys):
    rows = [("Liste 2024",), ("Nr", "Begriff", "Bemerkung"), ("090001", "Uhren", "neu"), ("090077", "Gongs")]
    rows += [("090002", None), ("250001", "Schals")]
    table = write_workbook("de-2024.xlsx", Waren=rows, Legende=[("gelb", "offen")])
    assert main(["check", str(source), str(table)]) == 0
    assert capsys.readouterr().out.endswith(
        """
de-2024.xlsx[Waren]: read as version 2024 in language de
  number: column A ("Nr")
  label: column B ("Begriff")
  not read: column C ("Bemerkung")
  6 rows, 2 read
  1 left out: the version has no such term (row 4)
  1 left out: the row has no text (row 5)
  1 passed over: it is a title (row 1)
  1 passed over: it is the header (row 2)
  row 3 is term 090001 (tide clocks): Uhren
  row 6 is term 250001 (wool scarves): Schals

de-2024.xlsx[Legende]: not read
  1 row, 0 read
  1 left out: the sheet is not read: it holds no list of terms (row 1)
"""
    )
    main(["check", "--json", str(source), str(table)])
    goods, legend = json.loads(capsys.readouterr().out)["tables"]
    assert (goods["rows"], goods["read"], legend["read_as"]) == (6, 2, None)
    assert goods["left_out"][1] == {"reason": "the row has no text", "count": 1, "lines": [5]}
    assert goods["examples"][0] == {"line": 3, "as": "term 090001 (tide clocks)", "text": "Uhren"}
    assert "the version has its numbers" in goods["columns"][0]["grounds"]


def test_a_publishers_grammar_teaches_a_header(edition, source):
    Path("content/cy").mkdir(parents=True)
    Path("content/cy/grammar.toml").write_text('[headers]\nclass = ["dosbarth*"]')
    write_csv("own.csv", ("Argraffiad", "Text", "Dosbarthiadau"), *((9, text, n) for n, text in OWN))
    Path("nicepress.toml").write_text('content = "content"\n' + OWN_SETTINGS.format("de"))
    assert own_terms_in(source) == OWN
    Path("nicepress.toml").write_text(OWN_SETTINGS.format("de"))
    assert "the class could be in column A" in problems(source, severity="error")[0]


@pytest.mark.parametrize("as_title", [False, True])
def test_an_annex_is_no_class_beside_a_column_of_classes(edition, source, as_title):
    def annex(name, rows):
        return write_workbook(
            name, **{"Liste": [("Anlage 9",), (), *rows]} if as_title else {"Anlage 9": rows}
        )

    table = annex("de-2024.xlsx", [(9, "0002", "Brillen"), (25, "0001", "Schals")])
    assert labels_in(source, table) == {"090002": ("Brillen",), "250001": ("Schals",)}
    annex("own.xlsx", OWN)
    Path("nicepress.toml").write_text(OWN_SETTINGS.format("de").replace("own.csv", "own.xlsx"))
    assert own_terms_in(source) == OWN


@pytest.mark.parametrize(("name", "first"), [("Dosbarth 9", 1), ("Trieda 9", 25)])
def test_a_sheet_names_the_class_by_a_known_word_or_where_no_column_can(edition, source, name, first):
    table = write_workbook("de-2024.xlsx", **{name: [(first, "0002", "Brillen"), (2, "0001", "Uhren")]})
    assert labels_in(source, table) == {"090001": ("Uhren",), "090002": ("Brillen",)}


def test_synonyms_that_are_not_published_are_not_said_to_be_read(edition, source):
    rows = [("Nr", "Deutsch", "Italiano", "Synonyme"), ("090001", "Uhren", "orologi", "Wecker")]
    table = write_csv("2024.csv", *rows)
    assert labels_in(source, table, language="it") == {"090001": ("orologi",)}
    assert 'not read: D ("Synonyme")' in str(problems(source, table, severity="notice"))
    assert own_terms(source, [("Klasse", "Begriff", "Synonyme"), (9, "Glocken", "Schellen")]) == OWN[:1]
    assert 'not read: C ("Synonyme")' in str(problems(source, severity="notice"))
