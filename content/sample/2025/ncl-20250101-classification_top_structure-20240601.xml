<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, not the official text. -->
<ClassificationTopStructure xmlns="http://www.wipo.int/classifications/ncl" edition="1" version="2025" dateInForce="2025-01-01" dateOfGeneration="2024-06-01" sample="true">
  <Class id="c9" classNumber="9" isGoodOrService="good">
    <GoodOrService id="t099001" basicNumber="9001"/>
    <GoodOrService id="t099002" basicNumber="9002"/>
    <GoodOrService id="t099003" basicNumber="9003"/>
    <GoodOrService id="t099004" basicNumber="9004"/>
    <GoodOrService id="t099005" basicNumber="9005"/>
    <GoodOrService id="t099006" basicNumber="9006"/>
    <GoodOrService id="t099007" basicNumber="9007"/>
    <GoodOrService id="t099008" basicNumber="9008"/>
    <GoodOrService id="t099009" basicNumber="9009"/>
    <GoodOrService id="t099010" basicNumber="9010"/>
    <GoodOrService id="t099011" basicNumber="9011"/>
    <GoodOrService id="t099013" basicNumber="9013"/>
    <GoodOrService id="t099014" basicNumber="9014"/>
    <GoodOrService id="t099015" basicNumber="9015"/>
    <GoodOrService id="t099016" basicNumber="9016"/>
    <GoodOrService id="t099017" basicNumber="9017"/>
    <GoodOrService id="t099018" basicNumber="9018"/>
    <GoodOrService id="t099019" basicNumber="9019"/>
    <GoodOrService id="t099020" basicNumber="9020"/>
    <GoodOrService id="t099021" basicNumber="9021"/>
  </Class>
  <Class id="c11" classNumber="11" isGoodOrService="good">
    <GoodOrService id="t119001" basicNumber="9001"/>
    <GoodOrService id="t119002" basicNumber="9002"/>
    <GoodOrService id="t119003" basicNumber="9003"/>
    <GoodOrService id="t119004" basicNumber="9004"/>
    <GoodOrService id="t119005" basicNumber="9005"/>
    <GoodOrService id="t119006" basicNumber="9006"/>
    <GoodOrService id="t119007" basicNumber="9007"/>
    <GoodOrService id="t119008" basicNumber="9008"/>
    <GoodOrService id="t119009" basicNumber="9009"/>
    <GoodOrService id="t119010" basicNumber="9010"/>
    <GoodOrService id="t119011" basicNumber="9011"/>
    <GoodOrService id="t119012" basicNumber="9012"/>
    <GoodOrService id="t119013" basicNumber="9013"/>
    <GoodOrService id="t119014" basicNumber="9014"/>
    <GoodOrService id="t119015" basicNumber="9015"/>
    <GoodOrService id="t119016" basicNumber="9016"/>
    <GoodOrService id="t119017" basicNumber="9017"/>
    <GoodOrService id="t119018" basicNumber="9018"/>
    <GoodOrService id="t289018" basicNumber="9019"/>
  </Class>
  <Class id="c21" classNumber="21" isGoodOrService="good">
    <GoodOrService id="t219001" basicNumber="9001"/>
    <GoodOrService id="t219002" basicNumber="9002"/>
    <GoodOrService id="t219003" basicNumber="9003"/>
    <GoodOrService id="t219004" basicNumber="9004"/>
    <GoodOrService id="t219005" basicNumber="9005"/>
    <GoodOrService id="t219006" basicNumber="9006"/>
    <GoodOrService id="t219007" basicNumber="9007"/>
    <GoodOrService id="t219008" basicNumber="9008"/>
    <GoodOrService id="t219009" basicNumber="9009"/>
    <GoodOrService id="t219010" basicNumber="9010"/>
    <GoodOrService id="t219011" basicNumber="9011"/>
    <GoodOrService id="t219012" basicNumber="9012"/>
    <GoodOrService id="t219013" basicNumber="9013"/>
    <GoodOrService id="t219014" basicNumber="9014"/>
    <GoodOrService id="t219015" basicNumber="9015"/>
    <GoodOrService id="t219016" basicNumber="9016"/>
    <GoodOrService id="t219017" basicNumber="9017"/>
    <GoodOrService id="t219018" basicNumber="9018"/>
    <GoodOrService id="t219019" basicNumber="9019"/>
    <GoodOrService id="t219020" basicNumber="9020"/>
  </Class>
  <Class id="c25" classNumber="25" isGoodOrService="good">
    <GoodOrService id="t259001" basicNumber="9001"/>
    <GoodOrService id="t259002" basicNumber="9002"/>
    <GoodOrService id="t259003" basicNumber="9003"/>
    <GoodOrService id="t259004" basicNumber="9004"/>
    <GoodOrService id="t259005" basicNumber="9005"/>
    <GoodOrService id="t259006" basicNumber="9006"/>
    <GoodOrService id="t259007" basicNumber="9007"/>
    <GoodOrService id="t259008" basicNumber="9008"/>
    <GoodOrService id="t259009" basicNumber="9009"/>
    <GoodOrService id="t259010" basicNumber="9010"/>
    <GoodOrService id="t259011" basicNumber="9011"/>
    <GoodOrService id="t259012" basicNumber="9012"/>
    <GoodOrService id="t259013" basicNumber="9013"/>
    <GoodOrService id="t259014" basicNumber="9014"/>
    <GoodOrService id="t259015" basicNumber="9015"/>
    <GoodOrService id="t259016" basicNumber="9016"/>
    <GoodOrService id="t259017" basicNumber="9017"/>
    <GoodOrService id="t259018" basicNumber="9018"/>
    <GoodOrService id="t259019" basicNumber="9019"/>
  </Class>
  <Class id="c28" classNumber="28" isGoodOrService="good">
    <GoodOrService id="t289001" basicNumber="9001"/>
    <GoodOrService id="t289002" basicNumber="9002"/>
    <GoodOrService id="t289003" basicNumber="9003"/>
    <GoodOrService id="t289004" basicNumber="9004"/>
    <GoodOrService id="t289005" basicNumber="9005"/>
    <GoodOrService id="t289006" basicNumber="9006"/>
    <GoodOrService id="t289007" basicNumber="9007"/>
    <GoodOrService id="t289008" basicNumber="9008"/>
    <GoodOrService id="t289009" basicNumber="9009"/>
    <GoodOrService id="t289010" basicNumber="9010"/>
    <GoodOrService id="t289011" basicNumber="9011"/>
    <GoodOrService id="t289012" basicNumber="9012"/>
    <GoodOrService id="t289013" basicNumber="9013"/>
    <GoodOrService id="t289014" basicNumber="9014"/>
    <GoodOrService id="t289015" basicNumber="9015"/>
    <GoodOrService id="t289016" basicNumber="9016"/>
    <GoodOrService id="t289017" basicNumber="9017"/>
    <GoodOrService id="t289019" basicNumber="9019"/>
  </Class>
  <Class id="c30" classNumber="30" isGoodOrService="good">
    <GoodOrService id="t309001" basicNumber="9001"/>
    <GoodOrService id="t309002" basicNumber="9002"/>
    <GoodOrService id="t309003" basicNumber="9003"/>
    <GoodOrService id="t309004" basicNumber="9004"/>
    <GoodOrService id="t309005" basicNumber="9005"/>
    <GoodOrService id="t309006" basicNumber="9006"/>
    <GoodOrService id="t309007" basicNumber="9007"/>
    <GoodOrService id="t309008" basicNumber="9008"/>
    <GoodOrService id="t309009" basicNumber="9009"/>
    <GoodOrService id="t309010" basicNumber="9010"/>
    <GoodOrService id="t309011" basicNumber="9011"/>
    <GoodOrService id="t309012" basicNumber="9012"/>
    <GoodOrService id="t309013" basicNumber="9013"/>
    <GoodOrService id="t309014" basicNumber="9014"/>
    <GoodOrService id="t309015" basicNumber="9015"/>
    <GoodOrService id="t309016" basicNumber="9016"/>
    <GoodOrService id="t309017" basicNumber="9017"/>
    <GoodOrService id="t309018" basicNumber="9018"/>
    <GoodOrService id="t309019" basicNumber="9019"/>
    <GoodOrService id="t309020" basicNumber="9020"/>
    <GoodOrService id="t309021" basicNumber="9021"/>
  </Class>
  <Class id="c41" classNumber="41" isGoodOrService="service">
    <GoodOrService id="t419001" basicNumber="9001"/>
    <GoodOrService id="t419002" basicNumber="9002"/>
    <GoodOrService id="t419003" basicNumber="9003"/>
    <GoodOrService id="t419004" basicNumber="9004"/>
    <GoodOrService id="t419005" basicNumber="9005"/>
    <GoodOrService id="t419006" basicNumber="9006"/>
    <GoodOrService id="t419007" basicNumber="9007"/>
    <GoodOrService id="t419008" basicNumber="9008"/>
    <GoodOrService id="t419009" basicNumber="9009"/>
    <GoodOrService id="t419010" basicNumber="9010"/>
    <GoodOrService id="t419011" basicNumber="9011"/>
    <GoodOrService id="t419012" basicNumber="9012"/>
    <GoodOrService id="t419013" basicNumber="9013"/>
    <GoodOrService id="t419015" basicNumber="9015"/>
    <GoodOrService id="t419016" basicNumber="9016"/>
    <GoodOrService id="t419017" basicNumber="9017"/>
  </Class>
  <Class id="c43" classNumber="43" isGoodOrService="service">
    <GoodOrService id="t439001" basicNumber="9001"/>
    <GoodOrService id="t439002" basicNumber="9002"/>
    <GoodOrService id="t439003" basicNumber="9003"/>
    <GoodOrService id="t439004" basicNumber="9004"/>
    <GoodOrService id="t439005" basicNumber="9005"/>
    <GoodOrService id="t439006" basicNumber="9006"/>
    <GoodOrService id="t439007" basicNumber="9007"/>
    <GoodOrService id="t439008" basicNumber="9008"/>
    <GoodOrService id="t439009" basicNumber="9009"/>
    <GoodOrService id="t439010" basicNumber="9010"/>
    <GoodOrService id="t439011" basicNumber="9011"/>
    <GoodOrService id="t439012" basicNumber="9012"/>
    <GoodOrService id="t439013" basicNumber="9013"/>
    <GoodOrService id="t439014" basicNumber="9014"/>
    <GoodOrService id="t439015" basicNumber="9015"/>
    <GoodOrService id="t439016" basicNumber="9016"/>
    <GoodOrService id="t439017" basicNumber="9017"/>
    <GoodOrService id="t439018" basicNumber="9018"/>
  </Class>
</ClassificationTopStructure>
