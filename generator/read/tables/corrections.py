"""This module applies an office's corrections to a volume, and keeps each earlier state as a revision."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import date
from typing import Any

from ...keyed import by_key
from ...model.changes import Key
from ...model.edition import Indication, Revision, Volume
from ...model.sort_expressions import bold_spans
from ...model.text import Link, Rich, Subject, is_untranslated, link_targets, walk, with_links
from ...model.units import as_cell, from_cell
from ...problems import Report
from .cells import one_line
from .correction_rows import CorrectionRow, refuse
from .ledger import LeftOut
from .mentions import linked
from .wording import indications, label_in

_NOT_TRANSLATED = LeftOut(
    "the text is not translated, so it cannot be corrected", "add it to the translation"
)


def corrected(volume: Volume, rows: Iterable[CorrectionRow], report: Report) -> Volume:
    """Returns the volume with the rows applied, day by day."""
    for day, of_day in sorted(by_key((row.date, row) for row in rows).items()):
        before, reasons, seen = volume, dict[Key, list[str]](), set[str]()
        for row in of_day:
            try:
                if row.key in seen:
                    raise LeftOut("another row corrects the same text on the same day", "keep one of them")
                seen.add(row.key)
                after = _with_row(volume, row, report)
                if _cell(after, row.key) != _cell(volume, row.key):
                    volume = after
                    reasons.setdefault(key_of(row.key), []).append(row.reason)
                elif any(_cell(each.before, row.key) != _cell(volume, row.key) for each in volume.revisions):
                    row.origin.pass_over("the text was corrected so already")
                else:
                    remedy = (
                        "leave the source as it was published, since readers are shown the old wording too"
                    )
                    raise LeftOut("the source has the corrected wording already", remedy)
            except LeftOut as fault:
                refuse(row.origin, fault, f"{row.key} | {one_line(row.text)}", report)
        volume = _revised(before, volume, day, {k: "; ".join(dict.fromkeys(r)) for k, r in reasons.items()})
    return volume


def with_earlier_corrections(volume: Volume, earlier: Volume, report: Report) -> Volume:
    """Returns a later volume of master files with each of the office's corrections that it still needs.

    For a translation, carry_over.py decides which it needs.
    """
    for revision in earlier.revisions:
        before = volume
        reasons = {}
        for key, reason in (revision.reasons or {}).items():
            for after in _repeated(volume, key, revision):
                volume, reasons[key] = after, reason
                message = (
                    f"{volume.year} {volume.language}: the correction of {revision.date} still holds for"
                )
                report.notice(f"{message} {key.topic} {key.subject.number}")
        volume = _revised(before, volume, revision.date, reasons)
    return volume


def _repeated(volume: Volume, key: Key, revision: Revision) -> Iterator[Volume]:
    """Yields the volume after each of the revision's changes to one text whose old wording it has."""
    old, new, number = revision.before, revision.after, key.subject.number
    if key.topic == "term":
        if _cell(volume, number) == _cell(old, number):
            yield _with_term(volume, number, new.terms[number].indications)
        return
    for part in ("heading",) if key.topic == "heading" else ("introduction", "includes", "excludes"):
        for was, now in zip(_items(old, int(number), part), _items(new, int(number), part), strict=True):
            if was != now and was in (items := _items(volume, int(number), part)):
                yield (volume := _with_item(volume, int(number), part, items.index(was), now))


def _revised(before: Volume, after: Volume, day: date, reasons: dict[Key, str]) -> Volume:
    revision = Revision(day, before, after, reasons)
    return replace(after, revisions=(*before.revisions, revision)) if reasons else before


def key_of(key: str) -> Key:
    """Returns the text in a change set that a row's key belongs to."""
    if key.isdecimal():
        return Key("term", Subject("term", key))
    number, part, _ = _place(key)
    return Key("heading" if part == "heading" else "note", Subject("class", str(number)))


