"""This module finds what speaks for and against a column as the basic number, the class or the label."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from itertools import pairwise

from ...model.edition import LAST_CLASS, Volume
from .choice import MOST, Candidate, Column, Ground, grounds
from .fit import Vocabulary, share_fitting
from .headers import is_in_script_of, language_of_header, roles_of
from .known_words import says
from .values import basic_number, class_in, digits, is_text

# A header that names one of these rules a column out, unless it also names the role that is sought.
_OTHER_ROLES = frozenset(("group", "measure", "other"))
# A class is confirmed if the first share of the wordings fit it, and ruled out below the second.
# `python -m benchmarks tables` measures how right and wrong columns fare with these.
FITS, MISFITS = 0.5, 0.25
# No real term has more than four labels, so this leaves ample room.
MOST_SYNONYMS = 20

# The rest are judgements, and were not measured.
# A number up to this could be an edition's, since 2026 has the 13th.
_LAST_EDITION = 15
# Up to this many rows may be alike, or run 1, 2, 3, by chance.
_FEW_ROWS = 3
# A class's first terms do run 1, 2, 3, but a longer run is taken to count the rows.
_LONGEST_RUN = 50
# This many numbers that the version lacks are slips, however small the table is.
_FEW_UNKNOWN = 4
# A column is ruled out as the class if more than this share of it is beyond the last class.
_MOST_BEYOND = 1 / 3


class Evidence:
    """The evidence weighs the columns of one sheet, which has the `language` and the `name`.

    `volumes` are those of the sheet's version, if that has any.
    """

    def __init__(
        self, columns: Sequence[Column], volumes: Mapping[str, Volume], language: str, name: str
    ) -> None:
        self._columns, self._volumes, self._language, self._name = columns, volumes, language, name
        self._terms = next(iter(volumes.values())).terms if volumes else {}

    def for_whole_number(self, column: Column) -> Candidate:
        """Weighs a column of numbers or codes that begin with their class."""
        numbers = [*filter(None, map(basic_number, column.sample))]
        known = sum(number in self._terms for number in numbers)
        said = _header_grounds(column, "number") | grounds(
            {
                Ground.KNOWN_NUMBERS: known >= max(1, MOST * len(numbers)),
                Ground.BEGINS_WITH_CLASS: any(map(column.begins_with, self._columns)),
            }
        )
        is_beyond = sum(int(number[:2]) > LAST_CLASS for number in numbers) > len(numbers) / 2
        objection = (
            self._against_number(column, numbers, None)
            or ("has numbers of no class" if is_beyond else "")
            or ("has another header" if "measure" in column.roles and "number" not in column.roles else "")
        )
        return Candidate(column, said, objection)

    def for_short_number(self, column: Column, in_class: Column | None, has_rivals: bool) -> Candidate:
        """Weighs a column of up to four digits.

        Nearly any small number is some term's, so it is no ground that the version has them.
        """
        classes = in_class.classes if in_class else [None] * len(column.sample)
        numbers = [basic_number(cell, number) for cell, number in zip(column.sample, classes, strict=True)]
        is_padded = column.mostly(lambda cell: len(cell) == 4) and any(c[0] == "0" for c in column.filled)
        said = _header_grounds(column, "number") | grounds({Ground.FOUR_DIGITS: is_padded})
        objection = self._against_number(column, numbers, in_class) or _against_header(column, "number")
        is_weak = has_rivals and not Candidate(column, said).is_confirmed
        return Candidate(column, said, objection, "is one of several columns of numbers" if is_weak else "")

    def for_class(self, column: Column, labels: Column | None = None) -> Candidate:
        """Weighs a column as the class. `labels` are given where only their wording can confirm it."""
        stated = [*filter(None, column.classes)]
        fit = self._fit(labels, column.classes) if labels else None
        is_edition = len(stated) > _FEW_ROWS and len(set(stated)) == 1 and stated[0] <= _LAST_EDITION
        said = _header_grounds(column, "class") | grounds(
            {
                Ground.CELLS_SAY_CLASS: column.mostly(lambda cell: "class" in _roles_of_cell(cell)),
                Ground.BEGINS_NUMBERS: any(other.begins_with(column) for other in self._columns),
                Ground.WORDING_FITS: fit is not None and fit >= FITS,
                Ground.TABLE_NAME: is_edition and stated[0] in _classes_named(self._name),
            }
        )
        # "Nice Classification" stands over editions as well as over classes.
        is_vague = says(column.header, "class_or_edition") or says(
            column.header, "whole_class", is_whole=True
        )
        if max(stated, default=0) <= _LAST_EDITION and is_vague:
            said -= {Ground.HEADER}
        if not column.mostly(class_in) or column.mostly(lambda cell: len(digits(cell)) == 4):
            objection = "holds no classes"
        elif sum(number > LAST_CLASS for number in stated) > _MOST_BEYOND * len(stated):
            objection = f"has many numbers above {LAST_CLASS}"
        elif fit is not None and fit < MISFITS:
            objection = f"gives classes that only {fit:.0%} of the wordings fit"
        else:
            objection = _against_header(column, "class")
        doubt = ""
        if not Candidate(column, said).is_confirmed and (
            is_edition or (len(stated) > _FEW_ROWS and column.counts_rows)
        ):
            doubt = "is the same in every row, as an edition's number is" if is_edition else "counts the rows"
        return Candidate(column, said, objection, doubt)

    def for_label(
        self, column: Column, role: str, language: str, originals: Sequence[set[str]] = ()
    ) -> Candidate:
        """Weighs a column as the "label" or the "heading", whichever the role is.

        `originals` have, for each row of the sample, its texts in other languages.
        """
        pairs = [(cell.lower(), texts) for cell, texts in zip(column.sample, originals, strict=False) if cell]
        copied = sum(cell in texts for cell, texts in pairs)
        begun = sum(cell.startswith(tuple(texts)) for cell, texts in pairs)
        said = _header_grounds(column, role)
        is_named = Ground.HEADER in said or language_of_header(column.header)
        said |= grounds(
            {
                Ground.CELLS_DIFFER: len(set(column.filled)) > len(column.filled) / 2,
                Ground.FILLS_ROWS: is_named or len(set(column.filled)) > len(column.sample) / 2,
                Ground.SCRIPT: column.mostly(lambda c: is_in_script_of(c, language)),
                Ground.NOT_ORIGINAL: any(originals) and begun < MOST * len(pairs),
            }
        )
        is_original = len(pairs) > 1 and copied >= MOST * len(pairs)
        objection = "repeats the version's own text" if is_original else _against_header(column, role)
        return Candidate(column, said, objection)

    def misfit(self, labels: Column, classes: Iterable[int | None]) -> bool:
        """Says whether hardly any of the wordings fit the classes beside them."""
        fit = self._fit(labels, classes)
        return fit is not None and fit < MISFITS

    def _against_number(self, column: Column, numbers: Sequence[str | None], in_class: Column | None) -> str:
        """Returns an objection to the column as the basic number, or "" if there is none."""
        if self._is_crowded(column, in_class):
            return "has each number beside many unrelated labels, as a group's code would be"
        found = set(filter(None, numbers))
        unknown = found - self._terms.keys() if self._terms else set()
        is_one_class = in_class is None or len(set(in_class.classes) - {None}) == 1
        if column.counts_rows and (unknown or not is_one_class or len(column.filled) > _LONGEST_RUN):
            return "counts the rows"
        # A table may well have more terms than a small version.
        if len(unknown) > max(_FEW_UNKNOWN, len(found) / 2) and len(found - unknown) < len(self._terms) / 2:
            return "has numbers that the version mostly lacks"
        return ""

    def _is_crowded(self, column: Column, in_class: Column | None) -> bool:
        """Says whether most labels share their number with unrelated ones, as the members of a group do."""
        if not in_class and not column.mostly(basic_number):
            return _has_long_runs(column)
        texts = [each for each in self._columns if each.mostly(is_text)]
        labels = max(texts, key=lambda each: len(set(each.sample)), default=column).at
        beside: dict[str, dict[str, None]] = defaultdict(dict)
        for _, cells, _ in column.rows:
            number = basic_number(cells[column.at], class_in(cells[in_class.at]) if in_class else None)
            if number and cells[labels]:
                beside[number][cells[labels]] = None
        crowded = [len(found) for number, found in beside.items() if self._are_too_many(number, [*found])]
        is_telling = len(crowded) > 1 or sum(crowded) > MOST_SYNONYMS
        return is_telling and sum(crowded) >= sum(map(len, beside.values())) / 2

    def _are_too_many(self, number: str, labels: list[str]) -> bool:
        """Says whether the labels are too many, or too unlike each other, to be one term's synonyms."""
        if len(labels) <= max(2, len(self._terms[number].indications) if number in self._terms else 0):
            return False
        if len(labels) > MOST_SYNONYMS:
            return True
        first, *others = map(_fragments, labels)
        return sum(bool(first & other) for other in others) < len(others) / 2

    @cached_property
    def _vocabulary(self) -> Vocabulary:
        terms = self._volumes[self._language].terms.values() if self._language in self._volumes else ()
        return Vocabulary(term for term in terms if term.language == self._language)

    def _fit(self, labels: Column, classes: Iterable[int | None]) -> float | None:
        return share_fitting(map(self._vocabulary.likely_classes, labels.sample), classes)


