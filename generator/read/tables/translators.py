"""This module reads back the workbook of `nicepress translate`, in whatever shape it is returned."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...accounts import ColumnUse
from ...keyed import by_key
from ...model.edition import Version, Volume
from ...model.tables import TableSource
from ...model.units import WORKBOOK_FORMAT, Unit, as_cell, former_cells, from_cell, units
from ...problems import Report, fail
from .cells import Flawed, Row, Sheet, letter_of, one_line
from .content import Content, TableTerm, TableText
from .headers import language_of_header, roles_of
from .known_words import is_answer
from .ledger import LeftOut, Origin, open_account, pass_over, skip_sheet
from .sheets import visible
from .values import basic_number
from .wording import checked, indications, label_in

NO_TRANSLATION = "the row has no translation"
WAITING = "the translation waits to be corrected or confirmed"
_KEY_HEADER = re.compile(r"Key \(nicepress (\d+), \D*(?:\d+-)?(\d{4}), (\S+) to (\S+)\)")
_FOR_TRANSLATORS = re.compile(
    r"Kind|Class|Status|Changes|Old wording|Old number|As sent|\S+ \(for reference\)"
)
_KEY = re.compile(r"\d{5,6}|(?:class|remarks|group|information|caption|page) \S+(?: \S+){0,3}")
# Translators may put titles above the header, which is sought in this many rows. It is a judgement.
_HEADER_ROWS = 10
_HELP = "How to fill in this workbook"
_FALLS_BACK = "until then the original is shown"


class _Header(NamedTuple):
    row: Row
    said: re.Match[str]


class _Entry(NamedTuple):
    """An entry is a row that has a translation.

    `unit` is set for an item of a heading, a note or the like.
    """

    origin: Origin
    text: str
    unit: Unit | None
    is_waiting: bool
    is_corrected: bool


def read_workbook(
    sheets: Sequence[Sheet], source: TableSource, versions: Mapping[int, Version], report: Report
) -> list[Content]:
    """Returns a content for each translation in the sheets, or none if they are no translators' workbook."""
    if not (last := next(filter(None, map(_header_of, sheets)), None)):
        return []
    translations: dict[tuple[str, ...], _Translation] = {}
    for sheet in visible(sheets, report):
        last = (header := _header_of(sheet)) or last
        if header or _continues(sheet, last):
            if last.said.groups() not in translations:
                translations[last.said.groups()] = _Translation(sheet, last, source, versions, report)
            translations[last.said.groups()].read(sheet, last.row, has_header=header is not None)
        elif sheet.rows and sheet.rows[0].cells[0] == _HELP:
            pass_over(open_account(sheet, report), sheet.rows, "it is the workbook's own help")
        elif any(_KEY.fullmatch(cell) for row in sheet.rows for cell in row.cells):
            remedy = (
                "give it the header row and the columns of the first sheet, or save it as a table of its own"
            )
            skip_sheet(sheet, report, "it has keys, but not the workbook's columns", remedy)
        else:
            skip_sheet(sheet, report, "it has no keys")
    if not translations:
        fail(
            sheets[0].place(), "the workbook's translation is on a hidden sheet", "show the sheet that counts"
        )
    return [each.settled() for each in translations.values()]


def years_translated(sheets: Sequence[Sheet]) -> list[int]:
    """Returns the version of each sheet that has the header of a translators' workbook."""
    return [int(header.said[2]) for header in map(_header_of, sheets) if header]


def _header_of(sheet: Sheet) -> _Header | None:
    found = ((row, _KEY_HEADER.fullmatch(cell)) for row in sheet.rows[:_HEADER_ROWS] for cell in row.cells)
    return next((_Header(row, said) for row, said in found if said), None)


def _continues(sheet: Sheet, header: _Header) -> bool:
    """Says whether whole rows were moved to this sheet without their header."""
    names = header.row.cells
    if not sheet.rows or "Kind" not in names or len(sheet.rows[0].cells) <= names.index("Kind") + 3:
        return False
    key, kind = names.index(header.said[0]), names.index("Kind")
    kinds = ("term", "heading", "note", "remark", "group", "information", "caption", "page")
    fitting = sum(
        _KEY.fullmatch("".join(r.cells[key : key + 1])) is not None and r.cells[kind] in kinds
        for r in sheet.rows
    )
    return fitting > len(sheet.rows) / 2


