"""All that a release offered is still offered. The records under stored/released are never edited."""

import json

import pytest

from .support import offer
from .support.sites import STORED, read_page


@pytest.fixture(scope="module")
def released():
    """All that any release offered."""
    records = [json.loads(file.read_bytes()) for file in (STORED / "released").glob("*.json")]
    return {part: {each for record in records for each in record[part]} for part in records[0]}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return offer.build_sample(tmp_path_factory.mktemp("offer"))


@pytest.mark.parametrize(
    ("part", "today"),
    [
        ("commands", offer.commands),
        ("python", offer.python_names),
        ("templates", offer.templates),
        ("captions", offer.captions),
    ],
)
def test_names(released, part, today):
    assert released[part] and released[part] - set(today()) == set()


def test_settings(released, tmp_path):
    assert released["settings"] - set(offer.settings_keys(tmp_path)) == set()


def test_template_variables(released, tmp_path):
    assert released["variables"] - offer.defined_variables(released["variables"], tmp_path) == set()


def test_addresses_and_downloads(released, site):
    assert released["addresses"] - set(offer.addresses(site)) == set()
    assert released["downloads"] - set(offer.downloads(site)) == set()


def test_hooks(released, site):
    hooks = [hook.split(" ", 1) for hook in sorted(released["hooks"])]
    pages = {address: read_page(site / "2026/en" / address) for address in dict(hooks)}
    assert [hook for hook in hooks if not pages[hook[0]].cssselect(hook[1])] == []
