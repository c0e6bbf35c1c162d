<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, not the official text. -->
<GeneralRemarks xmlns="http://www.wipo.int/classifications/ncl" edition="1" version="2025" dateInForce="2025-01-01" dateOfGeneration="2024-06-01" language="en">
  <Introduction>These remarks say how to place something that the sample list does not name.</Introduction>
  <RemarksAboutGoods>
    <Introduction>For goods, try these steps in order:</Introduction>
    <Remark id="en-goods-1">Ask what the thing is for, and look for another with the same purpose.</Remark>
    <Remark id="en-goods-2">If it comes both with and without a motor or a plug, keep the two apart, as with <GoodOrServiceLink idRef="t119012" targetKind="text"/> and <GoodOrServiceLink idRef="t219012" targetKind="text"/>.</Remark>
    <Remark id="en-goods-3">A toy copy of a thing is <Emphasis>always</Emphasis> a toy.</Remark>
  </RemarksAboutGoods>
  <RemarksAboutServices>
    <Introduction>For services:</Introduction>
    <Remark id="en-services-1">Ask what the customer takes away: a skill, a meal or a bed.</Remark>
    <Remark id="en-services-2">Renting a thing out goes with the service that the thing is used for.</Remark>
  </RemarksAboutServices>
</GeneralRemarks>
