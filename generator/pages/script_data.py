"""Writes what the scripts of the pages need to know of a volume and of the site."""

import json
from collections.abc import Mapping

from ..book import addresses
from ..book.imprint import state_of
from ..book.scripts import ACCEPTED_TERMS_A_PART, as_script
from ..book.site import Book, Site
from ..language.names import direction, language_name
from ..language.punctuation import space_in_filings
from ..model.edition import KINDS
from .rich_html import RichHtml
from .scripts import needs_at_run_time, script_address

# Captions that begin so are loaded when the engine is first asked something, and not with every page.
_WITH_THE_ENGINE = ("draft_", "compare_", "audit_", "later_", "describe_")
# Only picker.js has the captions that begin so.
PICKER_CAPTIONS = "picker_"


def volume_data(book: Book, stamps: Mapping[str, str]) -> tuple[str, str]:
    """Returns the file that every page of a volume loads, with captions and the stamps of further data."""
    site, language = book.site, book.volume.language
    # Of other years, a page loads only what changed.
    steps = {other.folder + addresses.data_file("step") for other in book.earlier}
    # A stamp that is not needed would make every page here change with a word of another language.
    unused = tuple(
        addresses.word_table_folder(code) for code in site.word_tables if code not in book.word_tables
    )
    own_stamps = {
        address: stamp
        for address, stamp in stamps.items()
        if not address.startswith(unused)
        and (not address[0].isdigit() or address.startswith(f"{book.volume.year}/") or address in steps)
    }

    def is_for_scripts(key: str) -> bool:
        """Tells whether every page needs the caption. Those of an office's pages are left out elsewhere."""
        is_needed = {"on_other_pages": book.accepted_counts, "without_codes": book.volume.groupings}.get(
            key, True
        )
        return bool(is_needed) and not key.startswith(
            ("office_", "page_", PICKER_CAPTIONS, *_WITH_THE_ENGINE)
        )

    data: dict[str, object] = {
        "citation": book.version.citation,
        "state": state_of(book),
        "sample": book.version.is_sample,
        "languages": {
            other.volume.language: {
                "name": language_name(other.volume.language),
                "direction": direction(other.volume.language),
                "class": other.captions.texts["class"],
                "punctuation": other.captions.punctuation()._asdict()
                | {"space": space_in_filings(other.volume.language)},
            }
            for other in site.books_of(book.volume.year)
        },
        "needs": needs_at_run_time(
            site.settings.templates is not None, bool(book.volume.groupings), site.settings.leave_out
        ),
        "versions": [other.version.citation for (_, code), other in site.books.items() if code == language],
        "acceptedParts": -(-sum(book.accepted_counts.values()) // ACCEPTED_TERMS_A_PART),
        "suggests": site.settings.suggestions,
        "wordTables": list(book.word_tables),
        "stamps": own_stamps,
        "captions": {key: text for key, text in book.captions.texts.items() if is_for_scripts(key)},
    }
    if book.volume.groupings:
        data["hasGroups"] = True
    if site.settings.leave_out:
        data["leftOut"] = site.settings.leave_out
    return as_script(book.folder + addresses.data_file("volume"), data)


def engine_captions(book: Book) -> tuple[str, str]:
    """Returns the file of the captions that are loaded only with the engine."""
    captions = {key: text for key, text in book.captions.texts.items() if key.startswith(_WITH_THE_ENGINE)}
    return as_script(book.folder + addresses.data_file("captions"), captions)


def grammars_of(site: Site) -> object:
    """Returns the grammars of all the languages that the site has texts in, as the engine takes them."""
    languages = sorted({language for book in site.books.values() for language in book.text_languages})
    return site.grammars.for_browser(languages)


def inflections_script(site: Site) -> tuple[str, bytes]:
    """Returns the site's grammars. They load with the engine, which most visits do without."""
    data = json.dumps(grammars_of(site), separators=(",", ":"))
    return script_address("inflections"), f"nicepress.inflections = {data};\n".encode()


def prose_data(book: Book) -> tuple[str, str]:
    """Returns headings, notes and remarks as HTML, for a page in another language to show beside its own."""
    rich = RichHtml(book.volume, book.captions, "")
    language = book.volume.language
    blocks: dict[str, object] = {}

    def add(key: str, language: str, items: list[str], title: str = "") -> None:
        if items:
            blocks[key] = {"language": language, "title": title, "items": items}

    for number, nice_class in book.volume.classes.items():
        text = nice_class.text
        own = rich.of(text.language)
        add(f"{number}-heading", text.language, [own.heading(text.heading)] if text.heading else [])
        add(f"{number}-introduction", text.language, [*map(rich, text.introduction)])
        add(f"{number}-includes", text.language, [*own.items(text.includes)], book.captions("includes"))
        add(f"{number}-excludes", text.language, [*own.items(text.excludes)], book.captions("excludes"))
    for section in book.volume.remarks:
        add(f"{section.name}-introduction", language, [*map(rich, section.introduction)])
        add(f"{section.name}-remarks", language, [*map(rich, section.remarks)])
    return as_script(book.folder + addresses.data_file("prose"), blocks)


def site_data(site: Site) -> tuple[str, str]:
    """Returns the file by which the landing page finds the page for an address of NCLPub."""
    volumes: dict[int, dict[str, object]] = {}
    for (year, language), book in site.books.items():
        volumes.setdefault(year, {})[language] = {
            "pages": [
                address
                for address, page in book.pages.items()
                if page.section not in ("information", "alphabetical")
            ],
            "letters": {
                kind: {
                    letter: addresses.letter_page(kind, letter)
                    for letter in book.ordered.by_letter.get(kind, ())
                }
                for kind in KINDS
            },
        }
    return as_script(addresses.SITE_DATA, {"current": site.in_force.year, "volumes": volumes})
