<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, not the official text. -->
<HierarchyGroupsTexts xmlns="http://www.wipo.int/classifications/ncl" edition="1" version="2026" dateInForce="2026-01-01" dateOfGeneration="2025-06-01" language="en">
  <HierarchyGroupTitle idRef="g9.1">Measuring</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g9.1.1">Weather and sea</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g9.1.2">Kitchen</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g9.2">Seeing</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g9.2.1">Glasses and magnifiers</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g9.2.1.1">Against the sun</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g9.10">Safety outdoors</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g11.1">Light</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g11.2">Cooking</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g11.3">Comfort</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g21.1">Table</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g21.1.1">Hot drinks</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g21.2">Garden and balcony</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g25.1">For the body</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g25.2">For the feet</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g28.1">Indoor play</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g28.2">Outdoor play</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g30.1">Drinks</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g30.2">Baked goods</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g41.1">Teaching</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g41.2">Outings, shows and games</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g43.1">Food and drink</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g43.2">Lodging</HierarchyGroupTitle>
  <HierarchyGroupTitle idRef="g9.3">Cycling</HierarchyGroupTitle>
</HierarchyGroupsTexts>
