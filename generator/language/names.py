"""A language's own name, and the direction in which it is written."""

from functools import cache

import icu

_RIGHT_TO_LEFT = ("ar", "ckb", "dv", "fa", "he", "ps", "ur", "yi")


@cache
def language_name(language: str) -> str:
    """In the language itself, as a switch shows it."""
    locale = icu.Locale(language)
    known = locale.getLanguage() in icu.Locale.getAvailableLocales()
    name = str(locale.getDisplayName(locale)) if known else language
    return name[:1].upper() + name[1:]


def direction(language: str) -> str:
    return "rtl" if language.partition("-")[0] in _RIGHT_TO_LEFT else "ltr"
