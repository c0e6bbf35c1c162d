"""The one renderer of rich text to HTML."""

from collections.abc import Sequence
from copy import copy
from html import escape

from markupsafe import Markup

from ..book import addresses
from ..book.captions import Captions
from ..book.wording import Wording, heading_text, list_items, punctuated
from ..language.names import direction, language_name
from ..model.edition import Volume
from ..model.text import (
    Emphasis,
    ExternalLink,
    Inserted,
    Link,
    Node,
    OrderedList,
    Rich,
    Subject,
    SubjectKind,
    Untranslated,
    item_letter,
    walk,
)


class RichHtml:
    """Call it with a rich text for its HTML.

    `up` leads from the page to the volume's folder. With None, links are left as text.
    """

    def __init__(self, volume: Volume, captions: Captions, up: str | None) -> None:
        self._volume = volume
        self._captions = captions
        self._wording = Wording(captions)
        self._up = up
        self._marks = captions.punctuation()
        self._anchors = {section.name for section in volume.remarks} | {"general"}
        for section in volume.remarks:
            self._anchors |= {f"{section.name}-{item_letter(index)}" for index in range(len(section.remarks))}

    def __call__(self, text: Rich) -> Markup:
        return Markup(self._html(text, self._up))

    def of(self, language: str) -> "RichHtml":
        """Returns a renderer for a text in that language, which keeps its own punctuation on any page."""
        if language == self._volume.language:
            return self
        other = copy(self)
        other._marks = self._captions.punctuation(language)
        return other

    def paragraph(self, text: Rich) -> Markup:
        """Renders a paragraph. One with a list is a `div`, since HTML allows no list in a `p`."""
        has_list = any(isinstance(node, OrderedList) for node in walk(text))
        return Markup('<div class="paragraph">{}</div>' if has_list else "<p>{}</p>").format(self(text))

    def paragraphs(self, texts: Sequence[Rich]) -> Markup:
        return Markup().join(self.paragraph(text) + "\n" for text in texts)

    def heading(self, items: Sequence[Rich]) -> Markup:
        return Markup(self._html(heading_text(items, self._marks), self._up).lstrip(" "))

    def items(self, items: Sequence[Rich]) -> list[Markup]:
        return [self(item) for item in punctuated(items, self._marks)]

    def number_link(self, kind: SubjectKind, number: int | str) -> Markup:
        return self((Link(Subject(kind, str(number)), "number"),))

    def untranslated(self, tag: str, html: str, language: str, attributes: str = "") -> str:
        """Returns an element that holds a text in another language, and a note that says so."""
        note = escape(self._captions("untranslated", language=language_name(language)))
        start = f'<{tag}{attributes} lang="{language}" dir="{direction(language)}">'
        return f'{start}{html}</{tag}> <span class="fallback">{note}</span>'

    def _html(self, text: Rich, up: str | None) -> str:
        return "".join(
            [escape(node, False) if isinstance(node, str) else self._node(node, up) for node in text]
        )

    def _node(self, node: Node, up: str | None) -> str:
        assert not isinstance(node, str)
        if isinstance(node, OrderedList):
            items = "".join(f"<li>{self._html(item, up)}</li>\n" for item in list_items(node, self._marks))
            return f' {self._html(node.introduction, up)}\n<ol type="a">\n{items}</ol>\n'
        if isinstance(node, Link):
            return self._link(node, up)
        if isinstance(node, ExternalLink):
            words = self._html(node.content, None)
            return (
                words if up is None else f'<a href="{escape(node.uri)}" rel="external noreferrer">{words}</a>'
            )
        if isinstance(node, Emphasis):
            return f"<em>{self._html(node.content, up)}</em>"
        if isinstance(node, Untranslated):
            return self.untranslated("bdi", self._html(node.content, up), node.language)
        tag, key = ("ins", "insertion") if isinstance(node, Inserted) else ("del", "deletion")
        # Many screen readers are silent on these elements; the style sheet speaks the attributes.
        spoken = f'data-start="{escape(self._captions(key))}" data-end="{escape(self._captions("mark_end"))}"'
        return f"<{tag} {spoken}>{self._html(node.content, up)}</{tag}>"

    def _link(self, link: Link, up: str | None) -> str:
        target = link.target
        words = self._html(self._wording.link_text(link), None)
        if up is None or link.is_former or not self._volume.holds(target):
            return words
        is_lost_remark = target.kind == "remark" and target.number not in self._anchors
        address = addresses.REMARKS if is_lost_remark else addresses.subject_address(target)
        kind = ' class="class-link"' if target.kind == "class" and not link.content else ""
        return f'<a{kind} href="{up}{address}">{words}</a>'
