"""What users stored with a release still opens. The files under stored/ are never edited."""

import shutil
from pathlib import Path

import nicepress

from .support.masters import Edition
from .support.sites import STORED, Volume


def test_a_settings_file_of_format_1():
    shutil.copy(STORED / "format-1/nicepress.toml", ".")
    Edition(Path("masters")).write("NCLFixedTexts", '<text id="T17">Index</text>')
    Path("own").mkdir()
    Path("logo.svg").write_text("<svg/>")
    volume = Volume(nicepress.build(strict=True).output)
    assert volume.texts("index.html", ".brand, .tabs a")[:4] == [
        "Office of Marks",
        "Classes",
        "Index",
        "Annotations",
    ]
    assert volume.texts("index.html", "footer em") == ["the registry"]
    assert (volume.site / "sitemap.xml").is_file()


def test_a_site_of_format_1_is_built_over(edition, publish):
    Path("site/2019/en").mkdir(parents=True)
    for name in ("2019/en/index.html", "index.html", "CNAME"):
        Path("site", name).write_text("as stored")
    shutil.copy(STORED / "format-1/manifest.json", "site/.nicepress.json")
    site = publish().site
    assert not (site / "2019").exists()
    assert (site / "CNAME").read_text() == "as stored"
