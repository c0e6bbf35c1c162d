"""Makes corrections of a volume's revisions, and keeps them out of the changes of a year."""

from collections.abc import Callable
from dataclasses import replace

from ..model.changes import Change, ChangeSet, Correction
from ..model.edition import Volume
from ..model.lines import lines_in
from .coverage import language_of


def corrections_of(volume: Volume, compare: Callable[[Volume, Volume], ChangeSet]) -> tuple[Correction, ...]:
    """Returns the corrections by date. A translation also has those of its untranslated texts."""
    found = [
        Correction(each.date, change, each.reasons is not None, (each.reasons or {}).get(change.key, ""))
        for each in volume.revisions
        for change in compare(each.before, each.after).changes
    ]
    for each in corrections_of(volume.original, compare) if volume.original else ():
        change = each.change
        if change.kind != "reworded" or language_of(volume, *change.key) == change.language:
            found.append(each)
    return tuple(sorted(found, key=lambda each: each.date))


def without_corrections(change_set: ChangeSet, earlier: Volume, volume: Volume) -> ChangeSet:
    """Returns the change set without the rewordings that only a correction of the later volume has made."""
    if not volume.revisions:
        return change_set
    issued = volume.revisions[0].before

    def is_correction(change: Change) -> bool:
        is_in_doubt = change.kind == "reworded" and not change.stated
        return is_in_doubt and lines_in(issued, change.key) == lines_in(earlier, change.key)

    return replace(change_set, changes=tuple(each for each in change_set.changes if not is_correction(each)))
