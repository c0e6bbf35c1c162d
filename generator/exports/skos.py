"""Writes classification.ttl, which is one version in all its languages as SKOS.

A concept's identifier is the address of its page. It is relative to the file, so it is valid wherever the
site stands, and a `base_url` fixes it. An office's own terms, groups and notes are left out, since a
vocabulary tool would show them as part of the classification.

The Turtle is written by hand: a library would take longer than the rest of the build.
"""

import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from ..book import addresses
from ..book.captions import built_in_captions
from ..book.imprint import credits_of, draft_notice, publisher_of
from ..book.site import Book, Site
from ..book.wording import heading_text
from ..keyed import by_key
from ..model.edition import Version, fallback_order
from ..model.text import Rich, Subject, Untranslated, item_letter, walk

_PREFIXES = """\
@prefix dct: <http://purl.org/dc/terms/> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
"""
# BCP 47 has this tag for a text in several languages.
_MIXED = "mul"
# Every escape that JSON uses means the same in Turtle.
_quoted = json.JSONEncoder(ensure_ascii=False).encode


class _Text(NamedTuple):
    words: str
    language: str


def skos_file(site: Site, version: Version) -> Iterator[tuple[str, str]]:
    """Yields the version's classification.ttl, which is made only when it is asked for."""
    base = site.settings.base_url and site.settings.base_url + addresses.version_folder(version.year)
    head = f"@base {_iri(base)} .\n" if base else ""
    yield addresses.skos(version.year), head + _PREFIXES + "".join(_Scheme(site, version).resources())


def _iri(address: str) -> str:
    """Returns the address with each sign escaped that Turtle forbids in it."""
    return "<" + re.sub(r'[\0- <>"{}|^`\\]', lambda sign: f"%{ord(sign[0]):02X}", address) + ">"


def _resource(identifier: str, statements: Iterable[str]) -> str:
    return f"\n{identifier} " + " ;\n  ".join(statements) + " .\n"


def _date(predicate: str, day: object) -> str:
    return f'{predicate} "{day}"^^xsd:date'


def _books(site: Site, year: int) -> list[Book]:
    """Returns the authentic languages first, so that adding a translation changes no identifier."""
    return sorted(
        site.books_of(year),
        key=lambda book: (book.volume.original is not None, fallback_order(book.volume.language)),
    )


def _joined(parts: Sequence[_Text]) -> _Text:
    """Returns the parts as one text, a line each. Leaving out those of another language would drop words."""
    languages = {part.language for part in parts}
    return _Text("\n".join(part.words for part in parts), languages.pop() if len(languages) == 1 else _MIXED)


def _worded(book: Book, text: Rich, language: str) -> _Text:
    """Words a text that is in that language, except where it says otherwise."""
    languages = {node.language for node in walk(text) if isinstance(node, Untranslated)}
    if not all(isinstance(node, Untranslated) for node in text):
        languages.add(language)
    return _Text(book.wording.plain(text), languages.pop() if len(languages) == 1 else _MIXED)


def _caption(book: Book, key: str, language: str) -> _Text:
    """Returns a caption to go with a text of that language, or else in English."""
    if language == book.volume.language and key not in book.captions.in_english:
        return _Text(book.captions(key), language)
    language = language if key in built_in_captions(language) else "en"
    return _Text(built_in_captions(language)[key], language)


def _class_label(book: Book, number: int) -> list[_Text]:
    caption = _caption(book, "class", book.volume.language)
    return [caption._replace(words=caption.words.replace("{number}", str(number)))]


def _heading(book: Book, number: int) -> list[_Text]:
    text = book.volume.classes[number].text
    if not text.heading:
        return []
    language = _joined([_worded(book, item, text.language) for item in text.heading]).language
    marks = book.captions.punctuation(text.language if language == _MIXED else language)
    return [_Text(book.wording.plain(heading_text(text.heading, marks)), language)]


def _note(book: Book, items: Iterable[Rich], language: str, lead_in: str = "") -> list[_Text]:
    """Returns the items as one text. The caption `lead_in` says what kind of list they are."""
    parts = [_worded(book, item, language) for item in items if item]
    if parts and lead_in:
        parts.insert(0, _caption(book, lead_in, parts[0].language))
    return [_joined(parts)] if parts else []


def _class_note(part: str) -> Callable[[Book, int], list[_Text]]:
    def note(book: Book, number: int) -> list[_Text]:
        text = book.volume.classes[number].text
        lead_in = part if part in ("includes", "excludes") else ""
        return _note(book, getattr(text, part), text.language, lead_in)

    return note


def _remarks(book: Book) -> list[_Text]:
    lines: list[_Text] = []
    for section in book.volume.remarks:
        parts = [*section.introduction, *section.remarks]
        letters = [""] * len(section.introduction)
        letters += [f"({item_letter(at)}) " for at in range(len(section.remarks))]
        worded = [_worded(book, part, book.volume.language) for part in parts]
        if worded and section.name != "general":
            lines.append(_caption(book, section.name, worded[0].language))
        lines += [
            _Text(letter + text.words, text.language) for letter, text in zip(letters, worded, strict=True)
        ]
    return [_joined(lines)] if lines else []


