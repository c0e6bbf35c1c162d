"""Spares a small site what it would mostly consist of: our word tables and a run of Pagefind."""

from contextlib import contextmanager
from dataclasses import replace
from functools import cache
from unittest import mock

from nicepress.search.pagefind import _indexed
from nicepress.words.table import read_table

_ONE_WORD_IN = 100
_indexes = {}


@contextmanager
def building_quickly():
    """Within this context, builds in this process get thin word tables, and do nothing costly twice."""
    with (
        mock.patch("nicepress.book.word_tables.built_in_table", _thinned),
        mock.patch("nicepress.search.pagefind._indexed", _indexed_once),
    ):
        yield


@cache
def _thinned(file):
    table = read_table(file)
    starts = range(0, len(table.vectors), _ONE_WORD_IN * table.width)
    vectors = b"".join(table.vectors[start : start + table.width] for start in starts)
    return replace(table, words=table.words[::_ONE_WORD_IN], vectors=vectors)


def _indexed_once(prose, language, home, scratch):
    key = hash((*prose.items(), language, home))
    if key not in _indexes:
        _indexes[key] = _indexed(prose, language, home, scratch)
    return _indexes[key]
