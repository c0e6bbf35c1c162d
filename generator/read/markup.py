"""This module reads all rich text, and has the walk that keeps the text of elements that no reader knows."""

import re
from collections.abc import Callable, Collection, Iterator

from ..model.text import (
    Deleted,
    Emphasis,
    ExternalLink,
    Inserted,
    Link,
    LinkStyle,
    Mark,
    Node,
    OrderedList,
    Rich,
    Subject,
    SubjectKind,
    bare,
    joined,
    marked,
    tidy,
)
from .scope import Scope, numbered, subject_of, written_reference
from .xml import Element, attribute, cleaned, name, spaced, written_name

_LINKS = frozenset(["ClassLink", "GoodOrServiceLink", "HierarchyGroupLink", "GeneralRemarkLink", "NiceLink"])
_INLINE = _LINKS | {"Emphasis", "ExternalLink", "NewText", "DeletedText", "OrderedList"}
_V1_TARGETS: dict[str, SubjectKind] = {"classnumber": "class", "basicnumber": "term", "groupnumber": "group"}
_STYLES: dict[str, LinkStyle] = {"number": "number", "text": "text", "numberandtext": "numberAndText"}
_SAFE_URI = re.compile(r"(?:https?://|mailto:)[^\x00-\x1f]+", re.IGNORECASE)

# These containers say nothing when they are empty.
_CONTAINER = re.compile(
    r"Class(es)?(Texts|Analys[ie]s|HeadingsExplanatoryNotes)?|GoodsAndServices\w*|HierarchyGroup\w*|Heading"
    r"|ExplanatoryNote|(In|Ex)cludesInParticular|Definition(Illustrations)?|Related(Examples|Parents)"
)


def mark_of(element: Element) -> Mark | None:
    """Returns the mark of an element that is new or deleted as a whole, by V1's attribute or V3's name."""
    said = element.get("modification", "").strip().lower() or written_name(element).lower()
    if said.startswith(("new", "add")) and not said.startswith("addi"):
        return Inserted
    return Deleted if said.startswith("delete") else None


def hand_marks_down(root: Element) -> None:
    """Puts a mark that stands round whole items, or on a container of them, on the items themselves."""
    for element in root.iterdescendants():
        kind = name(element)
        is_container = _CONTAINER.fullmatch(kind) and not written_reference(element)
        said = {"NewText": "new", "DeletedText": "deleted"}.get(kind) or attribute(element, "modification")
        if said and (kind in _INLINE or is_container or kind.startswith("RemarksAbout")):
            for item in element:
                if name(item) not in _INLINE and not item.get("modification"):
                    item.set("modification", said)


def rich_text(element: Element, scope: Scope) -> Rich:
    """Returns the element's text with its links, emphasis and marks of change."""
    text = tidy(_content(element, scope))
    return marked(text, mark_of(element)) if scope.is_modifications else text


def plain_text(element: Element, scope: Scope) -> str:
    """Returns the element's words, without any markup."""
    return cleaned(bare(rich_text(element, scope)) if len(element) else element.text)


def paragraphs(element: Element, scope: Scope) -> list[Rich]:
    """Returns the element's `P` paragraphs, and any text between them as paragraphs too."""
    found: list[Rich] = []
    loose: list[Node] = [spaced(element.text)]
    for child in element:
        may_hold_paragraphs = name(child) not in _INLINE or name(child).endswith("Text")
        if may_hold_paragraphs and any(name(inner) == "P" for inner in child.iter()):
            found += [tidy(tuple(loose)), *paragraphs(child, scope)]
            loose = []
        else:
            loose += _nodes(child, scope)
        loose.append(spaced(child.tail))
    mark = mark_of(element) if scope.is_modifications else None
    return [marked(paragraph, mark) for paragraph in (*found, tidy(tuple(loose))) if paragraph]


def known_parts(
    element: Element, wanted: Callable[[Element], object], scope: Scope, stray_text: list[Rich]
) -> Iterator[Element]:
    """Yields the wanted elements at any depth. All other text is warned of and added to `stray_text`."""
    loose = element.text
    for child in element:
        if loose and not loose.isspace():
            _keep_loose(loose, element, scope, stray_text)
        if wanted(child):
            yield child
        elif _CONTAINER.fullmatch(name(child)) or any(map(wanted, child.iterdescendants())):
            yield from known_parts(child, wanted, scope, stray_text)
        else:
            keep_unknown(child, scope, stray_text)
        loose = child.tail
    if loose and not loose.isspace():
        _keep_loose(loose, element, scope, stray_text)


def named(*names: str) -> Callable[[Element], bool]:
    """Returns a test for elements that have one of the names."""
    wanted: Collection[str] = frozenset(names)
    return lambda element: name(element) in wanted


