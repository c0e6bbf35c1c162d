"""Lists what a translator has to render for one version, with what changed and what can be carried over."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from ..changes import compared
from ..changes.pairing import pair_up
from ..model.edition import Classification, Version, Volume
from ..model.units import as_cell, translated_cells, units_by_series


@dataclass(frozen=True)
class TranslationRow:
    """Holds one row of the workbook.

    `originals` are by language, the one to translate from first. `before` is what that one used to say.
    """

    key: str
    kind: str
    class_number: int | None
    originals: Mapping[str, str]
    status: str = "same"
    before: str = ""
    old_number: str = ""
    translation: str = ""
    needs_confirming: bool = False


def original_volumes(version: Version, language: str) -> list[Volume]:
    """Returns the version's volumes that a translator into the language can work from."""
    others = [volume for volume in version.volumes.values() if volume.language != language]
    return [volume for volume in others if volume.origin in ("master files", "table")]


class TranslationRows:
    """Iterate over it for the rows of a version's texts, and then those of its terms.

    A row's status compares the original with the one from which the last translation was made.
    """

    def __init__(self, classification: Classification, version: Version, language: str) -> None:
        self._originals = original_volumes(version, language)
        self._original = original = self._originals[0]
        earlier = [each for each in classification.volumes_in(original.language) if each.year < version.year]
        last = next(
            (each for each in reversed(classification.volumes_in(language)) if each.year < version.year), None
        )
        # This is the original that the last translation was made from, or the nearest that is older.
        self._reference = next(
            (each for each in reversed(earlier) if not last or each.year <= last.year), None
        )
        present = version.volumes.get(language)
        # The workbook takes the place of the version's source, to which its corrections still apply.
        is_corrected = present and present.origin == "translation" and present.revisions
        self._last, self._present = last, present.revisions[0].before if present and is_corrected else present
        self._last_cells = translated_cells(last, self._reference)
        self._present_cells = translated_cells(self._present, original)
        self._other_cells = {each.language: translated_cells(each, original) for each in self._originals[1:]}

    def __iter__(self) -> Iterator[TranslationRow]:
        yield from self._texts()
        yield from self._terms()

    def _terms(self) -> Iterator[TranslationRow]:
        reference, original = self._reference, self._original
        changes = compared(reference, original).changes if reference else ()
        moved = {
            c.subject.number: c for c in changes if c.topic == "term" and (c.kind == "added" or c.old_number)
        }
        # A translation that is younger than the reference may have the new numbers already.
        is_younger = self._last is not None and (reference is None or self._last.year > reference.year)
        for number, term in original.terms.items():
            change = moved.get(number)
            was = reference.terms.get(change.old_number if change else number) if reference else None
            row = self._row(number, "term", term.class_number, term.wording)
            if was:
                before = was.wording if sorted(was.labels) != sorted(term.labels) else ""
                old_number = was.number if was.number != number else ""
                status = ["transferred"] * bool(old_number) + ["reworded"] * bool(before)
                row = replace(row, status=", ".join(status) or "same", before=before, old_number=old_number)
            yield self._with_translation(
                row, [*([was.number] if was else []), *([number] if is_younger else [])]
            )

    def _texts(self) -> Iterator[TranslationRow]:
        old_series = units_by_series(self._reference)
        for series, own in units_by_series(self._original).items():
            old, new = ([as_cell(unit.text) for unit in side] for side in (old_series[series], own))
            pairs = pair_up(old, new, "includes")
            subject = "heading" if series.endswith("heading") else series.split()[0]
            kind = {"class": "note", "remarks": "remark"}.get(subject, subject)
            for at, unit in enumerate(own):
                row = self._row(unit.key, kind, unit.class_number, new[at])
                if at in pairs:
                    before = old[pairs[at]] if old[pairs[at]] != new[at] else ""
                    row = replace(row, status="reworded" if before else "same", before=before)
                yield self._with_translation(row, [old_series[series][pairs[at]].key] if at in pairs else [])

    def _row(self, key: str, kind: str, class_number: int | None, text: str) -> TranslationRow:
        others = {language: cells.get(key, "") for language, cells in self._other_cells.items()}
        is_first = self._reference is None and key in self._present_cells
        return TranslationRow(
            key, kind, class_number, {self._original.language: text, **others}, "same" if is_first else "new"
        )

    def _with_translation(self, row: TranslationRow, old_keys: list[str]) -> TranslationRow:
        """Fills in this version's translation, or else the last one under one of `old_keys`."""
        if text := self._present_cells.get(row.key):
            return replace(row, translation=text)
        if self._present and (text := self._present.unconfirmed.get(row.key)):
            return replace(row, translation=text, needs_confirming=True)
        for key in old_keys:
            if text := self._last_cells.get(key):
                return replace(
                    row, translation=text, needs_confirming=row.status not in ("same", "transferred")
                )
            if self._last and (text := self._last.unconfirmed.get(key)):
                return replace(row, translation=text, needs_confirming=True)
        return row
