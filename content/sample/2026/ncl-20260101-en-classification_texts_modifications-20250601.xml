<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, not the official text. -->
<ClassificationTextsModifications xmlns="http://www.wipo.int/classifications/ncl" edition="1" version="2026" dateInForce="2026-01-01" dateOfGeneration="2025-06-01" language="en">
  <GeneralRemarksModifications>
    <IntroductionModifications>These remarks say how to place something that the sample list does not name.</IntroductionModifications>
    <RemarksAboutGoodsModifications>
      <IntroductionModifications>For goods, try these steps in order:</IntroductionModifications>
      <RemarkModifications>Ask what the thing is for, and look for another with the same purpose.</RemarkModifications>
      <RemarkModifications>If it comes both with and without a motor or a plug, keep the two apart, as with <GoodOrServiceLink idRef="t119012" targetKind="text"/> and <GoodOrServiceLink idRef="t219012" targetKind="text"/>.</RemarkModifications>
      <RemarkModifications>A toy copy of a thing is <Emphasis>always</Emphasis> a toy.</RemarkModifications>
    </RemarksAboutGoodsModifications>
    <RemarksAboutServicesModifications>
      <IntroductionModifications>For services:</IntroductionModifications>
      <RemarkModifications>Ask what the customer takes away: a skill, a meal or a bed.</RemarkModifications>
      <RemarkModifications>Renting <NewText>or lending </NewText>a thing out goes with the service that the thing is used for.</RemarkModifications>
    </RemarksAboutServicesModifications>
  </GeneralRemarksModifications>
  <ClassesTextsModifications>
    <ModifyClassTexts classIdRef="c9">
      <ClassHeadingModifications>
        <HeadingItemModifications>Instruments for measuring, observing and signalling</HeadingItemModifications>
        <HeadingItemModifications>small electronic devices and their stands</HeadingItemModifications>
        <HeadingItemModifications>downloadable guides<NewText> and maps</NewText></HeadingItemModifications>
      </ClassHeadingModifications>
    </ModifyClassTexts>
    <ModifyClassTexts classIdRef="c21">
      <ExplanatoryNoteModifications><ExcludesInParticularModifications>
        <ExcludeModifications>the same things when electric, which belong to <ClassLink idRef="c11" targetKind="text"/></ExcludeModifications>
        <ExcludeModifications>tableware for dolls (<ClassLink idRef="c28" targetKind="number"/>)</ExcludeModifications>
        <ExcludeModifications><NewText>oven mitts (<ClassLink idRef="c25" targetKind="number"/>)</NewText></ExcludeModifications>
      </ExcludesInParticularModifications></ExplanatoryNoteModifications>
    </ModifyClassTexts>
  </ClassesTextsModifications>
  <GoodsAndServicesTextsModifications>
    <AddGoodOrServiceTexts goodOrServiceIdRef="t099022"/>
    <AddGoodOrServiceTexts goodOrServiceIdRef="t419018"/>
    <DeleteGoodOrServiceTexts classNumber="25" classIdRef="c25" basicNumber="9018" goodOrServiceIdRef="t259018"><IndicationModifications><LabelModifications>detachable celluloid collars</LabelModifications><SortExpressionModifications>celluloid</SortExpressionModifications></IndicationModifications></DeleteGoodOrServiceTexts>
    <DeleteGoodOrServiceTexts classNumber="11" classIdRef="c11" basicNumber="9010" goodOrServiceIdRef="t119010"><IndicationModifications><LabelModifications>foot warmers for church pews</LabelModifications><SortExpressionModifications>foot</SortExpressionModifications></IndicationModifications></DeleteGoodOrServiceTexts>
    <ModifyGoodOrServiceTexts goodOrServiceIdRef="t099010"><IndicationModifications><LabelModifications>wind-up <NewText>and solar </NewText>radios for emergencies</LabelModifications><SortExpressionModifications>radios</SortExpressionModifications></IndicationModifications></ModifyGoodOrServiceTexts>
    <ModifyGoodOrServiceTexts goodOrServiceIdRef="t309016"><IndicationModifications><LabelModifications>lavender <DeletedText>ice cream</DeletedText><NewText>ices</NewText></LabelModifications><SortExpressionModifications><DeletedText>ice</DeletedText><NewText>ices</NewText></SortExpressionModifications></IndicationModifications></ModifyGoodOrServiceTexts>
  </GoodsAndServicesTextsModifications>
  <GoodsAndServicesAnalysisModifications>
    <AddGoodOrServiceAnalysis goodOrServiceIdRef="t119001"/>
    <ModifyGoodOrServiceAnalysis goodOrServiceIdRef="t289001">
      <DefinitionModifications><DefinitionTextModifications><PModifications>Kites made of open cells <NewText>of <Emphasis>cloth or paper</Emphasis> </NewText>on a light frame.</PModifications></DefinitionTextModifications><IllustrationRef idRef="kite">A kite with two cells</IllustrationRef></DefinitionModifications>
      <ClassificationCriteriaModifications>They are flown for pleasure.</ClassificationCriteriaModifications>
      <RelatedExamplesModifications><RelatedItem classIdRef="c41" goodOrServiceIdRef="t419001"><Label>teaching of kite making</Label></RelatedItem></RelatedExamplesModifications>
    </ModifyGoodOrServiceAnalysis>
  </GoodsAndServicesAnalysisModifications>
</ClassificationTextsModifications>
