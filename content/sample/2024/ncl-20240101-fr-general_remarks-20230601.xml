<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, not the official text. -->
<GeneralRemarks xmlns="http://www.wipo.int/classifications/ncl" edition="1" version="2024" dateInForce="2024-01-01" dateOfGeneration="2023-06-01" language="fr">
  <Introduction>Ces remarques indiquent comment classer ce que la liste d'exemple ne nomme pas.</Introduction>
  <RemarksAboutGoods>
    <Introduction>Pour les produits, suivez ces étapes dans l'ordre :</Introduction>
    <Remark id="fr-goods-1">Demandez-vous à quoi sert l'objet, et cherchez-en un autre de même usage.</Remark>
    <Remark id="fr-goods-2">S'il existe avec et sans moteur ou prise, distinguez les deux, comme pour les <GoodOrServiceLink idRef="t119012" targetKind="text"/> et les <GoodOrServiceLink idRef="t219012" targetKind="text"/>.</Remark>
    <Remark id="fr-goods-3">La copie d'un objet faite pour jouer est <Emphasis>toujours</Emphasis> un jouet.</Remark>
  </RemarksAboutGoods>
  <RemarksAboutServices>
    <Introduction>Pour les services :</Introduction>
    <Remark id="fr-services-1">Demandez-vous ce que le client en retire : un savoir-faire, un repas ou un lit.</Remark>
    <Remark id="fr-services-2">La location d'un objet suit le service auquel il sert.</Remark>
  </RemarksAboutServices>
</GeneralRemarks>
