"""This module finds the words of grammar.toml in a table: those of headers, and yes and no."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache

from ...language.grammars import Grammars
from ...problems import Report

# Nearly every step asks what some cell says, so the grammars are not handed down from one to the next.
_grammars = ContextVar("grammars", default=Grammars(None, Report()))  # noqa: B039


@contextmanager
def knowing(grammars: Grammars) -> Iterator[None]:
    """Within the block, tables are read with these grammars, and not with ours alone."""
    token = _grammars.set(grammars)
    try:
        yield
    finally:
        _grammars.reset(token)


def plain(text: str) -> str:
    """Returns the text in lower case and without accents."""
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", text.lower()))


def says(text: str, key: str, is_whole: bool = False) -> bool:
    """Says whether the text has a phrase of that list under [headers], in any language.

    With `is_whole`, the phrase must be all of the text.
    """
    pattern, words = _pattern(_grammars.get(), key), _composed(text)
    return bool(pattern.fullmatch(words) if is_whole else pattern.search(words))


def is_answer(cell: str, key: str, languages: Iterable[str]) -> bool:
    """Says whether the cell is a plain "yes" or "no", as the key asks, in English or one of the languages."""
    lists = (_grammars.get().of(code).lists.get(f"answers.{key}", ()) for code in ("en", *languages))
    return plain(cell).strip(" .!。\ufe0f") in {plain(word) for words in lists for word in words}


def listed(*keys: str) -> tuple[str, ...]:
    """Returns the phrases of those lists in all languages. A key is a section and a name."""
    return tuple(phrase for key in keys for phrase in _grammars.get().of_all_languages[key])


def is_truth_value(cell: str) -> bool:
    """Says whether a spreadsheet or a program wrote the cell.

    Only English ones count in lower case, since French has scythes in "faux".
    """
    return cell in _truth_values(_grammars.get())


@lru_cache
def _truth_values(grammars: Grammars) -> frozenset[str]:
    english = grammars.of("en").lists["answers.truth_values"]
    in_capitals = map(str.upper, grammars.of_all_languages["answers.truth_values"])
    return frozenset((*english, *map(str.capitalize, english), *in_capitals))


def _composed(text: str) -> str:
    """Returns the plain text with its Korean and Japanese syllables whole."""
    return unicodedata.normalize("NFC", plain(text))


@lru_cache
def _pattern(grammars: Grammars, key: str) -> re.Pattern[str]:
    """Makes one pattern of a list, with the signs that content/en/grammar.toml explains."""

    def pattern(phrase: str) -> str:
        start = "^" if phrase[0] == "^" else "" if phrase[0] == "*" else r"(?<!\w)"
        words = re.escape(_composed(phrase.strip("^*"))).replace(r"\*", r"\w*").replace(r"\-", r"[-\s]?")
        return start + words + ("" if phrase[-1] == "*" else r"(?!\w)")

    phrases = grammars.of_all_languages[f"headers.{key}"]
    unless = "".join(f"(?!.*{pattern(each[1:])})" for each in phrases if each[0] == "!")
    wanted = "|".join(pattern(each) for each in phrases if each[0] != "!")
    return re.compile(f"^{unless}.*?(?:{wanted})" if unless else wanted, re.DOTALL)
