"""Tells which of the numbers that went are the same things as numbers that came."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from ..model.text import Subject


class Identity(NamedTuple):
    id: str
    labels: Iterable[str]


def ids_are_stable(old: Mapping[str, str], new: Mapping[str, str]) -> bool:
    """False once an id has passed from one number to another that both versions have."""
    old_numbers = {own_id: number for number, own_id in old.items() if own_id}
    return not any(
        (number := old_numbers.get(own_id, new_number)) != new_number and (number in new or new_number in old)
        for new_number, own_id in new.items()
    )


def find_transfers(
    gone: Mapping[Subject, Identity], came: Mapping[Subject, Identity]
) -> dict[Subject, Subject]:
    """New subject to old one, by id and then by label. An ambiguous label makes no transfer."""
    by_id = {identity.id: subject for subject, identity in gone.items() if identity.id}
    transfers = {
        subject: by_id.pop(identity.id) for subject, identity in came.items() if identity.id in by_id
    }
    by_label: dict[str, set[Subject]] = defaultdict(set)
    taken = set(transfers.values())
    for subject, identity in gone.items():
        for label in identity.labels if subject not in taken else ():
            by_label[label.casefold()].add(subject)
    claims: dict[Subject, list[Subject]] = defaultdict(list)
    for subject, identity in came.items():
        matches = {
            old
            for label in identity.labels
            for old in by_label.get(label.casefold(), ())
            if subject.kind == "group" or old.class_number != subject.class_number
        }
        if subject not in transfers and len(matches) == 1:
            claims[matches.pop()].append(subject)
    return transfers | {claimants[0]: old for old, claimants in claims.items() if len(claimants) == 1}
