"""An office's groups, from tables."""

import pytest

import nicepress

from .support.masters import TERMS, Edition
from .support.offices import configure, entry, long_list
from .support.sites import Volume, link_faults, read_csv, read_page
from .support.tables import problems, write_csv, write_workbook

pytestmark = pytest.mark.usefixtures("quick_builds")

HEADER = ("Class", "Group", "Title", "Parent", "Number", "Term")


def groups_from(source, *rows, **settings):
    configure(entry("groups", write_csv("groups.csv", *rows, separator="\t"), **settings))
    [grouping] = nicepress.build(source).classification.versions[-1].volumes["en"].groupings
    return {
        code: (
            "".join(group.title),
            group.parent,
            group.classes,
            [*group.members, *(t.label for t in group.own_members)],
        )
        for code, group in grouping.groups.items()
    }


@pytest.mark.parametrize(
    "rows",
    [
        [HEADER, (9, "0901", "Clocks", "", "090001", ""), (25, "2501", "Wraps", "", "250001", "")],
        [
            (9, "0901", "Clocks", ""),
            (25, "2501", "Wraps", ""),
            (9, "0901", "Clocks", "090001"),
            (25, "2501", "Wraps", "250001"),
        ],
        [
            ("Term", "Group code", "Group title"),
            ("Tide clocks*", "0901", "Clocks"),
            ("wool scarves", "2501", "Wraps"),
        ],
        [("Nr", "Gruppe", "Gruppentitel"), (90001, 901, "Clocks"), (250001, 2501, "Wraps")],
        [
            ("Stand", "Januar"),
            ("Pozycja", "Zbiór", "Opis"),
            ("090001", "0901", "Clocks"),
            ("090001", "0901", "Clocks"),
            ("250001", "2501", "Wraps"),
        ],
    ],
    ids=["full", "no header", "by label", "lost zeros", "unknown header below a title"],
)
def test_layouts(edition, source, rows):
    assert groups_from(source, *rows) == {
        "0901": ("Clocks", "", (9,), ["090001"]),
        "2501": ("Wraps", "", (25,), ["250001"]),
    }
    assert problems(source) == []


def test_a_tree_with_keys_for_codes_and_no_members(edition, source):
    rows = [(9, 1528471, "", "Measuring"), (9, 1528472, 1528471, "Clocks"), (25, 1528473, "", "Wraps")]
    assert groups_from(source, *rows)["1528472"] == ("Clocks", "1528471", (9,), [])
    volume = Volume(nicepress.build(source).output)
    assert volume.texts("hierarchy/09.html", "summary") == [
        "Measuring",
        "Clocks",
        "Terms in no group 2 terms",
    ]


def test_several_codes_own_members_and_a_group_across_classes(edition, source, publish):
    write_csv("own.csv", ("Class", "Code", "Term"), (9, "C090001", "gongs"), (25, "", "capes"))
    rows = [
        (9, "09A01, 11B01", "", "", "090001", ""),
        (9, "09A01", "", "", "C090001", ""),
        (25, "11B01 25A01", "", "", "", "capes"),
    ]
    write_csv("groups.csv", HEADER, *rows, ("", "11B01", "<Wearables>", "", "", ""), separator="\t")
    configure(entry("accepted_terms", "own.csv", "List", language="en"), entry("groups", "groups.csv"))
    volume = publish()
    assert volume.values("classes/09.html", '[id="090001"] [data-group]') == [
        "../hierarchy/09.html#group-09A01",
        "../hierarchy/09.html#group-11B01",
    ]
    assert volume.values("accepted/25.html", "[data-group]", "data-group") == ["11B01", "25A01"]
    assert volume.texts("hierarchy/09.html", "[data-groups=Ours] summary") == [
        "09A01 2 terms",
        "11B01 <Wearables> 1 term",
        "Terms in no group 1 term",
    ]
    assert volume.texts("hierarchy/09.html", '[data-accepted="List"]') == ["C090001 gongs"]
    assert volume.values("hierarchy/09.html", ".other-parts a") == ["../hierarchy/25.html#group-11B01"]
    found = [row for row in read_csv(volume.folder / "downloads/groups.csv") if row["group"] == "11B01"]
    assert [(row["source"], row["class"], row["label"]) for row in found] == [
        ("Ours", "9", "tide clocks"),
        ("Ours", "25", "capes"),
    ]
    assert link_faults(volume.site) == []


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ((25, "2.40E+02", "", "", "250001", ""), "taken the group's code for a number"),
        ((25, "240", "", "", "250001", ""), "taken the group's code for a number"),
        (
            (25, "25A01", "", "25Z99", "250001", ""),
            "parent is missing, so it stands at the top: 25A01 under 25Z99",
        ),
        ((9, "09A01", "", "09A02", "", ""), "a cycle, so the group stands at the top: 09A02 → 09A01 → 09A02"),
        ((9, "09A01", "Watches", "", "", ""), "another title in an earlier row"),
        ((9, "09A01", "", "", "090077", ""), "in neither the version nor a list"),
        ((9, "09A01", "", "", "090077", "gongs"), "shown as the office's own term: 090077 gongs"),
        ((9, "09A01", "", "", "250001", ""), "the class contradicts the number"),
        (("", "77A01", "Loose", "", "", ""), "neither a class nor a member"),
        ((9, "09A03", "#N/A", "", "", ""), "a spreadsheet's error"),
    ],
)
def test_what_is_reported(edition, source, row, said):
    good = [(9, "09A01", "Clocks", "", "090001", ""), (9, "09A02", "Goggles", "09A01", "090002", "")]
    found = groups_from(source, HEADER, *good, (35, "35A01", "Rental", "", "350001", ""), row)
    [warning] = problems(source)
    assert said in warning and found.keys() >= {"09A01", "09A02"} and "240" not in found


