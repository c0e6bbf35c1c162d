"""This module fills a translation's gaps from the one before, wherever the original is unchanged."""

from collections.abc import Mapping

from ...keyed import by_key
from ...model.edition import Term, Version, Volume
from ...model.text import is_untranslated
from ...model.units import as_cell, former_cells, from_cell, translated_cells, units
from ...problems import Report, counted
from .content import Content, TableTerm, TableText
from .correction_rows import CorrectionRow
from .corrections import key_of
from .rows import NO_TEXT
from .translators import NO_TRANSLATION, WAITING


def carry_over(content: Content, versions: Mapping[int, Version], report: Report) -> list[CorrectionRow]:
    """Adds to the content the last translation of each unchanged text for which it has no row.

    A row that is there and empty is not filled: that is how a translation is withdrawn. It returns the
    corrections that rows with an outdated wording still need.
    """
    language, original = content.language, versions[content.year].first_volume
    earlier = [version for year, version in sorted(versions.items()) if year < content.year]
    last = next((version for version in reversed(earlier) if language in version.volumes), None)
    if last is None or original.language not in last.volumes:
        _warn_if_rows_are_missing(content, original, report)
        return []
    carrier = _Carrier(content, last.volumes[language], last.volumes[original.language], original, report)
    terms, others = carrier.terms(), carrier.texts()
    if terms or others:
        message = (
            f"{content.year} {language}: {counted(terms, 'term')} and {counted(others, 'other text')} "
            f"have no row, and keep the translation of {last.year}, since their originals are unchanged"
        )
        report.notice(message)
    return carrier.corrections


def _warn_if_rows_are_missing(content: Content, original: Volume, report: Report) -> None:
    missing = len(original.terms.keys() - content.listed.keys())
    if content.follows_another and missing:
        message = (
            f"the workbook has no row for {counted(missing, 'term')}, "
            "and there is no earlier translation to keep"
        )
        report.warn(
            content.place, message, "add last year's translation to the sources, or put the rows back"
        )


def _wording(term: Term) -> tuple[str, ...]:
    return tuple(sorted(term.labels))


