"""Lays out an office's groups as trees, divided into pages, and makes the links that lead to them."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from html import escape
from typing import NamedTuple

from .. import limits
from ..keyed import by_key
from ..language.order import Ordered
from ..model.edition import AcceptedTerm, Group, Grouping, Term, Volume
from ..model.text import bare
from . import addresses

# A longer number is taken for a database's key, which tells a reader nothing. The length is a judgement.
_LONGEST_CODE = 6
# These are estimates of the markup round a group, a row, a group's code, and a link to a group's other class.
_GROUP_BYTES, _ROW_BYTES, _CODE_BYTES, _PART_BYTES = 600, 110, 110, 90


class Code(NamedTuple):
    """A code is a link to one class's part of a group. `address` is within the volume."""

    code: str
    shown: str
    title: str
    grouping: str
    class_number: int
    address: str


@dataclass
class Branch:
    """A branch is what one page shows of a group, or with no `group` of the terms that are in none.

    Where it goes on from the page before, it has no `anchor`. `count` is of the whole group, in this class.
    """

    group: Group | None
    anchor: str
    count: int
    branches: list["Branch"] = field(default_factory=list)
    terms: list[Term] = field(default_factory=list)
    own_terms: list[AcceptedTerm] = field(default_factory=list)


@dataclass
class TreePage:
    """Holds one page of a class's trees, by grouping.

    A link to the first page may name any page's `anchors`.
    """

    address: str
    trees: dict[str, list[Branch]] = field(default_factory=dict)
    anchors: dict[str, None] = field(default_factory=dict)


def shown_code(group: Group) -> str:
    """Returns the code that readers see, which is empty where it is only a database's key."""
    is_key = group.title and group.number.isdecimal() and len(group.number) > _LONGEST_CODE
    return "" if is_key else group.number


def text_bytes(*texts: str) -> int:
    """Returns how many bytes the texts take in a page."""
    return len(escape("".join(texts)).encode())


