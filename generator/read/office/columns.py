"""These steps find the columns of a table of groups or of notes, with the finder that all tables share."""

import re
from statistics import fmean

from ...keyed import by_key
from ..tables.choice import Candidate, Column, Ground, Undecided, grounds
from ..tables.finder import Finder
from ..tables.known_words import plain
from ..tables.values import class_by_number

_CODE = re.compile(r"(?=.{1,16}$)(?:[^\W_]{0,4}[-._]?|[A-Z]{1,4} )\d[\w.+/-]*|[A-Z]{1,4}")
# Capitals that stand alone belong to the figures after them, as in "G 0901".
_PIECE = re.compile(r"(?:[A-Z]{1,4} (?=\d))?[^\s,;，、；]+")
_FIGURES = re.compile(r"\d+")
# Beside a slash, a number of fewer figures is part of a code, as in "9/01".
_SHORTEST_WHOLE = 4

# These are judgements, and were not measured. A column still holds titles if it differs within this share
# of the groups, and a header earns it more patience.
_DIFFERING, _DIFFERING_IF_NAMED = 0.2, 0.5
# Without a header, notes must be this many times as long as any other text.
_FAR_LONGER = 2


def pieces(cell: str) -> list[str]:
    """Returns the codes or numbers in a cell that may hold several."""
    found: list[str] = []
    for piece in _PIECE.findall(" ".join(cell.split()).replace(" /", "/").replace("/ ", "/")):
        parts = [*filter(None, piece.split("/"))]
        are_numbers = {part.isdecimal() for part in parts}
        is_one = any(part.isdecimal() and len(part) < _SHORTEST_WHOLE for part in parts) or (
            len(are_numbers) > 1 and not all(map(class_by_number, parts))
        )
        found += ["/".join(parts)] if is_one else parts
    return found


def holds_codes(cell: str) -> bool:
    """Says whether the cell is one or more codes, and no words."""
    return all(map(_CODE.fullmatch, pieces(cell)))


def find_group_columns(finder: Finder) -> None:
    """Fills in the layout of a table of groups, which needs only a column of codes. Raises Undecided."""
    finder.take_named("parent", lambda column: column.says("office_parent"))
    _find_numbered_groups(finder)
    _find_subjects(finder)
    if not finder.column("group"):
        _find_codes(finder)
    if not (group := finder.column("group")):
        raise Undecided("group", [])
    texts = [column for column in finder.texts if "other" not in column.roles]
    finder.take("group_title", [_for_title(column, group, finder) for column in texts])
    finder.take(
        "label", [finder.evidence.for_label(c, "label", finder.language) for c in finder.texts if c in texts]
    )


def find_note_columns(finder: Finder) -> None:
    """Fills in the layout of a table of notes, which needs only a column of notes. Raises Undecided."""
    finder.take_language()
    _find_subjects(finder)
    # A group may go by a name in place of a code.
    known = {code for v in finder.volumes.values() for each in v.groupings for code in each.groups}
    finder.take_named("group", lambda column: "group" in column.roles and column.mostly(known.__contains__))
    named = [column for column in finder.texts if column.says("office_note")]
    # Beside a column that is headed just "Note", one of remarks is the office's own business.
    plainly = [column for column in named if plain(column.header) in ("note", "notes")]
    finder.take("note", [_for_note(c, finder.texts) for c in plainly or finder.texts], is_needed=True)
    others = [column for column in finder.texts if column not in named]
    finder.take("label", [finder.evidence.for_label(c, "label", finder.language) for c in others])


def _find_numbered_groups(finder: Finder) -> None:
    """Takes columns whose headers differ only by a number, as "group 1" and "group 2", all for groups."""
    named = [c for c in finder.free if "group" in c.roles and all(map(holds_codes, c.filled[:1]))]
    stems = {_FIGURES.sub("", plain(column.header)).strip(" _-") for column in named}
    if named[1:] and len(stems) == 1 and not finder.column("group"):
        for at, column in enumerate(named, 1):
            finder.give(f"group {at}" if at > 1 else "group", column, Ground.HEADER)


def _find_subjects(finder: Finder) -> None:
    """Finds the columns that say what a row is about. Each may be missing, and so needs a ground."""
    finder.take_named("group", lambda column: "group" in column.roles and column.mostly(holds_codes))
    numbers = finder.whole_numbers(lambda cell: all(map(class_by_number, pieces(cell))))
    finder.take("number", [each for each in numbers if each.is_confirmed])
    # Codes such as A1 look like classes, so a column with no header must hold figures.
    classes = map(finder.evidence.for_class, finder.classes)
    finder.take_class([each for each in classes if each.is_confirmed or each.column.mostly(str.isdecimal)])


def _find_codes(finder: Finder) -> None:
    """Finds the codes where no header says "group". A column of parents names codes of another column."""
    columns = [
        column
        for column in finder.free
        if column.mostly(holds_codes)
        and not (column.counts_rows or column.may_hold_dates or "measure" in column.roles)
    ]
    parents = [c for c in columns if any({*c.filled} < {row.cells[o.at] for row in o.rows} for o in columns)]
    finder.take("parent", [Candidate(column, frozenset((Ground.NAMES_CODES,))) for column in parents])
    # A column that is headed "Code", and was not taken for the members, holds the groups' own.
    others = [column for column in columns if column not in parents]
    finder.take("group", [Candidate(c, grounds({Ground.HEADER: "number" in c.roles})) for c in others])
    # A group may also go by a name in place of a code.
    if not finder.column("parent"):
        finder.take_named("group", lambda column: "group" in column.roles)


def _for_title(column: Column, group: Column, finder: Finder) -> Candidate:
    """Weighs a column as the groups' titles.

    A title is the same wherever its group's code is. So is a term, if each group has but one.
    """
    pairs = [pair for pair in zip(group.sample, column.sample, strict=True) if all(pair)]
    beside = by_key(set(pairs))
    is_named = bool(column.roles & {"group", "heading"})
    has_members = finder.column("number") or any(pieces(code)[1:] for code in group.filled)
    is_alone = not column.filled[len(column.sample) // 2 :] or len(finder.texts) == 1
    most_differing = len(beside) * (_DIFFERING_IF_NAMED if is_named else _DIFFERING)
    objection = ""
    if sum(len(texts) > 1 for texts in beside.values()) > most_differing:
        objection = "differs within a group"
    elif not is_named and (
        column.says("member") or (len(beside) == len(pairs) and (has_members or not is_alone))
    ):
        objection = "may as well hold the members"
    return Candidate(column, grounds({Ground.HEADER: is_named, Ground.ONE_FOR_EACH_GROUP: True}), objection)


def _for_note(column: Column, texts: list[Column]) -> Candidate:
    """Weighs one of the columns of text as the notes, by its header or else by its length."""
    rivals = (fmean(map(len, other.filled)) for other in texts if other is not column)
    is_longest = fmean(map(len, column.filled)) > _FAR_LONGER * max(rivals, default=0)
    is_any_named = any(other.says("office_note") for other in texts)
    said = grounds(
        {Ground.HEADER: column.says("office_note"), Ground.LONGEST: is_longest and not is_any_named}
    )
    # A list of terms has one column of text too, and is no list of notes.
    is_terms = (
        "label" in column.roles and not texts[1:] and not (column.says("office_note") or column.says("text"))
    )
    return Candidate(column, said, doubt="is headed as the terms" if is_terms else "")
