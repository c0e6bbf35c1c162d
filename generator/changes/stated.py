"""The change set that a volume's modifications files state, completed from the volume."""

from dataclasses import replace

from ..model.changes import Change, ChangeKind, Key, Line, Statement
from ..model.edition import Volume
from ..model.lines import lines_in
from ..model.text import Deleted, Inserted, Subject, bare, has_marks, old_text
from ..problems import Report
from .compare_lines import compare_lines, wholly
from .transfers import Identity, find_transfers


def stated_changes(volume: Volume, earlier: Volume | None, report: Report) -> list[Change]:
    """`earlier` is the directly preceding version, for old wording that the files do not repeat."""
    moves = {move.key: move for move in volume.modifications.structure}
    said: dict[Key, Statement] = {}
    for entry in volume.modifications.wording:
        said[entry.key] = _combined(said.get(entry.key), entry, volume)
    moves |= _unstated_transfers(moves, said, volume)
    # The two halves of a transfer are one change, under the new number.
    left = {
        Key(key.topic, Subject(key.subject.kind, m.old_number)) for key, m in moves.items() if m.old_number
    }
    changes = []
    for key in sorted({*moves, *said} - {key for key in left if not volume.holds(key.subject)}):
        move, statement = moves.get(key), said.get(key)
        if move and move.kind == "transferred":
            old_key = Key(key.topic, Subject(key.subject.kind, move.old_number or key.subject.number))
            lines = _transfer_lines(key, old_key, said, volume, earlier)
            change = Change(*key, "transferred", lines, move.old_number, move.old_group, move.new_group)
        else:
            kind = (move.kind if move else None) or _kind_of(said[key], volume, earlier, report)
            change = Change(*key, kind, _lines(key, kind, statement, volume, earlier))
        is_empty = change.kind == "reworded" and not any(has_marks(line.text) for line in change.lines)
        if key.topic == "term" and volume.holds(key.subject) == (change.kind == "deleted"):
            message = f"term {{}} is stated to be {change.kind}, which this version contradicts"
            remedy = "correct the modifications file; the statement is not published"
            report.warn((move or said[key]).place, message, remedy, key.subject.number)
        elif not is_empty and (change.lines or key.topic in ("term", "group")):
            changes.append(change)
    return changes


def _combined(first: Statement | None, second: Statement, volume: Volume) -> Statement:
    """Two statements on one thing: a deletion with an addition is a rewording."""
    if first is None:
        return second
    if {first.kind, second.kind} == {"added", "deleted"}:
        old = _unmarked((first if first.kind == "deleted" else second).lines)
        return replace(second, kind="reworded", lines=compare_lines(old, lines_in(volume, second.key)))
    return replace(second, lines=first.lines + second.lines)


def _unmarked(lines: tuple[Line, ...]) -> list[Line]:
    return [
        line._replace(text=text)
        for line in lines
        if "sort" not in line.role and (text := old_text(line.text))
    ]


def _unstated_transfers(
    moves: dict[Key, Statement], said: dict[Key, Statement], volume: Volume
) -> dict[Key, Statement]:
    """Without a structure file that says so, a transfer looks like a deletion and an addition."""
    stated = {
        number
        for m in moves.values()
        if m.kind == "transferred"
        for number in (m.old_number, m.key.subject.number)
    }
    gone, came = {}, {}
    for key, statement in said.items():
        number = key.subject.number
        if key.topic != "term" or number in stated:
            continue
        if number not in volume.terms:
            gone[key.subject] = Identity(
                statement.id, [bare(line.text) for line in _unmarked(statement.lines)]
            )
        elif moves.get(key, statement).kind == "added":
            came[key.subject] = Identity(statement.id, volume.terms[number].labels)
    return {
        (key := Key("term", new)): Statement(key, "transferred", said[key].place, old_number=old.number)
        for new, old in find_transfers(gone, came).items()
    }


def _transfer_lines(
    key: Key, old_key: Key, said: dict[Key, Statement], volume: Volume, earlier: Volume | None
) -> tuple[Line, ...]:
    if key in said and any(has_marks(line.text) for line in said[key].lines):
        return said[key].lines
    new = lines_in(volume, key)
    if old_key != key and old_key in said and not volume.holds(old_key.subject):
        return compare_lines(_unmarked(said[old_key].lines) or new, new)
    return compare_lines((lines_in(earlier, old_key) if earlier else None) or new, new)


def _kind_of(statement: Statement, volume: Volume, earlier: Volume | None, report: Report) -> ChangeKind:
    """V1 lists an added or deleted term with no mark, and leaves it to the taxonomy file to say which."""
    topic, subject = statement.key
    if statement.kind:
        return statement.kind
    if topic not in ("term", "group") or any(has_marks(line.text) for line in statement.lines):
        return "reworded"
    if not volume.holds(subject):
        return "deleted"
    if earlier:
        return "reworded" if earlier.holds(subject) else "added"
    message = f"{topic} {{}} is listed with no mark and no taxonomy modification, so it is taken as added"
    report.warn(statement.place, message, "add the taxonomy modifications file", subject.number)
    return "added"


def _lines(
    key: Key, kind: ChangeKind, statement: Statement | None, volume: Volume, earlier: Volume | None
) -> tuple[Line, ...]:
    given = statement.lines if statement else ()
    if kind == "added":
        return wholly(lines_in(volume, key) or given, Inserted)
    if kind == "deleted":
        return wholly(given or (lines_in(earlier, key) if earlier else ()), Deleted)
    return given
