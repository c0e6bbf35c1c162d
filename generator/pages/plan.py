"""Which pages a volume has."""

from collections.abc import Iterator

from ..book import addresses
from ..book.site import Book, Page
from ..model.edition import KINDS
from ..problems import Place, Report


def plan_pages(book: Book, report: Report) -> None:
    for page in (*_main_pages(book), *_letter_pages(book), *_information_pages(book), *_change_pages(book)):
        book.pages[page.address] = page
    reserved = (addresses.REMARKS,)
    for text in book.markdown:
        if text.address in book.pages or text.address in reserved:
            report.error(
                Place(str(text.file)), "two pages claim the address {}", "rename the file", text.address
            )
        else:
            page = Page(
                text.address, "markdown.html", text.address, text.title, {"text": text}, is_prose=True
            )
            book.pages[text.address] = page


def _main_pages(book: Book) -> Iterator[Page]:
    t, volume = book.captions, book.volume
    yield Page(addresses.FRONT, "front.html", "classes", t("class_headings"))
    yield Page(addresses.NOTES, "notes.html", "notes", t("notes"))
    yield Page(addresses.SEARCH, "search.html", "search", t("search"))
    yield Page(addresses.LIST, "list.html", "list", t("my_list"))
    if volume.remarks:
        yield Page(addresses.REMARKS, "remarks.html", "remarks", t("remarks"), is_prose=True)
    for number in volume.classes:
        address, title = addresses.class_page(number), t("class", number=number)
        yield Page(address, "class.html", "classes", title, class_number=number, is_prose=True)
        if number in book.accepted_counts:
            own_title = f"{title} – {t('accepted_terms')}"
            yield Page(
                addresses.accepted_page(number),
                "accepted.html",
                "accepted",
                own_title,
                {},
                number,
                (address,),
            )
        if volume.groups:
            title = f"{title} – {t('hierarchy')}"
            yield Page(
                addresses.tree_page(number), "tree.html", "hierarchy", title, {}, number, (address,), True
            )


def _letter_pages(book: Book) -> Iterator[Page]:
    for kind in KINDS:
        for letter in book.ordered.by_letter.get(kind, ()):
            title = f"{book.captions(kind)}: {book.captions.letter(letter)}"
            values = {"kind": kind, "letter": letter}
            yield Page(addresses.letter_page(kind, letter), "letter.html", "alphabetical", title, values)


def first_letter_page(book: Book, kind: object = "goods") -> str | None:
    kinds = sorted(book.ordered.by_letter, key=lambda candidate: candidate != kind)
    return addresses.letter_page(kinds[0], next(iter(book.ordered.by_letter[kinds[0]]))) if kinds else None


def _information_pages(book: Book) -> Iterator[Page]:
    volume = book.volume
    if volume.information:
        yield Page(
            addresses.INFORMATION_INDEX,
            "information_index.html",
            "information",
            book.captions("information_files"),
        )
    for subject in volume.information:
        number = subject.class_number
        yield Page(
            address=addresses.information_page(subject),
            template="information.html",
            section="information",
            title=" ".join(
                filter(None, [book.wording.title_of(subject), book.wording.plain(volume.name_of(subject))])
            ),
            values={"subject": subject},
            class_number=number,
            nearest=(addresses.subject_address(subject), addresses.class_page(number)),
            is_prose=True,
        )


def _change_pages(book: Book) -> Iterator[Page]:
    t = book.captions
    if book.change_set:
        yield Page(addresses.CHANGES_INDEX, "changes_index.html", "changes", t("changes"))
    for number in book.changes_by_class:
        yield Page(
            address=addresses.changes_page(number),
            template="changes.html",
            section="changes",
            title=t("changes_to_class", number=number) if number else t("changes_to_remarks"),
            class_number=number,
            nearest=(addresses.CHANGES_INDEX, addresses.class_page(number) if number else addresses.REMARKS),
            is_prose=True,
        )
