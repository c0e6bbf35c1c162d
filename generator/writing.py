"""Writes every file of a site into a folder."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import TypeVar

from . import resources
from .book import addresses
from .book.site import Book, Site
from .exports import volume_json
from .exports.annex import word_downloads
from .exports.catalogue import catalogue, fingerprint_of, schemas
from .exports.changes import Comparison, changes_as_csv
from .exports.office import group_and_information_tables
from .exports.skos import skos_file
from .exports.spreadsheets import for_excel
from .exports.terms import term_tables, terms_as_json
from .pages.assets import Assets, stamp_of
from .pages.current import lasting_files
from .pages.hosts import serve_settings
from .pages.render import Renderer
from .pages.script_data import engine_captions, prose_data, site_data, volume_data
from .pages.templates import Templates
from .pages.theme import static_files
from .reuse import Reuse, checksum
from .search.evidence import evidence_index, heading_index, vague_index
from .search.former_terms import former_index
from .search.pagefind import ProseIndexer
from .search.steps import step_index
from .search.term_index import accepted_index, group_index, long_list_indexes, term_index
from .search.word_parts import own_word_parts, phrases_and_index, shards
from .workers import run_jobs

T = TypeVar("T")
Stamps = Mapping[str, str]


def fingerprint(site: Site) -> str:
    """Returns the fingerprint that `write_site` would, and writes nothing."""
    jobs = [partial(_write_volume, book, None) for book in site.books.values()]
    return fingerprint_of(_merged(run_jobs(jobs)))


def write_site(
    site: Site, templates: Templates, folder: Path, scratch: Path, reuse: Reuse, say: Callable[[str], None]
) -> str:
    """Writes the site, and returns its fingerprint.

    The data comes first and the pages after it, since a page names its data by a stamp of the content.
    """

    def run(what: str, jobs: Sequence[Callable[[], T]]) -> list[T]:
        return run_jobs(jobs, lambda index: say(f"Writing {what}: {100 * index // len(jobs)}%"))

    books, assets = site.books.values(), Assets(static_files(site))
    data_jobs: list[Callable[[], Stamps]] = [
        *(partial(_write_stamped, folder, own_word_parts(site, language)) for language in site.word_tables),
        *(partial(_write_data, book, folder) for book in books),
        *(partial(_write_table_index, site, language, folder) for language in site.word_tables),
    ]
    stamps = _merged(run("the indexes", data_jobs))
    stamps |= _write_stamped(folder, [site_data(site)])
    scripts = f"{addresses.STATIC}js/"
    stamps[scripts] = stamp_of(
        *(content for address, content in assets.files.items() if address.startswith(scripts))
    )

    renderer, indexer = Renderer(site, assets, stamps, templates), ProseIndexer(scratch, reuse)
    jobs: list[Callable[[], Stamps | None]] = []
    # Later versions have more history to write, and no core should be left with a long job at the end.
    for book in reversed(books):
        jobs += [
            partial(_write_prose_pages, book, renderer, indexer, folder),
            partial(_write_other_pages, book, renderer, stamps, folder),
            partial(_write, folder, word_downloads(book)),
            partial(_write, folder, term_tables(book)),
        ]
    jobs += [partial(_write, folder, skos_file(site, version)) for version in site.classification.versions]
    for book in books:
        jobs += [partial(_write_volume, book, folder), partial(_write_other_downloads, book, folder)]
    jobs += [partial(_write, folder, shards(site, language)) for language in site.word_tables]
    jobs.append(partial(_write_shared, site, renderer, assets, folder))

    def with_bundles(job: Callable[[], Stamps | None]) -> tuple[Stamps, dict[str, bytes]]:
        return job() or {}, assets.bundles

    checksums, bundles = zip(*run("the pages", [partial(with_bundles, job) for job in jobs]), strict=True)
    _write(folder, _merged(bundles).items())
    of_texts = fingerprint_of(_merged(checksums))
    for book in books if site.settings.pdf else ():
        # The typesetter is an extra. It has threads of its own, so it runs after all that forks.
        from .exports.pdf import pdf_downloads

        say(f"Typesetting {book.version.citation} {book.volume.language}")
        _write(folder, pdf_downloads(book, reuse))
    _write(folder, [catalogue(site, of_texts, folder)])
    return of_texts


def _merged(results: Iterable[Mapping[str, T]]) -> dict[str, T]:
    return {key: value for result in results for key, value in result.items()}


def _write(folder: Path, files: Iterable[tuple[str, str | bytes]]) -> None:
    made = set()
    for address, content in files:
        path = folder / address
        if path.parent not in made:
            path.parent.mkdir(parents=True, exist_ok=True)
            made.add(path.parent)
        # "x" makes two claims to one address an error.
        with path.open("xb") as file:
            file.write(content.encode() if isinstance(content, str) else content)


def _write_stamped(folder: Path, files: Iterable[tuple[str, str]]) -> dict[str, str]:
    """Writes the files, and returns the stamp of each by its address."""
    encoded = [(address, content.encode()) for address, content in files]
    _write(folder, encoded)
    return {address: stamp_of(content) for address, content in encoded}


def _write_volume(book: Book, folder: Path | None) -> Stamps:
    """Writes classification.json if there is a folder, and returns its checksum by the book's folder."""
    content = volume_json.volume_as_json(book)
    if folder:
        _write(folder, [(book.folder + addresses.VOLUME_JSON, content)])
    return {book.folder: checksum(content)}


