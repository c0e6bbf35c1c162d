"""Writes the classification and its changes as files for spreadsheets, printers and other programs.

The downloads of a site are made from a book. `terms`, `changes` and `office` give tables, whose columns and
keys are a promise to the scripts that read them. `pdf` and `annex` give the documents for print.
`catalogue`, `volume_json` and `skos` give the open data, and `schema/` describes the JSON among it.

The `master` modules write WIPO's V3 XML for `nicepress export`, and the `translation` modules the workbook
for `nicepress translate`. Both work on the model, and what they write can be read back as a source.

The `report` modules write what `nicepress diff` found, for someone to read and approve.

Every module returns content and leaves the saving to its caller. Text from a source stays text in each
format: it never becomes a formula in a spreadsheet, or markup in a PDF.
"""
