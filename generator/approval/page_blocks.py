"""Gives the HTML of a Markdown page the blocks that a note has, so that both are compared alike."""

import re
from collections.abc import Iterator
from html.parser import HTMLParser
from itertools import groupby
from xml.etree.ElementTree import Element, TreeBuilder

from ..exports.volume_json import Json

_KINDS = {"ul": "bullets", "ol": "numbers", "blockquote": "quote", "tr": "row"}
_SIGNS = {"em": "*", "strong": "**", "code": "`"}
_INLINE = (*_SIGNS, "s", "a", "sup", "img", "br")
_PUBLISHED = re.compile(r"\.\./\.\./(images/[0-9a-f]{20}\.\w+)")


class _Parser(HTMLParser):
    """Builds the tree of HTML in which every element is closed, as a page's is."""

    def __init__(self) -> None:
        super().__init__()
        self.tree = TreeBuilder()

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.tree.start(tag, {name: value or "" for name, value in attrs})

    def handle_endtag(self, tag: str) -> None:
        self.tree.end(tag)

    def handle_data(self, data: str) -> None:
        self.tree.data(data)


def blocks_in(html: str) -> list[Json]:
    """Returns the blocks of HTML that nicepress wrote."""
    (parser := _Parser()).feed(f"<div>{html}</div>")
    return [*_blocks(parser.tree.close())]


def _blocks(parent: Element) -> Iterator[Json]:
    nodes = [parent.text or "", *(node for child in parent for node in (child, child.tail or ""))]
    for is_line, run in groupby(nodes, lambda node: isinstance(node, str) or node.tag in _INLINE):
        if is_line:
            pictures: list[Json] = []
            if text := re.sub(r"[ \n]+", " ", "".join(_words(node, pictures) for node in run)).strip():
                yield {"kind": "paragraph", "text": text}
            yield from pictures
        else:
            yield from (_block(node) for node in run if not isinstance(node, str))


def _block(element: Element) -> Json:
    if element.tag == "pre":
        return {"kind": "code", "text": "".join(element.itertext()).rstrip("\n")}
    if element.tag == "hr":
        return {"kind": "paragraph", "text": "———"}
    block: Json = {"kind": _KINDS.get(element.tag, ""), "blocks": [*_blocks(element)]}
    if re.fullmatch(r"h\d", element.tag):
        block |= {"kind": "heading", "level": int(element.tag[1])}
    return block | ({"start": int(element.get("start", 1))} if element.tag == "ol" else {})


def _words(node: Element | str, pictures: list[Json]) -> str:
    """Returns the words with their emphasis and the targets of links spelt out, and gathers the pictures."""
    if isinstance(node, str):
        return node
    words = (node.text or "") + "".join(_words(child, pictures) + (child.tail or "") for child in node)
    target = " ".join(filter(None, map(node.get, ("href", "src", "title"))))
    if node.tag == "img":
        own = _PUBLISHED.match(target)
        about = [node.get("alt"), target[own.end() :].strip() if own else target]
        about += [f"{width} pixels wide"] if (width := node.get("width")) else []
        pictures.append(
            {"kind": "picture", "text": ", ".join(filter(None, about)), "picture": own and own[1]}
        )
    elif node.tag == "a" and node.get("class") == "footnote-backref":
        return ""
    elif node.tag == "a" and not node.get("id", "").startswith("fnref"):
        return f"{words} ({target})"
    elif node.tag == "s":
        return f"(struck: {words})"
    sign = _SIGNS.get(node.tag, "")
    return sign + words + sign
