"""This module makes the blocks of a note from Markdown."""

from collections.abc import Callable, Iterator
from pathlib import PurePosixPath
from urllib.parse import unquote, urlsplit

from markdown_it.tree import SyntaxTreeNode

from ...markdown import tokens_of
from ...model.edition import Volume
from ...model.office import Block, BlockKind
from ...model.pictures import Illustration, Picture
from ...model.text import Deleted, Emphasis, ExternalLink, Link, Node, Subject, bare, joined, tidy
from ...problems import Place, Report
from ..tables.mentions import linked

_KINDS: dict[str, BlockKind] = {
    "bullet_list": "bullets",
    "ordered_list": "numbers",
    "list_item": "item",
    "blockquote": "quote",
    "table": "table",
    "tr": "row",
    "th": "cell",
    "td": "cell",
    "footnote_block": "numbers",
    "footnote": "item",
}


class MarkdownReader:
    """A reader reads one note.

    It calls `picture` to load the address of an image, and `about` to learn the subject of a note that a link
    names.
    """

    def __init__(
        self,
        path: str,
        volume: Volume,
        picture: Callable[[str, Place], Picture | None],
        about: Callable[[str], tuple[Subject | None, str] | None],
        report: Report,
    ) -> None:
        self._path, self._volume, self._report = path, volume, report
        self._picture, self._about = picture, about
        self._line = 1
        self._legend = ""

    def read(self, text: str, legend: str) -> tuple[Block, ...]:
        """Returns the blocks. `legend` is for a picture that has none, which a PDF would refuse."""
        self._legend = legend
        return tuple(self._blocks(SyntaxTreeNode(tokens_of(text, self._path, self._report))))

    def _blocks(self, parent: SyntaxTreeNode) -> Iterator[Block]:
        for node in parent.children:
            self._line = node.map[0] + 1 if node.map else self._line
            if node.type in ("fence", "code_block"):
                yield Block("code", (node.content.rstrip("\n"),))
            elif node.type == "inline":
                yield from self._of_line(node, "heading" if parent.type == "heading" else "paragraph")
            elif node.type in _KINDS:
                start = int(node.attrs.get("start", 1))
                yield Block(_KINDS[node.type], blocks=tuple(self._blocks(node)), start=start)
            else:
                yield from self._blocks(node)

    def _of_line(self, inline: SyntaxTreeNode, kind: BlockKind) -> Iterator[Block]:
        """Yields the text of a paragraph or heading, and then the pictures that stood in it."""
        pictures: list[Block] = []
        if text := tidy(joined(self._nodes(inline, pictures, links=True))):
            yield Block(kind, text)
        yield from pictures

    def _nodes(self, parent: SyntaxTreeNode, pictures: list[Block], links: bool) -> Iterator[Node]:
        for node in parent.children:
            place = Place(self._path, self._line)
            if node.type in ("softbreak", "hardbreak"):
                self._line += 1
                yield " "
            elif node.type == "image":
                address = str(node.attrs["src"])
                legend = bare(joined(self._nodes(node, pictures, links=False))) or str(
                    node.attrs.get("title", "")
                )
                legend = legend.strip() or self._legend
                pictures.append(
                    Block("picture", illustration=Illustration((legend,), self._picture(address, place)))
                )
            elif node.type == "link":
                yield from self._link(
                    str(node.attrs["href"]), joined(self._nodes(node, pictures, links=False)), place
                )
            elif node.type == "footnote_ref":
                yield f"[{node.meta['id'] + 1}]"
            elif node.children:
                yield (Deleted if node.type == "s" else Emphasis)(joined(self._nodes(node, pictures, links)))
            else:
                yield from (
                    linked(node.content, self._volume) if links and node.type == "text" else (node.content,)
                )

    def _link(self, address: str, words: tuple[Node, ...], place: Place) -> Iterator[Node]:
        parts = urlsplit(address)
        about = None if parts.scheme else self._about(PurePosixPath(unquote(parts.path)).stem)
        if words and parts.scheme in ("http", "https", "mailto"):
            yield ExternalLink(address, words)
        elif words and about and about[0]:
            yield Link(about[0], "text", words)
        else:
            if words and not about:
                remedy = "link to a web address, or to another note such as 090627.md"
                self._report.warn(place, "the link to {} is shown as text", remedy, unquote(address))
            yield from words
