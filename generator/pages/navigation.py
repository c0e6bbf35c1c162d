"""The header's links: sections, classes, and the same page in other versions and languages."""

from collections.abc import Iterable
from typing import NamedTuple

from ..book import addresses
from ..book.site import Book, Page
from ..model.edition import Kind
from ..model.text import Subject
from .plan import first_letter_page


class Tab(NamedTuple):
    section: str
    title: str
    address: str


def tabs(book: Book, page: Page) -> list[Tab]:
    """Returns the header's tabs for the sections that the volume has. They keep to the page's class."""
    t = book.captions
    in_class = page.class_number if page.class_number and page.class_number in book.volume.classes else 0
    candidates = [
        Tab("classes", t("classes"), addresses.FRONT),
        Tab("alphabetical", t("alphabetical"), first_letter_page(book) or ""),
        Tab("hierarchy", t("hierarchy"), addresses.tree_page(in_class or min(book.volume.classes))),
        Tab("notes", t("notes"), addresses.NOTES),
        Tab("remarks", t("remarks"), addresses.REMARKS),
        Tab("information", t("information_files"), addresses.INFORMATION_INDEX),
        Tab("changes", t("changes"), addresses.CHANGES_INDEX),
        Tab("corrections", t("page_corrections"), addresses.CORRECTIONS),
        Tab(
            "accepted",
            t("accepted_terms"),
            addresses.accepted_page(
                in_class if in_class in book.accepted_counts else min(book.accepted_counts, default=0)
            ),
        ),
        Tab("guidance.html", t("guide"), "guidance.html"),
    ]
    return [tab for tab in candidates if tab.address in book.pages]


def counterpart(page: Page, other: Book) -> str:
    """Returns the site-wide address of the page in another volume, or of the nearest that the volume has."""
    if page.address in other.pages and "subject" not in page.values:
        return other.folder + page.address
    nearest = [page.address, *page.nearest]
    if page.section == "alphabetical":
        nearest.append(first_letter_page(other, page.values["kind"]) or "")
    subject = page.values.get("subject")
    if isinstance(subject, Subject) and not other.volume.holds(subject):
        nearest = [addresses.class_page(subject.class_number)]
    found = (address for address in nearest if address.partition("#")[0] in other.pages)
    return other.folder + next(found, addresses.FRONT)


def class_views(book: Book, number: int) -> list[Tab]:
    """Returns a tab for each page that the volume has about one class."""
    t = book.captions
    candidates = [
        Tab("classes", t("terms"), addresses.class_page(number)),
        Tab("hierarchy", t("hierarchy"), addresses.tree_page(number)),
        Tab("information", t("information"), addresses.information_page(Subject("class", str(number)))),
        Tab("changes", t("changes"), addresses.changes_page(number)),
        Tab("accepted", t("accepted_terms"), addresses.accepted_page(number)),
    ]
    return [tab for tab in candidates if tab.address in book.pages]


def neighbours(numbers: list[int], number: int) -> tuple[int | None, int | None]:
    """Returns the numbers before and after this one, with None at either end."""
    return max((n for n in numbers if n < number), default=None), min(
        (n for n in numbers if n > number), default=None
    )


class Navigation:
    """Gives a template the links of one page."""

    def __init__(self, book: Book, page: Page) -> None:
        self._book = book
        self._page = page

    @property
    def tabs(self) -> list[Tab]:
        return tabs(self._book, self._page)

    def in_book(self, other: Book) -> str:
        return counterpart(self._page, other)

    def in_year(self, year: int) -> str:
        return self.in_book(self._book.site.book_for(year, self._book.volume.language))

    def in_kind(self, kind: Kind, letter: str) -> str | None:
        """Returns the page of the same letter among goods or services, or else of their first letter."""
        has_letter = letter in self._book.ordered.by_letter[kind]
        return addresses.letter_page(kind, letter) if has_letter else first_letter_page(self._book, kind)

    def class_views(self, number: int) -> list[Tab]:
        return class_views(self._book, number) if number else []

    def neighbours(self, numbers: Iterable[int], number: int) -> tuple[int | None, int | None]:
        return neighbours([other for other in numbers if other], number)
