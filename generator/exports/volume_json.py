"""Writes classification.json, which holds all that a reader finds in one volume.

A site's fingerprint is made of these bytes. So nothing here may depend on the day, the computer or `--draft`:
things stand in the order of their numbers and not of the alphabet, dates are not worded, and a change has its
two wordings and no marks, since ICU has a say in all of those.
"""

import json
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from ..book import addresses
from ..book.site import Book
from ..keyed import by_key
from ..markdown import without_comments
from ..model.changes import Change
from ..model.edition import Group, InformationFile, Term
from ..model.office import Block, Note
from ..model.pictures import Illustration
from ..model.text import Emphasis, ExternalLink, Link, Rich, Untranslated, walk
from ..reuse import checksum
from ..settings import Settings

FORMAT = 1
Json = dict[str, Any]

_PICTURES = (".svg", ".png", ".jpg", ".jpeg", ".gif", ".webp", ".avif")


def volume_as_json(book: Book) -> bytes:
    """Returns the content of the book's classification.json."""
    document = _Describer(book).volume()
    return json.dumps(document, ensure_ascii=False, check_circular=False, separators=(",", ":")).encode()


def _given(**values: object) -> Json:
    """Returns the values that are not empty."""
    return {key: value for key, value in values.items() if value}


def _own_files(settings: Settings) -> dict[str, str]:
    """Returns a checksum of each of the publisher's pictures and templates, since those speak to readers."""
    files: dict[str, Path] = _given(logo=settings.logo, logo_dark=settings.logo_dark)
    for name, folder, suffixes in (
        ("static", settings.static, _PICTURES),
        ("templates", settings.templates, (".html",)),
    ):
        for file in folder.rglob("*") if folder else ():
            inner = file.relative_to(folder or "").as_posix()
            if file.suffix.lower() in suffixes and file.is_file() and "/." not in f"/{inner}":
                files[f"{name}/{inner}"] = file
    # Git may give a text file other line ends on another computer.
    contents = {name: files[name].read_bytes().replace(b"\r\n", b"\n") for name in sorted(files)}
    return {name: checksum(content)[:20] for name, content in contents.items()}


