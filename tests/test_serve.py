import os
import queue
import socket
import subprocess
import threading
from argparse import Namespace
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import urlopen

import pytest

from nicepress.cli.serve import _Handler
from nicepress.cli.watching import next_state, state_of

from .support.commands import NICEPRESS, run
from .support.masters import TERMS, edit


@pytest.fixture
def wait_for(edition):
    """Starts the server, and gives a function that reads on to the next line with a text in it."""
    command = [*NICEPRESS, "serve", edition.folder, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as server:
        lines = queue.Queue()
        threading.Thread(target=lambda: [*map(lines.put, server.stdout)], daemon=True).start()

        def wait_for(text):
            while text not in (line := lines.get(timeout=120)):
                pass
            return line

        yield wait_for
        server.terminate()


def get(url):
    with urlopen(url) as response:
        return response.read().decode()


def test_it_serves_rebuilds_and_keeps_the_last_good_site(edition, wait_for):
    url = wait_for("Serving").split()[1]
    page = f"{url}2024/en/classes/25.html"
    assert url.startswith("http://127.0.0.1:")
    assert "wool scarves" in get(page)
    with pytest.raises(HTTPError, match="404") as raised:
        get(f"{url}no/such/page.html")
    assert b"Page not found" in raised.value.read()

    edit(edition.texts, "wool", "silk")
    wait_for("Built")
    assert "silk scarves" in get(page)

    edit(edition.texts, "silk", "<")
    wait_for("malformed XML")
    assert "silk scarves" in get(page)


def test_a_preview_is_not_guarded_as_a_live_site_is(edition, tmp_path, request):
    edition.translate("fr", TERMS)
    (settings := tmp_path / "nicepress.toml").write_text("archive = true")
    wait_for = request.getfixturevalue("wait_for")
    url = wait_for("Serving").split()[1]
    settings.write_text('archive = true\nlanguages = ["en"]')
    while "Serving" not in (line := wait_for("")):
        assert "remove" not in line
    with pytest.raises(HTTPError, match="404"):
        get(f"{url}2024/fr/index.html")


def test_it_notices_a_new_file_that_mends_a_failed_build(tmp_path, request):
    (settings := tmp_path / "nicepress.toml").write_text("")
    wait_for = request.getfixturevalue("wait_for")
    url = wait_for("Serving").split()[1]
    settings.write_text('[[accepted_terms]]\nfile = "own.csv"\nname = "Manual"\nlanguage = "en"')
    wait_for("The last good site")
    (tmp_path / "own.csv").write_text("class,wording\n25,Oilskin trousers\n")
    wait_for("Built")
    assert "Oilskin" in get(f"{url}2024/en/accepted/25.html")


def test_it_notices_a_missing_table_that_comes_in_a_new_folder_elsewhere(tmp_path, tmp_path_factory, request):
    (settings := tmp_path / "nicepress.toml").write_text("")
    wait_for = request.getfixturevalue("wait_for")
    url = wait_for("Serving").split()[1]
    table = tmp_path_factory.mktemp("drive") / "new/own.csv"
    settings.write_text(f"[[accepted_terms]]\nfile = '{table}'\nname = 'Manual'\nlanguage = 'en'")
    wait_for("The last good site")
    table.parent.mkdir()
    for wording in ("Oilskin trousers", "Oilskin hats"):
        table.with_name("unfinished").write_text(f"class,wording\n25,{wording}\n")
        table.with_name("unfinished").replace(table)
        while wait_for("Built") and wording not in get(f"{url}2024/en/accepted/25.html"):
            pass
    assert "trousers" not in get(f"{url}2024/en/accepted/25.html")


@pytest.fixture
def office(tmp_path, monkeypatch):
    """Gives the arguments for an office whose sources hold a link to a file, a circle and a built site."""
    monkeypatch.chdir(tmp_path)
    for name in ("a/masters/site/.nicepress.json", "a/masters/en.xml", "b/masters/en.xml", "shared.csv"):
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text("one")
    Path("a/masters/own.csv").symlink_to(tmp_path / "shared.csv")
    Path("a/masters/again").symlink_to(tmp_path / "a")
    return Namespace(sources=[Path("a/masters")], config=None, sample=False)


def swap_the_parent():
    Path("a").rename("old")
    Path("b").rename("a")


def restore_an_older_file():
    Path("a/masters/en.xml").write_text("two")
    os.utime("a/masters/en.xml", (0, 0))


@pytest.mark.parametrize(
    "change",
    [
        swap_the_parent,
        restore_an_older_file,
        lambda: Path("shared.csv").write_text("another"),
        lambda: Path("a/masters/en.xml").unlink(),
        lambda: Path("nicepress.toml").write_text(""),
    ],
)
def test_it_rebuilds_for_what_changed_before_it_began_to_wait(office, change):
    before = state_of(office)
    change()
    assert before != state_of(office) == next_state(office, before)


def test_it_does_not_rebuild_for_what_no_build_reads(office):
    before = state_of(office)
    for name in ("a/masters/site/index.html", "a/masters/.en.xml.swp", "a/masters/~$own.xlsx", "other.txt"):
        Path(name).write_text("new")
    assert state_of(office) == before


def test_it_notices_the_folder_that_mends_its_settings(office):
    Path("nicepress.toml").write_text('content = "pages"')
    at_fault = state_of(office)
    Path("pages").mkdir()
    assert state_of(office) != at_fault


def test_a_port_in_use_is_an_error():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = run("serve", "--sample", "--port", taken.getsockname()[1])
    assert result.returncode == 1
    assert "choose another with --port" in result.stderr


def test_the_type_of_a_script_does_not_come_from_the_system(monkeypatch):
    monkeypatch.setattr("mimetypes.guess_type", lambda *_, **__: ("text/plain", None))
    assert object.__new__(_Handler).guess_type("static/js/core.js").startswith("text/javascript")
