<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, not the official text. -->
<ClassificationInformationFiles xmlns="http://www.wipo.int/classifications/ncl" edition="1" version="2026" dateInForce="2026-01-01" dateOfGeneration="2025-06-01" language="fr">
  <GoodOrServiceAnalysis idRef="t219001">
    <Definition>
      <DefinitionText>
        <P>Pots en métal émaillé, à bec et à couvercle, où le thé est <Emphasis>infusé et servi</Emphasis>.</P>
        <P>Elles figurent avec d'autres récipients sous <HierarchyGroupLink idRef="g21.1.1" targetKind="numberAndText"/>.</P>
      </DefinitionText>
      <DefinitionIllustrations><IllustrationRef idRef="teapot">Une théière en émail bleu</IllustrationRef></DefinitionIllustrations>
    </Definition>
    <ClassificationCriteria>Un pot qui chauffe lui-même l'eau est un appareil : voir <GeneralRemarkLink idRef="fr-goods-2"/>.</ClassificationCriteria>
    <RelatedExamples>
      <RelatedItem classIdRef="c11" goodOrServiceIdRef="t119002"><Label>bouilloires électriques à sifflet</Label><Comment>Elles ont leur propre source de chaleur.</Comment><IllustrationRef idRef="kettle">Une bouilloire sur son socle</IllustrationRef></RelatedItem>
      <RelatedItem classIdRef="c28" goodOrServiceIdRef="t289013"><Label>théières de poupée</Label><Comment>Trop petites pour servir.</Comment></RelatedItem>
      <RelatedItem classIdRef="c21"><Label>dessous de théière</Label></RelatedItem>
    </RelatedExamples>
  </GoodOrServiceAnalysis>
  <GoodOrServiceAnalysis idRef="t119002">
    <Definition>
      <DefinitionText>
        <P>Récipients qui font bouillir l'eau sur un socle électrique. Comparer <GoodOrServiceLink idRef="t219001" targetKind="numberAndText"/> et <GoodOrServiceLink idRef="t219002" targetKind="number"/>.</P>
      </DefinitionText>
      <DefinitionIllustrations><IllustrationRef idRef="kettle">Une bouilloire sur son socle</IllustrationRef></DefinitionIllustrations>
    </Definition>
    <ClassificationCriteria>L'élément chauffant détermine la classe.</ClassificationCriteria>
  </GoodOrServiceAnalysis>
  <GoodOrServiceAnalysis idRef="t289001">
    <Definition>
      <DefinitionText>
        <P>Cerfs-volants faits de cellules ouvertes en <Emphasis>toile ou papier</Emphasis> sur une armature légère.</P>
      </DefinitionText>
      <DefinitionIllustrations><IllustrationRef idRef="kite">Un cerf-volant à deux cellules</IllustrationRef></DefinitionIllustrations>
    </Definition>
    <ClassificationCriteria>On les fait voler pour le plaisir.</ClassificationCriteria>
    <RelatedExamples>
      <RelatedItem classIdRef="c41" goodOrServiceIdRef="t419001"><Label>enseignement de la fabrication de cerfs-volants</Label></RelatedItem>
    </RelatedExamples>
  </GoodOrServiceAnalysis>
  <ClassAnalysis idRef="c21">
    <P>La prise électrique sépare cette classe de la <ClassLink idRef="c11" targetKind="text"/> : les <GoodOrServiceLink idRef="t219001" targetKind="text"/> restent ici, car elles ne chauffent pas.</P>
    <P>La véritable classification est décrite sur <ExternalLink linkURI="https://www.wipo.int/classifications/nice/">le site de l'OMPI</ExternalLink>.</P>
  </ClassAnalysis>
  <GoodOrServiceAnalysis idRef="t119001">
    <Definition>
      <DefinitionText>
        <P>Lampes portatives à anse et à lumière protégée.</P>
      </DefinitionText>
      <DefinitionIllustrations><IllustrationRef idRef="lantern">Une lanterne de camping</IllustrationRef></DefinitionIllustrations>
    </Definition>
    <ClassificationCriteria>Elles ne servent qu’à éclairer.</ClassificationCriteria>
  </GoodOrServiceAnalysis>
</ClassificationInformationFiles>
