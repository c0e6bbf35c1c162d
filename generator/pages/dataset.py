"""Describes a book as a schema.org Dataset, by which search engines list open data."""

from ..book import addresses
from ..book.imprint import credits_of, publisher_of, title_of
from ..book.site import Book

_DOWNLOADS = {
    "classification.json": "application/json",
    "terms.csv": "text/csv",
    "terms.xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def dataset(book: Book, root: str) -> dict[str, object]:
    """Returns the JSON-LD for a page from which `root` leads to the site's folder."""
    t, volume, settings, publisher = book.captions, book.volume, book.site.settings, publisher_of(book)
    root = settings.base_url or root
    name, page = f"{title_of(book)}, {book.version.citation}", root + book.folder + addresses.FRONT
    counts = f"{t.count('classes', len(volume.classes))}, {t.count('terms', len(volume.terms))}"
    files = {book.folder + addresses.download(file): kind for file, kind in _DOWNLOADS.items()}
    files[addresses.skos(volume.year)] = "text/turtle"
    described = {
        "@context": "https://schema.org/",
        "@type": "Dataset",
        "@id": f"{page}#dataset",
        "url": page,
        "name": name,
        "description": " ".join([f"{name}{t('colon')}{counts}{t('full_stop')}", *credits_of(book)]),
        "version": book.version.citation,
        "inLanguage": volume.language,
        "dateModified": book.corrected_on and book.corrected_on.isoformat(),
        "isAccessibleForFree": True,
        "publisher": publisher and {"@type": "Organization", "name": publisher},
        "license": settings.licence,
        "distribution": [
            {"@type": "DataDownload", "encodingFormat": kind, "contentUrl": root + address}
            for address, kind in files.items()
        ],
    }
    return {key: value for key, value in described.items() if value}
