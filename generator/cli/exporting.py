"""`nicepress export` writes what was read as V3 master files."""

from argparse import Namespace
from collections.abc import Iterator, Mapping
from pathlib import Path

from ..exports.master_extras import extra_files, images_of, own_information
from ..exports.master_modifications import TextsModifications, structure_modifications, term_moves
from ..exports.master_xml import MasterFile, has_own_remarks
from ..exports.masters import TextIds, has_class_text, texts, top_structure
from ..model.edition import Classification, Volume
from ..pipeline import build_date, read_sources, reporting
from ..problems import Place, Report, counted, fail, failing_as
from ..publish.files import save_whole
from ..read.text_ids import read_text_ids
from . import console
from .arguments import settings_of


def export(arguments: Namespace) -> int:
    report = Report()
    with reporting(report):
        settings = settings_of(arguments, report)
        classification = read_sources(settings, report, console.progress)
        report.stop_if_failed()
        made = _files(classification, read_text_ids(settings.sources))
        # The specification allows no empty file.
        files = {file.name: content for file in made if (content := file.as_bytes())}
        for version in classification.versions:
            files |= {f"illustrations/{name}": image.data for name, image in images_of(version).items()}
        _save(files, arguments.output)
    console.print_warnings(report)
    print(*(f"  {name}" for name in files), sep="\n")
    print(f"Wrote {counted(len(files), 'file')} to {arguments.output}.")
    for version in classification.versions:
        for volume in version.volumes.values():
            if left_out := list(_left_out(volume)):
                print(f"{version.year} {volume.language} has, and the files lack: {', '.join(left_out)}.")
    return 0


def _files(
    classification: Classification, known: Mapping[tuple[int, str], Mapping[str, str]]
) -> Iterator[MasterFile]:
    today, by_year = build_date(), {version.year: version for version in classification.versions}

    def ids(volume: Volume) -> TextIds:
        return TextIds(known.get((volume.year, volume.language), {}), volume.language)

    for version in classification.versions:
        yield top_structure(version, today)
        yield from (texts(version, volume, ids(volume), today) for volume in version.volumes.values())
        yield from extra_files(version, today)
        if old := by_year.get(version.year - 1):
            moves = term_moves(old, version)
            yield structure_modifications(old, version, moves, today)
            for language, after in version.volumes.items():
                if before := old.volumes.get(language):
                    yield TextsModifications(before, after, ids(before), ids(after)).as_file(
                        version, moves, today
                    )


def _left_out(volume: Volume) -> Iterator[str]:
    """Names what the volume has and master files cannot hold."""
    own = (
        number
        for number, each in volume.classes.items()
        if each.text.heading and each.text.language == volume.language
    )
    strays = [volume.stray_text, *(term.stray_text for term in volume.terms.values())]
    strays += [each.text.stray_text for each in volume.classes.values()]
    strays += [each.stray_text for each in volume.groups.values()]
    strays += [each.stray_text for each in volume.information.values()]
    for what, is_there in (
        ("remarks that are not wholly translated", volume.remarks and not has_own_remarks(volume)),
        (
            "information files that are not wholly translated",
            volume.information.keys() - own_information(volume),
        ),
        *((f'the groups "{grouping.name}"', True) for grouping in volume.groupings),
        *((f'the notes "{name}"', True) for name in dict.fromkeys(note.source for note in volume.notes)),
        ("accepted terms", volume.accepted),
        ("headings and notes that are incomplete", not all(has_class_text(number, volume) for number in own)),
        ("text that was not understood", any(strays)),
    ):
        if is_there:
            yield what


def _save(files: dict[str, bytes], folder: Path) -> None:
    """Saves the files, but none of them if any would replace a different one."""
    with failing_as(Place(str(folder)), "the files cannot be saved", "choose another folder with -o"):
        for name, content in files.items():
            if (folder / name).exists() and (folder / name).read_bytes() != content:
                fail(
                    Place(str(folder / name)),
                    "a different file has this name",
                    "move it, or choose another folder with -o",
                )
        save_whole({folder / name: content for name, content in files.items()})
