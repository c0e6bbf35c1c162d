<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, not the official text. -->
<ClassificationInformationFiles xmlns="http://www.wipo.int/classifications/ncl" edition="1" version="2025" dateInForce="2025-01-01" dateOfGeneration="2024-06-01" language="en">
  <GoodOrServiceAnalysis idRef="t219001">
    <Definition>
      <DefinitionText>
        <P>Pots of enamelled metal, with a spout and a lid, in which tea is <Emphasis>brewed and served</Emphasis>.</P>
        <P>They stand with other vessels under <HierarchyGroupLink idRef="g21.1.1" targetKind="numberAndText"/>.</P>
      </DefinitionText>
      <DefinitionIllustrations><IllustrationRef idRef="teapot">A blue enamel teapot</IllustrationRef></DefinitionIllustrations>
    </Definition>
    <ClassificationCriteria>A pot that heats the water by itself is an appliance: see <GeneralRemarkLink idRef="en-goods-2"/>.</ClassificationCriteria>
    <RelatedExamples>
      <RelatedItem classIdRef="c11" goodOrServiceIdRef="t119002"><Label>electric kettles with whistles</Label><Comment>They have their own source of heat.</Comment><IllustrationRef idRef="kettle">A kettle on its base</IllustrationRef></RelatedItem>
      <RelatedItem classIdRef="c28" goodOrServiceIdRef="t289013"><Label>dolls' teapots</Label><Comment>Too small to use.</Comment></RelatedItem>
      <RelatedItem classIdRef="c21"><Label>teapot stands</Label></RelatedItem>
    </RelatedExamples>
  </GoodOrServiceAnalysis>
  <GoodOrServiceAnalysis idRef="t119002">
    <Definition>
      <DefinitionText>
        <P>Jugs that boil water on a powered base. Compare <GoodOrServiceLink idRef="t219001" targetKind="numberAndText"/> and <GoodOrServiceLink idRef="t219002" targetKind="number"/>.</P>
      </DefinitionText>
      <DefinitionIllustrations><IllustrationRef idRef="kettle">A kettle on its base</IllustrationRef></DefinitionIllustrations>
    </Definition>
    <ClassificationCriteria>The heating element decides the class.</ClassificationCriteria>
  </GoodOrServiceAnalysis>
  <GoodOrServiceAnalysis idRef="t289001">
    <Definition>
      <DefinitionText>
        <P>Kites made of open cells on a light frame.</P>
      </DefinitionText>
      <DefinitionIllustrations><IllustrationRef idRef="kite">A kite with two cells</IllustrationRef></DefinitionIllustrations>
    </Definition>
    <ClassificationCriteria>They are flown for pleasure.</ClassificationCriteria>
    <RelatedExamples>
      <RelatedItem classIdRef="c41" goodOrServiceIdRef="t419001"><Label>teaching of kite making</Label></RelatedItem>
    </RelatedExamples>
  </GoodOrServiceAnalysis>
  <ClassAnalysis idRef="c21">
    <P>The line between this class and <ClassLink idRef="c11" targetKind="text"/> is the plug: <GoodOrServiceLink idRef="t219001" targetKind="text"/> stay here because they make no heat.</P>
    <P>The real classification is described on <ExternalLink linkURI="https://www.wipo.int/classifications/nice/">WIPO's site</ExternalLink>.</P>
  </ClassAnalysis>
</ClassificationInformationFiles>
