"""Reads back the workbook that `nicepress translate` writes."""

import re
from collections import defaultdict
from collections.abc import Mapping

from ...model.edition import Version
from ...model.units import WORKBOOK_FORMAT, Unit, as_cell, from_cell, units
from ...problems import Report, fail
from .cells import Row, Sheet, one_line
from .content import Content, TableTerm
from .rows import indications
from .values import basic_number

_KEY_HEADER = re.compile(r"Key \(nicepress (\d+), \D*(?:\d+-)?(\d{4}), (\S+) to (\S+)\)")
_NO = ("", "no", "n", "0", "false", "nein", "non", "нет")
_FALLS_BACK = "until then the original is shown"


def key_header(sheet: Sheet) -> tuple[Row, re.Match[str]] | None:
    found = ((row, _KEY_HEADER.fullmatch(cell)) for row in sheet.rows[:10] for cell in row.cells)
    return next(((row, said) for row, said in found if said), None)


def read_translation(
    sheet: Sheet, header: Row, said: re.Match[str], versions: Mapping[int, Version], report: Report
) -> Content:
    place, year, original, language = sheet.place(header), int(said[2]), said[3], said[4]
    if int(said[1]) != WORKBOOK_FORMAT:
        fail(place, f"the workbook has format {said[1]}", "use a later nicepress")
    if year not in versions or original not in versions[year].volumes:
        fail(place, f"the workbook translates the {original} texts of {year}", "add those to the sources")
    names = (said[0], f"{original} (original)", language, "Confirmed", "To confirm")
    if missing := [name for name in names if name not in header.cells]:
        fail(place, f'the column "{missing[0]}" is missing', "put it back, with that header")
    volume, columns = versions[year].volumes[original], [*map(header.cells.index, names)]
    by_wording: dict[tuple[str, str], list[Unit]] = defaultdict(list)
    for unit in units(volume):
        by_wording[unit.series, _squeezed(as_cell(unit.text))].append(unit)

    content = Content(sheet.place(), language, year)
    for row in sheet.rows[sheet.rows.index(header) + 1 :]:
        key, wording, text, confirmed, carried = (row.cells[column] for column in columns)
        number, place = basic_number(key), sheet.place(row)
        if not text:
            continue
        # Items are found by their wording, so that a reissued master file cannot shift them.
        found = by_wording.get((key.rpartition(" ")[0], _squeezed(wording)), [])
        if _squeezed(text) == _squeezed(carried) and confirmed.lower() in _NO:
            content.unconfirmed[number or key] = text
        elif key.startswith("caption "):
            content.captions[key.removeprefix("caption ")] = one_line(text)
        elif key.startswith("page "):
            content.page_texts[key] = text
        elif number and (
            number not in volume.terms
            or _squeezed(" / ".join(volume.terms[number].labels)) == _squeezed(wording)
        ):
            content.terms.setdefault(number, TableTerm(place, [])).indications += indications(text)
        elif found:
            unit = next((unit for unit in found if unit.key == key), found[0])
            try:
                content.units[unit.key] = from_cell(text, unit.text)
            except ValueError as fault:
                content.unconfirmed[unit.key] = text
                report.warn(
                    place,
                    "the translation has other links than its original: {}",
                    f"keep the braces as they are; {_FALLS_BACK}",
                    f"{key}, {fault}",
                )
        else:
            content.unconfirmed[number or key] = text
            report.warn(
                place,
                f"the key or the original of the row is not that of {year}: {{}}",
                f"make a new workbook from this one; {_FALLS_BACK}",
                key or text,
            )
    return content


def _squeezed(text: str) -> str:
    return "".join(text.split())
