"""Writes small tables, and has LibreOffice save them as a user would."""

import shutil
import subprocess
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import openpyxl
import pytest

import nicepress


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


def labels_in(*sources, language="de"):
    """Of the newest version, by number, those that are in the language."""
    terms = nicepress.load(*sources).versions[-1].volumes[language].terms.values()
    return {term.number: term.labels for term in terms if term.language == language}


def own_terms_in(*sources, language="de"):
    """Builds, with the settings in the working folder."""
    volume = nicepress.build(sources, "site").classification.versions[-1].volumes[language]
    return [(term.class_number, term.label) for own in volume.accepted for term in own.terms]


def problems(*sources, severity="warning", as_text=True):
    """Of a build, without the warning that a language has no captions."""
    try:
        found = nicepress.build(sources, "site").problems
    except nicepress.NicepressError as error:
        found = error.problems
    found = [each for each in found if each.severity == severity and "no captions" not in each.message]
    return [*map(str, found)] if as_text else found


@cache
def _home_of_libreoffice():
    """One serves all the tests of a process, since LibreOffice takes seconds to set up a new one."""
    return TemporaryDirectory()


def saved_by_libreoffice(file, suffix):
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not on PATH")
    # Debian packages Writer and Calc apart, and without the right one soffice saves nothing but succeeds.
    part = "Writer" if file.suffix == ".docx" else "Calc"
    if not shutil.which(f"lo{part.lower()}") and any(map(shutil.which, ("lowriter", "localc"))):
        pytest.skip(f"LibreOffice {part} is not installed")
    # Tests run side by side, and as root LibreOffice also writes to the cache of the whole system.
    own = [
        f"-env:{name}={Path(_home_of_libreoffice().name, name).as_uri()}"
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