def _has_long_runs(column: Column) -> bool:
    """Says whether most rows repeat the number above them.

    Where classes are named in rows of their own, only neighbours are known to share a number.
    """
    cells = [row.cells[column.at] for row in column.rows]
    repeats = sum(before == cell for before, cell in pairwise(cells) if digits(cell))
    return repeats > _FEW_ROWS and repeats >= MOST * sum(map(bool, map(digits, cells)))


def _header_grounds(column: Column, role: str) -> frozenset[Ground]:
    # "Class No." is over classes, and "Term code" over numbers.
    harmless = {"class": {"number", "label"}, "number": {"label"}, "heading": {"class", "label"}}
    others = column.roles - {role, *harmless.get(role, ())}
    is_named = role in column.roles and {"number": "class", "label": "number"}.get(role) not in others
    return grounds({Ground.HEADER: is_named, Ground.NO_OTHER_HEADER: not others})


def _against_header(column: Column, role: str) -> str:
    return "has another header" if column.roles & _OTHER_ROLES and role not in column.roles else ""


def _classes_named(name: str) -> set[int | None]:
    found = re.findall(r"第\d{1,2}[类類]|(?<![^\W\d_])[^\W\d_]+[ ._-]?\d{1,2}(?!\d)", name)
    return {int(re.sub(r"\D", "", each)) for each in found if "class" in _roles_of_cell(each)}


def _roles_of_cell(cell: str) -> frozenset[str]:
    return roles_of("".join(filter(str.isalpha, cell)))


def _fragments(label: str) -> set[str]:
    """Returns what synonyms tend to share: runs of four letters, or signs of a script that has thousands."""
    text = label.lower()
    runs = {word[at : at + 4] for word in re.findall(r"\w+", text) for at in range(len(word) - 3)}
    return runs | {sign for sign in text if sign >= "\u3400"}
