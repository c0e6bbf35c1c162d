"""Makes of each table a translation, a version of its own, or a list of accepted terms."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import date

from ...model.changes import Modifications
from ...model.edition import (
    AcceptedList,
    ClassText,
    NiceClass,
    Term,
    Version,
    Volume,
    fallback_order,
    usual_kind,
)
from ...model.tables import TableSource
from ...model.text import Rich, Untranslated
from ...model.units import NOTE_PARTS
from ...problems import NicepressError, Report
from .content import Content
from .table import read_table

_LAST_CLASS = 45
# No real version has lost more than a hundredth of its terms.
_MOST_LOST = 0.2


def with_tables(
    from_masters: Iterable[Version], sources: Sequence[TableSource], report: Report
) -> tuple[Version, ...]:
    versions = {version.year: version for version in from_masters}
    contents = _read([source for source in sources if not source.holds_accepted_terms], versions, report)
    by_year: dict[int, dict[str, Content]] = defaultdict(dict)
    for content in contents:
        if (first := by_year[content.year].setdefault(content.language, content)) is not content:
            _merge(first, content, report)
    for year, of_year in sorted(by_year.items()):
        in_order = [of_year[language] for language in sorted(of_year, key=fallback_order)]
        if year in versions:
            translations = {
                content.language: _translation(versions[year], content, report) for content in in_order
            }
            versions[year] = replace(versions[year], volumes={**versions[year].volumes, **translations})
        else:
            versions[year] = _version(in_order, report)
            _warn_if_partial(versions, in_order[0], report)
    for content in (
        *contents,
        *_read([source for source in sources if source.holds_accepted_terms], versions, report),
    ):
        _add_accepted(versions, content, report)
    return tuple(versions[year] for year in sorted(versions))


def _read(sources: list[TableSource], versions: dict[int, Version], report: Report) -> list[Content]:
    contents = []
    for source in sources:
        try:
            contents += read_table(source, versions, report)
        except NicepressError as error:
            report.absorb(error)
    return contents


def _merge(first: Content, later: Content, report: Report) -> None:
    """Of two tables for one version and language, the one named first decides."""
    for number, term in later.terms.items():
        known = first.terms.setdefault(number, term)
        if not known.indications:
            first.terms[number] = term
        elif term.indications and known.indications != term.indications:
            report.warn(
                term.place,
                f"{first.place} has term {{}} in other words, which are used",
                "keep one of them",
                number,
            )
    first.classes, first.units = later.classes | first.classes, later.units | first.units
    first.captions, first.page_texts = later.captions | first.captions, later.page_texts | first.page_texts
    first.unconfirmed = later.unconfirmed | first.unconfirmed


def _own_terms(content: Content) -> dict[str, Term]:
    return {
        number: Term(number, "", term.language or content.language, tuple(term.indications))
        for number, term in content.terms.items()
        if term.indications
    }


def _class_text(content: Content, number: int) -> ClassText:
    parts = content.classes.get(number, {})
    return ClassText(content.language, tuple(parts.get("heading", ())), tuple(parts.get("introduction", ())))


def _translation(version: Version, content: Content, report: Report) -> Volume:
    language, original = content.language, next(iter(version.volumes.values()))
    existing = version.volumes.get(language)
    terms = dict((existing or original).terms)
    for number, term in _own_terms(content).items():
        place = content.terms[number].place
        if number not in terms:
            report.warn(
                place,
                f"version {version.year} has no term {{}}",
                "correct the number; until then the row is left out",
                f"{number} ({term.labels[0]})",
            )
        elif existing and terms[number].language == language:
            if terms[number].labels != term.labels:
                report.warn(
                    place,
                    "the master files have term {} in other words, which are used",
                    "take the row out",
                    number,
                )
        elif term.language == language:
            terms[number] = term._replace(id=terms[number].id)
    if existing:
        message = (
            f"the master files have language {language} too, so the table only fills the terms that they lack"
        )
        report.warn(content.place, message, "take one of them out of the sources")
        return replace(existing, terms=terms)
    if lacking := sum(term.language != language for term in terms.values()):
        report.notice(
            f"{version.year} {language}: {lacking:,} of {len(terms):,} terms have "
            f"no text and are shown in a fallback language"
        )
    for unknown in sorted(content.classes.keys() - original.classes.keys()):
        report.warn(
            content.place,
            f"version {version.year} has no class {{}}",
            "correct its heading or note",
            str(unknown),
        )
    if content.unconfirmed:
        message = (
            f"{len(content.unconfirmed):,} translations wait to be corrected or confirmed, and fall back"
        )
        report.notice(message, content.place)
    return _translated(replace(original, terms=terms), content)


def _translated(original: Volume, content: Content) -> Volume:
    def items(
        series: str, texts: tuple[Rich, ...], language: str, own: Sequence[Rich] = ()
    ) -> tuple[Rich, ...]:
        keyed = ((f"{series} {position}", text) for position, text in enumerate(texts, 1))
        return tuple(own) or tuple(
            content.units.get(key) or (Untranslated(text, language),) for key, text in keyed
        )

    def has(series: str) -> bool:
        return any(key.startswith(series) for key in content.units)

    def class_text(number: int, text: ClassText) -> ClassText:
        own = content.classes.get(number, {})
        if not (own or has(f"class {number} ")):
            return text
        # A note that a table gives whole takes the place of all its parts.
        parts = ("heading", "introduction") if "introduction" in own else ("heading", *NOTE_PARTS)
        return ClassText(
            content.language,
            *(items(f"class {number} {p}", getattr(text, p), text.language, own.get(p, ())) for p in parts),
        )

    titles = {number: content.units.get(f"group {number} title 1") for number in original.groups}
    files = original.modifications
    return Volume(
        year=original.year,
        language=content.language,
        classes={n: replace(each, text=class_text(n, each.text)) for n, each in original.classes.items()},
        terms=original.terms,
        remarks=tuple(
            replace(
                section,
                introduction=items(
                    f"remarks {section.name} introduction", section.introduction, original.language
                ),
                remarks=items(f"remarks {section.name} remarks", section.remarks, original.language),
            )
            for section in original.remarks
        ),
        groups={
            n: replace(g, title=title, language=content.language) if (title := titles[n]) else g
            for n, g in original.groups.items()
        },
        fixed_texts=content.captions,
        modifications=Modifications(
            files.structure, (), None, None, files.terms_structure_file, files.groups_structure_file
        ),
        origin="translation",
        page_texts=content.page_texts,
        unconfirmed=content.unconfirmed,
    )


def _version(contents: list[Content], report: Report) -> Version:
    """A version that has no master files. Its languages stand in for each other, and no other year does."""
    everything: dict[str, Term] = {}
    for content in reversed(contents):
        everything |= _own_terms(content)
    for content in contents:
        for number, term in content.terms.items():
            if number not in everything or int(number[:2]) > _LAST_CLASS:
                everything.pop(number, None)
                report.warn(
                    term.place,
                    f"term {{}} has no text, or is in no class from 1 to {_LAST_CLASS}",
                    "correct it; until then the row is left out",
                    number,
                )
    year = contents[0].year
    if not everything:
        report.error(
            contents[0].place,
            "the table has no term with a basic number",
            "name a list of accepted terms under [[accepted_terms]]",
        )
    numbers = {int(number[:2]) for number in everything}
    numbers |= {
        n
        for content in contents
        for n in (*content.classes, *(term.class_number for _, term in content.accepted))
        if n <= _LAST_CLASS
    }
    volumes = {}
    for content in contents:
        texts = {
            n: _class_text(next((c for c in (content, *contents) if n in c.classes), content), n)
            for n in sorted(numbers)
        }
        own = _own_terms(content)
        terms = {number: own.get(number, term) for number, term in sorted(everything.items())}
        classes = {n: NiceClass(n, usual_kind(n), text) for n, text in texts.items()}
        volumes[content.language] = Volume(year, content.language, classes, terms, origin="table")
    report.notice(f"there are no master files of {year}, so this table is that version", contents[0].place)
    return Version(
        year, next((c.edition for c in contents if c.edition), None), date(year, 1, 1), False, volumes
    )


def _warn_if_partial(versions: dict[int, Version], content: Content, report: Report) -> None:
    sizes = {year: len(next(iter(version.volumes.values())).terms) for year, version in versions.items()}
    earlier = [year for year in sizes if year < content.year and content.language in versions[year].volumes]
    if earlier and sizes[max(earlier)] > 50 and sizes[content.year] < (1 - _MOST_LOST) * sizes[max(earlier)]:
        message = (
            f"the table has far fewer terms than {max(earlier)}, and those "
            f"that it lacks are published as deleted"
        )
        report.warn(
            content.place, message, f"if it is a partial translation, add the master files of {content.year}"
        )


def _add_accepted(versions: dict[int, Version], content: Content, report: Report) -> None:
    if not content.accepted:
        return
    version = versions.get(content.year)
    if version is None or content.language not in version.volumes:
        message = (
            f"the accepted terms are for version {content.year} in language "
            f"{content.language}, which the sources lack"
        )
        report.error(content.place, message, "correct version and language under [[accepted_terms]]")
        return
    volume = version.volumes[content.language]
    for place, term in content.accepted:
        if term.class_number not in volume.classes:
            report.warn(
                place,
                f"version {version.year} has no class {{}}",
                "correct it; until then the row is left out",
                str(term.class_number),
            )
    terms = [term for _, term in content.accepted if term.class_number in volume.classes]
    distinct = tuple(dict.fromkeys(terms))
    if repeats := len(terms) - len(distinct):
        report.notice(f"{repeats:,} rows repeat an earlier one, and are published once", content.place)
    volume = replace(volume, accepted=(*volume.accepted, AcceptedList(content.name, distinct)))
    versions[content.year] = replace(version, volumes={**version.volumes, content.language: volume})
