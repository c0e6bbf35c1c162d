from pathlib import Path

import pytest
from lxml import etree

import nicepress
from nicepress import resources

from .support.commands import run
from .support.masters import TERMS, Edition, picture
from .support.sites import Volume, link_faults, read_page

pytestmark = pytest.mark.usefixtures("quick_builds")


def write(files):
    for name, content in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(content, encoding="utf-8")


def test_settings_shape_the_site_and_paths_are_relative_to_their_file(source):
    for year in (2023, 2024):
        edition = Edition(source, year=year)
        edition.translate("fr", TERMS)
        edition.translate("es", TERMS)
    settings = """sources = ["../source"]
        output = "public"
        title = "Marks & <Co>"
        logo = "crest.png"
        accent = "#fc0"
        languages = ["fr", "en"]
        default_version = 2023
        footer = "Ask [the office](mailto:office@example.org)."
    """
    write({"office/nicepress.toml": settings})
    Path("office/crest.png").write_bytes(picture())
    assert run("build", "--config", "office/nicepress.toml").returncode == 0
    site = Path("office/public")
    volume = Volume(site)
    assert read_page(site / "index.html").xpath('//*[@id="current"]/@href') == ["2023/fr/index.html"]
    assert volume.texts("index.html", ".brand, .languages a") == ["Marks & <Co>", "Français", "English"]
    assert volume.values("index.html", ".brand img", "src") == ["../../static/logo.png"]
    assert volume.values("index.html", "footer p a") == ["mailto:office@example.org"]
    assert "--brand: #fc0;" in (site / "static/css/accent.css").read_text()
    assert not (site / "2024/es").exists()
    assert link_faults(site) == []


def test_all_faults_are_named_at_once_with_a_near_match(edition):
    write({"nicepress.toml": 'titel = "A"\naccent = "red; x"\n\nbase_url = "example.org"\n'})
    result = run("build", edition.folder)
    assert result.returncode == 1
    assert [line.partition(": error")[0] for line in result.stderr.splitlines()] == [
        "nicepress.toml:1",
        "nicepress.toml:2",
        "nicepress.toml:4",
    ]
    assert 'unknown setting "titel"; did you mean "title"?' in result.stderr


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ("title = Office", "1: error: not valid TOML"),
        ("default_version = 2019", "1: error: default_version is 2019"),
        ('languages = ["en", "de"]', '1: error: language "de" is not in the sources'),
        ('[captions.en]\nclas = "Kind"', '2: error: unknown caption "clas"; did you mean "class"?'),
        ('templates = "nowhere"', "1: error: templates cannot be"),
    ],
)
def test_a_wrong_setting_is_an_error_with_its_line(edition, settings, said):
    write({"nicepress.toml": settings})
    with pytest.raises(nicepress.NicepressError) as raised:
        nicepress.build(edition.folder)
    assert f"nicepress.toml:{said}" in str(raised.value)


def test_own_templates_static_files_and_markdown_override_and_extend(edition, publish):
    write(
        {
            "nicepress.toml": 'templates = "t"\nstatic = "s"\ncontent = "c"',
            "t/base.html": '{% extends "default/base.html" %}{% block footer %}{{ super() }}<p id="own">'
            "{{ version.citation }}</p>{% endblock %}",
            "s/css/custom.css": "h1 { color: teal }",
            "s/forms/tm1.txt": "a form",
            "c/en/guidance.md": "# Our guide\n\n<script>alert(1)</script>",
            "c/Filing fées.md": "# Fees\n\nSee [Class 9](classes/09.html).",
        }
    )
    volume = publish()
    assert volume.texts("classes/09.html", "#own") == ["NCL 12-2024"]
    assert (volume.site / "static/css/custom.css").read_text() == "h1 { color: teal }"
    assert (volume.site / "static/forms/tm1.txt").is_file()
    assert volume.texts("guidance.html", "article") == ["Our guide <script>alert(1)</script>"]
    assert "filing-fees.html" in volume.values("index.html", "footer a")
    assert link_faults(volume.site) == []


def test_our_type_declarations_and_overviews_are_not_published_but_a_publishers_are(edition, publish):
    assert {".ts", ".md"} <= {file.suffix for file in resources.STATIC.rglob("*")}
    write({"nicepress.toml": 'static = "s"', "s/forms/README.md": "Our forms"})
    site = publish().site
    assert [file for file in site.rglob("*") if file.suffix in (".ts", ".md")] == [
        site / "static/forms/README.md"
    ]


@pytest.mark.parametrize("fault", ["{{ nothing.here }}", "{% if %}"])
def test_a_broken_template_is_an_error_with_its_line(edition, fault):
    write({"nicepress.toml": 'templates = "t"', "t/notes.html": f"<p>\n{fault}"})
    result = run("build", edition.folder)
    assert result.returncode == 1
    assert "notes.html:2: error: a template failed" in result.stderr


def test_two_pages_that_claim_one_address_are_an_error(edition):
    write({"nicepress.toml": 'content = "c"', "c/Notes.md": "# Notes"})
    with pytest.raises(nicepress.NicepressError, match=r"two pages claim the address notes\.html"):
        nicepress.build(edition.folder)


def test_a_page_that_no_language_shows_is_named(edition, publish):
    pages = ("c/fees.md", "c/en/contact.md", "c/legal/terms.md", "c/fr/fees.md", "c/.trash/old.md")
    write({"nicepress.toml": 'content = "c"'} | dict.fromkeys(pages, "# Title"))
    unshown = [each.split(":")[0] for each in publish().notices if "not published" in each]
    assert [Path(each).parts[-2:] for each in unshown] == [("fr", "fees.md"), ("legal", "terms.md")]


def test_a_base_url_gives_a_sitemap_canonical_and_hreflang_links(edition, publish):
    edition.translate("fr", TERMS)
    base = "https://example.org/a/b/"
    volume = publish(base_url=base.rstrip("/"))
    pages = {
        base + file.relative_to(volume.site).as_posix()
        for file in volume.site.rglob("*.html")
        if "current" not in file.parts
    }
    assert set(etree.parse(volume.site / "sitemap.xml").xpath("//*/*/*/text()")) == pages - {
        f"{base}404.html"
    }
    assert volume.values("notes.html", 'link[rel="canonical"]') == [f"{base}2024/en/notes.html"]
    assert volume.values("notes.html", 'link[hreflang="fr"]') == [f"{base}2024/fr/notes.html"]
    addresses = read_page(volume.site / "404.html").xpath("//@href | //@src | //@action")
    assert {address[:5] for address in addresses} == {"/a/b/", "#cont"}
