"""Writes small tables, and has LibreOffice save them as a user would."""

import shutil
import subprocess
from pathlib import Path

import openpyxl
import pytest


def write_csv(name, *rows, separator=",", encoding="utf-8"):
    Path(name).write_text(
        "".join(separator.join(map(str, row)) + "\r\n" for row in rows), encoding, newline=""
    )
    return Path(name)


def write_workbook(name, **sheets):
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for title, rows in sheets.items():
        sheet = workbook.create_sheet(title)
        for row in rows:
            sheet.append(row)
    workbook.save(name)
    return Path(name)


def saved_by_libreoffice(file, suffix):
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not on PATH")
    # Tests run side by side, and as root LibreOffice also writes to the cache of the whole system.
    own = [
        f"-env:{name}={Path(name).resolve().as_uri()}"
        for name in ("UserInstallation", "UNO_SHARED_PACKAGES_CACHE")
    ]
    command = ["soffice", *own, "--headless", "--convert-to", suffix, "--outdir", "saved", file]
    subprocess.run(command, check=True, timeout=300)
    return Path("saved", file.name).with_suffix(f".{suffix}")


class Workbook:
    """A translators' workbook, with its rows by key and their cells by header."""

    def __init__(self, file):
        self.file, self._workbook = Path(file), openpyxl.load_workbook(file)
        header, *rows = self._workbook.worksheets[0].rows
        self.cells = {
            row[0].value: {name.value: cell for name, cell in zip(header, row, strict=True)} for row in rows
        }

    def values(self, key, *headers):
        return tuple(self.cells[key][header].value for header in headers)

    def fill(self, header, texts):
        for key, text in texts.items():
            self.cells[key][header].value = text
        self._workbook.save(self.file)
