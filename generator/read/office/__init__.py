"""An office's groups and notes, from tables and folders. They are read once all terms are known."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from ...model.edition import Version
from ...model.tables import TableSource
from ...problems import NicepressError, Place, Report, fail
from ..pictures import PictureStore
from ..tables.content import Content
from ..tables.headers import named_by
from ..tables.translation import with_translation
from .groups import read_grouping
from .note_folders import read_note_folder
from .note_tables import read_note_table


def with_groups_and_notes(
    found: Iterable[Version], sources: Sequence[TableSource], pictures: PictureStore, report: Report
) -> tuple[Version, ...]:
    """Tables of groups with one name, version and language make one grouping."""
    versions = {version.year: version for version in found}
    together: dict[tuple[str, int, str, str], list[TableSource]] = defaultdict(list)
    for source in sources if versions else ():
        try:
            year, language = _volume_for(source, versions, report)
            together[source.setting, year, language, source.name].append(source)
        except NicepressError as error:
            report.absorb(error)
    # Notes may be about groups.
    for (setting, year, language, name), own in sorted(together.items(), key=lambda each: each[0][0]):
        version, volume = versions[year], versions[year].volumes[language]
        try:
            if setting == "groups":
                grouping = read_grouping(name, own, version, volume, report)
                volume = replace(volume, groupings=(*volume.groupings, grouping))
            for source in own if setting == "information" else ():
                notes = (
                    read_note_folder(source, volume, pictures, report)
                    if source.file.is_dir()
                    else read_note_table(source, version, volume, report)
                )
                volume = replace(volume, notes=(*volume.notes, *notes))
        except NicepressError as error:
            report.absorb(error)
        versions[year] = replace(version, volumes={**version.volumes, language: volume})
    return tuple(versions.values())


def _volume_for(source: TableSource, versions: dict[int, Version], report: Report) -> tuple[int, str]:
    """A version that lacks the language gets it, as for own terms."""
    year, place = source.version or max(versions), Place(str(source.file))
    if year not in versions:
        remedy = f"choose among {', '.join(map(str, versions))} under [[{source.setting}]]"
        fail(place, f"it is for version {year}, which the sources lack", remedy)
    language = source.language or named_by(source.file).language or next(iter(versions[year].volumes))
    if language not in versions[year].volumes:
        versions[year] = with_translation(versions, Content(place, language, year), report)
    return year, language