class _Translation:
    """This class gathers the rows of all sheets, and then settles what each key says."""

    def __init__(
        self,
        sheet: Sheet,
        header: _Header,
        source: TableSource,
        versions: Mapping[int, Version],
        report: Report,
    ) -> None:
        place, (written_format, year, original, language) = sheet.place(header.row), header.said.groups()
        if int(written_format) != WORKBOOK_FORMAT:
            fail(place, f"the workbook has format {written_format}", "use a later nicepress")
        if int(year) not in versions or original not in versions[int(year)].volumes:
            fail(place, f"the workbook translates the {original} texts of {year}", "add those to the sources")
        if (source.language or language, source.version or int(year)) != (language, int(year)):
            fail(place, f"the workbook is for {language} {year}", "correct the settings")
        self._report = report
        self._names = {"key": header.said[0], "original": f"{original} (original)", "translation": language}
        self._names |= {"confirmation": "Confirmed", "text to confirm": "To confirm"}
        self._languages = [language, *versions[int(year)].volumes]
        self._original: Volume = versions[int(year)].volumes[original]
        self._content = Content(sheet.place(), language, int(year))
        self._entries: dict[str, list[_Entry]] = defaultdict(list)
        # Items are found by their wording, so that a reissued master file cannot shift them.
        self._by_wording = by_key(((u.series, _squeezed(as_cell(u.text))), u) for u in units(self._original))
        self._units = {unit.key: unit for unit in units(self._original)}
        self._before_corrections = former_cells(self._original)

    def read(self, sheet: Sheet, header: Row, has_header: bool) -> None:
        content = self._content
        account = open_account(sheet, self._report, f"version {content.year} in language {content.language}")
        account.has_official_terms = True
        start = sheet.rows.index(header) + 1 if has_header else 0
        pass_over(account, sheet.rows[:start], "it is a title")
        width = max(len(header.cells), len(sheet.rows[0].cells))
        names = header.cells + [""] * (width - len(header.cells))
        rows = [row._replace(cells=row.cells + [""] * (width - len(row.cells))) for row in sheet.rows[start:]]
        at = self._columns(sheet, header, names, rows)
        roles = {column: role for role, column in at.items()}
        account.columns = [
            ColumnUse(
                letter_of(column),
                name,
                roles.get(column, "for the translator" if _FOR_TRANSLATORS.fullmatch(name) else ""),
            )
            for column, name in enumerate(names)
            if column in roles or any(row.cells[column] for row in rows)
        ]
        for row in rows:
            origin = Origin(account, row.line)
            if row.cells == names:
                origin.pass_over("it is the header")
                continue
            try:
                self._read_row({role: row.cells[column] for role, column in at.items()}, origin)
            except LeftOut as fault:
                about = " | ".join(
                    one_line(row.cells[column]) for column in sorted(roles) if row.cells[column]
                )
                origin.refuse(
                    self._report, fault.reason, about, f"{fault.remedy or 'correct it'}; {_FALLS_BACK}"
                )
        if has_header:
            pass_over(account, [header], "it is the header")

    def _columns(self, sheet: Sheet, header: Row, names: list[str], rows: list[Row]) -> dict[str, int]:
        """Returns the position of each role. An added column is read if its header names the language."""
        language, place = self._content.language, sheet.place(header)
        at = {role: names.index(name) for role, name in self._names.items() if name in names}
        at |= {"text as sent": names.index("As sent")} if "As sent" in names else {}
        added = [
            column
            for column, name in enumerate(names)
            if column not in at.values() and not _FOR_TRANSLATORS.fullmatch(name)
            if any(row.cells[column] for row in rows)
        ]
        remarks = [column for column in added if roles_of(names[column]) & {"other", "measure"}]
        own = [c for c in added if c not in remarks and language_of_header(names[c])[:2] == language[:2]]
        own = [column for column in own if column not in sheet.hidden_columns]
        if len(own) == 1:
            at["own translation" if "translation" in at else "translation"] = own[0]
        for role in self._names.keys() - at.keys():
            fail(place, f'the column "{self._names[role]}" is missing', "put it back, with that header")
        for column in added:
            name = ColumnUse(letter_of(column), names[column]).name
            if column in remarks:
                self._report.notice(f"column {name} is not read", sheet.place())
            elif column not in at.values():
                remedy = (
                    f'if it holds translations, move them to the column "{language}"; else head it "Comments"'
                )
                self._report.warn(place, "the translators added column {}, which is not read", remedy, name)
        return at

    def _read_row(self, cells: dict[str, str], origin: Origin) -> None:
        key, wording, carried = cells["key"], cells["original"], cells["text to confirm"]
        number, unit = basic_number(key), self._unit(key, wording)
        is_outdated = not unit and _squeezed(wording) in map(
            _squeezed, self._before_corrections[number or key]
        )
        unit = self._units.get(key) if is_outdated else unit
        identity = number or (unit.key if unit else key)
        self._content.listed.setdefault(identity, origin)
        self._content.follows_another |= bool(carried)
        text, is_confirmed = self._translation(cells, origin), self._is_confirmed(cells, origin)
        term = self._original.terms.get(number or "")
        is_own_text = key.startswith(("caption ", "page "))
        # A number that the version lacks is reported with those of all other tables.
        is_known = (
            unit
            or is_own_text
            or is_outdated
            or (number and (not term or _squeezed(term.wording) == _squeezed(wording)))
        )
        if not is_known and (text or (wording and _KEY.fullmatch(key))):
            if text:
                self._content.unconfirmed[identity] = text
            reason = f"the key or the original of the row is not that of {self._content.year}"
            raise LeftOut(
                reason, "put the original back if it was typed over, or make a new workbook from this one"
            )
        if not text:
            origin.leave_out(NO_TRANSLATION)
            return
        if isinstance(key, Flawed):
            checked(key, "")
        language = self._content.language
        if number:
            text = label_in(text, language, origin, self._report)
        elif isinstance(text, Flawed) or any(map(str.isalpha, wording)):
            checked(text, language)
        self._content.sent[identity] = cells.get("text as sent")
        if is_confirmed:
            self._content.confirmed.add(identity)
        elif is_outdated:
            message = "the original was corrected after the workbook was made: {}"
            remedy = "see that the translation still holds, and write yes under Confirmed"
            self._report.warn(origin.place, message, remedy, f"{identity} | {wording}")
        is_carried = _squeezed(text) == _squeezed(carried)
        is_open = bool(carried) and not is_confirmed
        self._entries[identity].append(
            _Entry(origin, text, unit, is_open and is_carried, is_open and not is_carried)
        )

    def _unit(self, key: str, wording: str) -> Unit | None:
        found = self._by_wording.get((key.rpartition(" ")[0], _squeezed(wording)), [])
        return next((unit for unit in found if unit.key == key), found[0] if found else None)

    def _translation(self, cells: dict[str, str], origin: Origin) -> str:
        given, own = cells["translation"], cells.get("own translation", "")
        if own and _squeezed(given) in ("", _squeezed(own), _squeezed(cells["text to confirm"])):
            return own
        if own:
            message = "the row has two translations, and that in the translators' own column is not used: {}"
            self._report.warn(origin.place, message, "keep one of them", f"{cells['key']} | {given} | {own}")
        return given

    def _is_confirmed(self, cells: dict[str, str], origin: Origin) -> bool:
        answer = cells["confirmation"]
        if not isinstance(answer, Flawed) and is_answer(answer, "yes", self._languages):
            return True
        is_awaited = _squeezed(cells["translation"]) == _squeezed(cells["text to confirm"])
        if answer and not (is_awaited and is_answer(answer, "no", self._languages)):
            message = "the remark under Confirmed is no plain yes, and confirms nothing: {}"
            remedy = "settle it, and write yes or empty the cell"
            self._report.warn(origin.place, message, remedy, f"{cells['key']} | {one_line(answer)}")
        return False

    def settled(self) -> Content:
        """Returns the content, with each key whose rows agree. Where they disagree, the original is shown."""
        for key, entries in self._entries.items():
            ready = [entry for entry in entries if not entry.is_waiting]
            texts = {_squeezed(entry.text) for entry in ready}
            places = [(entry.origin.account, entry.origin.line - at) for at, entry in enumerate(ready)]
            # A term's row that is repeated right below itself gives a synonym.
            are_synonyms = basic_number(key) and len(set(places)) == 1
            for entry in entries:
                if entry.is_waiting and ready:
                    entry.origin.pass_over("another row corrects or confirms it")
                elif entry.is_waiting:
                    entry.origin.leave_out(WAITING)
            if len(texts) == 1 or are_synonyms:
                self._content.unconfirmed.pop(key, None)
                self._take(key, ready)
                continue
            self._content.unconfirmed[key] = (ready or entries)[0].text
            for entry in ready:
                reason, remedy = (
                    "another row translates the same text differently",
                    f"keep one; {_FALLS_BACK}",
                )
                entry.origin.refuse(self._report, reason, f"{key} | {entry.text}", remedy)
        return self._content

    def _take(self, key: str, entries: list[_Entry]) -> None:
        content, (_, text, unit, _, is_corrected) = self._content, entries[0]
        origins = [entry.origin for entry in entries]
        for entry in entries:
            entry.origin.take(f"term {key}" if basic_number(key) else key, one_line(entry.text))
        if key.startswith("caption "):
            content.captions[key.removeprefix("caption ")] = one_line(text)
        elif key.startswith("page "):
            content.page_texts[key] = text
        elif unit:
            try:
                content.units[key] = TableText([from_cell(text, unit.text)], origins)
            except ValueError as fault:
                content.unconfirmed[key] = text
                reason = "the translation has other links than its original"
                for origin in origins:
                    origin.refuse(
                        self._report, reason, f"{key}, {fault}", f"keep the braces as they are; {_FALLS_BACK}"
                    )
        else:
            found = {each.label: each for entry in entries for each in indications(entry.text)}
            content.terms[key] = TableTerm("", found, origins)
        if is_corrected:
            content.corrected.add(key)


def _squeezed(text: str) -> str:
    return "".join(text.split())
