"""Writes heading and note items as evidence for a class. "… (Cl. n)" in a note speaks for class n."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ..book import addresses
from ..book.scripts import as_script
from ..book.site import Book
from ..model.text import Link, OrderedList, Rich, Untranslated


class Item(NamedTuple):
    """Holds one item of a heading or a note.

    `passages` are start, end and class of each part that speaks for one.
    """

    in_class: int
    role: str
    language: str
    text: str
    passages: list[tuple[int, int, int]]


_PASSAGE = re.compile(r"\w.*[\w\]]", re.DOTALL)
# By judgement, text of this length between two links is only a word such as "or".
_LONGEST_CONJUNCTION = 3


def evidence_items(book: Book) -> Iterator[Item]:
    """Yields each item of the headings and notes that speaks for a class."""
    for number, nice_class in book.volume.classes.items():
        texts = nice_class.text
        for role, items in (
            ("heading", texts.heading),
            ("includes", texts.includes),
            ("excludes", texts.excludes),
        ):
            for language, item in _parts(items, texts.language):
                text, passages = _passages(item, None if role == "excludes" else number, book)
                if passages:
                    yield Item(number, role, language, text, passages)


def _parts(items: tuple[Rich, ...], language: str) -> Iterator[tuple[str, Rich]]:
    """Yields the items, and those of their lists, each with the language that it is in."""
    for whole in items:
        match whole:
            case (Untranslated(content, other),):
                yield from ((other, part) for part in _list_items(content))
            case _:
                yield from ((language, part) for part in _list_items(whole))


def _list_items(text: Rich) -> Iterator[Rich]:
    """Yields the text without its lists, and then each item of those."""
    if rest := tuple(node for node in text if not isinstance(node, OrderedList)):
        yield rest
    for node in text:
        for item in node.items if isinstance(node, OrderedList) else ():
            yield from _list_items(item)


def _passages(item: Rich, own_class: int | None, book: Book) -> tuple[str, list[tuple[int, int, int]]]:
    """Returns an item's words and its passages. `own_class` is None for what a class excludes.

    There, each link gives the words before it to its class. In what a class includes, a link may be a mere
    comparison, so the class keeps the whole item.
    """
    text, start = "", 0
    passages: list[tuple[int, int, int]] = []
    for node in item:
        end = len(text)
        text += node if isinstance(node, str) else book.wording.plain((node,))
        if own_class is None and isinstance(node, Link) and book.volume.holds(node.target):
            found = _PASSAGE.search(text, start, end)
            # "(Cl. 6) or (Cl. 19)" gives one passage to two classes.
            last = passages[-1][:2] if passages else None
            span = found.span() if found and len(found[0]) > _LONGEST_CONJUNCTION else last
            if span and node.target.class_number:
                passages.append((span[0], span[1], node.target.class_number))
            start = len(text)
    return text, passages if own_class is None else [(0, len(text), own_class)]


def evidence_index(book: Book) -> tuple[str, str]:
    """Returns the file of evidence. A passage goes as text, since the browser counts positions otherwise."""
    entries = [
        [
            *item[:4],
            [
                [number, item.text[start:end]][: 1 + (end - start < len(item.text))]
                for start, end, number in item.passages
            ],
        ]
        for item in evidence_items(book)
    ]
    return as_script(book.folder + addresses.data_file("evidence"), entries)


def heading_index(book: Book) -> tuple[str, str]:
    """Returns the file of all heading items up to this version, each with the last that had it."""
    found: dict[tuple[int, str], str] = {}
    for (year, language), other in reversed(book.site.books.items()):
        if language == book.volume.language and year <= book.volume.year:
            for number, nice_class in other.volume.classes.items():
                for _, item in _parts(nice_class.text.heading, language):
                    # Some items of the real files are two.
                    for text in other.wording.plain(item).split("; "):
                        found.setdefault((number, text), other.version.citation)
    return as_script(book.folder + addresses.data_file("headings"), [[*key, found[key]] for key in found])


def vague_index(book: Book) -> tuple[str, str]:
    return as_script(book.folder + addresses.data_file("vague"), book.site.vague[book.volume.language])
