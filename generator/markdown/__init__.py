"""Reads Markdown into markdown-it's tokens, for an office's notes and for content pages alike.

Authors keep private things in front matter and comments, so `hidden` takes those out before anything else can
see them. It goes by the parser's own blocks, so that what is shown as code stays. `dialects` adds what
Obsidian, Word's converters and pandoc write. Raw HTML stays text, so that no source can put markup on a page.
"""

import re
from collections.abc import Iterator
from functools import cache
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.token import Token

from ..problems import Place, Report, fail
from .dialects import with_dialects
from .hidden import visible_lines

_CONTROLS = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]")
# Lists, quotations and emphases may lie so deep in each other. It is a judgement, far above what is written.
DEEPEST = 40


@cache
def parser() -> MarkdownIt:
    """Returns the one parser. It would drop text that lies deeper than its limit, so ours is lower."""
    return with_dialects(MarkdownIt("commonmark", {"html": False, "maxNesting": 2 * DEEPEST}))


def tokens_of(text: str, path: str, report: Report) -> list[Token]:
    """Returns the tokens of all that readers may see. Their lines are those of the file."""
    text = _CONTROLS.sub(" ", text.replace("\r\n", "\n").replace("\r", "\n"))
    lines = visible_lines(text, parser(), path, report)
    environment: dict[str, Any] = {}
    tokens = parser().parse("\n".join(line for _, line in lines), environment)
    for token in tokens:
        if token.map:
            token.map = [lines[min(at, len(lines) - 1)][0] for at in token.map]
        if token.level + max((child.level for child in inside(token)), default=0) > DEEPEST:
            place = Place(path, token.map[0] + 1 if token.map else None)
            fail(
                place, f"lists, quotations or emphases lie deeper than the limit of {DEEPEST}", "flatten them"
            )
    for label, number in environment.get("footnotes", {}).get("refs", {}).items():
        if number < 0:
            message = "nothing refers to the footnote {}, so it is not published"
            report.warn(Place(path), message, "refer to it, or delete it", f"[^{label[1:]}]")
    return tokens


def inside(token: Token) -> Iterator[Token]:
    """Yields the tokens within a line, also those in the legend of a picture."""
    for child in token.children or ():
        yield child
        yield from inside(child)


def without_comments(line: str) -> str:
    """Returns a setting's line of Markdown without its comments. A line has no front matter."""
    # The sign before it keeps the line from opening any.
    return "\n".join(text for _, text in visible_lines(f"x{line}", parser(), "", Report()))[1:]
