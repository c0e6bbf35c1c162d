"""Turns rich text into the form that common.typ draws: a list of strings, and of [kind, value, content]."""

from collections.abc import Sequence
from typing import TypeAlias

from ...book.site import Book
from ...book.wording import heading_text, list_items, punctuated
from ...language.names import direction, language_name
from ...model.edition import Term
from ...model.sort_expressions import bold_spans
from ...model.text import (
    Deleted,
    Emphasis,
    ExternalLink,
    Inserted,
    Link,
    Node,
    OrderedList,
    Rich,
    Untranslated,
    tidy,
)

Nodes: TypeAlias = list[object]

_KINDS = {Emphasis: "emphasis", Inserted: "inserted", Deleted: "deleted"}


class NodeMaker:
    """Call it with a rich text for its nodes. With `links_classes`, a class's link leads to its page."""

    def __init__(self, book: Book, links_classes: bool) -> None:
        self._book, self._links_classes = book, links_classes

    def __call__(self, text: Rich, language: str = "") -> Nodes:
        return self._in(language, [self._node(node, language) for node in text])

    def heading(self, items: Sequence[Rich], language: str) -> Nodes:
        """Returns a class heading as one sentence, with a note if it only stands in for a translation."""
        text = tidy(heading_text(items, self._book.captions.punctuation(language)))
        return self(text, language) + self.fallback(language)

    def items(self, items: Sequence[Rich], language: str) -> list[Nodes]:
        return [self(item, language) for item in punctuated(items, self._book.captions.punctuation(language))]

    def label(self, label: str, sort_expression: str) -> Nodes:
        """Returns a label with its sort expression in bold."""
        nodes: Nodes = []
        position = 0
        for start, end in bold_spans(label, sort_expression) if sort_expression else ():
            nodes += (label[position:start], ["bold", "", [label[start:end]]])
            position = end
        return [*nodes, label[position:]]

    def term(self, term: Term, labels: Nodes) -> Nodes:
        """Returns the labels in the term's language, with a note if they only stand in for a translation."""
        return [*self._in(term.language, labels), *self.fallback(term.language)]

    def fallback(self, language: str) -> Nodes:
        """Returns the note that a text is not translated, or nothing for the volume's own language."""
        if language == self._book.volume.language:
            return []
        return [" ", ["aside", "", [self._book.captions("untranslated", language=language_name(language))]]]

    def _in(self, language: str, nodes: Nodes) -> Nodes:
        is_own = language in ("", self._book.volume.language)
        return nodes if is_own else [["language", [language.partition("-")[0], direction(language)], nodes]]

    def _node(self, node: Node, language: str) -> object:
        if isinstance(node, str):
            return node
        if isinstance(node, OrderedList):
            items = list_items(node, self._book.captions.punctuation(language))
            introduction = [" ", *self(node.introduction)] if node.introduction else []
            return ["list", [*map(self, items)], introduction]
        if isinstance(node, Link):
            is_live = self._links_classes and node.target.class_number in self._book.volume.classes
            words = self._book.wording.plain((node,))
            return ["class", node.target.class_number, [words]] if is_live else words
        if isinstance(node, ExternalLink):
            return ["address", node.uri, [self._book.wording.plain(node.content)]]
        if isinstance(node, Untranslated):
            return ["plain", "", [*self(node.content, node.language), *self.fallback(node.language)]]
        return [_KINDS[type(node)], "", self(node.content)]
