"""Makes the rows of terms. A volume has 20,000 of them, which a template would be slow to write."""

from collections.abc import Iterable
from functools import cache
from html import escape

from markupsafe import Markup

from ..book import addresses
from ..book.groups import Code
from ..book.later import Notice
from ..book.site import Book
from ..changes.history import Event
from ..language.order import Entry
from ..model.changes import Correction
from ..model.edition import AcceptedTerm, Term
from ..model.sort_expressions import bold_spans
from ..model.text import Subject
from .rich_html import RichHtml

# Every page with rows lies one folder below its volume.
_UP = "../"
_TO_ROOT = "../../../"


def label_html(label: str, sort_expression: str) -> str:
    """Returns the label as HTML, with its sort expression in bold."""
    if not sort_expression:
        return escape(label, False) if "&" in label or "<" in label or ">" in label else label
    html, position = "", 0
    for start, end in bold_spans(label, sort_expression):
        html += f"{escape(label[position:start], False)}<b>{escape(label[start:end], False)}</b>"
        position = end
    return html + escape(label[position:], False)


class Rows:
    """Gives templates the rows of one book as finished HTML."""

    def __init__(self, book: Book) -> None:
        self._book = book
        self._t = book.captions
        self._rich = RichHtml(book.volume, book.captions, _UP)
        self._with_information = {
            subject.number: subject
            for subject in (*book.volume.information, *book.notes_on)
            if isinstance(subject, Subject) and subject.kind == "term"
        }
        self._code_link = cache(_code_link)
        self._whens: dict[tuple[int, int], str] = {}
        self._short_class = {f"{n:02}": escape(self._t("class_short", number=n)) for n in book.volume.classes}
        # These links follow a term wherever it has a row: its correction, and what later versions do to it.
        self._later = {number: _links(notices) for number, notices in book.later.items()}
        corrected = {
            key.subject.number: each for key, each in book.last_corrections.items() if key.topic == "term"
        }
        self._corrected = {number: f' data-corrected="{each.date}"' for number, each in corrected.items()}
        for number, each in corrected.items():
            self._later[number] = str(self.corrected(each, _UP)) + self._later.get(number, "")
        self._chips: dict[str, dict[int, str]] = {}

    def corrected(self, correction: Correction, up: str) -> Markup:
        """Returns the link by which a text says that it was corrected."""
        caption = escape(self._t("page_corrected", date=self._t.date(correction.date)))
        address = up + addresses.correction_entry(correction)
        return Markup(f' <a class="badge corrected" href="{address}" data-pagefind-ignore>{caption}</a>')

    def class_chips(self, up: str, current: int | None) -> Markup:
        """Returns the links to all classes, which the header of every page has."""
        if up not in self._chips:
            self._chips[up] = {
                number: f'<a class="chip {each.kind}" href="{escape(up)}{addresses.class_page(number)}"'
                for number, each in self._book.volume.classes.items()
            }
        mark = ' aria-current="true"'
        chips = [f"{tag}{mark if n == current else ''}>{n}</a>\n" for n, tag in self._chips[up].items()]
        return Markup("".join(chips))

    def of_class(self, terms: Iterable[Term]) -> Markup:
        """Returns the rows of a class page, which also have a term's groups, changes and history."""
        return Markup("".join([self._class_row(term) for term in terms]))

    def of_letter(self, entries: Iterable[Entry]) -> Markup:
        """Returns the rows of an alphabetical page, one for each label."""
        rows = []
        for term, label, sorted_on in entries:
            number = term.number
            # All three links lead to the term's row, so the keyboard stops at the term alone.
            link = f'href="{_UP}{addresses.term_row(number)}"'
            text = self._text(term, f"<a {link}>{label_html(label, sorted_on)}</a>")
            rows.append(
                f'<li data-term="{number}"{self._corrected.get(number, "")}>'
                f'<a class="number" {link} tabindex="-1">{number}</a> '
                f'<a class="in-class" {link} tabindex="-1">{self._short_class[number[:2]]}</a> '
                f"<div>{text}{self._later.get(number, '')}</div></li>\n"
            )
        return Markup("".join(rows))

    def of_tree(self, terms: Iterable[Term], anchored: set[str]) -> Markup:
        """Returns the rows of a group.

        A term may stand in several; its first row on the page takes the anchor.
        """
        rows = []
        for term in terms:
            anchor = "" if term.number in anchored else f' id="{term.number}"'
            anchor += self._corrected.get(term.number, "")
            anchored.add(term.number)
            rows.append(
                f'<li{anchor} data-term="{term.number}">{_number_link(term.number)} '
                f"<div>{self._text(term, _labels(term))}{self._later.get(term.number, '')}</div></li>\n"
            )
        return Markup("".join(rows))

    def of_accepted(self, terms: Iterable[AcceptedTerm], list_name: str) -> Markup:
        """Returns the rows of one of an office's lists."""
        start, codes = f'<li data-accepted="{escape(list_name)}">', self._book.groups.of_own_term
        return Markup("".join([start + _own_term(term, self._codes(codes(term))) for term in terms]))

    def of_own_members(self, terms: Iterable[AcceptedTerm], grouping: str) -> Markup:
        """Returns the rows of an office's own terms in a group. One on no list has the grouping's name."""
        names = self._book.list_of_own_term
        rows = [
            f'<li data-accepted="{escape(names.get(term, grouping))}">{_own_term(term, "")}' for term in terms
        ]
        return Markup("".join(rows))

    def _codes(self, codes: list[Code]) -> str:
        return f' <span class="codes">{" ".join(map(self._code_link, codes))}</span>' if codes else ""

    def _class_row(self, term: Term) -> str:
        number = term.number
        text = self._text(term, _labels(term))
        if codes := self._book.groups.of_term.get(number):
            text += self._codes(codes)
        change = self._book.term_changes.get(number)
        if change and (change.kind != "reworded" or change.changes_label):
            caption = self._t("badge_regrouped" if change.is_regrouping else f"badge_{change.kind}")
            address = _UP + addresses.change_entry(change)
            text += f' <a class="badge {change.kind}" href="{address}">{escape(caption)}</a>'
        if life := self._book.history.of(number, self._book.volume.year):
            text += self._history(life.events)
        text += self._later.get(number, "")
        for stray in term.stray_text:
            text += f' <div class="stray">{self._rich(stray)}</div>'
        link = f'<a class="number" href="#{number}">{number}</a>'
        corrected = self._corrected.get(number, "")
        return f'<li id="{number}" data-term="{number}"{corrected}>{link} <div>{text}</div></li>\n'

    def _text(self, term: Term, labels: str) -> str:
        if term.language == self._book.volume.language:
            text = f'<span class="label">{labels}</span>'
        else:
            text = self._rich.untranslated("span", labels, term.language, ' class="label"')
        if subject := self._with_information.get(term.number):
            name = escape(self._t("information"))
            address = _UP + addresses.information_page(subject)
            text += f' <a class="info" href="{address}" title="{name}" aria-label="{name}"></a>'
        return text

    def later(self, number: str) -> Markup:
        """Returns the links to what later versions do to the term."""
        return Markup(self._later.get(number, ""))

    def _history(self, events: list[Event]) -> str:
        first = events[0]
        steps = []
        if first.change.kind != "added":
            since = self._book.citation_of(first.since)
            steps.append(
                self._step(first.since, first.change.old_subject.number, since, first.change.old_labels)
            )
        for event in events:
            change = event.change
            if (span := (event.since, event.year)) not in self._whens:
                self._whens[span] = self._book.when(event)
            what = f"{self._t(change.caption)} {self._whens[span]}"
            steps.append(self._step(event.year, change.subject.number, what, change.new_labels))
        name = escape(self._t("history"))
        summary = f'<summary title="{name}" aria-label="{name}"></summary>'
        return f' <details class="history">{summary}<ol>{"".join(steps)}</ol></details>'

    def _step(self, year: int, number: str, what: str, labels: list[str]) -> str:
        """Returns one entry of a term's history.

        The version switch reads its attributes to follow the term.
        """
        book = self._book.in_year(year)
        if book and book is not self._book and number in book.volume.terms and labels:
            what = f'<a href="{_TO_ROOT}{book.folder}{addresses.term_row(number)}">{escape(what)}</a>'
        else:
            what = f"<span>{escape(what)}</span>"
        wording = f" {number} {escape(' / '.join(labels), False)}" if labels else ""
        return f'<li data-year="{year}" data-number="{number}">{what}{wording}</li>'


def _links(notices: list[Notice]) -> str:
    return "".join(
        f' <a class="later" data-later="{kind}" href="{_TO_ROOT}{address}">{escape(text, False)}</a>'
        for kind, text, address in notices
    )


def _code_link(code: Code) -> str:
    title = escape(f"{code.grouping}: {code.title or code.code}")
    link = f'<a href="{_UP}{code.address}" data-group="{escape(code.code)}" title="{title}">'
    return f"{link}{escape(code.shown or code.title, False)}</a>"


def _own_term(term: AcceptedTerm, codes: str) -> str:
    number = f'<span class="number">{escape(term.code, False)}</span> ' if term.code else ""
    return f'{number}<div><span class="label">{escape(term.label, False)}</span>{codes}</div></li>\n'


def _number_link(number: str) -> str:
    return f'<a class="number" href="{_UP}{addresses.term_row(number)}">{number}</a>'


def _labels(term: Term) -> str:
    if len(term.indications) == 1:
        return label_html(term.indications[0].label, term.indications[0].sort_expression)
    return " / ".join([label_html(label, sorted_on) for label, sorted_on, _ in term.indications])
