"""Bytes to text, by what the file marks or plainly is."""

import codecs
import re

from ..problems import Place, Report, fail

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)""")
_UTF8_SEQUENCE = re.compile(rb"[\xc2-\xdf][\x80-\xbf]|\xe2[\x80-\xbf]{2}")
_WINDOWS_1252_LANGUAGES = frozenset(["ca", "da", "de", "en", "es", "fi", "fr", "it", "nl", "no", "pt", "sv"])
_SAVE_AS_UTF8 = "save the file as UTF-8, or declare its real encoding on the first line"


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if data[1:4:2] == b"\0\0":
        return "utf-16-le"
    return "utf-16-be" if data[0:4:2] == b"\0\0" else None


def decode_head(data: bytes) -> str:
    """Good enough to read the root element, whose names and attributes are ASCII."""
    return data.decode(_marked_encoding(data) or "utf-8", errors="replace")


def decode(data: bytes, path: str, language: str, report: Report) -> str:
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
        if _UTF8_SEQUENCE.search(data) or language[:2] not in _WINDOWS_1252_LANGUAGES | {""}:
            fail(place, f"{fault}, and the real encoding cannot be told", _SAVE_AS_UTF8)
        text = data.decode("cp1252")
    except LookupError:
        fail(Place(path, 1), f"the declared encoding {declared} is unknown", _SAVE_AS_UTF8)
    except UnicodeError:
        fail(place, f"the file is not in its declared encoding, {declared}", _SAVE_AS_UTF8)
    report.warn(place, f"{fault}, so the file's encoding was taken to be Windows-1252", _SAVE_AS_UTF8)
    return text
