"""How the difference between two texts is marked."""

import json
import re
import shutil
import subprocess
from itertools import combinations
from pathlib import Path
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import nicepress
from nicepress.book.captions import Captions, built_in_captions
from nicepress.book.wording import Wording
from nicepress.changes import changes_between
from nicepress.changes.compare_lines import compare_lines
from nicepress.changes.marks import mark_up
from nicepress.model.changes import Change, Line
from nicepress.model.text import (
    Deleted,
    Emphasis,
    Inserted,
    Link,
    OrderedList,
    Subject,
    joined,
    tidy,
    without,
)
from nicepress.problems import Report

WORDS = ["of", "for", "metal", "metals", "tea", "pots", "non-electric", "[toys]", "(dry)", "l’eau", "é", "*"]
words = st.lists(st.sampled_from(WORDS), min_size=1, max_size=9).map(" ".join)
links = st.sampled_from("15").map(lambda number: Link(Subject("class", number), "number"))
inline = words | st.sampled_from([", ", " "]) | links | words.map(lambda text: Emphasis((text,)))
flat = st.lists(inline, min_size=1, max_size=5).map(tidy).filter(bool)
lists = st.builds(OrderedList, st.just(()) | flat, st.lists(flat, min_size=1, max_size=3).map(tuple))
rich = st.lists(inline | lists, max_size=5).map(tidy)
any_text = st.text(max_size=30).map(lambda text: joined([text]))
lines = st.lists(st.builds(Line, st.sampled_from(["includes", "excludes"]), rich.filter(bool)), max_size=5)


@settings(max_examples=400)
@given(rich | any_text, rich | any_text)
def test_leaving_out_either_mark_gives_exactly_the_other_text(old, new):
    marked = mark_up(old, new)
    assert without(marked, Inserted) == old
    assert without(marked, Deleted) == new


@given(lines, lines)
def test_items_come_back_exactly_and_in_their_order(old, new):
    old, new = (sorted(side, key=lambda line: line.role != "includes") for side in (old, new))
    change = Change("note", Subject("class", "9"), "reworded", compare_lines(old, new))
    assert [line[:2] for line in change.old_lines] == [line[:2] for line in old]
    assert [line[:2] for line in change.new_lines] == [line[:2] for line in new]


@given(words, words)
def test_no_word_is_split(old, new):
    for left_out, text in ((Inserted, old), (Deleted, new)):
        pieces = [without((node,), left_out) for node in mark_up((old,), (new,))]
        found = [word for piece in pieces for part in piece for word in re.findall(r"[\w’-]+", part)]
        assert found == re.findall(r"[\w’-]+", text)


def test_a_little_word_between_two_changes_does_not_make_confetti():
    assert mark_up(("lamps, shades of paper, for desks",), ("lamps, bases of marble, for desks",)) == (
        "lamps, ",
        Deleted(("shades of paper",)),
        Inserted(("bases of marble",)),
        ", for desks",
    )


def test_two_insertions_strike_nothing_out():
    assert mark_up(("pots of tea",), ("clay pots of green tea",)) == (
        Inserted(("clay ",)),
        "pots of",
        Inserted((" green",)),
        " tea",
    )


@pytest.mark.parametrize(
    "marked",
    [
        "runners[- of textile-]{+, not of paper+}",
        "clothing[- and-]{+,+} footwear{+ and hats+}",
        "[-fly killing -]preparations{+ for killing flies+}",
        "cars [-[toys]-]{+[vehicles]+}",
    ],
)
def test_marks_read_as_a_person_would_set_them(marked):
    old, new = (re.sub(rf"{other}|\[-|-\]|{{\+|\+}}", "", marked) for other in (r"{\+.*?\+}", r"\[-.*?-\]"))
    assert WORDING.plain(mark_up((old,), (new,))) == marked


IN_THE_BROWSER = """
import { readFileSync } from "node:fs";
import { markUp } from "./engine/compare/marks.js";
import { pairLines } from "./engine/compare/pairing.js";
const marked = ({ role, before, after }) => [role, markUp(before, after)];
const texts = JSON.parse(readFileSync(0, "utf8"));
console.log(JSON.stringify(texts.map(([old, now]) => pairLines(old, now).map(marked))));
"""
WORDING = Wording(Captions("en", built_in_captions("en")))


def assert_both_sides_agree(texts):
    """Each of `texts` is an old and a new list of (role, words)."""
    if not shutil.which("node"):
        pytest.skip("Node is not on PATH")
    command = ["node", "--input-type=module", "--eval", IN_THE_BROWSER]
    output = subprocess.check_output(command, input=json.dumps(texts).encode(), cwd=Path(__file__).parents[1])
    for sides, found in zip(texts, json.loads(output), strict=True):
        compared = compare_lines(*([Line(role, (text,)) for role, text in side] for side in sides))
        assert found == [[line.role, [*map(list, WORDING.pieces(line.text))]] for line in compared]


def test_the_browser_marks_every_real_rewording_alike(real_data):
    """Only English has several versions. The Chinese list gives other wordings of a term as its synonyms."""
    tables = real_data.parent / "tables"
    versions = nicepress.load(
        real_data, tables / "wipo-12-2023-en.xlsx", tables / "china-2018-zh.csv"
    ).versions
    english = [version.volumes["en"] for version in versions if "en" in version.volumes]
    texts = [
        [
            [(line.role, WORDING.plain(line.text)) for line in side]
            for side in (each.old_lines, each.new_lines)
        ]
        for old, new in combinations(english, 2)
        for each in changes_between(old, new, Report()).changes
        if "wording" in each.computed
    ]
    synonyms = [
        [[("label", label)] for label in pair]
        for version in versions
        if "zh" in version.volumes
        for term in version.volumes["zh"].terms.values()
        for pair in combinations(term.labels, 2)
    ]
    assert len(texts) > 1000 and len(synonyms) > 400
    assert_both_sides_agree(texts + synonyms)


def test_the_browser_marks_random_texts_alike():
    chance = Random(1)
    parts = [
        *WORDS,
        *"    ,()[]-_",
        "Metal",
        "Straße",
        "眼镜盒",
        "（非金属）",
        "หมวก",
        "مثلّج",
        "모자",
        "e\u0301",
        "🎩",
    ]

    def text():
        return chance.choice([" ", ""]).join(chance.choices(parts, k=chance.randint(1, 12)))

    def sides():
        roles = chance.sample(["label", "heading", "includes", "criteria", "stray_text"], 2)
        old = [(chance.choice(roles), text()) for _ in range(chance.randrange(6))]
        new = [
            (role, was.replace(chance.choice(parts), text()) + chance.choice(["", "s"])) for role, was in old
        ]
        return old, chance.sample([*new, (roles[0], text())], chance.randint(0, len(new) + 1))

    assert_both_sides_agree([sides() for _ in range(2000)])
