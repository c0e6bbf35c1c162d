"""The build divides compounds as the browser does. tests/engine/compounds.test.mjs has the rules."""

import json
import shutil
import subprocess
from pathlib import Path

import pytest

from nicepress import resources
from nicepress.language.grammars import Grammars
from nicepress.language.words import words
from nicepress.problems import Report
from nicepress.words.compounds import Parts
from nicepress.words.table import read_table

_DIVIDE = """
import { readFileSync } from "node:fs";
import { Parts } from "./engine/suggest/compounds.js";
import { Language } from "./engine/words/language.js";
const [grammar, known, all] = JSON.parse(readFileSync(0, "utf8"));
const parts = new Parts(known, new Language("de", grammar));
console.log(JSON.stringify(all.map((word) => parts.of(word))));
"""


@pytest.mark.skipif(not shutil.which("node"), reason="Node is not on PATH")
def test_the_browser_finds_in_the_core_the_parts_that_the_build_found_in_the_whole_table(real_data):
    grammar = Grammars(None, Report()).of("de")
    known = read_table(resources.CONTENT / "de/words.zip").words
    labels = (real_data.parent / "tables/partial-2024-de.csv").read_text("cp1252")
    lacking = sorted(set(filter(str.isalpha, words(labels))) - set(known))
    ours = [*map(Parts(known, grammar).of, lacking)]
    assert sum(len(parts) > 1 for parts in ours) > 1500

    core = sorted({part for parts in ours for part in parts})
    theirs = subprocess.check_output(
        ["node", "--input-type=module", "--eval", _DIVIDE],
        input=json.dumps([grammar.for_browser(), core, lacking]).encode(),
        cwd=Path(__file__).parents[1],
    )
    assert json.loads(theirs) == ours
