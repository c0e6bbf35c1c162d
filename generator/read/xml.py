"""This module parses XML safely, and gives elements by local name, whatever their namespace."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, lru_cache, partial
from typing import TypeAlias

from lxml import etree

from .. import limits
from ..problems import Place, Report, fail
from ..sources import SourceFile
from ..sources.decode import as_utf8
from .characters import IN_XML, warn_of_unprintable

Element: TypeAlias = etree._Element

_DECLARATION = re.compile(rb"([^<]*)<\?xml\s[^>]*>")
_DOCTYPE = re.compile(rb"(?:\s|<!--.*?-->|<\?.*?\?>)*+<!DOCTYPE", re.DOTALL)
_WHITESPACE = re.compile(r"[ \t\r\n]+")
_TOO_DEEP = "/*" * (limits.XML_DEPTH + 1)
# libxml2 keeps an element's line in 16 bits.
_LAST_LINE_KEPT = 65535
_START_TAG = re.compile(rb"<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|<([^/!?])", re.DOTALL)
_USE_ORIGINAL = "use the file as WIPO publishes it"

# These spellings occur in V1, in modifications files and in the specifications' own examples.
_SAME_AS = {
    "ClassHeading": "Heading",
    "SynonymIndications": "SynonymIndication",
    "Illustration": "IllustrationRef",
}
_MODIFICATION_AFFIXES = re.compile(
    r"^(?:Add(?:ed)?|New|Deleted?|Modif(?:y|ied))(?=Illustration|RelatedItem)|(?<=.)Modifications$"
)


@dataclass(frozen=True)
class Document:
    """A document is a parsed file, which can report a fault at the line of any of its elements."""

    path: str
    root: Element
    report: Report
    # In a long file, this gives the lines of elements that libxml2 has only a guess for.
    late_lines: Callable[[], dict[Element, int]] = dict

    def place(self, element: Element) -> Place:
        line = element.sourceline
        is_late = line is not None and line >= _LAST_LINE_KEPT
        return Place(self.path, self.late_lines().get(element, line) if is_late else line)

    def error(self, element: Element, message: str, remedy: str, about: str = "") -> None:
        self.report.error(self.place(element), message, remedy, about)

    def warn(self, element: Element, message: str, remedy: str, about: str = "") -> None:
        self.report.warn(self.place(element), message, remedy, about)


def _counted_lines(root: Element, text: bytes) -> dict[Element, int]:
    starts = (found.start() for found in _START_TAG.finditer(text) if found[1])
    lines, line, last = {}, 1, 0
    for element, start in zip(root.iter(), starts, strict=False):
        line, last = line + text.count(b"\n", last, start), start
        lines[element] = line
    return lines


def parse(file: SourceFile, language: str, report: Report) -> Document:
    """Returns the file as a document, or fails if it is malformed, has a DOCTYPE or passes a limit."""
    data = file.read()
    if data.count(b"<") + data.count(b"=") > limits.XML_MARKUP:
        message = f"the file has more tags and attributes than the limit of {limits.XML_MARKUP:,}"
        fail(Place(file.path), message, _USE_ORIGINAL)
    text = as_utf8(data, file.path, language, report)
    if (declaration := _DECLARATION.match(text)) and not declaration[1].decode().strip():
        # Its encoding no longer applies. Its line breaks stay, so that line numbers do.
        text = b"\n" * declaration[0].count(b"\n") + text[declaration.end() :]
    if doctype := _DOCTYPE.match(text):
        message = "the file has a DOCTYPE, and DTDs and entities are never resolved"
        fail(
            Place(file.path, doctype[0].count(b"\n") + 1), message, "remove it and write entities out in full"
        )
    root = _parse_text(text, file.path)
    if too_deep := root.xpath(_TOO_DEEP):
        message = f"elements are nested deeper than the limit of {limits.XML_DEPTH}"
        fail(Place(file.path, too_deep[0].sourceline), message, _USE_ORIGINAL)
    is_long = text.count(b"\n") >= _LAST_LINE_KEPT - 1
    document = Document(
        file.path, root, report, cache(partial(_counted_lines, root, text)) if is_long else dict
    )
    if any(pattern.search(text) for pattern in IN_XML):
        for element in root.iter():
            for words in (element.text, element.tail):
                if words and not words.isprintable():
                    warn_of_unprintable(words, document.place(element), report)
    return document


def _parse_text(data: bytes, path: str) -> Element:
    parser = etree.XMLParser(
        encoding="utf-8",
        resolve_entities=False,
        load_dtd=False,
        no_network=True,
        remove_comments=True,
        remove_pis=True,
        collect_ids=False,
        recover=True,
    )
    try:
        root = etree.fromstring(data, parser)
    except etree.XMLSyntaxError:
        root = None
    # A prefix whose declaration was stripped is the only fault that recovery may pass over.
    errors = parser.error_log.filter_from_errors()
    fault = next((error for error in errors if error.type_name != "NS_ERR_UNDEFINED_NAMESPACE"), None)
    if fault or root is None:
        place = Place(path, fault.line if fault else 1)
        if fault and fault.type_name == "ERR_RESOURCE_LIMIT":
            fail(place, "the nesting or the length of a text is past the limit", _USE_ORIGINAL)
        reason = fault.message.strip() if fault else "no root element"
        fail(place, f"malformed XML ({reason})", "mend that line, or download the file again")
    return root


def warn_of_duplicate_ids(document: Document) -> None:
    ids = [own_id for element in document.root.iterdescendants() if (own_id := element.get("id")) is not None]
    if len(ids) == len(set(ids)):
        return
    seen: set[str] = set()
    for element in document.root.iterdescendants():
        if (own_id := element.get("id")) in seen:
            document.warn(element, "duplicate id {}", "give each element an id of its own", own_id)
        elif own_id is not None:
            seen.add(own_id)


def local_name(tag: str) -> str:
    """Returns a tag or an attribute's name without its namespace or prefix."""
    return tag.rpartition("}")[2].rpartition(":")[2]


