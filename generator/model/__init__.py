"""The classification as frozen classes, which know neither XML nor HTML.

A `Classification` holds a `Version` for each year, and a version holds a `Volume` for each language. The
volume is what later stages work on: its classes, terms, remarks, groups and information files, with an
office's own terms, groups and notes beside them. It looks the same whether it was read from master files or
from a table.

Every text that may hold a link, a list or a mark of change is `Rich`, a tuple of strings and nodes. So a
page, a PDF or a comparison needs one routine for all texts. A `Subject` names what a link or a change is
about.

Two modules give other views of a volume's texts: `lines` flattens them for comparison, and `units` for
translators. Nothing here changes once it is read, so forked processes can share it.
"""
