"""Finds a sheet's header and its columns, by their content. Where that is ambiguous, a setting decides."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NoReturn

from ...model.edition import Term
from ...model.tables import TableSource
from ...problems import fail
from .cells import Row, Sheet
from .headers import language_of_header, role_of
from .values import basic_number, class_in, class_of_code, digits, place_in, plain

_SAMPLE = 600
_MOST = 0.6
_MOST_TITLE_ROWS = 4


@dataclass
class Layout:
    """`labels` has a column for each language, under "" where the header names none."""

    header: list[str]
    rows: list[Row]
    columns: dict[str, int] = field(default_factory=dict)
    labels: dict[str, int] = field(default_factory=dict)
    unread: list[int] = field(default_factory=list)

    def name_of(self, column: int) -> str:
        letter = (chr(64 + column // 26) if column > 25 else "") + chr(65 + column % 26)
        return f'{letter} ("{self.header[column]}")' if self.header[column] else letter


def start_of_data(sheet: Sheet) -> int | None:
    """The first row with a text beside a number or a class. "Edition | 12" above a header is none."""
    rows = [(at, row.cells) for at, row in enumerate(sheet.rows) if row.cells.count("") < len(row.cells) - 1]
    found = next((at for at, (_, cells) in enumerate(rows) if _is_data(cells)), None)
    if found is None:
        return None
    for at, (_, cells) in enumerate(rows[found : found + _MOST_TITLE_ROWS], found):
        if any(basic_number(cell) or class_of_code(cell) for cell in cells):
            break
        roles = {role_of(cell) for cell in cells}
        if not _is_data(cells) and {"number", "class"} & roles and "label" in roles and rows[at + 1 :]:
            found = at + 1
            break
    return rows[found][0]


def _is_data(cells: list[str]) -> bool:
    numbers = [cell for cell in cells if _is_number(cell) or class_in(cell)]
    is_year = len(numbers) == 1 and len(numbers[0]) == 4 and numbers[0].startswith("20")
    return bool(numbers) and not is_year and len(numbers) < sum(map(bool, cells))


def _is_number(cell: str) -> bool:
    return bool(digits(cell) or class_of_code(cell))


class LayoutFinder:
    """`originals` are the version's terms in the languages of its master files, if it has any."""

    def __init__(
        self, sheet: Sheet, start: int, source: TableSource, originals: list[Mapping[str, Term]]
    ) -> None:
        self._sheet, self._source, self._originals = sheet, source, originals
        width = len(sheet.rows[0].cells)
        above = [row.cells for row in sheet.rows[:start] if sum(map(bool, row.cells)) > 1]
        self._layout = Layout(above[-1] if above else [""] * width, sheet.rows[start:])
        rows = self._layout.rows
        self._sample = [
            row.cells for row in rows[:: max(1, len(rows) // _SAMPLE)] if sum(map(bool, row.cells)) > 1
        ]
        self._free = [column for column in range(width) if any(row.cells[column] for row in rows)]

    def find(self, language: str) -> Layout:
        layout = self._layout
        for role, wanted in self._source.columns.items():
            self._take(role, self._column_named(wanted))
        self._find_numbers()
        for column in list(self._free):
            role = role_of(layout.header[column])
            if role in ("fallback", "synonyms", "sort") and role not in layout.columns:
                self._take(role, column)
        if "label" in layout.columns:
            layout.labels[language] = layout.columns.pop("label")
        else:
            self._find_labels(language)
        layout.unread = self._free
        return layout

    def _take(self, role: str, column: int) -> None:
        self._layout.columns[role] = column
        self._free = [other for other in self._free if other != column]

    def _column_named(self, wanted: str | int) -> int:
        header = [plain(cell) for cell in self._layout.header]
        if isinstance(wanted, str) and plain(wanted) in header:
            return header.index(plain(wanted))
        letters = [self._layout.name_of(column).partition(" ")[0] for column in range(len(header))]
        if str(wanted).upper() in letters:
            return letters.index(str(wanted).upper())
        if not (isinstance(wanted, int) and 0 < wanted <= len(header)):
            names = ", ".join(map(self._layout.name_of, range(len(header))))
            fail(self._sheet.place(), f'there is no column "{wanted}"', f"choose among {names}")
        return wanted - 1

    def _having(self, test: Callable[[str], object], columns: list[int]) -> list[int]:
        """The columns in which most of the cells that are filled pass."""
        filled = {column: [cells[column] for cells in self._sample if cells[column]] for column in columns}
        return [
            c
            for c, cells in filled.items()
            if cells and sum(map(bool, map(test, cells))) >= _MOST * len(cells)
        ]

    def _one_of(self, role: str, candidates: list[int], *preferences: Callable[[int], object]) -> int:
        def is_hinted(column: int) -> bool:
            return role_of(self._layout.header[column]) == role

        def is_not_hinted_otherwise(column: int) -> bool:
            return role_of(self._layout.header[column]) in ("", role)

        for preference in (is_hinted, is_not_hinted_otherwise, *preferences):
            candidates = [column for column in candidates if preference(column)] or candidates
        if len(candidates) != 1:
            self._give_up(role, candidates)
        return candidates[0]

    def _give_up(self, role: str, candidates: list[int]) -> NoReturn:
        names = " or ".join(map(self._layout.name_of, candidates))
        message = f"the {role} could be in column {names}" if names else f"no column holds the {role}"
        setting = "accepted_terms" if self._source.holds_accepted_terms else "tables"
        remedy = f'say which under [[{setting}]] in nicepress.toml, as columns = {{ {role} = "B" }}'
        fail(self._sheet.place(self._layout.rows[0]), message, remedy)

    def _counts_rows(self, column: int) -> bool:
        values = [digits(row.cells[column]) for row in self._layout.rows[:300] if row.cells[column]]
        return (
            len(values) > 1
            and values[0] == "1"
            and all(b == str(int(a or -1) + 1) for a, b in pairwise(values))
        )

    def _find_numbers(self) -> None:
        columns, is_accepted = self._layout.columns, self._source.holds_accepted_terms
        whole = self._having(
            lambda cell: basic_number(cell) or class_of_code(cell) or place_in(cell), self._free
        )
        whole = [
            c
            for c in whole
            if not self._counts_rows(c) and any(_is_number(cells[c]) for cells in self._sample)
        ]
        if whole and "number" not in columns:
            self._take("number", self._one_of("number", whole, self._is_in_originals))
        classes = self._having(class_in, self._free)
        if "number" in columns and not is_accepted and self._having(basic_number, [columns["number"]]):
            classes = [
                c for c in classes if role_of(self._layout.header[c]) == "class" or self._begins_numbers(c)
            ]
        elif "number" not in columns and not is_accepted and len(self._having(digits, self._free)) == 1:
            # The one column of numbers holds the short ones, under rows or sheets that name the class.
            classes = [
                c
                for c in classes
                if not self._having(digits, [c]) or role_of(self._layout.header[c]) == "class"
            ]
        if "class" not in columns and (classes or (is_accepted and "number" not in columns)):
            preferences = (
                lambda c: not self._counts_rows(c),
                lambda c: not self._having(lambda cell: len(cell) == 4, [c]),
            )
            self._take(
                "class", self._one_of("class", classes, *preferences, self._has_fewest_values(classes))
            )
        if "number" not in columns and not is_accepted:
            short = self._having(digits, self._free)
            self._take(
                "number",
                self._one_of("number", short, lambda c: not self._counts_rows(c), self._is_in_originals),
            )

    def _has_fewest_values(self, columns: list[int]) -> Callable[[int], bool]:
        counts = {column: len({cells[column] for cells in self._sample}) for column in columns}
        return lambda column: (
            2 * counts[column] <= min((n for c, n in counts.items() if c != column), default=0)
        )

    def _begins_numbers(self, column: int) -> bool:
        rows = [cells for cells in self._sample if cells[column]]
        numbers = (basic_number(cells[self._layout.columns["number"]]) or "0" for cells in rows)
        return (
            sum(int(n[:2]) == class_in(cells[column]) for n, cells in zip(numbers, rows, strict=True))
            >= len(rows) / 2
        )

    def _number_in(self, cells: list[str], column: int) -> str:
        in_class = self._layout.columns.get("class")
        return basic_number(cells[column], None if in_class is None else class_in(cells[in_class])) or ""

    def _is_in_originals(self, column: int) -> bool:
        known = sum(
            self._number_in(cells, column) in terms for terms in self._originals[:1] for cells in self._sample
        )
        return known >= _MOST * len(self._sample)

    def _is_an_original(self, column: int) -> bool:
        number = self._layout.columns.get("number", column)
        rows = [(self._number_in(cells, number), cells[column].lower()) for cells in self._sample]
        same = (
            sum(n in terms and text.startswith(terms[n].labels[0].lower()) for n, text in rows)
            for terms in self._originals
        )
        return max(same, default=0) >= _MOST * len(rows)

    def _is_part_of(self, column: int, other: int) -> bool:
        pairs = [(cells[column].lower(), cells[other].lower()) for cells in self._sample if cells[column]]
        inside = sum(all(part in whole for part in text.split(" / ")) for text, whole in pairs)
        return inside >= 0.8 * len(pairs) and any(text != whole for text, whole in pairs)

    def _find_labels(self, language: str) -> None:
        layout = self._layout
        texts = self._having(lambda cell: not _is_number(cell) and any(map(str.isalpha, cell)), self._free)
        texts = [c for c in texts if role_of(layout.header[c]) != "other"] or texts
        parts = {c: other for c in texts for other in texts if c != other and self._is_part_of(c, other)}
        named = {c: language_of_header(layout.header[c]) for c in texts if c not in parts}
        own = [c for c, code in named.items() if language and code[:2] == language[:2]]
        if language or not any(named.values()):
            candidates = (
                [c for c in own if named[c] == language]
                or own
                or [c for c, code in named.items() if not code]
            )
            # One column, whose header names another language, is a contradiction that the caller reports.
            column = self._one_of(
                "label", candidates or list(named), self._is_varied, lambda c: not self._is_an_original(c)
            )
            layout.labels[language if own else named[column]] = column
        else:
            for code in dict.fromkeys(filter(None, named.values())):
                layout.labels[code] = self._one_of(
                    "label", [c for c in named if named[c] == code], self._is_varied
                )
        self._free = [column for column in self._free if column not in layout.labels.values()]
        for column, whole in parts.items():
            if list(layout.labels.values()) == [whole] and "sort" not in layout.columns:
                self._take("sort", column)

    def _is_varied(self, column: int) -> bool:
        return len({cells[column] for cells in self._sample} - {""}) > len(self._sample) / 2
