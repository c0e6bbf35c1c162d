"""Writes every file of a site into a folder."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path

from .book import addresses
from .book.site import Book, Site
from .exports.changes import Comparison, changes_as_csv
from .exports.spreadsheets import for_excel
from .exports.terms import term_downloads
from .pages.render import Renderer
from .pages.script_data import prose_data, site_data, volume_data
from .pages.theme import static_files
from .search.evidence import evidence_index, heading_index
from .search.pagefind import indexing
from .search.term_index import accepted_index, former_index, term_index
from .search.word_parts import word_table_parts
from .workers import run_jobs


def write_site(site: Site, folder: Path, scratch: Path, say: Callable[[str], None]) -> None:
    renderer = Renderer(site)
    jobs: list[Callable[[], None]] = []
    for book in site.books.values():
        jobs += [partial(_write_pages, book, renderer, folder, scratch), partial(_write_data, book, folder)]
    jobs += [partial(_write_word_table, site, language, folder) for language in site.word_tables]
    jobs.append(partial(_write_shared, site, renderer, folder))
    run_jobs(jobs, lambda index: say(f"Writing the site: {100 * index // len(jobs)}%"))


def _write(folder: Path, files: Iterable[tuple[str, str | bytes]]) -> None:
    for address, content in files:
        path = folder / address
        path.parent.mkdir(parents=True, exist_ok=True)
        # "x" makes two claims to one address an error.
        with path.open("xb") as file:
            file.write(content.encode() if isinstance(content, str) else content)


def _write_pages(book: Book, renderer: Renderer, folder: Path, scratch: Path) -> None:
    home = folder / book.folder

    def written(is_prose: bool) -> Iterator[tuple[str, str]]:
        pages = [page for page in book.pages.values() if page.is_prose == is_prose]
        for page, html in renderer.volume_pages(book, pages):
            _write(home, [(page.address, html)])
            yield page.address, html

    with indexing(
        written(is_prose=True), book.volume.language, scratch / book.folder, home / addresses.PAGEFIND
    ):
        for _ in written(is_prose=False):
            pass


def _write_data(book: Book, folder: Path) -> None:
    _write(
        folder,
        [
            volume_data(book),
            prose_data(book),
            term_index(book),
            former_index(book),
            heading_index(book),
            *accepted_index(book),
        ],
    )
    if book.site.settings.suggestions:
        _write(folder, [evidence_index(book)])
    _write(folder, term_downloads(book))
    if book.change_set:
        table = changes_as_csv([Comparison(book.volume.language, book.change_set, book.wording)])
        _write(folder, [(book.folder + addresses.download("changes.csv"), for_excel(table))])


def _write_word_table(site: Site, language: str, folder: Path) -> None:
    _write(folder, word_table_parts(site, language))


def _write_shared(site: Site, renderer: Renderer, folder: Path) -> None:
    _write(folder, static_files(site.settings))
    _write(folder, [*renderer.site_pages(), site_data(site)])
    images = {image for picture in site.classification.pictures for image in (picture.full, picture.shown)}
    _write(folder, ((addresses.image_file(image), image.data) for image in images))