def _write_data(book: Book, folder: Path) -> Stamps:
    """Writes the indexes and other data that the scripts of one volume load."""
    files = [
        prose_data(book),
        engine_captions(book),
        term_index(book),
        former_index(book),
        heading_index(book),
        vague_index(book),
        *accepted_index(book),
        *long_list_indexes(book),
        *group_index(book),
        *step_index(book),
    ]
    return _write_stamped(folder, files + ([evidence_index(book)] if book.site.settings.suggestions else []))


def _write_table_index(site: Site, language: str, folder: Path) -> Stamps:
    """Writes the index of a word table.

    Its shards share one stamp, which the site's own words leave alone.
    """
    table = site.word_tables[language]
    stamps = _write_stamped(folder, phrases_and_index(site, language))
    of_shards = stamp_of(*stamps.values(), " ".join(table.words), table.vectors)
    return stamps | {addresses.word_table_folder(language): of_shards}


def _write_prose_pages(book: Book, renderer: Renderer, indexer: ProseIndexer, folder: Path) -> None:
    """Writes the pages that full-text search covers, and Pagefind's index of them."""
    home = folder / book.folder

    def written() -> Iterator[tuple[str, str]]:
        for page, html in renderer.volume_pages(book, [p for p in book.pages.values() if p.is_prose]):
            _write(home, [(page.address, html)])
            yield page.address, html

    index = f"{book.folder}{addresses.PAGEFIND}/"
    _write(folder, indexer.index(written(), book.volume.language, index).items())


def _write_other_pages(book: Book, renderer: Renderer, stamps: Stamps, folder: Path) -> None:
    _write(folder, [volume_data(book, stamps)])
    pages = renderer.volume_pages(book, [page for page in book.pages.values() if not page.is_prose])
    _write(folder / book.folder, ((page.address, html) for page, html in pages))


def _write_other_downloads(book: Book, folder: Path) -> None:
    _write(folder, [terms_as_json(book), *group_and_information_tables(book)])
    if book.has_sample_portfolio:
        portfolio = (resources.SAMPLE / "portfolio.csv").read_bytes()
        _write(folder / book.folder, [(addresses.SAMPLE_PORTFOLIO, portfolio)])
    if book.change_set:
        table = changes_as_csv(
            [Comparison(book.volume.language, book.change_set, book.wording)], book.corrected_on
        )
        _write(folder, [(book.folder + addresses.download("changes.csv"), for_excel(table))])


def _write_shared(site: Site, renderer: Renderer, assets: Assets, folder: Path) -> None:
    _write(folder, assets.files.items())
    _write(folder, [*renderer.site_pages(), *lasting_files(site, renderer), serve_settings(site), *schemas()])
    _write(folder, renderer.picker_files())
    images = {image for picture in site.classification.pictures for image in (picture.full, picture.shown)}
    images |= {image for book in site.books.values() for page in book.markdown for image in page.images}
    _write(folder, ((addresses.image_file(image), image.data) for image in images))
