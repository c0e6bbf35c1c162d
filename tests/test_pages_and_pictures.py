"""Markdown pages, pictures and settings as people really have them."""

import io
import zlib
from pathlib import Path

import pytest
from PIL import Image

import nicepress
from nicepress.images import published

from .support.masters import picture
from .support.sites import link_faults

pytestmark = pytest.mark.usefixtures("quick_builds")

PAGE = """# About

<!-- for the editor
only -->
[a](#crème-brûlée) [b](#fees-1) [c](#lété) [d](#search) [e](about.html#crème-brûlée) `<!-- code -->`

## Crème brûlée
## Fees
## Fees
## L'été <!-- check -->
## Search
"""


def test_headings_have_ids_of_their_own_links_arrive_and_comments_go(edition, publish):
    Path("own").mkdir()
    Path("own/about.md").write_text(PAGE, "utf-8")
    Path("nicepress.toml").write_text('content = "own"')
    volume = publish()
    assert volume.values("about.html", "main h2", "id") == [
        "creme-brulee",
        "fees",
        "fees-1",
        "l-ete",
        "search-1",
    ]
    assert volume.values("about.html", "main p a") == [
        *("#creme-brulee", "#fees-1", "#l-ete", "#search-1", "about.html#creme-brulee")
    ]
    assert volume.texts("about.html", "main p") == ["a b c d e <!-- code -->"]
    assert link_faults(volume.site) == []


def with_chunk(kind, content, is_sound=True, at=33):
    chunk = len(content).to_bytes(4) + kind + content + (zlib.crc32(kind + content) * is_sound).to_bytes(4)
    return picture((600, 30))[:at] + chunk + picture((600, 30))[at:]


@pytest.mark.parametrize(
    "data",
    [
        with_chunk(b"zTXt", b"history\0\0" + zlib.compress(bytes(3_000_000))),
        with_chunk(b"zTXt", b"history\0\0" + zlib.compress(bytes(3_000_000)), at=-12),
        with_chunk(b"iCCP", b"screen\0\0" + zlib.compress(bytes(3_000_000))),
        with_chunk(b"tEXt", b"Author\0someone", is_sound=False),
        with_chunk(b"eXIf", b"no TIFF header"),
        with_chunk(b"pHYs", b"\0"),
    ],
    ids=["large", "large at the end", "profile", "checksum", "exif", "short"],
)
def test_a_png_is_not_refused_for_its_metadata(data):
    found = published(data, pytest.fail)
    for shown in (found.full, found.shown):
        assert Image.open(io.BytesIO(shown.data)).getpixel((5, 5))[:3] == (0, 128, 128)


def test_a_png_that_is_cut_short_is_still_refused():
    with pytest.raises(ValueError, match="truncated"):
        published(picture((600, 300))[:-200], pytest.fail)


def test_the_users_pagefind_settings_play_no_part(edition, publish, monkeypatch):
    monkeypatch.setenv("PAGEFIND_GLOB", "nothing/*.htm")
    assert (publish().site / "2024/en/pagefind/pagefind-entry.json").is_file()


def test_settings_from_windows_work_elsewhere(edition, source):
    Path("nicepress.toml").write_text("output = 'out\\site'")
    assert nicepress.build(source).output == Path("out/site")


def test_a_publishers_own_settings_for_serve_are_kept(edition, publish):
    site = publish().site
    (site / ".nicepress.json").write_text((site / ".nicepress.json").read_text().replace('"serve.json",', ""))
    (site / "serve.json").write_text("{}")
    assert (publish().site / "serve.json").read_text() == "{}"
