"""Writes picker.js, by which another site's form gets our search, and the two data files that only it loads.

The manifest says what this build has. picker.js holds a copy, by which it draws itself before it is used.
"""

import json
from collections.abc import Iterator, Mapping

from ..book import addresses
from ..book.imprint import draft_notice, state_of
from ..book.scripts import as_script
from ..book.site import Book, Site
from ..language.names import direction, language_name
from .assets import Assets, stamp_of
from .script_data import PICKER_CAPTIONS, grammars_of, volume_data
from .scripts import script_address

# The picker needs these captions of the site before it has loaded any data.
_AT_FIRST = ("search_placeholder", "goods_or_services", "terms", "chosen_terms", "load_failed", "try_again")


def picker_files(site: Site, assets: Assets, stamps: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    """Yields the address and content of each of the picker's files but its page."""

    def text(address: str) -> str:
        return assets.files[address].decode("utf-8-sig", "replace")

    grammars = as_script(addresses.PICKER_GRAMMARS, grammars_of(site))
    engine = script_address("engine")
    loaded = [grammars, (engine, text(engine)), *(volume_data(book, stamps) for book in site.books.values())]
    manifest = _manifest(site, {address: stamp_of(content) for address, content in loaded})
    styles = text(addresses.ACCENT_STYLES).replace(":root", ":host") + text(
        f"{addresses.STATIC}css/picker.css"
    )
    # This is ASCII, since the host page's encoding may be taken for that of picker.js.
    settings = json.dumps(
        {
            "manifest": manifest,
            "manifestAddress": addresses.PICKER_MANIFEST,
            "grammarsAddress": addresses.PICKER_GRAMMARS,
            "styles": styles,
        },
        separators=(",", ":"),
    )
    yield grammars
    yield as_script(addresses.PICKER_MANIFEST, manifest)
    program = text(script_address("picker"))
    yield addresses.PICKER_SCRIPT, f"((pickerSettings) => {{\n{program}}})({settings});\n"


def _manifest(site: Site, stamps: dict[str, str]) -> dict[str, object]:
    """Returns the manifest. A volume's file has the stamps of its data, so these stamps cover the build."""
    return {
        "build": stamp_of(str(site.in_force.year), *stamps.values()),
        "inForce": site.in_force.year,
        "volumes": {year: [*map(_volume, site.books_of(year))] for year, _ in site.books},
        "languages": {
            language: {"direction": direction(language), "captions": _captions(book)}
            for (_, language), book in site.books.items()
        },
        "stamps": stamps,
    }


def _captions(book: Book) -> dict[str, str]:
    texts = book.captions.texts
    return {key: text for key, text in texts.items() if key.startswith(PICKER_CAPTIONS) or key in _AT_FIRST}


def _volume(book: Book) -> dict[str, object]:
    """Returns the volume's name, and the warnings that its pages have in their header."""
    site, version, volume, t = book.site, book.version, book.volume, book.captions
    notices = [
        draft_notice(book),
        version.is_sample and t("sample_notice"),
        volume.origin != "master files" and t(f"from_{volume.origin}"),
        version.in_force > site.today
        and t("future_notice", version=version.citation, date=t.date(version.in_force)),
        version.year < site.in_force.year and t("superseded_notice", version=version.citation),
    ]
    return {
        "language": volume.language,
        "citation": f"{t('site_title')} · {state_of(book)} · {language_name(volume.language)}",
        "notices": [*filter(None, notices)],
    }
