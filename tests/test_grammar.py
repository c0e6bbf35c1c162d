"""Each language's grammar.toml. tests/browser/test_grammar.py holds the browser to the same results."""

import re
import tomllib
from pathlib import Path

import pytest

from nicepress import resources
from nicepress.language.grammars import Grammars
from nicepress.problems import Report
from nicepress.read.tables.known_words import is_answer, knowing

OURS = Grammars(None, Report())
SAME = {
    "en": "glove gloves, pie pies, adhesive adhesives, valve valves, knife knives, bookshelf bookshelves,"
    "berry berries, cookie cookies, box boxes, axe axes, hose hoses, gas gases, lens lenses, bus buses,"
    "virus viruses, menu menus, blouse blouses, quiche quiches, brush brushes, tomato tomatoes, shoe shoes,"
    "mouse mice, goose geese, tooth teeth, specimen specimens, snowman snowmen, prosthesis prostheses",
    "fr": "gant gants, cheval chevaux, tuyau tuyaux, vitrail vitraux, chapeau chapeaux, jeu jeux, pneu pneus",
    "es": "guante guantes, papel papeles, lápiz lápices, camión camiones, club clubes, clase clases,"
    "mes meses, autobus autobuses, maniquí maniquíes",
    "de-at": "schuh schuhe, lampe lampen",
    "xx": "hat hats",
}
DIFFERENT = {
    "en": "paint painting, engine engineer, can cane, safe save, hoe hose, tea tease, ski sky",
    "fr": "pâte pâté, port porte, pot pote",
    "es": "puerta puerto, bolsa bolso",
    "de": "eis eisen",
}


def pairs(table):
    return [(language, *pair.split()) for language, listed in table.items() for pair in listed.split(",")]


@pytest.mark.parametrize(("table", "are_same"), [(SAME, True), (DIFFERENT, False)], ids=["forms", "words"])
def test_the_forms_of_a_word_share_a_stem_and_other_words_do_not(table, are_same):
    found = {
        (one, other): OURS.of(code).stem(one) == OURS.of(code).stem(other)
        for code, one, other in pairs(table)
    }
    assert [pair for pair, is_same in found.items() if is_same != are_same] == []


@pytest.mark.parametrize(
    ("code", "wording", "head", "denied"),
    [
        ("en", "non-electric kettles", "kettle", "electric"),
        ("en", "kettles, non-electric, for camping", "kettle", "electric"),
        ("en", "ladders, not of metal or wood", "ladder", "metal wood"),
        ("en", "plugs, sockets and other contacts", "plug", ""),
        ("en", "preparations other than paints", "preparation", "paint"),
        ("en", "well drilling [not by hand]", "drilling", ""),
        ("fr", "gants non à usage médical", "gant", "usage medical"),
        ("es", "cables no metálicos para frenos", "cabl", "metalico"),
        ("de", "nicht elektrische Kessel", "kessel", "elektrisch"),
        ("de", "Leitern, nicht aus Metall", "leit", "metall"),
    ],
)
def test_what_a_wording_names_and_denies(code, wording, head, denied):
    phrase = OURS.of(code).phrase(wording)
    assert (phrase.head, " ".join(phrase.denied)) == (head, denied)


def with_own(tmp_path, text, code="en"):
    (tmp_path / code).mkdir()
    (tmp_path / code / "grammar.toml").write_text(text, encoding="utf-8")
    return Grammars(tmp_path, report := Report()), [p for p in report.problems if p.severity != "notice"]


def test_a_publisher_extends_a_language_and_its_regions(tmp_path):
    text = '[drafting]\nparts = ["odd(s) and|or end-piece|bit"]\n[trades.rental]\nasks = "hire of"'
    grammars, problems = with_own(tmp_path, text)
    lists = grammars.of("en-GB").lists
    assert problems == []
    assert {"fittings", "odds and end-piece", "odd or end-bit"} <= set(lists["drafting.parts"])
    assert lists["trades.rental.asks"] == ["hire of"]
    assert "odd or end-bit" not in OURS.of("en").lists["drafting.parts"]


