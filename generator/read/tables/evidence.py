"""What speaks for and against a column as the basic number, the class or the label."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from itertools import pairwise

from ...model.edition import LAST_CLASS, Volume
from .choice import Candidate, Column, grounds
from .fit import Vocabulary, share_fitting
from .headers import is_in_script_of, language_of_header, roles_of
from .values import basic_number, class_in, class_of_code, digits, is_number, plain

HEADER = "its header says so"
_NO_OTHER_HEADER = "its header says nothing else"
_FOUR_DIGITS = "it has four digits"
# These never stand over the column that is sought, unless its own word does too.
_OTHER_ROLES = frozenset(("group", "measure", "other"))
_LAST_EDITION = 15
_VAGUE_HEADER = re.compile(r"nice|nizz?a|.*[ck]lass?if.*")
# No real term has more than four labels.
MOST_SYNONYMS = 20
# docs/figures.md has how right and wrong columns fare.
FITS, MISFITS = 0.5, 0.25

Classes = Sequence[int | None]


def is_confirmed(candidate: Candidate) -> bool:
    """Whether anything speaks for it, beyond that nothing speaks against it."""
    return bool(candidate.grounds - {_NO_OTHER_HEADER})


def holds_dates(column: Column) -> bool:
    """Years, dates such as 231231, or a spreadsheet's count of days. A basic number may look like any."""
    dates = (r"(19|20)\d\d", r"\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])", r"(3[6-9]|4\d)\d{3}")
    numbers = [*filter(None, map(digits, column.filled))]
    return any(all(re.fullmatch(date, number) for number in numbers) for date in dates)


def is_text(cell: str) -> bool:
    """Whether it has words, and is no number or code."""
    return not is_number(cell) and any(map(str.isalpha, cell))


class Evidence:
    """For one sheet. `volumes` are those of its version, if that has any, and `language` is the sheet's."""

    def __init__(self, columns: Sequence[Column], volumes: Mapping[str, Volume], language: str) -> None:
        self._columns, self._volumes, self._language = columns, volumes, language
        self._terms = next(iter(volumes.values())).terms if volumes else {}

    def for_whole_number(self, column: Column) -> Candidate:
        """Of a column of numbers that have their class in them."""
        numbers = [basic_number(cell) for cell in column.sample]
        classes = [int(number[:2]) for number in numbers if number]
        said = self._header_grounds(column, "number") | grounds(
            {
                "the version has its numbers": self._share_known(numbers) >= 0.6,
                "they begin with the class": any(self.agree(column, other) for other in self._columns),
            }
        )
        is_beyond = sum(number > LAST_CLASS for number in classes) > len(classes) / 2
        objection = (
            self._against_number(column, numbers, None)
            or ("has numbers of no class" if is_beyond else "")
            or ("has another header" if "measure" in column.roles and "number" not in column.roles else "")
        )
        return Candidate(column, said, objection)

    def for_short_number(self, column: Column, in_class: Column | None, has_rivals: bool) -> Candidate:
        """Of a column of up to four digits. Nearly any small number is some term's, which proves nothing."""
        classes = _classes(in_class) if in_class else [None] * len(column.sample)
        numbers = [basic_number(cell, number) for cell, number in zip(column.sample, classes, strict=True)]
        is_padded = column.mostly(lambda cell: len(cell) == 4) and any(c[0] == "0" for c in column.filled)
        said = self._header_grounds(column, "number") | grounds({_FOUR_DIGITS: is_padded})
        objection = self._against_number(column, numbers, in_class) or _against_header(column, "number")
        is_weak = has_rivals and not said - {_NO_OTHER_HEADER}
        return Candidate(column, said, objection, "is one of several columns of numbers" if is_weak else "")

    def for_class(self, column: Column, labels: Column | None, place_name: str) -> Candidate:
        """`labels` are given where nothing but their wording can confirm the class."""
        classes = _classes(column)
        stated = [number for number in classes if number]
        fit = share_fitting(self._likely(labels), classes) if labels else None
        is_edition = len(stated) > 3 and len(set(stated)) == 1 and stated[0] <= _LAST_EDITION
        said = self._header_grounds(column, "class") | grounds(
            {
                "its cells say so": column.mostly(lambda cell: "class" in _roles_of_cell(cell)),
                "the numbers begin with it": any(self.agree(other, column) for other in self._columns),
                "the wording fits it": fit is not None and fit >= FITS,
                "the name of the table has it": is_edition and stated[0] in _classes_named(place_name),
            }
        )
        # "Nice Classification" stands over editions as well as over classes.
        if max(stated, default=0) <= _LAST_EDITION and _VAGUE_HEADER.fullmatch(plain(column.header)):
            said -= {HEADER}
        if not column.mostly(class_in) or column.mostly(lambda cell: len(digits(cell)) == 4):
            objection = "holds no classes"
        elif sum(number > LAST_CLASS for number in stated) > len(stated) / 3:
            objection = f"has many numbers above {LAST_CLASS}"
        elif fit is not None and fit < MISFITS:
            objection = f"gives classes that only {fit:.0%} of the wordings fit"
        else:
            objection = _against_header(column, "class")
        doubt = ""
        if not said - {_NO_OTHER_HEADER} and (is_edition or (len(stated) > 3 and counts_rows(column))):
            doubt = "is the same in every row, as an edition's number is" if is_edition else "counts the rows"
        return Candidate(column, said, objection, doubt)

    def for_label(self, column: Column, role: str, language: str, originals: Sequence[set[str]]) -> Candidate:
        """`role` is "label" or "heading". `originals` are, for each row, its texts in other languages."""
        pairs = [(cell.lower(), texts) for cell, texts in zip(column.sample, originals, strict=True) if cell]
        copied = sum(cell in texts for cell, texts in pairs)
        begun = sum(cell.startswith(tuple(texts)) for cell, texts in pairs)
        said = self._header_grounds(column, role)
        is_named = HEADER in said or language_of_header(column.header)
        said |= grounds(
            {
                "its cells differ": len(set(column.filled)) > len(column.filled) / 2,
                "most rows have their own": is_named or len(set(column.filled)) > len(column.sample) / 2,
                "it is in the language's script": column.mostly(lambda c: is_in_script_of(c, language)),
                "it is not the original": any(originals) and begun < 0.6 * len(pairs),
            }
        )
        is_original = len(pairs) > 1 and copied >= 0.6 * len(pairs)
        objection = "repeats the version's own text" if is_original else _against_header(column, role)
        return Candidate(column, said, objection)

    @staticmethod
    def agree(numbers: Column, classes: Column) -> bool:
        """Whether nearly all the numbers or codes in one column begin with the class in the other."""
        rows = zip(numbers.sample, classes.sample, strict=True)
        pairs = [(class_by_number(number), class_in(stated)) for number, stated in rows if number and stated]
        same = [own == stated for own, stated in pairs if own and stated]
        return bool(same) and sum(same) >= 0.9 * len(same)

    def misfit(self, labels: Column, classes: Classes) -> bool:
        """Whether most of the wordings are of other classes than these."""
        fit = share_fitting(self._likely(labels), classes)
        return fit is not None and fit < MISFITS

    @staticmethod
    def _header_grounds(column: Column, role: str) -> frozenset[str]:
        others = column.roles - {role}
        # "Class No." is over classes, and "Term code" over numbers.
        others -= {"class": {"number", "label"}, "number": {"label"}, "heading": {"class", "label"}}.get(
            role, set()
        )
        is_outweighed = others & {"number": {"class"}, "label": {"number"}}.get(role, set())
        return grounds({HEADER: role in column.roles and not is_outweighed, _NO_OTHER_HEADER: not others})

    def _share_known(self, numbers: Iterable[str | None]) -> float:
        known = [number in self._terms for number in numbers if number]
        return sum(known) / len(known) if known else 0

    def _against_number(self, column: Column, numbers: Sequence[str | None], in_class: Column | None) -> str:
        if self._is_crowded(column, in_class):
            return "has each number beside many unrelated labels, as a group's code would be"
        found = set(filter(None, numbers))
        unknown = found - self._terms.keys() if self._terms else set()
        is_one_class = in_class is None or len(set(_classes(in_class)) - {None}) == 1
        if counts_rows(column) and (unknown or not is_one_class or len(column.filled) > 50):
            return "counts the rows"
        # A table may well have more terms than a small version.
        if len(unknown) > max(4, len(found) / 2) and len(found - unknown) < len(self._terms) / 2:
            return "has numbers that the version mostly lacks"
        return ""

    def _is_crowded(self, column: Column, in_class: Column | None) -> bool:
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

    def _likely(self, labels: Column) -> list[set[int]]:
        return [*map(self._vocabulary.likely_classes, labels.sample)]


