"""Writes the classification and its changes as files for spreadsheets, printers and other programs.

There are three families. The downloads of a site are made from a book: `terms`, `changes` and `office` give
tables, and `pdf` the printed edition. Their columns and keys are a promise to the scripts that read them.
`catalogue`, `volume_json` and `skos` give the open data, and `schema/` describes the JSON among it.

The `master` modules write WIPO's V3 XML for `nicepress export`, and the `translation` modules the workbook
for `nicepress translate`. Both work on the model, and what they write can be read back as a source.

Every module returns content and leaves the saving to its caller. Text from a source stays text in each
format: it never becomes a formula in a spreadsheet, or markup in a PDF.
"""