class _Describer:
    """Describes the parts of one book as JSON, in that book's wording."""

    def __init__(self, book: Book) -> None:
        self._book = book

    def volume(self) -> Json:
        book, version, volume = self._book, self._book.version, self._book.volume
        return {
            "format": FORMAT,
            "citation": version.citation,
            "edition": version.edition,
            "version": version.year,
            "date_in_force": version.in_force.isoformat(),
            "corrected_on": book.corrected_on and book.corrected_on.isoformat(),
            "language": volume.language,
            "origin": volume.origin,
            "classes": [
                {"number": number, "kind": each.kind, "language": each.text.language}
                | self._parts(each.text, "heading", "introduction", "includes", "excludes", "stray_text")
                for number, each in sorted(volume.classes.items())
            ],
            "terms": [self._term(volume.terms[number]) for number in sorted(volume.terms)],
            "history": self._history(),
            "remarks": [
                {"section": each.name} | self._parts(each, "introduction", "remarks")
                for each in volume.remarks
            ],
            "groups": self._groups(volume.groups),
            "information": [
                {"about": subject.kind, "number": subject.number} | self._information(file)
                for subject, file in sorted(volume.information.items())
            ],
            "stray_text": self._texts(volume.stray_text),
            "changes": book.change_set
            and {
                "old_version": book.change_set.old_year,
                "source": book.change_set.source,
                # The wordings of a computed change are those of the two volumes.
                "entries": [self._change(each, bool(each.stated)) for each in book.changes],
                "noted": [self._change(each, True) for each in book.change_set.noted],
            },
            "corrections": [
                {"date": each.date.isoformat(), "by": "office" if each.is_offices else "WIPO"}
                | {"reason": each.reason}
                | self._change(each.change, True)
                for each in book.corrections
            ],
            "office": self._office(),
            "publication": self._publication(),
        }

    def _history(self) -> Json:
        """Says where each term came from, through all the site's versions up to this one."""
        book = self._book
        year, terms = book.volume.year, book.volume.terms
        first_year = (book.earlier[0] if book.earlier else book).volume.year
        oldest = max(book.site.books_of(year), key=lambda each: len(each.earlier))
        # A term is added or moved in every language, also in the years before this one was published.
        before = (
            (life, event)
            for life, event in oldest.history.events_until(year)
            if event.year <= first_year and event.change.kind != "reworded"
        )
        own = [*book.history.events_until(year)]
        years = {event.year for _, event in own}
        steps = [*((life, event) for life, event in before if event.year not in years), *own]
        events = by_key((life.number_in(year), event) for life, event in steps)
        return {
            number: [
                {"version": event.year, "old_version": event.since, "change": event.change.kind}
                | _given(old_number=event.change.old_number)
                for event in sorted(events[number], key=lambda event: event.year)
            ]
            for number in sorted(events.keys() & terms.keys())
        }

    def _office(self) -> Json:
        book = self._book
        notes = sorted(book.notes, key=lambda note: (note.subject or (), note.group, note.wordings))
        return {
            "terms": [
                {"name": each.name, "terms": [_own_term(*term) for term in sorted(each.terms)]}
                for each in book.accepted_lists
            ],
            "groups": [{"name": g.name, "groups": self._groups(g.groups)} for g in book.volume.groupings],
            "notes": [*map(self._note, notes)],
        }

    def _publication(self) -> Json:
        book, language = self._book, self._book.volume.language
        settings = book.site.settings
        return {
            "title": settings.title.of(language),
            "footer": without_comments(settings.footer.of(language)),
            "publisher": settings.publisher.of(language),
            "licence": settings.licence,
            "leave_out": sorted(settings.leave_out),
            "pages": [
                {"address": page.address, "language": page.language, "title": page.title, "html": page.body}
                for page in sorted(book.markdown, key=lambda page: page.address)
            ],
            "vague": [
                {"class": number, "wording": wording, "source": source}
                for number, wording, source in sorted(book.site.vague[language])
            ],
            "captions": dict(sorted(book.captions.texts.items())),
            "files": _own_files(settings),
        }

    def _term(self, term: Term) -> Json:
        number, _, language, indications, stray_text = term
        first = indications[0]
        described = {
            "basic_number": number,
            "class": int(number[:2]),
            "label": first[0],
            "language": language,
        }
        # Most terms have nothing more, and a volume has ten thousand.
        if len(indications) > 1:
            described["synonyms"] = [each[0] for each in indications[1:]]
        if len(indications) > 1 or first[1] or first[2]:
            described["sort_expressions"] = [(each[1], *each[2]) for each in indications]
        if stray_text:
            described["stray_text"] = self._texts(stray_text)
        return described

    def _text(self, text: Rich) -> Json:
        if len(text) == 1 and isinstance(text[0], str):
            return {"text": text[0]}
        plain = self._book.wording.plain
        described: Json = {"text": plain(text)}
        for node in walk(text):
            if isinstance(node, Link | ExternalLink):
                kind, to = node.target if isinstance(node, Link) else ("uri", node.uri)
                described.setdefault("links", []).append({"text": plain((node,)), "kind": kind, "to": to})
            elif isinstance(node, Emphasis):
                described.setdefault("emphasis", []).append(plain(node.content))
            elif isinstance(node, Untranslated):
                described["language"] = node.language
        return described

    def _texts(self, texts: Iterable[Rich]) -> list[Json]:
        return [self._text(text) for text in texts if text]

    def _parts(self, holder: object, *names: str) -> Json:
        return _given(**{name: self._texts(getattr(holder, name)) for name in names})

    def _illustration(self, illustration: Illustration) -> Json:
        picture = illustration.picture
        return self._text(illustration.legend) | {"picture": picture and addresses.image_file(picture.full)}

    def _groups(self, groups: Mapping[str, Group]) -> list[Json]:
        return [
            {"number": number, "title": self._text(group.title)}
            | _given(
                language=group.language,
                parent=group.parent,
                related_parents=group.related_parents,
                classes=group.classes,
                members=sorted(group.members),
                own_members=[_own_term(*term) for term in sorted(group.own_members)],
                stray_text=self._texts(group.stray_text),
            )
            for number, group in groups.items()
        ]

    def _information(self, file: InformationFile) -> Json:
        return self._parts(file, "paragraphs", "criteria", "stray_text") | _given(
            illustrations=[*map(self._illustration, file.illustrations)],
            examples=[
                {"label": self._text(each.label), "class": each.class_number}
                | _given(
                    basic_number=each.term,
                    comment=self._texts(each.comment),
                    illustrations=[*map(self._illustration, each.illustrations)],
                )
                for each in file.examples
            ],
        )

    def _note(self, note: Note) -> Json:
        about, number = note.subject or ("own group", note.group)
        described = {"source": note.source, "about": about, "number": number}
        blocks = [*map(self._block, note.blocks)]
        return described | _given(wordings=note.wordings, written_for=note.written_for, blocks=blocks)

    def _block(self, block: Block) -> Json:
        described: Json = {"kind": block.kind}
        if block.illustration:
            described |= self._illustration(block.illustration)
        elif block.text:
            described |= self._text(block.text)
        if block.kind == "numbers":
            described["start"] = block.start
        return described | _given(blocks=[*map(self._block, block.blocks)])

    def _change(self, change: Change, with_wordings: bool) -> Json:
        described = {"change": change.kind, "topic": change.topic, "number": change.subject.number} | _given(
            old_number=change.old_number,
            old_group=change.old_group,
            new_group=change.new_group,
            author=change.author,
        )
        if with_wordings:
            lines = self._book.wording.lines
            described |= {"old_text": lines(change.old_lines), "new_text": lines(change.new_lines)}
        return described


def _own_term(class_number: int, label: str, code: str) -> Json:
    return {"class": class_number, "label": label, "code": code}
