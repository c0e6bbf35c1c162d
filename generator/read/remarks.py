"""These functions read the general remarks, and the fixed texts that WIPO gives for captions."""

from ..model.edition import RemarkSection, SectionName
from ..model.text import Rich, Subject, item_letter
from .markup import known_parts, named, paragraphs, plain_text, rich_text
from .scope import Scope
from .xml import Element, attribute, name

_SECTIONS: dict[str, SectionName] = {
    "RemarksAboutGoods": "goods",
    "RemarksAboutServices": "services",
}


def remark_ids(root: Element) -> dict[str, Subject]:
    """Returns where a link to each id of the file leads: to a lettered remark, or else to its section."""
    anchors = dict.fromkeys(root.iter(), "general")
    for section in root.iter():
        if kind := _SECTIONS.get(name(section)):
            anchors.update(dict.fromkeys(section.iter(), kind))
            for index, remark in enumerate(filter(named("Remark"), section.iter())):
                anchors[remark] = f"{kind}-{item_letter(index)}"
    return {
        own_id: Subject("remark", anchor)
        for element, anchor in anchors.items()
        if (own_id := attribute(element, "id"))
    }


def read_remarks(root: Element, scope: Scope) -> tuple[RemarkSection, ...]:
    """Returns those of the sections on all classes, on goods and on services that have any text."""
    introductions: dict[SectionName, list[Rich]] = {"general": [], "goods": [], "services": []}
    remarks: dict[str, list[Rich]] = {"general": [], "goods": [], "services": []}

    def read_section(element: Element, kind: SectionName) -> None:
        for part in known_parts(
            element, named("Introduction", "Remark", *_SECTIONS), scope, introductions[kind]
        ):
            if name(part) in _SECTIONS:
                read_section(part, _SECTIONS[name(part)])
            elif name(part) == "Remark":
                remarks[kind].append(rich_text(part, scope))
            else:
                introductions[kind] += paragraphs(part, scope)

    read_section(root, "general")
    found = (RemarkSection(kind, tuple(introductions[kind]), tuple(remarks[kind])) for kind in introductions)
    return tuple(section for section in found if section.introduction or section.remarks)


def read_fixed_texts(scope: Scope, stray_text: list[Rich]) -> dict[str, str]:
    """Returns each fixed text by its id."""

    def is_text(element: Element) -> bool:
        return bool(attribute(element, "id")) and not any(
            attribute(e, "id") for e in element.iterdescendants()
        )

    found = known_parts(scope.document.root, is_text, scope, stray_text)
    return {attribute(element, "id"): text for element in found if (text := plain_text(element, scope))}
