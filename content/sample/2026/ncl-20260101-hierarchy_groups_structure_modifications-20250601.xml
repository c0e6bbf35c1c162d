<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, not the official text. -->
<HierarchyGroupsStructureModifications xmlns="http://www.wipo.int/classifications/ncl" edition="1" version="2026" dateInForce="2026-01-01" dateOfGeneration="2025-06-01">
  <AddHierarchyGroup groupNumber="9.3"/>
  <TransferGoodOrService oldBasicNumber="099006" oldParentGroup="9.1" newParentGroup="9.3"/>
</HierarchyGroupsStructureModifications>
