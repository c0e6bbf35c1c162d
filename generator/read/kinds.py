"""This module tells which master file a file is, of which version and language, from its root element."""

import re
from dataclasses import dataclass
from datetime import date
from enum import StrEnum

from ..model.edition import LANGUAGE_CODE
from ..problems import Place, Report, fail
from ..sources import SourceFile
from ..sources.decode import decode_head
from .xml import local_name


class FileKind(StrEnum):
    """Each kind of master file has as its value the name that WIPO's file names carry."""

    TOP_STRUCTURE = "classification_top_structure"
    TEXTS = "classification_texts"
    REMARKS = "general_remarks"
    FIXED_TEXTS = "fixed_texts"
    INFORMATION = "classification_information_files"
    ILLUSTRATIONS = "illustrations_index"
    GROUPS = "hierarchy_groups_structure"
    GROUP_TEXTS = "hierarchy_groups_texts"
    GROUP_INFORMATION = "hierarchy_groups_information_files"
    STRUCTURE_MODIFICATIONS = "classification_top_structure_modifications"
    TEXTS_MODIFICATIONS = "classification_texts_modifications"
    GROUP_MODIFICATIONS = "hierarchy_groups_structure_modifications"
    GROUP_TEXTS_MODIFICATIONS = "hierarchy_groups_texts_modifications"
    V1_INDICATIONS = "indications"
    V1_CLASSES = "class_headings_and_explanatory_notes"

    @property
    def has_language(self) -> bool:
        return "structure" not in self and self is not FileKind.ILLUSTRATIONS


def _squashed(name: str) -> str:
    """Drops plurals and filler from a name, so that root elements and file names spell a kind alike."""
    return re.sub(r"^ncl|^nice|and|[_s]", "", name.lower())


_KINDS = {_squashed(kind): kind for kind in FileKind} | {
    _squashed(name): kind
    for name, kind in {
        "illustrations": FileKind.ILLUSTRATIONS,
        "taxonomy": FileKind.GROUPS,
        "hierarchy_groups": FileKind.GROUPS,
        "hierarchy_group_titles": FileKind.GROUP_TEXTS,
        "information_files": FileKind.INFORMATION,
        "taxonomy_modifications": FileKind.STRUCTURE_MODIFICATIONS,
        "modifications": FileKind.TEXTS_MODIFICATIONS,
    }.items()
}
# The root element is sought in this much of a file. It is a judgement, and leaves room for long comments.
_HEAD_BYTES = 256 * 1024
_SKIPPED = re.compile(r"<!--.*?(?:-->|\Z)|<\?[^>]*+>?|<!DOCTYPE[^>\[]*+\[.*?(?:\]\s*>|\Z)", re.DOTALL)
_ROOT = re.compile(r"""<([A-Za-z_][\w:.-]*+)((?:[^<>"']|"[^"<]*+"|'[^'<]*+')*+)""")
_ATTRIBUTE = re.compile(r"""(?<![\w:.-])([\w:.-]++)\s*=\s*["']([^"']*)""")
_STANDARD_NAME = re.compile(r"(?:ncl-)?(\d{8})-(?:([a-z]{2})-)?([a-z_]+)-(\d{8})", re.ASCII)
_EDITION_OR_VERSION = re.compile(r"[<:](Edition|Version)>\s*([0-9]+)\s*<", re.IGNORECASE)


@dataclass(frozen=True)
class MasterFile:
    """A master file is a source that has been identified, and not yet parsed."""

    source: SourceFile
    place: Place
    kind: FileKind
    year: int
    edition: int | None
    in_force: date
    generated: date
    language: str
    is_sample: bool


