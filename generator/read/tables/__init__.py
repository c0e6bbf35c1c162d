"""This package reads spreadsheets: translations, versions without master files, and an office's own terms.

Offices keep their lists in whatever shape suits them, so a table is read as it is found. A wrong guess would
publish a term in the wrong class, which gives two rules. A column is taken only on evidence, and a doubt is
an error that shows the setting to paste. And every row is entered in an account, as read, passed over or left
out, so that none is lost silently.

table.py takes a file through the steps. sheets.py gives its cells as text, and outline.py divides a sheet
into titles, a header and rows. The finder, in finder.py, then gives each column its role. For each role
evidence.py makes candidates of the columns, with grounds for them and objections against them. choice.py
takes the candidate that has every ground of its rivals, and more. There are no scores to tune, and the
account can say why a column won. Tables of groups and notes use the same finder.

rows.py reads the rows into a `Content`, which is what the tables say of one version in one language. The
translators' workbook has a known shape, so translators.py makes its content without the finder. Last,
volumes.py sets each content against the master files, and makes of it a translation, a version of its own or
a list of own terms.
"""
