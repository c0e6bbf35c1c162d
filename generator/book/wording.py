"""Turns rich text into plain words, with the publication's punctuation and wording of links."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import groupby
from operator import itemgetter

from ..language.punctuation import CLOSING_MARKS, Punctuation
from ..model.changes import Line
from ..model.text import (
    Deleted,
    Inserted,
    Link,
    OrderedList,
    Rich,
    Subject,
    item_letter,
    joined,
    new_text,
    old_text,
)
from .captions import Captions

# A piece is a run of words with its mark, which is "del", "ins" or empty, as in engine/compare/marks.js.
Piece = tuple[str, str]
MARKS: dict[type, str] = {Deleted: "del", Inserted: "ins"}
_PLAIN_MARKS = {"": "%s", "del": "[-%s-]", "ins": "{+%s+}"}


def with_signs(pieces: Iterable[Piece]) -> str:
    """Joins the pieces, and shows their marks as [-deleted-] and {+inserted+}."""
    return "".join(_PLAIN_MARKS[mark] % words for mark, words in pieces)


def closed(text: Rich, mark: str) -> Rich:
    """Returns the text with its closing mark, which master files leave out. It goes inside a final list."""
    last = text[-1] if text else None
    if isinstance(last, OrderedList) and last.items:
        return (*text[:-1], OrderedList(last.introduction, (*last.items[:-1], closed(last.items[-1], mark))))
    if isinstance(last, str) and last.endswith((mark, *CLOSING_MARKS)):
        return text
    return joined((*text, mark))


def punctuated(items: Sequence[Rich], marks: Punctuation) -> list[Rich]:
    """Ends each item with a semicolon and the last with a full stop, or with the language's own marks."""
    separator = marks.item_separator.rstrip(" ")
    return [
        closed(item, separator if at < len(items) else marks.full_stop) for at, item in enumerate(items, 1)
    ]


def heading_text(items: Sequence[Rich], marks: Punctuation) -> Rich:
    """Joins the items of a heading into one sentence."""
    space = " " if marks.item_separator.endswith(" ") else ""
    return joined(node for item in punctuated(items, marks) for node in (space, *item))


def list_items(ordered_list: OrderedList, marks: Punctuation) -> list[Rich]:
    """Returns the items with a separator after all but the last, and those wholly inserted or deleted."""
    items, separator = ordered_list.items, marks.item_separator.rstrip(" ")
    return [item if _is_wholly_marked(item) else closed(item, separator) for item in items[:-1]] + list(
        items[-1:]
    )


def _is_wholly_marked(item: Rich) -> bool:
    return len(item) == 1 and isinstance(item[0], Inserted | Deleted)


class Wording:
    """Words texts and subjects in the language of its captions."""

    def __init__(self, captions: Captions) -> None:
        self._captions = captions
        # Notes link to the same few classes a thousand times.
        self._of_number = cache(lambda key, number: captions(key, number=number))

    def number_of(self, subject: Subject) -> str:
        """Names a subject briefly, as `Cl. 9`, `9.1` or `090627`."""
        if subject.kind == "class":
            return self._of_number("class_short", subject.number)
        if subject.kind == "remark":
            section, _, letter = subject.number.partition("-")
            return self._captions("remarks") + (f", {self._captions(section)} ({letter})" if letter else "")
        return subject.number

    def title_of(self, subject: Subject) -> str:
        """Names a subject in full, as `Class 9`, `Group 9.1` or `090627`."""
        if subject.kind in ("class", "group"):
            return self._of_number(subject.kind, subject.number)
        return self.number_of(subject)

    def link_text(self, link: Link) -> Rich:
        """Returns the words that a link shows."""
        number = self.number_of(link.target)
        text = link.content or ((self.title_of(link.target),) if link.target.kind == "class" else ())
        if link.target.kind == "remark" or not text:
            return link.content or (number,)
        if link.style == "number":
            return link.content or (number,)
        return text if link.style == "text" else (*text, f" ({number})")

    def pieces(self, text: Rich) -> list[Piece]:
        """Returns the words of a text, cut where a deletion or an insertion starts or ends."""
        runs = groupby(self._pieces(text, ""), itemgetter(0))
        return [(mark, "".join(words for _, words in run)) for mark, run in runs]

    def plain(self, text: Rich) -> str:
        """Returns the words of a text, in which marks show as [-deleted-] and {+inserted+}."""
        if len(text) == 1 and isinstance(text[0], str):
            return text[0].strip(" ")
        return with_signs(self.pieces(text)).strip(" ")

    def latest(self, text: Rich) -> str:
        """Returns the words of a marked text as they are now, or as they were if it is all deleted."""
        return self.plain(new_text(text) or old_text(text))

    def lines(self, lines: Iterable[Line]) -> str:
        """Joins labels as the class page does, and puts any other items one to a line."""
        lines = list(lines)
        labels = " / ".join(self.plain(line.text) for line in lines if line.role == "label")
        others = [
            f"{self._captions(line.role)}: {self.plain(line.text)}"
            if "sort" in line.role
            else self.plain(line.text)
            for line in lines
            if line.role != "label"
        ]
        return "\n".join(filter(None, [labels, *others]))

    def _pieces(self, text: Rich, mark: str) -> Iterator[Piece]:
        for node in text:
            if isinstance(node, str):
                yield mark, node
            elif isinstance(node, Link):
                yield from self._pieces(self.link_text(node), mark)
            elif isinstance(node, OrderedList):
                yield from self._pieces((" ", *node.introduction) if node.introduction else (), mark)
                for at, item in enumerate(list_items(node, self._captions.punctuation())):
                    yield from self._pieces((f" ({item_letter(at)}) ", *item), mark)
                yield mark, " "
            else:
                yield from self._pieces(node.content, MARKS.get(type(node), mark))
