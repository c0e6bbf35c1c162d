"""Markdown pages: ours, overridden or extended by a publisher's."""

import re
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from pathlib import Path

from markdown_it import MarkdownIt
from markupsafe import Markup

from .. import resources
from ..problems import Report
from ..settings import read_text
from . import addresses

WELCOME = addresses.markdown_page("welcome")


@dataclass(frozen=True)
class MarkdownPage:
    address: str
    file: Path
    language: str
    title: str
    body: Markup
    opening: Markup


@cache
def _parser() -> MarkdownIt:
    # Without raw HTML, pages stay free of inline scripts and styles.
    return MarkdownIt("commonmark", {"html": False}).enable("table")


def inline_markdown(text: str) -> Markup:
    return Markup(_parser().renderInline(text) if text else "")


def rebased(html: Markup, folder: str) -> Markup:
    """A page's HTML for use outside its folder, with the folder put before its relative links."""
    return Markup(re.sub(r' (href|src)="(?![/#]|[a-zA-Z][\w+.-]*:)', rf' \1="{folder}', str(html)))


def markdown_pages(language: str, own_content: Path | None, report: Report) -> list[MarkdownPage]:
    """For each file name, the publisher's before ours, and in each the language's before English."""
    folders = [(resources.CONTENT / code, code) for code in ("en", language.partition("-")[0])]
    if own_content:
        folders += [(own_content / "en", "en"), (own_content, language), (own_content / language, language)]
    files = {file.stem: (file, code) for folder, code in folders for file in sorted(folder.glob("*.md"))}
    return [_page(file, code, report) for file, code in files.values()]


def _page(file: Path, language: str, report: Report) -> MarkdownPage:
    parser = _parser()
    tokens = parser.parse(read_text(file, report))
    title = file.stem
    if tokens and tokens[0].tag == "h1":
        title = "".join(child.content for child in tokens[1].children or ())
        tokens = tokens[3:]
    for token, following in pairwise(tokens):
        if token.type == "heading_open":
            token.attrSet("id", addresses.markdown_page(following.content).removesuffix(".html"))
        # Table alignment is an inline style, which the Content-Security-Policy forbids.
        if style := token.attrs.pop("style", None):
            token.attrSet("class", str(style).replace("text-align:", "align-"))
    opening = next((index for index, token in enumerate(tokens) if token.type == "heading_open"), len(tokens))
    body, first = (
        Markup(parser.renderer.render(part, parser.options, {})) for part in (tokens, tokens[:opening])
    )
    return MarkdownPage(addresses.markdown_page(file.stem), file, language, title, body, first)
