"""Prepares a site as a build does, for tests that change a book before its files are made."""

from dataclasses import replace
from datetime import date
from pathlib import Path

from nicepress.model.changes import Correction
from nicepress.pages.assets import Assets
from nicepress.pages.render import Renderer
from nicepress.pages.templates import load_templates
from nicepress.pages.theme import static_files
from nicepress.pipeline import prepare
from nicepress.problems import Report
from nicepress.settings import read_settings

BLACK_LOGO = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle cx="4.5" cy="4.5" r="3"/></svg>'
)


def prepared(source, settings="", **others):
    Path("nicepress.toml").write_text(settings, encoding="utf-8")
    read = replace(read_settings(None, Report()), sources=(source,), **others)
    return prepare(read, Report(), False, lambda _: None)


def renderer_of(site):
    return Renderer(site, Assets(static_files(site)), {}, load_templates(site.settings.templates))


def correct(book, *days, reason="A slip"):
    """Gives the book a correction on each of these days of July."""
    book.corrections = tuple(Correction(date(2024, 7, day), book.changes[0], True, reason) for day in days)
    vars(book).pop("citation", None)
