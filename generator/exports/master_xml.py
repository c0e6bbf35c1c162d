"""Makes the elements of V3 master files, with WIPO's names and root attributes."""

from datetime import date
from functools import cache
from typing import TypeAlias

from lxml import etree

from ..book.captions import Captions, built_in_captions
from ..book.wording import Wording
from ..model.edition import Version, Volume
from ..model.text import (
    Deleted,
    Emphasis,
    ExternalLink,
    Inserted,
    Link,
    OrderedList,
    Rich,
    Subject,
    is_untranslated,
    item_letter,
)

Element: TypeAlias = etree._Element

_NAMESPACE = "http://www.wipo.int/classifications/ncl"
_LINKS = {
    "class": "ClassLink",
    "term": "GoodOrServiceLink",
    "group": "HierarchyGroupLink",
    "remark": "GeneralRemarkLink",
}
_REQUIRED = {f"{{{_NAMESPACE}}}{name}" for name in ("ClassesTexts", "GoodsAndServicesTexts")}
# Each edition began in this year. It serves for sources that do not state their edition.
_EDITIONS = {2026: 13, 2023: 12, 2017: 11, 2012: 10, 2007: 9}


def child(parent: Element, name: str, **attributes: str) -> Element:
    """Appends an element in WIPO's namespace, and returns it."""
    return etree.SubElement(parent, f"{{{_NAMESPACE}}}{name}", attributes)


def id_of(subject: Subject, volume: Volume) -> str:
    """Returns the id that the source gave the subject, or one made of its number."""
    if subject.kind == "class":
        return volume.classes[subject.class_number].id or f"NC{subject.class_number:02}"
    if subject.kind == "group":
        return volume.groups[subject.number].id or f"NG{subject.number}"
    if subject.kind == "remark":
        return f"NR-{subject.number}-{volume.language}"
    return volume.terms[subject.number].id or f"NT{subject.number}"


def has_own_remarks(volume: Volume) -> bool:
    """Tells whether the remarks are wholly in the volume's language, without which they are not written."""
    texts = [text for section in volume.remarks for text in (*section.introduction, *section.remarks)]
    return bool(texts) and not any(map(is_untranslated, texts))


def _is_written(target: Subject, volume: Volume) -> bool:
    """Tells whether the exported files hold the target of a link."""
    if target.kind != "remark":
        return volume.holds(target)
    anchors: set[str] = {
        section.name for section in volume.remarks if section.introduction or section.name != "general"
    }
    anchors |= {f"{s.name}-{item_letter(at)}" for s in volume.remarks for at in range(len(s.remarks))}
    return target.number in anchors and has_own_remarks(volume)


class MasterFile:
    """Holds the name and the root element of one file. `language` is empty for a structure file."""

    def __init__(self, kind: str, version: Version, language: str, generated: date) -> None:
        self.name = "-".join(
            filter(None, ["ncl", f"{version.in_force:%Y%m%d}", language, kind, f"{generated:%Y%m%d}.xml"])
        )
        edition = version.edition or next(
            (number for year, number in _EDITIONS.items() if year <= version.year), 8
        )
        attributes = {"dateInForce": version.in_force.isoformat(), "dateOfGeneration": generated.isoformat()}
        attributes |= {"edition": str(edition), "version": str(version.year)}
        attributes |= {"language": language} if language else {}
        attributes |= {"sample": "true"} if version.is_sample else {}
        namespaces = {None: _NAMESPACE, "xsi": "http://www.w3.org/2001/XMLSchema-instance"}
        self.root = etree.Element(f"{{{_NAMESPACE}}}{kind.title().replace('_', '')}", attributes, namespaces)

    def as_bytes(self) -> bytes:
        """Returns the XML with an entry on each line, and without empty containers that are optional.

        A file that says nothing has no bytes.
        """
        for element in reversed(list(self.root.iterdescendants())):
            is_empty = not (len(element) or element.text or set(element.keys()) - {"id"})
            if is_empty and element.tag not in _REQUIRED and (parent := element.getparent()) is not None:
                parent.remove(element)
        if all(part.tag in _REQUIRED and not len(part) for part in self.root):
            return b""
        for part in (self.root, *self.root):
            if part.text or any(entry.tail for entry in part if part is not self.root):
                continue
            part.text = "\n" if len(part) else None
            for entry in part:
                entry.tail = "\n"
        return etree.tostring(self.root, encoding="UTF-8", xml_declaration=True) + b"\n"


@cache
def _wording(language: str) -> Wording:
    return Wording(Captions(language, built_in_captions("en") | built_in_captions(language)))


def write_rich(element: Element, text: Rich, volume: Volume, before: Volume | None = None) -> None:
    """Appends a rich text to the element. The version `before` is given in a modifications file.

    A link to something that the files do not hold is written as a page words it. In modifications, a link to
    what has gone or moved refers to that version.
    """
    suffix = "Modifications" if before else ""
    for node in text:
        home = before if isinstance(node, Link) and node.is_former else volume
        if isinstance(node, OrderedList):
            ordered = child(element, "OrderedList" + suffix)
            for name, part in (
                ("Introduction", node.introduction),
                *(("ListItem", item) for item in node.items),
            ):
                write_rich(child(ordered, name + suffix), part, volume, before)
        elif isinstance(node, Link) and home and _is_written(node.target, home):
            link = child(
                element, _LINKS[node.target.kind], idRef=id_of(node.target, home), targetKind=node.style
            )
            write_rich(link, () if node.is_borrowed else node.content, volume)
        elif isinstance(node, ExternalLink):
            write_rich(child(element, "ExternalLink", linkURI=node.uri), node.content, volume)
        elif isinstance(node, Emphasis | Inserted | Deleted):
            name = {Emphasis: "Emphasis", Inserted: "NewText", Deleted: "DeletedText"}[type(node)]
            write_rich(child(element, name), node.content, volume, before)
        else:
            words = node if isinstance(node, str) else _wording(volume.language).plain((node,))
            if len(element):
                element[-1].tail = (element[-1].tail or "") + words
            else:
                element.text = (element.text or "") + words
