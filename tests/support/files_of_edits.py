"""Writes the V1 and the V3 files of two drawn versions, as the specifications lay them down."""

from itertools import zip_longest

from .masters import Edition, includes, indications, write_v1
from .scripts_of_edits import CLASSES, sides

OLD_YEAR, NEW_YEAR = 2014, 2015


def tag(name, content="", **attributes):
    written = "".join(f' {key}="{value}"' for key, value in attributes.items())
    return f"<{name}{written}>{content if isinstance(content, str) else ''.join(content)}</{name}>"


def marked(old, new):
    if old == new:
        return new
    return "".join(tag(mark, text) for mark, text in (("DeletedText", old), ("NewText", new)) if text)


def marked_indications(old, new, suffix=""):
    return [
        tag(("SynonymIndication" if at else "Indication") + suffix, tag("Label" + suffix, marked(*labels)))
        for at, labels in enumerate(zip_longest(old, new, fillvalue=""))
    ]


def marked_notes(before, after, suffix=""):
    for number in CLASSES:
        if before.notes[number] != after.notes[number]:
            pairs = zip_longest(before.notes[number], after.notes[number], fillvalue="")
            items = tag(
                "IncludesInParticular" + suffix, [tag("Include" + suffix, marked(*pair)) for pair in pairs]
            )
            yield number, tag("ExplanatoryNote" + suffix, items)


def definition(text):
    return tag("Definition", tag("DefinitionText", tag("P", text)))


def information_sides(before, after):
    for key, old, new in sides(before.terms, after.terms):
        texts = [side.information if side else "" for side in (old, new)]
        if texts[0] != texts[1]:
            yield key, old, new, *texts


def is_regrouped_by_number(old, new, before, after):
    return old.group != new.group or before.group_number(old) != after.group_number(new)


def write_v3(folder, world, year):
    terms = {term.number: " / ".join(term.labels) for term in world.terms.values()}
    notes = {number: includes(*items) for number, items in world.notes.items()}
    edition = Edition(folder, terms, notes, year, {t.number: key for key, t in world.terms.items()}, CLASSES)
    groups = [
        tag(
            "HierarchyGroup",
            [tag("Ref", idRef=t) for t in world.terms if world.terms[t].group == key],
            id=key,
            groupNumber=group.number,
        )
        for key, group in world.groups.items()
    ]
    edition.write("HierarchyGroupsStructure", "".join(groups), language=None)
    edition.write(
        "HierarchyGroupsTexts", "".join(tag("Title", g.labels, idRef=k) for k, g in world.groups.items())
    )
    files = [
        tag(
            "GoodOrServiceAnalysis",
            definition(
                term.information
                + (tag("GoodOrServiceLink", idRef=term.link, targetKind="numberAndText") if term.link else "")
            ),
            idRef=key,
        )
        for key, term in world.terms.items()
        if term.information
    ]
    edition.write("ClassificationInformationFiles", "".join(files))
    return edition


def _v3_texts(before, after):
    for number, note in marked_notes(before, after, "Modifications"):
        yield tag("ModifyClassTexts", note, classIdRef=f"c{number}")
    for key, old, new in sides(before.terms, after.terms):
        if not old:
            yield tag("AddGoodOrServiceTexts", goodOrServiceIdRef=key)
        elif not new:
            yield tag(
                "DeleteGoodOrServiceTexts",
                marked_indications(old.labels, old.labels, "Modifications"),
                **_v3_name(key, old),
            )
        elif old.labels != new.labels:
            yield tag(
                "ModifyGoodOrServiceTexts",
                marked_indications(old.labels, new.labels, "Modifications"),
                goodOrServiceIdRef=key,
            )
    for key, old, _, was, now in information_sides(before, after):
        if not now:
            yield tag("DeleteGoodOrServiceAnalysis", definition(was), **_v3_name(key, old))
        else:
            verb, content = ("Modify", definition(marked(was, now))) if was else ("Add", "")
            yield tag(f"{verb}GoodOrServiceAnalysis", content, goodOrServiceIdRef=key)


def _v3_name(key, term):
    number = term.class_number
    return {
        "classNumber": number,
        "classIdRef": f"c{number}",
        "basicNumber": term.number[2:],
        "goodOrServiceIdRef": key,
    }


def _v3_titles(before, after):
    for key, old, new in sides(before.groups, after.groups):
        if not old:
            yield tag("AddHierarchyGroupTitle", groupIdRef=key)
        elif not new:
            yield tag("DeleteHierarchyGroupTitle", old.labels, groupIdRef=key, groupNumber=old.number)
        elif old.labels != new.labels:
            yield tag("ModifyHierarchyGroupTitle", marked(*old.labels, *new.labels), groupIdRef=key)


def _moves(noun, number, before, after):
    for _, old, new in sides(before, after):
        if not (old and new):
            yield tag(
                ("Add" if new else "Delete") + noun, **{number[0].lower() + number[1:]: (old or new).number}
            )
        elif old.number != new.number:
            yield tag("Transfer" + noun, **{"old" + number: old.number, "new" + number: new.number})


