"""Takes front matter and comments out of Markdown, in one pass and without touching code."""

import re
import tomllib
from collections.abc import Iterator
from contextlib import suppress
from itertools import accumulate, pairwise

from markdown_it import MarkdownIt
from markdown_it.token import Token

from ..problems import Place, Report, fail

# Each comment is closed by its own sign. Obsidian writes the second kind.
_CLOSING = {"<!--": "-->", "%%": "%%"}
# A backslash before %% is more likely the end of a path than an escape.
_SIGN = re.compile(r"\\[^%\n]|`+|<!--|%%")
COMMENT_MARK = re.compile("|".join(_CLOSING))
_KEY = re.compile(r"""["']?\w[\w .-]{0,60}["']?:(?:\s|$)""")
_NOT_FOR_READERS = re.compile(r"draft: (?:true|yes|on)|publish(?:ed)?: (?:false|no|off)")
# pandoc writes Word's comments and tracked changes as spans of these classes.
_REVISION = re.compile(
    r"""(?:\]\{(?:[^{}]{0,100}\s)?\.|\bclass=["']?)"""
    r"(?:comment-(?:start|end)|(?:paragraph-)?(?:insertion|deletion))(?![\w-])"
)
_FENCE = re.compile(r"(-{3,}|\+{3,})(?:yaml|toml)?")
# A comment that holds half a block of code changes how the rest is parsed. So many are allowed in one file.
_MOST_PARSES = 50
_REMEDY = "correct it, or delete it; if a rule is meant, write that as ***"


def visible_lines(text: str, parser: MarkdownIt, path: str, report: Report) -> list[tuple[int, str]]:
    """Returns the lines that readers may see, each after its position in the file.

    A line that held nothing but a comment is gone, so that a table or a paragraph goes on over it.
    """
    text = _without_front_matter(text, path, report)
    for _ in range(_MOST_PARSES):
        text, is_done = _without_comments(text, parser, path, report)
        if is_done:
            break
    else:
        fail(
            Place(path), f"more than {_MOST_PARSES} comments hold half a block of code", "delete some of them"
        )
    # Front matter may also stand below a comment.
    lines = _without_later_yaml(_shown(_without_front_matter(text, path, report)), parser, path, report)
    if revision := _REVISION.search(shown := "\n".join(line for _, line in lines)):
        place = Place(path, lines[shown.count("\n", 0, revision.start())][0] + 1)
        remedy = "resolve them all in Word and convert it again, or give pandoc --track-changes=accept"
        fail(place, "the text has a comment or a tracked change from Word", remedy)
    return lines


def _without_later_yaml(
    lines: list[tuple[int, str]], parser: MarkdownIt, path: str, report: Report
) -> list[tuple[int, str]]:
    """Empties each block of YAML below the top, which pandoc takes for front matter too."""
    texts, tokens = [line.rstrip() for _, line in lines], list[Token]()
    starts = {at for at, (line, below) in enumerate(pairwise(texts)) if line == "---" and _KEY.match(below)}
    if starts:
        parser.block.parse("\n".join(texts), parser, {}, tokens)
    end = -1
    for start in (token.map[0] for token in tokens if token.type == "hr" and token.map):
        if start in starts and start > end:
            end = next((at for at in range(start + 1, len(texts)) if texts[at] in ("---", "...")), -1)
            if end < 0:
                break
            place = Place(path, lines[start][0] + 1)
            _check("\n".join(texts[start + 1 : end]), False, place)
            remedy = "move it to the top; if it is text between two rules, write those as ***"
            report.warn(place, "the block is taken for front matter, and is not published", remedy)
            lines[start : end + 1] = [(at, "") for at, _ in lines[start : end + 1]]
    return lines


def _hidden(text: str) -> str:
    """Overwrites a text with control characters, which no source has any more. Positions and lines stay."""
    return "\1".join("\0" * len(line) for line in text.split("\n"))


def _line_of(beginning: str) -> int:
    return beginning.count("\n") + beginning.count("\1") + 1


def _shown(text: str) -> list[tuple[int, str]]:
    """Returns the lines without what is hidden. What a hidden line break divided is joined."""
    lines, at = [], 0
    for line in text.split("\n"):
        shown = line.replace("\0", "").replace("\1", "")
        if shown.strip() or shown == line:
            lines.append((at, shown))
        at += 1 + line.count("\1")
    return lines


