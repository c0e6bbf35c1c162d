import re
import tomllib
from pathlib import Path

import pytest

from nicepress import resources

from .support.masters import TERMS, includes

NOTE = {9: includes('<ClassLink idRef="c25" targetKind="number"/>')}


@pytest.mark.parametrize("language", ["fr", "es"])
def test_translations_have_every_caption_with_its_placeholders(language):
    def placeholders(code):
        captions = tomllib.loads((resources.CONTENT / code / "captions.toml").read_text(encoding="utf-8"))
        return {key: set(re.findall(r"\{\w+\}", text)) for key, text in captions.items()}

    assert placeholders(language) == placeholders("en")


def test_no_french_caption_can_break_before_a_mark_or_inside_guillemets():
    captions = tomllib.loads((resources.CONTENT / "fr/captions.toml").read_text(encoding="utf-8"))
    assert [key for key, text in captions.items() if re.search(r" [:;?!»]|« ", text)] == []


@pytest.mark.parametrize(
    ("language", "title", "note"),
    [
        ("en", "Class 9", "Explanatory Note This Class includes, in particular: Cl. 25."),
        ("fr", "Classe 9", "Note explicative Cette classe comprend notamment : cl. 25."),
        ("es", "Clase 9", "Nota explicativa Esta clase comprende en particular: cl. 25."),
    ],
)
def test_the_publications_own_wording(edition, publish, language, title, note):
    edition.translate(language, TERMS, NOTE)
    assert publish(language=language).texts("classes/09.html", "h1, .note") == [title, note]


def test_another_language_has_english_captions_and_one_warning(edition, publish):
    edition.translate("de", TERMS)
    volume = publish(language="de", strict=False)
    assert volume.texts("classes/09.html", "h1") == ["Class 9"]
    assert volume.values("classes/09.html", "html", "lang") == ["de"]
    [warning] = volume.warnings
    assert "[captions.de]" in warning


def test_a_publisher_supplies_and_replaces_captions(edition, publish):
    edition.translate("de", TERMS)
    Path("own/de").mkdir(parents=True)
    Path("own/de/captions.toml").write_text('class = "Klasse"\nnotes = "Notizen"')
    Path("nicepress.toml").write_text('content = "own"\n[captions.de]\nnotes = "Anmerkungen"')
    volume = publish(language="de")
    assert volume.texts("classes/09.html", 'h1, .tabs [href$="notes.html"]') == ["Anmerkungen", "Klasse 9"]


def test_a_fixed_text_replaces_the_caption_of_its_id_or_of_its_mapping(edition, publish):
    edition.write("NCLFixedTexts", '<text id="notes">Annotations</text><text id="T17">Index</text>')
    Path("nicepress.toml").write_text('[fixed_texts]\nT17 = "alphabetical"')
    assert publish().texts("index.html", ".tabs a")[1:3] == ["Index", "Annotations"]