def _v3_memberships(before, after):
    for key, old, new in sides(before.terms, after.terms):
        if old and new and old.group != new.group:
            yield tag(
                "DeleteGoodOrService",
                basicNumber=old.number,
                parentGroup=before.group_number(old),
                goodOrServiceIdRef=key,
            )
            yield tag("AddGoodOrService", basicNumber=new.number, parentGroup=after.group_number(new))


def write_v3_modifications(edition, before, after, kinds):
    group_moves = (
        *_moves("HierarchyGroup", "GroupNumber", before.groups, after.groups),
        *_v3_memberships(before, after),
    )
    for kind, root, body, language in (
        ("texts", "ClassificationTexts", _v3_texts(before, after), "en"),
        ("titles", "HierarchyGroupsTexts", _v3_titles(before, after), "en"),
        (
            "terms",
            "ClassificationTopStructure",
            _moves("GoodOrService", "BasicNumber", before.terms, after.terms),
            None,
        ),
        ("groups", "HierarchyGroupsStructure", group_moves, None),
    ):
        if kind in kinds:
            edition.write(root + "Modifications", "\n".join(body), language)


def write_v1_version(folder, world, year):
    terms, groups = world.terms.values(), world.groups.items()
    classes = [
        tag(
            "Class",
            tag("ClassHeading", tag("HeadingItem", "Things")) + tag("ExplanatoryNote", includes(*items)),
            classNumber=number,
        )
        for number, items in world.notes.items()
    ]
    tree = [
        tag(
            "HierarchyGroup",
            [tag("GoodOrService", basicNumber=t.number) for t in terms if t.group == key],
            groupNumber=group.number,
        )
        for key, group in groups
    ]

    def link(term):
        return (
            tag("NiceLink", linkTarget="basicNumber", targetNumber=world.terms[term.link].number)
            if term.link
            else ""
        )

    files = [
        tag("GoodOrService", definition(t.information + link(t)), basicNumber=t.number)
        for t in terms
        if t.information
    ]
    for name, root, body in (
        (
            "indications",
            "Indications",
            [tag("GoodOrService", indications(" / ".join(t.labels)), basicNumber=t.number) for t in terms],
        ),
        ("class_headings_and_explanatory_notes", "ClassHeadingsExplanatoryNotes", classes),
        (
            "hierarchy_group_titles",
            "HierarchyGroupTitles",
            [tag("HierarchyGroup", g.labels, groupNumber=g.number) for _, g in groups],
        ),
        ("information_files", "InformationFiles", files),
        ("taxonomy", "Taxonomy", tree),
    ):
        write_v1(folder, year, name, root, "\n".join(body), None if name == "taxonomy" else "en")


def _v1_language(before, after):
    yield from (tag("Class", note, classNumber=number) for number, note in marked_notes(before, after))
    for _, old, new in sides(before.groups, after.groups):
        if old != new:
            yield tag(
                "HierarchyGroup",
                marked(*(old or new).labels, *(new or old).labels),
                groupNumber=(new or old).number,
            )
    for _, old, new in sides(before.terms, after.terms):
        if (
            not (old and new)
            or (old.number, old.labels) != (new.number, new.labels)
            or is_regrouped_by_number(old, new, before, after)
        ):
            yield tag(
                "GoodOrService",
                marked_indications((old or new).labels, (new or old).labels),
                basicNumber=(new or old).number,
            )
    for _, old, new, was, now in information_sides(before, after):
        mark = {} if was and now else {"modification": "new" if now else "deleted"}
        yield tag(
            "GoodOrService",
            definition(marked(was or now, now or was)),
            basicNumber=(new if now else old).number,
            **mark,
        )


def _v1_term_moves(before, after):
    for _, old, new in sides(before.terms, after.terms):
        if not (old and new):
            world = after if new else before
            yield tag(
                ("Add" if new else "Delete") + "GoodOrService",
                basicNumber=(old or new).number,
                parentGroup=world.group_number(old or new),
            )
        elif old.number != new.number or is_regrouped_by_number(old, new, before, after):
            renumbered = {"newBasicNumber": new.number} if old.number != new.number else {}
            parents = {"oldParentGroup": before.group_number(old), "newParentGroup": after.group_number(new)}
            yield tag("TransferGoodOrService", oldBasicNumber=old.number, **parents, **renumbered)


def write_v1_modifications(folder, before, after, kinds, is_split):
    if "texts" in kinds:
        write_v1(folder, NEW_YEAR, "modifications", "Modifications", "\n".join(_v1_language(before, after)))
    parts = {
        "groups": tag(
            "HierarchyGroupModifications",
            _moves("HierarchyGroup", "GroupNumber", before.groups, after.groups),
        ),
        "terms": tag("GoodsAndServicesModifications", _v1_term_moves(before, after)),
    }
    files = {f"taxonomy_{kind}_modifications": parts[kind] for kind in parts if kind in kinds}
    if files and not is_split:
        files = {"taxonomy_modifications": "".join(files.values())}
    for name, body in files.items():
        write_v1(folder, NEW_YEAR, name, "TaxonomyModifications", body, language=None)
