"""A volume's texts as the units that a translator renders, each with a key and a form for a cell.

In a cell, a link stands in braces, `{Cl. 9}`, and the items of a list on lines of their own, `(a) …`.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

from ..keyed import by_key
from .edition import InformationFile, Volume
from .pictures import Illustration
from .text import (
    ExternalLink,
    Link,
    Node,
    OrderedList,
    Rich,
    Subject,
    is_untranslated,
    item_letter,
    joined,
    tidy,
    walk,
)

WORKBOOK_FORMAT = 1
NOTE_PARTS = ("introduction", "includes", "excludes")

_BRACED = re.compile(r"\{([^{}|]*)(?:\|([^{}]*))?\}")
_ITEM = re.compile(r"\(\w{1,2}\) ")


class Unit(NamedTuple):
    """A unit is one text to translate.

    Those of one `series`, such as `class 9 includes`, are numbered from 1.
    """

    series: str
    position: int
    class_number: int | None
    text: Rich

    @property
    def key(self) -> str:
        return f"{self.series} {self.position}"


def units(volume: Volume) -> Iterator[Unit]:
    """Yields every text of the volume but its terms, which go by their basic numbers."""
    found: list[tuple[str, int | None, tuple[Rich, ...]]] = []
    for section in volume.remarks:
        found += [
            (f"remarks {section.name} {part}", None, getattr(section, part))
            for part in ("introduction", "remarks")
        ]
    for number, nice_class in volume.classes.items():
        found += [
            (f"class {number} {part}", number, getattr(nice_class.text, part))
            for part in ("heading", *NOTE_PARTS)
        ]
    found += [
        (f"group {n} title", int(n.partition(".")[0]), (g.title,))
        for n, g in volume.groups.items()
        if g.title
    ]
    found += [
        (information_series(subject), subject.class_number, information_texts(file))
        for subject, file in volume.information.items()
    ]
    for series, class_number, texts in found:
        yield from (Unit(series, position, class_number, text) for position, text in enumerate(texts, 1))


def information_series(subject: Subject) -> str:
    """Returns the series of an information file's texts, such as `information term 090627`."""
    return f"information {subject.kind} {subject.number}"


def with_information_texts(file: InformationFile, change: Callable[[Rich], Rich]) -> InformationFile:
    """Returns the file with each text that is not empty put through `change`, in reading order."""

    def changed(*texts: Rich) -> tuple[Rich, ...]:
        return tuple(text and change(text) for text in texts)

    def pictures(illustrations: tuple[Illustration, ...]) -> tuple[Illustration, ...]:
        return tuple(replace(each, legend=changed(each.legend)[0]) for each in illustrations)

    return InformationFile(
        changed(*file.paragraphs),
        pictures(file.illustrations),
        changed(*file.criteria),
        tuple(
            replace(
                each,
                label=changed(each.label)[0],
                comment=changed(*each.comment),
                illustrations=pictures(each.illustrations),
            )
            for each in file.examples
        ),
    )


def information_texts(file: InformationFile) -> tuple[Rich, ...]:
    """Returns all the texts of the file that a translator renders, in reading order."""
    texts: list[Rich] = []

    def noted(text: Rich) -> Rich:
        texts.append(text)
        return text

    with_information_texts(file, noted)
    return tuple(texts)


def units_by_series(volume: Volume | None) -> dict[str, list[Unit]]:
    """Returns the volume's units by series. A series that the volume lacks is empty."""
    return by_key((unit.series, unit) for unit in (units(volume) if volume else ()))


def translated_cells(volume: Volume | None, original: Volume | None) -> dict[str, str]:
    """Returns, by key, the cells that the volume has in its own language.

    The items of a series count only if they are as many as the original's.
    """
    if volume is None:
        return {}
    found = {
        number: term.wording for number, term in volume.terms.items() if term.language == volume.language
    }
    theirs = units_by_series(original)
    for series, own in units_by_series(volume).items():
        kind, number = series.split()[:2]
        holder = volume.classes[int(number)].text if kind == "class" else volume.groups.get(number) or volume
        if holder.language == volume.language and len(own) == len(theirs[series]):
            found |= {unit.key: as_cell(unit.text) for unit in own if not is_untranslated(unit.text)}
    return found


