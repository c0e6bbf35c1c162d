"""Gathers all that the two PDFs say, in the form that their Typst templates read."""

from ...book.site import Book
from ...keyed import by_key
from ...language.names import direction, language_name, script_of
from ...language.order import Entry
from ...model.changes import CHANGE_KINDS, UNTITLED_ROLES, Change, by_topic, term_counts
from ...model.edition import KINDS, NiceClass, Term
from .annexes import annexes, regrouped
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
    own_font = _FONTS.get(script_of(language))
    return {
        "language": language.partition("-")[0],
        "direction": direction(language),
        "fonts": [*filter(None, [own_font])],
        "title": book.site.settings.title or t("site_title"),
        "subtitle": subtitle,
        "citation": version.citation,
        "facts": [language_name(language), t("in_force_since", date=t.date(version.in_force))],
        "credit": [
            *([t(f"from_{book.volume.origin}")] if book.volume.origin != "master files" else []),
            t("sample_notice" if version.is_sample else "credit"),
        ],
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
    t, change_set, nodes = book.captions, book.change_set, NodeMaker(book, links_classes=False)
    counts = term_counts(change_set.changes)
    basis = [
        t("compared", new=book.version.citation, old=book.citation_of(change_set.old_year)),
        t(f"source_{change_set.source}"),
    ]

    def group(title: str, changes: list[Change]) -> list[object]:
        return [title, [_entry(change, book, nodes) for change in changes]]

    transfers = [change for change in change_set.changes if change.changes_class]
    sections = [[t("transfers"), [group("", transfers)]]] if transfers else []
    for number, changes in book.changes_by_class.items():
        groups = [group(t(f"topic_{topic}"), own) for topic, own in by_topic(changes).items()]
        if noted := book.noted_in(number):
            groups.append(group(t("noted"), noted))
        for name, regrouping in book.regroupings.get(number, {}).items():
            groups.append([f"{t('badge_regrouped')}: {name}", regrouped(regrouping, book)])
        sections.append([t("class", number=number) if number else t("remarks"), groups])
    return _front(book, t("changes_since", version=book.citation_of(change_set.old_year))) | {
        "overview": t("changes_in", version=book.version.citation),
        "basis": [*basis, *filter(None, (book.versions_lacking, book.not_compared()))],
        "totals": [[t(f"terms_{kind}"), t.number(counts[kind])] for kind in CHANGE_KINDS],
        "legend": [
            t("legend"),
            " ",
            ["inserted", "", [t("legend_inserted")]],
            ", ",
            ["deleted", "", [t("legend_deleted")]],
        ],
        "sections": sections,
    }


def _entry(change: Change, book: Book, nodes: NodeMaker) -> dict[str, object]:
    assert book.change_set
    t, subject = book.captions, change.subject
    lines: list[object] = []
    for at, line in enumerate(change.lines):
        if line.role not in UNTITLED_ROLES and (at == 0 or change.lines[at - 1].role != line.role):
            lines.append([["aside", "", [t(line.role)]]])
        lines.append(nodes(line.text, change.language))
    remarks = [] if change.lines else [t("text_not_in_sources")]
    if change.old_number:
        old, new = (
            f"{t('class', number=each.class_number)} ({each.number})"
            for each in (change.old_subject, subject)
        )
        remarks.append(t("from_to", old=old, new=new))
    sides = (("left_group", change.old_group), ("joined_group", change.new_group))
    remarks += [t(key, group=t("group", number=number)) for key, number in sides if number]
    if book.change_set.source == "mixed":
        for origin, facts in (("modifications", change.stated), ("computed", change.computed)):
            remarks += [f"{t(f'fact_{fact}')} {t(f'origin_{origin}')}" for fact in sorted(facts)]
    if change.successors:
        remarks.append(
            t("close_terms") + " " + "; ".join(f"{each.label} ({each.number})" for each in change.successors)
        )
    return {
        "kind": "" if change in book.change_set.noted else t(change.caption),
        "number": book.wording.number_of(subject) if change.topic in ("term", "group", "information") else "",
        "lines": lines,
        "remarks": remarks,
    }