def class_by_number(cell: str) -> int | None:
    """The class that a basic number or a national code begins with."""
    return class_of_code(cell) or (int(number[:2]) if (number := basic_number(cell)) else None)


def counts_rows(column: Column) -> bool:
    """Whether it runs 1, 2, 3. A basic number would be written 0001."""
    cells = (row.cells[column.at] for row in column.rows[:300])
    values = [int(written) for cell in cells if (written := digits(cell)) and written[0] != "0"]
    return len(values) > 1 and values[0] == 1 and all(b == a + 1 for a, b in pairwise(values))


def _has_long_runs(column: Column) -> bool:
    """Where classes are named in rows of their own, only neighbours are known to share a number."""
    cells = [row.cells[column.at] for row in column.rows]
    repeats = sum(before == cell for before, cell in pairwise(cells) if digits(cell))
    return repeats > 3 and repeats >= 0.6 * sum(map(bool, map(digits, cells)))


def _against_header(column: Column, role: str) -> str:
    return "has another header" if column.roles & _OTHER_ROLES and role not in column.roles else ""


def _classes(column: Column) -> Classes:
    return [*map(class_in, column.sample)]


def _classes_named(name: str) -> set[int | None]:
    found = re.findall(r"第\d{1,2}[类類]|[^\W\d_]+[ ._-]?\d{1,2}(?!\d)", name)
    return {int(re.sub(r"\D", "", each)) for each in found if "class" in _roles_of_cell(each)}


def _roles_of_cell(cell: str) -> frozenset[str]:
    return roles_of("".join(filter(str.isalpha, cell)))


def _fragments(label: str) -> set[str]:
    """What synonyms tend to share: four letters, or one sign of a script that has thousands."""
    text = label.lower()
    runs = {word[at : at + 4] for word in re.findall(r"\w+", text) for at in range(len(word) - 3)}
    return runs | {sign for sign in text if sign >= "\u3400"}
