<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented sample, not the official text. -->
<NCLFixedTexts xmlns="http://www.wipo.int/classifications/ncl" edition="1" version="2024" dateInForce="2024-01-01" dateOfGeneration="2023-06-01" language="en">
  <text id="site_title">Sample Classification</text>
</NCLFixedTexts>
