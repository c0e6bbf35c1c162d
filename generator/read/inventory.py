"""This module sorts master files into versions, one file for each kind and language."""

import hashlib
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date

from ..model.edition import fallback_order
from ..problems import Place, Report
from ..sources import SourceFile
from .kinds import FileKind, MasterFile, identify
from .xml import cleaned, parse, written_name

_TERM_FILES = (FileKind.TEXTS, FileKind.V1_INDICATIONS)
_DEPENDS_ON_GROUPS = (FileKind.GROUP_TEXTS, FileKind.GROUP_INFORMATION, FileKind.GROUP_TEXTS_MODIFICATIONS)


@dataclass
class VersionFiles:
    """These are the master files of one version, by kind and language. A structure has no language."""

    year: int
    files: dict[tuple[FileKind, str], MasterFile] = field(default_factory=dict)
    # These are all generations of each file that has texts or structure, the oldest first.
    generations: dict[tuple[FileKind, str], list[MasterFile]] = field(default_factory=dict)

    @property
    def reissued_on(self) -> list[date]:
        """These are the days on which a file was generated anew, the earliest first."""
        return sorted(
            {f.generated for own in self.generations.values() for f in own if f.generated > own[0].generated}
        )

    def before(self, day: date) -> "VersionFiles":
        """Returns the files as they were before that day. Any that came later are in their first form."""
        files = {
            key: next((file for file in reversed(own) if file.generated < day), own[0])
            for key, own in self.generations.items()
            if key in self.files
        }
        return VersionFiles(self.year, files)

    def get(self, kind: FileKind, language: str = "") -> MasterFile | None:
        return self.files.get((kind, language))

    def of_kind(self, *kinds: FileKind) -> list[MasterFile]:
        return [file for file in self.files.values() if file.kind in kinds]

    @property
    def has_modifications(self) -> bool:
        return any(kind.endswith("modifications") for kind, _ in self.files)

    @property
    def languages(self) -> list[str]:
        """These are the languages that have a file of terms, in their order as fallbacks."""
        found = {file.language for file in self.of_kind(*_TERM_FILES)}
        return sorted(found, key=fallback_order)


def take_inventory(files: list[SourceFile], report: Report) -> list[VersionFiles]:
    """Returns the versions that have their mandatory files, oldest first, and reports the others."""
    rivals: dict[tuple[int, FileKind, str], list[MasterFile]] = defaultdict(list)
    for file in files:
        with report.absorbing():
            if master := identify(file, report):
                rivals[master.year, master.kind, master.language].append(master)
    versions: dict[int, VersionFiles] = {}
    for (year, kind, language), candidates in sorted(rivals.items()):
        version = versions.setdefault(year, VersionFiles(year))
        version.files[kind, language] = _latest(candidates, report)
        if not kind.endswith("modifications"):
            version.generations[kind, language] = sorted(candidates, key=lambda file: file.generated)
    return [version for version in versions.values() if _is_usable(version, list(versions), report)]


def _latest(candidates: list[MasterFile], report: Report) -> MasterFile:
    """Returns the latest generation of a file. Two of one date that differ are an error."""
    latest = max(candidates, key=lambda file: file.generated)
    for other in candidates:
        if other.generated < latest.generated:
            message = f"superseded by the later generation of {latest.generated}, {latest.source.path}"
            report.notice(message, Place(other.source.path))
        elif other is not latest and not _same_content(other, latest, report):
            message = f"this file and {latest.source.path} have the same date of generation but differ"
            report.error(other.place, message, "keep only the right one")
    return latest


def _same_content(first: MasterFile, second: MasterFile, report: Report) -> bool:
    with report.absorbing():
        return first.source.read() == second.source.read() or _digest(first) == _digest(second)
    return True


def _digest(file: MasterFile) -> bytes:
    """Returns a hash of the content, which is the same for a copy that was only saved another way."""
    digest = hashlib.sha256()
    for element in parse(file.source, file.language, Report()).root.iterdescendants():
        attributes = sorted((key.lower(), value.strip()) for key, value in element.items())
        content = (written_name(element), attributes, cleaned(element.text), cleaned(element.tail))
        digest.update(repr(content).encode())
    return digest.digest()


def _is_usable(version: VersionFiles, years: list[int], report: Report) -> bool:
    errors_before = report.count("error")
    others = ", ".join(str(year) for year in years if year != version.year)
    mixed = f" (files of different versions may be mixed: the sources also hold {others})" if others else ""

    def lacks(needed_by: MasterFile, missing: str, kind: FileKind) -> None:
        remedy = f"add the {kind} file of {version.year} to the sources"
        report.error(needed_by.place, f"version {version.year} has no {missing}{mixed}", remedy)

    first = version.get(FileKind.TOP_STRUCTURE) or next(iter(version.files.values()))
    if not version.languages:
        lacks(first, "texts file", FileKind.TEXTS)
    elif (texts := version.of_kind(FileKind.TEXTS)) and not version.get(FileKind.TOP_STRUCTURE):
        lacks(texts[0], "top structure file", FileKind.TOP_STRUCTURE)
    elif not version.of_kind(FileKind.TEXTS, FileKind.V1_CLASSES):
        lacks(first, "class headings file", FileKind.V1_CLASSES)
    for file in list(version.files.values()):
        editions = {file.edition, first.edition} - {None}
        if file.in_force != first.in_force or len(editions) > 1:
            message = (
                f"different versions are mixed: edition or date in force is not that of {first.source.path}"
            )
            report.error(file.place, message, "use the files of one download")
        elif version.languages:
            _drop_if_unsupported(version, file, report)
    return report.count("error") == errors_before


def _drop_if_unsupported(version: VersionFiles, file: MasterFile, report: Report) -> None:
    """Takes the file out, with a warning, if the version lacks a file that it depends on."""
    if file.language and file.language not in version.languages:
        missing = f"{file.language} {FileKind.TEXTS}"
    elif file.kind in _DEPENDS_ON_GROUPS and not version.get(FileKind.GROUPS):
        missing = FileKind.GROUPS
    else:
        return
    message = f"this file is not published, because it depends on the {missing} file of {version.year}"
    report.warn(file.place, message, "add that file, or take this one out")
    del version.files[file.kind, file.language]
