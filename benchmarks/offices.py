"""This part measures how much an office's real groups and notes add to the time of a build."""

import statistics
from collections.abc import Iterator
from pathlib import Path

from .building import build_command, seconds_for
from .figures import Figure

# Each time is the median of this many runs, which take turns. The number is a judgement.
_RUNS = 11


def measure_offices(real: Path, folder: Path) -> Iterator[Figure]:
    tables, output = real.parents[1] / "tables", folder / "output"
    china = tables / "china-2018-groups-zh.csv"
    for name, source, setting, file in (
        ("China's list with its groups", china, "groups", china),
        ("NCL 12-2024 with TMclass's tree", real, "groups", tables / "tmclass-tree-en.csv"),
        ("NCL 12-2024 with 1,246 rows of notes", real, "information", tables / "wipo-notes-goods-en.csv"),
    ):
        (settings := folder / "own.toml").write_text(
            f"[[{setting}]]\nfile = '{file.as_posix()}'\nname = 'Own'"
        )
        plain = build_command(source, output)
        runs = [
            [seconds_for([each], output) for each in (plain, [*plain, "--config", settings])]
            for _ in range(_RUNS)
        ]
        without, with_own = map(statistics.median, zip(*runs, strict=True))
        yield Figure(name, with_own, "s")
        yield Figure("  against the build without", with_own / without, "times", at_most=2)
