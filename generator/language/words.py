"""Words as they are compared. static/js/search/text.js does the same in the browser."""

import re
import unicodedata

_LETTERS = str.maketrans(
    {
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
)
_ACCENTS = re.compile("[\u0300-\u036f]")
_WORD = re.compile(r"[^\W_]+")
_ENGLISH_PLURAL = re.compile(r"ies?$|(?:(?<=[sxzo])|(?<=[cs]h))es?$|(?<!s)s$")


def fold(text: str) -> str:
    """Without case, accents and ligatures."""
    lower = text.lower()
    return (
        lower
        if lower.isascii()
        else _ACCENTS.sub("", unicodedata.normalize("NFKD", lower)).translate(_LETTERS)
    )


def words(text: str) -> list[str]:
    return _WORD.findall(fold(text))


def spellings_of(text: str) -> list[str]:
    """The words in lower case, with their accents."""
    return _WORD.findall(text.lower())


def stem(word: str, language: str) -> str:
    """What a word's singular and plural share. It need not be a word."""
    if len(word) < 4:
        return word
    if language.partition("-")[0] == "en":
        return _ENGLISH_PLURAL.sub(lambda ending: "y" if ending[0].startswith("ie") else "", word)
    return word.rstrip("sx").removesuffix("e") or word
