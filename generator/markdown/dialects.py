"""Teaches the parser what Obsidian, Word's converters and pandoc write beyond CommonMark.

Each form becomes the token of a plain picture or link, so that notes and pages need know nothing of it.
"""

import re
from collections.abc import Iterator
from html import unescape
from itertools import zip_longest
from pathlib import PurePosixPath
from urllib.parse import quote

from markdown_it import MarkdownIt
from markdown_it.rules_core import StateCore
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from mdit_py_plugins.footnote import footnote_plugin

# No name or size is longer. The bounds keep a line full of opening brackets from being searched many times.
_WIKI = re.compile(r"(!?)\[\[([^\[\]|\n]{1,300}?)(?:\\?\|([^\[\]\n]{0,300}))?\]\]")
# Screenshots have spaces in their names, which Markdown allows only in angle brackets. A size may follow.
_LOOSE_PICTURE = re.compile(
    r"""!\[([^\]\n]{0,300})\]\(([^<>"\n]{1,300}?\.\w{3,4})(?: =(\d*)x\d*)?(?: "[^"\n]{0,300}")?\)"""
)
_IMG = re.compile(r"<img\s[^<>]*>", re.IGNORECASE)
_ATTRIBUTE = re.compile(r"""\s(\w+)=(?:"([^"]*)"|'([^']*)'|([^\s>]+))""")
_BRACES = r"\{ ?(?:[.#]\w|[\w-]{1,30}=)[^{}]{0,300}\}"
_AFTER = re.compile(_BRACES)
_SPAN = re.compile(rf"\[([^\[\]]{{1,1000}})\]{_BRACES}")
_AFTER_HEADING = re.compile(rf" {_BRACES}$")
_WIDTH = re.compile(r"""width\s?[=:]\s?["']?(\d{1,4}(?:\.\d+)?)(px|in|cm|mm|pt|(?![\w%.]))""")
_SIZE = re.compile(r"(?:^|\|)(\d{1,4})(?:x\d{1,4})?$")
_RAW = re.compile(r"\{=\w{1,20}\}")
_COMMENT = re.compile(r"<!(?=--).*?(?:-->|\Z)|%%.*?(?:%%|\Z)", re.DOTALL)
_PIXELS = {"": 1, "px": 1, "in": 96, "cm": 96 / 2.54, "mm": 96 / 25.4, "pt": 96 / 72}


def with_dialects(parser: MarkdownIt) -> MarkdownIt:
    """Returns the parser with tables, struck text, footnotes, and the other forms of links and pictures."""
    parser.enable(["table", "strikethrough"]).use(footnote_plugin)
    parser.inline.ruler.before("link", "wiki", _wiki)
    for rule in (_loose_picture, _img, _attributes, _span):
        parser.inline.ruler.push(rule.__name__, rule)
    parser.core.ruler.before("inline", "headings", _headings)
    parser.core.ruler.push("sizes", _sizes)
    parser.core.ruler.push("raw", _raw)
    parser.core.ruler.after("block", "definitions", _definitions)
    return parser


def _taken(pattern: re.Pattern[str], state: StateInline) -> re.Match[str] | None:
    """Returns the pattern's match at the parser's position, and moves that past it."""
    if found := pattern.match(state.src, state.pos, state.posMax):
        state.pos = found.end()
    return found


def _picture(state: StateInline, address: str, legend: str, size: str) -> None:
    token = state.push("image", "img", 0)
    token.attrs = {"src": address if state.md.validateLink(address) else "", "alt": ""}
    token.children = [Token("text", "", 0, content=legend)]
    _set_width(token, size)


def _set_width(picture: Token, attributes: str) -> None:
    if width := _WIDTH.search(attributes):
        picture.attrSet("width", round(float(width[1]) * _PIXELS[width[2]]))