def _place(key: str) -> tuple[int, str, int]:
    """Returns the class, the part and the position from 0 in a key such as `class 9 includes 3`."""
    _, number, part, position = key.split()
    return int(number), part, int(position) - 1


def _items(volume: Volume, number: int, part: str) -> tuple[Rich, ...]:
    return getattr(volume.classes[number].text, part) if number in volume.classes else ()


def _cell(volume: Volume, key: str) -> str:
    """Returns the volume's wording under a key, which is empty if it has none."""
    if key.isdecimal():
        return volume.terms[key].wording if key in volume.terms else ""
    number, part, at = _place(key)
    return "".join(map(as_cell, _items(volume, number, part)[at : at + 1])) if at >= 0 else ""


def _with_row(volume: Volume, row: CorrectionRow, report: Report) -> Volume:
    if not _cell(volume, row.key):
        raise LeftOut(f"version {volume.year} has no such text in language {volume.language}")
    if row.key.isdecimal():
        term = volume.terms[row.key]
        if term.language != volume.language:
            raise _NOT_TRANSLATED
        labels = [each.label for each in indications(label_in(row.text, volume.language, row.origin, report))]
        return _with_term(
            volume, row.key, tuple(_sorted_as_before(each, term.indications) for each in labels)
        )
    number, part, at = _place(row.key)
    old = _items(volume, number, part)[at]
    if is_untranslated(old) or volume.classes[number].text.language != volume.language:
        raise _NOT_TRANSLATED
    new = _text_of(row.text, old, volume)
    theirs = _items(volume.original, number, part) if volume.original else ()
    is_paired = len(theirs) == len(_items(volume, number, part))
    wanted, found = (link_targets(text) for text in (theirs[at] if is_paired else old, new))
    # Only a translation has an original that says which classes are right.
    if wanted != found if is_paired else len(found) < len(wanted):
        message = f"the item refers to other classes than {'its original' if is_paired else 'before'}: {{}}"
        report.warn(row.origin.place, message, "check the classes", f"{row.key} | {one_line(row.text)}")
    return _with_item(volume, number, part, at, new)


def _sorted_as_before(label: str, old: tuple[Indication, ...]) -> Indication:
    """Returns the label with an old one's sort expressions, as far as it still has their words."""
    same = next((each for each in old if each.label == label), None)
    fitting = (each for each in old if each.sort_expression and bold_spans(label, each.sort_expression))
    _, expression, alternates = next(fitting, Indication(label))
    return same or Indication(
        label, expression, tuple(each for each in alternates if bold_spans(label, each))
    )


def _text_of(cell: str, old: Rich, volume: Volume) -> Rich:
    """Reads an item as the workbook writes it, or as the page shows it, with its classes named in words."""
    links = {node.target: node for node in walk(old) if isinstance(node, Link)}
    # The site adds the mark that closes an item, so one that was copied from there would be a change.
    cell = cell if as_cell(old).endswith((";", ".")) else cell.removesuffix(";").removesuffix(".")
    if "{" not in cell and "\n" not in cell:
        return with_links(linked(one_line(cell), volume), lambda link: links.get(link.target, link))
    try:
        return from_cell(cell, old)
    except ValueError as fault:
        raise LeftOut(str(fault), "to change a link, write the item on one line and without braces") from None


def _with_term(volume: Volume, number: str, new: tuple[Indication, ...]) -> Volume:
    return replace(volume, terms={**volume.terms, number: volume.terms[number]._replace(indications=new)})


def _with_item(volume: Volume, number: int, part: str, at: int, new: Rich) -> Volume:
    items, nice_class = _items(volume, number, part), volume.classes[number]
    changed: dict[str, Any] = {part: (*items[:at], new, *items[at + 1 :])}
    text = replace(nice_class.text, **changed)
    return replace(volume, classes={**volume.classes, number: replace(nice_class, text=text)})
