"""Holds what modifications files state against what the two versions show."""

from collections.abc import Iterable

from ..model.changes import Change, Line
from ..model.edition import Volume
from ..model.lines import lines_in
from ..model.text import Link, Rich, bare, has_marks, walk
from ..problems import Place, Report

_REMEDY = "correct the modifications file, or take it out to publish a computed comparison"
_WHOLE_TOPICS = ("term", "group")


def audit(
    stated: list[Change], computed: list[Change], old: Volume, new: Volume, file: Place, report: Report
) -> None:
    places = {s.key: s.place for s in (*new.modifications.structure, *new.modifications.wording)}
    by_key = {change.key: change for change in stated}
    facts = {change.key: change for change in computed}
    for key, fact in facts.items():
        if key not in by_key and (fact.old_number or _wordings(fact.old_lines) != _wordings(fact.new_lines)):
            report.warn(file, f"the file omits a change since {old.year}: {{}}", _REMEDY, _described(fact))
    for key, change in by_key.items():
        actual = facts.get(key)
        before = lines_in(old, key._replace(subject=change.old_subject))
        if _is_only_regrouped(change) or not _is_comparable(change, actual, old, new):
            continue
        if actual and not _is_only_regrouped(actual) and _event(actual) != _event(change):
            fault = f"stated as {_described(change)}, but the versions show {_described(actual)}"
        elif actual is None and change.kind != "reworded":
            fault = f"stated as {_described(change)}, but the versions show no such change"
        elif not _agrees(change.old_lines, before, actual.old_lines if actual else [], actual):
            fault = f"{_described(change)}, whose old wording is not that of {old.year}"
        elif not _agrees(change.new_lines, lines_in(new, key), actual.new_lines if actual else [], actual):
            fault = f"{_described(change)}, whose new wording is not that of {new.year}"
        else:
            continue
        report.warn(places.get(key, file), "the file misstates a change: {}", _REMEDY, fault)


def _is_comparable(change: Change, actual: Change | None, old: Volume, new: Volume) -> bool:
    if actual:
        return actual.language == new.language
    has_both = {
        "remarks": old.remarks and new.remarks,
        "group": old.groups and new.groups,
        "information": old.information and new.information,
    }
    return bool(has_both.get(change.topic, True))


def _is_only_regrouped(change: Change) -> bool:
    return change.is_regrouping and not change.changes_label


def _event(change: Change) -> tuple[str, str]:
    return "reworded" if change.is_regrouping else change.kind, change.old_number


def _described(change: Change) -> str:
    topic = (
        change.topic
        if change.topic in (*_WHOLE_TOPICS, "remarks")
        else f"{change.topic} of {change.subject.kind}"
    )
    origin = f" from {change.old_number}" if change.old_number else ""
    return f"{topic} {change.subject.number} {change.kind}{origin}"


def _wordings(lines: Iterable[Line]) -> set[str]:
    return {_own_words(line.text) for line in lines if "sort" not in line.role}


def _own_words(text: Rich) -> str:
    """Without the wording that a link borrows from a term or a group, which changes with its target."""
    borrowed = [node for node in walk(text) if isinstance(node, Link) and node.target.kind in _WHOLE_TOPICS]
    words = bare(text)
    for link in borrowed:
        words = words.replace(bare((link,)), link.target.kind, 1)
    return words


def _agrees(stated: list[Line], real: list[Line], compared: list[Line], actual: Change | None) -> bool:
    """A file may leave unchanged lines out, but all it gives is real, and it gives all that changed."""
    unchanged = _wordings(line for line in (actual.lines if actual else ()) if not has_marks(line.text))
    return _wordings(compared) - unchanged <= _wordings(stated) <= _wordings(real)
