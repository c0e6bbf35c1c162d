"""Gathers everything that a site is made from, worked out and checked before any of it is written."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cache, cached_property

from ..changes import corrections_in, trace
from ..changes.history import Event, History
from ..keyed import by_key
from ..language.grammars import Grammars
from ..language.order import Ordered, order_volume
from ..model.changes import Change, ChangeSet, Correction, Key, Successor, Topic
from ..model.edition import AcceptedList, AcceptedTerm, Classification, Version, Volume
from ..model.office import Note
from ..model.text import Subject, Untranslated
from ..problems import Report
from ..settings import Settings
from ..words.table import WordTable
from ..workers import while_waiting
from . import addresses
from .across_versions import Regrouping, notes_of, regroupings
from .captions import Captions, CaptionSource, built_in_captions
from .groups import Groups
from .later import Notice, later_notices
from .markdown import MarkdownPage, markdown_pages, tell_of_unshown_pages
from .own_terms import AcceptedPage, accepted_pages
from .spans import Span, not_compared, spans_to, versions_lacking
from .vague import Vague, vague_wordings
from .word_tables import find_word_tables, preload_table
from .wording import Wording, heading_text


@dataclass(frozen=True)
class Page:
    """Describes a page that is to be rendered.

    `values` go to its template, and `is_prose` puts it in full-text search. `nearest` are the addresses that
    stand in for this one in a volume that lacks it.
    """

    address: str
    template: str
    section: str
    title: str
    values: Mapping[str, object] = field(default_factory=dict)
    class_number: int | None = None
    nearest: tuple[str, ...] = ()
    is_prose: bool = False


@dataclass(eq=False)
class Book:
    """A book is a volume as it is published: in order, with its captions, its changes and its pages."""

    site: "Site"
    version: Version
    volume: Volume
    ordered: Ordered
    captions: Captions
    change_set: ChangeSet | None
    history: History
    markdown: list[MarkdownPage]
    pages: dict[str, Page] = field(default_factory=dict)
    # These include the notes that have followed their subjects from earlier versions.
    notes: list[Note] = field(default_factory=list)
    since_earlier: ChangeSet | None = None
    # This is what later versions do to its terms. It is filled before the helpers fork, so they share it.
    later: dict[str, list[Notice]] = field(default_factory=dict)
    # The oldest is first.
    corrections: tuple[Correction, ...] = ()

    @property
    def corrected_on(self) -> date | None:
        return self.corrections[-1].date if self.corrections else None

    @cached_property
    def last_corrections(self) -> dict[Key, Correction]:
        """Returns the latest correction of each text that has one."""
        return {each.change.key: each for each in self.corrections if not each.change.is_number_reused}

    def correction_of(self, topic: Topic, class_number: int) -> Correction | None:
        """Returns the latest correction of a class's heading or note."""
        return self.last_corrections.get(Key(topic, Subject("class", str(class_number))))

    @cached_property
    def citation(self) -> str:
        """Cites the version in the state that this book has, which its last correction names."""
        version, day = self.version.citation, self.corrected_on
        return (
            self.captions("page_as_corrected", version=version, date=self.captions.date(day))
            if day
            else version
        )

    @cached_property
    def folder(self) -> str:
        return addresses.volume_folder(self.volume.year, self.volume.language)

    @cached_property
    def wording(self) -> Wording:
        return Wording(self.captions)

    @cached_property
    def headings(self) -> dict[int, str]:
        return {
            n: self.wording.plain(heading_text(c.text.heading, self.captions.punctuation(c.text.language)))
            for n, c in self.volume.classes.items()
        }

    @property
    def changes(self) -> tuple[Change, ...]:
        return self.change_set.changes if self.change_set else ()

    @cached_property
    def changes_by_class(self) -> dict[int, list[Change]]:
        """Returns the changes by class. A transfer stands under both its classes, and the remarks under 0."""
        by_class: dict[int, list[Change]] = defaultdict(list)
        for change in self.changes:
            for number in {change.subject.class_number, change.old_subject.class_number}:
                by_class[number].append(change)
        for noted in self.change_set.noted if self.change_set else ():
            by_class.setdefault(noted.subject.class_number, [])
        for number in self.regroupings:
            by_class.setdefault(number, [])
        return dict(sorted(by_class.items()))

    @cached_property
    def _change_entries(self) -> set[str]:
        return set(map(addresses.change_entry, self.changes))

    def address_of(self, event: Event) -> str:
        """Returns where a change page shows the event, from the site's folder. It is empty if none does."""
        then, entry = self.in_year(event.year), addresses.change_entry(event.change)
        return then.folder + entry if then and entry in then._change_entries else ""

    def noted_in(self, class_number: int) -> list[Change]:
        """Returns what the files list for the class without changing a place or a wording."""
        noted = self.change_set.noted if self.change_set else ()
        return [change for change in noted if change.subject.class_number == class_number]

    @cached_property
    def earlier(self) -> list["Book"]:
        """Returns the books of earlier versions in the same language, the oldest first."""
        year, language = self.volume.year, self.volume.language
        return [book for key, book in self.site.books.items() if key[0] < year and key[1] == language]

    @property
    def versions_so_far(self) -> list[dict[str, object]]:
        """Describes this version and the earlier ones, for the scripts that compare them."""
        versions = [book.version for book in (*self.earlier, self)]
        return [{"year": v.year, "citation": v.citation, "inForce": v.in_force.isoformat()} for v in versions]

    @cached_property
    def spans(self) -> list[Span]:
        return spans_to(self)

    @property
    def versions_to_compare(self) -> list[dict[str, object]]:
        """Adds to `versions_so_far` what a comparison with each must say and load."""
        described = self.versions_so_far
        for version, span in zip(described, self.spans, strict=False):
            version["lacking"] = versions_lacking(self, span.earlier.volume.year)
            version["uncompared"] = not_compared(self, span.uncompared)
            version["isBridged"] = bool(span.bridged)
        return described

    @property
    def versions_lacking(self) -> str:
        """Says which versions the change set passes over, if any."""
        return versions_lacking(self, self.change_set.old_year) if self.change_set else ""

    def not_compared(self, class_number: int | None = None) -> str:
        """Says which texts the change set did not compare, if any, in all classes or in one."""
        return not_compared(self, self.change_set.uncompared if self.change_set else (), class_number)

    @property
    def has_sample_portfolio(self) -> bool:
        return (
            self.version.is_sample
            and self.volume.language == "en"
            and "audit" not in self.site.settings.leave_out
        )

    @cached_property
    def regroupings(self) -> dict[int, dict[str, Regrouping]]:
        """Returns what an office regrouped since the version before, by class and name."""
        earlier = self.in_year(self.change_set.old_year) if self.change_set else None
        return regroupings(earlier.volume, self.volume, self.history) if earlier else {}

    @cached_property
    def groups(self) -> Groups:
        return Groups(self.volume, self.ordered)

    @cached_property
    def accepted_pages(self) -> dict[int, list[AcceptedPage]]:
        return accepted_pages(self.accepted_lists, self.volume.language, self.groups)

    @cached_property
    def notes_on(self) -> dict[Subject | str, list[Note]]:
        """Returns an office's notes by their subject or their group's code.

        Those under a wording come last.
        """
        in_order = sorted(self.notes, key=lambda note: bool(note.wordings))
        return dict(by_key((note.subject or note.group, note) for note in in_order))

    @cached_property
    def term_changes(self) -> dict[str, Change]:
        """Returns this version's change to each term, by basic number."""
        return {c.subject.number: c for c in self.changes if c.topic == "term" and not c.is_number_reused}

    def successors(self, event: Event) -> list[Successor]:
        """Returns those suggestions of an event that this version still has, as it numbers and words them."""
        found = []
        for lost_label, number, label in event.change.successors:
            if term := self.volume.terms.get(self.history.follow(number, event.year, self.volume.year)):
                found.append(
                    Successor(lost_label, term.number, label if label in term.labels else term.labels[0])
                )
        return found

    @cached_property
    def text_languages(self) -> list[str]:
        """Returns the volume's own language, and then those that stand in where it has no text."""
        volume = self.volume
        found = {term.language for term in volume.terms.values()} | {
            c.text.language for c in volume.classes.values()
        }
        texts = (c.text for c in volume.classes.values() if volume.origin == "translation")
        items = (item for text in texts for item in (*text.heading, *text.includes, *text.excludes))
        found |= {node.language for item in items for node in item if isinstance(node, Untranslated)}
        return [volume.language, *sorted(found - {volume.language})]

    @cached_property
    def word_tables(self) -> dict[str, WordTable]:
        """Returns the tables of its texts' languages whose vectors can be compared with its own table's."""
        tables = self.site.word_tables
        own = tables.get(self.volume.language)
        return {
            code: tables[code]
            for code in self.text_languages
            if own and code in tables and tables[code].space == own.space
        }

    @cached_property
    def accepted_lists(self) -> list[AcceptedList]:
        return [
            replace(each, name=each.name or self.captions("national_terms")) for each in self.volume.accepted
        ]

    @cached_property
    def list_of_own_term(self) -> dict[AcceptedTerm, str]:
        return {term: each.name for each in self.accepted_lists for term in each.terms}

    @cached_property
    def accepted_counts(self) -> dict[int, int]:
        """Counts an office's own terms in each class that has any."""
        return dict(
            sorted(Counter(term.class_number for each in self.volume.accepted for term in each.terms).items())
        )

    def in_year(self, year: int) -> "Book | None":
        return self.site.books.get((year, self.volume.language))

    @cached_property
    def nearest_with_headings(self) -> "Book | None":
        """Returns the book that has class headings and is nearest in years, in this language if one is."""

        def remoteness(other: Book) -> tuple[bool, int, int]:
            years = other.volume.year - self.volume.year
            return other.volume.language != self.volume.language, abs(years), -years

        books = (other for other in self.site.books.values() if other.volume.has_headings)
        return min(books, key=remoteness, default=None)

    def citation_of(self, year: int) -> str:
        """Cites a version, by its year alone where it is not published and its edition is thus unknown."""
        return next((v.citation for v in self.site.classification.versions if v.year == year), str(year))

    def when(self, event: Event) -> str:
        """Says when an event happened: in one version, or between two if those in between are missing."""
        new = self.citation_of(event.year)
        if event.since == event.year - 1:
            return self.captions("when_in", version=new)
        return self.captions("when_between", old=self.citation_of(event.since), new=new)


