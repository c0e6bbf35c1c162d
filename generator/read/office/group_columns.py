"""Which column of a table of groups is what."""

import re
from collections import defaultdict

from ..tables.choice import Candidate, Column, Undecided, grounds
from ..tables.evidence import counts_rows, holds_dates
from .sheets import Finder, pieces, says

_PARENT = r"parent|padre|ubergeordn|obergruppe|superior|родител|上级|上級|父|親|상위"
_TERM = r"term|label|goods|waren|produ|begriff|wording|item|indica|libelle|товар|商品|상품|项目"
_CODE = re.compile(r"(?=.{1,16}$)[^\W_]{0,4}[-._]?\d[\w.+-]*|[A-Z]{1,4}")


def holds_codes(cell: str) -> bool:
    """Whether it is one or more codes, and no words."""
    return all(map(_CODE.fullmatch, pieces(cell)))


def find_group_columns(finder: Finder) -> None:
    """Raises Undecided."""
    finder.take_named("parent", lambda column: says(column, _PARENT))
    finder.take_named("group", lambda column: "group" in column.roles and column.mostly(holds_codes))
    finder.take_number()
    finder.take_class()
    if not finder.column("group"):
        _find_codes(finder)
    group = finder.column("group")
    if group is None:
        raise Undecided("group", [])
    texts = [column for column in finder.texts if "other" not in column.roles]
    finder.take("group_title", [_for_title(column, group, finder) for column in texts])
    finder.take_label([column for column in finder.texts if column in texts])


def _find_codes(finder: Finder) -> None:
    """Without a header, a parent is known by naming the codes of another column."""
    columns = [
        column
        for column in finder.layout.free
        if column.mostly(holds_codes)
        and not (counts_rows(column) or holds_dates(column) or "measure" in column.roles)
    ]
    parents = [
        column
        for column in columns
        if any({*column.filled} < {row.cells[other.at] for row in other.rows} for other in columns)
    ]
    finder.take(
        "parent", [Candidate(column, frozenset(("it names other rows' codes",))) for column in parents]
    )
    found = [
        Candidate(c, grounds({"its header says so": "number" in c.roles}))
        for c in columns
        if c not in parents
    ]
    finder.take("group", found)
    # Without members, a column of "codes" holds the groups' own.
    if not finder.column("group") and not finder.column("parent"):
        finder.take_named("group", lambda column: "group" in column.roles)


def _for_title(column: Column, group: Column, finder: Finder) -> Candidate:
    """A title is the same wherever its group's code is. So is a term, if each group has but one."""
    beside = defaultdict(set)
    for code, text in zip(group.sample, column.sample, strict=True):
        if code and text:
            beside[code].add(text)
    is_named = bool(column.roles & {"group", "heading"})
    is_repeated = len(beside) < sum(bool(a and b) for a, b in zip(group.sample, column.sample, strict=True))
    has_members = finder.column("number") is not None or any(pieces(code)[1:] for code in group.filled)
    is_alone = not column.filled[len(column.sample) // 2 :] or len(finder.texts) == 1
    objection = ""
    if sum(len(texts) > 1 for texts in beside.values()) > len(beside) / (2 if is_named else 5):
        objection = "differs within a group"
    elif not is_named and (says(column, _TERM) or not (is_repeated or (is_alone and not has_members))):
        objection = "may as well hold the members"
    return Candidate(
        column, grounds({"its header says so": is_named, "it is one for each group": True}), objection
    )