def keep_unknown(element: Element, scope: Scope, stray_text: list[Rich]) -> None:
    """Warns of an element that is not understood, and adds its text to `stray_text`."""
    _warn_unknown(element, scope)
    stray_text += paragraphs(element, scope) if name(element) not in _INLINE else [_nodes(element, scope)]


def _keep_loose(text: str, parent: Element, scope: Scope, stray_text: list[Rich]) -> None:
    message = "text directly inside <{}> is not understood; it is shown as it stands"
    scope.document.warn(parent, message, "move it into the element it belongs to", written_name(parent))
    stray_text.append((cleaned(text),))


def _warn_unknown(element: Element, scope: Scope) -> None:
    message = "<{}> is not understood here; its text is shown as it stands"
    scope.document.warn(element, message, "check the page, or correct the element", written_name(element))


def _content(element: Element, scope: Scope) -> Rich:
    nodes: list[Node] = [spaced(element.text)]
    for child in element:
        nodes += (*_nodes(child, scope), spaced(child.tail))
    return joined(nodes)


def _nodes(element: Element, scope: Scope) -> Rich:
    kind = name(element)
    if kind == "OrderedList":
        return _ordered_list(element, scope)
    content = _content(element, scope)
    if kind in ("NewText", "DeletedText"):
        if not scope.is_modifications:
            message = "<{}> belongs in a modifications file; it is shown as a change"
            scope.document.warn(element, message, "write the final wording", kind)
        return (Inserted(content) if kind == "NewText" else Deleted(content),) if content else ()
    if kind not in _INLINE:
        if kind != "P":
            _warn_unknown(element, scope)
        # Children of an unknown element that holds nothing else are fields, not parts of one word.
        parent = element.getparent()
        is_block = kind == "P" or (parent is not None and not (parent.text or element.tail))
        return (" ", *content, " ") if is_block else content
    # Spaces at the edges separate words, so they move outside the link or the emphasis.
    words = bare(content)
    before, after = (" " if edge == " " and words.strip() else "" for edge in (words[:1], words[-1:]))
    content = tidy(content)
    if kind == "Emphasis":
        inner: Rich = (Emphasis(content),) if content else (words,)
    else:
        inner = (_external_link if kind == "ExternalLink" else _link)(element, content, scope)
    return (before, *inner, after)


def _ordered_list(element: Element, scope: Scope) -> Rich:
    introduction: Rich = ()
    items: list[Rich] = []
    for part in known_parts(element, named("Introduction", "ListItem"), scope, items):
        if name(part) == "Introduction" and not introduction:
            introduction = rich_text(part, scope)
        else:
            items.append(rich_text(part, scope))
    return marked((OrderedList(introduction, tuple(filter(None, items))),), mark_of(element))


def _external_link(element: Element, content: Rich, scope: Scope) -> Rich:
    uri = attribute(element, "linkURI")
    if _SAFE_URI.fullmatch(uri):
        return (ExternalLink(uri, content or (uri,)),)
    message = 'the link to "{}" is shown as text, since only http, https and mailto become links'
    scope.document.warn(element, message, "correct linkURI", uri)
    return content or (uri,)


def _link(element: Element, content: Rich, scope: Scope) -> Rich:
    kind = name(element)
    reference = attribute(element, "targetNumber") or written_reference(element)
    v1_target = attribute(element, "linkTarget").lower()
    if v1_target in _V1_TARGETS:
        target = numbered(_V1_TARGETS[v1_target], reference)
    else:
        target = subject_of(element, scope.ids)
    if target is None and (kind == "GeneralRemarkLink" or "remark" in v1_target):
        if scope.has_remarks and kind != "NiceLink" and not scope.is_modifications:
            _warn_dangling(element, reference, scope)
        target = Subject("remark", "general")
    if target is None:
        if kind == "ClassLink" and not content and not scope.is_modifications:
            message = "the class link refers to {}, which is no class of this version"
            scope.document.error(
                element, message, "correct idRef, or use the matching top structure", reference
            )
        elif not (scope.is_modifications and content):
            _warn_dangling(element, reference, scope)
        return content or (f"[{reference}]",)
    if not scope.is_modifications and not scope.exists(target):
        _warn_dangling(element, reference, scope)
    style = _STYLES.get(attribute(element, "targetKind").lower(), "text" if content else "number")
    former_name = scope.former_names.get(reference)
    borrowed = () if content or style == "number" else former_name or scope.name_of(target)
    return (Link(target, style, content or borrowed, bool(borrowed), former_name is not None),)


def _warn_dangling(element: Element, reference: str, scope: Scope) -> None:
    message = "the link refers to {}, which is not in this version; it is shown as text"
    scope.document.warn(element, message, "correct the reference, or add the file it points into", reference)
