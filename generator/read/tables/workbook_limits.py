"""A workbook is measured before it is loaded, since a sheet is loaded as a full grid."""

import io
import re
import zipfile

from ... import limits
from ...problems import Place, fail
from ...sources.files import READ_ERRORS
from .cells import column_of

_CELL = re.compile(rb"""<(?:\w+:)?c\s[^>]*?\br\s*=\s*["']([A-Za-z]{1,9})([0-9]{1,12})["'][^>]*(?<!/)>""")
_ROW = re.compile(
    rb"""<(?:\w+:)?row\s[^>]*?\br\s*=\s*["']([0-9]{1,12})["'][^>]*(?<!/)>\s*<(?:\w+:)?c(?![^>]*\br\s*=)"""
)
_OPEN_DOCUMENT_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)([\s/>][^<]*)")
_REPEATED = re.compile(rb"""-repeated\s*=\s*["']([0-9]{1,12})""")
_REMEDY = "copy the list into a new workbook"


def check_workbook(data: bytes, path: str) -> None:
    """Fails if a zipped workbook is too large or damaged."""
    if not data.startswith(b"PK"):
        return
    place = Place(path)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
            if sum(member.file_size for member in members) > limits.WORKBOOK_UNPACKED_BYTES:
                limit = limits.WORKBOOK_UNPACKED_BYTES // limits.MEGABYTE
                fail(
                    place, f"the workbook is too large: unpacked, it passes the limit of {limit} MB", _REMEDY
                )
            if any(
                member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in members
            ):
                raise ValueError("it is packed with another method than deflate")
            # Reading to the end shows that each member is no larger than it claims.
            cells = sum(_checked_cells(archive.read(member), member.filename) for member in members)
    except READ_ERRORS as error:
        fail(place, f"the workbook is damaged ({error})", "save it again")
    if cells > limits.TABLE_CELLS:
        fail(place, f"the workbook spans more cells than the limit of {limits.TABLE_CELLS:,}", _REMEDY)


def _checked_cells(xml: bytes, name: str) -> int:
    """Returns how many cells the grid of this part of a workbook would have."""
    if name == "content.xml":
        return _open_document_cells(xml)
    found = _CELL.findall(xml)
    height = max(map(int, [*(line for _, line in found), *_ROW.findall(xml)]), default=0)
    letters = {column for column, _ in found}
    return height * max((column_of(each.decode()) + 1 for each in letters), default=1)


def _open_document_cells(xml: bytes) -> int:
    """Counts the cells of an ODS file up to its last values. Empty ones repeat to the end of a sheet."""
    total = height = width = row = column = 0
    for tag, rest in _OPEN_DOCUMENT_TAG.findall(xml):
        times = int(repeated[1]) if (repeated := _REPEATED.search(rest)) else 1
        if tag == b"table":
            total, height, width, row = total + height * width, 0, 0, 0
        elif tag == b"table-row":
            row, column = row + times, 0
        else:
            column += times
            if b"value" in rest or b"formula" in rest:
                height, width = row, max(width, column)
    return total + height * width