def test_a_page_has_its_own_words_and_the_class_markers_of_every_language(tmp_path):
    grammars, _ = with_own(tmp_path, '[registers]\nclass = ["Dosbarth"]\n[drafting]\nbut = ["ond"]', "cy")
    data = grammars.for_browser(["en"])
    assert {"dosbarth", "klasse", "класс"} <= set(data["mul"]["lists"]["registers.class"])
    assert data["en"]["lists"]["drafting.but"] == ["but"]
    assert list(data) == ["mul", "en"]


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        ('[drafting]\n\nprats = ["a"]', 3, 'did you mean "drafting.parts"'),
        ('[drafting]\nnamely = ["viz"]', 2, 'did you mean "phrases.namely"'),
        ('[columns]\ngoods = ["a"]\n[drafting]\ngoods = "wares"', 4, "give a list of texts"),
        ("[drafting]\nparts = [1]", 2, "give a list of texts"),
        ('[phrases]\nhead_first = "yes"', 2, "true or false"),
        ('[drafting]\nparts = [\n"a",\n"part(s",\n]', 4, "bracket without its partner"),
        ('[drafting]\nparts = ["parts?"]', 2, "regular expression"),
        ('[drafting]\nparts = ["(bits)"]', 2, "may stand for nothing"),
        ('[drafting]\nparts = ["*"]', 2, "may stand for nothing"),
        ('[phrases]\narticles = ["th*"]', 2, "write each word out"),
        (f'[drafting]\nparts = ["x{"(a|b|c)" * 20}"]', 2, "too many spellings"),
        ('[forms]\nendings = ["en"]', 2, "both plurals and endings"),
        ('[drafting]\nparts = ["a', 2, "not valid TOML"),
    ],
)
def test_a_mistake_is_an_error_with_its_place(tmp_path, text, line, said):
    _, [problem] = with_own(tmp_path, text)
    assert (problem.severity, Path(problem.place.file).name, problem.place.line) == (
        "error",
        "grammar.toml",
        line,
    )
    assert said in f"{problem.message} {problem.remedy}"


def test_a_publisher_adds_a_yes_to_one_language(tmp_path):
    grammars, _ = with_own(tmp_path, '[answers]\nyes = ["iawn"]', "cy")
    with knowing(grammars):
        assert is_answer("Iawn!", "yes", ["cy"]) and not is_answer("iawn", "yes", ["de"])
    assert not is_answer("iawn", "yes", ["cy"])
    assert not [key for key in grammars.for_browser(["en"])["en"]["lists"] if key.startswith("answers.")]


def test_a_mistake_counts_once_although_the_file_is_read_twice(tmp_path):
    with_own(tmp_path, "[answers]\nyes = 1")
    Grammars(tmp_path, report := Report())
    Grammars(tmp_path, report)
    assert report.count("error") == 1


def test_the_english_file_has_the_keys_that_the_code_asks_for_and_no_others():
    model = tomllib.loads((resources.CONTENT / "en/grammar.toml").read_text("utf-8"))
    root = Path(__file__).parents[1]
    code = "".join(
        file.read_text("utf-8")
        for found in ("engine/**/*.js", "generator/**/*.py")
        for file in root.glob(found)
    )
    listed = {
        f"{section}.{key}"
        for section, keys in model.items()
        for key, value in keys.items()
        if not isinstance(value, dict)
    }
    asked = set(re.findall(rf'"((?:{"|".join(model)})\.(?!html|js|css|txt|bin)\w+)"', code))
    # The build names the keys of these sections without their section.
    bare = ("phrases.", "headers.", "answers.")
    asked |= {key for key in listed if key.startswith(bare) and f'"{key.partition(".")[2]}"' in code}
    assert asked == listed


def test_a_grammar_is_read_in_its_languages_code_page_and_a_misplaced_one_is_named(tmp_path):
    (tmp_path / "pl").mkdir()
    (tmp_path / "pl/grammar.toml").write_text('[drafting]\nlimitations = ["z wyjątkiem"]', encoding="cp1250")
    for name in ("grammar.toml", "pl/grammar.toml.txt"):
        (tmp_path / name).write_text("")
    grammars = Grammars(tmp_path, report := Report())
    assert grammars.of("pl").lists["drafting.limitations"] == ["z wyjątkiem"]
    warned = [Path(each.place.file).name for each in report.problems if each.severity == "warning"]
    assert warned == ["grammar.toml", "grammar.toml.txt"]
