"""This part measures a rebuild after one correction, and how soon `serve` shows an edit."""

import shutil
import socket
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from urllib.request import urlopen

from .building import seconds_for
from .earlier import environment_of
from .editions import ten_versions_in_three_languages
from .figures import Figure

# Each kind of edit is timed so often. The number is a judgement.
_TURNS = 5
# This commit reuses nothing, and the target for `serve` is set against it.
_BEFORE_REUSE = "beb8d0e"
_SETTINGS = """
sources = ["masters"]
content = "content"

[[corrections]]
file = "corrections.csv"
language = "fr"
version = 2028

[[information]]
file = "notes.csv"
name = "Notes"
language = "en"
"""
_CORRECTIONS = "date,number,label,reason\n2028-02-01,250001,{},A slip\n"
_NOTES = "number,note\n250001,{}\n"
# Each edit has a file, its new content, and the page that shows it.
_EDITS = {
    "page": ("content/en/guidance.md", "# Guide\n\n{}\n", "guidance.html"),
    "note": ("notes.csv", _NOTES, "info/250001.html"),
}


def write_office(real: Path, folder: Path) -> None:
    """Writes the sources of five versions in two languages, with a correction, a note and a page."""
    ten_versions_in_three_languages(real, folder / "masters")
    for file in (folder / "masters").iterdir():
        if file.stem.endswith("-es") or int(file.stem.split("-")[1]) > 2028:
            file.unlink()
    (folder / "content/en").mkdir(parents=True)
    (folder / "content/en/guidance.md").write_text("# Guide\n")
    (folder / "nicepress.toml").write_text(_SETTINGS)
    (folder / "corrections.csv").write_text(_CORRECTIONS.format("bottes"))
    (folder / "notes.csv").write_text(_NOTES.format("A note."))


def _wait_for(address: str, text: str, server: subprocess.Popen[bytes]) -> None:
    while server.poll() is None:
        with suppress(OSError), urlopen(address) as answer:
            if text in answer.read().decode():
                return
        time.sleep(0.05)
    raise RuntimeError("nicepress serve has ended")


@contextmanager
def _preview_of(folder: Path, environment: dict[str, str] | None = None) -> Iterator[Callable[[str], float]]:
    """Serves the folder. It yields a function that saves an edit, and returns the time until it shows."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    command = [sys.executable, "-m", "nicepress", "serve", "--port", str(port)]
    with subprocess.Popen(
        command, cwd=folder, env=environment, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
    ) as server:

        def wait_until_idle() -> None:
            assert server.stdout
            next(line for line in server.stdout if line.startswith(b"Serving"))

        def seconds_to_show(edit: str) -> float:
            file, template, address = _EDITS[edit]
            started = time.perf_counter()
            (folder / file).write_text(template.format(text := f"Edited at {started}"))
            _wait_for(f"http://127.0.0.1:{port}/2028/en/{address}", text, server)
            seconds = time.perf_counter() - started
            wait_until_idle()
            return seconds

        try:
            wait_until_idle()
            yield seconds_to_show
        finally:
            server.terminate()


def measure_previews(folder: Path) -> Iterator[Figure]:
    """Times `serve` on an office's folder, in turns with the earlier commit on a copy of it."""
    copy = shutil.copytree(folder, folder.with_name(f"{folder.name}-copy"))
    with _preview_of(folder) as ours, _preview_of(copy, environment_of(_BEFORE_REUSE, copy)) as earlier:
        for edit in _EDITS:
            turns = [(ours(edit), earlier(edit)) for _ in range(_TURNS)]
            now, before = map(statistics.median, zip(*turns, strict=True))
            yield Figure(f"serve shows an edited {edit} in", now, "s")
            yield Figure(f"  against {_BEFORE_REUSE}", now / before, "times", at_most=0.5)


def measure_rebuilds(real: Path, folder: Path) -> Iterator[Figure]:
    (folder := folder / "office").mkdir()
    write_office(real, folder)
    yield from measure_previews(folder)
    site = folder / "site"
    command = [sys.executable, "-m", "nicepress", "build", "--config", str(folder / "nicepress.toml")]
    command += ["--pdf", "-o", str(site)]
    clean = seconds_for([[*command]], site)
    yield Figure("Ten version-languages with PDFs", clean, "s")
    (folder / "corrections.csv").write_text(_CORRECTIONS.format("bottines"))
    started = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    yield Figure("  after one correction", (time.perf_counter() - started) / clean, "times", at_most=1 / 3)
