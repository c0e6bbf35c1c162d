"""These functions read WIPO's information files, which explain a term, a class or a group."""

from dataclasses import fields

from ..model.edition import Example, InformationFile
from ..model.pictures import Illustration
from ..model.text import Mark, Rich, Subject, marked
from .markup import known_parts, mark_of, named, paragraphs, rich_text
from .scope import Scope, class_number, subject_of, written_reference
from .xml import Element, attribute, cleaned, name

_PARTS = named("P", "DefinitionText", "IllustrationRef", "ClassificationCriteria", "RelatedItem")
_EXAMPLE_PARTS = named("Label", "Comment", "IllustrationRef")


def read_information(scope: Scope, files: dict[Subject, InformationFile], stray_text: list[Rich]) -> None:
    """Adds the document's information files to `files`."""

    def is_analysis(element: Element) -> bool:
        return bool(written_reference(element)) and not _PARTS(element)

    def read_level(parent: Element) -> None:
        for element in known_parts(parent, is_analysis, scope, stray_text):
            subject = subject_of(element, scope.ids)
            if any(is_analysis(child) and "Link" not in name(child) for child in element):
                read_level(element)
            elif subject is None or subject.kind == "remark" or not scope.exists(subject):
                message = "this information file refers to {}, which is not in this version"
                remedy = "correct the reference; until then its text is on the front page"
                scope.document.warn(element, message, remedy, written_reference(element))
                stray_text.append((cleaned(" ".join(element.itertext())),))
            else:
                file = read_information_file(element, scope)
                if subject in files:
                    message = "duplicate information file for {}; both are shown"
                    scope.document.warn(element, message, "merge them", subject.number)
                    first = files[subject]
                    file = InformationFile(
                        *(getattr(first, f.name) + getattr(file, f.name) for f in fields(file))
                    )
                files[subject] = file

    read_level(scope.document.root)


def read_information_file(element: Element, scope: Scope) -> InformationFile:
    """Returns what one element says of its subject: texts, pictures, criteria and examples."""
    texts: list[Rich] = []
    criteria: list[Rich] = []
    stray_text: list[Rich] = []
    illustrations: list[Illustration] = []
    examples: list[Example] = []
    for part in known_parts(element, _PARTS, scope, stray_text):
        kind = name(part)
        if kind == "IllustrationRef":
            illustrations.append(_illustration(part, scope))
        elif kind == "RelatedItem":
            examples.append(_example(part, scope))
        else:
            (criteria if kind == "ClassificationCriteria" else texts).extend(paragraphs(part, scope))
    return InformationFile(
        tuple(texts), tuple(illustrations), tuple(criteria), tuple(examples), tuple(stray_text)
    )


def _illustration(element: Element, scope: Scope, mark: Mark | None = None) -> Illustration:
    legend = rich_text(element, scope)
    if not legend:
        written = attribute(element, "legend") or attribute(element, "filename", "idRef")
        legend = marked((cleaned(written),), mark_of(element))
    return Illustration(marked(legend, mark), scope.picture(scope.document, element))


def _example(element: Element, scope: Scope) -> Example:
    subject = subject_of(element, scope.ids)
    stated_class = scope.ids.get(attribute(element, "classIdRef"))
    in_class = (
        stated_class.class_number
        if stated_class
        else class_number(attribute(element, "classNumber", "class"))
    )
    term = subject.number if subject and subject.kind == "term" else ""
    if term and in_class and int(term[:2]) != in_class:
        message = "the example gives a class that is not its term's: {}"
        scope.document.error(element, message, "correct one of them", f"class {in_class} for {term}")
    names_term = attribute(element, "goodOrServiceIdRef", "basicNumber")
    if not scope.is_modifications and (not subject or not scope.exists(subject) or (names_term and not term)):
        message = 'the example refers to "{}", which is not in this version; it is shown without that link'
        scope.document.warn(
            element, message, "correct the reference", names_term or written_reference(element)
        )
    mark = mark_of(element)
    label: Rich = ()
    comment: list[Rich] = []
    illustrations = []
    for part in known_parts(element, _EXAMPLE_PARTS, scope, comment):
        if name(part) == "IllustrationRef":
            illustrations.append(_illustration(part, scope, mark))
        elif name(part) == "Label" and not label:
            label = rich_text(part, scope)
        else:
            comment += paragraphs(part, scope)
    if not label and subject:
        label = scope.name_of(subject)
    return Example(
        class_number=int(term[:2]) if term else in_class,
        term=term,
        label=marked(label, mark),
        comment=tuple(marked(paragraph, mark) for paragraph in comment),
        illustrations=tuple(illustrations),
    )
