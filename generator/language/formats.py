"""This module writes numbers and dates as a language does, and finds a number's plural category."""

from datetime import UTC, date, datetime
from functools import cache

import icu


class Formats:
    """Formats by ICU's rules for one language. English dates have the day first, as in Britain."""

    def __init__(self, language: str) -> None:
        locale = icu.Locale(language)
        self._numbers = icu.NumberFormat.createInstance(locale)
        self._plurals = icu.PluralRules.forLocale(locale)
        self._dates = icu.DateFormat.createDateInstance(
            icu.DateFormat.LONG, icu.Locale("en_GB") if language == "en" else locale
        )
        self._dates.setTimeZone(icu.TimeZone.getGMT())
        self.date = cache(self._date)

    def number(self, number: int) -> str:
        return str(self._numbers.format(number))

    def plural_category(self, number: int) -> str:
        return str(self._plurals.select(number))

    def _date(self, day: date) -> str:
        return str(self._dates.format(datetime(day.year, day.month, day.day, tzinfo=UTC).timestamp()))
