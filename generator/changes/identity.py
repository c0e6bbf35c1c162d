"""Tells which term or group of one version is which of the next. Numbers move and are reused."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping

from ..keyed import by_key
from ..model.edition import Group, Term
from ..model.text import Subject, SubjectKind, bare

Items = Mapping[str, Term | Group]


def labels_of(item: Term | Group) -> tuple[str, ...]:
    """Returns a term's labels, or a group's title as its only label."""
    return item.labels if isinstance(item, Term) else (bare(item.title),)


class Identities:
    """Records the old and the new number of each term, or of each group.

    An empty string stands for the side on which a thing is absent.
    """

    def __init__(self, kind: SubjectKind) -> None:
        self.kind = kind
        self.old_of: dict[str, str] = {}
        self.new_of: dict[str, str] = {}
        self.stated: set[tuple[str, str]] = set()
        # A file states that these are new, although the earlier version has them.
        self.not_new: set[str] = set()

    def pair(self, old: str, new: str, is_stated: bool = False) -> None:
        if old:
            self.new_of[old] = new
        if new:
            self.old_of[new] = old
        if is_stated:
            self.stated.add((old, new))

    def is_free(self, old: str, new: str) -> bool:
        """Tells whether neither number has been paired yet."""
        return old not in self.new_of and new not in self.old_of

    def by_old(self, number: str) -> tuple[str, str]:
        """Returns the old and the new number of the thing that had this number."""
        return number, self.new_of.get(number, number)

    def by_new(self, number: str) -> tuple[str, str]:
        """Returns the old and the new number of the thing that has this number now."""
        return self.old_of.get(number, number), number

    def moved(self) -> set[tuple[str, str]]:
        """Returns the pairs of numbers of all that came, went or has another number."""
        gone = {(old, new) for old, new in self.new_of.items() if old != new}
        return gone | {("", new) for new, old in self.old_of.items() if not old}


def ids_are_stable(before: Items, after: Items) -> bool:
    """Tells whether wordings keep to their ids. Where ids are dealt anew, they keep to their numbers."""
    by_id = {item.id: item for item in after.values() if item.id}
    if not any(item.id in by_id for item in before.values()):
        return False
    kept = reissued = 0
    for number, item in before.items():
        now, heir = after.get(number), by_id.get(item.id)
        if now is None or now is heir or labels_of(now) != labels_of(item):
            kept += heir is not None
        elif heir is None:
            reissued += 1
        elif labels_of(heir) != labels_of(item):
            return False
    return kept > reissued


def match_the_rest(
    found: Identities, before: Items, after: Items, old_wordings: Mapping[str, tuple[str, ...]]
) -> None:
    """Pairs what no statement did: by id, then by the old wording in a file, by number, and by label."""
    trusts_ids = ids_are_stable(before, after)

    def is_another(number: str) -> bool:
        old, new = before[number], after[number]
        has_other_id = trusts_ids and bool(old.id and new.id) and old.id != new.id
        return has_other_id and not set(labels_of(old)) & set(labels_of(new))

    def left() -> tuple[list[str], list[str]]:
        return [n for n in before if n not in found.new_of], [n for n in after if n not in found.old_of]

    if trusts_ids:
        by_id = {item.id: number for number, item in before.items() if item.id}
        for number, item in after.items():
            if item.id in by_id and found.is_free(by_id[item.id], number):
                found.pair(by_id[item.id], number)
    if old_wordings:
        _match_by_old_wording(found, before, after, old_wordings)
    for number in left()[1]:
        if number in before and number not in found.new_of and not is_another(number):
            found.pair(number, number)
    _match_by_label(found, before, after, *left())
    gone, came = left()
    for number in gone:
        if ("", number) in found.stated and not is_another(number):
            found.not_new.add(number)
        else:
            found.pair(number, "")
    for number in came:
        found.pair("", number)


def _match_by_old_wording(
    found: Identities, before: Items, after: Items, old_wordings: Mapping[str, tuple[str, ...]]
) -> None:
    """Pairs the things that a file lists under a new number with the wording of an old one."""

    def was_worded(number: str) -> tuple[str, ...]:
        return old_wordings.get(number) or labels_of(after[number])

    def is_in_place(number: str) -> bool:
        return number in before and number in after and was_worded(number) == labels_of(before[number])

    gone = [n for n in before if n not in found.new_of and not is_in_place(n)]
    came = [n for n in old_wordings if n in after and n not in found.old_of and not is_in_place(n)]
    for old, new in _unambiguous(gone, came, lambda n: [labels_of(before[n])], lambda n: [was_worded(n)]):
        found.pair(old, new)


def _match_by_label(found: Identities, before: Items, after: Items, gone: list[str], came: list[str]) -> None:
    """Pairs things with the same main label or the same labels. A shared synonym is too weak a sign."""

    def keys(item: Term | Group) -> list[Hashable]:
        labels = [label.casefold() for label in labels_of(item)]
        return [labels[0], frozenset(labels)] if labels[0] else []

    for old, new in _unambiguous(gone, came, lambda n: keys(before[n]), lambda n: keys(after[n])):
        classes = {Subject(found.kind, number).class_number for number in (old, new)}
        if found.kind == "group" or len(classes) == 2:
            found.pair(old, new)


def _unambiguous(
    gone: list[str],
    came: list[str],
    old_keys: Callable[[str], Iterable[Hashable]],
    new_keys: Callable[[str], Iterable[Hashable]],
) -> list[tuple[str, str]]:
    """Returns the old and new numbers that share a key with each other and with no third."""
    holders = by_key((key, number) for number in gone for key in old_keys(number))
    claims: dict[str, list[str]] = defaultdict(list)
    for number in came:
        matches = {old for key in new_keys(number) for old in holders.get(key, ())}
        if len(matches) == 1:
            claims[matches.pop()].append(number)
    return [(old, claimants[0]) for old, claimants in claims.items() if len(claimants) == 1]
