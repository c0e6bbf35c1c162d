"""This module enters each row in its sheet's account."""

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
    """An origin is the row that something came from. Through it, any step can say what became of the row."""

    account: Account
    line: int

    @property
    def place(self) -> Place:
        return Place(self.account.name, self.line)

    def take(self, what: str, text: str) -> None:
        """Enters the row as read, with what it was taken for and its text."""
        self.account.read[self.line] = what, text

    def pass_over(self, reason: str) -> None:
        """Enters the row as one that loses nothing by not being published."""
        self.account.read.pop(self.line, None)
        self.account.passed_over[self.line] = reason

    def leave_out(self, reason: str) -> None:
        """Enters the row as left out, without a warning, even if an earlier step took it."""
        self.account.read.pop(self.line, None)
        self.account.passed_over.pop(self.line, None)
        self.account.left_out[self.line] = reason

    def refuse(self, report: Report, reason: str, about: str, remedy: str = "") -> None:
        """Leaves the row out, with a warning."""
        self.leave_out(reason)
        report.warn(self.place, f"{reason}: {{}}", remedy or UNTIL_THEN, about)


def open_account(sheet: Sheet, report: Report, read_as: str = "") -> Account:
    """Adds an account for the sheet to the report, and returns it with no rows in it yet."""
    report.accounts.append(Account(sheet.path, sheet.name, len(sheet.rows), read_as))
    return report.accounts[-1]


def pass_over(account: Account, rows: Iterable[Row], reason: str) -> None:
    """Enters all the rows as passed over, for one reason."""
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
