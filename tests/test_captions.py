import re
import tomllib
from pathlib import Path

import pytest

from nicepress import resources

from .support.masters import TERMS, includes

pytestmark = pytest.mark.usefixtures("quick_builds")

NOTE = {9: includes('<ClassLink idRef="c25" targetKind="number"/>')}


@pytest.mark.parametrize("language", ["fr", "es", "de"])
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
        ("de", "Klasse 9", "Erläuternde Anmerkung Diese Klasse enthält insbesondere: Kl. 25."),
    ],
)
def test_the_publications_own_wording(edition, publish, language, title, note):
    edition.translate(language, TERMS, NOTE)
    assert publish(language=language).texts("classes/09.html", "h1, .note") == [title, note]


def test_the_german_guide_says_that_a_model_translated_it(edition, publish):
    edition.translate("de", TERMS)
    [guide] = publish(language="de").texts("guidance.html", "main")
    assert "hat ein Sprachmodell aus dem Englischen übersetzt" in guide
    assert "model-written" not in guide


def test_another_language_has_english_captions_and_one_warning(edition, publish):
    edition.translate("sv", TERMS)
    volume = publish(language="sv", strict=False)
    assert volume.texts("classes/09.html", "h1") == ["Class 9"]
    assert volume.values("classes/09.html", "html", "lang") == ["sv"]
    [warning] = volume.warnings
    assert "[captions.sv]" in warning


@pytest.mark.parametrize("language", ["sv", "de"])
def test_a_publisher_supplies_and_replaces_captions(edition, publish, language):
    edition.translate(language, TERMS)
    Path("own", language).mkdir(parents=True)
    Path("own", language, "captions.toml").write_text('class = "Klass"\nnotes = "Texter"')
    Path("nicepress.toml").write_text(f'content = "own"\n[captions.{language}]\nnotes = "Noter"')
    volume = publish(language=language)
    assert volume.texts("classes/09.html", 'h1, .tabs [href$="notes.html"]') == ["Noter", "Klass 9"]


def test_a_fixed_text_replaces_the_caption_of_its_id_or_of_its_mapping(edition, publish):
    edition.write("NCLFixedTexts", '<text id="notes">Annotations</text><text id="T17">Index</text>')
    Path("nicepress.toml").write_text('[fixed_texts]\nT17 = "alphabetical"')
    assert publish().texts("index.html", ".tabs a")[1:3] == ["Index", "Annotations"]
