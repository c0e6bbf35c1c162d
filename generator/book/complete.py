"""Finds the texts and captions that fall back in a language which the settings call complete."""

from collections.abc import Iterator

from ..model.text import Untranslated, walk
from ..model.units import units
from ..problems import Place, Report
from .site import Book, Site


def require_complete(site: Site, report: Report) -> None:
    """Reports an error for each thing that falls back, with one message for each kind in a volume."""
    settings, named = site.settings, set()
    place = settings.place("complete")
    languages = dict.fromkeys(language for _, language in site.books)
    for language in settings.complete:
        if language not in languages:
            remedy = f"add its texts, or choose among {', '.join(languages)}"
            report.error(place, 'complete names "{}", which the site does not have', remedy, language)
    for (year, language), book in site.books.items():
        for kind, about, remedy in _fallbacks(book) if language in settings.complete else ():
            message = f"{year} {language}: {kind} {{}} is not translated"
            # The line of the setting is given once, and not with each repeat.
            where = Place(place.file) if message in named else place
            named.add(message)
            report.error(where, message, f'{remedy}, or take "{language}" out of complete', about)


def _fallbacks(book: Book) -> Iterator[tuple[str, str, str]]:
    """Yields the kind, the name and the remedy of each thing that is shown in another language."""
    volume, language = book.volume, book.volume.language
    in_workbook = f"translate it in the workbook of nicepress translate {language}"
    for number, term in sorted(volume.terms.items()):
        if term.language != language:
            yield "term", number, in_workbook
    for unit in units(volume):
        kind, number = unit.series.split()[:2]
        holder = volume.classes[int(number)].text if kind == "class" else volume.groups.get(number) or volume
        if holder.language not in (language, "") or any(isinstance(n, Untranslated) for n in walk(unit.text)):
            yield "the text", unit.key, in_workbook
    for page in book.markdown:
        if page.language != language:
            yield "the page", page.file.name, f"{in_workbook} or in the content folder's {language}/"
    for key in book.captions.in_english:
        yield "the caption", key, f"{in_workbook} or under [captions.{language}]"
    for key in ("title", "footer", "publisher"):
        texts = getattr(book.site.settings, key).texts
        if texts and not texts.keys() & {language, language.partition("-")[0]}:
            yield "the setting", key, f'add {language} = "…" to it'
