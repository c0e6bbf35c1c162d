"""This module puts an office's own terms into the versions that they stand in."""

from collections.abc import Sequence
from dataclasses import replace

from ...model.edition import AcceptedList, AcceptedTerm, Version
from ...problems import Report, counted
from .content import Content
from .ledger import UNTIL_THEN
from .translation import put_volume, volume_in
from .values import basic_number


def add_own_terms(
    versions: dict[int, Version], content: Content, years: Sequence[int], report: Report
) -> None:
    """Adds the content's own terms, as one list, to the versions of the years.

    A version that lacks their language gets it, with what can be kept of an earlier translation.
    """
    if not content.accepted or not versions:
        return
    if not years or not versions.keys() >= set(years):
        message = f"the accepted terms are for version {content.year}, which the sources lack"
        report.error(content.place, message, "correct version under [[accepted_terms]], or leave it out")
        return
    language = content.language
    volumes = [volume_in(versions, year, language, content.place, report) for year in years]
    distinct: dict[AcceptedTerm, None] = {}
    repeats = 0
    for origin, term in content.accepted:
        lacking = [volume.year for volume in volumes if term.class_number not in volume.classes]
        if term in distinct:
            origin.pass_over("it repeats an earlier row")
            repeats += 1
        elif term.code and _is_official(term, language, versions):
            origin.pass_over("it is an official term, under its basic number")
        else:
            distinct[term] = None
            for year in lacking:
                report.warn(
                    origin.place, f"version {year} has no class {{}}", UNTIL_THEN, str(term.class_number)
                )
        if len(lacking) == len(volumes):
            origin.leave_out("the version has no such class")
    if repeats:
        rows = counted(repeats, "row repeats an earlier one, and is", "rows repeat an earlier one, and are")
        report.notice(f"{rows} published once", content.place)
    for volume in volumes:
        terms = tuple(term for term in distinct if term.class_number in volume.classes)
        put_volume(versions, replace(volume, accepted=(*volume.accepted, AcceptedList(content.name, terms))))


def _is_official(term: AcceptedTerm, language: str, versions: dict[int, Version]) -> bool:
    """Says whether an own term is an official label under its basic number, in any version.

    A table of official and own terms may outlive the year in which it was the translation.
    """
    number = basic_number(term.code) or ""
    found = (
        each.volumes[language].terms.get(number) for each in versions.values() if language in each.volumes
    )
    return any(
        each and each.class_number == term.class_number and {*term.label.split(" / ")} <= {*each.labels}
        for each in found
    )