def _literals(predicate: str, texts: Iterable[tuple[Book, list[_Text]]]) -> list[str]:
    """States each book's texts. One that only stands in gives way to the volume of its own language."""
    offered = [(book, text) for book, of_book in texts for text in of_book if text.words]
    chosen: dict[str, Book] = {}
    for book, text in sorted(offered, key=lambda each: each[1].language != each[0].volume.language):
        chosen.setdefault(text.language, book)
    kept = (text for book, text in offered if text.language == _MIXED or chosen[text.language] is book)
    return [f"{predicate} {_quoted(words)}@{language}" for words, language in dict.fromkeys(kept)]


class _Identifiers:
    """Names the concepts of one version, each by its page in the first language that has it."""

    def __init__(self, books: Sequence[Book], folder: str = "") -> None:
        self._books = books
        self._folder = folder

    def __call__(self, subject: Subject) -> str:
        book = next((book for book in self._books if book.volume.holds(subject)), self._books[0])
        return f"<{self._folder}{book.volume.language}/{addresses.subject_address(subject)}>"

    def of_term(self, number: str) -> str:
        """Does the same more quickly, since a version has ten thousand terms."""
        for book in self._books:
            if number in book.volume.terms:
                break
        return f"<{self._folder}{book.volume.language}/{addresses.term_row(number)}>"


