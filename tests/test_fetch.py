"""`nicepress fetch`, against a loopback server alone."""

import os
import threading
import zipfile
from collections import Counter
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest

import nicepress
from nicepress.cli import main

from .support.masters import TERMS, zipped

FOLDER = "/area/20240101/MasterFiles/"
STRUCTURE = "ncl-20240101-classification_top_structure-20230606.zip"
TEXTS = "ncl-20240101-classification_texts-20231201.zip"
SUPERSEDED = "ncl-20240101-classification_texts-20230606.zip"


class Mirror(BaseHTTPRequestHandler):
    """Answers the first requests for the texts with the server's `mishaps`."""

    def do_GET(self):
        server, name = self.server, self.path.removeprefix(FOLDER)
        server.requests[name] += 1
        if self.path.startswith("/moved/"):
            self.send_response(302)
            self.send_header("Location", FOLDER)
            self.end_headers()
            return
        mishap = server.mishaps.pop(0) if name == TEXTS and server.mishaps else None
        if mishap == "silence":
            server.is_closing.wait()
            return
        body = b"<html>Sorry</html>" if mishap == "page" else server.files.get(name)
        if body is None or mishap == "busy":
            self.send_error(503 if mishap else 404)
            return
        self.send_response(200)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body[:50] if mishap == "cut" else body)

    def log_message(self, *_):
        pass


@pytest.fixture
def mirror(edition, monkeypatch):
    monkeypatch.setattr("nicepress.cli.fetch.RETRY_PAUSES", (0, 0))
    monkeypatch.setattr("nicepress.cli.fetch.TIMEOUT_SECONDS", 1)
    with ThreadingHTTPServer(("127.0.0.1", 0), Mirror) as server:
        links = ["../", "?C=N", SUPERSEDED, FOLDER + TEXTS, STRUCTURE, "guide.pdf"]
        server.files = {
            "": "".join(f'<a href="{link}">{link}</a>' for link in links).encode(),
            STRUCTURE: zipped({"structure.xml": edition.structure.read_bytes()}),
            TEXTS: zipped({"texts.xml": edition.texts.read_bytes()}),
        }
        server.requests, server.mishaps, server.is_closing = Counter(), [], threading.Event()
        server.url = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield server
        server.is_closing.set()
        server.shutdown()


@pytest.mark.parametrize("path", ["/area", FOLDER, f"{FOLDER}index.html", "/moved"])
def test_it_takes_the_latest_generation_of_each_zip(mirror, path):
    assert main(["fetch", "2024", "--from", mirror.url + path]) == 0
    assert sorted(os.listdir("ncl-2024")) == [TEXTS, STRUCTURE]
    assert len(nicepress.load("ncl-2024").versions[0].volumes["en"].terms) == 4


def test_known_kinds_come_from_the_folders_beside_and_the_rest_is_named(mirror, capsys):
    groups, above = "ncl-20240101-hierarchy_groups_structure-20230606.zip", "/area/20240101/"
    mirror.files[above] = b'<a href="../">..</a><a href="MasterFiles/">.</a><a href="Groups/index.html">.</a>'
    mirror.files[f"{above}Groups/"] = f'<a href="{groups}">.</a><a href="ncl-20240101-pdf.zip">.</a>'.encode()
    mirror.files[f"{above}Groups/{groups}"] = zipped({"groups.xml": b""})
    assert main(["fetch", "2024", "--from", f"{mirror.url}/area"]) == 0
    assert sorted(os.listdir("ncl-2024")) == [TEXTS, STRUCTURE, groups]
    missing = capsys.readouterr().out.partition("Not found: ")[2].partition(".")[0].split(", ")
    assert "general_remarks" in missing and "hierarchy_groups_structure" not in missing


def test_it_tries_again(mirror):
    mirror.mishaps = ["busy", "cut"]
    assert main(["fetch", "2024", "-o", "zips", "--from", f"{mirror.url}/area"]) == 0
    assert Path("zips", TEXTS).read_bytes() == mirror.files[TEXTS]


@pytest.mark.parametrize("mishap", ["busy", "cut", "page", "silence"])
def test_it_gives_up_with_no_half_file_and_says_where_to_go(mirror, capsys, mishap):
    mirror.mishaps = [mishap] * 9
    assert main(["fetch", "2024", "--from", f"{mirror.url}/area"]) == 1
    assert mirror.requests[TEXTS] == 3
    assert os.listdir("ncl-2024") == []
    assert f"by hand from {mirror.url}{FOLDER}" in capsys.readouterr().err


def test_a_year_that_is_not_there(mirror, capsys):
    assert main(["fetch", "2031", "--from", f"{mirror.url}/area"]) == 1
    assert "HTTP 404" in capsys.readouterr().err
    assert not Path("ncl-2031").exists()


def test_a_listing_of_which_only_the_index_page_answers(mirror):
    mirror.files["index.html"] = mirror.files.pop("")
    assert main(["fetch", "2024", "--from", f"{mirror.url}{FOLDER}index.html"]) == 0
    assert sorted(os.listdir("ncl-2024")) == [TEXTS, STRUCTURE]


def test_a_reissued_zip_wins_and_earlier_generations_stay(mirror, edition, capsys):
    english, french = edition.texts.read_bytes(), edition.translate("fr", TERMS).read_bytes()
    Path("ncl-2024").mkdir()
    first = zipped({"en.xml": english.replace(b"ski goggles", b"sky goggles"), "fr.xml": french})
    Path("ncl-2024", SUPERSEDED).write_bytes(first)
    mirror.files[TEXTS] = zipped({"en.xml": english, "fr.xml": french.replace(b"2023-06-01", b"2023-12-01")})
    for _ in range(2):
        assert main(["fetch", "2024", "--from", f"{mirror.url}/area"]) == 0
    assert capsys.readouterr().out.count(f"{TEXTS} replaces files of {SUPERSEDED}") == 1
    assert "ski goggles" in nicepress.load("ncl-2024").versions[0].volumes["en"].terms["090002"].labels
    assert zipfile.ZipFile(Path("ncl-2024", SUPERSEDED)).namelist() == ["fr.xml"]
    assert Path("ncl-2024/.replaced", SUPERSEDED).read_bytes() == first
