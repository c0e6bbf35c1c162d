"""This module makes of each table a translation, a version of its own, or a list of accepted terms."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from datetime import date
from typing import TypeVar

from ...model.edition import (
    LAST_CLASS,
    Classification,
    ClassText,
    NiceClass,
    Term,
    Version,
    Volume,
    fallback_order,
    usual_kind,
)
from ...model.tables import TableSource
from ...problems import Place, Report, fail
from .content import Content, TableTerm, TableText
from .correction_rows import correction_rows, volume_named
from .corrections import corrected, with_earlier_corrections
from .ledger import UNTIL_THEN
from .notes import in_shape
from .own_terms import add_own_terms
from .table import TableReader
from .translation import add_translation, leave_out, put_volume, terms_of, volume_in

# A version that loses more than this share of its terms is suspect. No real one has lost over a hundredth.
_MOST_LOST = 0.2
# A version of up to this many terms is too small for that share to mean much. It is a judgement.
_TINY = 50

_Key = TypeVar("_Key")
_Given = TypeVar("_Given", TableTerm, TableText)


def with_tables(
    from_masters: Iterable[Version],
    sources: Sequence[TableSource],
    default_year: Callable[[Classification], int],
    report: Report,
) -> tuple[Version, ...]:
    """Returns the versions with all tables of terms and of corrections in them, oldest first.

    `default_year` gives the first version for own terms that name none.
    """
    versions = {version.year: version for version in from_masters}
    readers = [TableReader(source, sources, versions, report) for source in sources if source.holds_terms]
    read: dict[TableReader, list[Content]] = {}
    # A workbook is set against its original, which a table may have to make or correct first.
    waiting: dict[int, list[TableReader]] = defaultdict(list)
    corrections: dict[int, dict[str, list[TableSource]]] = defaultdict(dict)

    def contents_of(year: int) -> dict[str, Content]:
        """Returns what has been read for the year and is not used yet. The first source decides."""
        found: dict[str, Content] = {}
        for content in (each for reader in readers for each in read.get(reader, ())):
            if content.year == year and content not in used:
                used.add(content)
                if (first := found.setdefault(content.language, content)) is not content:
                    _merge(first, content, report)
        return {language: found[language] for language in sorted(found, key=fallback_order)}

    def in_order() -> tuple[Version, ...]:
        return tuple(versions[year] for year in sorted(versions))

    used: set[Content] = set()
    for reader in (each for each in readers if not each.are_accepted):
        with report.absorbing():
            if year := reader.year_of_workbook():
                waiting[year].append(reader)
            else:
                read[reader] = reader.read()
    for source in (each for each in sources if each.setting == "corrections"):
        with report.absorbing():
            year, language = volume_named(source)
            corrections[year].setdefault(language, []).append(source)
    for year in sorted(
        {*versions, *waiting, *corrections, *(c.year for each in read.values() for c in each)}
    ):
        if year not in versions and (languages := [*contents_of(year).values()]):
            versions[year] = _version(languages, report)
            _refuse_if_partial(versions, languages, report)
        _correct_originals(versions, year, corrections[year], report)
        for reader in waiting[year]:
            with report.absorbing():
                read[reader] = reader.read()
        for content in contents_of(year).values():
            add_translation(versions, content, report)
        for language, own in corrections[year].items():
            _correct(versions, year, language, own, report)
    start = default_year(Classification(in_order())) if versions else 0
    for reader in readers:
        with report.absorbing():
            for content in reader.read() if reader.are_accepted else read.get(reader, ()):
                years = (
                    [content.year] if content.year else [year for year in sorted(versions) if year >= start]
                )
                add_own_terms(versions, content, years or sorted(versions)[-1:], report)
    return in_order()


def _correct_originals(
    versions: dict[int, Version], year: int, corrections: dict[str, list[TableSource]], report: Report
) -> None:
    """Corrects the volumes that the year has before any translation, and removes their `corrections`."""
    for language, volume in versions[year].volumes.items() if year in versions else ():
        earlier = [each for each in sorted(versions) if each < year and language in versions[each].volumes]
        if earlier:
            put_volume(
                versions, with_earlier_corrections(volume, versions[earlier[-1]].volumes[language], report)
            )
        _correct(versions, year, language, corrections.pop(language, []), report)


def _correct(
    versions: dict[int, Version], year: int, language: str, sources: list[TableSource], report: Report
) -> None:
    # After an error the text to correct may be missing, and a second message would only mislead.
    if not sources or report.count("error"):
        return
    with report.absorbing():
        place = Place(str(sources[0].file))
        if (
            not any(language in versions[each].volumes for each in versions if each <= year)
            or year not in versions
        ):
            remedy = "add that to the sources, or correct the entry under [[corrections]]"
            fail(place, f"it corrects {year} in language {language}, which the sources lack", remedy)
        volume = volume_in(versions, year, language, place, report)
        rows = [row for each in sources for row in correction_rows(each, versions[year], language, report)]
        put_volume(versions, corrected(volume, rows, report))


def _merge(first: Content, later: Content, report: Report) -> None:
    """Adds a later table's content to the first one's, which decides where they differ."""

    def take(known: dict[_Key, _Given], further: dict[_Key, _Given]) -> None:
        for key, given in further.items():
            if (used := known.setdefault(key, given)) is given:
                continue
            for origin in given.origins:
                if _words(used) == _words(given):
                    origin.pass_over("another table has the same")
                else:
                    what = origin.account.read[origin.line][0]
                    message = f"{first.place} has {{}} in other words, which are used"
                    report.warn(origin.place, message, "keep one of them", what)
                    origin.leave_out("another table has it in other words")

    take(first.terms, later.terms)
    take(first.classes, later.classes)
    take(first.units, later.units)
    first.captions, first.page_texts = later.captions | first.captions, later.page_texts | first.page_texts
    first.sent, first.confirmed = later.sent | first.sent, later.confirmed | first.confirmed
    first.listed, first.corrected = later.listed | first.listed, later.corrected | first.corrected
    waiting = later.unconfirmed | first.unconfirmed
    first.unconfirmed = {
        key: text for key, text in waiting.items() if key not in first.terms and key not in first.units
    }


def _words(given: TableTerm | TableText) -> object:
    return [*given.indications] if isinstance(given, TableTerm) else given.items


def _version(contents: list[Content], report: Report) -> Version:
    """Makes a version that has no master files. Its languages stand in for each other; no other year does."""
    year, own = contents[0].year, {content.language: terms_of(content, report) for content in contents}
    everything: dict[str, Term] = {}
    for terms in reversed(own.values()):
        everything |= {number: term for number, term in terms.items() if term.class_number <= LAST_CLASS}
    for content in contents:
        for number, origin in content.listed.items():
            if number not in everything:
                message = f"term {{}} has no text, or is in no class from 1 to {LAST_CLASS}"
                report.warn(origin.place, message, UNTIL_THEN, number)
                leave_out(content.terms.get(number, TableTerm()).origins, "there is no such class")
        for (in_class, _), text in content.classes.items():
            for origin in text.origins if in_class > LAST_CLASS else ():
                origin.refuse(report, "there is no such class", str(in_class))
    if not everything:
        remedy = f"add the master files of {year}, or name a list of own terms under [[accepted_terms]]"
        report.error(contents[0].place, "the table has no term with a basic number", remedy)
    numbers = {term.class_number for term in everything.values()}
    for content in contents:
        numbers |= {number for number, _ in content.classes} | {t.class_number for _, t in content.accepted}

    empty = {n: NiceClass(n, usual_kind(n), ClassText("", ())) for n in sorted(numbers) if n <= LAST_CLASS}
    linkable = Volume(year, "", empty, everything)

    def class_text(number: int, wanted: Content) -> ClassText:
        for content in (wanted, *contents):
            heading, note = content.items_of(number, "heading"), content.items_of(number, "introduction")
            if heading or note:
                return ClassText(content.language, heading, *in_shape(note, linkable))
        return ClassText(wanted.language, ())

    volumes = {}
    for content in contents:
        terms = {
            number: own[content.language].get(number, term) for number, term in sorted(everything.items())
        }
        classes = {n: NiceClass(n, each.kind, class_text(n, content)) for n, each in empty.items()}
        volumes[content.language] = Volume(year, content.language, classes, terms, origin="table")
    report.notice(f"there are no master files of {year}, so this table is that version", contents[0].place)
    edition = next((content.edition for content in contents if content.edition), None)
    return Version(year, edition, date(year, 1, 1), False, volumes)


def _refuse_if_partial(versions: dict[int, Version], contents: list[Content], report: Report) -> None:
    """Reports a version that lacks a large part of the one before, unless the settings allow that."""
    year = contents[0].year
    last = max((each for each in versions if each < year), default=year)
    before, now = (versions[each].first_volume.terms for each in (last, year))
    lost = len(before.keys() - now.keys())
    if (
        len(before) > _TINY
        and lost > _MOST_LOST * len(before)
        and not any(c.allows_deletions for c in contents)
    ):
        message = f"the table lacks {lost:,} of the {len(before):,} terms of {last}, which would be deleted"
        remedy = (
            f"if it is a translation or a part, add the master files of {year}; if it is the whole version, "
            "write allow_deletions = true in its entry under [[tables]]"
        )
        report.error(contents[0].place, message, remedy)
