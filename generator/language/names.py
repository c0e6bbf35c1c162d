"""This module gives a language's own name, its script, and the direction in which it is written."""

import unicodedata
from functools import cache

import icu


@cache
def language_name(language: str) -> str:
    """Returns the language's name in that language, with a capital, or its code if ICU does not know it."""
    locale = icu.Locale(language)
    known = locale.getLanguage() in icu.Locale.getAvailableLocales()
    name = str(locale.getDisplayName(locale)) if known else language
    return name[:1].upper() + name[1:]


@cache
def script_of(language: str) -> str:
    """Returns the four-letter code of the script that the language names, or is most often written in."""
    locale = icu.Locale(language)
    locale.addLikelySubtags()
    return str(locale.getScript())


@cache
def direction(language: str) -> str:
    """Returns "rtl" or "ltr", as HTML's `dir` takes it."""
    codes = icu.Script.getCode(script_of(language)) if script_of(language) else ()
    return "rtl" if codes and icu.Script(codes[0]).isRightToLeft() else "ltr"


def has_right_to_left_letters(text: str) -> bool:
    return not text.isascii() and any(unicodedata.bidirectional(sign) in ("R", "AL") for sign in text)


def name_of_script(sign: str) -> str:
    """Returns the English name of the script that a character belongs to."""
    return str(icu.Script.getScript(sign).getName()).replace("_", " ")
