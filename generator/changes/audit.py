"""Checks what modifications files state against what two consecutive versions show."""

from collections.abc import Iterable

from ..model.changes import Change, Line, Modifications
from ..model.edition import Volume
from ..problems import Place, Report
from .gather import Entry, Gathering
from .links import own_words

_REMEDY = "correct the modifications file, or take it out to publish a computed comparison"
_WHOLE_TOPICS = ("term", "group")


def audit(gathering: Gathering, old: Volume, new: Volume, report: Report) -> None:
    """Warns of each change that a modifications file omits or misstates."""
    changes = [(entry, entry.change) for entry in gathering.entries if entry.change]
    in_own_language = [(entry, change) for entry, change in changes if change.language == new.language]
    for entry, change in in_own_language:
        if file := _file_that_omits(entry, change, new.modifications):
            report.warn(file, f"the file omits a change since {old.year}: {{}}", _REMEDY, _described(change))
    for entry, change in in_own_language:
        if change.stated and (fault := _fault(entry, change, gathering, old, new)):
            report.warn(entry.statements[-1].place, "the file misstates a change: {}", _REMEDY, fault)


def _file_that_omits(entry: Entry, change: Change, files: Modifications) -> Place | None:
    """Returns the file that should have stated a computed fact, if the sources have such a file."""
    wording, structure = files.wording_file(change.subject), files.structure_file(change.subject)
    if (
        "wording" in change.computed
        and wording
        and _wordings(change.old_lines) != _wordings(change.new_lines)
    ):
        return wording
    if "place" not in change.computed:
        return None
    if change.kind == "transferred":
        return structure if change.topic == "term" else None
    if change.topic in _WHOLE_TOPICS:
        is_listed = any(not each.is_membership for each in entry.statements)
        return structure or (None if is_listed else wording)
    # An information file comes and goes with its subject.
    return wording if entry.old and entry.new else None


def _fault(entry: Entry, change: Change, gathering: Gathering, old: Volume, new: Volume) -> str:
    """Describes how a stated change contradicts the two versions. The result is empty if it does not."""
    if entry.before is None:
        return ""
    what = _described(change)
    if change.topic in _WHOLE_TOPICS:
        identities = gathering.things[change.topic].identities
        is_unknown = (
            entry.old is not None
            and not old.holds(entry.old)
            and bool(old.terms if change.topic == "term" else old.groups)
        )
        is_denied = is_unknown or (change.kind == "added" and change.subject.number in identities.not_new)
    else:
        is_denied = bool({"added": entry.before, "deleted": entry.after}.get(change.kind))
    if is_denied:
        return f"stated as {what}, but the versions show no such change"
    if "wording" not in change.stated and not (change.kind == "deleted" and entry.before):
        return ""
    before, after = _wordings(entry.before), _wordings(entry.after)
    # A file may leave unchanged lines out, but all it gives is real, and it gives all that changed.
    if not before - after <= _wordings(change.old_lines) <= before:
        return f"{what}, whose old wording is not that of {old.year}"
    if not after - before <= _wordings(change.new_lines) <= after:
        return f"{what}, whose new wording is not that of {new.year}"
    return ""


def _described(change: Change) -> str:
    is_plain = change.topic in (*_WHOLE_TOPICS, "remarks")
    topic = change.topic if is_plain else f"{change.topic} of {change.subject.kind}"
    origin = f" from {change.old_number}" if change.old_number else ""
    return f"{topic} {change.subject.number} {'reworded' if change.is_regrouping else change.kind}{origin}"


def _wordings(lines: Iterable[Line]) -> set[str]:
    return {own_words(line.text) for line in lines if "sort" not in line.role}
