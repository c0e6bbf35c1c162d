"""Reads the manual's examples, and compares the output that it shows with the real one."""

import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
# These differ from run to run, or with every new caption and page.
_VARYING = re.compile(r"[\d.]+ s$|\d+ pages|\d+ rows carried|\b[0-9a-f]{32}\b", re.MULTILINE)


def page(name):
    return (ROOT / "docs" / name).read_text("utf-8")


def blocks(name, kind):
    return re.findall(rf"```{kind}\n(.*?)```", page(name), re.DOTALL)


def assert_printed(shown, output):
    printed = _VARYING.sub("…", output).splitlines()
    assert [line for line in _VARYING.sub("…", shown).splitlines() if line not in printed] == [], output
