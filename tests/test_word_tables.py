"""Word tables as stored, as published, and as `nicepress words` makes them."""

import gzip
import json
import re
import shutil
import zipfile
from dataclasses import asdict, replace
from importlib.util import find_spec
from pathlib import Path

import pytest

import nicepress
from nicepress import resources
from nicepress.cli import main
from nicepress.words.table import read_table, write_table

from .support.masters import Edition
from .support.sites import STORED

needs_extra = pytest.mark.skipif(
    not find_spec("sentence_transformers"), reason="the words extra is not installed"
)
GERMAN = {
    "090001": "Gezeitenuhren",
    "090002": "Skibrillen",
    "250001": "Wollschals",
    "350001": "Standvermietung",
}


@pytest.fixture
def german(source):
    Edition(source).translate("de", GERMAN)
    Path("own/de").mkdir(parents=True)
    Path("nicepress.toml").write_text('content = "own"\n[captions.de]\nclass = "Klasse"')
    return Path("own/de/words.zip")


@pytest.mark.parametrize("language", ["en", "fr", "es", "de"])
def test_ours_are_small_credited_and_of_one_space(language):
    file = resources.CONTENT / language / "words.zip"
    table = read_table(file)
    assert file.stat().st_size < 4_000_000
    assert table.words == sorted(set(table.words)) and len(table.words) > 50_000
    assert "wordfreq" in " ".join(table.credits)
    assert table.space == read_table(resources.CONTENT / "en/words.zip").space


def test_a_site_has_one_table_in_small_parts(real_site):
    sizes = {file.name: len(gzip.compress(file.read_bytes())) for file in (real_site / "words/en").iterdir()}
    evidence = len(gzip.compress((real_site / "2024/en/data/evidence.js").read_bytes()))
    first = sizes.pop("core.js") + sizes.pop("index.js") + sizes.pop("phrases.js") + evidence
    assert max(sizes.values()) < 30_000 and first + max(sizes.values()) < 600_000


def test_a_table_of_format_1(german, publish):
    shutil.copy(STORED / "format-1/words.zip", german)
    assert "brille" in (publish().site / "words/de/0.js").read_text("utf-8")


def test_a_table_of_format_2():
    table = read_table(STORED / "format-2/words.zip")
    assert (table.phrases, table.trades, len(table.phrase_vectors)) == (
        ["hot dog"],
        {"selling": ["grocer"]},
        36,
    )


def test_a_table_of_format_1_is_read_with_keyboard_twins_as_one(tmp_path):
    table = replace(read_table(STORED / "format-2/words.zip"), words=["لب", "کیف"])
    about = {"format": 1, "language": "fa", "dimensions": 94, "space": "", "credits": []}
    with zipfile.ZipFile(tmp_path / "words.zip", "w") as archive:
        archive.writestr("table.json", json.dumps(about | {"grammar": asdict(table.weighting)}))
        archive.writestr("words.txt", "\n".join(table.words))
        archive.writestr("vectors.bin", table.vectors)
    read = read_table(tmp_path / "words.zip")
    assert (read.words, read.vectors) == (["كيف", "لب"], table.vectors[36:] + table.vectors[:36])


def test_the_first_part_has_the_other_forms_of_the_sites_words(german, source, publish):
    shutil.copy(STORED / "format-1/words.zip", german)
    Edition(source).translate("de", {**GERMAN, "090002": "Brillen"})
    assert re.search(r"\bbrille\b", (publish().site / "words/de/core.js").read_text("utf-8"))


def test_the_first_part_has_the_parts_of_the_sites_compounds_and_the_heads_of_others(german, source, publish):
    table = read_table(STORED / "format-2/words.zip")
    known = ["brille", "hauskatze", "katze", "sonne"]
    write_table(replace(table, language="de", words=known, vectors=table.vectors * 2), german)
    Edition(source).translate("de", {**GERMAN, "090002": "Sonnenbrillen"})
    assert '"words":"brille katze sonne"' in (publish().site / "words/de/core.js").read_text("utf-8")