@lru_cache(maxsize=1024)
def _common_name(tag: object) -> str:
    name = _MODIFICATION_AFFIXES.sub("", local_name(str(tag)))
    return _SAME_AS.get(name, name)


def written_name(element: Element) -> str:
    """Returns the element's local name as the file spells it."""
    return local_name(str(element.tag))


def name(element: Element) -> str:
    """Returns the element's name in a V3 master file: `LabelModifications` and `nice:Label` are `Label`."""
    # A cast would be one more call for each element.
    return _common_name(element.tag)  # type: ignore[arg-type]


def attribute(element: Element, *names: str) -> str:
    """Returns the first of the attributes that is there, in any letter case and trimmed, or else ""."""
    if (value := element.get(names[0])) is None:
        at = _position_among(tuple(element.keys()), names)
        value = "" if at is None else element.values()[at]
    return value.strip()


@lru_cache(maxsize=1024)
def _position_among(keys: tuple[str, ...], names: tuple[str, ...]) -> int | None:
    loosely = [local_name(key).lower() for key in keys]
    for wanted in names:
        if wanted.lower() in loosely:
            return keys.index(wanted) if wanted in keys else loosely.index(wanted.lower())
    return None


def spaced(text: str | None) -> str:
    """Returns the text with one space for each run of white space, and accents composed.

    No-break spaces stay.
    """
    if text and ("  " in text or not text.isprintable()):
        text = _WHITESPACE.sub(" ", text)
    return unicodedata.normalize("NFC", text) if text else ""


def cleaned(text: str | None) -> str:
    """Returns the text as `spaced` does, without the spaces at its ends."""
    if text and text.isascii():
        return " ".join(text.split())
    return spaced(text).strip()