def former_cells(volume: Volume) -> dict[str, list[str]]:
    """Returns, by key, the wordings that corrections have replaced. Any other key has none."""

    def cells(state: Volume) -> dict[str, str]:
        terms = {number: term.wording for number, term in state.terms.items()}
        return terms | {unit.key: as_cell(unit.text) for unit in units(state)}

    now = cells(volume) if volume.revisions else {}
    earlier = (pair for each in volume.revisions for pair in cells(each.before).items())
    return by_key((key, cell) for key, cell in earlier if now.get(key, cell) != cell)


def _target(link: Link | ExternalLink) -> str:
    return link.uri if isinstance(link, ExternalLink) else link.target.number


def as_cell(text: Rich) -> str:
    """Writes a text as a translator sees it in a cell."""

    def written(node: Node) -> str:
        if isinstance(node, str):
            return node
        if isinstance(node, OrderedList):
            items = (f"({item_letter(at)}) {as_cell(item)}\n" for at, item in enumerate(node.items))
            return f" {as_cell(node.introduction)}\n{''.join(items)}"
        if not isinstance(node, Link | ExternalLink):
            return as_cell(node.content)
        prefix = "Cl. " if isinstance(node, Link) and node.target.kind == "class" else ""
        return f"{{{prefix}{_target(node)}{'|' + as_cell(node.content) if node.content else ''}}}"

    return "".join(map(written, text)).strip()


def from_cell(cell: str, original: Rich) -> Rich:
    """Reads a translator's cell as a text.

    It raises ValueError, with the reason, unless the cell has the links of the original and no others.
    """
    links = [node for node in walk(original) if isinstance(node, Link | ExternalLink)]
    by_target = {_target(link).lower(): link for link in links}
    used = set()

    def node_for(braced: re.Match[str]) -> Node:
        number = "".join(str(int(c)) if c.isdecimal() else c for c in braced[1].strip().lower())
        target = number if number in by_target else "".join(re.findall(r"[0-9]+(?:\.[0-9]+)*", number))
        if target in by_target:
            used.add(target)
            return replace(by_target[target], content=(braced[2],) if braced[2] else ())
        if target and braced[0] not in as_cell(original):
            raise ValueError(f"the original has no link {braced[0]}")
        return braced[0]

    has_list = any(isinstance(node, OrderedList) for node in original)
    text = _with_list(
        cell.splitlines() if has_list else [" ".join(cell.split())], lambda line: _linked(line, node_for)
    )
    if lost := [link for target, link in by_target.items() if target not in used]:
        raise ValueError(f"the link {as_cell((lost[0],))} is missing")
    return text


def _linked(line: str, node_for: Callable[[re.Match[str]], Node]) -> Rich:
    nodes: list[Node] = []
    end = 0
    for braced in _BRACED.finditer(line):
        nodes += (line[end : braced.start()], node_for(braced))
        end = braced.end()
    return tidy(joined((*nodes, line[end:])))


def _with_list(lines: list[str], linked: Callable[[str], Rich]) -> Rich:
    """Joins the lines of a cell, making a list of those that start with a letter in brackets."""
    nodes: list[Node] = []
    for line in filter(None, map(str.strip, lines)):
        letter = _ITEM.match(line) if len(lines) > 1 else None
        last = nodes[-1] if nodes else None
        if letter and isinstance(last, OrderedList):
            nodes[-1] = replace(last, items=(*last.items, linked(line[letter.end() :])))
        elif letter:
            is_first = not any(isinstance(node, OrderedList) for node in nodes)
            new = OrderedList(tidy(joined(nodes)) if is_first else (), (linked(line[letter.end() :]),))
            nodes = [new] if is_first else [*nodes, new]
        else:
            nodes += (" ", *linked(line))
    return tidy(joined(nodes))
