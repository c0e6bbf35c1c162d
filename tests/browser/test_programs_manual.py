"""Follows the recipes of docs/programs.md as they are written."""

import json
import os
import re
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pytest

from ..support.sites import read_csv
from .test_servers import apache2, nginx

MANUAL = (Path(__file__).resolve().parents[2] / "docs" / "programs.md").read_text(encoding="utf-8")
FETCH = (
    "address => fetch(address).then(response => response.json()).then(data => data.format, () => 'refused')"
)


def follow(name, site):
    """Saves the script and runs the command that the manual gives, with the site in place of its example."""
    pattern = rf"Save this as `{name}`, and run `python (.*?)`.*?```python\n(.*?)```"
    command, script = re.search(pattern, MANUAL, re.DOTALL).groups()
    Path(name).write_text(script, encoding="utf-8")
    arguments = command.replace("https://example.org/nice/", site).split()
    environment = os.environ | {"no_proxy": "*", "PYTHONUTF8": "1"}
    result = subprocess.run(
        [sys.executable, *arguments], capture_output=True, encoding="utf-8", env=environment
    )
    return [line.split("\t") for line in result.stdout.splitlines()], result.stderr


@pytest.fixture
def site(sample_site, tmp_path):
    """The sample's open data, which a test may change."""
    for file in (sample_site / "versions.json", *sample_site.glob("*/*/downloads/classification.json")):
        copy = tmp_path / "site" / file.relative_to(sample_site)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(file, copy)
    return tmp_path / "site"


def amend(site, change):
    catalogue = json.loads((site / "versions.json").read_bytes())
    change(catalogue)
    (site / "versions.json").write_text(json.dumps(catalogue))


def test_a_program_reads_the_terms_in_force(sample_site, site, url_of):
    url = url_of(site)
    amend(site, lambda catalogue: catalogue["versions"][-1].update(date_in_force="2999-01-01"))
    rows, errors = follow("terms.py", url)
    assert errors == ""
    assert sorted(rows) == sorted(
        [row["class"], row["basic_number"], "en", label]
        for row in read_csv(sample_site / "2025/en/downloads/terms.csv")
        for label in filter(None, [row["label"], *row["synonyms"].split(" / ")])
    )
    (site / "2025/en/downloads/classification.json").write_text('{"terms": []}')
    assert "changed while it was read" in follow("terms.py", url)[1]
    amend(site, lambda catalogue: catalogue.update(draft=True))
    assert "is a draft" in follow("terms.py", url)[1]


def test_a_program_learns_of_a_change(sample_site, site, url_of):
    def as_before(catalogue):
        catalogue["versions"].pop()
        for file in catalogue["versions"][-1]["volumes"]["fr"]["downloads"]:
            file["sha256"] = "0" * 64

    url = url_of(site)
    amend(site, as_before)
    assert [row[0] for row in follow("watch.py", url)[0]] == ["new"] * 4
    assert follow("watch.py", url) == ([], "")
    shutil.copy(sample_site / "versions.json", site)
    assert follow("watch.py", url)[0] == [
        ["changed", "Sample 1-2025", "fr", "2025-01-01"],
        *(["new", "Sample 1-2026", language, "2026-01-01"] for language in ("en", "fr", "es")),
    ]


@pytest.mark.parametrize("is_allowed", [True, False])
@pytest.mark.parametrize(
    ("configure", "kind", "file", "opening"),
    [
        (nginx, "nginx", "nginx.conf", r"location /nice/ \{"),
        (apache2, "apache", "httpd.conf", "<Directory .*>"),
    ],
)
def test_another_origin_reads_the_data_if_allowed(
    site, url_of, browser, configure, kind, file, opening, is_allowed
):
    name = configure.__name__
    program = (
        shutil.which(name) or shutil.which(f"/usr/sbin/{name}") or pytest.skip(f"{name} is not installed")
    )
    line = re.search(rf"```{kind}\n(.*?)\n```", MANUAL, re.DOTALL)[1] if is_allowed else ""
    (site / "form.html").write_text("<!doctype html><title>A form</title>")
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with tempfile.TemporaryDirectory() as temporary, browser.new_page() as page:
        page.goto(f"{url_of(site)}form.html")
        # Apache does not serve as root.
        (folder := Path(temporary)).chmod(0o755)
        arguments = configure(folder, shutil.copytree(site, folder / "site"), port)
        (folder / file).write_text(re.sub(opening, rf"\g<0>\n{line}\n", (folder / file).read_text()))
        with subprocess.Popen([program, *arguments], start_new_session=True) as process:
            try:
                while not (folder / "server.pid").exists():
                    assert process.poll() is None
                    time.sleep(0.02)
                found = page.evaluate(FETCH, f"http://127.0.0.1:{port}/nice/versions.json")
            finally:
                process.terminate()
    assert found == (1 if is_allowed else "refused")
