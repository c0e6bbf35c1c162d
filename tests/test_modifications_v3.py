"""Each construct of the two V3 modifications specifications, from the file to the change page."""

import pytest

from .support.masters import TERMS, Edition, picture
from .support.sites import link_faults

pytestmark = pytest.mark.usefixtures("quick_builds")

PARAGRAPH = """<PModifications>
  <NewText>Worn with
  <GoodOrServiceLink idRef="t250001" targetKind="text"/>
  in <Emphasis>winter</Emphasis>.
  </NewText>
  See <ExternalLink
   linkURI="https://example.org/snow">the notes</ExternalLink>
</PModifications>"""
PARAGRAPH_SHOWN = "{+Worn with wool scarves in winter. +} See the notes"


@pytest.fixture
def modified(edition, publish):
    def modified(body, root="ClassificationTextsModifications"):
        edition.write(root, body)
        volume = publish()
        assert link_faults(volume.site) == []
        return volume

    return modified


def of_class(body):
    entry = f'<ModifyClassTexts classIdRef="c9" idRef="x">{body}</ModifyClassTexts>'
    return f"<ClassesTextsModifications>{entry}</ClassesTextsModifications>"


def of_terms(body):
    return f"<GoodsAndServicesTextsModifications>{body}</GoodsAndServicesTextsModifications>"


def label(text, element="IndicationModifications"):
    return f"<{element}><LabelModifications>{text}</LabelModifications></{element}>"


def test_a_remark_with_a_link_in_its_new_text(modified):
    volume = modified("""<GeneralRemarksModifications>
      <IntroductionModifications>How to <DeletedText>guess</DeletedText><NewText>decide</NewText>.
      </IntroductionModifications>
      <RemarksAboutServicesModifications><RemarkModifications>
        Go by the
        trade. <NewText>Markets are in
          <ClassLink idRef="c35" targetKind="text" />
        </NewText>
      </RemarkModifications></RemarksAboutServicesModifications></GeneralRemarksModifications>""")
    assert volume.marked("changes/remarks.html", ".lines > li") == [
        "How to [-guess-]{+decide+}.",
        "Go by the trade. {+Markets are in Class 35 +}",
    ]
    assert volume.values("changes/remarks.html", "ins a") == ["../classes/35.html"]
    assert (
        "2024 compared with 2023. Taken from the version’s" in volume.texts("changes/index.html", ".basis")[0]
    )


def test_a_new_heading_item_and_deleted_words(modified):
    volume = modified(
        of_class("""<ClassHeadingModifications>
          <HeadingItemModifications>
            <NewText>Sundials</NewText>
          </HeadingItemModifications>
          <HeadingItemModifications>
            measuring <DeletedText>rods</DeletedText>
          </HeadingItemModifications></ClassHeadingModifications>""")
    )
    assert volume.changes("changes/09.html") == {"heading": "reworded"}
    assert volume.marked("changes/09.html", ".lines > li") == ["{+Sundials+}", "measuring [-rods-]"]


def test_a_note_with_an_ordered_list(modified):
    volume = modified(
        of_class("""<ExplanatoryNoteModifications>
          <IntroductionModifications>Mostly <NewText>small </NewText>dials.</IntroductionModifications>
          <ExcludesInParticularModifications><ExcludeModifications><OrderedListModifications>
            <ListItemModifications>hoods <DeletedText>(<ClassLink idRef="c25"/>)</DeletedText>
            </ListItemModifications>
            <ListItemModifications><NewText>veils</NewText></ListItemModifications>
          </OrderedListModifications></ExcludeModifications></ExcludesInParticularModifications>
        </ExplanatoryNoteModifications>""")
    )
    assert volume.marked("changes/09.html", ".introduction li, .excludes ol li") == [
        "Mostly {+small +}dials.",
        "hoods [-(Cl. 25)-];",
        "{+veils+}",
    ]
    assert volume.values("changes/09.html", "del a") == ["../classes/25.html"]


@pytest.mark.parametrize("synonym", ["SynonymIndicationModifications", "SynonymIndicationsModifications"])
def test_an_indication_with_its_synonyms_and_sort_expressions(modified, synonym):
    volume = modified(
        of_terms(f"""<ModifyGoodOrServiceTexts goodOrServiceIdRef="t090002" IdRef="x">
        <IndicationModifications>
          <LabelModifications><NewText>snow </NewText>goggles</LabelModifications>
          <SortExpressionModifications>goggles <DeletedText>tinted</DeletedText></SortExpressionModifications>
          <AlternateSortExpressionModifications><NewText>snow</NewText></AlternateSortExpressionModifications>
          <AlternateSortExpressionModifications>goggles</AlternateSortExpressionModifications>
        </IndicationModifications>{label("<NewText>ski goggles</NewText>", synonym)}
        </ModifyGoodOrServiceTexts>""")
    )
    assert volume.changes("changes/09.html") == {"090002": "reworded"}
    assert volume.marked("changes/09.html", ".lines > li") == [
        "{+snow +}goggles",
        "{+ski goggles+}",
        "goggles [-tinted-]",
        "{+snow+}",
        "goggles",
    ]


