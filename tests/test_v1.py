"""V1 editions, and each construct of the V1 modifications specification."""

import pytest

from .support.masters import TERMS, Edition, indications, picture, v1_edition, write_v1
from .support.sites import link_faults

pytestmark = pytest.mark.usefixtures("quick_builds")


@pytest.fixture
def v1(source, publish):
    v1_edition(source)

    def v1(wording="", taxonomy="", groups=None):
        if groups:
            members = {g: "".join(f'<GoodOrService basicNumber="{n}"/>' for n in groups[g]) for g in groups}
            tree = "".join(f'<HierarchyGroup groupNumber="{g}">{members[g]}</HierarchyGroup>' for g in groups)
            write_v1(source, 2012, "taxonomy", "Taxonomy", tree, language=None)
            titles = "".join(group(number, f"Title {number}") for number in groups)
            write_v1(source, 2012, "hierarchy_group_titles", "HierarchyGroupTitles", titles)
        if wording:
            write_v1(source, 2012, "modifications", "Modifications", wording)
        if taxonomy:
            write_v1(source, 2012, "taxonomy_modifications", "TaxonomyModifications", taxonomy, language=None)
        volume = publish(2012)
        assert link_faults(volume.site) == []
        return volume

    return v1


def group(number, title):
    return f'<HierarchyGroup groupNumber="{number}">{title}</HierarchyGroup>'


def term(number, text):
    return f'<GoodOrService basicNumber="{number}">{indications(text)}</GoodOrService>'


def test_a_whole_edition_publishes_like_any_other(source, v1):
    (source / "dial.png").write_bytes(picture())
    remark = '<Remark>See <NiceLink linkTarget="classNumber" targetNumber="25"/>.</Remark>'
    write_v1(
        source, 2012, "general_remarks", "GeneralRemarks", f"<RemarksAboutGoods>{remark}</RemarksAboutGoods>"
    )
    definition = """<GoodsAndServicesDefinitions><GoodOrService basicNumber="090001"><Definition>
      <DefinitionText><P>They follow the moon.</P></DefinitionText>
      <DefinitionIllustrations><Illustration filename="dial.png" legend="A dial"/></DefinitionIllustrations>
    </Definition></GoodOrService></GoodsAndServicesDefinitions>"""
    write_v1(source, 2012, "information_files", "InformationFiles", definition)
    volume = v1(groups={"9.1": ["090001"]})
    assert volume.texts("classes/09.html", ".class-heading, .label") == [
        "Things of kind 9.",
        "snow goggles / ski goggles",
        "tide clocks",
    ]
    assert volume.texts("alphabetical/services-s.html", ".label") == ["stall rental"]
    assert volume.texts("remarks.html", "#goods-a") == ["See Cl. 25."]
    assert volume.texts("hierarchy/09.html", "summary")[0] == "9.1 Title 9.1 1 term"
    assert volume.texts("info/090001.html", ".prose") == ["Definition They follow the moon. A dial"]
    assert volume.values("info/090001.html", "main img", "alt") == ["A dial"]
    assert volume.texts("index.html", ".only-version") == ["NCL 2012"]


def test_a_v3_version_is_compared_with_a_v1_one(source, publish):
    v1_edition(source, TERMS | {"090001": "moon clocks"}, year=2016)
    Edition(source, year=2017)
    assert publish(2017).marked("changes/09.html", ".lines > li") == ["[-moon-]{+tide+} clocks"]


