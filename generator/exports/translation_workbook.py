"""Writes the workbook for translators. read/tables/translators.py reads it back."""

import io
from collections.abc import Sequence
from datetime import datetime, time
from typing import Any

import xlsxwriter

from ..changes.marks import mark_up
from ..model.edition import Version
from ..model.text import Deleted, bare
from ..model.units import WORKBOOK_FORMAT
from .translation_rows import TranslationRow

_HELP = """\
How to fill in this workbook
Write your translation in the yellow column. A row that you leave empty is shown in the original language.
Filter by Status for what is new, reworded or transferred. Changes shows [-deleted-] and {+inserted+} words.
A text under To confirm was carried over, but its original has changed since.
It is not published until you correct it in the yellow column, or write yes under Confirmed.
Join synonyms with a slash between two spaces: first / second. Their number is up to you.
Keep what stands in braces, such as {Cl. 9} or {number}: it becomes a link or a value. You may move it.
In {090627|words}, translate only the words. Keep each item of a list, (a), (b), on a line of its own.
Rows of kind page are Markdown: keep the signs #, *, | and the addresses in round brackets.
You may sort and filter. Do not change the headers, the keys or the originals.
Save the workbook as XLSX or ODS, and name it as a source beside the master files."""


def translation_workbook(version: Version, language: str, rows: Sequence[TranslationRow]) -> bytes:
    original, *others = rows[0].originals
    widths = {
        f"Key (nicepress {WORKBOOK_FORMAT}, {version.citation}, {original} to {language})": 22,
        "Kind": 9,
        "Class": 7,
        "Status": 12,
    }
    widths |= {f"{original} (original)": 48, **{f"{code} (for reference)": 40 for code in others}}
    widths |= {
        language: 48,
        "Confirmed": 12,
        "To confirm": 30,
        "Changes": 48,
        "Old wording": 40,
        "Old number": 12,
        "As sent": 30,
    }
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as workbook:
        workbook.set_properties({"created": datetime.combine(version.in_force, time())})
        text = {"num_format": "@", "text_wrap": True, "valign": "top"}
        plain, to_fill = workbook.add_format(text), workbook.add_format(text | {"bg_color": "#FFF9DB"})
        header = workbook.add_format(text | {"bold": True, "bottom": 1})
        struck = workbook.add_format({"font_strikeout": True, "font_color": "#962020"})
        underlined = workbook.add_format({"underline": 1, "font_color": "#0C5629"})
        sheet, names = workbook.add_worksheet("Translation"), list(widths)
        styles = [to_fill if name in (language, "Confirmed") else plain for name in names]
        for column, name in enumerate(names):
            # By this column a build tells a translator's rewording from a text that was corrected meanwhile.
            sheet.set_column(column, column, widths[name], styles[column], {"hidden": name == "As sent"})
            sheet.write_string(0, column, name, header)
        for line, row in enumerate(rows, 1):
            originals = [row.originals.get(code, "") for code in (original, *others)]
            carried = row.translation if row.needs_confirming else ""
            cells = [
                row.key,
                row.kind,
                str(row.class_number or ""),
                row.status,
                *originals,
                row.translation,
                "",
                carried,
                "",
                row.before,
                row.old_number,
                row.translation,
            ]
            for column, cell in enumerate(cells):
                if cell:
                    sheet.write_string(line, column, cell, styles[column])
            if row.before:
                runs = _marked(row.before, originals[0], struck, underlined)
                sheet.write_rich_string(line, names.index("Changes"), *runs, plain)
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, len(rows), len(names) - 1)
        sheet.ignore_errors({"number_stored_as_text": f"A1:Z{len(rows) + 1}"})
        guide = workbook.add_worksheet("Help")
        guide.set_column(0, 0, 120)
        for line, sentence in enumerate(_HELP.splitlines()):
            guide.write_string(line, 0, sentence, plain if line else header)
    return file.getvalue()


def _marked(old: str, new: str, struck: object, underlined: object) -> list[Any]:
    """Returns the runs of a cell that shows a rewording. Its signs stay when a program drops the colours."""
    runs: list[Any] = []
    for node in mark_up((old,), (new,)):
        style, signs = (struck, "[-%s-]") if isinstance(node, Deleted) else (underlined, "{+%s+}")
        runs += [node] if isinstance(node, str) else [style, signs % bare((node,))]
    return runs