def test_added_things_come_from_the_version_and_deleted_things_from_the_file(modified):
    volume = modified(
        '<ClassesTextsModifications><AddClassTexts classIdRef="c35" idRef="x"/>'
        '<DeleteClassTexts classNumber="46" classIdRef="c46" idRef="y"><ClassHeadingModifications>'
        "<HeadingItemModifications>Oddments</HeadingItemModifications></ClassHeadingModifications>"
        "</DeleteClassTexts></ClassesTextsModifications>"
        + of_terms(
            '<AddGoodOrServiceTexts goodOrServiceIdRef="t090002" idRef="z"/>'
            '<DeleteGoodOrServiceTexts classNumber="9" classIdRef="c9" basicNumber="0007"'
            f' goodOrServiceIdRef="t7" idRef="w">{label("hourglasses")}</DeleteGoodOrServiceTexts>'
        )
    )
    assert volume.changes("changes/09.html") == {"090002": "added", "090007": "deleted"}
    assert volume.marked("changes/09.html", ".lines > li") == [
        "{+snow goggles+}",
        "{+ski goggles+}",
        "[-hourglasses-]",
    ]
    assert volume.marked("changes/35.html", ".lines > li") == ["{+Things of kind 35+}"]
    assert volume.marked("changes/46.html", ".lines > li") == ["[-Oddments-]"]


def test_a_link_to_a_deleted_term_stays_as_text(modified):
    link = '<GoodOrServiceLink idRef="t7" targetKind="text"/>'
    volume = modified(
        of_class(
            f"<IntroductionModifications>Dials<DeletedText> and {link}</DeletedText>"
            "</IntroductionModifications>"
        )
        + of_terms(
            '<DeleteGoodOrServiceTexts classNumber="9" basicNumber="0007" goodOrServiceIdRef="t7">'
            f"{label('hourglasses')}</DeleteGoodOrServiceTexts>"
        )
    )
    assert volume.marked("changes/09.html", "#note li") == ["Dials[- and hourglasses-]"]
    assert not volume.select("changes/09.html", "#note a")


@pytest.mark.parametrize("wrapper", ["ClassAnalysisModifications", "ClassesAnalysisModifications"])
def test_class_analyses(edition, modified, wrapper):
    edition.write("ClassificationInformationFiles", '<ClassAnalysis idRef="c25"><P>Worn.</P></ClassAnalysis>')
    volume = modified(f"""<{wrapper}><AddClassAnalysis classIdRef="c25" idRef="a"/>
      <ModifyClassAnalysis classIdRef="c9" idRef="b">{PARAGRAPH}</ModifyClassAnalysis>
      <DeleteClassAnalysis classNumber="35" classIdRef="c35" idRef="c"><P>Sold.</P></DeleteClassAnalysis>
    </{wrapper}>""")
    assert [volume.marked(f"changes/{n}.html", f"#info-class-{n} li") for n in ("25", "09", "35")] == [
        ["{+Worn.+}"],
        [PARAGRAPH_SHOWN],
        ["[-Sold.-]"],
    ]
    assert volume.values("changes/09.html", ".lines a") == [
        "../classes/25.html#250001",
        "https://example.org/snow",
    ]
    assert volume.texts("changes/09.html", "ins em") == ["winter"]


def test_a_terms_analysis_with_related_items_and_illustrations(edition, modified):
    (edition.folder / "dial.png").write_bytes(picture())
    edition.pictures(dial="dial.png")
    volume = modified("""<GoodsAndServicesAnalysisModifications>
      <ModifyGoodOrServiceAnalysis goodOrServiceIdRef="t090001" idRef="x">
        <DefinitionTextModifications><PModifications>Show <NewText>high </NewText>water.</PModifications>
        </DefinitionTextModifications>
        <AddedIllustrationRef idRef="dial">A dial</AddedIllustrationRef>
        <ModifiedIllustrationRef idRef="dial">The <DeletedText>back</DeletedText><NewText>face</NewText>
        </ModifiedIllustrationRef>
        <ClassificationCriteriaModifications>They <NewText>only </NewText>measure.
        </ClassificationCriteriaModifications>
        <ModifiedRelatedItem classIdRef="c25">
          <LabelModifications>caps for <DeletedText>pilots</DeletedText><NewText>sailors</NewText>
          </LabelModifications>
          <CommentModifications>Worn<NewText> at sea</NewText>.</CommentModifications>
          <DeletedIllustrationRef >A peaked cap</DeletedIllustrationRef>
        </ModifiedRelatedItem>
        <AddedRelatedItem classIdRef="c35"><Label>clock fairs</Label></AddedRelatedItem>
      </ModifyGoodOrServiceAnalysis>
      <DeleteGoodOrServiceAnalysis classNumber="9" classIdRef="c9" basicNumber="0002"
        goodOrServiceIdRef="t090002">
        <DefinitionText><P>Against glare.</P></DefinitionText></DeleteGoodOrServiceAnalysis>
    </GoodsAndServicesAnalysisModifications>""")
    assert volume.changes("changes/09.html") == {"info-090001": "reworded", "info-090002": "deleted"}
    assert volume.marked("changes/09.html", ".lines > li") == [
        "[-Against glare.-]",
        "Show {+high +}water.",
        "{+A dial+}",
        "The [-back-]{+face+}",
        "They {+only +}measure.",
        "caps for [-pilots-]{+sailors+} (Cl. 25)",
        "Worn{+ at sea+}.",
        "[-A peaked cap-]",
        "{+clock fairs (Cl. 35)+}",
    ]
    assert volume.values("changes/09.html", "main img", "alt") == ["A dial", "The face"]


