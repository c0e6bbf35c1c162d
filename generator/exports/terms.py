"""terms.csv, terms.xlsx and terms.json."""

import json
from datetime import datetime, time

from ..pages.site import Book
from .spreadsheets import Row, as_csv, for_excel
from .workbook import as_xlsx

_COLUMN_WIDTHS = {"class": 8, "basic_number": 16, "label": 70, "synonyms": 60, "fallback_language": 20}


def _rows(book: Book) -> list[Row]:
    language = book.volume.language
    return [
        (
            number,
            term.number,
            term.indications[0].label,
            " / ".join(term.labels[1:]),
            "" if term.language == language else term.language,
        )
        for number, terms in book.ordered.by_class.items()
        for term in terms
    ]


def terms_as_csv(book: Book) -> bytes:
    return for_excel(as_csv(_COLUMN_WIDTHS, _rows(book)))


def terms_as_xlsx(book: Book) -> bytes:
    title = f"{book.version.citation} {book.volume.language}"
    return as_xlsx(title, _COLUMN_WIDTHS, _rows(book), datetime.combine(book.version.in_force, time()))


def terms_as_json(book: Book) -> str:
    version = book.version
    document = {
        "format": 1,
        "citation": version.citation,
        "edition": version.edition,
        "version": version.year,
        "date_in_force": version.in_force.isoformat(),
        "language": book.volume.language,
        "source": book.captions("sample_notice" if version.is_sample else "credit"),
        "classes": [
            {"number": number, "kind": nice_class.kind, "heading": book.headings[number]}
            for number, nice_class in book.volume.classes.items()
        ],
        "terms": [
            {
                "basic_number": term.number,
                "class": number,
                "label": term.indications[0].label,
                "synonyms": term.labels[1:],
                "language": term.language,
            }
            for number, terms in book.ordered.by_class.items()
            for term in terms
        ],
    }
    return json.dumps(document, ensure_ascii=False) + "\n"
