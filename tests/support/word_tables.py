"""Thins out the built-in word tables, of which a small site would mostly consist."""

from dataclasses import replace
from functools import cache
from unittest import mock

from nicepress.words.table import read_table

_ONE_WORD_IN = 100


def thinned_tables():
    """Within this context, builds in this process get them."""
    return mock.patch("nicepress.book.word_tables.built_in_table", _thinned)


@cache
def _thinned(file):
    table = read_table(file)
    starts = range(0, len(table.vectors), _ONE_WORD_IN * table.width)
    vectors = b"".join(table.vectors[start : start + table.width] for start in starts)
    return replace(table, words=table.words[::_ONE_WORD_IN], vectors=vectors)