@pytest.mark.parametrize(
    ("spoil", "said"),
    [
        (lambda file: file.write_bytes(file.read_bytes()[:500]), "cannot be read"),
        (lambda file: write_table(replace(read_table(file), vectors=b"abc"), file), "do not agree"),
        (lambda file: write_table(replace(read_table(file), language="nl"), file), "is for language nl"),
        (lambda file: zipfile.ZipFile(file, "w").close(), "cannot be read"),
    ],
)
def test_a_bad_table_is_a_clear_error(german, source, spoil, said):
    shutil.copy(STORED / "format-1/words.zip", german)
    spoil(german)
    with pytest.raises(nicepress.NicepressError, match=f"words.zip: error: .*{said}"):
        nicepress.build(source)


def test_without_the_extra_the_command_says_how_to_get_it(monkeypatch, capsys):
    monkeypatch.setattr("nicepress.cli.words.find_spec", lambda _: None)
    assert main(["words", "de"]) == 1
    assert "nicepress[words]" in capsys.readouterr().err


def make_table(*arguments):
    """Runs the command in this process, so that PyTorch is imported once for all the tests."""
    return main(["words", *map(str, arguments)])


def nearest(table, word, among):
    from nicepress.words.packing import unpacked

    vectors = dict(zip(table.words, unpacked(table), strict=True))
    return max(among, key=lambda other: vectors[word] @ vectors[other] / vectors[other].norm())


@needs_extra
def test_a_table_for_another_language(german, source, publish):
    Path("list.txt").write_text(
        "für und Hund Katze Brot Kuchen Auto Lastwagen Brille".replace(" ", "\n"), "utf-8"
    )
    model = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2"
    assert make_table("de", "--model", model, "--word-list", "list.txt", "--source", source) == 0
    table = read_table(german)
    assert {"fur", "wollschals"} <= set(table.words) and "fur" in table.weighting.links
    assert [nearest(table, word, ["katze", "kuchen", "lastwagen"]) for word in ("hund", "brot", "auto")] == [
        "katze",
        "kuchen",
        "lastwagen",
    ]
    assert (publish().site / "words/de/core.js").is_file()


@needs_extra
def test_tuning(edition, source):
    Path("examples.csv").write_text(
        "wording,class\nsilk shawls for {purpose},25\nalarm watches,9\nmarket booth hire,35\n"
    )
    model = "sentence-transformers/all-MiniLM-L6-v2"
    options = ("--size", 50, "--model", model, "--source", source, "--tune", "examples.csv", "-o", "own")
    assert make_table("en", *options) == 0
    table = read_table(Path("own/en/words.zip"))
    assert table.space != read_table(resources.CONTENT / "en/words.zip").space
    assert [
        nearest(table, word, ["scarves", "clocks", "rental"]) for word in ("shawls", "watches", "hire")
    ] == ["scarves", "clocks", "rental"]


@needs_extra
def test_phrases_and_trades_are_found_for_a_table_that_is_kept(source):
    Edition(source, {"130001": "bombs", "030001": "bath salts", "250001": "hats", "350001": "stall rental"})
    Path("examples.csv").write_text("wording,class\nbath bombs,3\nwool hats,25\n")
    Path("own/en").mkdir(parents=True)
    shutil.copy(resources.CONTENT / "en/words.zip", "own/en")
    Path("index.noun").write_text("  licence\nmerchant n 1 0 1 0 1\ngrocer n 2 0 2 0 2 3\nhat n 1 0 1 0 2\n")
    Path("data.noun").write_text("1 18 n 01 merchant 0 000 | one\n2 18 n 01 grocer 0 001 @ 1 n 0000 | two\n")
    options = ("--source", source, "--tune", "examples.csv", "--wordnet", ".", "--keep-words", "-o", "own")
    assert make_table("en", *options) == 0
    table = read_table(Path("own/en/words.zip"))
    assert (table.phrases, table.trades["selling"]) == (["bath bomb"], ["grocer", "merchant"])
    assert table.vectors == read_table(resources.CONTENT / "en/words.zip").vectors


@needs_extra
def test_a_folder_that_holds_no_model(tmp_path, capsys):
    assert make_table("de", "--size", 10, "--model", tmp_path) == 1
    said = capsys.readouterr().err
    assert "the model cannot be loaded" in said and "Traceback" not in said
