<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, not the official text. -->
<HierarchyGroupsTextsModifications xmlns="http://www.wipo.int/classifications/ncl" edition="1" version="2026" dateInForce="2026-01-01" dateOfGeneration="2025-06-01" language="en">
  <HierarchyGroupTitlesModifications>
    <AddHierarchyGroupTitle groupIdRef="g9.3"/>
    <ModifyHierarchyGroupTitle groupIdRef="g41.2">Outings<DeletedText> and shows</DeletedText><NewText>, shows and games</NewText></ModifyHierarchyGroupTitle>
  </HierarchyGroupTitlesModifications>
</HierarchyGroupsTextsModifications>
