"""An office's names and logo, a draft's marks, and the parts that it leaves out."""

from pathlib import Path

import pytest
from lxml import html

from nicepress import resources
from nicepress.book.markdown import blocks_of, markdown_pages
from nicepress.problems import Report
from nicepress.settings import Settings

from .support.masters import TERMS, Edition
from .support.prepared import correct, prepared, renderer_of
from .support.sites import Volume, link_faults, read_page, words

pytestmark = pytest.mark.usefixtures("quick_builds")


def all_pages(site):
    renderer = renderer_of(site)
    found = dict(renderer.site_pages())
    for book in site.books.values():
        found |= {
            book.folder + p.address: text for p, text in renderer.volume_pages(book, book.pages.values())
        }
    return found


def test_title_publisher_and_footer_go_by_language(edition, publish):
    edition.translate("fr", TERMS)
    Path("nicepress.toml").write_text(
        'title = { en = "Nice", fr = "Nice <fr>" }\npublisher = { en = "Office", fr = "Bureau" }\n'
        'footer = { en = "*Ask*", fr = "*Demandez*" }\nlicence = "https://example.org/by"\n'
        'base_url = "https://example.org/"'
    )
    french = publish(language="fr")
    assert french.texts("index.html", ".brand, footer em") == ["Nice <fr>", "Demandez"]
    assert french.texts("index.html", ".publisher")[0].endswith("Bureau")
    assert french.values("index.html", "[rel=license]") == ["https://example.org/by"]
    assert french.values("index.html", '[href$="feed.xml"]') == ["../../current/fr/feed.xml"] * 2
    assert Volume(french.site).texts("index.html", ".brand, .publisher") == ["Nice", "Published by Office"]


def test_each_page_has_a_short_description_of_its_own(sample_site):
    files = [*sample_site.glob("2026/en/**/*.html"), sample_site / "index.html"]
    found = [read_page(file).xpath("string(//meta[@name='description']/@content)") for file in files]
    assert len(set(found)) == len(files) and all(20 < len(text) <= 160 for text in found)


def test_the_corrected_state_is_in_the_footer_the_print_line_and_the_facts(source):
    Edition(source, year=2023)
    Edition(source, TERMS | {"090001": "gongs"})
    site = prepared(source)
    correct(site.books[2024, "en"], 1)
    front = html.fromstring(all_pages(site)["2024/en/index.html"])
    for selector in ("footer", ".citation", '.facts [href="corrections.html"]'):
        assert "NCL 12-2024, as corrected on 1 July 2024" in words(front.cssselect(selector)[0])


@pytest.mark.parametrize("settings", ["", 'templates = "own"'])
def test_every_page_of_a_draft_says_so_whatever_its_template(edition, source, settings):
    Path("own").mkdir()
    Path("own/base.html").write_text("<html><head><title>Ours</title></head><body class=a></body></html>")
    pages = all_pages(prepared(source, f'base_url = "https://example.org/"\n{settings}', draft=True))
    assert "404.html" in pages and "sitemap.xml" not in pages
    for text in pages.values():
        page = html.fromstring(text)
        assert page.xpath("/html[@data-draft]/head/meta[@name='robots']/@content") == ["noindex"]
        assert page.findtext(".//title").startswith("Draft · ") and "This is a draft" in words(page.body)
        assert "feed.xml" not in text and "canonical" not in text


@pytest.mark.parametrize("part", ["audit", "check", "description"])
def test_a_part_goes_with_its_links_and_files_and_the_others_stay(source, publish, part):
    Edition(source, year=2023)
    Edition(source, TERMS | {"090001": "gongs"})
    Path("nicepress.toml").write_text(f'leave_out = ["{part}"]')
    volume = publish()
    static = volume.site / "static/js"
    signs = {
        "audit": [
            (volume.folder / "audit.html").exists(),
            (static / "audit").exists(),
            "portfolio" in volume.texts("guidance.html", "main")[0],
            *(volume.select(page, '[href$="audit.html"]') for page in ("list.html", "changes/09.html")),
        ],
        "check": [
            volume.select("list.html", "#pasted"),
            "verdict" in volume.texts("guidance.html", "main")[0],
            (static / "list/check-page.js").exists(),
            "paste a list" in volume.texts("guidance.html", "main")[0],
        ],
        "description": [
            volume.select("index.html", "#describe"),
            "Find my classes" in volume.texts("guidance.html", "main")[0],
            (static / "meaning/description.js").exists(),
        ],
    }
    assert {name: {*map(bool, found)} for name, found in signs.items()} == {n: {n != part} for n in signs}
    assert link_faults(volume.site) == []


def test_a_translated_guide_loses_the_paragraph_on_the_check():
    blocks = blocks_of(resources.CONTENT / "en/guidance.md", Report())
    assert not [block for block in blocks.values() if "<!--" in block]
    translated = {key: "Klistra in" if "paste a" in block else "Annat" for key, block in blocks.items()}
    for part, is_kept in (("audit", True), ("check", False)):
        pages = markdown_pages("sv", Settings(leave_out=(part,)), translated, Report())
        [guide] = (page for page in pages if page.language == "sv")
        assert ("Klistra in" in guide.body) == is_kept
