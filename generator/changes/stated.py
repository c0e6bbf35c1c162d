"""Sorts the statements of modifications files by the term or group that they are about."""

from collections import defaultdict
from dataclasses import replace

from ..keyed import by_key
from ..model.changes import Line, Modifications, Statement
from ..model.text import SubjectKind, bare, has_marks, old_text
from ..problems import Report
from .identity import Identities, Items, ids_are_stable, labels_of, match_the_rest


def is_marked(statement: Statement) -> bool:
    """Tells whether the statement marks any text as inserted or deleted."""
    return any(has_marks(line.text) for line in statement.lines)


def old_lines(statement: Statement) -> list[Line]:
    """Returns the wording before the change as the statement gives it, without sort expressions."""
    lines = (line._replace(text=old_text(line.text)) for line in statement.lines if "sort" not in line.role)
    return [line for line in lines if line.text]


def _old_labels(statement: Statement) -> tuple[str, ...]:
    return tuple(bare(line.text) for line in old_lines(statement) if line.role == "label")


def _number(statement: Statement) -> str:
    return statement.key.subject.number


class Things:
    """Identifies the terms, or the groups, of two versions, by what the files state and then by comparison.

    `before` or `after` is empty where the sources do not have that side. A statement that the version
    contradicts is refused with a warning.
    """

    def __init__(
        self, kind: SubjectKind, before: Items, after: Items, files: Modifications, report: Report
    ) -> None:
        self.identities = Identities(kind)
        self._before, self._after, self._report = before, after, report
        self._refused: set[Statement] = set()
        self._structure = [each for each in files.structure if each.key.topic == kind]
        self._wording = self._with_deletions([each for each in files.wording if each.key.topic == kind])
        self._take_structure()
        self._take_wording()
        if before and after:
            has_structure = files.groups_structure_file if kind == "group" else files.terms_structure_file
            listed = () if has_structure else (s for s in self._wording if s.kind in (None, "reworded"))
            match_the_rest(self.identities, before, after, {_number(s): _old_labels(s) for s in listed})

    def statements(self) -> dict[tuple[str, str], list[Statement]]:
        """Returns the statements by the old and the new number of the thing that they speak of."""
        found = defaultdict(list)
        for statement in (*self._structure, *self._wording):
            if statement in self._refused:
                continue
            if statement.kind != "deleted" and self._after and _number(statement) not in self._after:
                self._refuse(statement)
            elif statement.kind == "deleted":
                found[self.identities.by_old(_number(statement))].append(statement)
            else:
                found[self.identities.by_new(_number(statement))].append(statement)
        return found

    def _with_deletions(self, wording: list[Statement]) -> list[Statement]:
        """Recognises deletions that a file lists with no mark, even beside their number's new holder."""
        deleted = {_number(s) for s in self._structure if s.kind == "deleted" and not s.is_membership}
        arrived = {_number(s) for s in self._structure if s.kind != "deleted"}
        listed = by_key((_number(statement), statement) for statement in wording)

        def is_deletion(statement: Statement) -> bool:
            number = _number(statement)
            if statement.kind or is_marked(statement):
                return False
            if not self._after:
                return number in deleted and (number not in arrived or statement is listed[number][0])
            if number not in self._after:
                return True
            is_current = _old_labels(statement) == labels_of(self._after[number])
            return not is_current and (number in deleted or len(listed[number]) > 1)

        return [replace(each, kind="deleted") if is_deletion(each) else each for each in wording]

    def _take_structure(self) -> None:
        """Records what the structure file states: transfers first, then additions, then deletions."""
        moves = [each for each in self._structure if not each.is_membership]
        steps = [(move, move.old_number, _number(move)) for move in moves if move.old_number]
        steps += [(move, "", _number(move)) for move in moves if move.kind == "added"]
        steps += [(move, _number(move), "") for move in moves if move.kind == "deleted"]
        for move, old, new in steps:
            self._state(move, old, new)

    def _take_wording(self) -> None:
        """Takes a thing as added or deleted with its texts, unless its id shows that it lives on."""
        found = self.identities
        added = {_number(s): s for s in self._wording if s.kind == "added" and _number(s) not in found.old_of}
        deleted = [s for s in self._wording if s.kind == "deleted" and _number(s) not in found.new_of]
        if not added and not deleted:
            return
        by_id = {item.id: number for number, item in self._after.items() if item.id}
        for statement in deleted:
            heir = by_id.get(statement.id, "")
            has_moved = heir not in ("", _number(statement))
            is_same = heir in added or (has_moved and _old_labels(statement) == labels_of(self._after[heir]))
            if is_same and found.is_free(_number(statement), heir):
                found.pair(_number(statement), heir, is_stated=True)
        is_stable = ids_are_stable(self._before, self._after)
        old_numbers = {item.id: number for number, item in self._before.items()} if is_stable else {}
        for number, statement in added.items():
            was = old_numbers.get(statement.id, number)
            if number not in found.old_of and (was == number or was in found.new_of):
                self._state(statement, "", number)
        for statement in deleted:
            lives_on = is_stable and by_id.get(statement.id, _number(statement)) != _number(statement)
            if _number(statement) not in found.new_of and not (
                lives_on and by_id[statement.id] not in found.old_of
            ):
                self._state(statement, _number(statement), "")

    def _state(self, statement: Statement, old: str, new: str) -> None:
        """Records a stated pair of numbers, unless the version or another statement contradicts it."""
        found = self.identities
        if (old, new) in found.stated:
            return
        is_absent = bool(new and self._after) and new not in self._after
        if is_absent or (not new and self._is_still_there(statement)):
            self._refuse(statement)
        elif not found.is_free(old, new):
            self._refuse(statement, "another statement")
        else:
            found.pair(old, new, is_stated=True)

    def _is_still_there(self, deletion: Statement) -> bool:
        number = _number(deletion)
        holder = self._after.get(number)
        if holder is None or number in self.identities.old_of:
            return False
        old_id = deletion.id or (self._before[number].id if number in self._before else "")
        if old_id and holder.id:
            return old_id == holder.id
        return _old_labels(deletion) in ((), labels_of(holder))

    def _refuse(self, statement: Statement, by: str = "this version") -> None:
        self._refused.add(statement)
        said = statement.kind or "modified"
        message = f"{self.identities.kind} {{}} is stated to be {said}, which {by} contradicts"
        remedy = "correct the modifications file; the statement is not published"
        self._report.warn(statement.place, message, remedy, _number(statement))
