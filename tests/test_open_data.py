"""The JSON files follow their schemas, and the front pages describe them."""

import hashlib
import json
from functools import reduce
from operator import getitem

import pytest
from jsonschema import Draft202012Validator

from .support.prepared import prepared, renderer_of
from .support.sites import STORED, read_page

VOLUME = "2026/en/downloads/classification.json"
GONE = object()


def read(file):
    return json.loads(file.read_bytes())


def faults(site, name, document):
    """The schemas refer only to their own parts, so nothing is fetched."""
    errors = Draft202012Validator(read(site / "schema" / name)).iter_errors(document)
    return [f"{error.json_path}: {error.message[:200]}" for error in errors]


def assert_valid(folder, site):
    files = [folder / "versions.json", *folder.glob("*/*/downloads/classification.json")]
    assert len(files) > 1
    for file in files:
        assert faults(site, file.name, read(file)) == []


def test_the_sample_follows_the_schemas_that_it_publishes(sample_site):
    assert_valid(sample_site, sample_site)


def test_real_data_follows_the_schemas(real_site):
    assert_valid(real_site, real_site)


def test_the_stored_files_of_format_1_follow_the_schemas(sample_site):
    assert_valid(STORED / "format-1/site", sample_site)


@pytest.mark.parametrize("name", ["versions.json", "classification.json"])
def test_a_schema_is_sound_and_explains_each_field(sample_site, name):
    unexplained = []

    def note(part):
        unexplained.extend(
            key for key, each in part.get("properties", {}).items() if "description" not in each
        )
        assert part.get("$ref", "#").startswith("#")
        return part

    Draft202012Validator.check_schema(
        json.loads((sample_site / "schema" / name).read_bytes(), object_hook=note)
    )
    assert unexplained == []


@pytest.mark.parametrize(
    ("file", "path", "value"),
    [
        ("versions.json", ["format"], 2),
        ("versions.json", ["in_force"], "2025"),
        ("versions.json", ["versions", 0, "date_in_force"], "2024-13-01"),
        ("versions.json", ["versions", 0, "downloads", 0, "sha256"], "abc"),
        ("versions.json", ["versions", 0, "volumes", "en", "downloads"], GONE),
        (VOLUME, ["terms"], GONE),
        (VOLUME, ["terms", 0, "basic_number"], 99001),
        (VOLUME, ["terms", 0, "class"], 46),
        (VOLUME, ["terms", 0, "label"], ""),
        (VOLUME, ["terms", 0, "synonym"], ["a misspelt key"]),
        (VOLUME, ["classes", 0, "heading", 0], "bare words"),
        (VOLUME, ["changes", "entries", 0, "change"], "moved"),
        (VOLUME, ["office", "terms", 0, "terms", 0, "class"], GONE),
    ],
)
def test_a_wrong_file_fails(sample_site, file, path, value):
    document = read(sample_site / file)
    holder = reduce(getitem, path[:-1], document)
    if value is GONE:
        del holder[path[-1]]
    else:
        holder[path[-1]] = value
    assert faults(sample_site, file.rpartition("/")[2], document)


def test_a_volume_says_where_each_term_came_from(sample_site):
    history = read(sample_site / VOLUME)["history"]
    transfer = {"version": 2025, "old_version": 2024, "change": "transferred", "old_number": "289018"}
    assert history["119019"] == [transfer]
    assert [(step["version"], step["change"]) for step in history["099010"]] == [
        (2025, "reworded"),
        (2026, "reworded"),
    ]
    assert "099001" not in history
    assert read(sample_site / "2024/en/downloads/classification.json")["history"] == {}


def test_the_catalogue_and_the_front_page_lead_to_the_skos_file(sample_site):
    for version in read(sample_site / "versions.json")["versions"]:
        address = f"{version['version']}/classification.ttl"
        data = (sample_site / address).read_bytes()
        listed = {"address": address, "bytes": len(data), "sha256": hashlib.sha256(data).hexdigest()}
        assert version["downloads"] == [listed]
        assert f"../../{address}" in read_page(sample_site / address[:4] / "fr/index.html").xpath("//a/@href")


@pytest.mark.parametrize(("page", "language"), [("index.html", "en"), ("2025/fr/index.html", "fr")])
def test_a_front_page_describes_the_data_set(sample_site, page, language):
    [block] = read_page(sample_site / page).xpath("//script[@type='application/ld+json']/text()")
    described = json.loads(block)
    assert [described[key] for key in ("@type", "version", "inLanguage")] == [
        "Dataset",
        "Sample 1-2025",
        language,
    ]
    addresses = [described["url"], *(each["contentUrl"] for each in described["distribution"])]
    assert [(sample_site / page).parent.joinpath(each).is_file() for each in addresses] == [True] * 5


def test_the_description_has_full_addresses_and_keeps_text_as_text(edition, tmp_path):
    def blocks(**others):
        settings = f"publisher = '{publisher}'\nlicence = '{licence}'\nbase_url = 'https://example.org/nice/'"
        landing = dict(renderer_of(prepared(edition.folder, settings, **others)).site_pages())["index.html"]
        (tmp_path / "landing.html").write_text(landing, encoding="utf-8")
        return read_page(tmp_path / "landing.html").xpath("//script[not(@src)]/text()")

    publisher, licence = 'Marks & "Co" </script><script>alert(1)</script><!--', "https://example.org/by/"
    [described] = map(json.loads, blocks())
    assert (described["publisher"]["name"], described["license"]) == (publisher, licence)
    assert described["distribution"][-1]["contentUrl"] == "https://example.org/nice/2024/classification.ttl"
    assert "World Intellectual Property Organization" in described["description"]
    assert blocks(draft=True) == []


def test_a_new_language_has_the_transfers_from_before_it_was_published(sample_site):
    def transfers(language):
        history = json.loads((sample_site / f"2026/{language}/downloads/classification.json").read_bytes())[
            "history"
        ]
        return {
            number: [step for step in steps if "old_number" in step]
            for number, steps in history.items()
            if any("old_number" in step for step in steps)
        }

    assert transfers("es") == transfers("en")
    assert transfers("es")["119019"][0]["old_number"] == "289018"
