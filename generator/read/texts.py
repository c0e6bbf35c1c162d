"""These functions read headings, explanatory notes and indications, from V3's texts file or V1's two."""

from dataclasses import dataclass, field

from ..model.edition import ClassText, Indication, Term
from ..model.sort_expressions import bold_spans, is_reading
from ..model.text import Rich, Subject
from .markup import keep_unknown, known_parts, named, paragraphs, plain_text, rich_text
from .scope import Scope, subject_of, written_reference
from .structure import Structure
from .xml import Element, cleaned, name

_TERMS = ("GoodOrServiceTexts", "GoodOrService")
_ENTRIES = named(*_TERMS, "ClassTexts", "Class")
_CLASS_PARTS = named("HeadingItem", "Introduction", "Include", "Exclude")
INDICATIONS = named("Indication", "SynonymIndication")
INDICATION_PARTS = named("Label", "SortExpression", "AlternateSortExpression")


@dataclass
class Texts:
    """These are the texts that one language has itself, before others fill its gaps."""

    language: str
    terms: dict[str, Term] = field(default_factory=dict)
    classes: dict[int, ClassText] = field(default_factory=dict)
    stray_text: list[Rich] = field(default_factory=list)


def read_terms(scope: Scope, structure: Structure, texts: Texts) -> dict[int, Element]:
    """Adds the file's terms to `texts`, and returns the element of each class."""
    document = scope.document
    class_elements: dict[int, Element] = {}
    for element in known_parts(document.root, _ENTRIES, scope, texts.stray_text):
        kind = "term" if name(element) in _TERMS else "class"
        subject = structure.ids.get(element.get("idRef", "")) or subject_of(element, structure.ids)
        if subject and structure.is_open:
            structure.add(subject, "", document.place(element))
            structure.add(Subject("class", str(subject.class_number)), "", document.place(element))
        if subject is None or subject.kind != kind or subject not in structure.places:
            message = f'these texts refer to "{{}}", which is no {kind} of this version'
            remedy = "correct the reference, or use the top structure that came with this file"
            document.error(element, message, remedy, written_reference(element))
        elif subject.number in texts.terms if kind == "term" else subject.class_number in class_elements:
            document.error(element, f"duplicate texts for {kind} {{}}", "keep one of them", subject.number)
        elif kind == "class":
            class_elements[subject.class_number] = element
        elif term := _read_term(element, subject.number, structure, texts.language, scope):
            texts.terms[subject.number] = term
    return class_elements


def _read_term(
    element: Element, number: str, structure: Structure, language: str, scope: Scope
) -> Term | None:
    if label := _lone_label(element):
        return Term(number, structure.term_ids[number], language, (Indication(label),))
    indications: list[Indication] = []
    stray_text: list[Rich] = []
    has_main = False
    for part in known_parts(element, INDICATIONS, scope, stray_text):
        indication = _read_indication(part, scope, stray_text)
        if not indication.label:
            scope.document.warn(part, "term {} has an indication with no label", "add its wording", number)
        elif not has_main and name(part) == "Indication":
            indications.insert(0, indication)
            has_main = True
        else:
            indications.append(indication)
    if not indications:
        return None
    return Term(number, structure.term_ids[number], language, tuple(indications), tuple(stray_text))


def _lone_label(element: Element) -> str:
    """Returns the label of a term that has one plain label and nothing else, and "" for any other.

    Nine terms in ten are such, and so are spared the slower walk.
    """
    if len(element) != 1 or len(indication := element[0]) != 1 or len(label := indication[0]):
        return ""
    between = f"{element.text or ''}{indication.text or ''}{label.tail or ''}{indication.tail or ''}"
    is_alone = not between.strip() and name(label) == "Label" and name(indication) == "Indication"
    return cleaned(label.text) if is_alone else ""


def _read_indication(element: Element, scope: Scope, stray_text: list[Rich]) -> Indication:
    label = expression = ""
    alternates: tuple[str, ...] = ()
    for part in known_parts(element, INDICATION_PARTS, scope, stray_text):
        kind, text = name(part), plain_text(part, scope)
        if kind == "Label" and label:
            keep_unknown(part, scope, stray_text)
        elif kind == "Label":
            label = text
        elif kind == "SortExpression" and not expression:
            expression = text
        elif text:
            alternates += (text,)
    for sorted_on in (expression, *alternates):
        if sorted_on and label and not bold_spans(label, sorted_on) and not is_reading(label, sorted_on):
            message = "the sort expression is not in its label: {}"
            scope.document.warn(element, message, "use words of the label", f'"{sorted_on}" for "{label}"')
    return Indication(label, expression, alternates)


def read_class_text(element: Element, language: str, scope: Scope) -> ClassText:
    """Returns the heading and the explanatory note that a class's element holds."""
    found: dict[str, list[Rich]] = {"HeadingItem": [], "Introduction": [], "Include": [], "Exclude": []}
    stray_text: list[Rich] = []
    for part in known_parts(element, _CLASS_PARTS, scope, stray_text):
        kind = name(part)
        found[kind] += paragraphs(part, scope) if kind == "Introduction" else [rich_text(part, scope)]
    heading, introduction, includes, excludes = (tuple(filter(None, texts)) for texts in found.values())
    return ClassText(language, heading, introduction, includes, excludes, tuple(stray_text))
