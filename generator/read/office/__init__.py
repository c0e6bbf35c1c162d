"""This package reads an office's own groups and notes, which are published beside WIPO's.

They are read once all terms are known, because a row may name an official or an own term by its number or
only by its wording. Groups come before notes, because a note may be about a group.

Their tables go through the same sheets, outline and finder as tables of terms: see `read.tables`. What
differs is that they need have no numbers, and which roles are sought, as columns.py says. groups.py gathers
the rows into a tree, and note_tables.py makes notes of them.

Notes may also be a folder of Markdown and pictures. markdown.py turns them into the model's blocks and never
into HTML, so a note cannot put markup on a page, and the PDF can show it too.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from ...model.edition import Version
from ...model.tables import TableSource
from ...problems import Place, Report, fail
from ..pictures import PictureStore
from ..tables.headers import named_by
from ..tables.translation import put_volume, volume_in
from .groups import read_grouping
from .note_folders import read_note_folder
from .note_tables import read_note_table


def with_groups_and_notes(
    found: Iterable[Version], sources: Sequence[TableSource], pictures: PictureStore, report: Report
) -> tuple[Version, ...]:
    """Returns the versions with the groups and notes of the sources in their volumes.

    Tables of groups that have one name, version and language make one grouping.
    """
    versions = {version.year: version for version in found}
    together: dict[tuple[str, int, str, str], list[TableSource]] = defaultdict(list)
    for source in sources if versions else ():
        with report.absorbing():
            year, language = _volume_for(source, versions, report)
            together[source.setting, year, language, source.name].append(source)
    # Groups are read first, since a note may be about one.
    for (setting, year, language, name), own in sorted(together.items(), key=lambda each: each[0][0]):
        version, volume = versions[year], versions[year].volumes[language]
        with report.absorbing():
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
        put_volume(versions, volume)
    return tuple(versions.values())


def _volume_for(source: TableSource, versions: dict[int, Version], report: Report) -> tuple[int, str]:
    """Returns the year and language that the source is for. A version that lacks the language gets it."""
    year, place = source.version or max(versions), Place(str(source.file))
    if year not in versions:
        remedy = f"choose among {', '.join(map(str, versions))} under [[{source.setting}]]"
        fail(place, f"it is for version {year}, which the sources lack", remedy)
    language = source.language or named_by(source.file).language or next(iter(versions[year].volumes))
    return year, volume_in(versions, year, language, place, report).language