def _wiki(state: StateInline, silent: bool) -> bool:
    """Reads ![[x.png|300]] and [[page#heading|words]]. An embedded note becomes a link to it."""
    # In "[[1]](address)" the inner brackets are the words of a plain link.
    ahead = _WIKI.match(state.src, state.pos, state.posMax)
    found = None if ahead and state.src.startswith("(", ahead.end()) else _taken(_WIKI, state)
    if found and not silent:
        name, _, heading = found[2].strip().partition("#")
        if found[1] and PurePosixPath(name).suffix.lower() not in ("", ".md"):
            _picture(state, quote(name), found[3] or "", "")
        else:
            file = name and quote(name.removesuffix(".md")) + ".md"
            state.push("link_open", "a", 1).attrs = {"href": file + (heading and f"#{quote(heading)}")}
            state.push("text", "", 0).content = found[3] or found[2].removeprefix("#")
            state.push("link_close", "a", -1)
    return found is not None


def _loose_picture(state: StateInline, silent: bool) -> bool:
    if (found := _taken(_LOOSE_PICTURE, state)) and not silent:
        _picture(state, state.md.normalizeLink(found[2]), found[1], f"width={found[3]}")
    return found is not None


def _img(state: StateInline, silent: bool) -> bool:
    """Reads the HTML that converters use for a picture with a size. No other attribute is kept."""
    found = _IMG.match(state.src, state.pos, state.posMax)
    given = {
        name.lower(): unescape("".join(rest)) for name, *rest in _ATTRIBUTE.findall(found[0] if found else "")
    }
    # Anything but a picture beside the text could load from another host, and stays text.
    if not found or not re.fullmatch(r"data:image/.*|[^:/][^:]*", given.get("src", ""), re.DOTALL):
        return False
    state.pos = found.end()
    if not silent:
        _picture(state, state.md.normalizeLink(given["src"]), given.get("alt", ""), found[0])
    return True


def _attributes(state: StateInline, silent: bool) -> bool:
    """Reads pandoc's {width="2.5in"} after a picture or a link, of which only the width counts."""
    last = state.tokens[-1] if state.tokens and not state.pending and not silent else None
    found = _taken(_AFTER, state) if last and last.type in ("image", "link_close") else None
    if found and last and last.type == "image":
        _set_width(last, found[0])
    return found is not None


def _span(state: StateInline, silent: bool) -> bool:
    """Reads pandoc's [words]{.underline} as its words."""
    if (found := _taken(_SPAN, state)) and not silent:
        end, (state.pos, state.posMax) = state.posMax, found.span(1)
        state.md.inline.tokenize(state)
        state.pos, state.posMax = found.end(), end
    return found is not None


def _headings(state: StateCore) -> None:
    """Takes pandoc's {#name} off each heading."""
    for opening, line in zip(state.tokens, state.tokens[1:], strict=False):
        if opening.type == "heading_open":
            line.content = _AFTER_HEADING.sub("", line.content)


def _sizes(state: StateCore) -> None:
    """Takes Obsidian's |300 off each legend, and makes it the picture's width."""
    for token in (child for line in state.tokens for child in line.children or () if child.type == "image"):
        if token.children and (size := _SIZE.search(token.children[-1].content)):
            token.children[-1].content = token.children[-1].content[: size.start()]
            token.attrSet("width", int(size[1]))


def _raw(state: StateCore) -> None:
    state.tokens[:] = _without_raw_comments(state.tokens)


def _without_raw_comments(tokens: list[Token]) -> Iterator[Token]:
    """Takes the comments out of what pandoc marks as {=html}. It only looks like code."""
    for token, following in zip_longest(tokens, tokens[1:]):
        token.children = token.children and [*_without_raw_comments(token.children)]
        is_span = token.type == "code_inline" and following and following.type == "text"
        if raw := _RAW.match(following.content if is_span else token.info.strip()):
            if is_span:
                following.content = following.content[raw.end() :]
            token.content, token.info = _COMMENT.sub("", token.content), ""
        if not raw or token.content.strip():
            yield token


def _definitions(state: StateCore) -> None:
    """Keeps the openings of footnotes, since the plugin drops all but the last that have one label."""
    state.env["definitions"] = [token for token in state.tokens if token.type == "footnote_reference_open"]
