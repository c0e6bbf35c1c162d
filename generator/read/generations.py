"""This module reads the earlier generations of a version's files, whose differences become corrections."""

from contextlib import suppress
from dataclasses import replace
from datetime import date

from ..model.edition import Revision, Term, Version
from ..problems import NicepressError, Report
from .inventory import VersionFiles
from .pictures import PictureStore
from .version import VersionReader


def with_revisions(
    version: Version, files: VersionFiles, store: PictureStore, terms: dict[Term, Term], report: Report
) -> Version:
    """Returns the version with a revision of each volume for each day on which its files were reissued.

    Files that belong together may be generated on different days, and do not fit each other in between. Such
    days count as one, which is the last.
    """
    steps: list[tuple[date, Version, Version]] = []
    after, waiting = version, None
    for day in reversed(files.reissued_on):
        waiting = waiting or day
        with suppress(NicepressError):
            if before := VersionReader(files.before(day), store, None, Report(), terms).read():
                steps.insert(0, (waiting, before, after))
                after, waiting = before, None
    if waiting:
        older = next(own[0] for own in files.generations.values() if own[0].generated < own[-1].generated)
        message = (
            f"the files from before {waiting} cannot be read together, so their corrections are not shown"
        )
        report.warn(older.place, message, "add all files of that generation, and check them by themselves")
    volumes = {
        code: replace(
            volume,
            revisions=tuple(Revision(day, old.volumes[code], new.volumes[code]) for day, old, new in steps),
        )
        for code, volume in version.volumes.items()
    }
    return replace(version, volumes=volumes) if steps else version
