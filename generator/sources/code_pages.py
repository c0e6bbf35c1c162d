"""This module guesses an encoding from before UTF-8, among those that are usual for a language."""

import re
import unicodedata
from contextlib import suppress

# Each row has languages, the scripts of their letters, and their code pages with the likeliest first.
_USUAL = (
    (
        "af ca da de en es eu fi fo fr ga gl id is it ms nb nl nn no pt sv sw",
        "LATIN",
        "cp1252 cp850 mac-roman",
    ),
    ("bs cs hr hu pl ro sk sl sq sr-latn", "LATIN", "cp1250 iso8859-2"),
    ("az tr", "LATIN", "cp1254"),
    ("et lt lv", "LATIN", "cp1257"),
    ("vi", "LATIN", "cp1258"),
    ("be bg kk ky mk mn ru sr uk", "CYRILLIC", "cp1251 koi8-u cp866"),
    ("el", "GREEK", "cp1253"),
    ("he", "HEBREW", "cp1255"),
    ("ar fa ur", "ARABIC", "cp1256"),
    ("th", "THAI", "cp874"),
    ("ja", "CJK HIRAGANA KATAKANA KATAKANA-HIRAGANA", "cp932 euc-jp"),
    ("ko", "HANGUL", "cp949"),
    ("zh", "CJK", "gb18030"),
    ("zh-hant zh-hk zh-tw", "CJK", "cp950"),
)
# These are judgements, and were not measured. A text is judged by this many of its first characters.
_SAMPLE = 50_000
# In a less likely code page, at least this share of the signs beyond ASCII must be letters and no capitals.
_LEAST_SMALL_LETTERS = 0.7
# For each letter beyond ASCII, a Latin text may have this many oddities, and any other this many misfits.
_MOST_ODDITIES, _MOST_MISFITS = 0.02, 0.1
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
# Text of another script, read as Latin, is accents from end to end.
_ACCENTS_IN_A_ROW = re.compile(r"[^\x00-\x7f\xa0]{4}")
_SIGN_INSIDE_A_WORD = re.compile(
    r"[^\W\d][^\w\x00-\x7f\xa0\xad´·‘’–—…\u0300-\u036f][a-z]|[a-z][À-ÞŠŽŸŒ][a-z]"
)


def in_code_page(data: bytes, language: str) -> tuple[str, str] | None:
    """Returns the text and the first code page in which it reads well, or None if there is none.

    With no language, only a Western European text is taken.
    """
    codes = ["-".join((language or "en").split("-")[:length]) for length in (2, 1)]
    rows = (row for code in codes for row in reversed(_USUAL) if code in row[0].split())
    _, scripts, encodings = next(rows, ("", "", ""))
    for at, encoding in enumerate(encodings.split()):
        with suppress(UnicodeError):
            if _reads_well((text := data.decode(encoding))[:_SAMPLE], scripts.split(), is_likeliest=at == 0):
                return text, encoding
    return None


def _reads_well(text: str, scripts: list[str], is_likeliest: bool) -> bool:
    """Says whether the text looks like words in the scripts, and not like bytes that were misread."""
    signs = _NOT_ASCII.findall(text)
    letters = [sign for sign in signs if sign.isalpha()]
    if not is_likeliest and sum(not letter.isupper() for letter in letters) < _LEAST_SMALL_LETTERS * len(
        signs
    ):
        return False
    if scripts == ["LATIN"]:
        oddities = len(_ACCENTS_IN_A_ROW.findall(text)) + len(_SIGN_INSIDE_A_WORD.findall(text))
        return oddities <= _MOST_ODDITIES * len(letters)
    own = sum(unicodedata.name(letter, "").partition(" ")[0] in scripts for letter in letters)
    # Cyrillic code pages differ in where the capitals are. Latin text has its accents inside words.
    is_case_reversed = sum(map(str.isupper, letters)) > len(letters) / 2
    inside_latin = len(re.findall(r"[a-z][^\W\x00-\x7f][a-z]", text))
    return not is_case_reversed and max(len(letters) - own, inside_latin) <= _MOST_MISFITS * len(letters)
