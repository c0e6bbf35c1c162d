"""Lasting addresses, the logo in the dark, and a site that gives no advice."""

import io
from pathlib import Path

import pytest
from PIL import Image
from playwright.sync_api import expect

import nicepress

from ..support.prepared import BLACK_LOGO
from .actions import suggest


@pytest.mark.parametrize(
    "address", ["classes/25.html?with=fr#259020", "search.html?q=tea%26pots", "list.html"]
)
def test_a_lasting_address_keeps_its_query_and_anchor(page, sample, address):
    page.goto(f"{sample}current/en/{address}", wait_until="commit")
    page.wait_for_url(f"{sample}2025/en/{address}")


def test_a_lasting_address_works_with_scripts_off(new_page, sample):
    page = new_page(java_script_enabled=False)
    page.goto(f"{sample}current/fr/classes/25.html", wait_until="commit")
    page.wait_for_url(f"{sample}2025/fr/classes/25.html")


@pytest.mark.parametrize("twin", ["", 'logo_dark = "white.svg"'])
def test_a_black_logo_is_legible_in_the_dark(edition, publish, new_page, url_of, twin):
    Path("black.svg").write_text(BLACK_LOGO)
    Path("white.svg").write_text(BLACK_LOGO.replace("<circle", '<circle fill="#fff"'))
    Path("nicepress.toml").write_text(f'logo = "black.svg"\n{twin}')
    page = new_page(color_scheme="dark")
    page.goto(url_of(publish().site) + "index.html")
    shown = Image.open(io.BytesIO(page.locator(".brand img").screenshot())).convert("L")
    middle, ground = (shown.getpixel((x, shown.height // 2)) for x in (shown.width // 2, 2))
    assert abs(middle - ground) > 200


def test_search_lists_and_the_comparison_work_without_the_advice(page, url_of, tmp_path):
    Path("nicepress.toml").write_text('leave_out = ["audit", "check", "description"]')
    site = url_of(nicepress.build(output=tmp_path / "site", sample=True, config="nicepress.toml").output)
    page.goto(f"{site}2026/en/search.html")
    suggest(page, "we make kites and sell teapots")
    expect(page.locator("[data-part]")).to_have_count(0)
    expect(page.locator("#results [data-term]").first).to_be_visible()
    page.goto(f"{site}2026/en/list.html#terms=099005")
    expect(page.locator("#chosen [data-term]")).to_have_count(1)
    page.goto(f"{site}2026/en/changes/compare.html?from=2024")
    expect(page.locator("[data-change]").first).to_be_visible()
