"""Tells a rewording from a link that only followed its term or group to another number or name."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from ..model.changes import Line
from ..model.text import Deleted, Inserted, Link, Node, Rich, Subject, bare, joined, walk, with_links

# This gives a subject of the earlier version as the later one names it, or None if it is gone.
Follow = Callable[[Subject], Subject | None]


def _without_class_of_term(text: Rich) -> Rich:
    """Drops the class with which an example cites its term, since that goes where the term goes."""
    match text:
        case (*start, Link(target=Subject("class")), ", ", Link(target=Subject("term")) as term, ")"):
            return joined((*start, term, ")"))
    return text


def _named(text: Rich, name: Callable[[Subject], object]) -> Rich:
    """Replaces each link to a term or a group with a string that can be compared."""

    def change(link: Link) -> Node:
        if link.target.kind not in ("term", "group"):
            return link
        return f"<{name(link.target)} {link.style} {'' if link.is_borrowed else bare(link.content)}>"

    return with_links(_without_class_of_term(text), change)


def own_words(text: Rich) -> str:
    """Returns the words of a text, without the numbers and names that its links take from their targets."""
    return bare(_named(text, lambda subject: subject.kind))


def say_the_same(before: list[Line], after: list[Line], follow: Follow) -> bool:
    """Tells whether two texts are equal once the old one's links have followed their targets."""
    return before == after or [line._replace(text=_named(line.text, follow)) for line in before] == [
        line._replace(text=_named(line.text, lambda subject: subject)) for line in after
    ]


def marks_only_follow_links(lines: Iterable[Line], follow: Follow) -> bool:
    """Tells whether all that is marked, but for sort expressions, is links that followed their targets."""
    nodes = [node for line in lines if "sort" not in line.role for node in walk(line.text)]
    old, new = (
        [part for node in nodes if isinstance(node, mark) for part in node.content]
        for mark in (Deleted, Inserted)
    )
    if not all(isinstance(part, Link) or (isinstance(part, str) and part.isspace()) for part in (*old, *new)):
        return False
    targets = [[part.target for part in side if isinstance(part, Link)] for side in (old, new)]
    has_moved = all(follow(target) != target for target in targets[0])
    return has_moved and [*map(follow, targets[0])] == targets[1] and (bool(targets[0]) or not (old or new))


def as_former(lines: list[Line], follow: Follow) -> list[Line]:
    """Flags the links in old lines whose targets moved, so that they do not lead to a number's new holder."""

    def change(link: Link) -> Node:
        return replace(link, is_former=follow(link.target) != link.target)

    return [line._replace(text=with_links(line.text, change)) for line in lines]
