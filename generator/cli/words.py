"""`nicepress words` makes a word table and saves it in a content folder."""

from argparse import Namespace
from importlib.util import find_spec
from io import BytesIO
from pathlib import Path

from ..api import settings_for
from ..book.site import Book
from ..language.grammars import Grammars
from ..model.tables import TableSource
from ..pipeline import prepare, reporting
from ..problems import Place, Report, counted, fail, failing_as
from ..publish.files import save_whole
from ..search.evidence import evidence_items
from ..settings import Settings, read_text
from ..words.example import Example
from ..words.table import FILE_NAME, read_table, write_table
from . import console

_ENGLISH_MODEL = "sentence-transformers/all-mpnet-base-v2"
_MULTILINGUAL_MODEL = "sentence-transformers/LaBSE"


def make_word_table(arguments: Namespace) -> int:
    if not all(map(find_spec, ("sentence_transformers", "torch", "wordfreq"))):
        remedy = "install it with pip install '.[words]' in a clone of nicepress"
        fail(Place(), "making a word table needs the extra nicepress[words]", remedy)
    from ..words.making import Recipe, make_table

    language, report = arguments.language, Report()
    with reporting(report):
        content = arguments.output or settings_for(report).content or Path("content")
        book = _book(arguments.source, language, report) if arguments.source else None
        recipe = Recipe(
            grammar=Grammars(content if content.is_dir() else None, report).of(language),
            model=arguments.model or (_ENGLISH_MODEL if language[:2] == "en" else _MULTILINGUAL_MODEL),
            size=arguments.size,
            word_list=read_text(arguments.word_list, report).split() if arguments.word_list else None,
            labels=_labels(book) if book else [],
            notes=_notes(book) if book else [],
            examples=_examples(arguments.tune, language, report) if arguments.tune else [],
            credits=arguments.credit,
            wordnet=arguments.wordnet,
            kept=read_table(content / language / FILE_NAME) if arguments.keep_words else None,
        )
        report.stop_if_failed()
    console.print_warnings(report)
    file = content / language / FILE_NAME
    with failing_as(Place(str(file)), "the table cannot be saved", "choose another folder with -o"):
        file.parent.mkdir(parents=True, exist_ok=True)
        table = make_table(recipe, console.progress)
        write_table(table, packed := BytesIO())
        save_whole({file: packed.getvalue()})
    console.progress()
    print(f"Saved {counted(len(table.words), 'word')} in {file}.")
    if table.phrases:
        print(f"It has {counted(len(table.phrases), 'phrase')}.")
    print(f"A build uses it when nicepress.toml has content = '{content}'.")
    return 0


def _book(sources: list[Path], language: str, report: Report) -> Book:
    settings = Settings(sources=tuple(sources), languages=(language,), suggestions=False)
    return list(prepare(settings, report, strict=False, say=console.progress).books.values())[-1]


def _labels(book: Book) -> list[Example]:
    terms = (term for term in book.volume.terms.values() if term.language == book.volume.language)
    return [Example(label, term.class_number) for term in terms for label in term.labels]


def _notes(book: Book) -> list[Example]:
    items = (item for item in evidence_items(book) if item.language == book.volume.language)
    return [Example(item.text[start:end], number) for item in items for start, end, number in item.passages]


def _examples(file: Path, language: str, report: Report) -> list[Example]:
    from ..read.tables.table import TableReader

    contents = TableReader(TableSource(file, language, setting="accepted_terms"), (), {}, report).read()
    return [Example(term.label, term.class_number) for content in contents for _, term in content.accepted]
