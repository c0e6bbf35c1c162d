"""This module reads the files of one version, in the order of their dependencies, into the model."""

from collections import ChainMap
from collections.abc import Callable, Iterator
from dataclasses import replace

from ..model.changes import Modifications
from ..model.edition import ClassText, Group, InformationFile, NiceClass, Term, Version, Volume
from ..model.pictures import Picture
from ..model.text import Rich, Subject, bare
from ..problems import NicepressError, Report, counted
from .hierarchy import read_groups, read_titles
from .information import read_information
from .inventory import VersionFiles
from .kinds import FileKind
from .modifications import Former, read_statements
from .moves import Moves
from .pictures import PictureStore, VersionPictures
from .remarks import read_fixed_texts, read_remarks, remark_ids
from .scope import Scope
from .structure import Structure, read_top_structure
from .texts import Texts, read_class_text, read_terms
from .xml import Document, Element, parse, warn_of_duplicate_ids

# In files of these kinds, the reader reports a duplicate id itself, or the ids belong to other files.
_IDS_NOT_CHECKED = ("structure", "modifications", "index")


class VersionReader:
    """A reader reads one version. Modifications take their old ids and names from the `earlier` reader."""

    def __init__(
        self,
        files: VersionFiles,
        store: PictureStore,
        earlier: "VersionReader | None",
        report: Report,
        known_terms: dict[Term, Term],
    ) -> None:
        """Versions that share `known_terms` share one object for a term that has not changed."""
        self._known_terms = known_terms
        self.structure = Structure(is_open=True)
        self._files = files
        self._report = report
        self._pictures = VersionPictures(store, files.year)
        self._earlier_ids = earlier.structure.ids if earlier else {}
        self._earlier_volumes = earlier._volumes if earlier else {}
        self._volumes: dict[str, Volume] = {}
        self._texts = {language: Texts(language) for language in files.languages}
        self._titles: dict[str, dict[str, Group]] = {language: {} for language in files.languages}
        self._stray_text: list[Rich] = []
        self._unreadable = False

    def read(self) -> Version | None:
        """Returns the version, or None if its files have an error, so that no stage meets half of one."""
        errors_before = self._report.count("error")
        for document in self._documents(FileKind.TOP_STRUCTURE):
            self.structure = read_top_structure(document)
        if self._unreadable:
            for file in self._files.files.values():
                list(self._documents(file.kind, file.language))
            return None
        class_elements = {language: self._read_terms(language) for language in self._texts}
        for document in self._documents(FileKind.ILLUSTRATIONS):
            self._pictures.read_index(document)
        self._read_groups()
        remarks = {language: list(self._documents(FileKind.REMARKS, language)) for language in self._texts}
        scopes = {language: self._scope_maker(language, remarks[language]) for language in self._texts}
        for language, texts in self._texts.items():
            for number, (document, element) in class_elements.pop(language).items():
                text = read_class_text(element, language, scopes[language](document))
                if text.heading:
                    texts.classes[number] = text
                else:
                    document.error(element, "class {} has no heading", "add its heading items", str(number))
        if not self._unreadable:
            self._require_texts()
        moves = self._read_moves()
        for language in self._texts:
            self._volumes[language] = self._read_volume(
                language, scopes[language], remarks[language], moves.modifications
            )
        wording = (each for volume in self._volumes.values() for each in volume.modifications.wording)
        moves.warn_of_unnamed(wording, self._report)
        if self._report.count("error") > errors_before:
            return None
        files = self._files.files.values()
        return Version(
            year=self._files.year,
            edition=next((file.edition for file in files if file.edition), None),
            in_force=next(iter(files)).in_force,
            is_sample=any(file.is_sample for file in files),
            volumes=self._volumes,
        )

    def _documents(self, kind: FileKind, language: str = "") -> Iterator[Document]:
        """Yields the parsed file of that kind, if there is one and it is well-formed."""
        if file := self._files.get(kind, language):
            try:
                document = parse(file.source, language, self._report)
            except NicepressError as error:
                self._report.absorb(error)
                self._unreadable = True
                return
            if not kind.endswith(_IDS_NOT_CHECKED):
                warn_of_duplicate_ids(document)
            yield document

    def _scope_maker(self, language: str, remarks: list[Document]) -> Callable[[Document], Scope]:
        """Returns a function that gives a document the look-ups of the language."""
        ids = self.structure.ids
        for document in remarks:
            ids = remark_ids(document.root) | ids

        def name_of(subject: Subject) -> Rich:
            for candidate in filter(None, (language, *self._texts)):
                if subject.kind == "term" and (term := self._texts[candidate].terms.get(subject.number)):
                    return (term.labels[0],)
                if subject.kind == "group" and (group := self._titles[candidate].get(subject.number)):
                    return (bare(group.title),)
            earlier = self._earlier_volumes.get(language)
            return earlier.name_of(subject) if earlier else ()

        holds, picture = self.structure.holds, self._pictures.picture
        return lambda document: Scope(document, ids, holds, name_of, picture, has_remarks=bool(remarks))

    def _read_terms(self, language: str) -> dict[int, tuple[Document, Element]]:
        """Reads the terms, and returns the classes' elements, which wait for all that they may link to."""
        scope = self._scope_maker(language, [])
        return {
            number: (document, element)
            for kind in (FileKind.TEXTS, FileKind.V1_INDICATIONS, FileKind.V1_CLASSES)
            for document in self._documents(kind, language)
            for number, element in read_terms(scope(document), self.structure, self._texts[language]).items()
        }

    def _read_groups(self) -> None:
        for document in self._documents(FileKind.GROUPS):
            read_groups(self._scope_maker("", [])(document), self.structure, self._stray_text)
        for language, texts in self._texts.items():
            for document in self._documents(FileKind.GROUP_TEXTS, language):
                scope = self._scope_maker(language, [])(document)
                self._titles[language] = read_titles(scope, self.structure, language, texts.stray_text)

    def _require_texts(self) -> None:
        """Reports each term, class and group that has no text in any language."""
        terms = {number for texts in self._texts.values() for number in texts.terms}
        classes = {str(number) for texts in self._texts.values() for number in texts.classes}
        groups = {number for titles in self._titles.values() for number in titles}
        with_text = {"term": terms, "class": classes, "group": groups}
        for (kind, number), place in self.structure.places.items():
            # A version that was exported from a table of terms has no class texts at all.
            if number in with_text[kind] or (kind == "class" and terms and not classes):
                continue
            if kind == "group":
                remedy = f"add it to the {FileKind.GROUP_TEXTS} file"
                self._report.warn(place, "group {} has no title in any language", remedy, number)
            else:
                remedy = "add it to a texts file, or add the English texts file to stand in"
                about = (
                    f"{number} (id {own_id})" if (own_id := self.structure.term_ids.get(number)) else number
                )
                self._report.error(place, f"{kind} {{}} has no text in any language", remedy, about)

    def _read_moves(self) -> Moves:
        scope, moves = self._scope_maker("", []), Moves(self._earlier_ids, self._stray_text)
        for kind in (FileKind.STRUCTURE_MODIFICATIONS, FileKind.GROUP_MODIFICATIONS):
            for document in self._documents(kind):
                moves.read(scope(document), is_of_groups=kind is FileKind.GROUP_MODIFICATIONS)
        return moves

    def _read_volume(
        self,
        language: str,
        scope: Callable[[Document], Scope],
        remarks: list[Document],
        moves: Modifications,
    ) -> Volume:
        stray_text = self._texts[language].stray_text
        information: dict[Subject, InformationFile] = {}
        for kind in (FileKind.INFORMATION, FileKind.GROUP_INFORMATION):
            for document in self._documents(kind, language):
                read_information(scope(document), information, stray_text)
        fixed_texts: dict[str, str] = {}
        for document in self._documents(FileKind.FIXED_TEXTS, language):
            fixed_texts = read_fixed_texts(scope(document), stray_text)
        modifications = self._read_modifications(language, scope, moves)
        # What the language lacks comes from the first other one that has it.
        languages = (language, *self._texts)
        terms: dict[str, Term] = {}
        for each in reversed(languages):
            terms |= self._texts[each].terms
        classes = dict(ChainMap(*(self._texts[each].classes for each in languages)))
        self._tell_of_gaps(language, len(terms), len(classes))
        if not classes:
            if not self._unreadable:
                self._report.notice(
                    f"{self._files.year} {language}: the texts have no class headings or notes"
                )
            classes = dict.fromkeys(self.structure.classes, ClassText(language, ()))
        return Volume(
            year=self._files.year,
            language=language,
            classes={
                n: NiceClass(n, self.structure.classes[n], text, self.structure.class_ids[n])
                for n, text in sorted(classes.items())
            },
            terms={n: self._known_terms.setdefault(terms[n], terms[n]) for n in sorted(terms)},
            remarks=tuple(section for doc in remarks for section in read_remarks(doc.root, scope(doc))),
            groups=self.structure.groups | dict(ChainMap(*(self._titles[each] for each in languages))),
            information=information,
            fixed_texts=fixed_texts,
            modifications=modifications,
            stray_text=tuple(filter(None, stray_text + self._stray_text)),
        )

    def _read_modifications(
        self, language: str, scope: Callable[[Document], Scope], moves: Modifications
    ) -> Modifications:
        def picture(document: Document, element: Element) -> Picture | None:
            # A deleted picture is rightly absent from the version.
            return self._pictures.picture(replace(document, report=Report()), element)

        kinds = (FileKind.TEXTS_MODIFICATIONS, FileKind.GROUP_TEXTS_MODIFICATIONS)
        scopes = [
            replace(scope(document), picture=picture, is_modifications=True)
            for kind in kinds
            for document in self._documents(kind, language)
        ]
        earlier = self._earlier_volumes.get(language)
        former = Former(self._earlier_ids, earlier.name_of if earlier else lambda _: ())
        texts, groups = (self._files.get(kind, language) for kind in kinds)
        # V1 has one file for both.
        groups = groups or (texts if self.structure.is_open else None)
        return replace(
            moves,
            wording=tuple(read_statements(scopes, former, self._texts[language].stray_text)),
            texts_file=texts.place if texts else None,
            groups_file=groups.place if groups else None,
        )

    def _tell_of_gaps(self, language: str, terms: int, classes: int) -> None:
        texts, volume = self._texts[language], f"{self._files.year} {language}"
        for lacking, total in (
            (terms - len(texts.terms), counted(terms, "term")),
            (classes - len(texts.classes), counted(classes, "class", "classes")),
        ):
            if lacking:
                share = counted(
                    lacking, f"of {total} has no text and is shown", f"of {total} have no text and are shown"
                )
                self._report.notice(f"{volume}: {share} in a fallback language")
        if not self._files.get(FileKind.REMARKS, language):
            self._report.notice(f"{volume}: no general remarks file, so that section is left out")
        if not self._files.get(FileKind.FIXED_TEXTS, language) and not self.structure.is_open:
            self._report.notice(f"{volume}: no fixed texts file, so the built-in captions are used")
