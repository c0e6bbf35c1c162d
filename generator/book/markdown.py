"""Renders the Markdown pages: ours, overridden or extended by a publisher's."""

import re
import zlib
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cache, partial, reduce
from itertools import pairwise
from pathlib import Path, PurePosixPath
from urllib.parse import unquote

from markdown_it.token import Token
from markupsafe import Markup

from .. import resources
from ..images import published, warner_of_losses
from ..language.folders import language_folders
from ..markdown import inside, parser, tokens_of, without_comments
from ..markdown.attachments import Attachments
from ..model.pictures import Image
from ..problems import Place, Report
from ..settings import Settings, read_text
from ..sources.files import is_clutter
from . import addresses

WELCOME = addresses.markdown_page("welcome")

# What stands between <!-- check --> and <!-- /check --> goes with that part, where the settings leave it out.
_PART = re.compile(r"<!-- /?(audit|check|description) -->")
_TO_SITE = "../../"
_OTHER_PAGES = (addresses.FRONT, addresses.NOTES, addresses.REMARKS, addresses.SEARCH, addresses.LIST)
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
    # The page shows these pictures, which lie beside its file.
    images: tuple[Image, ...] = ()


def _tokens_of_line(text: str) -> list[Token]:
    return parser().parseInline(without_comments(text))


def inline_markdown(text: str) -> Markup:
    return Markup(parser().renderer.render(_tokens_of_line(text), parser().options, {}) if text else "")


def plain_markdown(text: str) -> str:
    """Returns the words of a line of Markdown for print, where a link's address follows its words."""
    words, address = "", ""
    for token in _tokens_of_line(text)[0].children or ():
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
        for file in sorted(folder.glob("*.[mM][dD]"))
        if not is_clutter(file.name)
        if not (file.stem in begun and folder.parent == resources.CONTENT and code != "en")
    }


def blocks_of(file: Path, report: Report) -> dict[str, str]:
    """Returns a page's paragraphs, headings and tables, under keys that change with their wording."""
    blocks = (_PART.sub("", block) for block in _blocks(file, report))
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
    language: str, settings: Settings, translated: Mapping[str, str], report: Report
) -> list[MarkdownPage]:
    """Renders the pages of one language, with the `translated` blocks from translators' workbooks.

    A page counts as in that language once all its blocks are.
    """
    pages, own = [], settings.content
    attachments = cache(partial(Attachments, own or Path()))
    files = markdown_files(language, own, translated)
    known = {*_OTHER_PAGES, *map(addresses.markdown_page, files)}
    for file, code in files.values():
        blocks = blocks_of(file, report) if translated else {}
        if blocks.keys() & translated.keys():
            text = "\n\n".join(map(_translated, _blocks(file, report), map(translated.get, blocks)))
            code = language if blocks.keys() <= translated.keys() else code
        elif file.parent.parent == resources.CONTENT and own not in file.parents:
            pages.append(_our_page(file, code, settings.leave_out))
            continue
        else:
            text = read_text(file, report)
        with report.absorbing():
            tokens = tokens_of(reduce(_without_part, settings.leave_out, text), str(file), report)
            images = _link_pictures(tokens, file, attachments, report) if own in file.parents else []
            _drop_dead_links(tokens, known, file, report)
            pages.append(_page(file, code, tokens, images))
    return pages


def tell_of_unshown_pages(own_content: Path | None, shown: Iterable[MarkdownPage], report: Report) -> None:
    """Names the publisher's pages that no language shows, as those in a folder that is no language's."""
    if own_content and not report.count("error"):
        files = {file for file in Attachments(own_content).files if file.suffix.lower() == ".md"}
        for file in sorted(files - {page.file for page in shown}):
            message = "no language of the site takes its page from this folder, so it is not published"
            report.notice(message, Place(str(file)))


@cache
def _our_page(file: Path, language: str, leave_out: tuple[str, ...]) -> MarkdownPage:
    """Renders a built-in page, which has no picture and nothing to warn of."""
    text = reduce(_without_part, leave_out, read_text(file, Report()))
    return _page(file, language, tokens_of(text, str(file), Report()), [])


def _without_part(text: str, part: str) -> str:
    """Returns the text without what it says of a part of the site."""
    first, *others = text.split(f"<!-- {part} -->")
    return "".join([first, *(each.split(f"<!-- /{part} -->", 1)[-1] for each in others)])


def _link_pictures(
    tokens: list[Token], file: Path, attachments: Callable[[], Attachments], report: Report
) -> list[Image]:
    """Leads each picture of the content folder to its published copy, and returns those copies."""
    images = []
    for line, token in (
        (each.map, child) for each in tokens for child in inside(each) if child.type == "image"
    ):
        address, place = str(token.attrs["src"]), Place(str(file), line[0] + 1 if line else None)
        if source := attachments().find(address, file):
            try:
                images.append(published(source.read(), warner_of_losses(Place(source.path), report)).full)
                token.attrSet("src", _TO_SITE + addresses.image_file(images[-1]))
            except ValueError as error:
                token.type, token.content = "text", "".join(each.content for each in inside(token))
                message = "picture {} cannot be used, so only its legend is shown"
                report.warn(place, message, "replace the file", f"{source.name} ({error})")
        elif not re.match(r"\.\./|/|\w\w+:", address):
            token.type, token.content = "text", "".join(each.content for each in inside(token))
            report.warn(place, "picture {} is missing", "put it beside the page", unquote(address))
    return images


def _page_named(address: str) -> str | None:
    """Returns the page that a link names by its Markdown file, if it does so."""
    file = address.partition("#")[0]
    is_named = ":" not in file and file.lower().endswith(".md")
    return addresses.markdown_page(PurePosixPath(unquote(file)).stem) if is_named else None


def _drop_dead_links(tokens: list[Token], known: set[str], file: Path, report: Report) -> None:
    """Leaves only the words of a link to a page that the site lacks, whose name may be private."""
    for line in tokens:
        is_dead = False
        for token in line.children or ():
            address = str(token.attrs.get("href", ""))
            if token.type == "link_open" and (page := _page_named(address)) and page not in known:
                place, is_dead = Place(str(file), line.map[0] + 1 if line.map else None), True
                remedy = "add that page, or link to another"
                report.warn(place, "the link to {} is shown as text", remedy, unquote(address))
            if is_dead and token.tag == "a":
                is_dead = token.type == "link_open"
                token.type, token.content = "text", ""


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
        if named := _page_named(page):
            page = named
            link.attrSet("href", page + (fragment and f"#{anchor}"))
        if fragment and not page and (fragment not in ids or fragment in _TAKEN_IDS):
            link.attrSet("href", "#" + by_letters.get(anchor.replace("-", ""), anchor))
        elif ":" not in page and not page.startswith("/") and not unquote(fragment).isascii():
            link.attrSet("href", f"{page}#{anchor}")


def _page(file: Path, language: str, tokens: list[Token], images: list[Image]) -> MarkdownPage:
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
        Markup(parser().renderer.render(part, parser().options, {})) for part in (tokens, tokens[:opening])
    )
    return MarkdownPage(addresses.markdown_page(file.stem), file, language, title, body, first, tuple(images))