@dataclass(eq=False)
class Site:
    """A site is all its books by year and language, with what they share."""

    classification: Classification
    settings: Settings
    today: date
    grammars: Grammars
    books: dict[tuple[int, str], Book] = field(default_factory=dict)
    word_tables: dict[str, WordTable] = field(default_factory=dict)
    vague: dict[str, list[Vague]] = field(default_factory=dict)

    @cached_property
    def in_force(self) -> Version:
        return self.classification.in_force_on(self.today)

    @cached_property
    def front_book(self) -> Book:
        """Returns the book to which the landing page leads."""
        return self.book_for(self.settings.default_version or self.in_force.year)

    def books_of(self, year: int) -> list[Book]:
        return [book for (book_year, _), book in self.books.items() if book_year == year]

    def book_for(self, year: int, language: str = "") -> Book:
        """Returns that year's book in the language, or else its first."""
        return self.books.get((year, language)) or self.books_of(year)[0]


def preload(settings: Settings) -> None:
    """Loads what `gather_site` needs for most sources, which can be done while they are read."""
    Grammars(None, Report())
    built_in_captions("en")
    markdown_pages("en", Settings(leave_out=settings.leave_out), {}, Report())
    preload_table(settings)


def gather_site(classification: Classification, settings: Settings, today: date, report: Report) -> Site:
    """Compares and orders the volumes, and reads each language's content. Problems go into the report."""
    site = Site(classification, settings, today, Grammars(settings.content, report))
    volumes = [volume for version in classification.versions for volume in version.volumes.values()]
    ordered = cache(order_volume)
    with while_waiting(lambda: [*map(ordered, volumes)]):
        timeline = trace(classification, site.grammars.of, report)
    caption_source = CaptionSource(settings, report, classification)
    markdown: dict[str, list[MarkdownPage]] = {}
    for version in classification.versions:
        for language, volume in version.volumes.items():
            if language not in markdown:
                translated = classification.page_texts_in(language)
                markdown[language] = markdown_pages(language, settings, translated, report)
                site.vague[language] = vague_wordings(language, settings.content, report)
            site.books[version.year, language] = Book(
                site=site,
                version=version,
                volume=volume,
                ordered=ordered(volume),
                captions=caption_source.for_volume(volume),
                change_set=timeline.change_sets.get((version.year, language)),
                since_earlier=timeline.since_earlier.get((version.year, language)),
                history=timeline.histories[language],
                markdown=markdown[language],
                corrections=corrections_in(volume),
                notes=notes_of(
                    volume, classification.volumes_in(language), timeline.histories[language], report
                ),
            )
    tell_of_unshown_pages(settings.content, (page for pages in markdown.values() for page in pages), report)
    for book in site.books.values():
        book.later = later_notices(book)
    languages = {language for book in site.books.values() for language in book.text_languages}
    site.word_tables = find_word_tables(languages, settings, report)
    if settings.default_version and not site.books_of(settings.default_version):
        years = ", ".join(str(version.year) for version in classification.versions)
        message = f"default_version is {settings.default_version}, which is not in the sources"
        report.error(settings.place("default_version"), message, f"choose one of {years}")
    return site
