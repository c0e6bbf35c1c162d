"""Finds a sort expression in its label, where pages and PDFs show it in bold."""

import re
from collections.abc import Iterable

_WORD = re.compile(r"[^\s!-/:-@\[-`{-~]+")
# This pattern is slow to compile and seldom needed, so it stays a string.
_IDEOGRAPH = "[\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff]"
_KANA = re.compile("[\u3040-\u30ff]")


def bold_spans(label: str, expression: str) -> list[tuple[int, int]]:
    """Returns the start and end of each part of the label that is the sort expression, or nothing.

    The whole expression is looked for first, and then its words one by one. A word that the label has only
    inside another, as in a compound, is found there.
    """
    # Case is lowered character by character, since a few lower-case forms are longer than their capitals.
    label, expression = (
        text.lower() if text.isascii() else "".join(c.lower()[0] for c in text).replace("’", "'")
        for text in (label, expression)
    )
    if whole := _first_whole(label, expression, ()):
        return [whole]
    spans: list[tuple[int, int]] = []
    for word in _WORD.findall(expression):
        span = _first_whole(label, word, spans) or _first_part(label, word, spans)
        if span is None:
            return []
        spans.append(span)
    return sorted(spans)


def _first_whole(label: str, words: str, taken: Iterable[tuple[int, int]]) -> tuple[int, int] | None:
    start = label.find(words) if words else -1
    while start >= 0:
        end = start + len(words)
        open_before = not (label[start - 1 : start].isalnum() and words[0].isalnum())
        open_after = not (label[end : end + 1].isalnum() and words[-1].isalnum())
        if open_before and open_after and (start, end) not in taken:
            return start, end
        start = label.find(words, start + 1)
    return None


def _first_part(label: str, word: str, taken: list[tuple[int, int]]) -> tuple[int, int] | None:
    spans = (found.span() for found in re.finditer(re.escape(word), label))
    return next((s for s in spans if all(s[1] <= start or end <= s[0] for start, end in taken)), None)


def is_reading(label: str, expression: str) -> bool:
    """Tells whether the expression says how a Japanese or Chinese label is read, in kana or an alphabet."""
    return not re.search(_IDEOGRAPH, expression) and bool(
        re.search(_IDEOGRAPH, label) or _KANA.search(expression)
    )
