"""Writes the other V3 master files: remarks, fixed texts, groups, information files and illustrations."""

from collections.abc import Iterable, Iterator
from datetime import date

from ..model.changes import Change, Line
from ..model.edition import InformationFile, Version, Volume
from ..model.pictures import Illustration, Image
from ..model.text import Rich, Subject, is_untranslated, item_letter, new_text
from ..model.units import information_texts
from .master_xml import Element, MasterFile, child, has_own_remarks, id_of, write_rich

_ANALYSES = {"term": "GoodOrServiceAnalysis", "class": "ClassAnalysis", "group": "HierarchyGroupAnalysis"}


def own_information(volume: Volume) -> dict[Subject, InformationFile]:
    """Returns the information files that are wholly in the volume's language, as a master file needs."""
    files = volume.information.items()
    return {
        subject: file for subject, file in files if not any(map(is_untranslated, information_texts(file)))
    }


def images_of(version: Version) -> dict[str, Image]:
    """Returns, by name, the pictures of the information files that are written."""
    files = (file for volume in version.volumes.values() for file in own_information(volume).values())
    found = (each for file in files for each in file.all_illustrations)
    return {each.picture.full.name: each.picture.full for each in found if each.picture}


def extra_files(version: Version, generated: date) -> Iterator[MasterFile]:
    """Yields every such file of the version. The caller leaves out those that are empty."""
    first = version.first_volume
    yield _group_structure(MasterFile("hierarchy_groups_structure", version, "", generated), first)
    index = MasterFile("illustrations_index", version, "", generated)
    for name in images_of(version):
        child(index.root, "Illustration", id=_picture_id(name), fileName=name)
    yield index
    for language, volume in version.volumes.items():
        kinds = ("general_remarks", "fixed_texts", "hierarchy_groups_texts")
        kinds_of_information = ("classification_information_files", "hierarchy_groups_information_files")
        files = [MasterFile(kind, version, language, generated) for kind in (*kinds, *kinds_of_information)]
        remarks, fixed, titles, of_terms, of_groups = (file.root for file in files)
        _write_remarks(remarks, volume)
        for key, text in volume.fixed_texts.items():
            child(fixed, "text", id=key).text = text
        for number, group in volume.groups.items():
            if group.title and group.language == language:
                title = child(titles, "HierarchyGroupTitle", idRef=id_of(Subject("group", number), volume))
                write_rich(title, group.title, volume)
        for subject, file in own_information(volume).items():
            analysis = child(
                of_groups if subject.kind == "group" else of_terms,
                _ANALYSES[subject.kind],
                idRef=id_of(subject, volume),
            )
            _write_information(analysis, file, volume)
        yield from files


def write_extra_modifications(
    root: Element, changes: Iterable[Change], before: Volume, after: Volume
) -> None:
    """Writes the changes to the remarks, and to the information files of terms and classes."""
    analyses = {
        kind: child(root, f"{name}AnalysisModifications")
        for kind, name in (("class", "Class"), ("term", "GoodsAndServices"))
    }
    written, was_written = own_information(after), own_information(before)
    shown = {each.picture for file in written.values() for each in file.all_illustrations}
    for change in changes:
        subject = change.subject
        if change.topic == "remarks" and has_own_remarks(before) and has_own_remarks(after):
            root.insert(0, remarks := child(root, "GeneralRemarksModifications"))
            _write_remark_lines(remarks, change.lines, before, after)
        if change.topic != "information" or subject.kind == "group" or not after.holds(subject):
            continue
        verb = {"added": "Add", "deleted": "Delete"}.get(change.kind, "Modify")
        if (verb == "Delete" or subject in written) and (verb == "Add" or was_written):
            reference = {
                "goodOrServiceIdRef" if subject.kind == "term" else "classIdRef": id_of(subject, after)
            }
            entry = child(analyses[subject.kind], verb + _ANALYSES[subject.kind], **reference)
            for role, text, picture, _ in change.lines if verb == "Modify" else ():
                if role == "illustrations" and picture and picture in shown:
                    element = child(entry, "IllustrationRef", idRef=_picture_id(picture.full.name))
                elif role == "examples":
                    element = child(child(entry, "RelatedItem"), "Label")
                else:
                    element = child(
                        entry, f"{'ClassificationCriteria' if role == 'criteria' else 'P'}Modifications"
                    )
                write_rich(element, text, after, before)


def _write_remark_lines(element: Element, lines: Iterable[Line], before: Volume, volume: Volume) -> None:
    introductions = {text for section in volume.remarks for text in section.introduction}
    sections = {"introduction": element}
    for role, text, *_ in lines:
        if role not in sections:
            sections[role] = child(element, f"RemarksAbout{role.title()}Modifications")
        name = "Introduction" if role == "introduction" or new_text(text) in introductions else "Remark"
        write_rich(child(sections[role], f"{name}Modifications"), text, volume, before)


def _group_structure(file: MasterFile, volume: Volume) -> MasterFile:
    for number, group in volume.groups.items():
        element = child(
            file.root, "HierarchyGroup", id=id_of(Subject("group", number), volume), groupNumber=number
        )
        for member in group.members:
            child(element, "GoodOrServiceRef", idRef=id_of(Subject("term", member), volume))
        for parent in group.related_parents:
            child(element, "RelatedParent", idRef=id_of(Subject("group", parent), volume))
    return file


def _write_remarks(root: Element, volume: Volume) -> None:
    for section in volume.remarks if has_own_remarks(volume) else ():
        own_id = id_of(Subject("remark", section.name), volume)
        element = (
            root
            if section.name == "general"
            else child(root, f"RemarksAbout{section.name.title()}", id=own_id)
        )
        if section.introduction:
            introduction = child(element, "Introduction", **({"id": own_id} if element is root else {}))
            _write_all(introduction, "P", section.introduction, volume)
        for at, text in enumerate(section.remarks):
            remark = Subject("remark", f"{section.name}-{item_letter(at)}")
            write_rich(child(element, "Remark", id=id_of(remark, volume)), text, volume)


def _write_information(element: Element, file: InformationFile, volume: Volume) -> None:
    _write_all(element, "P", file.paragraphs, volume)
    _write_illustrations(element, file.illustrations, volume)
    _write_all(element, "ClassificationCriteria", file.criteria, volume)
    for example in file.examples:
        about = {
            "classIdRef": Subject("class", str(example.class_number or 0)),
            "goodOrServiceIdRef": Subject("term", example.term),
        }
        item = child(
            element,
            "RelatedItem",
            **{key: id_of(each, volume) for key, each in about.items() if volume.holds(each)},
        )
        _write_all(item, "Label", [example.label], volume)
        _write_all(item, "Comment", example.comment, volume)
        _write_illustrations(item, example.illustrations, volume)


def _write_illustrations(element: Element, illustrations: Iterable[Illustration], volume: Volume) -> None:
    """Writes references to pictures. The legend of one that is missing stays, as a paragraph."""
    for each in illustrations:
        if each.picture:
            reference = child(element, "IllustrationRef", idRef=_picture_id(each.picture.full.name))
            write_rich(reference, each.legend, volume)
        else:
            _write_all(
                element, "Comment" if str(element.tag).endswith("Item") else "P", [each.legend], volume
            )


def _write_all(element: Element, name: str, texts: Iterable[Rich], volume: Volume) -> None:
    for text in texts:
        write_rich(child(element, name), text, volume)


def _picture_id(name: str) -> str:
    return f"NI{name.partition('.')[0]}"
