"""What single statements become on the pages, where they meet or say little."""

import pytest

from .support.files_of_edits import marked_indications, tag
from .support.masters import TERMS, Edition, indications, sorted_on, v1_edition, write_v1
from .support.sites import link_faults, read_csv

pytestmark = pytest.mark.usefixtures("quick_builds")

TEXTS = "ClassificationTextsModifications"
WITHOUT_CLOCKS = {number: text for number, text in TERMS.items() if number != "090001"}


def modify(own_id, old, new):
    return tag(
        "ModifyGoodOrServiceTexts", marked_indications(old, new, "Modifications"), goodOrServiceIdRef=own_id
    )


def delete(number, own_id, *labels):
    content = marked_indications(labels, labels, "Modifications")
    return tag("DeleteGoodOrServiceTexts", content, basicNumber=number, goodOrServiceIdRef=own_id)


def test_a_stated_deletion_and_addition_are_no_transfer_even_in_the_same_words(source, publish):
    Edition(source, year=2023)
    added = tag("AddGoodOrServiceTexts", goodOrServiceIdRef="t250002")
    Edition(source, WITHOUT_CLOCKS | {"250002": "tide clocks"}).write(
        TEXTS, delete("090001", "t090001", "tide clocks") + added
    )
    volume = publish()
    assert volume.changes("changes/09.html") | volume.changes("changes/25.html") == {
        "090001": "deleted",
        "250002": "added",
    }
    assert volume.values("changes/09.html", "[data-successor]") == ["../classes/25.html#250002"]


def test_a_shared_synonym_makes_no_transfer(source, publish):
    Edition(source, TERMS | {"250009": "bonnets / caps"}, year=2023)
    Edition(source, TERMS | {"090009": "lens caps / caps"})
    assert publish().changes("changes/25.html") == {"250009": "deleted"}


def test_each_change_says_whether_it_is_stated_or_computed(source, publish):
    Edition(source, year=2023)
    edition = Edition(
        source, WITHOUT_CLOCKS | {"250002": "tide watches", "350001": "stall hire"}, ids={"250002": "t090001"}
    )
    edition.write(
        TEXTS,
        modify("t090001", ["tide clocks"], ["tide watches"])
        + modify("t350001", ["stall rental"], ["stall hire"]),
    )
    volume = publish()
    assert "Taken from" not in volume.texts("changes/25.html", ".basis")[0]
    assert volume.texts("changes/25.html", ".origin") + volume.texts("changes/35.html", ".origin") == [
        "Class and number: Found by comparison. Wording: Stated in a modifications file.",
        "Stated in a modifications file",
    ]
    rows = read_csv(volume.folder / "downloads/changes.csv")
    assert [(row["change"], row["source"]) for row in rows] == [
        ("transferred", "mixed"),
        ("reworded", "modifications"),
    ]


def test_a_deleted_term_does_not_link_to_the_term_that_has_its_number(source, publish):
    Edition(source, year=2023)
    Edition(source, TERMS | {"090001": "bells"}, ids={"090001": "fresh"})
    volume = publish()
    assert volume.changes("changes/09.html") == {"090001": "added", "former-090001": "deleted"}
    assert not volume.select("changes/09.html", "#former-090001 a")
    assert volume.texts("classes/09.html", "[data-former]:not([id]) s") == ["tide clocks"]
    assert volume.texts("classes/09.html", ".history li") == ["Added in NCL 12-2024 090001 bells"]
    assert link_faults(volume.site) == []


def test_a_sort_expression_alone_is_shown_and_not_counted(edition, publish):
    indication = sorted_on("tide clocks", "<DeletedText>tide</DeletedText><NewText>clocks</NewText>")
    edition.write(TEXTS, tag("ModifyGoodOrServiceTexts", indication, goodOrServiceIdRef="t090001"))
    volume = publish()
    assert volume.texts("changes/index.html", ".totals dd") == ["0"] * 4
    assert "Nothing changed" not in volume.texts("changes/index.html", "main")[0]
    assert volume.marked("changes/09.html", "[data-noted] .lines li") == ["tide clocks", "[-tide-]{+clocks+}"]
    assert not volume.changes("changes/09.html")


def test_a_link_marked_only_for_its_targets_new_number_is_no_rewording(source, publish):
    v1_edition(source)
    old, new = (tag("NiceLink", linkTarget="basicNumber", targetNumber=n) for n in ("090007", "250001"))
    paragraph = f"<P>See <DeletedText>{old}</DeletedText><NewText>{new}</NewText>.</P>"
    write_v1(source, 2012, "modifications", "Modifications", tag("ClassAnalysis", paragraph, classNumber=35))
    move = tag("TransferGoodOrService", oldBasicNumber="090007", newBasicNumber="250001")
    write_v1(source, 2012, "taxonomy_modifications", "TaxonomyModifications", move, language=None)
    volume = publish(2012)
    assert not volume.changes("changes/35.html")
    assert volume.marked("changes/35.html", "[data-noted] .lines li") == ["See [-090007-]{+250001+}."]


def test_an_added_information_file_is_said_to_be_so_without_its_text(edition, publish):
    edition.write(TEXTS, tag("AddClassAnalysis", classIdRef="c9"))
    assert publish().texts("changes/09.html", "#info-class-09") == [
        "Added Class 9 The text is not in the published files."
    ]


