import pytest
from hypothesis import given
from hypothesis import strategies as st

from nicepress.model.text import tidy

from .support.masters import TERMS, Edition, edit, includes, line_of
from .support.sites import link_faults

pytestmark = pytest.mark.usefixtures("quick_builds")

REMARKS = """<RemarksAboutGoods><Introduction>In order:</Introduction>
<Remark id="r1">By purpose.</Remark><Remark id="r2">By material.</Remark></RemarksAboutGoods>"""


@pytest.fixture
def note(source, publish):
    def note(*items, strict=True):
        edition = Edition(source, notes={9: includes(*items)})
        edition.groups({"25.1": ["t250001"]}, {"25.1": "Neckwear"})
        edition.write("GeneralRemarks", REMARKS)
        return publish(strict=strict)

    return note


@pytest.mark.parametrize(
    ("element", "target", "address", "wordings"),
    [
        ("ClassLink", "c25", "classes/25.html", ["Cl. 25", "Class 25", "Class 25 (Cl. 25)"]),
        (
            "GoodOrServiceLink",
            "t250001",
            "classes/25.html#250001",
            ["250001", "wool scarves", "wool scarves (250001)"],
        ),
        (
            "HierarchyGroupLink",
            "g25.1",
            "hierarchy/25.html#group-25.1",
            ["25.1", "Neckwear", "Neckwear (25.1)"],
        ),
        ("GeneralRemarkLink", "r2", "remarks.html#goods-b", ["General Remarks, Goods (b)"] * 3),
    ],
)
def test_each_link_with_each_target_kind(note, element, target, address, wordings):
    kinds = ("number", "text", "numberAndText")
    volume = note(*(f'see <{element} idRef="{target}" targetKind="{kind}"/>' for kind in kinds))
    assert volume.texts("classes/09.html", ".note-items a") == wordings
    assert volume.values("classes/09.html", ".note-items a") == [f"../{address}"] * 3
    assert link_faults(volume.site) == []


def test_emphasis_and_external_links_keep_the_spaces_round_them(note):
    volume = note(
        'only<Emphasis> dry </Emphasis>ones, per <ExternalLink linkURI="https://example.org/?a&amp;b"/>'
    )
    assert volume.texts("classes/09.html", ".note-items li") == [
        "only dry ones, per https://example.org/?a&b."
    ]
    assert volume.texts("classes/09.html", ".note-items em") == ["dry"]
    assert volume.values("classes/09.html", ".note-items a") == ["https://example.org/?a&b"]


def test_an_ordered_list_takes_the_closing_marks(note):
    items = '<ListItem>bells (\n <ClassLink idRef=" c25" targetKind="number"/>\n)</ListItem>'
    items += "<ListItem>horns</ListItem>"
    volume = note("lamps", f"<OrderedList><Introduction>these:</Introduction>{items}</OrderedList>")
    assert volume.texts("classes/09.html", ".note-items > li") == ["lamps;", "these: bells (Cl. 25); horns."]
    assert volume.texts("classes/09.html", '.note-items ol[type="a"] li') == ["bells (Cl. 25);", "horns."]


def test_an_unknown_element_is_named_with_its_line_and_its_text_stays(source, publish):
    term = "<Indication><Label>tide clocks</Label></Indication>\n<Caveat>not for diving</Caveat>"
    edition = Edition(source, TERMS | {"090001": term}, {9: includes("H<Sub>2</Sub>O meters")})
    volume = publish(strict=False)
    assert volume.texts("classes/09.html", ".note-items li") == ["H2O meters."]
    assert "not for diving" in volume.texts("classes/09.html", '[id="090001"]')[0]
    [warning] = volume.warnings
    assert warning.startswith(f"{edition.texts}:{line_of(edition.texts, '<Caveat>')}: warning: <Caveat>")
    assert f"Sub at line {line_of(edition.texts, '<Sub>')}" in warning


@pytest.mark.parametrize(
    "texts",
    [
        "not for diving<Indication><Label>tide clocks</Label></Indication>",
        "<Indication>not for diving<Label>tide clocks</Label></Indication>",
        "<Indication><Label>tide clocks</Label>not for diving</Indication>",
        "<Indication><Label>tide clocks</Label></Indication>not for diving",
        "<Indication><Label>tide clocks, <Caveat>not for diving</Caveat></Label></Indication>",
        "<Indication><Label>tide clocks</Label><Label>not for diving</Label></Indication>",
    ],
)
def test_text_anywhere_round_a_terms_only_label_stays(edition, publish, texts):
    edit(edition.texts, "<Indication><Label>tide clocks</Label></Indication>", texts)
    volume = publish(strict=False)
    [row] = volume.texts("classes/09.html", '[id="090001"]')
    assert "tide clocks" in row and "not for diving" in row
    [warning] = volume.warnings
    assert "not understood" in warning


@given(st.text("a( \xa0", max_size=8))
def test_a_text_is_tidied_alike_whole_and_in_pieces(words):
    assert tidy((words,)) == tidy((words[:1], words[1:]))


def test_a_link_to_nothing_stays_as_text(note):
    volume = note('like <GoodOrServiceLink idRef="gone">sundials</GoodOrServiceLink>', strict=False)
    assert volume.texts("classes/09.html", ".note-items li") == ["like sundials."]
    assert not volume.select("classes/09.html", ".note-items a")
    assert "gone" in volume.warnings[0]


def test_remarks_are_lettered(note):
    volume = note("lamps")
    assert volume.values("remarks.html", 'ol[type="a"] > li', "id") == ["goods-a", "goods-b"]
    assert volume.texts("remarks.html", "main .prose") == ["Goods In order: By purpose. By material."]
