"""This part tries our patterns and parsers on long runs of one token, at two sizes.

A cost that is linear grows as the size does, which is fourfold, and a quadratic one grows sixteenfold.
"""

import ast
import importlib
import json
import pkgutil
import re
import subprocess
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import NamedTuple

import nicepress
from nicepress.api import settings_for
from nicepress.pipeline import prepare, reporting
from nicepress.problems import Report

from .figures import Figure

_SIZES = 3_000, 12_000
# These are judgements. A shorter time is mostly noise, and the growth is halfway to a quadratic one.
_SLOW, _MOST_GROWTH = 0.03, 10
_TOKENS = (
    *" \t\n.;,:-_*()[]<|\"'/#&1aA中",
    *("a ", "1 ", "1.", "1,", "; ", ". ", "a-", " \n", "a\n", "()", "(a", "a, ", "and ", "Class ", "(1) "),
)
# A run stands alone, or inside an item.
_RUNS = [
    (before, token, after) for token in _TOKENS for before, after in (("", "!"), ("Class 9: a (a", "b (1) c"))
]
_METHODS = ("compile", "match", "fullmatch", "search", "sub", "split", "findall", "finditer")

_Run = tuple[str, str, str]


class _Timing(NamedTuple):
    reader: str
    run: _Run
    small: float
    large: float

    @property
    def growth(self) -> float:
        return self.large / max(self.small, _SLOW / _MOST_GROWTH)


def _timed(name: str, read: Callable[[str], object], runs: Iterable[_Run] = _RUNS) -> Iterator[_Timing]:
    def seconds(run: _Run, size: int) -> float:
        text = run[0] + run[1] * (size // len(run[1])) + run[2]
        started = time.process_time()
        read(text)
        return time.process_time() - started

    for run in runs:
        yield (timing := _Timing(name, run, *(seconds(run, size) for size in _SIZES)))
        if timing.growth > _MOST_GROWTH:
            return


def _patterns() -> Iterator[tuple[str, Callable[[str], object]]]:
    """Yields each pattern that a module writes out or keeps under a name, as the module applies it."""
    for found in pkgutil.walk_packages(nicepress.__path__, "nicepress."):
        if found.name.endswith("__main__") or found.name.startswith("nicepress.words."):
            continue
        module = importlib.import_module(found.name)
        for node in ast.walk(ast.parse(Path(module.__file__ or "").read_text(encoding="utf-8"))):
            match node:
                case ast.Call(ast.Attribute(ast.Name("re"), method), [ast.Constant(str(source)), *_]):
                    pattern = re.compile(source)
                case ast.Attribute(ast.Name(name), method):
                    pattern = vars(module).get(name, "")
                case _:
                    continue
            if (
                isinstance(pattern, re.Pattern)
                and isinstance(pattern.pattern, str)
                and method in _METHODS[1:]
            ):
                is_anchored = method.endswith("match")
                read = getattr(pattern, method) if is_anchored else partial(_scan, pattern)
                yield f"{found.name}:{node.lineno}", read


def _scan(pattern: re.Pattern[str], text: str) -> None:
    deque(pattern.finditer(text), 0)


def _in_tables(folder: Path) -> Iterator[_Timing]:
    """Puts the runs into each kind of table, beside a version of two terms."""
    (folder / "2024-en.csv").write_text("number,label\n090001,clocks\n250001,hats\n", encoding="utf-8")
    tables = {
        "accepted_terms": "class,term\n25,caps\n25,{0}\n",
        "groups": "group,group title,number\n0901,Clocks,090001\n2501,{0},250001\n{0},Hats,{0}\n",
        "information": "class,term,note\n25,hats,Too vague.\n25,{0},{0}\n",
    }

    def read(setting: str, text: str) -> None:
        cell = '"' + text.replace('"', '""') + '"'
        (folder / "own.csv").write_text(tables[setting].format(cell), encoding="utf-8")
        settings = folder / "nicepress.toml"
        settings.write_text(f'[[{setting}]]\nfile = "own.csv"\nname = "Ours"\n', encoding="utf-8")
        with suppress(nicepress.NicepressError):
            report = Report()
            with reporting(report):
                prepare(
                    settings_for(report, folder / "2024-en.csv", config=settings),
                    report,
                    False,
                    lambda _: None,
                )

    for setting in tables:
        yield from _timed(f"a table of {setting}", partial(read, setting), _RUNS[1::2])


def _in_engine(real: Path, folder: Path) -> Iterator[_Timing]:
    site = folder / "site"
    nicepress.build(real, output=site)
    year = max(int(each.name) for each in site.glob("20??"))
    task = {"site": str(site), "folder": f"{year}/en/", "year": year}
    given = json.dumps(task | {"runs": _RUNS, "sizes": _SIZES, "slow": _SLOW})
    command = ["node", str(Path(__file__).with_suffix(".mjs"))]
    lines = subprocess.run(command, input=given, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout
    return (_Timing(*json.loads(line)) for line in lines.splitlines())


def _worst(kind: str, timings: Iterable[_Timing]) -> Iterator[Figure]:
    """Yields the worst growth, and that of every other reader which misses the target."""
    ordered = sorted(timings, key=lambda each: each.growth)
    by_reader = {each.reader: each for each in ordered}
    yield Figure(f"Growth: {kind} tried", len(by_reader))
    for each in by_reader.values():
        if each is ordered[-1] or each.growth > _MOST_GROWTH:
            yield Figure(f"Growth of {each.reader} on {each.run[1]!r}", each.growth, "times", _MOST_GROWTH)


def measure_growth(real: Path, folder: Path) -> Iterator[Figure]:
    yield from _worst("patterns", (each for found in _patterns() for each in _timed(*found)))
    yield from _worst("kinds of table", _in_tables(folder))
    yield from _worst("readers of the engine", _in_engine(real, folder))
