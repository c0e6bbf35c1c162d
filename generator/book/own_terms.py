"""Sorts an office's own terms and divides them into pages."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

from .. import limits
from ..language.order import sort_key_of
from ..model.edition import AcceptedList, AcceptedTerm
from . import addresses
from .groups import Groups


@dataclass
class AcceptedPage:
    """Holds one page of a class's own terms, by the name of their list."""

    address: str
    lists: dict[str, list[AcceptedTerm]] = field(default_factory=dict)

    @property
    def first_label(self) -> str:
        return next(iter(self.lists.values()))[0].label


def accepted_pages(
    lists: Iterable[AcceptedList], language: str, groups: Groups
) -> dict[int, list[AcceptedPage]]:
    """Returns the pages of each class that has own terms."""
    pages: dict[int, list[AcceptedPage]] = defaultdict(list)
    used: dict[int, int] = defaultdict(int)
    for each in lists:
        sort_key = sort_key_of(language)
        for term in sorted(each.terms, key=lambda term: sort_key(term.label)):
            number, size = term.class_number, groups.own_term_bytes(term, each.name)
            own = pages[number]
            if not own or used[number] + size > limits.PAGE_BYTES:
                own.append(AcceptedPage(addresses.accepted_page(number, len(own) + 1)))
                used[number] = 0
            used[number] += size
            own[-1].lists.setdefault(each.name, []).append(term)
    return dict(sorted(pages.items()))
