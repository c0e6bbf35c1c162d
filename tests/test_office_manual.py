"""docs/office.md, block by block, through a year, a correction, its approval and the years after.

WIPO's download area is a folder on loopback.
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import docx
import pytest

import nicepress
from benchmarks.browsing import served
from nicepress.cli import main

from .support.manual import assert_printed
from .support.masters import TERMS, Edition, includes, zipped
from .support.sites import Volume, link_faults
from .support.tables import Workbook, saved_by_libreoffice, write_csv, write_workbook

pytestmark = pytest.mark.usefixtures("quick_builds")

MANUAL = Path(__file__).parents[1] / "docs/office.md"
GERMAN = {"090001": "Uhren", "090002": "Brillen", "250001": "Schals", "350001": "Standmiete"}
YEARS = {2026: TERMS, 2027: TERMS | {"090003": "gongs", "250001": "silk scarves"}}
MID_2026 = "1782864000"


@pytest.fixture
def wipo(tmp_path, monkeypatch):
    for year, terms in YEARS.items():
        edition = Edition(tmp_path / f"unpacked-{year}", terms, {9: includes("brass bells")}, year=year)
        (folder := tmp_path / f"area/{year}0101/MasterFiles").mkdir(parents=True)
        for kind, file in (("top_structure", edition.structure), ("texts", edition.texts)):
            name = f"ncl-{year}0101-classification_{kind}-{year - 1}0601.zip"
            (folder / name).write_bytes(zipped({file.name: file.read_bytes()}))
    with served(tmp_path / "area") as url:
        monkeypatch.setattr("nicepress.cli.fetch.WIPO_DOWNLOAD_AREA", url)
        yield


def translators_fill_in(name, **columns):
    workbook = Workbook(name)
    for header, texts in columns.items():
        workbook.fill(header, texts)
    shutil.move(saved_by_libreoffice(workbook.file, "xlsx"), name)


def german(year):
    volume = Volume(Path("site"), year, "de")
    pages = ("classes/09.html", "classes/25.html", "accepted/25.html")
    return [text for page in pages for text in volume.texts(page, "h1, .note-items > li, .label")]


def test_two_years(wipo, monkeypatch, capsys):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", MID_2026)
    blocks = iter(re.findall(r"```(\w+)\n(.*?)```", MANUAL.read_text("utf-8"), re.DOTALL))

    def follow(kind, fingerprint=""):
        found, text = next(blocks)
        assert found == kind
        text = text.replace("FINGERPRINT", fingerprint)
        settings = Path("nicepress.toml")
        if kind == "csv":
            Path("corrections.csv").write_text(text, "utf-8")
        elif kind == "toml" and text.count("\n") == 1:
            # A block that is a single line takes that line's place.
            settings.write_text(re.sub(r"\Asources = .*\n", text, settings.read_text()))
        elif kind == "toml":
            settings.write_text(settings.read_text() + text if settings.exists() else text)
        for program, *arguments in map(shlex.split, text.splitlines() if kind == "sh" else ()):
            assert (program, main(arguments)) == ("nicepress", 0), capsys.readouterr().err
        return capsys.readouterr()

    def shown(output):
        kind, text = next(blocks)
        assert kind == "text"
        assert_printed(text, output)
        return output

    write_workbook("de-2026.xlsx", Liste=[("Basisnummer", "Begriff"), *GERMAN.items()])
    write_csv("own-terms.csv", ("Klasse", "Begriff"), (25, "Umhänge"), (9, "Sirenen"))
    shown(follow("sh").out)
    assert Volume(Path("site"), 2026, "de").texts("classes/25.html", ".label") == ["Schals"]

    shown(follow("sh").out)
    translators_fill_in(
        "translation-2026.xlsx", de={"class 9 includes 1": "Glocken", "caption class": "Klasse {number}"}
    )
    follow("toml")
    assert "warning" not in follow("sh").err
    in_force = german(2026)
    assert in_force[:6] == ["Klasse 9", "Glocken.", "Brillen", "Uhren", "Klasse 25", "Schals"]
    assert in_force[-1] == "Umhänge"

    follow("csv")
    follow("toml")
    [fingerprint] = re.findall(r"Fingerprint: (\w+)", shown(follow("sh").out))
    report = docx.Document("for-approval.docx").element.xml
    assert all(words in report for words in (fingerprint, "Schals", "Halstücher", "Übersetzungsfehler"))
    assert german(2026) == in_force
    follow("sh", fingerprint)
    in_force = ["Halstücher" if text == "Schals" else text for text in in_force]
    assert german(2026) == in_force
    assert "corrections.html#on-2026-07-01" in Path("site/current/de/feed.xml").read_text("utf-8")

    # Next year's files are there, and the translators are at work.
    assert "warning" not in follow("sh").err
    for command in (["check"], ["build"], ["export", "-o", "early"]):
        assert main([*command, *["--strict"] * (len(command) == 1)]) == 0
    assert german(2026) == in_force
    assert {"Uhren", "silk scarves", "gongs", "Umhänge"} <= set(german(2027))
    assert Volume(Path("site"), 2026, "de").values("../../index.html", "#current") == ["2026/de/index.html"]

    translators_fill_in("translation-2027.xlsx", de={"090003": "Gongs"}, Confirmed={"250001": "ja"})
    follow("toml")
    printed = follow("sh")
    assert "warning" not in printed.err
    shown(printed.out)
    assert (german(2026), german(2027)) == (in_force, [*in_force[:3], "Gongs", *in_force[3:]])
    # With a base_url, the page for a missing address links from the server's root.
    assert {page for page, _ in link_faults(Path("site"))} == {"404.html"}

    assert "Gongs" in docx.Document("site/2027/de/downloads/changes.docx").element.xml

    kind, script = next(blocks)
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])

    def integrate(approved):
        Path("approved.txt").write_text(f"{approved}\n")
        run = subprocess.run(
            [kind, "-c", script], env=os.environ | {"PATH": path}, capture_output=True, text=True
        )
        return run.returncode, re.findall(r"Fingerprint: (\w+)", run.stdout)[0]

    Workbook("translation-2027.xlsx").fill("de", {"090003": "Tamtams"})
    status, fingerprint = integrate(fingerprint)
    assert (status, "Tamtams" in german(2027)) == (1, False)
    assert "Tamtams" in Path("for-approval.html").read_text("utf-8")
    assert (integrate(fingerprint)[0], "Tamtams" in german(2027)) == (0, True)

    follow("sh")
    assert nicepress.load("xml").versions[1].volumes["de"].terms["090003"].labels == ("Tamtams",)

    # Years later, the sources of one version have gone missing.
    for file in Path("masters").glob("ncl-2027*"):
        file.unlink()
    assert main(["build", "masters", "translation-2026.xlsx"]) == 1
    shown(capsys.readouterr().err)
    assert "Tamtams" in german(2027)
    assert next(blocks, None) is None
