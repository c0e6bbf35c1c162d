"""`nicepress translate` writes a workbook for translators."""

from argparse import Namespace
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from ..book.captions import CaptionSource, built_in_captions
from ..book.markdown import blocks_of, markdown_files
from ..exports.translation_rows import TranslationRow, TranslationRows, original_volumes
from ..exports.translation_workbook import translation_workbook
from ..language.punctuation import Punctuation
from ..model.edition import Classification, Version
from ..model.text import is_untranslated
from ..model.units import translated_cells, units
from ..pipeline import read_sources, reporting
from ..problems import Place, Report, counted, fail, failing_as
from ..publish.files import save_whole
from ..settings import Settings
from . import console
from .arguments import settings_of


def write_workbook(arguments: Namespace) -> int:
    language, report = arguments.language, Report()
    with reporting(report):
        settings = settings_of(arguments, report)
        classification = read_sources(settings, report, console.progress)
        report.stop_if_failed()
        version = _version(classification, language, arguments.year)
        rows = [
            *TranslationRows(classification, version, language),
            *_interface(classification, language, settings, report),
        ]
        report.stop_if_failed()
        _warn_of_national_terms(classification, language, report)
        _warn_of_whole_texts(version, language, report)
        file = arguments.output or Path(f"{language}-{version.year}.xlsx")
        _save(translation_workbook(version, language, rows), file)
    console.print_warnings(report)
    states = Counter(
        "to confirm" if row.needs_confirming else "carried over" if row.translation else "to translate"
        for row in rows
    )
    print(
        f"Wrote {file} for {version.citation}: "
        + ", ".join(f"{counted(count, 'row')} {state}" for state, count in states.items())
    )
    print(f"Once it is filled in, add {console.command(file)} to the sources of nicepress build.")
    return 0


def _version(classification: Classification, language: str, year: int | None) -> Version:
    versions = {each.year: each for each in classification.versions if original_volumes(each, language)}
    if (chosen := year or max(versions, default=0)) not in versions:
        remedy = f"choose among {', '.join(map(str, versions))}" if versions else "name WIPO's master files"
        fail(
            Place(),
            f"the sources have no texts{f' of {year}' if year else ''} to translate into {language}",
            remedy,
        )
    return versions[chosen]


def _warn_of_national_terms(classification: Classification, language: str, report: Report) -> None:
    """Warns of rows that would leave the site once the workbook takes their table's place."""
    lists = (each for volume in classification.volumes_in(language) for each in volume.accepted)
    if terms := {term for each in lists if not each.name for term in each.terms}:
        message = f"the workbook leaves out {counted(len(terms), 'row')} with a national code"
        report.warn(Place(), message, "keep such rows in a table of their own, under [[accepted_terms]]")


def _warn_of_whole_texts(version: Version, language: str, report: Report) -> None:
    """Warns of a heading or note that a table divides otherwise than WIPO, so that no row fits it."""
    volume, original = version.volumes.get(language), original_volumes(version, language)[0]
    if volume is None or volume.origin != "translation":
        return
    cells = translated_cells(volume, original)
    for unit in units(volume):
        is_own = (
            unit.series.startswith("class")
            and volume.classes[unit.class_number or 0].text.language == language
        )
        if is_own and unit.position == 1 and unit.key not in cells and not is_untranslated(unit.text):
            message = "the workbook leaves out {}, whose items do not match the original's"
            report.warn(
                Place(),
                message,
                "copy it into the workbook's rows, or keep its table in the sources",
                unit.series,
            )


def _interface(
    classification: Classification, language: str, settings: Settings, report: Report
) -> Iterator[TranslationRow]:
    """Yields the rows for the site's captions and Markdown pages."""
    supplied = CaptionSource(settings, report, classification).supplied(language)
    for key, text in built_in_captions("en").items():
        # A cell loses the spaces at its ends, and the language has marks of its own.
        if key in Punctuation._fields:
            continue
        originals = {code: built_in_captions(code)[key] for code in ("fr", "es")}
        yield _row(f"caption {key}", text, supplied.get(key, ""), originals, classification)
    known = classification.page_texts_in(language)
    for file, code in markdown_files(language, settings.content, known).values():
        for key, block in blocks_of(file, report).items() if code != language else ():
            yield _row(key, block, known.get(key, ""), {}, classification)


def _row(
    key: str, english: str, translation: str, others: dict[str, str], classification: Classification
) -> TranslationRow:
    # English stands in where the sources have neither it nor a built-in language.
    originals = {code: english for version in classification.versions for code in version.volumes} | others
    return TranslationRow(
        key, key.split()[0], None, originals, "same" if translation else "new", translation=translation
    )


def _save(content: bytes, file: Path) -> None:
    place = Place(str(file))
    if file.suffix.lower() != ".xlsx":
        fail(place, "the name of a workbook ends in .xlsx", "choose another with -o")
    with failing_as(place, "the workbook cannot be saved", "choose another place with -o"):
        if file.exists():
            fail(place, "the file exists, and may hold a translator's work", "choose another name with -o")
        save_whole({file: content})