def test_a_table_without_groups_is_refused(edition, source):
    configure(entry("groups", write_csv("groups.csv", ("Number", "Term"), *TERMS.items())))
    assert "no column holds the group" in problems(source, severity="error")[0]


@pytest.mark.parametrize("setting", ["tables", "accepted_terms", "groups", "information"])
def test_every_kind_of_table_lists_its_sheets_if_the_one_named_is_missing(edition, source, setting):
    write_workbook("de-2024.xlsx", Liste=[HEADER], Legende=[("gelb", "offen")])
    name = "" if setting == "tables" else 'name = "Ours"'
    configure(f'[[{setting}]]\nfile = "de-2024.xlsx"\nsheet = "Waren"\n{name}')
    [error] = problems(source, severity="error")
    assert 'there is no sheet "Waren"; choose among Liste, Legende' in error


def test_they_stand_beside_wipos_under_their_own_name(edition, source, publish):
    edition.groups({"9.1": ["t090001"]})
    write_csv("groups.csv", ("Group", "Title", "Number"), ("9.1", "Our clocks", "090002"))
    configure(entry("groups", "groups.csv"))
    volume = publish()
    assert volume.values("hierarchy/09.html", "summary [id^=group]", "id") == ["group-9.1", "group-9.1-2"]
    assert volume.texts("hierarchy/09.html", "[data-groups] .office") == [
        "Ours An office’s own groups. They are not part of the Nice Classification."
    ]
    assert volume.values("classes/09.html", "[data-group]") == ["../hierarchy/09.html#group-9.1-2"]


def test_one_file_may_have_terms_and_groups(edition, source):
    rows = [
        (9, "0901", "Uhren", "", "", ""),
        (9, "0901", "", "", "090001", "Gezeitenuhren"),
        (9, "0901", "", "", "", "Gongs"),
    ]
    rows += [(25, "2501", "", "", "250001", "Schals")]
    table = write_workbook("de-2024.xlsx", Liste=[HEADER, *rows])
    configure(entry("groups", table), entry("accepted_terms", table))
    assert problems(source, table) == []
    volume = Volume(nicepress.build([source, table]).output, language="de")
    assert volume.texts("hierarchy/09.html", "details:first-of-type .label") == ["Gezeitenuhren", "Gongs"]


def test_change_pages_show_what_was_regrouped(source, publish):
    Edition(source, year=2023)
    Edition(source, {"090002": TERMS["090002"], "250001": TERMS["250001"], "250002": TERMS["090001"]})
    header = ("Group", "Title", "Number")
    write_csv(
        "old.csv", header, ("A1", "Clocks", "090001"), ("A2", "Eyes", "090002"), ("B1", "Wraps", "250001")
    )
    write_csv(
        "new.csv", header, ("A1", "Clocks", "250002"), ("A3", "Sport", "090002"), ("B1", "Shawls", "250001")
    )
    configure(entry("groups", "old.csv", version=2023), entry("groups", "new.csv"))
    volume = publish()
    assert volume.texts("changes/09.html", "[data-regrouped]") == [
        "090002 snow goggles / ski goggles Left A2 Joined A3"
    ]
    assert volume.marked("changes/25.html", "[data-group-change]") == ["B1 [-Wraps-] {+Shawls+} Reworded"]
    assert volume.texts("changes/25.html", "[data-regrouped]") == []
    assert volume.values("changes/index.html", "#regrouped a") == ["../changes/09.html", "../changes/25.html"]
    assert link_faults(volume.site) == []


def test_no_page_of_a_long_list_passes_a_megabyte(edition, publish):
    table = write_csv("own-ko.csv", *long_list(12_000), separator="\t")
    configure(entry("accepted_terms", table), entry("groups", table))
    volume = publish(language="ko", strict=False)
    assert len(volume.warnings) == 1 and "no captions" in volume.warnings[0]
    for folder, times in (("accepted", 1), ("hierarchy", 2)):
        files = sorted((volume.folder / folder).glob("35*.html"))
        assert {"35.html", "35-2.html", "35-3.html"} <= {file.name for file in files}
        assert max(file.stat().st_size for file in files) < 1_000_000
        labels = [each.text for file in files for each in read_page(file).cssselect("[data-accepted] .label")]
        assert (len(labels), len(set(labels))) == (12_000 * times, 12_000)
    assert link_faults(volume.site) == []


