"""Writes terms.csv, terms.xlsx and terms.json."""

import json
from collections.abc import Iterator
from datetime import datetime, time

from ..book import addresses
from ..book.site import Book
from .spreadsheets import Row, as_csv, for_excel, with_state
from .workbook import as_xlsx

_COLUMN_WIDTHS = {"class": 8, "basic_number": 16, "label": 70, "synonyms": 60, "fallback_language": 20}


def term_tables(book: Book) -> Iterator[tuple[str, bytes]]:
    language = book.volume.language
    rows: list[Row] = [
        (
            number,
            term.number,
            term.indications[0].label,
            " / ".join(term.labels[1:]) if len(term.indications) > 1 else "",
            "" if term.language == language else term.language,
        )
        for number, terms in book.ordered.by_class.items()
        for term in terms
    ]
    columns, rows = with_state(_COLUMN_WIDTHS, rows, book.corrected_on)
    widths = {name: _COLUMN_WIDTHS.get(name, len(name) + 4) for name in columns}
    title = f"{book.version.citation} {language}"
    created = datetime.combine(book.version.in_force, time())
    for name, data in (
        ("terms.csv", for_excel(as_csv(columns, rows))),
        ("terms.xlsx", as_xlsx(title, widths, rows, created)),
    ):
        yield book.folder + addresses.download(name), data


def terms_as_json(book: Book) -> tuple[str, str]:
    version = book.version
    document = {
        "format": 1,
        "citation": version.citation,
        "edition": version.edition,
        "version": version.year,
        "date_in_force": version.in_force.isoformat(),
        **({"corrected_on": book.corrected_on.isoformat()} if book.corrected_on else {}),
        "language": book.volume.language,
        "source": book.captions("sample_notice" if version.is_sample else "credit").strip("\u2066\u2069"),
        "classes": [
            {"number": number, "kind": nice_class.kind, "heading": book.headings[number]}
            for number, nice_class in book.volume.classes.items()
        ],
        "terms": [
            {
                "basic_number": term.number,
                "class": number,
                "label": term.indications[0].label,
                "synonyms": term.labels[1:] if len(term.indications) > 1 else (),
                "language": term.language,
            }
            for number, terms in book.ordered.by_class.items()
            for term in terms
        ],
    }
    text = json.dumps(document, ensure_ascii=False, check_circular=False)
    return book.folder + addresses.download("terms.json"), text + "\n"
