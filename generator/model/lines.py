"""Flattens each kind of text into lines, the common form of stated and computed changes."""

from collections.abc import Iterable

from .changes import Key, Line
from .edition import ClassText, Example, InformationFile, RemarkSection, Volume
from .pictures import Illustration
from .text import Deleted, Inserted, Link, Rich, Subject, joined, marked


def _lines(role: str, texts: Iterable[Rich]) -> list[Line]:
    return [Line(role, text) for text in texts if text]


def _legends(role: str, illustrations: Iterable[Illustration]) -> list[Line]:
    return [Line(role, illustration.legend, illustration.picture) for illustration in illustrations]


def heading_lines(text: ClassText) -> list[Line]:
    return _lines("heading", text.heading)


def note_lines(text: ClassText) -> list[Line]:
    return [
        *_lines("introduction", text.introduction),
        *_lines("includes", text.includes),
        *_lines("excludes", text.excludes),
        *_lines("stray_text", text.stray_text),
    ]


def remark_lines(sections: Iterable[RemarkSection]) -> list[Line]:
    return [
        line
        for section in sections
        for line in _lines(
            "introduction" if section.name == "general" else section.name,
            section.introduction + section.remarks,
        )
    ]


def information_lines(file: InformationFile) -> list[Line]:
    lines = _lines("paragraph", file.paragraphs) + _legends("illustrations", file.illustrations)
    lines += _lines("criteria", file.criteria)
    for example in file.examples:
        lines += _lines("examples", (_example_line(example), *example.comment))
        lines += _legends("examples", example.illustrations)
    return lines + _lines("stray_text", file.stray_text)


def _example_line(example: Example) -> Rich:
    """Returns an example's label, followed by links to its class and its term."""
    if example.class_number is None:
        return example.label
    term = (", ", Link(Subject("term", example.term), "number")) if example.term else ()
    where: Rich = (" (", Link(Subject("class", str(example.class_number)), "number"), *term, ")")
    match example.label:
        case (Inserted() | Deleted() as whole,):
            return marked(whole.content + where, type(whole))
    return joined(example.label + where)


def lines_in(volume: Volume, key: Key) -> list[Line]:
    """Returns what the volume says on one topic of one subject, which may be nothing."""
    topic, subject = key
    if topic == "information":
        return information_lines(volume.information.get(subject, InformationFile()))
    if not volume.holds(subject):
        return []
    if topic == "term":
        return [Line("label", (label,)) for label in volume.terms[subject.number].labels]
    if topic == "group":
        return _lines("label", [volume.name_of(subject)])
    if topic == "remarks":
        return remark_lines(volume.remarks)
    text = volume.classes[subject.class_number].text
    return heading_lines(text) if topic == "heading" else note_lines(text)
