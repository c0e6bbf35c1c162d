"""Finds which of WIPO's groups each term left and joined, by comparing two versions."""

from collections import defaultdict

from ..model.edition import Volume
from .identity import Identities


def _groups_by_term(volume: Volume) -> dict[str, list[str]]:
    groups = defaultdict(list)
    for group in volume.groups.values():
        for member in group.members:
            groups[member].append(group.number)
    return groups


def regroupings(
    old: Volume, new: Volume, terms: Identities, groups: Identities
) -> dict[str, tuple[list[str], list[str]]]:
    """Returns the groups that each term left and joined, by its new number.

    A term that goes along with its group, or is in no group, has not moved.
    """
    if not (old.groups and new.groups):
        return {}
    before, after = _groups_by_term(old), _groups_by_term(new)
    found = {}
    for number, was in terms.old_of.items():
        left = [group for group in before[was] if groups.by_old(group)[1] not in after[number]]
        joined = [group for group in after[number] if groups.by_new(group)[0] not in before[was]]
        if before[was] and after[number] and (left or joined):
            found[number] = (left, joined)
    return found
