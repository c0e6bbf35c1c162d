import json
import re

import jinja2
import pytest

from nicepress import resources
from nicepress.model.changes import UNTITLED_ROLES
from nicepress.pages.templates import load_templates

from .support.masters import TERMS, Edition
from .support.sites import Volume, link_faults, read_page, words

pytestmark = pytest.mark.usefixtures("quick_builds")


def test_the_sample_has_every_published_address_and_no_broken_link(sample_site):
    addresses = [
        "index.html",
        "classes/09.html",
        "alphabetical/goods-a.html",
        "alphabetical/goods-0.html",
        "alphabetical/services-b.html",
        "notes.html",
        "remarks.html",
        "hierarchy/09.html",
        "info/219001.html",
        "info/class-21.html",
        "info/group-21.1.1.html",
        "changes/index.html",
        "changes/09.html",
        "changes/remarks.html",
        "search.html",
        "list.html",
        "guidance.html",
        "downloads/terms.csv",
        "downloads/terms.xlsx",
        "downloads/terms.json",
        "downloads/changes.csv",
    ]
    addresses = ["index.html", "404.html", *(f"2026/en/{address}" for address in addresses)]
    assert [address for address in addresses if not (sample_site / address).is_file()] == []
    assert link_faults(sample_site) == []


def test_the_link_check_sees_faults(edition, publish):
    site = publish().site
    (site / "extra.html").write_text(
        '<a href="index.html#none">a</a><a href="/404.html">b</a><img src="x.png">'
    )
    assert {address for _, address in link_faults(site)} == {"index.html#none", "/404.html", "x.png"}


def test_names_are_lower_case_ascii_and_pages_have_nothing_inline(sample_site):
    for file in sample_site.rglob("*"):
        assert re.fullmatch(r"[a-z0-9._-]+", file.name)
        if file.suffix == ".html":
            page = read_page(file)
            assert not page.xpath("//style | //@style | //@*[starts-with(name(), 'on')]")
            # A browser never runs a block of data, and the policy lets it be.
            for script in page.xpath("//script[not(@src)]"):
                assert script.get("type") == "application/ld+json"
                assert json.loads(script.text)["@type"] == "Dataset"


def test_the_sample_says_so_and_real_data_credits_wipo(sample_site, edition, publish):
    for file in sample_site.glob("2025/en/**/*.html"):
        assert "invented sample, not the official text" in words(read_page(file).cssselect("header")[0])
    assert "WIPO" not in Volume(sample_site).texts("index.html", "footer")[0]
    assert "NCL 12-2024. Source: World Intellectual Property" in publish().texts("index.html", "footer")[0]


def test_two_files_are_enough_and_sections_without_data_have_no_tab(edition, publish):
    volume = publish()
    tabs = ["Classes", "Alphabetical list", "Notes", "Guide", "My list"]
    assert volume.texts("index.html", ".tabs a") == tabs
    assert not volume.select("index.html", "[data-switch]")
    assert len(volume.notices) == 2
    assert "no general remarks file" in volume.notices[0]
    assert "no fixed texts file" in volume.notices[1]
    assert link_faults(volume.site) == []


def test_previous_and_next_class(edition, publish):
    volume = publish()
    assert volume.values("classes/25.html", "a[rel]") == ["../classes/09.html", "../classes/35.html"]
    assert volume.values("classes/09.html", "a[rel]", "rel") == ["next"]


@pytest.mark.parametrize(("epoch", "year"), [("1735689599", 2024), ("1735689600", 2025), ("0", 2024)])
def test_the_landing_page_leads_to_the_version_in_force(source, publish, monkeypatch, epoch, year):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", epoch)
    Edition(source, year=2024)
    Edition(source, year=2025)
    landing = read_page(publish().site / "index.html")
    assert landing.get_element_by_id("current").get("href") == f"{year}/en/index.html"
    assert ("Enters into force on 1 January 2025" in words(landing)) == (year == 2024)


def test_switches_offer_only_what_exists(source, publish):
    Edition(source, year=2024)
    Edition(source, TERMS | {"010001": "alum"}, year=2025).translate("fr", {"010001": "alun"})
    volume = publish(2025, "fr")
    assert volume.values("classes/09.html", ".versions a") == [
        "../../../2025/fr/classes/09.html",
        "../../../2024/en/classes/09.html",
    ]
    assert volume.values("classes/01.html", '[data-switch="2024"]') == ["../../../2024/en/index.html"]
    assert not Volume(volume.site, 2024).select("classes/09.html", ".languages")
    assert link_faults(volume.site) == []


def test_a_term_that_a_language_lacks_falls_back_and_is_counted(edition, publish):
    edition.translate("fr", {"090001": "horloges des marées"})
    volume = publish(language="fr")
    assert volume.texts("classes/09.html", '.label[lang="en"]') == ["snow goggles / ski goggles"]
    assert len(volume.select("classes/09.html", '[id="090002"] .fallback')) == 1
    assert not volume.select("classes/09.html", '[id="090001"] .fallback')
    assert any("2024 fr: 3 of 4 terms" in notice for notice in volume.notices)


def test_a_long_sitemap_is_split(edition, publish, monkeypatch):
    def listed(file):
        return re.findall("<loc>https://example.org/(.*?)</loc>", file.read_text())

    whole = listed(publish(base_url="https://example.org/").site / "sitemap.xml")
    monkeypatch.setattr("nicepress.limits.SITEMAP_ADDRESSES", 10)
    site = publish(base_url="https://example.org/").site
    parts = [listed(site / name) for name in listed(site / "sitemap.xml")]
    assert max(map(len, parts)) == 10 and [address for part in parts for address in part] == whole


def test_the_templates_compiled_ahead_are_those_of_a_plain_site(edition, publish, monkeypatch):
    names, load = [], jinja2.FileSystemLoader.get_source

    def noting(loader, environment, name):
        names.append(name)
        return load(loader, environment, name)

    monkeypatch.setattr(jinja2.FileSystemLoader, "get_source", noting)
    monkeypatch.setattr("nicepress.workers.process_count", lambda: 1)
    load_templates(None)
    ahead = sorted(names)
    names.clear()
    monkeypatch.setattr("nicepress.pages.templates._IN_EVERY_SITE", ())
    publish()
    assert sorted(names) == ahead != []


def test_the_comparison_leaves_the_same_roles_untitled_as_the_change_pages():
    script = (resources.STATIC / "js/compare/entries.js").read_text("utf-8")
    assert f"const UNTITLED = {json.dumps(UNTITLED_ROLES)};" in script