class Groups:
    """Lays out all of a volume's groupings.

    `pages` are by class, `parts` by grouping and code and then by class, and `of_term` by basic number. A
    code that WIPO or an earlier grouping has gets a longer anchor.
    """

    def __init__(self, volume: Volume, ordered: Ordered) -> None:
        self.pages = {number: [TreePage(addresses.tree_page(number))] for number in volume.classes}
        self.parts: dict[tuple[str, str], dict[int, Code]] = defaultdict(dict)
        self.of_term: dict[str, list[Code]] = defaultdict(list)
        self._of_own_term: dict[tuple[int, str], list[Code]] = defaultdict(list)
        self._volume, self._ordered = volume, ordered
        self._taken = {addresses.group_anchor(number).casefold() for number in volume.groups}
        self._repeats: Counter[str] = Counter()
        self._rank = ordered.ranks() if volume.groupings else {}
        # WIPO's own tree stands first, and whole.
        self._used = {
            number: _wipo_bytes(volume, number) if volume.groupings else 0 for number in volume.classes
        }
        # These say what is being laid out: the grouping, its class, and the branches that are open.
        self._name, self._class = "", 0
        self._open: list[Branch] = []
        names = [each.name for each in volume.accepted] + [each.name for each in volume.groupings]
        self._longest_name = max(names, key=text_bytes, default="")
        for grouping in volume.groupings:
            self._add(grouping)

    def of_own_term(self, term: AcceptedTerm) -> list[Code]:
        """Returns the groups of an office's own term by its class and wording, whatever list it is on."""
        return self._of_own_term.get((term.class_number, term.label), [])

    def own_term_bytes(self, term: AcceptedTerm, list_name: str) -> int:
        """Estimates the size of the term's row on a page of own terms."""
        size = _ROW_BYTES + text_bytes(term.label, term.code, list_name)
        for each in self.of_own_term(term) if self._of_own_term else ():
            size += _CODE_BYTES + text_bytes(each.code, each.shown or each.title, each.grouping, each.title)
        return size

    def _add(self, grouping: Grouping) -> None:
        anchors = {code: self._anchor(code) for code in grouping.groups}
        # Codes that are shown have an order of their own, and keys have that of the table.
        groups = sorted(grouping.groups.values(), key=lambda each: addresses.natural_key(shown_code(each)))
        under = by_key(((number, group.parent), group) for group in groups for number in group.classes)
        self._name = grouping.name

        def members(group: Group, number: int) -> Iterator[str | AcceptedTerm]:
            yield from (each for each in group.members if int(each[:2]) == number)
            yield from (each for each in group.own_members if each.class_number == number)

        def all_members(group: Group, number: int) -> set[str | AcceptedTerm]:
            below = (all_members(child, number) for child in under[number, group.number])
            return set(members(group, number)).union(*below)

        def place(group: Group, number: int) -> None:
            title = bare(group.title)
            self._spend(_GROUP_BYTES + text_bytes(title) + _PART_BYTES * len(group.classes))
            page = self._begin(Branch(group, anchors[group.number], len(all_members(group, number))))
            code = Code(
                group.number,
                shown_code(group),
                title,
                grouping.name,
                number,
                f"{page.address}#{anchors[group.number]}",
            )
            self.parts[grouping.name, group.number][number] = code
            for child in under[number, group.number]:
                place(child, number)
            own = [*members(group, number)]
            for member in sorted((each for each in own if isinstance(each, str)), key=self._rank.__getitem__):
                self.of_term[member].append(code)
                self._add_term(self._volume.terms[member])
            for term in (each for each in own if not isinstance(each, str)):
                if code not in self._of_own_term[number, term.label][-1:]:
                    self._of_own_term[number, term.label].append(code)
                self._spend(_ROW_BYTES + text_bytes(term.label, term.code, self._longest_name))
                self._open[-1].own_terms.append(term)
            self._open.pop()

        grouped = {member for group in grouping.groups.values() for member in group.members}
        for number, terms in self._ordered.by_class.items():
            self._class = number
            for group in under[number, ""]:
                place(group, number)
            if left := [term for term in terms if term.number not in grouped]:
                self._begin(Branch(None, "", len(left)))
                for term in left:
                    self._add_term(term)
                self._open.pop()

    def _anchor(self, code: str) -> str:
        anchor = plain = addresses.group_anchor(code)
        while anchor.casefold() in self._taken:
            self._repeats[plain.casefold()] += 1
            anchor = f"{plain}-{self._repeats[plain.casefold()] + 1}"
        self._taken.add(anchor.casefold())
        return anchor

    def _begin(self, branch: Branch) -> TreePage:
        """Opens a branch within the one that is open, and returns the page that it stands on."""
        page = self.pages[self._class][-1]
        (self._open[-1].branches if self._open else page.trees.setdefault(self._name, [])).append(branch)
        self._open.append(branch)
        if branch.anchor:
            page.anchors[branch.anchor] = None
        return page

    def _add_term(self, term: Term) -> None:
        self._spend(_term_bytes(term))
        self._open[-1].terms.append(term)
        self.pages[self._class][-1].anchors[term.number] = None

    def _spend(self, size: int) -> None:
        """Counts bytes against the class's page. When that is full, the open groups go on on a new one."""
        number = self._class
        if self._used[number] + size > limits.PAGE_BYTES and self._used[number]:
            pages, unfinished, self._open = self.pages[number], self._open, []
            pages.append(TreePage(addresses.tree_page(number, len(pages) + 1)))
            self._used[number] = 0
            for branch in unfinished:
                self._begin(Branch(branch.group, "", branch.count))
        self._used[number] += size


def _term_bytes(term: Term) -> int:
    """Estimates a term's row, with room for a note that it is untranslated and a link to its information."""
    return 3 * _ROW_BYTES + text_bytes(*term.labels)


def _wipo_bytes(volume: Volume, number: int) -> int:
    terms = (term for term in volume.terms.values() if term.class_number == number) if volume.groups else ()
    return sum(map(_term_bytes, terms))
