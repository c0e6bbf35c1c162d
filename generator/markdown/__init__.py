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
from markdown_it.rules_block.table import escapedSplit
from markdown_it.token import Token

from ..problems import Place, Report, fail
from .dialects import with_dialects
from .hidden import COMMENT_MARK, visible_lines

_CONTROLS = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]")
# Word describes a picture by the path that it came from.
_FILE = re.compile(
    r"\b[a-z]:\\|^\\|\bfile:/|^/(?:users|home)/|\.(?:png|jpe?g|gif|tiff?|bmp|webp|[ew]mf|svg)$", re.IGNORECASE
)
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
    _warn_of_lost_text(tokens, environment["definitions"], lines, path, report)
    for token in tokens:
        if token.map:
            token.map = [lines[min(at, len(lines) - 1)][0] for at in token.map]
        place = Place(path, token.map[0] + 1 if token.map else None)
        if token.level + max((child.level for child in inside(token)), default=0) > DEEPEST:
            fail(
                place, f"lists, quotations or emphases lie deeper than the limit of {DEEPEST}", "flatten them"
            )
        for each in (token, *inside(token)):
            if each.type == "image":
                _drop_file_names(each, place, report)
            elif each.type in ("text", "code_block") and (mark := COMMENT_MARK.search(each.content)):
                message = "what looks like a comment is indented or escaped, and so is published: {}"
                remedy = "delete it, or put it between backticks if readers are to see it"
                report.warn(place, message, remedy, each.content[mark.start() :].strip())
            elif each.type == "text" and each.content.startswith("<<<<<<< "):
                report.warn(place, "both sides of a merge conflict are published", "resolve it")
    for label, number in environment.get("footnotes", {}).get("refs", {}).items():
        if number < 0:
            message = "nothing refers to the footnote {}, so it is not published"
            report.warn(Place(path), message, "refer to it, or delete it", f"[^{label[1:]}]")
    return tokens


def _warn_of_lost_text(
    tokens: list[Token], footnotes: list[Token], lines: list[tuple[int, str]], path: str, report: Report
) -> None:
    """Warns of what the parser drops without a word."""
    last = {token.meta["label"]: token for token in footnotes}
    for token in footnotes:
        if token.map and last[label := token.meta["label"]] is not token:
            message = "a later footnote is also {}, so this one is not published"
            report.warn(Place(path, lines[token.map[0]][0] + 1), message, "rename one", f"[^{label}]")
    width = 0
    for token in tokens:
        width = 0 if token.type == "table_open" else width + (token.type == "th_open")
        if token.type == "tr_open" and token.map and width:
            at, line = lines[token.map[0]]
            if extra := "|".join(escapedSplit(line.lstrip("> \t").removeprefix("|"))[width:]).strip("| \t"):
                message = "the row has more cells than the header, and these are not published: {}"
                report.warn(Place(path, at + 1), message, "add a column, or write | in a cell as \\|", extra)


def _drop_file_names(picture: Token, place: Place, report: Report) -> None:
    """Takes off a legend or title that names a file, which may tell of a person or a case."""
    if in_legend := _FILE.search("".join(each.content for each in inside(picture)).strip()):
        picture.children, picture.content = [], ""
    if in_title := _FILE.search(str(picture.attrs.get("title", ""))):
        del picture.attrs["title"]
    if in_legend or in_title:
        report.notice("a picture's legend or title names a file, so it is not published", place)


def inside(token: Token) -> Iterator[Token]:
    """Yields the tokens within a line, also those in the legend of a picture."""
    for child in token.children or ():
        yield child
        yield from inside(child)


def without_comments(line: str) -> str:
    """Returns a setting's line of Markdown without its comments. A line has no front matter."""
    # The sign before it keeps the line from opening any.
    return "\n".join(text for _, text in visible_lines(f"x{line}", parser(), "", Report()))[1:]
