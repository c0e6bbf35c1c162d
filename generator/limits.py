"""Bounds on what a source may cost, so that a damaged or hostile file cannot exhaust the machine.

They are judgements. A real texts file is 2.5 MB with 110,000 tags and attributes, and the bounds on one file
allow some ten times that.
"""

MEGABYTE = 1024 * 1024

FILE_BYTES = 32 * MEGABYTE
XML_MARKUP = 1_200_000
XML_DEPTH = 60
GROUP_DEPTH = 20

UNPACKED_BYTES = 2048 * MEGABYTE
ZIP_DEPTH = 4
ZIP_MEMBERS = 100_000

WORKBOOK_UNPACKED_BYTES = 256 * MEGABYTE
TABLE_CELLS = 5_000_000
# A row puts each of its members into each of its groups, so it may have more than this of only one of them.
ROW_GROUPS = 50

PICTURE_PIXELS = 36_000_000
ALL_PICTURE_BYTES = 256 * MEGABYTE

# This bounds the rows on a page of own terms, groups or notes, so that it stays under a megabyte.
PAGE_BYTES = 800_000

# The sitemap protocol sets this limit.
SITEMAP_ADDRESSES = 50_000
