import codecs
import json

import openpyxl
import pytest

from .support.masters import Edition
from .support.sites import read_csv

pytestmark = pytest.mark.usefixtures("quick_builds")

FORMULAS = ["=1+1", "+2 lenses", "-3 lenses", "@SUM(A1)"]
ODD_LABELS = [*FORMULAS, "<r><t>rich</t></r>", "{=A1}", 'crème "brûlée", set', "http://example.org/"]
TERMS = {f"01{index:04}": label for index, label in enumerate(ODD_LABELS, 1)} | {"350001": "tolls / =cess"}


@pytest.fixture
def volume(source, publish):
    Edition(source, {"010001": "=old"}, year=2023)
    Edition(source, TERMS)
    return publish()


def test_the_front_page_links_every_download(volume):
    skos, *others = sorted(volume.values("index.html", "a[download]"))
    assert skos == "../../2024/classification.ttl"
    assert others == [
        f"downloads/{name}"
        for name in (
            "changes.csv",
            "changes.docx",
            "classification.json",
            "terms.csv",
            "terms.json",
            "terms.xlsx",
        )
    ]


def test_no_cell_of_a_csv_file_is_a_formula(volume):
    guarded = {f"'{label}" if label in FORMULAS else label for label in ODD_LABELS}
    terms, changes = (volume.folder / "downloads" / name for name in ("terms.csv", "changes.csv"))
    assert terms.read_bytes().startswith(codecs.BOM_UTF8)
    assert changes.read_bytes().startswith(codecs.BOM_UTF8)
    assert {row["label"] for row in read_csv(terms)} == guarded | {"tolls"}
    assert read_csv(terms)[-1]["synonyms"] == "'=cess"
    assert {row["new_text"] for row in read_csv(changes)} == guarded | {"tolls / =cess"}
    assert read_csv(changes)[0]["old_text"] == "'=old"


def test_the_workbook_holds_text_under_a_frozen_header_with_a_filter(volume):
    sheet = openpyxl.load_workbook(volume.folder / "downloads/terms.xlsx").active
    header, *rows = sheet.iter_rows(values_only=True)
    assert header == ("class", "basic_number", "label", "synonyms", "fallback_language")
    assert {row[1]: " / ".join(filter(None, row[2:4])) for row in rows} == TERMS
    assert {cell.data_type for cell in (*sheet["B"], *sheet["C"], sheet["D"][-1])} == {"s"}
    assert (sheet["A2"].value, sheet["B2"].number_format) == (1, "@")
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("A2", f"A1:E{len(TERMS) + 1}")


def test_the_json_file_is_as_documented(volume):
    document = json.loads((volume.folder / "downloads/terms.json").read_bytes())
    assert "WIPO" in document.pop("source")
    assert document.pop("classes")[-1] == {"number": 35, "kind": "services", "heading": "Things of kind 35."}
    assert document.pop("terms")[-1] == {
        "basic_number": "350001",
        "class": 35,
        "label": "tolls",
        "synonyms": ["=cess"],
        "language": "en",
    }
    assert document == {
        "format": 1,
        "citation": "NCL 12-2024",
        "edition": 12,
        "version": 2024,
        "date_in_force": "2024-01-01",
        "language": "en",
    }
