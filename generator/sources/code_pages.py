"""The encodings from before UTF-8 that are usual for a language, and whether a text reads well in one."""

import re
import unicodedata

# Languages, the scripts of their letters, and their code pages with the likeliest first.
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
_SAMPLE = 50_000
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
# Text of another script, read as Latin, is accents from end to end.
_ACCENTS_IN_A_ROW = re.compile(r"[^\x00-\x7f\xa0]{4}")
_SIGN_INSIDE_A_WORD = re.compile(
    r"[^\W\d][^\w\x00-\x7f\xa0\xad´·‘’–—…\u0300-\u036f][a-z]|[a-z][À-ÞŠŽŸŒ][a-z]"
)


def in_code_page(data: bytes, language: str) -> tuple[str, str] | None:
    """The text and its encoding. With no language, only a Western European text is taken."""
    codes = ["-".join((language or "en").split("-")[:length]) for length in (2, 1)]
    usual = next((row for code in codes for row in reversed(_USUAL) if code in row[0].split()), None)
    for encoding in usual[2].split() if usual else ():
        try:
            text = data.decode(encoding)
        except UnicodeError:
            continue
        is_likeliest = usual is not None and usual[2].startswith(encoding)
        if usual and _reads_well(text[:_SAMPLE], usual[1].split(), is_likeliest):
            return text, encoding
    return None


def _reads_well(text: str, scripts: list[str], is_likeliest: bool) -> bool:
    signs = _NOT_ASCII.findall(text)
    letters = [sign for sign in signs if sign.isalpha()]
    if not is_likeliest and sum(not letter.isupper() for letter in letters) < 0.7 * len(signs):
        return False
    if scripts == ["LATIN"]:
        oddities = len(_ACCENTS_IN_A_ROW.findall(text)) + len(_SIGN_INSIDE_A_WORD.findall(text))
        return oddities <= len(letters) / 50
    own = sum(unicodedata.name(letter, "").partition(" ")[0] in scripts for letter in letters)
    # Cyrillic code pages differ in where the capitals are. Latin text has its accents inside words.
    is_case_reversed = sum(map(str.isupper, letters)) > len(letters) / 2
    inside_latin = len(re.findall(r"[a-z][^\W\x00-\x7f][a-z]", text))
    return own >= 0.9 * len(letters) and not is_case_reversed and inside_latin <= len(letters) / 10
