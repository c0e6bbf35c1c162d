"""How the difference between two texts is marked."""

import re

from hypothesis import given, settings
from hypothesis import strategies as st

from nicepress.changes.compare_lines import compare_lines
from nicepress.changes.words import mark_up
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
        "pots of ",
        Inserted(("green ",)),
        "tea",
    )