class _Carrier:
    """A carrier fills the content from `last`, the translation of `reference`, which became `original`."""

    def __init__(
        self, content: Content, last: Volume, reference: Volume, original: Volume, report: Report
    ) -> None:
        self._content, self._last, self._report = content, last, report
        self._reference, self._original = reference, original
        self.corrections: list[CorrectionRow] = []
        self._before_corrections = former_cells(last)

    def terms(self) -> int:
        """Carries over the terms, also across a transfer, and returns how many."""
        content, count = self._content, 0
        old, new = self._reference.terms, self._original.terms
        departed, arrived = _apart(old, new), _apart(new, old)
        for number, term in new.items():
            was: str | None = number
            if number in arrived.get(_wording(term), ()):
                # It is a transfer, if nothing else in the same words has left or come.
                left = departed.get(_wording(term), [])
                was = left[0] if len(left) == len(arrived[_wording(term)]) == 1 else None
            if was is None:
                if number in old and _wording(old[number]) not in arrived:
                    self._hold_back(number)
            elif translated := self._translated(was):
                given = content.terms.get(number, TableTerm())
                is_absent = self._is_absent(number)
                if is_absent or self._is_outdated(
                    number, was, " / ".join(given.indications), translated.wording
                ):
                    own = {each.label: each for each in translated.indications}
                    content.terms[number] = TableTerm("", own, given.origins)
                    count += is_absent
            elif was in self._last.unconfirmed and number not in content.listed:
                content.unconfirmed[number] = self._last.unconfirmed[was]
        return count

    def texts(self) -> int:
        """Carries over the items of headings, notes and the like, and returns how many."""
        content, count = self._content, 0
        cells = translated_cells(self._last, self._reference)
        known = {(u.series, as_cell(u.text)): u.key for u in units(self._reference) if u.key in cells}
        for unit in units(self._original):
            was = known.get((unit.series, as_cell(unit.text)), "")
            cell, given = cells.get(was), content.units.get(unit.key, TableText())
            part = "heading" if unit.series.endswith("heading") else "introduction"
            is_given_whole = unit.series.startswith("class") and (unit.class_number, part) in content.classes
            if not cell or is_given_whole:
                continue
            is_absent = self._is_absent(unit.key)
            if is_absent or self._is_outdated(unit.key, was, "".join(map(as_cell, given.items)), cell):
                try:
                    content.units[unit.key] = TableText([from_cell(cell, unit.text)], given.origins)
                    count += is_absent
                except ValueError:
                    # A table or a master file gave it without the original's links.
                    content.unconfirmed[unit.key] = cell
        return count + self._whole_headings()

    def _whole_headings(self) -> int:
        """Carries over headings that a table divided otherwise than the original, and returns how many."""
        content, count = self._content, 0
        begun = {key.rpartition(" ")[0] for key in (*content.units, *content.listed)}
        for number, nice_class in self._original.classes.items():
            if number not in self._last.classes or number not in self._reference.classes:
                continue
            translated, before = self._last.classes[number].text, self._reference.classes[number].text
            is_own = translated.language == content.language and not any(
                map(is_untranslated, translated.heading)
            )
            is_open = f"class {number} heading" not in begun and (number, "heading") not in content.classes
            if is_own and is_open and translated.heading and before.heading == nice_class.text.heading:
                content.class_text(number, "heading").items += translated.heading
                count += 1
        return count

    def _translated(self, number: str) -> Term | None:
        term = self._last.terms.get(number)
        return term if term and term.language == self._content.language else None

    def _is_absent(self, key: str) -> bool:
        """Says whether the key has no row. Warns if it has an empty one, which loses a translation."""
        origin = self._content.listed.get(key)
        is_lost = key not in self._content.terms and key not in self._content.units
        if origin and is_lost and origin.account.left_out.get(origin.line) in (NO_TEXT, NO_TRANSLATION):
            message = f"the row is empty, so the translation of {self._last.year} is no longer shown: {{}}"
            self._report.warn(
                origin.place, message, "fill it in, or delete the row to keep that translation", key
            )
        return origin is None

    def _is_outdated(self, key: str, old_key: str, given: str, last: str) -> bool:
        """Says whether to take the last translation for a row, and warns if it may undo a correction.

        The row's original is unchanged. A translator may still reword it, which an older workbook cannot tell
        from a text that was corrected after it went out.
        """
        content, sent = self._content, self._content.sent.get(key, "")
        if given in ("", last) or key in content.confirmed or key not in content.listed:
            return False
        revisions = self._last.revisions if given in self._before_corrections[old_key] else ()
        stated = [each for each in revisions if key_of(old_key) in (each.reasons or ())]
        is_outdated = given == sent or bool(stated)
        if is_outdated or sent is None:
            year = self._last.year
            message = (
                f"the row would undo a correction of {year}, and the corrected wording is kept: {{}}"
                if is_outdated
                else f"the row rewords {year} although WIPO does not, and may undo a correction: {{}}"
            )
            remedy = "write the corrected wording in it, or keep its own with yes under Confirmed"
            about = f'{key} is "{given}" here and "{last}" in {year}'
            self._report.warn(content.listed[key].place, message, remedy, about)
        # The row may have been published as it is, so this version gets the correction on record too.
        for each in stated[-1:]:
            reason = (each.reasons or {})[key_of(old_key)]
            self.corrections.append(CorrectionRow(content.listed[key], each.date, key, last, reason))
        return is_outdated and not stated

    def _hold_back(self, number: str) -> None:
        """Keeps a term's old translation as one to confirm, since its original was reworded."""
        content, translated = self._content, self._translated(number)
        if translated is None:
            return
        given = content.terms.get(number)
        # The translator has typed under To confirm, and left the old words where they count.
        is_stale = given and number in content.corrected and (*given.indications,) == translated.labels
        if number not in content.listed or is_stale:
            content.unconfirmed[number] = translated.wording
        for origin in content.terms.pop(number).origins if is_stale else ():
            origin.refuse(self._report, WAITING, number, "write the correction in the yellow column")


def _apart(terms: Mapping[str, Term], others: Mapping[str, Term]) -> dict[tuple[str, ...], list[str]]:
    """Returns, by wording, the numbers of the terms that the others lack or have in other words."""
    apart = (n for n, term in terms.items() if n not in others or _wording(others[n]) != _wording(term))
    return dict(by_key((_wording(terms[number]), number) for number in apart))
