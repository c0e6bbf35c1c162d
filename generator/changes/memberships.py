"""Finds which of WIPO's groups each term left and joined, by comparing two versions."""

from ..model.edition import Volume, groups_by_member
from .identity import Identities


def regroupings(
    old: Volume, new: Volume, terms: Identities, groups: Identities
) -> dict[str, tuple[list[str], list[str]]]:
    """Returns the groups that each term left and joined, by its new number.

    A term that goes along with its group, or is in no group, has not moved.
    """
    if not (old.groups and new.groups):
        return {}
    before, after = groups_by_member(old.groups), groups_by_member(new.groups)
    found = {}
    for number, was in terms.old_of.items():
        left = [group for group in before[was] if groups.by_old(group)[1] not in after[number]]
        joined = [group for group in after[number] if groups.by_new(group)[0] not in before[was]]
        if before[was] and after[number] and (left or joined):
            found[number] = (left, joined)
    return found
