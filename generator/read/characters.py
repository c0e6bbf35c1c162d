"""This module warns of characters that no font has. They come from a wrong code page, or Word's symbols."""

import re

from ..model.text import UNPRINTABLE
from ..problems import Place, Report

# These find such characters in UTF-8, and any character reference, which may stand for one. Patterns that
# each begin with one byte are far quicker than their union.
IN_XML = [*map(re.compile, (rb"\xc2[\x80-\x9f]", rb"\xee", rb"\xef[\x80-\xa3]", rb"&#"))]
# A warning quotes this many characters before the fault, to help find it.
_CONTEXT = 20


def warn_of_unprintable(text: str, place: Place, report: Report) -> None:
    """Warns of the first such character in the text, and says what it may stand for."""
    if found := UNPRINTABLE.search(text):
        sign, at = found[0], found.start()
        meant = sign.encode("latin-1", "ignore").decode("cp1252", "ignore")
        before = " ".join(text[max(0, at - _CONTEXT) : at].split())
        about = f'U+{ord(sign):04X} after "{before}"' + (f', which may stand for "{meant}"' if meant else "")
        remedy = "retype or delete it; a PDF shows its code"
        report.warn(place, "the text has a character that cannot be printed: {}", remedy, about)