def identify(file: SourceFile, report: Report) -> MasterFile | None:
    """Returns what the file is, from its first bytes, or None if it is no master file."""
    if not (file.named_by_user or file.name.lower().endswith((".xml", ".xml.txt"))):
        return None
    head = _SKIPPED.sub(lambda match: "\n" * match[0].count("\n"), decode_head(file.head(_HEAD_BYTES)))
    root = _ROOT.search(head)
    if root is None:
        message = "the file is empty" if not file.size else "the file is not XML"
        fail(Place(file.path, 1), message, "download it again, or take it out of the sources")
    place = Place(file.path, head.count("\n", 0, root.start()) + 1)
    root_name = local_name(root[1])
    if root_name.lower() in ("html", "head", "body") or head.lstrip()[:14].lower() == "<!doctype html":
        fail(place, "this is an HTML page, probably a server's error page, not XML", "download it again")
    attributes = {local_name(key).lower(): value.strip() for key, value in _ATTRIBUTE.findall(root[2])}
    standard_name = _STANDARD_NAME.match(file.name.lower())
    kind = _kind_named(root_name)
    named_kind = _kind_named(standard_name[3]) if standard_name else None
    if "taxonomy" in root_name.lower():
        # Until 2015 these were elements.
        attributes = {key.lower(): value for key, value in _EDITION_OR_VERSION.findall(head)} | attributes
        if kind is FileKind.STRUCTURE_MODIFICATIONS and _is_groups_half(named_kind, head):
            kind = named_kind = FileKind.GROUP_MODIFICATIONS
    is_dated = "dateinforce" in attributes
    if not is_dated and not standard_name and kind not in (FileKind.TEXTS, FileKind.TOP_STRUCTURE):
        kind = None
    if is_dated:
        kind = kind or named_kind
    if kind is None:
        if is_dated or named_kind or file.named_by_user:
            message = "<{}> is not the root element of a known master file, so the file is not published"
            report.warn(place, message, "take it out of the sources", root_name)
        return None
    master = _described(file, place, kind, attributes, standard_name)
    if standard_name:
        _check_name(master, standard_name, named_kind, report)
    return master


def _kind_named(name: str) -> FileKind | None:
    squashed = _squashed(name)
    if squashed not in _KINDS and "taxonomy" in squashed and "modification" in squashed:
        # From 2015 there are two such files, whose names are not known.
        return FileKind.GROUP_MODIFICATIONS if "group" in squashed else FileKind.STRUCTURE_MODIFICATIONS
    return _KINDS.get(squashed)


def _is_groups_half(named_kind: FileKind | None, head: str) -> bool:
    """Says whether taxonomy modifications are those of groups. Both halves may have one root element."""
    has_only_groups = "HierarchyGroup" in head and not re.search(r"[<:](\w*Good|(Add|Delete)?Class)", head)
    return named_kind is FileKind.GROUP_MODIFICATIONS or has_only_groups


def _described(
    file: SourceFile, place: Place, kind: FileKind, attributes: dict[str, str], name: re.Match[str] | None
) -> MasterFile:
    def number(key: str, pattern: str) -> int | None:
        value = attributes.get(key, "")
        if value and not re.fullmatch(pattern, value):
            fail(place, f'{key}="{value}" is not a valid number', 'write it like edition="12" version="2024"')
        return int(value) if value else None

    def day(key: str, from_name: str) -> date | None:
        value = attributes.get(key.lower(), from_name)
        try:
            return date.fromisoformat(value[:10]) if value else None
        except ValueError:
            fail(place, f'{key}="{value}" is not a date', "write it as YYYY-MM-DD")

    year = number("version", "[12][0-9]{3}")
    in_force = day("dateInForce", name[1] if name else "") or (date(year, 1, 1) if year else None)
    if in_force is None or in_force.year < 1000:
        fail(place, "the root element does not say which version this is", "add dateInForce and version")
    language = ""
    if kind.has_language:
        language = attributes.get("language", (name[2] or "") if name else "").lower().replace("_", "-")
        if not LANGUAGE_CODE.fullmatch(language):
            fail(place, f'language="{language}" is not a language code', 'write it like language="en"')
    return MasterFile(
        source=file,
        place=place,
        kind=kind,
        year=year or in_force.year,
        edition=number("edition", "[0-9]{1,3}"),
        in_force=in_force,
        generated=day("dateOfGeneration", name[4] if name else "") or date.min,
        language=language,
        is_sample=attributes.get("sample") == "true",
    )


def _check_name(master: MasterFile, name: re.Match[str], named_kind: FileKind | None, report: Report) -> None:
    for what, in_name, in_root in (
        ("date in force", name[1], f"{master.in_force:%Y%m%d}"),
        ("version", name[1][:4], str(master.year)),
        ("language", name[2], master.language.partition("-")[0]),
        ("kind", named_kind, master.kind),
        ("date of generation", name[4], f"{master.generated:%Y%m%d}"),
    ):
        if in_name and in_root and in_name != in_root:
            message = (
                f"the name gives the {what} as {in_name} but the root element as {in_root}, which is used"
            )
            report.warn(master.place, message, "rename the file or correct its root element")
            return
