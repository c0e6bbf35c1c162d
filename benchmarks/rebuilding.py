"""This part measures a rebuild after one correction, and how soon `serve` shows an edit."""

import socket
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from urllib.request import urlopen

from .building import seconds_for
from .earlier import environment_of
from .editions import ten_versions_in_three_languages
from .figures import Figure

# Each kind of edit is timed so often. The number is a judgement.
_EDITS = 3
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


def _seconds_to_show_edits(folder: Path, environment: dict[str, str] | None = None) -> dict[str, float]:
    """Returns the median time from saving a page, and a note, until `serve` gives the new text."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    edits = {
        "page": ("content/en/guidance.md", "# Guide\n\n{}\n", "guidance.html"),
        "note": ("notes.csv", _NOTES, "info/250001.html"),
    }
    times: dict[str, list[float]] = {name: [] for name in edits}
    command = [sys.executable, "-m", "nicepress", "serve", "--port", str(port)]
    with subprocess.Popen(
        command, cwd=folder, env=environment, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
    ) as server:
        try:
            for name in [*edits] * _EDITS:
                assert server.stdout
                next(line for line in server.stdout if line.startswith(b"Serving"))
                file, template, address = edits[name]
                started = time.perf_counter()
                (folder / file).write_text(template.format(text := f"Edited at {started}"))
                _wait_for(f"http://127.0.0.1:{port}/2028/en/{address}", text, server)
                times[name].append(time.perf_counter() - started)
        finally:
            server.terminate()
    return {name: statistics.median(each) for name, each in times.items()}


def measure_rebuilds(real: Path, folder: Path) -> Iterator[Figure]:
    write_office(real, folder)
    site = folder / "site"
    command = [sys.executable, "-m", "nicepress", "build", "--config", str(folder / "nicepress.toml")]
    command += ["--pdf", "-o", str(site)]
    clean = seconds_for([[*command]], site)
    yield Figure("Ten version-languages with PDFs", clean, "s")
    (folder / "corrections.csv").write_text(_CORRECTIONS.format("bottines"))
    started = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    yield Figure("  after one correction", (time.perf_counter() - started) / clean, "times", at_most=1 / 3)
    before = _seconds_to_show_edits(folder, environment_of(_BEFORE_REUSE, folder))
    for name, seconds in _seconds_to_show_edits(folder).items():
        yield Figure(f"  serve shows an edited {name} in", seconds, "s")
        yield Figure(f"    against {_BEFORE_REUSE}", seconds / before[name], "times", at_most=0.5)
