"""The one rich-text type, and pure functions on it.

A `Rich` text is a tuple of strings and nodes. A text that changed holds both its wordings, with `Deleted` and
`Inserted` round what differs; `old_text` and `new_text` give either back.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple, TypeAlias

SubjectKind = Literal["class", "term", "group", "remark"]
LinkStyle = Literal["number", "text", "numberAndText"]


class Subject(NamedTuple):
    """A subject is what a link or a change is about.

    It is a class such as `9`, a term such as `090627`, a group such as `9.1` or a remark such as `goods-a`.
    """

    kind: SubjectKind
    number: str

    @property
    def class_number(self) -> int:
        """Returns the subject's class, or 0 for the general remarks, which belong to none."""
        if self.kind == "remark":
            return 0
        return int(self.number[:2] if self.kind == "term" else self.number.partition(".")[0])


@dataclass(frozen=True, slots=True)
class Link:
    """A link leads to a subject. `style` says whether it shows the number, the words or both."""

    target: Subject
    style: LinkStyle
    content: Rich = ()
    # The content is the target's own name, and changes with it.
    is_borrowed: bool = field(default=False, compare=False)
    # The target is named by a number that it no longer has.
    is_former: bool = field(default=False, compare=False)


@dataclass(frozen=True, slots=True)
class ExternalLink:
    uri: str
    content: Rich


@dataclass(frozen=True, slots=True)
class Emphasis:
    content: Rich


@dataclass(frozen=True, slots=True)
class Untranslated:
    """Wraps an item that a translation lacks, in the language that stands in."""

    content: Rich
    language: str


@dataclass(frozen=True, slots=True)
class Inserted:
    content: Rich


@dataclass(frozen=True, slots=True)
class Deleted:
    content: Rich


@dataclass(frozen=True, slots=True)
class OrderedList:
    introduction: Rich
    items: tuple[Rich, ...]


Node: TypeAlias = str | Link | ExternalLink | Emphasis | Untranslated | Inserted | Deleted | OrderedList
Rich: TypeAlias = tuple[Node, ...]
Mark: TypeAlias = type[Inserted] | type[Deleted]

# This finds the control characters of Latin-1, and the characters for private use.
UNPRINTABLE = re.compile("[\x80-\x9f\ue000-\uf8ff]")
_SPACES = re.compile(" {2,}")
_SPACE_BEFORE_CLOSING = re.compile(r"^ (?=[)\],.](?:\W|$))")


def joined(nodes: Iterable[Node]) -> Rich:
    """Returns the nodes with neighbouring strings merged and empty ones dropped."""
    result: list[Node] = []
    for node in nodes:
        if isinstance(node, str) and result and isinstance(result[-1], str):
            result[-1] += node
        elif node != "":
            result.append(node)
    return tuple(result)


def tidy(text: Rich) -> Rich:
    """Removes the spaces that indenting leaves: doubled, at the ends, and in the brackets round a link."""
    if len(text) == 1 and isinstance(words := text[0], str) and "  " not in words:
        return (words,) if (words := words.strip(" ")) else ()
    nodes = list(joined(text))
    for index, node in enumerate(nodes):
        before = nodes[index - 1] if index else None
        after = nodes[index + 1] if index + 1 < len(nodes) else None
        if not isinstance(node, str):
            continue
        node = _SPACES.sub(" ", node)
        if before is None or isinstance(before, OrderedList):
            node = node.lstrip(" ")
        elif isinstance(before, Link | ExternalLink | Emphasis):
            node = _SPACE_BEFORE_CLOSING.sub("", node)
        if after is None or isinstance(after, OrderedList) or node.endswith(("( ", "[ ")):
            node = node.rstrip(" ")
        nodes[index] = node
    return joined(nodes)


def marked(text: Rich, mark: Mark | None) -> Rich:
    """Returns the whole text as one insertion or deletion."""
    if mark is None or not text:
        return text
    return (mark(old_text(text) if mark is Deleted else new_text(text)),)


def without(text: Rich, mark: Mark) -> Rich:
    """Returns the text with one kind of mark left out and the other unwrapped, to the exact character."""
    nodes: list[Node] = []
    for node in text:
        if isinstance(node, str):
            nodes.append(node)
        elif isinstance(node, Inserted | Deleted):
            nodes += () if isinstance(node, mark) else without(node.content, mark)
        elif isinstance(node, OrderedList):
            items = tuple(filter(None, (tidy(without(item, mark)) for item in node.items)))
            introduction = tidy(without(node.introduction, mark))
            nodes += (OrderedList(introduction, items),) if items or introduction else ()
        else:
            content = without(node.content, mark)
            nodes += (replace(node, content=content),) if content or isinstance(node, Link) else ()
    return joined(nodes)


def old_text(text: Rich) -> Rich:
    return tidy(without(text, Inserted))


def new_text(text: Rich) -> Rich:
    return tidy(without(text, Deleted))


def walk(text: Rich) -> Iterator[Node]:
    """Yields every node of the text, at any depth."""
    for node in text:
        yield node
        if isinstance(node, OrderedList):
            for part in (node.introduction, *node.items):
                yield from walk(part)
        elif not isinstance(node, str):
            yield from walk(node.content)


def with_links(text: Rich, change: Callable[[Link], Node]) -> Rich:
    """Returns the text with each link, at any depth, put through `change`."""

    def changed(node: Node) -> Node:
        if isinstance(node, str):
            return node
        if isinstance(node, Link):
            return change(node)
        if isinstance(node, OrderedList):
            items = tuple(with_links(item, change) for item in node.items)
            return OrderedList(with_links(node.introduction, change), items)
        return replace(node, content=with_links(node.content, change))

    return joined(map(changed, text))


def link_targets(text: Rich) -> set[Subject]:
    return {node.target for node in walk(text) if isinstance(node, Link)}


def has_marks(text: Rich) -> bool:
    return any(isinstance(node, Inserted | Deleted) for node in walk(text))


def is_untranslated(text: Rich) -> bool:
    return any(isinstance(node, Untranslated) for node in text)


def bare(text: Rich) -> str:
    """Returns the words alone, for matching and not for pages. A link with none gives its target's number."""
    if len(text) == 1 and isinstance(text[0], str):
        return text[0]
    words = []
    for node in text:
        if isinstance(node, str):
            words.append(node)
        elif isinstance(node, OrderedList):
            words += [f" {bare(part)} " for part in (node.introduction, *node.items)]
        else:
            words.append(bare(node.content) or (node.target.number if isinstance(node, Link) else ""))
    return "".join(words)


def item_letter(index: int) -> str:
    """Returns the letter of a remark or a list item, counting from 0: a, b, … z, aa, ab."""
    return (item_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("a") + index % 26)
