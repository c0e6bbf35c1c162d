"""This module gives words as they are compared. engine/words/text.js does the same in the browser."""

import re
import unicodedata
from functools import cache
from itertools import pairwise

import icu

_LETTERS = {
    "œ": "oe",
    "æ": "ae",
    "ß": "ss",
    "ø": "o",
    "ł": "l",
    "đ": "d",
    "ð": "d",
    "þ": "th",
    "ı": "i",
    "ς": "σ",
    "ʼ": "'",
}
# One keyboard may give a twin in place of another's letter, so both count as one. The twins are Persian,
# Urdu, Kurdish and Pashto for Arabic, Latin for the Cyrillic that a Russian keyboard lacks, Uzbek's okina,
# Yiddish digraphs, Assamese for Bengali, and Thai.
TWINS = {
    **dict.fromkeys("یىېےۍ", "ي"),
    **dict.fromkeys("کڪ", "ك"),
    **dict.fromkeys("ةہھەۃ", "ه"),
    "ٱ": "ا",
    "ګ": "گ",
    "і": "i",
    "ј": "j",
    "ѕ": "s",
    "ә": "ə",
    "ӏ": "i",
    "ʻ": "'",
    "װ": "וו",
    "ױ": "וי",
    "ײ": "יי",
    "ৰ": "র",
    "แ": "เเ",
}
# A writer may leave these marks out. Those of Thai, of Indic scripts and of kana are letters in all but name.
_OPTIONAL_MARKS = "[\\u0300-\\u036f\\u0640[[:Mn:]&[[:scx=Arabic:][:scx=Hebrew:]]]]"
_UNSPACED = "[[:Han:][:Hiragana:][:Katakana:][:Thai:][:Lao:][:Khmer:][:Myanmar:]ー]"
_ASCII_WORD = re.compile(r"[a-zA-Z0-9]+")
# Most texts have nothing from Thai onwards but punctuation, and need no question put to ICU.
_FROM_THAI_ON = re.compile(r"[^\0-\u0dff\u1e00-\u2bff]")


@cache
def character_class(unicode_set: str) -> str:
    """Returns an ICU set as the inside of a character class for `re`, which knows no Unicode properties."""
    signs = icu.UnicodeSet(unicode_set)
    ranges = ((signs.getRangeStart(at), signs.getRangeEnd(at)) for at in range(signs.getRangeCount()))
    return "".join(f"{re.escape(first)}-{re.escape(last)}" for first, last in ranges)


@cache
def _replacements() -> dict[int, str]:
    marks = dict.fromkeys(icu.UnicodeSet(_OPTIONAL_MARKS), "")
    digits = {digit: str(icu.Char.charDigitValue(digit)) for digit in icu.UnicodeSet("[:Nd:]")}
    hiragana = {chr(code): chr(code - 0x60) for code in range(ord("ァ"), ord("ヶ") + 1)}
    return {ord(sign): plain for sign, plain in (marks | digits | hiragana | _LETTERS | TWINS).items()}


def fold(text: str) -> str:
    """Returns the text without case, accents, vowel points and ligatures.

    Katakana becomes hiragana, all digits become ASCII, and twin letters become one.
    """
    lower = text.lower()
    return (
        lower if lower.isascii() else unicodedata.normalize("NFKD", lower).lower().translate(_replacements())
    )


@cache
def _word() -> re.Pattern[str]:
    return re.compile(rf"(?:[^\W_]|[{character_class('[:M:]')}])+")


@cache
def unspaced_run() -> re.Pattern[str]:
    """Returns the pattern for a run of text in a script that puts no spaces between words."""
    return re.compile(f"[{character_class(_UNSPACED)}]+")


def is_unspaced(text: str) -> bool:
    return _FROM_THAI_ON.search(text) is not None and unspaced_run().search(text) is not None


@cache
def _word_breaker() -> icu.BreakIterator:
    return icu.BreakIterator.createWordInstance(icu.Locale.getRoot())


def segments(run: str) -> list[str]:
    """Divides a run of text without spaces into words, by ICU's dictionaries."""
    breaker, text = _word_breaker(), icu.UnicodeString(run)
    breaker.setText(text)
    ends = [0, *breaker]
    return [str(text[start:end]) for start, end in pairwise(ends)]


def spellings_of(text: str) -> list[str]:
    """Returns the words of a text as they are spelt."""
    if text.isascii():
        return _ASCII_WORD.findall(text)
    runs = _word().findall(unicodedata.normalize("NFC", text))
    return (
        [word for run in runs for word in (segments(run) if is_unspaced(run) else [run])]
        if is_unspaced(text)
        else runs
    )


def words(text: str) -> list[str]:
    """Returns the folded words of a text."""
    if text.isascii():
        return _ASCII_WORD.findall(text.lower())
    return _word().findall(fold(" ".join(spellings_of(text)) if is_unspaced(text) else text))
