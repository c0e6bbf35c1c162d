"""The commands on Windows. .ci/windows runs these under Wine; they need only pytest and nicepress[pdf]."""

import os
import shutil
import subprocess
import sys
from pathlib import Path
from urllib.request import urlopen

import pytest

from nicepress import resources

SAMPLE = resources.SAMPLE


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    (own := tmp_path / "Bureau des marques é 商标").mkdir()
    monkeypatch.chdir(own)
    shutil.copytree(SAMPLE / "2024", "masters/2024")


def run(*arguments, status=0, **environment):
    command = [sys.executable, "-m", "nicepress", *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, env=os.environ | environment)
    said = (done.stdout + done.stderr).decode("utf-8", "replace")
    assert (done.returncode, "Traceback" in said) == (status, False), said
    return said


def files_of(site):
    return {file: file.read_bytes() for file in Path(site).rglob("*") if file.is_file()}


def test_the_sample_builds_with_pdfs_and_no_backslash_or_carriage_return():
    said = run("build", "--sample", "--pdf", "--strict", "-o", "my site")
    assert '--directory "my site"' in said
    assert Path("my site/2026/en/pagefind/pagefind-entry.json").is_file()
    assert Path("my site/2026/fr/downloads/changes.pdf").read_bytes().startswith(b"%PDF")
    assert "\\" not in Path("my site/.nicepress.json").read_text("utf-8")
    pages = [content for file, content in files_of("my site").items() if file.suffix == ".html"]
    assert len(pages) > 400 and not any(b"\r" in page or b"\\" in page for page in pages)


def test_check_diff_translate_and_export():
    assert "0 errors" in run("check", "--sample")
    assert "paper lanterns" in run("diff", SAMPLE / "2024", SAMPLE / "2025")
    run("translate", "de", "masters", "-o", "de.xlsx")
    run("export", "--sample", "-o", "exported")
    run("check", "--strict", "exported")


def test_serve():
    command = [sys.executable, "-u", "-m", "nicepress", "serve", "masters", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, encoding="utf-8") as server:
        try:
            address = next(word for line in server.stdout for word in line.split() if "http://" in word)
            with urlopen(f"{address.rstrip('/')}/static/js/core.js") as answer:
                assert "javascript" in answer.headers["Content-Type"]
        finally:
            server.kill()


def test_a_build_over_a_site_with_a_file_open_leaves_it_whole_and_says_why():
    run("build", "masters")
    Path("site/own.txt").write_text("kept")
    before = files_of("site")
    shutil.copytree(SAMPLE / "2025", "masters/2025")
    shutil.copytree(SAMPLE / "2026", "masters/2026")
    with Path("site/index.html").open("rb"):
        said = run("build", "masters", status=1)
    assert "index.html" in said and "close" in said
    assert files_of("site") == before
    run("build", "masters")
    assert Path("site/2026/en/index.html").is_file() and Path("site/own.txt").read_text() == "kept"


def test_a_workbook_that_excel_has_open():
    Path("notes").mkdir()
    Path("notes/219001.md").write_text("A note.")
    for home in ("masters", "notes"):
        Path(home, "~$terms.xlsx").write_bytes(b"\x05owner" + bytes(159))
    Path("nicepress.toml").write_text(
        "sources = ['masters']\n[[information]]\nfile = 'notes'\nname = 'Notes'\nlanguage = 'en'"
    )
    with Path("masters/~$terms.xlsx").open("rb"):
        assert "~$" not in run("check", "--strict")
    run("translate", "de", "-o", "de.xlsx")
    before = Path("de.xlsx").read_bytes()
    with Path("de.xlsx").open("rb"):
        assert "another name" in run("translate", "de", "-o", "de.xlsx", status=1)
    assert Path("de.xlsx").read_bytes() == before


@pytest.mark.parametrize("code_page", ["cp437", "cp1252", "cp932"])
def test_a_console_in_a_legacy_code_page(code_page):
    assert "商标 ř.csv" in run("check", "商标 ř.csv", status=1, PYTHONIOENCODING=code_page)
    assert "usage" in run("build", "--help", PYTHONIOENCODING=code_page)


def test_backslashes_in_settings():
    Path("nicepress.toml").write_text("sources = ['masters\\2024']\noutput = 'out\\site'")
    run("build")
    assert Path("out/site/index.html").is_file()
    for written in ('"masters\\2024"', '"masters\\new"'):
        Path("nicepress.toml").write_text(f"sources = [{written}]")
        said = run("check", status=1)
        assert "nicepress.toml:1" in said and "single quotes" in said


def test_names_that_differ_only_by_case():
    Path("own/css").mkdir(parents=True)
    Path("own/css/Custom.css").write_text("body { color: red }")
    Path("nicepress.toml").write_text("sources = ['masters', 'MASTERS']\nstatic = 'own'")
    assert "Custom.css" in run("build", status=1)
    Path("own/css/Custom.css").unlink()
    run("build")
    Path("site/404.html").unlink()
    Path("site/404.HTML").write_text("as a transfer program renamed it")
    run("build", "-o", "SITE")
    assert "404.html" in os.listdir("site")