class _Scheme:
    """Describes one version as a concept scheme."""

    def __init__(self, site: Site, version: Version) -> None:
        self._site, self._version = site, version
        self._books = _books(site, version.year)
        self._name = _Identifiers(self._books)
        self._scheme = f"<{self._books[0].volume.language}/{addresses.FRONT}>"
        numbers = sorted({number for book in self._books for number in book.volume.classes})
        self._classes = {number: self._name(Subject("class", str(number))) for number in numbers}

    def resources(self) -> Iterator[str]:
        yield _resource(self._scheme, self._about_scheme())
        for book in self._books:
            yield _resource(self._source(book), self._about_source(book))
        for number, identifier in self._classes.items():
            yield _resource(identifier, self._about_class(number))
        for code in dict.fromkeys(code for book in self._books for code in book.volume.groups):
            yield _resource(self._name(Subject("group", code)), self._about_group(code))
        yield from self._terms()
        yield from self._corrections()

    def _about_scheme(self) -> Iterator[str]:
        first = self._books[0]
        yield "a skos:ConceptScheme"
        for predicate in ("skos:prefLabel", "dct:title"):
            yield from _literals(predicate, ((book, [self._title(book)]) for book in self._books))
        yield f"dct:identifier {_quoted(self._version.citation)}"
        yield _date("dct:valid", self._version.in_force)
        if notice := draft_notice(first):
            yield f"rdfs:comment {_quoted(notice)}"
        if publisher := publisher_of(first):
            yield f"dct:publisher [ rdfs:label {_quoted(publisher)} ]"
        if licence := self._site.settings.licence:
            yield f"dct:license {_iri(licence)}"
        yield from (f"dct:source {self._source(book)}" for book in self._books)
        yield from _literals("skos:scopeNote", ((book, _remarks(book)) for book in self._books))
        yield from (f"skos:hasTopConcept {identifier}" for identifier in self._classes.values())

    def _title(self, book: Book) -> _Text:
        words, language = _caption(book, "site_title", book.volume.language)
        return _Text(f"{words}, {self._version.citation}", language)

    def _source(self, book: Book) -> str:
        return f"<{book.volume.language}/{addresses.VOLUME_JSON}>"

    def _about_source(self, book: Book) -> Iterator[str]:
        """Says whose wording a language has."""
        yield f'dct:language "{book.volume.language}"'
        yield f'dct:type "{book.volume.origin}"'
        if book.corrected_on:
            yield _date("dct:modified", book.corrected_on)
        yield "rdfs:comment " + _quoted("\n".join(credits_of(book)))

    def _about_class(self, number: int) -> Iterator[str]:
        books = [book for book in self._books if number in book.volume.classes]
        yield f'a skos:Concept ; skos:inScheme {self._scheme} ; skos:notation "{number}"'
        yield f"skos:topConceptOf {self._scheme}"
        yield f'dct:type "{books[0].volume.classes[number].kind}"'
        for predicate, texts in (
            ("skos:prefLabel", _class_label),
            ("skos:definition", _heading),
            *(("skos:scopeNote", _class_note(part)) for part in ("introduction", "includes", "excludes")),
            ("skos:note", _class_note("stray_text")),
        ):
            yield from _literals(predicate, ((book, texts(book, number)) for book in books))
        yield from self._information(Subject("class", str(number)))

    def _about_group(self, code: str) -> Iterator[str]:
        subject = Subject("group", code)
        found = [(book, book.volume.groups[code]) for book in self._books if code in book.volume.groups]
        group = found[0][1]
        yield f'a skos:Concept ; skos:inScheme {self._scheme} ; skos:notation "{code}"'
        parent = (
            Subject("group", group.parent) if group.parent else Subject("class", str(subject.class_number))
        )
        yield f"skos:broader {self._name(parent)}"
        # SKOS does not let a concept be related to one above it.
        related = (other for other in group.related_parents if not f"{code}.".startswith(f"{other}."))
        yield from (f"skos:related {self._name(Subject('group', other))}" for other in related)
        titles = (
            (book, _note(book, [each.title], each.language or book.volume.language)) for book, each in found
        )
        yield from _literals("skos:prefLabel", titles)
        yield from self._information(subject)

    def _information(self, subject: Subject) -> Iterator[str]:
        files = [(b, b.volume.information[subject]) for b in self._books if subject in b.volume.information]
        for predicate, part, lead_in in (
            ("skos:definition" if subject.kind == "term" else "skos:note", "paragraphs", ""),
            ("skos:scopeNote", "criteria", "criteria"),
        ):
            notes = ((b, _note(b, getattr(file, part), b.volume.language, lead_in)) for b, file in files)
            yield from _literals(predicate, notes)

    def _terms(self) -> Iterator[str]:
        volumes = [book.volume for book in self._books]
        explained = {s.number for volume in volumes for s in volume.information if s.kind == "term"}
        opening = f"a skos:Concept ; skos:inScheme {self._scheme} ; skos:notation"
        places, earlier_selves = self._places_in_groups(), self._earlier_selves()
        for number in sorted({number for volume in volumes for number in volume.terms}):
            statements = [
                f'{opening} "{number}"',
                places.get(number) or f"skos:broader {self._classes[int(number[:2])]}",
            ]
            # This is the rule of `_literals`, without its cost.
            terms = {}
            for volume in volumes:
                term = volume.terms.get(number)
                if term and (term.language == volume.language or term.language not in terms):
                    terms[term.language] = term
            for language, term in terms.items():
                predicate = "skos:prefLabel"
                for label in dict.fromkeys(term.labels):
                    statements.append(f"{predicate} {_quoted(label)}@{language}")
                    predicate = "skos:altLabel"
            if number in earlier_selves:
                statements.append(f"dct:replaces {earlier_selves[number]}")
            if number in explained:
                statements += self._information(Subject("term", number))
            yield _resource(self._name.of_term(number), statements)

    def _places_in_groups(self) -> dict[str, str]:
        """States the groups of each term that has any. Going up from a term must lead to its class alone."""
        groups = {code: group for book in self._books for code, group in book.volume.groups.items()}
        places = {}
        for number, subjects in by_key(
            (number, Subject("group", code)) for code, group in groups.items() for number in group.members
        ).items():
            own = [self._name(each) for each in subjects if each.class_number == int(number[:2])]
            others = [self._name(each) for each in subjects if each.class_number != int(number[:2])]
            statements = [f"skos:broader {each}" for each in own or [self._classes[int(number[:2])]]]
            places[number] = " ; ".join([*statements, *(f"skos:related {each}" for each in others)])
        return places

    def _earlier_selves(self) -> dict[str, str]:
        """Returns each term's identifier in the site's version before this one, whatever its number was."""
        pairs = [(book, book.earlier[-1]) for book in self._books if book.earlier]
        if not pairs:
            return {}
        book, earlier = max(pairs, key=lambda pair: pair[1].volume.year)
        year, old_year = book.volume.year, earlier.volume.year
        name = _Identifiers(_books(self._site, old_year), f"../{addresses.version_folder(old_year)}")
        found = {}
        for number in book.volume.terms:
            life = book.history.of(number, year)
            if (old_number := life.number_in(old_year) if life else number) in earlier.volume.terms:
                found[number] = name.of_term(old_number)
        return found

    def _corrections(self) -> Iterator[str]:
        """Says who corrected which text, since an office's correction is no longer WIPO's wording."""
        for book in self._books:
            language = book.volume.language
            for correction in book.corrections:
                change, subject = correction.change, correction.change.subject
                entry = _iri(f"{language}/{addresses.correction_entry(correction)}")
                is_concept = subject.kind != "remark" and book.volume.holds(subject)
                about = self._name(subject) if is_concept and not change.is_number_reused else self._scheme
                yield _resource(about, [f"skos:changeNote {entry}"])
                statements = [_date("dct:date", correction.date), f'dct:language "{language}"']
                statements.append(
                    f'dct:creator [ rdfs:label "{"office" if correction.is_offices else "WIPO"}" ]'
                )
                if correction.reason:
                    statements.append(f"rdfs:comment {_quoted(correction.reason)}")
                yield _resource(entry, statements)
