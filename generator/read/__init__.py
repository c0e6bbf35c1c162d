"""XML to model. The only stage that knows XML, and that V1 and V3 differ."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from ..model.edition import Classification, Version
from ..model.pictures import Picture
from ..problems import NicepressError, Place, Report
from ..sources import SourceFile, found_files
from ..workers import process_count, run_jobs
from .inventory import VersionFiles, take_inventory
from .pictures import PictureStore, check_total_size
from .version import VersionReader


class _Share(NamedTuple):
    """What one process has read."""

    versions: list[Version]
    pictures: dict[str, Picture]
    report: Report


def read_classification(sources: Sequence[Path], report: Report) -> Classification:
    """Reads all that can be read. The result is whole only if the report has no error."""
    with found_files(sources, report) as files:
        inventory = take_inventory(files, report)
        count = max(1, min(process_count(), len(inventory)))
        spans = [range(*ends) for ends in pairwise(len(inventory) * n // count for n in range(count + 1))]
        # Processes must not share an open zip, whose position would move under them.
        shares = run_jobs(
            [
                partial(_read_share, files, inventory, spans[0]),
                *(partial(_reopen_and_read, sources, span) for span in spans[1:]),
            ]
        )
    for share in shares:
        report.merge(share.report)
    versions = tuple(version for share in shares for version in share.versions)
    pictures = {name: picture for share in shares for name, picture in share.pictures.items()}
    place = Place(", ".join(map(str, sources)) or "nicepress")
    if not report.count("error"):
        check_total_size(sum(len(picture.full.data) for picture in pictures.values()), place)
        if not versions:
            remedy = "name the folder or zips with WIPO's top structure and texts files, or try --sample"
            report.error(place, "no master files were found", remedy)
    return Classification(versions, tuple(pictures.values()))


def _reopen_and_read(sources: Sequence[Path], span: range) -> _Share:
    with found_files(sources, Report()) as files:
        return _read_share(files, take_inventory(files, Report()), span)


def _read_share(files: list[SourceFile], inventory: list[VersionFiles], span: range) -> _Share:
    store, report, versions = PictureStore(files), Report(), []
    reader = None
    for index in span:
        earlier = reader if inventory[index].has_modifications else None
        if inventory[index].has_modifications and index > 0 and reader is None:
            # Modifications use the ids of the version before, which another process reports on.
            earlier = VersionReader(inventory[index - 1], store, None, Report())
            with suppress(NicepressError):
                earlier.read()
        reader = VersionReader(inventory[index], store, earlier, report)
        try:
            if version := reader.read():
                versions.append(version)
        except NicepressError as error:
            report.absorb(error)
    return _Share(versions, store.pictures, report)
