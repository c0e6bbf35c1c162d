<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, not the official text. -->
<HierarchyGroupsTextsModifications xmlns="http://www.wipo.int/classifications/ncl" edition="1" version="2026" dateInForce="2026-01-01" dateOfGeneration="2025-06-01" language="fr">
  <HierarchyGroupTitlesModifications>
    <AddHierarchyGroupTitle groupIdRef="g9.3"/>
    <ModifyHierarchyGroupTitle groupIdRef="g41.2">Sorties<DeletedText> et spectacles</DeletedText><NewText>, spectacles et jeux</NewText></ModifyHierarchyGroupTitle>
  </HierarchyGroupTitlesModifications>
</HierarchyGroupsTextsModifications>