def test_the_real_groups(real_data):
    tables = real_data.parent / "tables"
    china = tables / "china-2018-groups-zh.csv"
    configure(entry("groups", china, version=2018), entry("groups", tables / "tmclass-tree-en.csv"))
    site = nicepress.build([real_data / "ncl-12-2024", china]).output
    shown = {}
    for file in site.glob("20*/*/hierarchy/*.html"):
        for title in read_page(file).cssselect("summary [id^=group-]"):
            rows = title.getparent().getparent().cssselect("li")
            shown.setdefault(file.parts[-3], {})[title.get("id")[6:]] = " ".join(
                row.text_content() for row in rows
            )
    assert (len(shown["zh"]), len(shown["en"])) == (487, 734)
    assert [row for row in read_csv(china) if row["商品名称"].strip() not in shown["zh"][row["类似群"]]] == []


def members_from(source, *rows):
    return {code: group[3] for code, group in groups_from(source, *rows).items()}


@pytest.mark.parametrize(
    "rows",
    [
        [("group", "number"), ("0901", "090001"), ("", "090002"), ("2501", "250001")],
        [("group", "term"), ("0901", "tide clocks"), ("", "snow goggles"), ("2501", "wool scarves")],
        [
            ("class", "group", "group title", "number"),
            (9, "0901", "Clocks", ""),
            ("", "", "", "090001"),
            ("", "", "Clocks", "090002"),
            (25, "2501", "Wraps", ""),
            ("", "", "", "250001"),
        ],
    ],
)
def test_a_code_on_the_first_row_only_holds_for_the_rows_under_it(edition, source, rows):
    assert members_from(source, *rows) == {"0901": ["090001", "090002"], "2501": ["250001"]}
    assert problems(source) == []


@pytest.mark.parametrize("between", [[], [("2.40E+02", "350001")]], ids=["other class", "damaged code"])
def test_a_member_never_joins_a_group_that_cannot_be_its_own(edition, source, between):
    rows = [("0901", "090001"), ("0902", "090002"), *between, ("", "250001")]
    assert members_from(source, ("group", "number"), *rows) == {"0901": ["090001"], "0902": ["090002"]}
    assert any("the row has no group" in each for each in problems(source))


def test_a_list_that_repeats_its_codes_may_have_terms_in_no_group(edition, source):
    rows = [("A1", "090001"), ("A1", "090002"), ("", "250001")]
    assert members_from(source, ("group", "number"), *rows) == {"A1": ["090001", "090002"]}


@pytest.mark.parametrize(
    ("cell", "codes"),
    [
        ("G 0901", ["G 0901"]),
        ("G 0901, G 0902 S 0903", ["G 0901", "G 0902", "S 0903"]),
        ("9/01", ["9/01"]),
        ("9/01 9 / 02", ["9/01", "9/02"]),
        ("G/0901", ["G/0901"]),
        ("0901/0902", ["0901", "0902"]),
        ("G0901 / G0902", ["G0901", "G0902"]),
    ],
)
def test_where_a_code_ends(edition, source, cell, codes):
    found = members_from(source, ("group", "number"), (cell, "090001"), (codes[0], "090002"))
    assert [*found] == codes and found[codes[0]] == ["090001", "090002"]


def test_numbered_columns_all_hold_groups(edition, source):
    rows = [("090001", "0901", "0902", ""), ("090002", "0902", "", ""), ("250001", "2501", "0901", "2502")]
    found = groups_from(source, ("number", "group 1", "group 2", "Group 3"), *rows)
    assert {code: (group[1], group[3]) for code, group in found.items()} == {
        "0901": ("", ["090001", "250001"]),
        "0902": ("", ["090001", "090002"]),
        "2501": ("", ["250001"]),
        "2502": ("", ["250001"]),
    }


@pytest.mark.parametrize("step", [1, -1])
def test_remarks_beside_a_note_are_not_published(edition, source, publish, step):
    rows = [("number", "note", "Remarks"), ("090001", "Not for divers.", "ask Anna before it is printed")]
    configure(entry("information", write_csv("notes.csv", *(row[::step] for row in rows))))
    assert publish().texts("info/090001.html", ".one-note") == ["Not for divers."]


@pytest.mark.parametrize(("title", "status"), [("Masks", "deleted"), ("=1/0", "")])
def test_a_group_that_is_left_out_gives_no_member_to_the_one_above(edition, source, title, status):
    rows = [
        ("Group", "Title", "Number", "Status"),
        ("A1", "Clocks", "090001", ""),
        ("", "", "350001", "Deleted"),
        ("", "", "250001", ""),
        ("A2", title, "", status),
        ("", "", "090002", ""),
    ]
    configure(entry("groups", write_workbook("groups.xlsx", List=rows)))
    [grouping] = nicepress.build(source).classification.versions[-1].volumes["en"].groupings
    assert {code: group.members for code, group in grouping.groups.items()} == {"A1": ("090001", "250001")}
    warnings = "\n".join(problems(source))
    assert "the row is marked as deleted" in warnings and "the row has no group" in warnings
