"""This package makes the model of the sources. No later stage knows XML or tables, or that V1 and V3 differ.

Master files are read first. kinds.py tells what each file is from its root element, since files get renamed,
and inventory.py sorts them into versions. version.py then reads one version in the order of its dependencies:
the top structure gives the ids, the texts give the names, and only then can notes, remarks and modifications
resolve their links. A `Scope` carries those look-ups to each reader. Versions are shared out among processes.

Real files depart from WIPO's specifications, so the readers go by local names and seek what they know at any
depth. Text that they do not understand is kept as stray text, and is shown with a warning: a dropped word
would be worse than an odd one. A fault goes into the report with its file and line, and reading goes on, so
that one run shows them all.

Earlier generations of a version's files are read too, in generations.py, so that corrections can be shown.

Tables come next, in `tables`, because a translation is set against its version. An office's groups and notes
come last, in `office`, because they refer to terms from both.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from itertools import pairwise
from pathlib import Path

from ..model.edition import Classification, Term
from ..model.tables import TABLE_SUFFIXES, TableSource
from ..problems import NicepressError, Place, Report
from ..sources import SourceFile, found_files
from ..sources.files import PICTURE_SUFFIXES
from ..workers import process_count, run_jobs
from .generations import with_revisions
from .inventory import VersionFiles, take_inventory
from .kinds import identify
from .pictures import PictureStore, check_total_size
from .remembered import RememberedMasters, Share
from .version import VersionReader


def read_classification(
    named: Sequence[Path],
    report: Report,
    tables: Sequence[TableSource] = (),
    default_year: Callable[[Classification], int] = lambda found: found.versions[-1].year,
    content: Path | None = None,
    remembered: RememberedMasters | None = None,
) -> Classification:
    """Reads all that can be read. The result is whole only if the report has no error.

    Own terms that name no version stand in the `default_year` and every later one. Tables are read with
    the grammars in the publisher's `content` folder too.
    """
    sources = [path for path in named if not _is_table(path)]
    # A file that also has own terms, groups or notes is still read for its official terms.
    described = {table.file.resolve() for table in tables if table.setting == "tables"}
    further = {
        path.resolve(): TableSource(path)
        for path in named
        if _is_table(path) and path.resolve() not in described
    }
    tables = [*further.values(), *tables]
    with found_files(sources, report) as files:
        inventory = take_inventory(files, report)
        unused = [source for source in sources if not _is_used(source, files)]
        read = partial(_read_shares, sources, files, inventory)
        shares = remembered.shares(sources, read) if remembered else read()
    for share in shares:
        report.merge(share.report)
    versions = tuple(version for share in shares for version in share.versions)
    pictures = {name: picture for share in shares for name, picture in share.pictures.items()}
    place = Place(", ".join(map(str, named)) or "nicepress")
    # With a master file in error, its translation would be taken for a version of its own.
    if tables and not report.count("error"):
        # Most builds have no table, and need not pay for the import.
        from ..language.grammars import Grammars
        from .tables.known_words import knowing
        from .tables.volumes import with_tables

        with knowing(Grammars(content, report)):
            versions = with_tables(versions, tables, default_year, report)
            extras = [table for table in tables if table.setting in ("groups", "information")]
            if extras and not report.count("error"):
                from .office import with_groups_and_notes

                store = PictureStore([])
                versions = with_groups_and_notes(versions, extras, store, report)
                pictures |= store.pictures
    for source in unused if versions else ():
        remedy = "take it out of the sources; a table counts only if it is named itself"
        report.warn(
            Place(str(source)), "this source holds no master file, so nothing of it is published", remedy
        )
    if not report.count("error"):
        check_total_size(sum(len(picture.full.data) for picture in pictures.values()), place)
        if not versions:
            remedy = (
                "name the folder or zips with WIPO's top structure and "
                "texts files, or a table, or try --sample"
            )
            report.error(place, "no master files were found", remedy)
    return Classification(versions, tuple(pictures.values()))


def _is_table(path: Path) -> bool:
    """Says whether the name is that of a table. Excel saves "Unicode text" as .txt."""
    return (
        not path.is_dir()
        and path.suffix.lower() in (*TABLE_SUFFIXES, ".txt")
        and not path.name.lower().endswith(".xml.txt")
    )


def _is_used(source: Path, files: list[SourceFile]) -> bool:
    """Says whether a folder or zip holds any master file or picture.

    A single file always counts as used here, since one that is of no use is reported when it is identified.
    """
    inside = [file for file in files if Path(file.path).is_relative_to(source)]
    for file in inside:
        with suppress(NicepressError):
            if file.named_by_user or file.name.lower().endswith(PICTURE_SUFFIXES) or identify(file, Report()):
                return True
    # It may have been named twice, or lie inside another source.
    return not inside and any(Path(file.path).resolve().is_relative_to(source.resolve()) for file in files)


def _read_shares(
    sources: Sequence[Path], files: list[SourceFile], inventory: list[VersionFiles]
) -> list[Share]:
    count = max(1, min(process_count(), len(inventory)))
    spans = [range(*ends) for ends in pairwise(len(inventory) * n // count for n in range(count + 1))]
    # Processes must not share an open zip, whose position would move under them.
    others = [partial(_reopen_and_read, sources, span) for span in spans[1:]]
    return run_jobs([partial(_read_share, files, inventory, spans[0]), *others])


def _reopen_and_read(sources: Sequence[Path], span: range) -> Share:
    with found_files(sources, Report()) as files:
        return _read_share(files, take_inventory(files, Report()), span)


def _read_share(files: list[SourceFile], inventory: list[VersionFiles], span: range) -> Share:
    """Reads the versions that stand at the `span` of the inventory."""
    store, report, versions = PictureStore(files), Report(), []
    reader = None
    terms: dict[Term, Term] = {}
    for index in span:
        earlier = reader if inventory[index].has_modifications else None
        if inventory[index].has_modifications and index > 0 and reader is None:
            # Modifications use the ids of the version before, which another process reports on.
            earlier = VersionReader(inventory[index - 1], store, None, Report(), terms)
            with suppress(NicepressError):
                earlier.read()
        reader = VersionReader(inventory[index], store, earlier, report, terms)
        with report.absorbing():
            if version := reader.read():
                versions.append(with_revisions(version, inventory[index], store, terms, report))
    return Share(versions, store.pictures, report)
