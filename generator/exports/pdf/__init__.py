"""Makes classification.pdf and changes.pdf with Typst.

Python decides all that a PDF says, and Typst only how it looks. `documents` and `annexes` put the content
into plain lists and dictionaries, with rich text as `nodes`. That goes as JSON to the templates in this
folder, so a text is never read as Typst's markup.

The PDFs follow PDF/A and PDF/UA, which refuse a character that no font has. A missing font is therefore an
error with a remedy, and never an empty box in a legal text.
"""

import json
import re
from collections.abc import Iterator
from datetime import UTC, date, datetime, time
from functools import partial
from importlib.metadata import version
from pathlib import Path

import typst

from ...book import addresses
from ...book.site import Book
from ...language.names import name_of_script
from ...model.text import UNPRINTABLE
from ...problems import NicepressError, Place, Problem, fail
from ...reuse import Files, Reuse
from .documents import changes_document, classification_document

_FOLDER = Path(__file__).parent
_NO_GLYPH = re.compile(r'the text `?"?(.+?)"?`? could not be displayed')
# Typst's own font has Latin, Greek and Cyrillic. Without the system's, the bytes are the same on any machine.
_BEYOND_OWN_FONT = re.compile(r"[^\0-\u052f\u1e00-\u2bff]")


def pdf_downloads(book: Book, reuse: Reuse) -> Iterator[tuple[str, bytes]]:
    """Yields the address and content of the classification, and of the changes if the book has any."""
    documents = {"classification": classification_document(book)}
    if book.changes_by_class:
        documents["changes"] = changes_document(book)
    typesetter: list[str | bytes] = [
        version("typst"),
        *(file.read_bytes() for file in (Path(__file__), *sorted(_FOLDER.glob("*.typ")))),
    ]
    day = book.corrected_on or book.version.in_force
    for name, document in documents.items():
        address = book.folder + addresses.download(f"{name}.pdf")
        # Unprintable characters were reported when they were read, and here show as their code points.
        data = UNPRINTABLE.sub(
            lambda sign: f"[U+{ord(sign[0]):04X}]", json.dumps(document, ensure_ascii=False)
        )
        typeset = partial(_typeset, name, data, day, address, book)
        yield from reuse.files([*typesetter, address, day.isoformat(), data], typeset).items()


def _typeset(name: str, data: str, day: date, address: str, book: Book) -> Files:
    """Runs the template of that name, with the system's fonts only if Typst's own do not suffice."""
    for has_system_fonts in (True,) if _BEYOND_OWN_FONT.search(data) else (False, True):
        try:
            # PDF/UA is tagged, and refuses a character that no font has instead of printing a box.
            made = typst.compile(
                _FOLDER / f"{name}.typ",
                format="pdf",
                sys_inputs={"data": data},
                ignore_system_fonts=not has_system_fonts,
                pdf_standards=["a-2a", "ua-1"],
                timestamp=datetime.combine(day, time(), UTC),
            )
            assert isinstance(made, bytes)
            return {address: made}
        except typst.TypstError as error:
            reason = error.message
            if not _NO_GLYPH.search(reason):
                break
    if book.site.settings.logo and not _is_drawable(book.site.settings.logo):
        message = f"the logo cannot be put into a PDF ({reason})"
        fail(book.site.settings.place("logo"), message, "save it again as SVG or PNG")
    raise NicepressError([Problem("error", Place(address), *_explained(reason))])


def _is_drawable(picture: Path) -> bool:
    source = b"#image(bytes(json(bytes(sys.inputs.data))))"
    try:
        typst.compile(source, format="pdf", sys_inputs={"data": json.dumps(list(picture.read_bytes()))})
    except typst.TypstError:
        return False
    return True


def _explained(reason: str) -> tuple[str, str]:
    """Returns the message and the remedy for a failure of the typesetter."""
    if missing := _NO_GLYPH.search(reason):
        script = name_of_script(missing[1][0])
        remedy = (
            f"install a font for {script}, such as Noto's (on Debian: fonts-noto-core, "
            f"fonts-noto-cjk), or leave out --pdf"
        )
        if script in ("Common", "Inherited", "Unknown"):
            remedy = f"retype U+{ord(missing[1][0]):04X} in the source, or install a font that has it"
        return f'no font on this computer has "{missing[1]}" ({script})', remedy
    return f"the typesetter failed ({reason})", "build without --pdf, and report this"
