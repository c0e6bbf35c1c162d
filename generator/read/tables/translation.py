"""This module makes a table's content a translation of a version. What it lacks falls back."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from ...model.edition import ClassText, InformationFile, RemarkSection, Term, Version, Volume
from ...model.text import Rich, Subject, Untranslated
from ...model.units import NOTE_PARTS, information_series, information_texts, with_information_texts
from ...problems import Place, Report, counted
from .carry_over import carry_over
from .content import Content
from .corrections import corrected
from .evidence import MOST_SYNONYMS
from .ledger import UNTIL_THEN, Origin
from .notes import pair_notes


def put_volume(versions: dict[int, Version], volume: Volume) -> None:
    """Puts the volume into its version, in place of any that has the same language."""
    version = versions[volume.year]
    versions[volume.year] = replace(version, volumes={**version.volumes, volume.language: volume})


def volume_in(versions: dict[int, Version], year: int, language: str, place: Place, report: Report) -> Volume:
    """Returns the year's volume in the language. If there is none, an empty translation is added first."""
    if language not in versions[year].volumes:
        add_translation(versions, Content(place, language, year), report)
    return versions[year].volumes[language]


def add_translation(versions: dict[int, Version], content: Content, report: Report) -> None:
    """Gives the content's version a volume in the content's language, or fills the gaps of one it has."""
    version, language = versions[content.year], content.language
    original, existing = version.first_volume, version.volumes.get(language)
    if not existing:
        pair_notes(content, original, report)
    carried = [] if existing else carry_over(content, versions, report)
    terms = dict((existing or original).terms)
    for number, term in terms_of(content, report).items():
        origins = content.terms[number].origins
        if number not in terms:
            about = f"{number} ({term.labels[0]})"
            report.warn(origins[0].place, f"version {version.year} has no term {{}}", UNTIL_THEN, about)
            leave_out(origins, "the version has no such term")
        elif existing and terms[number].language == language:
            leave_out(origins, "the master files have the term")
            if terms[number].labels != term.labels:
                message = "the master files have term {} in other words, which are used"
                report.warn(origins[0].place, message, "take the row out", number)
        elif term.language == language:
            # Beside its original, a row that has slipped shows at a glance.
            for origin in origins:
                origin.take(f"term {number} ({terms[number].labels[0]})", origin.account.read[origin.line][1])
            terms[number] = term._replace(id=terms[number].id)
        else:
            leave_out(origins, "the row says that it is not translated")
    if existing:
        for text in (*content.classes.values(), *content.units.values()):
            leave_out(text.origins, "the master files have the language")
        message = (
            f"the master files have language {language} too, so the table only fills the terms that they lack"
        )
        report.warn(content.place, message, "take one of them out of the sources")
        put_volume(versions, replace(existing, terms=terms))
    else:
        _tell_what_falls_back(content, original, terms, report)
        put_volume(versions, corrected(replace(_translated(original, content), terms=terms), carried, report))


def terms_of(content: Content, report: Report) -> dict[str, Term]:
    """Returns the content's terms, and leaves out any whose number stands beside too many labels."""
    for number, term in [*content.terms.items()]:
        if len(term.indications) > MOST_SYNONYMS and term.origins:
            reason = f"the number stands beside more than {MOST_SYNONYMS} labels"
            leave_out(content.terms.pop(number).origins, reason)
            term.origins[0].refuse(report, reason, number, "give each term its own basic number")
    return {
        number: Term(number, "", term.language or content.language, tuple(term.indications.values()))
        for number, term in content.terms.items()
    }


def leave_out(origins: Iterable[Origin], reason: str) -> None:
    """Enters all the rows of one term or text as left out."""
    for origin in origins:
        origin.leave_out(reason)


def _tell_what_falls_back(
    content: Content, original: Volume, terms: Mapping[str, Term], report: Report
) -> None:
    if lacking := sum(term.language != content.language for term in terms.values()):
        total = counted(len(terms), "term")
        share = counted(
            lacking, f"of {total} has no text and is shown", f"of {total} have no text and are shown"
        )
        report.notice(f"{content.year} {content.language}: {share} in a fallback language")
    for (number, _), text in content.classes.items():
        if number not in original.classes:
            message = f"version {content.year} has no class {{}}"
            report.warn(text.origins[0].place, message, "correct its heading or note", str(number))
            leave_out(text.origins, "the version has no such class")
    if content.unconfirmed:
        waiting = counted(
            len(content.unconfirmed),
            "translation waits to be corrected or confirmed, and falls back",
            "translations wait to be corrected or confirmed, and fall back",
        )
        report.notice(f"{content.year} {content.language}: {waiting}")


def _translated(original: Volume, content: Content) -> Volume:
    """Returns the original with the content's texts in it, and the rest marked as untranslated."""

    def unit(key: str) -> Rich:
        return content.units[key].items[0] if key in content.units else ()

    def items(
        series: str, texts: tuple[Rich, ...], language: str, own: Sequence[Rich] = ()
    ) -> tuple[Rich, ...]:
        keyed = ((f"{series} {position}", text) for position, text in enumerate(texts, 1))
        return tuple(own) or tuple(unit(key) or (Untranslated(text, language),) for key, text in keyed)

    begun = {key.rpartition(" ")[0] for key in content.units}

    def class_text(number: int, text: ClassText) -> ClassText:
        own = {
            part: found for part in ("heading", "introduction") if (found := content.items_of(number, part))
        }
        if not (own or any(series.startswith(f"class {number} ") for series in begun)):
            return text
        # A note that a table gives whole takes the place of all its parts.
        parts = ("heading", "introduction") if "introduction" in own else ("heading", *NOTE_PARTS)
        return ClassText(
            content.language,
            *(items(f"class {number} {p}", getattr(text, p), text.language, own.get(p, ())) for p in parts),
        )

    def remarks(section: RemarkSection) -> RemarkSection:
        parts = (("introduction", section.introduction), ("remarks", section.remarks))
        own = (items(f"remarks {section.name} {part}", texts, original.language) for part, texts in parts)
        return RemarkSection(section.name, *own)

    def information(subject: Subject, file: InformationFile) -> InformationFile:
        texts = iter(items(information_series(subject), information_texts(file), original.language))
        return with_information_texts(file, lambda _: next(texts))

    titles = {number: unit(f"group {number} title 1") for number in original.groups}
    is_begun = content.terms or content.classes or content.units or content.captions or content.page_texts
    return Volume(
        year=original.year,
        language=content.language,
        classes={n: replace(each, text=class_text(n, each.text)) for n, each in original.classes.items()},
        terms=original.terms,
        remarks=tuple(map(remarks, original.remarks)),
        groups={
            n: replace(g, title=title, language=content.language) if (title := titles[n]) else g
            for n, g in original.groups.items()
        },
        information={
            subject: information(subject, file)
            for subject, file in original.information.items()
            if information_series(subject) in begun
        },
        fixed_texts=content.captions,
        modifications=replace(original.modifications, wording=(), texts_file=None, groups_file=None),
        origin="translation" if is_begun else "fallback",
        page_texts=content.page_texts,
        unconfirmed=content.unconfirmed,
        original=original,
    )
