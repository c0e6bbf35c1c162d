<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, not the official text. -->
<IllustrationsIndex xmlns="http://www.wipo.int/classifications/ncl" edition="1" version="2026" dateInForce="2026-01-01" dateOfGeneration="2025-06-01">
  <Illustration id="teapot" fileName="teapot.png"/>
  <Illustration id="kettle" fileName="kettle.jpg"/>
  <Illustration id="kite" fileName="kite.gif"/>
  <Illustration id="lantern" fileName="lantern.png"/>
</IllustrationsIndex>
