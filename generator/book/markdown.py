"""Renders the Markdown pages: ours, overridden or extended by a publisher's."""

import re
import zlib
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from pathlib import Path
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.token import Token
from markupsafe import Markup

from .. import resources
from ..language.folders import language_folders
from ..problems import Report
from ..settings import read_text
from . import addresses

WELCOME = addresses.markdown_page("welcome")

# Code comes first, since a comment in it is text.
_CODE_OR_COMMENT = re.compile(
    r"(^ {0,3}(`{3,}|~{3,}).*?(?:^ {0,3}\2|\Z)"
    r"|(?<=\n\n)(?:(?: {4}|\t)[^\n]*\n?)+|(`+)[^\n]*?\3|\\<)|<!--.*?-->",
    re.DOTALL | re.MULTILINE,
)
# What stands between <!-- check --> and <!-- /check --> goes with that part, where the settings leave it out.
_PART = re.compile(r"<!-- (audit|check|description) -->(.*?)<!-- /\1 -->", re.DOTALL)
# Every page has these ids, so no heading may take one.
_TAKEN_IDS = ("content", "search", "results", "list-count", "search-options")


@dataclass(frozen=True)
class MarkdownPage:
    """Holds a rendered page. `opening` is the part of its `body` before the first heading."""

    address: str
    file: Path
    language: str
    title: str
    body: Markup
    opening: Markup
    source: str = ""

    def without(self, parts: Collection[str]) -> "MarkdownPage":
        """Returns the page without what it says of these parts of the site."""
        text = _PART.sub(lambda found: "" if found[1] in parts else found[0], self.source)
        return self if text == self.source else _page(self.file, self.language, text)


@cache
def _parser() -> MarkdownIt:
    # Without raw HTML, pages stay free of inline scripts and styles.
    return MarkdownIt("commonmark", {"html": False}).enable("table")


def _without_comments(text: str) -> str:
    return _CODE_OR_COMMENT.sub(lambda found: found[1] or "", text)


def inline_markdown(text: str) -> Markup:
    return Markup(_parser().renderInline(_without_comments(text)) if text else "")


def plain_markdown(text: str) -> str:
    """Returns the words of a line of Markdown for print, where a link's address follows its words."""
    words, address = "", ""
    for token in _parser().parseInline(_without_comments(text))[0].children or ():
        if token.type == "link_open":
            address = unquote(str(token.attrs["href"])).removeprefix("mailto:")
        elif token.type == "link_close" and ":" in address.replace("@", ":") and not words.endswith(address):
            words += f" ({address})"
        words += " " if token.type.endswith("break") else token.content
    return words.strip()


def rebased(html: Markup, folder: str) -> Markup:
    """Returns a page's HTML for use outside its folder, with the folder put before its relative links."""
    return Markup(re.sub(r' (href|src)="(?![/#]|[a-zA-Z][\w+.-]*:)', rf' \1="{folder}', str(html)))


def markdown_files(
    language: str, own_content: Path | None, translated: Mapping[str, str]
) -> dict[str, tuple[Path, str]]:
    """Returns the file of each page, with its language.

    The publisher's file comes before ours, and in each folder the language's before the English one. Our
    translation of a page gives way to translators who have begun on the English page in a workbook, as they
    could before their language was built in.
    """
    begun = {key.removeprefix("page ").rsplit(" ", 2)[0] for key in translated}
    folders = []
    for content in filter(None, (resources.CONTENT, own_content)):
        folders += [(folder, "en") for folder in language_folders(content, "en")]
        folders += [(content, language)] if content is own_content else []
        folders += [(folder, language) for folder in language_folders(content, language)]
    return {
        file.stem: (file, code)
        for folder, code in folders
        for file in sorted(folder.glob("*.md"))
        if not (file.stem in begun and folder.parent == resources.CONTENT and code != "en")
    }


def blocks_of(file: Path, report: Report) -> dict[str, str]:
    """Returns a page's paragraphs, headings and tables, under keys that change with their wording."""
    blocks = (_PART.sub(r"\2", block) for block in _blocks(file, report))
    return {
        f"page {file.stem} {at} {zlib.crc32(block.encode()):08x}": block for at, block in enumerate(blocks, 1)
    }


def _blocks(file: Path, report: Report) -> list[str]:
    return re.split(r"\n\s*\n", read_text(file, report).replace("\r\n", "\n").strip())


def _translated(block: str, translation: str | None) -> str:
    """Returns a block's translation, all of which goes with a part that the original marks."""
    if translation is None:
        return block
    part = _PART.search(block)
    return f"<!-- {part[1]} -->{translation}<!-- /{part[1]} -->" if part else translation


def markdown_pages(
    language: str, own_content: Path | None, translated: Mapping[str, str], report: Report
) -> list[MarkdownPage]:
    """Renders the pages of one language, with the `translated` blocks from translators' workbooks.

    A page counts as in that language once all its blocks are.
    """
    pages = []
    for file, code in markdown_files(language, own_content, translated).values():
        blocks = blocks_of(file, report) if translated else {}
        if blocks.keys() & translated.keys():
            text = "\n\n".join(map(_translated, _blocks(file, report), map(translated.get, blocks)))
            pages.append(_page(file, language if blocks.keys() <= translated.keys() else code, text))
        else:
            pages.append(_page(file, code, read_text(file, report)))
    return pages


def _anchor(words: str) -> str:
    return addresses.markdown_page(words).removesuffix(".html")


def _link_headings(tokens: list[Token]) -> None:
    """Gives each heading an id of its own, and leads there from links as GitHub and editors write them."""
    ids = dict.fromkeys(_TAKEN_IDS)
    by_letters: dict[str, str] = {}
    for token, following in pairwise(tokens):
        if token.type == "heading_open":
            first = _anchor(following.content)
            names = [first, *(f"{first}-{number}" for number in range(1, len(ids) + 1))]
            token.attrSet("id", own := next(name for name in names if name not in ids))
            ids[own] = None
            for name in (first, own):
                by_letters.setdefault(name.replace("-", ""), own)
    for link in (child for token in tokens for child in token.children or () if child.type == "link_open"):
        page, _, fragment = str(link.attrs["href"]).partition("#")
        anchor = _anchor(unquote(fragment))
        if fragment and not page and (fragment not in ids or fragment in _TAKEN_IDS):
            link.attrSet("href", "#" + by_letters.get(anchor.replace("-", ""), fragment))
        elif ":" not in page and not page.startswith("/") and not unquote(fragment).isascii():
            link.attrSet("href", f"{page}#{anchor}")


def _page(file: Path, language: str, text: str) -> MarkdownPage:
    parser = _parser()
    tokens = parser.parse(_without_comments(text.replace("\r\n", "\n")))
    title = file.stem
    if tokens and tokens[0].tag == "h1":
        title = "".join(child.content for child in tokens[1].children or ())
        tokens = tokens[3:]
    _link_headings(tokens)
    for token in tokens:
        # Table alignment is an inline style, which the Content-Security-Policy forbids.
        if style := token.attrs.pop("style", None):
            token.attrSet("class", str(style).replace("text-align:", "align-"))
    opening = next((index for index, token in enumerate(tokens) if token.type == "heading_open"), len(tokens))
    body, first = (
        Markup(parser.renderer.render(part, parser.options, {})) for part in (tokens, tokens[:opening])
    )
    return MarkdownPage(addresses.markdown_page(file.stem), file, language, title, body, first, text)
