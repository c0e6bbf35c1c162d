<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, not the official text. -->
<HierarchyGroupsStructure xmlns="http://www.wipo.int/classifications/ncl" edition="1" version="2026" dateInForce="2026-01-01" dateOfGeneration="2025-06-01">
  <HierarchyGroup id="g9.1" groupNumber="9.1">
    
  </HierarchyGroup>
  <HierarchyGroup id="g9.1.1" groupNumber="9.1.1">
    <GoodOrServiceRef idRef="t099001"/><GoodOrServiceRef idRef="t099011"/><GoodOrServiceRef idRef="t099013"/>
  </HierarchyGroup>
  <HierarchyGroup id="g9.1.2" groupNumber="9.1.2">
    <GoodOrServiceRef idRef="t099008"/><GoodOrServiceRef idRef="t099018"/>
  </HierarchyGroup>
  <HierarchyGroup id="g9.2" groupNumber="9.2">
    <GoodOrServiceRef idRef="t099003"/><GoodOrServiceRef idRef="t099020"/>
  </HierarchyGroup>
  <HierarchyGroup id="g9.2.1" groupNumber="9.2.1">
    <GoodOrServiceRef idRef="t099004"/><GoodOrServiceRef idRef="t099016"/>
  </HierarchyGroup>
  <HierarchyGroup id="g9.2.1.1" groupNumber="9.2.1.1">
    <GoodOrServiceRef idRef="t099005"/>
  </HierarchyGroup>
  <HierarchyGroup id="g9.10" groupNumber="9.10">
    <RelatedParent idRef="g9.1.1"/>
    <GoodOrServiceRef idRef="t099015"/><GoodOrServiceRef idRef="t099017"/><GoodOrServiceRef idRef="t099019"/><GoodOrServiceRef idRef="t099022"/>
  </HierarchyGroup>
  <HierarchyGroup id="g11.1" groupNumber="11.1">
    <GoodOrServiceRef idRef="t119001"/><GoodOrServiceRef idRef="t119007"/><GoodOrServiceRef idRef="t119011"/><GoodOrServiceRef idRef="t119016"/>
  </HierarchyGroup>
  <HierarchyGroup id="g11.2" groupNumber="11.2">
    <GoodOrServiceRef idRef="t119002"/><GoodOrServiceRef idRef="t119004"/><GoodOrServiceRef idRef="t119005"/><GoodOrServiceRef idRef="t119006"/><GoodOrServiceRef idRef="t119013"/>
  </HierarchyGroup>
  <HierarchyGroup id="g11.3" groupNumber="11.3">
    <GoodOrServiceRef idRef="t119003"/><GoodOrServiceRef idRef="t119009"/><GoodOrServiceRef idRef="t119015"/><GoodOrServiceRef idRef="t119018"/>
  </HierarchyGroup>
  <HierarchyGroup id="g21.1" groupNumber="21.1">
    <GoodOrServiceRef idRef="t219004"/><GoodOrServiceRef idRef="t219005"/><GoodOrServiceRef idRef="t219007"/><GoodOrServiceRef idRef="t219011"/><GoodOrServiceRef idRef="t219017"/>
  </HierarchyGroup>
  <HierarchyGroup id="g21.1.1" groupNumber="21.1.1">
    <RelatedParent idRef="g11.2"/>
    <GoodOrServiceRef idRef="t219001"/><GoodOrServiceRef idRef="t219002"/><GoodOrServiceRef idRef="t219003"/><GoodOrServiceRef idRef="t219006"/><GoodOrServiceRef idRef="t219018"/>
  </HierarchyGroup>
  <HierarchyGroup id="g21.2" groupNumber="21.2">
    <GoodOrServiceRef idRef="t219008"/><GoodOrServiceRef idRef="t219009"/>
  </HierarchyGroup>
  <HierarchyGroup id="g25.1" groupNumber="25.1">
    <GoodOrServiceRef idRef="t259001"/><GoodOrServiceRef idRef="t259002"/><GoodOrServiceRef idRef="t259003"/><GoodOrServiceRef idRef="t259007"/><GoodOrServiceRef idRef="t259012"/><GoodOrServiceRef idRef="t259014"/>
  </HierarchyGroup>
  <HierarchyGroup id="g25.2" groupNumber="25.2">
    <GoodOrServiceRef idRef="t259004"/><GoodOrServiceRef idRef="t259008"/><GoodOrServiceRef idRef="t259011"/><GoodOrServiceRef idRef="t259015"/>
  </HierarchyGroup>
  <HierarchyGroup id="g28.1" groupNumber="28.1">
    <GoodOrServiceRef idRef="t289002"/><GoodOrServiceRef idRef="t289004"/><GoodOrServiceRef idRef="t289005"/><GoodOrServiceRef idRef="t289007"/><GoodOrServiceRef idRef="t289010"/><GoodOrServiceRef idRef="t289013"/>
  </HierarchyGroup>
  <HierarchyGroup id="g28.2" groupNumber="28.2">
    <GoodOrServiceRef idRef="t289001"/><GoodOrServiceRef idRef="t289006"/><GoodOrServiceRef idRef="t289008"/><GoodOrServiceRef idRef="t289011"/><GoodOrServiceRef idRef="t289017"/>
  </HierarchyGroup>
  <HierarchyGroup id="g30.1" groupNumber="30.1">
    <GoodOrServiceRef idRef="t309001"/><GoodOrServiceRef idRef="t309002"/><GoodOrServiceRef idRef="t309003"/>
  </HierarchyGroup>
  <HierarchyGroup id="g30.2" groupNumber="30.2">
    <GoodOrServiceRef idRef="t309004"/><GoodOrServiceRef idRef="t309006"/><GoodOrServiceRef idRef="t309010"/><GoodOrServiceRef idRef="t309012"/><GoodOrServiceRef idRef="t309018"/><GoodOrServiceRef idRef="t309020"/>
  </HierarchyGroup>
  <HierarchyGroup id="g41.1" groupNumber="41.1">
    <GoodOrServiceRef idRef="t419001"/><GoodOrServiceRef idRef="t419005"/><GoodOrServiceRef idRef="t419008"/><GoodOrServiceRef idRef="t419013"/><GoodOrServiceRef idRef="t419017"/><GoodOrServiceRef idRef="t419018"/>
  </HierarchyGroup>
  <HierarchyGroup id="g41.2" groupNumber="41.2">
    <GoodOrServiceRef idRef="t419002"/><GoodOrServiceRef idRef="t419003"/><GoodOrServiceRef idRef="t419010"/><GoodOrServiceRef idRef="t419015"/><GoodOrServiceRef idRef="t419016"/>
  </HierarchyGroup>
  <HierarchyGroup id="g43.1" groupNumber="43.1">
    <GoodOrServiceRef idRef="t439001"/><GoodOrServiceRef idRef="t439002"/><GoodOrServiceRef idRef="t439005"/><GoodOrServiceRef idRef="t439008"/><GoodOrServiceRef idRef="t439010"/><GoodOrServiceRef idRef="t439012"/>
  </HierarchyGroup>
  <HierarchyGroup id="g43.2" groupNumber="43.2">
    <GoodOrServiceRef idRef="t439003"/><GoodOrServiceRef idRef="t439004"/><GoodOrServiceRef idRef="t439009"/><GoodOrServiceRef idRef="t439011"/><GoodOrServiceRef idRef="t439017"/>
  </HierarchyGroup>
  <HierarchyGroup id="g9.3" groupNumber="9.3">
    <GoodOrServiceRef idRef="t099006"/>
  </HierarchyGroup>
</HierarchyGroupsStructure>
