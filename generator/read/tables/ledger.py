"""Enters each row in its sheet's account."""

from collections.abc import Iterable
from typing import NamedTuple

from ...accounts import Account
from ...problems import Place, Report
from .cells import Row, Sheet

UNTIL_THEN = "correct it; until then the row is left out"


class LeftOut(Exception):
    """A row cannot be published."""

    def __init__(self, reason: str, remedy: str = "") -> None:
        self.reason, self.remedy = reason, remedy


class Origin(NamedTuple):
    """A row, as it is known once its cells have been read."""

    account: Account
    line: int

    @property
    def place(self) -> Place:
        return Place(self.account.name, self.line)

    def take(self, what: str, text: str) -> None:
        self.account.read[self.line] = what, text

    def pass_over(self, reason: str) -> None:
        """For a row that loses nothing by not being published."""
        self.account.read.pop(self.line, None)
        self.account.passed_over[self.line] = reason

    def leave_out(self, reason: str) -> None:
        """A later step may leave out a row that an earlier one took."""
        self.account.read.pop(self.line, None)
        self.account.passed_over.pop(self.line, None)
        self.account.left_out[self.line] = reason

    def refuse(self, report: Report, reason: str, about: str, remedy: str = "") -> None:
        """Leaves the row out, with a warning."""
        self.leave_out(reason)
        report.warn(self.place, f"{reason}: {{}}", remedy or UNTIL_THEN, about)


def open_account(sheet: Sheet, report: Report, read_as: str = "") -> Account:
    """A new account, with none of the sheet's rows in it yet."""
    report.accounts.append(Account(sheet.path, sheet.name, len(sheet.rows), read_as))
    return report.accounts[-1]


def pass_over(account: Account, rows: Iterable[Row], reason: str) -> None:
    """For several rows at once."""
    account.passed_over |= {row.line: reason for row in rows}


def skip_sheet(sheet: Sheet, report: Report, why: str, remedy: str = "") -> None:
    """Says that a sheet is not read: as a warning where there is a remedy, and else as a notice."""
    if not sheet.rows:
        return
    account, message = open_account(sheet, report), f"the sheet is not read: {why}"
    account.left_out = {row.line: message for row in sheet.rows}
    if remedy:
        report.warn(sheet.place(), message, remedy)
    else:
        report.notice(message, sheet.place())
