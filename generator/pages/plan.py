"""Decides which pages a volume has."""

from collections.abc import Iterator

from ..book import addresses
from ..book.information import group_pages, index_pages
from ..book.site import Book, Page
from ..model.edition import KINDS
from ..problems import Place, Report

# File systems set this limit. A letter outside ASCII takes five characters of an address.
_LONGEST_FILE_NAME = 255


def plan_pages(book: Book, report: Report) -> None:
    """Fills `book.pages`, and reports a Markdown page that claims another page's address."""
    for page in (*_main_pages(book), *_letter_pages(book), *_information_pages(book), *_change_pages(book)):
        book.pages[page.address] = page
    reserved = (addresses.REMARKS,)
    for text in book.markdown:
        if text.address in book.pages or text.address in reserved:
            report.error(
                Place(str(text.file)), "two pages claim the address {}", "rename the file", text.address
            )
        elif len(text.address) > _LONGEST_FILE_NAME:
            report.error(Place(str(text.file)), "the name is too long for a page's address", "shorten it")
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
    if "audit" not in book.site.settings.leave_out:
        yield Page(addresses.AUDIT, "audit.html", "changes", t("audit_title"))
    if volume.remarks:
        yield Page(addresses.REMARKS, "remarks.html", "remarks", t("remarks"), is_prose=True)
    for number in volume.classes:
        address, title = addresses.class_page(number), t("class", number=number)
        yield Page(address, "class.html", "classes", title, class_number=number, is_prose=True)
        for part, own in enumerate(book.accepted_pages.get(number, ()), 1):
            own_title = f"{title} – {t('accepted_terms')}" + _part(part)
            nearest = (addresses.accepted_page(number), address)
            yield Page(own.address, "accepted.html", "accepted", own_title, {"part": own}, number, nearest)
        for part, tree in enumerate(
            book.groups.pages[number] if volume.groups or volume.groupings else (), 1
        ):
            own_title = f"{title} – {t('hierarchy')}" + _part(part)
            nearest = (addresses.tree_page(number), address)
            yield Page(
                tree.address, "tree.html", "hierarchy", own_title, {"part": tree}, number, nearest, True
            )


def _part(number: int) -> str:
    return f" ({number})" if number > 1 else ""


def _letter_pages(book: Book) -> Iterator[Page]:
    for kind in KINDS:
        for letter in book.ordered.by_letter.get(kind, ()):
            title = f"{book.captions(kind)}: {book.captions.letter(letter)}"
            values = {"kind": kind, "letter": letter}
            yield Page(addresses.letter_page(kind, letter), "letter.html", "alphabetical", title, values)


def first_letter_page(book: Book, kind: object = "goods") -> str | None:
    """Returns the first page of the alphabetical list, of this kind if the volume has any."""
    kinds = sorted(book.ordered.by_letter, key=lambda candidate: candidate != kind)
    return addresses.letter_page(kinds[0], next(iter(book.ordered.by_letter[kinds[0]]))) if kinds else None


def _information_pages(book: Book) -> Iterator[Page]:
    volume = book.volume
    index = index_pages(book) if volume.information or book.notes else []
    for at, part in enumerate(index, 1):
        yield Page(
            address=part.address,
            template="information_index.html",
            section="information",
            title=book.captions("information_files") + _part(at),
            values={"part": part, "parts": index},
            nearest=(addresses.INFORMATION_INDEX,),
        )
    for code, address in group_pages(book).items():
        name = next(grouping.name for grouping in volume.groupings if code in grouping.groups)
        parts = [*book.groups.parts[name, code].values()]
        yield Page(
            address=address,
            template="group_information.html",
            section="information",
            title=f"{parts[0].shown} {parts[0].title}".strip(),
            values={"code": code, "parts": parts},
            class_number=parts[0].class_number,
            nearest=(parts[0].address.partition("#")[0], addresses.class_page(parts[0].class_number)),
            is_prose=True,
        )
    for subject in dict.fromkeys(
        key for key in (*volume.information, *book.notes_on) if not isinstance(key, str)
    ):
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
    if book.corrections:
        yield Page(addresses.CORRECTIONS, "corrections.html", "corrections", t("page_corrections"))
    if book.earlier:
        nearest = (addresses.CHANGES_INDEX,)
        yield Page(addresses.COMPARE, "compare.html", "changes", t("compare_title"), nearest=nearest)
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
