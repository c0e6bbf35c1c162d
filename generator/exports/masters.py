"""Writes the top structure and the texts of a version as V3 master files."""

from collections import Counter
from collections.abc import Mapping
from datetime import date

from ..model.edition import ClassText, Term, Version, Volume
from ..model.text import Rich, Subject, is_untranslated
from .master_xml import Element, MasterFile, child, id_of, write_rich


def top_structure(version: Version, generated: date) -> MasterFile:
    file = MasterFile("classification_top_structure", version, "", generated)
    volume = version.first_volume
    classes = {
        number: child(
            file.root,
            "Class",
            id=id_of(Subject("class", str(number)), volume),
            isGoodOrService=each.kind.removesuffix("s"),
            classNumber=str(number),
        )
        for number, each in volume.classes.items()
    }
    for number, term in volume.terms.items():
        child(
            classes[term.class_number],
            "GoodOrService",
            basicNumber=number[2:],
            id=id_of(Subject("term", number), volume),
        )
    return file


def has_class_text(number: int, volume: Volume) -> bool:
    """Tells whether the texts file gets this class. It must be wholly translated, and all have headings."""
    text = volume.classes[number].text
    items = (*text.heading, *text.introduction, *text.includes, *text.excludes)
    has_all_headings = all(each.text.heading for each in volume.classes.values())
    return text.language == volume.language and has_all_headings and not any(map(is_untranslated, items))


class TextIds:
    """Gives the ids of one texts file: those that its source had, or ones made of an element's place."""

    def __init__(self, known: Mapping[str, str], language: str) -> None:
        self._known, self._language = known, language

    def __call__(self, path: str) -> str:
        return self._known.get(path) or f"{path.replace('/', '-')}-{self._language}"


class _Entry:
    """Wraps an element, and gives each of its children the id of its place."""

    def __init__(self, element: Element, path: str, ids: TextIds, volume: Volume) -> None:
        self._element, self._path, self._ids, self._volume = element, path, ids, volume
        self._seen: Counter[str] = Counter()

    def add(self, name: str, text: Rich = (), has_id: bool = True) -> "_Entry":
        self._seen[name] += 1
        path = f"{self._path}/{name}{self._seen[name]}"
        element = child(self._element, name, **({"id": self._ids(path)} if has_id else {}))
        write_rich(element, text, self._volume)
        return _Entry(element, path, self._ids, self._volume)


def texts(version: Version, volume: Volume, ids: TextIds, generated: date) -> MasterFile:
    """Returns the texts file of one language, without the texts that only stand in for a translation."""
    file = MasterFile("classification_texts", version, volume.language, generated)

    def entry(parent: Element, name: str, subject: Subject) -> _Entry:
        owner = id_of(subject, volume)
        return _Entry(child(parent, name, id=ids(owner), idRef=owner), owner, ids, volume)

    classes, terms = child(file.root, "ClassesTexts"), child(file.root, "GoodsAndServicesTexts")
    for number, nice_class in volume.classes.items():
        if has_class_text(number, volume):
            _write_class(entry(classes, "ClassTexts", Subject("class", str(number))), nice_class.text)
    for term in volume.terms.values():
        if term.language == volume.language:
            _write_term(entry(terms, "GoodOrServiceTexts", Subject("term", term.number)), term)
    return file


def _write_class(entry: _Entry, text: ClassText) -> None:
    heading = entry.add("Heading", has_id=False)
    for item in text.heading:
        heading.add("HeadingItem", item)
    note = entry.add("ExplanatoryNote")
    # The specification gives a note one introduction.
    note.add("Introduction", tuple(node for paragraph in text.introduction for node in (" ", *paragraph))[1:])
    for name, items in (("Include", text.includes), ("Exclude", text.excludes)):
        container = note.add(f"{name}sInParticular", has_id=False)
        for item in items:
            container.add(name, item)


def _write_term(entry: _Entry, term: Term) -> None:
    for at, (label, expression, alternates) in enumerate(term.indications):
        indication = entry.add("SynonymIndication" if at else "Indication")
        indication.add("Label", (label,))
        if expression:
            indication.add("SortExpression", (expression,))
        for alternate in alternates:
            indication.add("AlternateSortExpression", (alternate,))
