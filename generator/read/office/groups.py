"""This module makes an office's groups of the rows of its tables."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from ... import limits
from ...keyed import by_key
from ...model.edition import AcceptedTerm, Group, Grouping, Version, Volume
from ...model.tables import TableSource
from ...problems import Report
from ..tables.cells import one_line
from ..tables.finder import Finder
from ..tables.layout import Cells, check_class
from ..tables.ledger import LeftOut, Origin
from ..tables.values import basic_number, class_by_number, class_of_code
from ..tables.wording import is_error
from .columns import find_group_columns, holds_codes, pieces
from .rows import Labels, read_rows, stated_class, stated_wording

# This is what a spreadsheet makes of 24E01, and of 9.1 or 9-1.
_DAMAGED = re.compile(
    r"\d(?:[.,]\d+)?E[+-]\d+|\d{4}-\d\d-\d\d(?: [\d:]+)?|\d\d?/\d\d?/20\d\d|\d\d?[-. ]+[^\W\d]{3,}\.?"
)
_WITH_LETTER_INSIDE = re.compile(r"\d+[A-Z]\d+")
_CLASS_IN_CODE = re.compile(r"(?:[A-Z] ?)?(\d\d)\d{2,4}|(\d\d?)(?:[./]\d+)+")
_AS_TEXT = "format the column as text, and type the code again"


@dataclass
class _Draft:
    """A draft is what the rows have said of one group so far."""

    origins: list[Origin] = field(default_factory=list)
    title: str = ""
    parents: dict[str, Origin] = field(default_factory=dict)
    classes: set[int] = field(default_factory=set)
    members: dict[str, None] = field(default_factory=dict)
    own_members: dict[AcceptedTerm, None] = field(default_factory=dict)


class _Head(NamedTuple):
    """A head is the last row that named a group. The rows under it may leave out what it says."""

    codes: list[str]
    title: str
    classes: set[int]


def read_grouping(
    name: str, sources: Sequence[TableSource], version: Version, volume: Volume, report: Report
) -> Grouping:
    """Returns the groups of all the sources. A row gives a group's title and parent, a member, or both."""
    reader = _Reader(volume, report)
    for source in sources:
        read_rows(source, version, volume.language, reader.lay_out, reader.read_row, report, reader.begin_row)
    return Grouping(name, reader.groups())