def _without_front_matter(text: str, path: str, report: Report) -> str:
    """Hides YAML between --- and --- or ..., TOML between +++, and pandoc's title block."""
    lines = text.split("\n")
    plain = [line.replace("\0", "").replace("\1", "").strip() for line in lines]
    start = next((at for at, line in enumerate(plain) if line), 0)
    place = Place(path, _line_of("\n".join(lines[: start + 1])))
    if plain[start] == "%" or plain[start].startswith("% "):
        goes_on = (at for at in range(start, len(lines)) if lines[at][:1] not in ("%", " ", "\0", "\1"))
        end = next(goes_on, len(lines)) - 1
    elif opening := _FENCE.fullmatch(plain[start]):
        is_toml = opening[1][0] == "+"
        closing = re.compile(r"\+{3,}" if is_toml else r"-{3,}|\.{3}")
        end = next((at for at in range(start + 1, len(lines)) if closing.fullmatch(lines[at].rstrip())), 0)
        if not end:
            fail(place, "the front matter is never closed", _REMEDY)
        _check("\n".join(lines[start + 1 : end]), is_toml, place)
    else:
        return text
    report.notice("its front matter is not published", Place(path))
    return "\n".join([*lines[:start], _hidden("\n".join(lines[start : end + 1])), *lines[end + 1 :]])


def _check(front_matter: str, is_toml: bool, place: Place) -> None:
    """Fails unless the text is keys with values, and none of them keeps the file from readers."""
    import yaml

    pairs: list[tuple[object, object]] | None = None
    with suppress(yaml.YAMLError, tomllib.TOMLDecodeError, RecursionError):
        if is_toml or not front_matter.strip():
            pairs = [*tomllib.loads(front_matter if is_toml else "").items()]
        # Composing expands no alias, so its cost is that of the text.
        elif isinstance(node := yaml.compose(front_matter, yaml.SafeLoader), yaml.MappingNode):
            pairs = [(key.value, value.value) for key, value in node.value]
    for key, value in pairs or ():
        is_plain = isinstance(key, str) and isinstance(value, str | bool)
        if is_plain and _NOT_FOR_READERS.fullmatch(said := f"{key}: {value}".lower()):
            remedy = "move the file out of the folder, or delete that line to publish it"
            fail(place, f'the front matter says "{said}"', remedy)
    if pairs is None:
        fail(
            place,
            f"what looks like front matter is no keys and values in {'TOML' if is_toml else 'YAML'}",
            _REMEDY,
        )


def _without_comments(text: str, parser: MarkdownIt, path: str, report: Report) -> tuple[str, bool]:
    """Hides the comments, and says whether that is done or the rest must be parsed again."""
    if not any(opening in text for opening in _CLOSING):
        return text, True
    pieces, kept, at = list[str](), 0, 0
    for start, end, is_code in _blocks(text, parser):
        if is_code and start < at < end:
            return "".join([*pieces, text[kept:]]), False
        at = max(at, end if is_code else start)
        while sign := _SIGN.search(text, at, end):
            at = sign.end()
            if sign[0][0] == "`":
                same = re.compile(f"(?<!`){sign[0]}(?!`)").search(text, at, end)
                at = same.end() if same else at
            elif sign[0] in _CLOSING:
                # The dashes of "<!-->" both open and close it.
                found = text.find(_CLOSING[sign[0]], sign.start() + 2)
                at = len(text) if found < 0 else found + len(_CLOSING[sign[0]])
                if found < 0:
                    place = Place(path, _line_of(text[: sign.start()]))
                    remedy = f"close it with {_CLOSING[sign[0]]}"
                    report.warn(place, "the comment is never closed, so the rest is left out", remedy)
                pieces += text[kept : sign.start()], _hidden(text[sign.start() : at])
                kept = at
    return "".join([*pieces, text[kept:]]), True


def _blocks(text: str, parser: MarkdownIt) -> Iterator[tuple[int, int, bool]]:
    """Divides the whole text where the parser's blocks begin and end, and says of each part if it is code."""
    lines, tokens = _shown(text), list[Token]()
    parser.block.parse("\n".join(line for _, line in lines), parser, {}, tokens)
    # A hidden line break still counts as one, so that these are positions by the lines of the file.
    starts = [0, *accumulate(len(line) + 1 for line in text.replace("\1", "\n").split("\n"))]
    offsets = [*(starts[at] for at, _ in lines), len(text)]
    spans = {
        (offsets[token.map[0]], offsets[token.map[1]]): token.type != "inline"
        for token in tokens
        if token.map and token.type in ("inline", "fence", "code_block")
    }
    done = 0
    for (start, end), is_code in spans.items():
        yield from ((done, start, False), (start, end, is_code))
        done = end
    yield done, len(text), False
