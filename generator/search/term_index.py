"""Writes a volume's terms, its former terms and an office's own, in the form that engine/indexes.js reads."""

from collections.abc import Iterator
from itertools import groupby

from ..book import addresses
from ..book.groups import Code
from ..book.scripts import ACCEPTED_TERMS_A_PART, as_script
from ..book.site import Book
from ..model.edition import AcceptedTerm


def term_index(book: Book) -> tuple[str, str]:
    """Returns the file of the volume's classes and terms.

    A term is [step from the previous number, label, synonym…], since steps gzip far better than numbers.
    """
    volume = book.volume
    terms: list[list[object]] = []
    previous = 0
    for number, term in volume.terms.items():
        terms.append([int(number) - previous, *term.labels])
        previous = int(number)
    data = {
        "classes": {n: {"kind": c.kind, "heading": book.headings[n]} for n, c in volume.classes.items()},
        "terms": terms,
        "later": book.later,
        "fallbacks": {
            n: term.language for n, term in volume.terms.items() if term.language != volume.language
        },
    }
    return as_script(book.folder + addresses.data_file("terms"), data)


def accepted_index(book: Book) -> Iterator[tuple[str, str]]:
    """Yields an office's own terms in several files, each made of runs of one list, class and page.

    A term is its label, or a list of its label, its code and its groups.
    """
    places = {code: at for at, code in enumerate(_parts_of_groups(book))}

    def written(term: AcceptedTerm) -> object:
        groups = [places[code] for code in book.groups.of_own_term(term)]
        return (*term[1:], groups) if groups else term[1:] if term.code else term.label

    terms = [
        ((name, number, part), term)
        for number, pages in book.accepted_pages.items()
        for part, page in enumerate(pages, 1)
        for name, own in page.lists.items()
        for term in own
    ]
    for part, start in enumerate(range(0, len(terms), ACCEPTED_TERMS_A_PART)):
        runs = groupby(terms[start : start + ACCEPTED_TERMS_A_PART], lambda entry: entry[0])
        data = [
            [name, number, [written(term) for _, term in run], page] for (name, number, page), run in runs
        ]
        yield as_script(book.folder + addresses.data_file(f"accepted-{part}"), data)


def long_list_indexes(book: Book) -> Iterator[tuple[str, str]]:
    """Yields, for each class whose own terms fill several pages, the file that their filter searches."""
    for number, pages in book.accepted_pages.items():
        if pages[1:]:
            data = [
                [t[1:] if t.code else t.label for own in page.lists.values() for t in own] for page in pages
            ]
            yield as_script(book.folder + addresses.data_file(f"accepted-in-{number:02}"), data)


def group_index(book: Book) -> Iterator[tuple[str, str]]:
    """Yields the file of an office's groups, with each class's part of a group and its official members."""
    names = [grouping.name for grouping in book.volume.groupings]
    members: dict[Code, list[str]] = {code: [] for code in _parts_of_groups(book)}
    for number, codes in book.groups.of_term.items():
        for code in codes:
            members[code].append(number)
    parts = [
        [code, shown, title, names.index(name), number, address, own]
        for (code, shown, title, name, number, address), own in members.items()
    ]
    if names:
        yield as_script(book.folder + addresses.data_file("groups"), {"names": names, "parts": parts})


def _parts_of_groups(book: Book) -> list[Code]:
    return [code for parts in book.groups.parts.values() for code in parts.values()]
