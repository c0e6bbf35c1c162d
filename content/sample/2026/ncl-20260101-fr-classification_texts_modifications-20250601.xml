<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, not the official text. -->
<ClassificationTextsModifications xmlns="http://www.wipo.int/classifications/ncl" edition="1" version="2026" dateInForce="2026-01-01" dateOfGeneration="2025-06-01" language="fr">
  <GeneralRemarksModifications>
    <IntroductionModifications>Ces remarques indiquent comment classer ce que la liste d'exemple ne nomme pas.</IntroductionModifications>
    <RemarksAboutGoodsModifications>
      <IntroductionModifications>Pour les produits, suivez ces étapes dans l'ordre :</IntroductionModifications>
      <RemarkModifications>Demandez-vous à quoi sert l'objet, et cherchez-en un autre de même usage.</RemarkModifications>
      <RemarkModifications>S'il existe avec et sans moteur ou prise, distinguez les deux, comme pour les <GoodOrServiceLink idRef="t119012" targetKind="text"/> et les <GoodOrServiceLink idRef="t219012" targetKind="text"/>.</RemarkModifications>
      <RemarkModifications>La copie d'un objet faite pour jouer est <Emphasis>toujours</Emphasis> un jouet.</RemarkModifications>
    </RemarksAboutGoodsModifications>
    <RemarksAboutServicesModifications>
      <IntroductionModifications>Pour les services :</IntroductionModifications>
      <RemarkModifications>Demandez-vous ce que le client en retire : un savoir-faire, un repas ou un lit.</RemarkModifications>
      <RemarkModifications>La location <NewText>ou le prêt </NewText>d'un objet suit le service auquel il sert.</RemarkModifications>
    </RemarksAboutServicesModifications>
  </GeneralRemarksModifications>
  <ClassesTextsModifications>
    <ModifyClassTexts classIdRef="c9">
      <ClassHeadingModifications>
        <HeadingItemModifications>Instruments de mesure, d'observation et de signalisation</HeadingItemModifications>
        <HeadingItemModifications>petits appareils électroniques et leurs supports</HeadingItemModifications>
        <HeadingItemModifications>guides <NewText>et cartes </NewText>téléchargeables</HeadingItemModifications>
      </ClassHeadingModifications>
    </ModifyClassTexts>
    <ModifyClassTexts classIdRef="c21">
      <ExplanatoryNoteModifications><ExcludesInParticularModifications>
        <ExcludeModifications>les mêmes objets, électriques, qui relèvent de la <ClassLink idRef="c11" targetKind="text"/></ExcludeModifications>
        <ExcludeModifications>la vaisselle de poupée (<ClassLink idRef="c28" targetKind="number"/>)</ExcludeModifications>
        <ExcludeModifications><NewText>les maniques (<ClassLink idRef="c25" targetKind="number"/>)</NewText></ExcludeModifications>
      </ExcludesInParticularModifications></ExplanatoryNoteModifications>
    </ModifyClassTexts>
  </ClassesTextsModifications>
  <GoodsAndServicesTextsModifications>
    <AddGoodOrServiceTexts goodOrServiceIdRef="t099022"/>
    <AddGoodOrServiceTexts goodOrServiceIdRef="t419018"/>
    <DeleteGoodOrServiceTexts classNumber="25" classIdRef="c25" basicNumber="9018" goodOrServiceIdRef="t259018"><IndicationModifications><LabelModifications>faux cols en celluloïd</LabelModifications><SortExpressionModifications>faux</SortExpressionModifications></IndicationModifications></DeleteGoodOrServiceTexts>
    <DeleteGoodOrServiceTexts classNumber="11" classIdRef="c11" basicNumber="9010" goodOrServiceIdRef="t119010"><IndicationModifications><LabelModifications>chauffe-pieds pour bancs d'église</LabelModifications><SortExpressionModifications>chauffe-pieds</SortExpressionModifications></IndicationModifications></DeleteGoodOrServiceTexts>
    <ModifyGoodOrServiceTexts goodOrServiceIdRef="t099010"><IndicationModifications><LabelModifications>radios de secours à manivelle<NewText> et solaires</NewText></LabelModifications><SortExpressionModifications>radios</SortExpressionModifications></IndicationModifications></ModifyGoodOrServiceTexts>
    <ModifyGoodOrServiceTexts goodOrServiceIdRef="t309016"><IndicationModifications><LabelModifications><DeletedText>glace</DeletedText><NewText>glaces</NewText> à la lavande</LabelModifications><SortExpressionModifications><DeletedText>glace</DeletedText><NewText>glaces</NewText></SortExpressionModifications></IndicationModifications></ModifyGoodOrServiceTexts>
  </GoodsAndServicesTextsModifications>
  <GoodsAndServicesAnalysisModifications>
    <AddGoodOrServiceAnalysis goodOrServiceIdRef="t119001"/>
    <ModifyGoodOrServiceAnalysis goodOrServiceIdRef="t289001">
      <DefinitionModifications><DefinitionTextModifications><PModifications>Cerfs-volants faits de cellules ouvertes <NewText>en <Emphasis>toile ou papier</Emphasis> </NewText>sur une armature légère.</PModifications></DefinitionTextModifications><IllustrationRef idRef="kite">Un cerf-volant à deux cellules</IllustrationRef></DefinitionModifications>
      <ClassificationCriteriaModifications>On les fait voler pour le plaisir.</ClassificationCriteriaModifications>
      <RelatedExamplesModifications><RelatedItem classIdRef="c41" goodOrServiceIdRef="t419001"><Label>enseignement de la fabrication de cerfs-volants</Label></RelatedItem></RelatedExamplesModifications>
    </ModifyGoodOrServiceAnalysis>
  </GoodsAndServicesAnalysisModifications>
</ClassificationTextsModifications>
