"""Gathers all that the two PDFs say, in the form that their Typst templates read."""

from ...book.imprint import credits_of, draft_notice, logo_content, publisher_of, state_of, title_of
from ...book.site import Book
from ...keyed import by_key
from ...language.names import direction, language_name, script_of
from ...language.order import Entry
from ...model.edition import KINDS, NiceClass, Term
from .. import change_report
from .annexes import annexes
from .nodes import NodeMaker, Nodes

# These are tried after Typst's own font. Han characters are drawn differently from country to country.
_FONTS = {
    "Hans": "Noto Serif CJK SC",
    "Hant": "Noto Serif CJK TC",
    "Jpan": "Noto Serif CJK JP",
    "Kore": "Noto Serif CJK KR",
    "Arab": "Noto Naskh Arabic",
    "Thai": "Noto Serif Thai",
    "Deva": "Noto Serif Devanagari",
}


def _front(book: Book, subtitle: str) -> dict[str, object]:
    """Returns what both PDFs have: the language, the fonts and the title page."""
    t, version, language = book.captions, book.version, book.volume.language
    settings = book.site.settings
    own_font = _FONTS.get(script_of(language))
    return {
        "language": language.partition("-")[0],
        "direction": direction(language),
        "fonts": [*filter(None, [own_font])],
        "title": title_of(book),
        "subtitle": subtitle,
        "citation": state_of(book),
        "publisher": publisher_of(book),
        "logo": list(logo_content(settings.logo, settings.place("logo"))) if settings.logo else [],
        "draft": t("page_draft") if settings.draft else "",
        "draft_notice": draft_notice(book),
        "facts": [language_name(language), t("in_force_since", date=t.date(version.in_force))],
        "credit": credits_of(book),
        "contents": t("contents"),
    }


def classification_document(book: Book) -> dict[str, object]:
    t, volume, nodes = book.captions, book.volume, NodeMaker(book, links_classes=True)
    short = {number: t("class_short", number=number) for number in volume.classes}

    classes = by_key((each.kind, _class(each, book, nodes)) for each in volume.classes.values())

    def row(entry: Entry) -> list[object]:
        term, label = entry.term, nodes.label(entry.label, entry.sort_expression)
        return [term.number, term.class_number, short[term.class_number], nodes.term(term, label)]

    return _front(book, "") | {
        "annexes": annexes(book, nodes),
        "remarks_title": t("remarks"),
        "remarks": [
            {
                "title": "" if section.name == "general" else t(section.name),
                "introduction": [*map(nodes, section.introduction)],
                "items": [*map(nodes, section.remarks)],
            }
            for section in volume.remarks
        ],
        "stray_title": t("stray_text"),
        "stray": [*map(nodes, volume.stray_text)],
        "kinds": [{"title": t(kind), "classes": classes[kind]} for kind in KINDS if kind in classes],
        "lists": [
            {
                "title": f"{t('alphabetical')}{t('colon')}{t(kind)}",
                "letters": [
                    [t.letter(letter), [*map(row, entries)]]
                    for letter, entries in book.ordered.by_letter[kind].items()
                ],
            }
            for kind in KINDS
            if kind in book.ordered.by_letter
        ],
    }


def _class(nice_class: NiceClass, book: Book, nodes: NodeMaker) -> dict[str, object]:
    t, text, language = book.captions, nice_class.text, nice_class.text.language
    lists = (("includes", text.includes), ("excludes", text.excludes))
    return {
        "number": nice_class.number,
        "title": t("class", number=nice_class.number),
        "heading": nodes.heading(text.heading, language) if text.heading else [t("no_heading")],
        "note_title": t("explanatory_note") if text.has_note else "",
        "introduction": [nodes(paragraph, language) for paragraph in text.introduction],
        "lists": [[t(role), nodes.items(items, language)] for role, items in lists if items],
        "stray": [*map(nodes, text.stray_text)],
        "terms_title": t("terms"),
        "terms": [[term.number, _labels(term, nodes)] for term in book.ordered.by_class[nice_class.number]],
    }


def _labels(term: Term, nodes: NodeMaker) -> Nodes:
    labels = [node for label, on, _ in term.indications for node in (" / ", *nodes.label(label, on))][1:]
    return nodes.term(term, labels) + [node for stray in term.stray_text for node in (" ", *nodes(stray))]


def changes_document(book: Book) -> dict[str, object]:
    assert book.change_set
    t, nodes = book.captions, NodeMaker(book, links_classes=False)
    return _front(book, t("changes_since", version=book.citation_of(book.change_set.old_year))) | {
        "overview": t("changes_in", version=book.version.citation),
        "basis": change_report.basis(book),
        "totals": change_report.totals(book),
        "legend": [
            t("legend"),
            " ",
            ["inserted", "", [t("legend_inserted")]],
            ", ",
            ["deleted", "", [t("legend_deleted")]],
        ],
        "sections": [
            [title, [[name, [_entry(entry, book, nodes) for entry in entries]] for name, entries in groups]]
            for title, groups in change_report.sections(book)
        ],
    }


def _entry(entry: change_report.Entry, book: Book, nodes: NodeMaker) -> dict[str, object]:
    close = "; ".join(f"{each.label} ({each.number})" for each in entry.successors)
    return {
        "kind": entry.kind,
        "number": entry.number,
        "lines": [
            [["aside", "", [line]]] if isinstance(line, str) else nodes(line, entry.language)
            for line in entry.lines
        ],
        "remarks": entry.remarks + ([f"{book.captions('close_terms')} {close}"] if close else []),
    }
