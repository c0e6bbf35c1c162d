"""XML to model. The only stage that knows XML, and that V1 and V3 differ."""

from collections.abc import Sequence
from pathlib import Path

from ..model.edition import Classification
from ..problems import NicepressError, Place, Report
from ..sources import found_files
from .inventory import take_inventory
from .pictures import PictureStore
from .version import VersionReader


def read_classification(sources: Sequence[Path], report: Report) -> Classification:
    """Reads all that can be read. The result is whole only if the report has no error."""
    versions = []
    with found_files(sources, report) as files:
        store = PictureStore(files)
        reader = None
        for version_files in take_inventory(files, report):
            reader = VersionReader(version_files, store, reader, report)
            try:
                versions.append(reader.read())
            except NicepressError as error:
                report.absorb(error)
    if not versions and not report.count("error"):
        remedy = "name the folder or zips with WIPO's top structure and texts files, or try --sample"
        report.error(Place(", ".join(map(str, sources)) or "nicepress"), "no master files were found", remedy)
    return Classification(tuple(filter(None, versions)), tuple(store.pictures.values()))
