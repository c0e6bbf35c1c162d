"""Tells what a file is that nicepress cannot read, and how to bring its list in."""

import re
from pathlib import PurePath

from ..problems import Place, fail

_AS_TABLE = "save that as XLSX or CSV"
# Each kind has a pattern for its first bytes, its suffixes, and a remedy.
_KINDS = {
    "a PDF": (
        rb"%PDF",
        (".pdf",),
        "ask for the Word or Excel file that it was made from, which keeps every word",
    ),
    "a JSON file": (rb'\s*(?:\[\s*)*\{\s*"', (".json",), f"import it into a spreadsheet, and {_AS_TABLE}"),
    "a saved web page": (
        # This matches nothing, since a page may begin as a master file does.
        rb"(?!)",
        (".html", ".htm", ".mht", ".mhtml"),
        f"paste its table into a spreadsheet, and {_AS_TABLE}",
    ),
    "a text document of another format than DOCX": (
        rb"\{\\rtf",
        (".doc", ".odt", ".rtf", ".pages"),
        "open it in Word or LibreOffice, put the list into a table, and save it as DOCX",
    ),
}
# A file's kind shows in so many of its first bytes.
HEAD_BYTES = 256


def refuse_foreign(path: str, head: bytes) -> None:
    """Fails if the file's name or its beginning shows it to be of a kind that is no source."""
    for kind, (beginning, suffixes, remedy) in _KINDS.items():
        if PurePath(path).suffix.lower() in suffixes or re.match(
            beginning, head.removeprefix(b"\xef\xbb\xbf")
        ):
            fail(Place(path), f"this is {kind}, which is neither a master file nor a table", remedy)