class _Reader:
    def __init__(self, volume: Volume, report: Report) -> None:
        self._volume, self._report, self._labels = volume, report, Labels(volume)
        self._drafts: dict[str, _Draft] = {}
        own_terms = [term for each in volume.accepted for term in each.terms]
        self._by_code = by_key((term.code, term) for term in own_terms)
        self._by_label = by_key((term.label, term) for term in own_terms)
        self._are_codes = self._has_letters = self._has_four_digits = self._has_numbers = False
        self._group_roles: list[str] = []
        self._names_groups_once = False
        self._head: _Head | None = None

    def lay_out(self, finder: Finder) -> None:
        """Finds a sheet's columns, and notes the shape of its codes, by which a damaged one is known."""
        find_group_columns(finder)
        column = finder.column("group")
        assert column
        codes = {code for cell in column.filled for code in pieces(cell)}
        self._are_codes, self._has_numbers = column.mostly(holds_codes), finder.column("number") is not None
        self._has_letters = sum(map(bool, map(_WITH_LETTER_INSIDE.fullmatch, codes))) >= len(codes) / 2
        self._has_four_digits = all(len(code) in (3, 4) for code in codes if code.isdecimal())
        self._group_roles = [role for role in finder.roles if role.partition(" ")[0] == "group"]
        self._names_groups_once, self._head = _names_groups_once(finder, self._group_roles), None
        if self._names_groups_once:
            message = "each group is named once, so a row with no group is read as part of the group above it"
            self._report.notice(message, finder.sheet.place())

    def begin_row(self, cells: Cells) -> None:
        """Ends the group above where another begins, so that it gets no member of one that is left out."""
        is_retitled = self._head and one_line(cells["group_title"]) not in ("", self._head.title)
        if is_retitled or any(cells[role] for role in self._group_roles):
            self._head = None

    def read_row(self, cells: Cells, origin: Origin) -> None:
        written = [cells[role] for role in self._group_roles if cells[role]]
        head = self._head if self._names_groups_once else None
        in_class = stated_class(cells, self._volume)
        title, label = (stated_wording(cells[role], self._volume) for role in ("group_title", "label"))
        if not (written or title or self._names_groups_once) and (cells["number"] or label):
            origin.pass_over("the term is in no group")
            return
        if head and not (in_class or cells["number"]) and len(head.classes) == 1:
            in_class = None if self._labels.numbers(label, None) else min(head.classes)
        members, own = self._members(cells["number"], label, in_class, origin)
        classes = {
            *filter(None, [in_class]),
            *(int(number[:2]) for number in members),
            *(t.class_number for t in own),
        }
        codes = [*dict.fromkeys(code for cell in written for code in self._codes(cell, classes))]
        parents = self._codes(cells["parent"], classes)
        if codes:
            self._head = _Head(codes, title, classes)
        elif head and not (head.classes and {*map(_class_in_code, head.codes)} == head.classes != classes):
            # A code that tells its class takes in no member of another class unasked.
            codes = head.codes
        else:
            raise LeftOut("the row has no group")
        if min(len(codes), len(members) + len(own) + len(parents)) > limits.ROW_GROUPS:
            reason = f"the row has both more groups and more members than the limit of {limits.ROW_GROUPS}"
            raise LeftOut(reason, "give each group a row of its own; until then the row is left out")
        for code in codes:
            draft = self._drafts.setdefault(code, _Draft())
            draft.origins.append(origin)
            draft.classes |= classes
            draft.members |= dict.fromkeys(members)
            draft.own_members |= dict.fromkeys(own)
            for parent in parents:
                draft.parents.setdefault(parent, origin)
            if title and len(codes) == 1 and draft.title not in ("", title):
                message = "the group has another title in an earlier row, which is used: {}"
                self._report.warn(origin.place, message, "give it one title", f"{code} {title}")
            draft.title = draft.title or (title if len(codes) == 1 else "")
        if title and codes[1:]:
            message = "the row has several groups, so its title is not used: {}"
            self._report.warn(origin.place, message, "give each group's title in a row of its own", title)
        named = " ".join(filter(None, [cells["number"], label]))
        origin.take(f"{'a member of ' if named else ''}group {', '.join(codes)}", named or title)

    def _codes(self, cell: str, classes: set[int]) -> list[str]:
        """Returns the codes in a cell, with lost zeros restored. Raises LeftOut if one is damaged."""
        if not self._are_codes:
            return [one_line(cell)] if cell else []
        found = [] if _DAMAGED.fullmatch(cell) or is_error(cell) else pieces(cell)
        is_bare = self._has_letters and any(code.replace(".", "").isdecimal() for code in found)
        if (cell and not found) or is_bare or any(map(_DAMAGED.fullmatch, found)):
            raise LeftOut("a spreadsheet has taken the group's code for a number or a date", _AS_TEXT)
        # 0901 loses its zero as 010001 does, and the class shows that it had one.
        cut = {code for code in found if self._has_four_digits and len(code) == 3 and code.isdecimal()}
        return [f"0{code}" if code in cut and int(code[0]) in classes else code for code in found]

    def _members(
        self, cell: str, label: str, in_class: int | None, origin: Origin
    ) -> tuple[list[str], list[AcceptedTerm]]:
        """Returns the official and the own terms that a row names by number, or else by label."""
        members, own = [], []
        several = pieces(cell)
        for written in several if all(map(class_by_number, several)) else [cell]:
            number, implied = basic_number(written), class_by_number(written)
            check_class(in_class, written)
            if number in self._volume.terms:
                members.append(number or "")
            elif known := self._by_code.get(written):
                own += known
            elif not label or several[1:] or (in_class or implied) not in self._volume.classes:
                raise LeftOut("the member is in neither the version nor a list of own terms")
            else:
                if not class_of_code(written):
                    message = (
                        "the member has no number of this version, and is shown as the office's own term: {}"
                    )
                    self._report.warn(
                        origin.place, message, "correct the number, or empty it", f"{written} {label}"
                    )
                own.append(AcceptedTerm(in_class or implied or 0, label, written if implied else ""))
        if label and not cell:
            listed = self._by_label.get(label, [])
            own = [term for term in listed if in_class in (None, term.class_number)]
            members = [] if own or self._has_numbers else self._labels.numbers(label, in_class)
            if len(members) > 1 or len({term.class_number for term in own}) > 1:
                raise LeftOut("the wording fits several terms", "give its class or its basic number")
            if not (own or members):
                if not in_class:
                    raise LeftOut("the member has no class, and its wording is no term's")
                own = [AcceptedTerm(in_class, label)]
        return members, own

    def groups(self) -> dict[str, Group]:
        """Returns the groups in the order of their rows.

        A group stands in its members' classes, and so do the groups above it.
        """
        parents = self._parents()

        def above(code: str) -> list[str]:
            return [parents[code], *above(parents[code])] if code in parents else []

        drafts = self._drafts
        stated = {code: set(draft.classes) for code, draft in drafts.items()}
        # The code tells the class only if it does so wherever the class is known.
        tells = all(_class_in_code(code) in classes for code, classes in stated.items() if classes)
        for code, draft in drafts.items():
            if not draft.classes and tells and (number := _class_in_code(code)) in self._volume.classes:
                draft.classes.add(number or 0)
            for ancestor in above(code):
                drafts[ancestor].classes |= draft.classes
        found = {}
        for code, draft in drafts.items():
            classes = next(
                (drafts[each].classes for each in (code, *above(code)) if drafts[each].classes), None
            )
            for origin in () if classes else draft.origins:
                origin.refuse(
                    self._report, "the group has neither a class nor a member", code, "give it either"
                )
            if classes:
                found[code] = Group(
                    number=code,
                    parent=parents.get(code, ""),
                    related_parents=tuple(each for each in [*draft.parents][1:] if each in drafts),
                    members=tuple(draft.members),
                    title=(draft.title,) if draft.title else (),
                    language=self._volume.language,
                    classes=tuple(sorted(classes)),
                    own_members=tuple(draft.own_members),
                )
        return found

    def _parents(self) -> dict[str, str]:
        """Returns each group's first parent, unless that is missing, closes a cycle or lies too deep."""
        parents: dict[str, str] = {}
        for code, draft in self._drafts.items():
            for at, (parent, origin) in enumerate(draft.parents.items()):
                chain = [code, parent]
                # A longer cycle is cut below, as too deep.
                while chain[-1] in parents and chain[-1] != code and len(chain) <= limits.GROUP_DEPTH:
                    chain.append(parents[chain[-1]])
                if parent not in self._drafts:
                    message = "the group's parent is missing, so it stands at the top: {}"
                    self._report.warn(origin.place, message, "add the parent's row", f"{code} under {parent}")
                elif chain[-1] == code:
                    message = "the parents form a cycle, so the group stands at the top: {}"
                    self._report.warn(origin.place, message, "correct one of the parents", " → ".join(chain))
                elif at == 0:
                    parents[code] = parent
        for code in [*parents]:
            depth, top = 0, code
            while top in parents and depth <= limits.GROUP_DEPTH:
                depth, top = depth + 1, parents[top]
            if depth > limits.GROUP_DEPTH:
                del parents[code]
                message = f"the group is over {limits.GROUP_DEPTH} deep, so it stands at the top: {{}}"
                self._report.warn(self._drafts[code].origins[0].place, message, "flatten the tree", code)
        return parents


def _names_groups_once(finder: Finder, roles: list[str]) -> bool:
    """Says whether a group's code stands only on its first row, as it does where cells were merged.

    A list of terms of which some have no group differs, in that it repeats the codes of the others.
    """
    places = [finder.roles[role].column.at for role in roles]
    named = [" ".join(row.cells[at] for at in places).strip() for row in finder.outline.rows]
    filled = [*filter(None, named)]
    if not named[0] or any(first and first == second for first, second in pairwise(named)):
        return False
    return len(filled) - len(set(filled)) < len(named) - len(filled)


def _class_in_code(code: str) -> int | None:
    return int(found[1] or found[2]) if (found := _CLASS_IN_CODE.fullmatch(code)) else None
