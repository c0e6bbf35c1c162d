"""Writes versions.json, which says what a site has, with the schemas and the fingerprint of its texts."""

import json
from collections.abc import Iterator, Mapping
from pathlib import Path

from ..book import addresses
from ..book.site import Book, Site
from ..reuse import checksum

FORMAT = 1
# These are 128 bits, which still fit a line of a letter.
_FINGERPRINT_DIGITS = 32


def fingerprint_of(checksums: Mapping[str, str]) -> str:
    """Returns a site's fingerprint, from the checksum of each classification.json by its volume's folder."""
    listed = "".join(f"{folder} {checksums[folder]}\n" for folder in sorted(checksums))
    return checksum(listed.encode())[:_FINGERPRINT_DIGITS]


def is_draft(folder: Path) -> bool:
    """Tells whether the site in the folder says that it is a draft."""
    try:
        return json.loads((folder / addresses.CATALOGUE).read_bytes())["draft"] is True
    except (OSError, ValueError, KeyError, TypeError):
        return False


def schemas() -> Iterator[tuple[str, str]]:
    """Yields the JSON Schemas of versions.json and classification.json."""
    for file in (Path(__file__).parent / "schema").glob("*.json"):
        yield addresses.schema(file.name), file.read_text(encoding="utf-8")


def catalogue(site: Site, fingerprint: str, folder: Path) -> tuple[str, str]:
    """Returns versions.json. The downloads that it lists must already be in the folder."""
    settings = site.settings
    document = {
        "format": FORMAT,
        "fingerprint": fingerprint,
        "draft": settings.draft,
        "publisher": settings.publisher.of(site.front_book.volume.language) or None,
        "licence": settings.licence or None,
        "in_force": site.in_force.year,
        "versions": [
            {
                "version": version.year,
                "edition": version.edition,
                "citation": version.citation,
                "date_in_force": version.in_force.isoformat(),
                "languages": [*version.volumes],
                "downloads": [_download(folder, addresses.skos(version.year))],
                "volumes": {b.volume.language: _volume(b, folder) for b in site.books_of(version.year)},
            }
            for version in site.classification.versions
        ],
    }
    return addresses.CATALOGUE, json.dumps(document, ensure_ascii=False, indent=1) + "\n"


def _volume(book: Book, folder: Path) -> dict[str, object]:
    downloads = book.folder + addresses.download("")
    return {
        "origin": book.volume.origin,
        "corrected_on": book.corrected_on and book.corrected_on.isoformat(),
        "corrections": sorted({each.date.isoformat() for each in book.corrections}),
        "downloads": [
            _download(folder, downloads + name)
            for name in sorted(file.name for file in (folder / downloads).iterdir())
        ],
    }


def _download(folder: Path, address: str) -> dict[str, object]:
    data = (folder / address).read_bytes()
    return {"address": address, "bytes": len(data), "sha256": checksum(data)}