def test_groups_added_deleted_and_transferred(v1):
    volume = v1(
        "<HierarchyGroupTitles>"
        + group("9.1", "Title 9.1")
        + group("9.5.1", "Gongs")
        + group("9.5", "Bells")
        + group("9.7", "<DeletedText>Heading</DeletedText><NewText>Title</NewText> 9.7")
        + group("9.7.1", "Title 9.7.1")
        + group("25.1", "Title 25.1")
        + "</HierarchyGroupTitles>",
        """<HierarchyGroupModifications><AddHierarchyGroup groupNumber="9.1"/>
          <DeleteHierarchyGroup groupNumber="9.5.1"/><DeleteHierarchyGroup groupNumber="9.5"/>
          <TransferHierarchyGroup oldGroupNumber="9.6.2" newGroupNumber="9.7" />
          <TransferHierarchyGroup oldGroupNumber="9.6.2.1" newGroupNumber="9.7.1" />
          <TransferHierarchyGroup oldGroupNumber="9.8" newGroupNumber="25.1" />
        </HierarchyGroupModifications>""",
        groups={"9.1": [], "9.7": [], "9.7.1": [], "25.1": []},
    )
    assert volume.changes("changes/09.html") == {
        **dict.fromkeys(["group-9.7", "group-9.7.1", "group-25.1"], "transferred"),
        "group-9.1": "added",
        "group-9.5": "deleted",
        "group-9.5.1": "deleted",
    }
    assert volume.marked("changes/09.html", '[id="group-9.7"] li, [id="group-9.5"] li') == [
        "[-Heading-]{+Title+} 9.7",
        "[-Bells-]",
    ]
    assert volume.texts("changes/25.html", ".route") == ["From Class 9 (9.8) to Class 25 (25.1)"]


def test_terms_added_deleted_moved_in_a_class_and_moved_to_another(v1):
    listed = {n: TERMS[n] for n in ("090001", "090002", "250001")} | {"090009": "sand timers"}
    terms = "".join(map(term, listed, listed.values()))
    volume = v1(
        f"<GoodsAndServicesIndications>{terms}</GoodsAndServicesIndications>",
        """<ClassModifications/><GoodsAndServicesModifications>
          <AddGoodOrService basicNumber="090001" parentGroup="9.1"/>
          <DeleteGoodOrService basicNumber="090009" parentGroup="9.5"/>
          <TransferGoodOrService oldBasicNumber="090002" oldParentGroup="9.4" newParentGroup="9.1" />
          <TransferGoodOrService oldBasicNumber="090008" oldParentGroup="9.8"
            newBasicNumber="250001" newParentGroup="25.1" />
        </GoodsAndServicesModifications>""",
    )
    assert volume.changes("changes/09.html") == {
        "090002": "transferred",
        "250001": "transferred",
        "090001": "added",
        "090009": "deleted",
    }
    assert volume.texts("changes/09.html", ".route") == [
        "From Group 9.4 to Group 9.1",
        "From Class 9 (090008) to Class 25 (250001)",
        "From Group 9.8 to Group 25.1",
    ]
    assert volume.marked("changes/09.html", '[data-change="deleted"] li') == ["[-sand timers-]"]
    assert volume.values("classes/09.html", "[data-former]", "id") == ["090008", "090009"]
    assert volume.values("changes/index.html", "[data-change]", "data-term") == ["250001"]


def test_classes_added_and_deleted(v1):
    heading = "<ClassHeading><HeadingItem>Oddments</HeadingItem></ClassHeading>"
    volume = v1(
        f'<ClassHeadingsExplanatoryNotes><Class classNumber="46">{heading}</Class>'
        "</ClassHeadingsExplanatoryNotes>",
        '<ClassModifications><AddClass classNumber="35"/><DeleteClass classNumber="46"/>'
        "</ClassModifications>",
    )
    assert volume.marked("changes/35.html", '[data-change="added"] li') == ["{+Things of kind 35+}"]
    assert volume.marked("changes/46.html", '[data-change="deleted"] li') == ["[-Oddments-]"]


def test_remarks_with_new_text_and_a_deleted_remark(v1):
    volume = v1("""<GeneralRemarks><RemarksAboutServices><Remark>Go by the trade. <NewText>Markets:
        <NiceLink linkTarget="classNumber" targetNumber="35" /></NewText></Remark>
      <Remark modification="deleted">Toss a coin.</Remark></RemarksAboutServices></GeneralRemarks>""")
    assert volume.marked("changes/remarks.html", ".lines > li") == [
        "Go by the trade. {+Markets: Cl. 35+}",
        "[-Toss a coin.-]",
    ]


