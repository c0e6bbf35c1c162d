"""Tells, in a translation's changes, WIPO's amendments from the office's own rewordings."""

from dataclasses import replace

from ..model.changes import Change, ChangeSet
from ..model.edition import Volume
from ..model.text import has_marks, new_text


def with_authors(own: ChangeSet, of_original: ChangeSet, volume: Volume) -> ChangeSet:
    """Returns the changes with their authors, and with each rewording of WIPO's that the translation lacks.

    It lacks one while it waits for the translator, and where the translator found that it still holds.
    """
    amended = {each.key: each for each in of_original.changes if _rewords(each)}
    changes = []
    for change in own.changes:
        theirs = amended.pop(change.key, None) if change.kind != "deleted" else None
        if theirs and not _rewords(change):
            changes.append(replace(change, lines=theirs.lines, language=theirs.language, author="original"))
        elif not _rewords(change):
            changes.append(change)
        elif theirs:
            is_more = change.topic != "term" and _reworded_items(change) - _reworded_items(theirs)
            changes.append(replace(change, author="both" if is_more else "wipo"))
        else:
            changes.append(
                change if change.key in of_original.uncompared else replace(change, author="office")
            )
    lacking = [
        each for each in amended.values() if each.topic != "information" or each.subject in volume.information
    ]
    changes += [replace(each, author="original", successors=()) for each in lacking]
    told = {each.key for each in changes if each.author == "original"}
    return replace(own, changes=tuple(changes), uncompared=tuple(k for k in own.uncompared if k not in told))


def _rewords(change: Change) -> bool:
    return change.kind in ("reworded", "transferred") and "wording" in change.stated | change.computed


def _reworded_items(change: Change) -> set[int]:
    """Returns the positions, in the new text, of the items that have marks."""
    lasting = [line for line in change.lines if new_text(line.text)]
    return {at for at, line in enumerate(lasting) if has_marks(line.text)}
