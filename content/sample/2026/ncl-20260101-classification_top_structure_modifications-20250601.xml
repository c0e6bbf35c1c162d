<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, not the official text. -->
<ClassificationTopStructureModifications xmlns="http://www.wipo.int/classifications/ncl" edition="1" version="2026" dateInForce="2026-01-01" dateOfGeneration="2025-06-01">
  <AddGoodOrService basicNumber="099022"/>
  <AddGoodOrService basicNumber="419018"/>
  <DeleteGoodOrService basicNumber="259018"/>
  <DeleteGoodOrService basicNumber="119010"/>
  <TransferGoodOrService oldBasicNumber="219016" newBasicNumber="259020"/>
</ClassificationTopStructureModifications>
