"""This part measures the time of a build beside Hugo and MkDocs, its memory, and the size of the site."""

import compileall
import gzip
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path

import psutil
from lxml import html

import nicepress

from . import peers
from .editions import ten_versions_in_three_languages
from .figures import Figure

# The slow builds are timed once in each round. Three rounds are a judgement.
_ROUNDS = 3
# On a shared machine one run may take twice as long as the next, and a dozen give no steady median.
_QUICK_RUNS_A_ROUND = 16

# Beside a second thread nicepress does not fork, and so works as it does on Windows and macOS.
_WITHOUT_FORK = (
    "import runpy, threading;"
    "threading.Thread(target=threading.Event().wait, daemon=True).start();"
    "runpy.run_module('nicepress', run_name='__main__')"
)


def build_command(source: Path, output: Path, *further_sources: Path) -> peers.Command:
    return [sys.executable, "-m", "nicepress", "build", source, *further_sources, "-o", output]


def seconds_for(commands: list[peers.Command], output: Path) -> float:
    """Deletes the output folder, and returns the time that the commands then take together."""
    shutil.rmtree(output, ignore_errors=True)
    started = time.perf_counter()
    for command in commands:
        subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - started


def _peak_megabytes(command: peers.Command) -> int:
    """Returns the peak memory of all the command's processes. On Linux a shared page counts once (PSS)."""
    process = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    peak = 0
    while process.poll() is None:
        with suppress(psutil.Error):
            usages = [each.memory_full_info() for each in (process, *process.children(recursive=True))]
            peak = max(peak, sum(getattr(usage, "pss", usage.rss) for usage in usages))
        time.sleep(0.01)
    assert process.returncode == 0, command
    return round(peak / 1e6)


def gzipped_kilobytes(*files: Path) -> float:
    return sum(len(gzip.compress(file.read_bytes(), 6)) for file in files) / 1000


def _weight_of_class_9(volume: Path) -> float:
    """Returns the gzipped kilobytes of the longest class page, with the styles and scripts that it names."""
    page = volume / "classes" / "09.html"
    assets = html.parse(page).xpath("//link[@rel='stylesheet']/@href | //script/@src")
    return gzipped_kilobytes(page, *(page.parent / address.partition("?")[0] for address in assets))


def measure_builds(real: Path, folder: Path) -> Iterator[Figure]:
    book = peers.book_of(real)
    output = folder / "output"
    # pip does this for an installed copy, but not for an editable one.
    compileall.compile_dir(Path(nicepress.__file__).parent, quiet=1)

    build = partial(build_command, output=output)
    hugo = peers.hugo_with_pagefind(book, folder / "hugo", output)
    mkdocs = peers.mkdocs(book, folder / "mkdocs", output)
    thirty = folder / "thirty"
    ten_versions_in_three_languages(real, thirty)
    manual = (real.parents[1] / "wording" / "uspto-id-manual.csv").as_posix()
    (settings := folder / "accepted.toml").write_text(
        f"[[accepted_terms]]\nfile = '{manual}'\nname = 'USPTO'\nlanguage = 'en'"
    )
    accepted: peers.Command = [*build(real), "--config", settings]
    commands: dict[str, list[peers.Command]] = {
        "hugo": hugo,
        "one": [build(real)],
        "unforked": [[sys.executable, "-c", _WITHOUT_FORK, "build", real, "-o", output]],
        "accepted": [accepted],
        "mkdocs": mkdocs,
        "thirty": [build(thirty)],
    }
    times: dict[str, list[float]] = {name: [] for name in commands}
    for name in ("hugo", "one"):
        seconds_for(commands[name], output)
    # Taking turns spreads a machine's drifting speed over all of them.
    for name in (
        ["hugo", "one", "unforked", "accepted"] * _QUICK_RUNS_A_ROUND + ["mkdocs", "thirty"]
    ) * _ROUNDS:
        times[name].append(seconds_for(commands[name], output))
    hugo_seconds, seconds, unforked_seconds, accepted_seconds, mkdocs_seconds, many_seconds = map(
        statistics.median, times.values()
    )
    shutil.rmtree(output)
    memory = _peak_megabytes(build(real))
    volume = output / book.folder
    files = sum(path.is_file() for path in volume.rglob("*"))
    weight = _weight_of_class_9(volume)
    yield Figure("Hugo, then Pagefind", hugo_seconds, "s")
    yield Figure("MkDocs", mkdocs_seconds, "s")
    yield Figure("nicepress, one version-language", seconds, "s")
    yield Figure("  against Hugo with Pagefind", seconds / hugo_seconds, "times", at_most=1.4)
    yield Figure("  peak memory", memory, "MB", at_most=200)
    yield Figure("  files", files, at_most=400)
    yield Figure("  class 9 with its CSS and scripts, gzipped", weight, "KB", at_most=60)
    yield Figure("Without fork, as on Windows and macOS", unforked_seconds, "s")
    yield Figure("  against Hugo with Pagefind", unforked_seconds / hugo_seconds, "times")

    seconds_for([accepted], output)
    yield Figure("With the USPTO's manual as accepted terms", accepted_seconds, "s")
    yield Figure("  against the plain build", accepted_seconds / seconds, "times", at_most=2)
    heavier = _weight_of_class_9(volume)
    yield Figure("  its class 9 against the plain one", heavier / weight, "times", at_most=1.01)

    yield Figure("nicepress, thirty version-languages", many_seconds, "s")
    yield Figure("  against one", many_seconds / seconds, "times", at_most=25)
    yield Figure("  peak memory", _peak_megabytes(build(thirty)), "MB", at_most=1000)
    last = output / "2033" / "en"
    yield Figure(
        "  files of the last version-language", sum(p.is_file() for p in last.rglob("*")), at_most=400
    )
    yield Figure("  its class 9, with ten versions of history", _weight_of_class_9(last), "KB", at_most=60)
