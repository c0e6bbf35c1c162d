"""The lasting addresses under current/, and the feed."""

import feedparser
import pytest
from lxml import html

from nicepress.pages.current import lasting_files

from .support.masters import TERMS, Edition
from .support.prepared import correct, prepared, renderer_of

pytestmark = pytest.mark.usefixtures("quick_builds")

BASE = 'base_url = "https://example.org/nice/"\n'


def lasting(site):
    return dict(lasting_files(site, renderer_of(site)))


def test_every_address_leads_to_the_version_in_force(source):
    Edition(source, TERMS | {"010001": "alum"}).translate("de", TERMS)
    Edition(source, year=2025)
    Edition(source, year=2026).translate("fr", TERMS)
    files = lasting(prepared(source))
    for address, target in {
        "current/en/index.html": "../../2025/en/index.html",
        "current/en/search.html": "../../2025/en/search.html",
        "current/en/classes/25.html": "../../../2025/en/classes/25.html",
        "current/en/classes/01.html": "../../../2025/en/index.html",
        "current/de/list.html": "../../2025/en/list.html",
        "current/fr/classes/09.html": "../../../2025/en/classes/09.html",
    }.items():
        page = html.fromstring(files[address])
        assert page.xpath("/html/@data-target | //a/@href") == [target, target]
        assert page.xpath("//noscript/meta/@content") == [f"0; url={target}"]
    assert not [address for address in files if address.endswith(".xml")]


def test_the_feed_has_each_version_and_each_day_of_corrections(source):
    Edition(source, year=2023)
    Edition(source, TERMS | {"090001": "gongs"})
    site = prepared(source, BASE + 'publisher = "Marks & <Signs>"')
    correct(site.books[2024, "en"], 1, 1, 9, reason="<b>R&D</b>\x0b")
    feed = feedparser.parse(lasting(site)["current/en/feed.xml"])
    assert (feed.bozo, feed.version, feed.feed.author) == (False, "atom10", "Marks & <Signs>")
    assert [
        (e.title, e.updated[:10], e.link.removeprefix("https://example.org/nice/")) for e in feed.entries
    ] == [
        ("NCL 12-2024, as corrected on 9 July 2024", "2024-07-09", "2024/en/corrections.html#on-2024-07-09"),
        ("NCL 12-2024, as corrected on 1 July 2024", "2024-07-01", "2024/en/corrections.html#on-2024-07-01"),
        ("NCL 12-2024", "2024-01-01", "2024/en/changes/index.html"),
        ("NCL 12-2023", "2023-01-01", "2023/en/index.html"),
    ]
    assert len({entry.id for entry in feed.entries}) == 4
    assert feed.entries[0].summary == "090001 (<b>R&D</b> )"
    assert feed.entries[0].summary_detail.type == "text/plain"


def test_a_draft_has_no_feed_and_its_lasting_pages_say_what_they_are(edition, source):
    files = lasting(prepared(source, BASE, draft=True))
    assert "current/en/feed.xml" not in files
    assert {"data-draft" in text and "noindex" in text for text in files.values()} == {True}