def test_group_titles_and_analyses(edition, modified):
    edition.groups({"9.1": [], "9.2": []}, {"9.1": "Clocks", "9.2": "Eye guards"})
    edition.write("HierarchyGroupsInformationFiles", '<Analysis idRef="g9.1"><P>They tick.</P></Analysis>')
    volume = modified(
        f"""<HierarchyGroupTitlesModifications><AddHierarchyGroupTitle groupIdRef="g9.1" idRef="a"/>
          <ModifyHierarchyGroupTitle groupIdRef="g9.2" idRef="b">Eye <NewText>guards</NewText>
          </ModifyHierarchyGroupTitle>
          <DeleteHierarchyGroupTitle groupNumber="9.3" groupIdRef="g3" idRef="c">Bells
          </DeleteHierarchyGroupTitle>
        </HierarchyGroupTitlesModifications><HierarchyGroupAnalysisModifications>
          <AddHierarchyGroupAnalysis groupIdRef="g9.1" idRef="d"/>
          <ModifyHierarchyGroupAnalysis groupIdRef="g9.2" idRef="e">{PARAGRAPH}</ModifyHierarchyGroupAnalysis>
          <DeleteHierarchyGroupAnalysis groupNumber="9.3" groupIdRef="g3"><P>They ring.</P>
          </DeleteHierarchyGroupAnalysis>
        </HierarchyGroupAnalysisModifications>""",
        root="HierarchyGroupsTextsModifications",
    )
    assert volume.marked("changes/09.html", ".lines > li") == [
        "{+Clocks+}",
        "[-Bells-]",
        "Eye {+guards+}",
        "{+They tick.+}",
        "[-They ring.-]",
        PARAGRAPH_SHOWN,
    ]


@pytest.mark.parametrize(
    "move",
    [
        'oldBasicNumber="090007" newBasicNumber="250001"',
        'oldBasicNumber="090007" goodOrServiceIdRef="t250001"',
    ],
    ids=["by number", "by id"],
)
def test_a_transfer_in_the_structure_file(edition, modified, move):
    edition.write(
        "ClassificationTopStructureModifications", f"<TransferGoodOrService {move}/>", language=None
    )
    volume = modified(of_terms(""))
    assert volume.changes("changes/09.html") == volume.changes("changes/25.html") == {"250001": "transferred"}
    assert volume.texts("changes/25.html", ".route") == ["From Class 9 (090007) to Class 25 (250001)"]


def test_what_a_file_omits_or_misstates_is_warned_of(source, edition, publish):
    Edition(source, TERMS | {"090001": "moon clocks", "250001": "silk scarves"}, year=2023)
    wrong = label("<DeletedText>sun</DeletedText><NewText>tide</NewText> clocks")
    file = edition.write(
        "ClassificationTextsModifications",
        f'<ModifyGoodOrServiceTexts goodOrServiceIdRef="t090001">{wrong}</ModifyGoodOrServiceTexts>\n'
        '<AddGoodOrServiceTexts goodOrServiceIdRef="t350001"/>',
    )
    omitted, misstated = publish(strict=False).warnings
    assert "omits a change since 2023: term 250001 reworded" in omitted
    assert misstated.startswith(f"{file}:3: warning: the file misstates a change: term 090001")
    assert "term 350001 added, but the versions show no such change at line 4" in misstated


def test_a_language_without_a_file_gets_a_comparison(source, edition, publish):
    Edition(source, year=2023).translate("fr", TERMS | {"090001": "horloges"})
    edition.translate("fr", TERMS | {"090001": "horloges marines"})
    edition.write("ClassificationTextsModifications", "")
    volume = publish(language="fr")
    assert volume.marked("changes/09.html", ".lines > li") == ["horloges{+ marines+}"]
