"""Gathers groups, information files and an office's notes, as the last parts of classification.pdf."""

from collections.abc import Iterator, Mapping

from ...book.groups import shown_code
from ...book.information import Entry, entries
from ...book.site import Book
from ...keyed import by_key
from ...model.edition import AcceptedTerm, Group
from ...model.text import Subject
from .nodes import NodeMaker, Nodes

# Pictures reach the typesetter as lists of numbers, which take it far more memory than their files.
# The bound is a judgement.
_MOST_PICTURE_BYTES = 4_000_000
# A group and a note are both entries of an annex, and each fills in its own parts.
_BLANK_ENTRY: dict[str, object] = {"depth": 0, "members": [], "texts": [], "pictures": []}


def annexes(book: Book, nodes: NodeMaker) -> list[dict[str, object]]:
    """Returns the annexes. Each has one source, and says so where that is an office."""
    t, volume = book.captions, book.volume
    found = [_annex(t("hierarchy"), "", _trees(volume.groups, book, nodes))] if volume.groups else []
    for grouping in volume.groupings:
        found.append(_annex(grouping.name, t("office_groups_notice"), _trees(grouping.groups, book, nodes)))
    all_entries, room = entries(book), [_MOST_PICTURE_BYTES]
    for source in dict.fromkeys(sorted((entry.source for entry in all_entries), key=bool)):
        own = (entry for entry in all_entries if entry.source == source)
        by_class = by_key((entry.class_number, _entry(entry, book, nodes, room)) for entry in own)
        classes: list[list[object]] = [[t("class", number=n), listed] for n, listed in by_class.items()]
        found.append(
            _annex(source or t("information_files"), t("office_note_notice") if source else "", classes)
        )
    return found


def _annex(title: str, notice: str, classes: list[list[object]]) -> dict[str, object]:
    return {"title": title, "notice": notice, "classes": classes}


def _trees(groups: Mapping[str, Group], book: Book, nodes: NodeMaker) -> list[list[object]]:
    under: dict[tuple[int, str], list[Group]] = {}
    for code, group in groups.items():
        for number in group.classes or (Subject("group", code).class_number,):
            under.setdefault((number, group.parent), []).append(group)

    def listed(number: int, parent: str, depth: int) -> Iterator[dict[str, object]]:
        for group in under.get((number, parent), ()):
            terms = [book.volume.terms[member] for member in group.members if int(member[:2]) == number]
            members: list[Nodes] = [[f"{term.number} ", *nodes.term(term, [term.wording])] for term in terms]
            members += [[_own(term)] for term in group.own_members if term.class_number == number]
            title = [f"{shown_code(group)} ", *nodes(group.title, group.language)]
            yield _BLANK_ENTRY | {"title": title, "depth": depth, "members": members}
            yield from listed(number, group.number, depth + 1)

    numbers = [number for number in book.volume.classes if (number, "") in under]
    return [[book.captions("class", number=number), [*listed(number, "", 0)]] for number in numbers]


def _own(term: AcceptedTerm) -> object:
    """Returns an office's own term in italics, to be told from WIPO's."""
    return ["emphasis", "", [f"{term.code} {term.label}".strip()]]


def _entry(entry: Entry, book: Book, nodes: NodeMaker, room: list[int]) -> dict[str, object]:
    """Returns one file or note.

    `room` holds the bytes left for pictures; beyond it, only legends are kept.
    """
    t, pictures = book.captions, []
    texts = [*map(nodes, entry.texts)]
    if entry.written_for:
        texts.insert(
            0, [["aside", "", [t("office_written_for", version=book.citation_of(entry.written_for))]]]
        )
    for each in entry.illustrations:
        data = each.picture.shown.data if each.picture else b""
        room[0] -= len(data)
        pictures.append([list(data) if room[0] >= 0 else [], book.wording.plain(each.legend)])
    title = f"{entry.number} {entry.title}".strip() or t("class", number=entry.class_number)
    return _BLANK_ENTRY | {"title": [title], "texts": texts, "pictures": pictures}
