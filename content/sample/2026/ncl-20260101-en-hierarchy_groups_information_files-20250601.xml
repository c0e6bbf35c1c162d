<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, not the official text. -->
<HierarchyGroupsInformationFiles xmlns="http://www.wipo.int/classifications/ncl" edition="1" version="2026" dateInForce="2026-01-01" dateOfGeneration="2025-06-01" language="en">
  <HierarchyGroupAnalysis idRef="g21.1.1">
    <P>Everything used between the kettle and the cup, such as <GoodOrServiceLink idRef="t219001" targetKind="text"/>.</P>
  </HierarchyGroupAnalysis>
</HierarchyGroupsInformationFiles>