@pytest.mark.parametrize(
    ("items", "shown"),
    [
        (
            "<Include><OrderedList><ListItem>a</ListItem>"
            "<DeletedText><ListItem>b</ListItem></DeletedText></OrderedList></Include>",
            ["a; [-b-]"],
        ),
        (
            "<Include>a</Include><NewText><Include>b</Include><Include>c</Include></NewText>",
            ["a", "{+b+}", "{+c+}"],
        ),
        ("<Introduction><P>a</P><NewText><P>b</P></NewText></Introduction>", ["a", "{+b+}"]),
        (
            '<ExcludesInParticular modification="deleted"><Exclude>a</Exclude></ExcludesInParticular>',
            ["[-a-]"],
        ),
    ],
)
def test_a_mark_round_whole_items(edition, publish, items, shown):
    edition.write(TEXTS, tag("ModifyClassTexts", items, classIdRef="c9"))
    assert publish().marked("changes/09.html", ".lines > li") == shown


def test_a_link_is_named_by_any_file_or_warned_of(edition, publish):
    edition.groups({"9.1": []})
    links = (
        tag("HierarchyGroupLink", idRef="old", targetKind="text")
        + " "
        + tag("GoodOrServiceLink", idRef="typo")
    )
    edition.write(TEXTS, tag("ModifyClassTexts", tag("Include", tag("DeletedText", links)), classIdRef="c9"))
    edition.write(
        "HierarchyGroupsTextsModifications",
        tag("DeleteHierarchyGroupTitle", "Gongs", groupNumber="9.1", groupIdRef="old"),
    )
    volume = publish(strict=False)
    assert volume.marked("changes/09.html", "#note li") == ["[-Gongs [typo]-]"]
    assert not volume.select("changes/09.html", "#note a")
    assert ["refers to typo" in warning for warning in volume.warnings] == [True]


@pytest.mark.parametrize(
    ("root", "body", "said"),
    [
        (
            "HierarchyGroupsTextsModifications",
            '<AddHierarchyGroupTitle groupIdRef="k"/>',
            "depends on the hierarchy",
        ),
        ("HierarchyGroupsStructureModifications", '<AddHierarchyGroup groupIdRef="k"/>', "names nothing"),
        (
            "ClassificationTopStructureModifications",
            '<DeleteGoodOrService idRef="t7"/>',
            "no file gives its number",
        ),
        (
            "ClassificationTopStructureModifications",
            '<DeleteGoodOrService basicNumber="090001"/>',
            "version contradicts",
        ),
        (
            "ClassificationTopStructureModifications",
            '<AddGoodOrService basicNumber="090009"/>',
            "version contradicts",
        ),
        (
            "ClassificationTopStructureModifications",
            '<TransferGoodOrService oldBasicNumber="090007" newBasicNumber="250001"/>'
            '<DeleteGoodOrService basicNumber="090007"/>',
            "another statement contradicts",
        ),
    ],
)
def test_a_statement_that_is_on_no_page_is_in_a_warning(edition, publish, root, body, said):
    edition.write(root, body, "en" if "Texts" in root else None)
    assert [said in warning for warning in publish(strict=False).warnings] == [True]


def test_a_v1_term_that_is_only_listed_is_not_guessed_to_be_new(source, publish):
    v1_edition(source)
    write_v1(
        source,
        2012,
        "modifications",
        "Modifications",
        tag("GoodOrService", indications("tide clocks"), basicNumber="090001"),
    )
    volume = publish(2012)
    assert (
        volume.changes("changes/09.html"),
        volume.values("changes/09.html", "[data-noted]", "data-noted"),
    ) == ({}, ["090001"])


def test_a_taxonomy_from_before_2015(source, publish):
    v1_edition(source, year=2014)
    groups = tag("HierarchyGroup", groupNumber="9.1") + tag(
        "HierarchyGroup", groupNumber="9.2", deleted="true"
    )
    edition = tag("EditionVersion", tag("Edition", "10") + tag("Version", "2014"))
    write_v1(source, 2014, "taxonomy", "Taxonomy", edition + groups, language=None)
    titles = "".join(tag("HierarchyGroup", "Dials", groupNumber=number) for number in ("9.1", "9.2"))
    write_v1(source, 2014, "hierarchy_group_titles", "HierarchyGroupTitles", titles)
    volume = publish(2014)
    assert volume.texts("hierarchy/09.html", "summary .number") == ["9.1"]
    assert volume.texts("index.html", ".only-version, .stray") == ["NCL 10-2014"]


def test_across_a_gap_a_stated_change_keeps_its_year(source, publish):
    Edition(source, TERMS | {"250001": "silk scarves"}, year=2020)
    Edition(source, WITHOUT_CLOCKS).write(TEXTS, delete("090001", "t090001", "tide clocks"))
    volume = publish()
    assert "Deleted in NCL 12-2024" in volume.texts("classes/09.html", "[data-former]")[0]
    assert "Reworded between NCL 12-2020 and NCL 12-2024" in volume.texts("classes/25.html", ".history")[0]


def test_groups_that_are_renumbered_take_their_terms_along(source, publish):
    Edition(source, year=2023).groups({"9.1": ["t090001"]}, {"9.1": "Dials"})
    edition = Edition(source)
    edition.groups({"9.1": ["t090002"], "9.2": ["t090001"]}, {"9.1": "Goggles", "9.2": "Dials"})
    for file in source.glob("Hierarchy*-2024-*"):
        file.write_text(file.read_text().replace('"g9.1"', '"fresh"').replace('"g9.2"', '"g9.1"'))
    assert publish().changes("changes/09.html") == {"group-9.2": "transferred", "group-9.1": "added"}