def test_headings_and_notes(v1):
    volume = v1("""<ClassHeadingsExplanatoryNotes><Class classNumber="9"><ClassHeading>
        <HeadingItem modification="new">
          Sundials
        </HeadingItem><HeadingItem>measuring <DeletedText>rods</DeletedText></HeadingItem></ClassHeading>
      <ExplanatoryNote><IncludesInParticular><Include modification="deleted">gongs</Include>
        <Include><OrderedList><ListItem>bells</ListItem><ListItem modification="new">horns</ListItem>
        </OrderedList>
      </Include></IncludesInParticular></ExplanatoryNote></Class></ClassHeadingsExplanatoryNotes>""")
    assert volume.marked("changes/09.html", ".lines > li") == [
        "{+Sundials+}",
        "measuring [-rods-]",
        "[-gongs-]",
        "bells; {+horns+}",
    ]


def test_an_indication(v1):
    marked = """<Indication><Label><NewText>tide </NewText>clocks</Label>
        <SortExpression>clocks <DeletedText>marine</DeletedText></SortExpression>
        <AlternateSortExpression modification="new">tide</AlternateSortExpression></Indication>
      <SynonymIndication modification="deleted"><Label>sea clocks</Label></SynonymIndication>"""
    volume = v1(f"<GoodsAndServicesIndications>{term('090001', marked)}</GoodsAndServicesIndications>")
    assert volume.marked("changes/09.html", ".lines > li") == [
        "{+tide +}clocks",
        "[-sea clocks-]",
        "clocks [-marine-]",
        "{+tide+}",
    ]


def test_analyses(v1):
    volume = v1("""<ClassAnalyses><ClassAnalysis classNumber="9"><P><NewText>Unlike
        <NiceLink linkTarget="basicNumber" targetNumber="250001">a scarf</NiceLink> or
        <NiceLink linkTarget="basicNumber" targetNumber="250999">a ruff</NiceLink>,</NewText>
        see <ExternalLink linkURI="http://example.org/">this</ExternalLink></P>
        <P modification="deleted">Outdated.</P></ClassAnalysis></ClassAnalyses>
      <HierarchyGroupAnalyses><HierarchyGroupAnalysis groupNumber="9.4" modification="deleted"><P>Gone.</P>
      </HierarchyGroupAnalysis></HierarchyGroupAnalyses>""")
    assert volume.marked("changes/09.html", ".lines > li") == [
        "[-Gone.-]",
        "{+Unlike a scarf or a ruff,+} see this",
        "[-Outdated.-]",
    ]
    assert volume.texts("changes/09.html", ".lines a") == ["a scarf", "this"]


@pytest.mark.parametrize("attribute", ["class", "classNumber"])
def test_a_related_item_with_a_deleted_picture(v1, attribute):
    volume = v1(f"""<GoodsAndServicesDefinitions><GoodOrService basicNumber="090001"><RelatedExamples>
      <RelatedItem {attribute}="25">
        <Label>caps for <DeletedText>pilots</DeletedText><NewText>sailors</NewText></Label>
        <Illustration filename="cap.jpg" legend="A peaked cap" modification="deleted"/></RelatedItem>
      <RelatedItem {attribute}="35" basicNumber="350001" modification="new"><Label>stalls</Label>
      </RelatedItem>
    </RelatedExamples></GoodOrService></GoodsAndServicesDefinitions>""")
    assert volume.changes("changes/09.html") == {"info-090001": "reworded"}
    assert volume.marked("changes/09.html", ".lines > li") == [
        "caps for [-pilots-]{+sailors+} (Cl. 25)",
        "[-A peaked cap-]",
        "{+stalls (Cl. 35, 350001)+}",
    ]


def test_a_transferred_group_shows_the_title_that_only_the_modifications_have(v1):
    moves = (("9.8", "25.1"), ("9.5.1", "9.31"))
    volume = v1(
        f"<HierarchyGroupTitles>{group('25.1', 'Wraps')}{group('9.31', 'Dials')}</HierarchyGroupTitles>",
        "".join(f'<TransferHierarchyGroup oldGroupNumber="{a}" newGroupNumber="{b}"/>' for a, b in moves),
    )
    assert volume.texts("changes/25.html", '[id="group-25.1"] .lines') == ["Wraps"]
    assert volume.texts("changes/25.html", ".route") == ["From Class 9 (9.8) to Class 25 (25.1)"]
    assert volume.texts("changes/09.html", '[id="group-9.31"] .route') == ["From Group 9.5.1 to Group 9.31"]
