"""Any valid sources, exported and read again, give the same model and changes, with no warning."""

import random
from itertools import chain
from pathlib import Path

import pytest

import nicepress
from nicepress.changes import changes_between
from nicepress.changes.links import own_words
from nicepress.cli import main
from nicepress.problems import Report

from .support.masters import Edition, includes, sorted_on
from .support.tables import Workbook, write_csv

WORDS = ["felt", "tide", "ski", "wool", "brass", "stall", "kite", "lamp", "oven", "reed", "salt", "moss"]
REMARKS = (
    '<Introduction id="ri"><P>General words.</P></Introduction><RemarksAboutGoods id="rg">'
    '<Remark id="ra">First.</Remark><Remark id="rb">Second{}.</Remark></RemarksAboutGoods>'
)


class Drawing:
    """Two versions whose texts link to terms that then stay, move or go."""

    def __init__(self, seed):
        self.chance = random.Random(seed)
        self.numbers = iter(range(1, 999))
        self.terms = {f"k{at}": self.term(at) for at in range(9)}
        self.notes = {number: [self.item() for _ in range(3)] for number in (9, 25, 35)}
        self.analyses = {key: self.item() for key in self.chance.sample([*self.terms, "c9"], 3)}
        self.remark = self.item()

    def number(self):
        return f"{self.chance.choice(['09', '25', '35'])}{next(self.numbers):04}"

    def term(self, at):
        return [self.number(), f"{self.chance.choice(WORDS)} thing{at} & co", self.chance.randrange(3)]

    def link(self):
        kind = self.chance.choice(["number", "text", "numberAndText"])
        return self.chance.choice(
            [
                *[f'<GoodOrServiceLink idRef="{self.chance.choice([*self.terms])}" targetKind="{kind}"/>']
                * 3,
                '<ClassLink idRef="c25" targetKind="number"/>',
                '<GeneralRemarkLink idRef="rb" targetKind="number"/>',
                '<ExternalLink linkURI="https://example.org/">elsewhere</ExternalLink>',
                "<Emphasis>plainly</Emphasis>",
            ]
        )

    def item(self):
        return [" ".join(self.chance.sample(WORDS, 4)), self.link()]

    def revise(self):
        for key, term in [*self.terms.items()]:
            fate = self.chance.randrange(7)
            if fate == 0 and len(self.terms) > 3:
                del self.terms[key]
                self.analyses.pop(key, None)
            term[0] = self.number() if fate in (1, 2) else term[0]
            term[1] += " for hire" * (fate == 3)
            term[2] = (term[2] + (fate in (2, 4))) % 3
        self.terms["new"] = self.term(10)
        for item in chain(*self.notes.values(), self.analyses.values(), [self.remark]):
            is_dangling = 'idRef="k' in item[1] and item[1].split('"')[1] not in self.terms
            item[0] += " and more" * (self.chance.random() < 0.2)
            item[1] = self.link() if is_dangling or self.chance.random() < 0.2 else item[1]

    def write(self, folder, year):
        def indication(label, sorting):
            label = label.replace("&", "&amp;")
            plain = f"<Indication><Label>{label}</Label></Indication>"
            return sorted_on(label, label.split()[sorting - 1]) if sorting else plain

        def text(item):
            return f"{item[0]} (see {item[1]})"

        terms = {number: indication(label, sorting) for number, label, sorting in self.terms.values()}
        notes = {number: includes(*map(text, items)) for number, items in self.notes.items()}
        edition = Edition(folder, terms, notes, year, {term[0]: key for key, term in self.terms.items()})
        edition.write("GeneralRemarks", REMARKS.format(f" {text(self.remark)}"))
        files = (
            f'<{name}Analysis idRef="{key}"><P>{text(item)}</P></{name}Analysis>'
            for key, item in self.analyses.items()
            for name in ["Class" if key == "c9" else "GoodOrService"]
        )
        edition.write("ClassificationInformationFiles", "".join(files))


def outline(source):
    """A link that only follows its term is no change, whichever number it is shown with."""

    def words(lines):
        return [own_words(line.text) for line in lines if "sort" not in line.role]

    old, new = (version.volumes["en"] for version in nicepress.load(source).versions)
    changes = changes_between(old, new, Report()).changes
    return (
        [(v.terms, v.classes, v.remarks, v.information) for v in (old, new)],
        [(c.key, c.kind, c.old_number, words(c.old_lines), words(c.new_lines)) for c in changes],
    )


@pytest.mark.parametrize("seed", range(40))
def test_drawn_sources(seed, capsys):
    drawing = Drawing(seed)
    drawing.write(Path("in"), 2024)
    drawing.revise()
    drawing.write(Path("in"), 2025)
    for command in ("check --strict in", "export in -o out", "check --strict out"):
        assert main(command.split()) == 0, capsys.readouterr().err
    assert outline("out") == outline("in")


def test_a_changed_sort_expression_is_stated():
    for year, word in ((2024, "tide"), (2025, "clocks")):
        Edition(Path("in"), {"090001": sorted_on("tide clocks", word)}, year=year)
    assert main(["export", "in", "-o", "out"]) == 0
    [file] = Path("out").glob("*texts_modifications*")
    assert "<DeletedText>tide</DeletedText><NewText>clocks</NewText>" in file.read_text("utf-8")


def test_a_link_to_a_remark_that_is_not_written_is_worded_as_on_the_page():
    edition = Edition(
        Path("in"), notes={9: includes('see <GeneralRemarkLink idRef="rb" targetKind="number"/>')}
    )
    edition.write("GeneralRemarks", REMARKS.format(""))
    assert main(["translate", "fr", "in", "-o", "fr.xlsx"]) == 0
    workbook = Workbook("fr.xlsx")
    own = {key: cells["en (original)"].value for key, cells in workbook.cells.items()}
    workbook.fill("fr", {key: f"fr {text}" for key, text in own.items() if key.startswith("class 9")})
    assert main(["export", "in", "fr.xlsx", "-o", "out"]) == 0
    [file] = Path("out").glob("*-fr-classification_texts*")
    assert "fr see Remarques générales, Produits (b)<" in file.read_text("utf-8")


def test_a_version_from_a_table_has_the_required_containers():
    assert main(["export", str(write_csv("de-2024.csv", ("090001", "Uhren"))), "-o", "out"]) == 0
    [file] = Path("out").glob("*-de-*")
    assert "<ClassesTexts" in file.read_text("utf-8")
    assert main(["check", "out"]) == 0
