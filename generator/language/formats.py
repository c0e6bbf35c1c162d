"""This module writes numbers and dates as a language does, and finds a number's plural category."""

from datetime import UTC, date, datetime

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
        self._days: dict[date, str] = {}

    def number(self, number: int) -> str:
        return str(self._numbers.format(number))

    def plural_category(self, number: int) -> str:
        return str(self._plurals.select(number))

    def date(self, day: date) -> str:
        if day not in self._days:
            midnight = datetime(day.year, day.month, day.day, tzinfo=UTC)
            self._days[day] = str(self._dates.format(midnight.timestamp()))
        return self._days[day]
