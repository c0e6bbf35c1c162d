"""These functions make text of bytes, by the encoding that a file marks, declares or plainly has."""

import codecs
import re
from contextlib import suppress

from ..problems import Place, Report, fail
from .code_pages import in_code_page

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)""")
_UTF8_SEQUENCE = re.compile(rb"[\xc2-\xdf][\x80-\xbf]|\xe2[\x80-\xbf]{2}")
# A file is checked in pieces of this many bytes, to spare memory. The size changes no result.
_PIECE = 16_384
# A file is damaged UTF-8 if it has over this many sound sequences for each faulty one. It is a judgement.
_SOUND_PER_FAULT = 4
_SAVE_AS_UTF8 = "save the file as UTF-8, or declare its real encoding on the first line"


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if data[1:4:2] == b"\0\0":
        return "utf-16-le"
    return "utf-16-be" if data[0:4:2] == b"\0\0" else None


def decode_head(data: bytes) -> str:
    """Decodes the start of a file well enough to read its root element, whose names are ASCII."""
    return data.decode(_marked_encoding(data) or "utf-8", errors="replace")


def decode(data: bytes, path: str, language: str, report: Report) -> str:
    """Returns the text of an XML or settings file. The only guess is Windows-1252, with a warning."""
    marked = _marked_encoding(data)
    try:
        # Editors re-save as UTF-8 and leave the declaration; no other encoding passes for it by chance.
        return data.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        place = Place(path, data.count(b"\n", 0, error.start) + 1)
        fault = f"byte 0x{data[min(error.start, len(data) - 1)]:02X} is not valid {marked or 'UTF-8'}"
    if marked:
        fail(place, f"wrong encoding: {fault}", _SAVE_AS_UTF8)
    declaration = _DECLARED.match(data)
    declared = declaration[1].decode() if declaration else "utf-8"
    try:
        encoding = codecs.lookup(declared).name
        if not encoding.startswith("utf"):
            # Windows calls its code page Latin-1 too, and they differ only in control characters.
            return data.decode("cp1252" if encoding == "iso8859-1" else encoding)
        guess = None if _UTF8_SEQUENCE.search(data) else in_code_page(data, language)
        if guess is None or guess[1] != "cp1252":
            message = (
                f"{fault}: the file is in an older encoding, such as a "
                f"Windows code page, which cannot be told"
            )
            fail(place, message, _SAVE_AS_UTF8)
    except LookupError:
        fail(Place(path, 1), f"the declared encoding {declared} is unknown", _SAVE_AS_UTF8)
    except UnicodeError:
        fail(place, f"the file is not in its declared encoding, {declared}", _SAVE_AS_UTF8)
    report.warn(place, f"{fault}, so the file's encoding was taken to be Windows-1252", _SAVE_AS_UTF8)
    return guess[0]


def as_utf8(data: bytes, path: str, language: str, report: Report) -> bytes:
    """Returns the text that `decode` gives, in UTF-8.

    A file that is in UTF-8 already is checked in pieces, and never copied whole.
    """
    if not _marked_encoding(data):
        pieces = (data[start : start + _PIECE] for start in range(0, len(data), _PIECE))
        with suppress(UnicodeDecodeError):
            for _ in codecs.iterdecode(pieces, "utf-8"):
                pass
            return data
    return decode(data, path, language, report).encode(errors="replace")


def decode_table(data: bytes, path: str, language: str, encoding: str, report: Report) -> str:
    """Returns the text of a table or note, in the `encoding` of the settings if they give one.

    Spreadsheet programs save in the code page of the user's language and mark nothing, so that is tried last.
    """
    marked = _marked_encoding(data)
    remedy = "save it as UTF-8 or as a workbook, or give its encoding in the settings"
    try:
        return data.decode(marked or encoding or "utf-8")
    except UnicodeError as error:
        start = getattr(error, "start", 0)
        place = Place(path, data.count(b"\n", 0, start) + 1)
    # Where nearly all is UTF-8, the rest is damage and no code page.
    faults = data.decode(errors="replace").count("\ufffd")
    is_damaged = len(_UTF8_SEQUENCE.findall(data)) > _SOUND_PER_FAULT * faults
    guess = None if marked or encoding or is_damaged else in_code_page(data, language)
    if guess is None:
        usual = f", nor in a code page that is usual for language {language}" if language else ""
        fail(place, f"wrong encoding: the file is not valid {marked or encoding or 'UTF-8' + usual}", remedy)
    report.notice(f"the file is not UTF-8, and was read as {guess[1]}", Place(path))
    return guess[0]
