"""This module gives a note that a table has as plain lines its shape: an introduction and two lists.

A line that ends in a colon leads into a list. Our caption takes its place only on a ground: a grammar knows
the whole line, or the items pair with the original's in one order only. Any other note stays as it is.
"""

import re
from collections.abc import Sequence
from dataclasses import replace

from ...model.edition import Volume
from ...model.text import Link, Node, Rich, bare, joined, link_targets, walk, with_links
from ...model.units import NOTE_PARTS
from ...problems import Report
from .cells import one_line
from .content import Content, TableText
from .known_words import says
from .mentions import linked

_Parts = list[list[str]]
_LISTS = ["includes", "excludes"]
_BULLET = re.compile(r"^[-–—•·*▪◦]\s*")
# In a note on one line, each bullet follows the mark that closes what stood before it.
_BEFORE_BULLET = re.compile(r"(?<=[:：;；.。])\s(?=[-–—•·▪◦])")
# A full stop before a number is that of "Cl. 9".
_SENTENCE_END = re.compile(r"(?<=[.。])\s(?!\d)")
_BRACKET_OR_SEMICOLON = re.compile(r"[(\[（)\]）;；؛]")
# Where the original links a class, a translation's bracket with that number is the link, whatever its word.
_IN_BRACKETS = re.compile(r"(?<=[(（])[^\d()（）]{0,16}(\d\d?)[^\d()（）]{0,12}(?=[)）])")


def items_in(text: str) -> list[str]:
    """Returns what stands between the semicolons outside brackets, without the last full stop."""
    line, items, start, depth = one_line(text).rstrip(".。"), [], 0, 0
    for sign in _BRACKET_OR_SEMICOLON.finditer(line):
        if sign[0] not in ";；؛":
            depth = max(0, depth + (1 if sign[0] in "([（" else -1))
        elif not depth:
            items.append(line[start : sign.start()])
            start = sign.end()
    return [item.strip() for item in (*items, line[start:]) if item.strip()]


def in_shape(lines: Sequence[Rich], volume: Volume) -> list[tuple[Rich, ...]]:
    """Returns the parts of a note that has no original, with its links.

    It stays whole unless it has an introduction and two lists, whose lead-ins say what our captions say.
    """
    parts, lead_ins = _divided([*map(bare, lines)])
    shaped = parts if [*map(_list_after, lead_ins)] == _LISTS and all(parts) else [[*map(bare, lines)]]
    return [tuple(linked(text, volume) for text in part) for part in shaped]


def pair_notes(content: Content, original: Volume, report: Report) -> None:
    """Makes units of each whole note whose items pair with the original's, and tells of the others."""
    for (number, part), note in [*content.classes.items()]:
        if part != "introduction" or number not in original.classes:
            continue
        theirs = {name: getattr(original.classes[number].text, name) for name in NOTE_PARTS}
        parts, lead_ins = _divided([*map(bare, note.items)])
        said, names = [*map(_list_after, lead_ins)], [name for name in _LISTS if theirs[name]]
        if any(said):
            is_clear = all(each in ("", name) for each, name in zip(said, names, strict=False))
        else:
            is_clear = not (parts[2:] and _paired([parts[0], *parts[:0:-1]], theirs, original))
        if is_clear and (paired := _paired(parts, theirs, original)):
            for lead_in, known, name in zip(lead_ins, said, names, strict=True):
                if not known:
                    message = f'where a note pairs with WIPO\'s, the caption "{name}" replaces "{lead_in}"'
                    report.notice(message, content.place)
            del content.classes[number, part]
            for key, text in paired.items():
                content.units.setdefault(f"class {number} {key}", TableText([text], note.origins))
                content.listed.setdefault(f"class {number} {key}", note.origins[0])
        else:
            note.items = [linked(bare(line), original) for line in note.items]
            message = (
                f"the note of class {number} is published whole: its lists do not clearly pair with WIPO's"
            )
            report.notice(message, note.origins[0].place)


def _list_after(lead_in: str) -> str:
    """Returns the name of the list that a grammar knows the whole lead-in for, or else ""."""
    words = " ".join(lead_in[:-1].split())
    return next((name for name in _LISTS if says(words, name, is_whole=True)), "")


def _divided(lines: list[str]) -> tuple[_Parts, list[str]]:
    """Returns the introduction and each list without bullets and closing marks, and then the lead-ins."""
    parts: _Parts = [[]]
    lead_ins = []
    for line in (piece for each in lines for piece in _BEFORE_BULLET.split(each)):
        *before, last = _SENTENCE_END.split(line)
        leads_in = line.endswith((":", "：")) and not (_BULLET.match(line) and not before)
        if text := " ".join(before) if leads_in else line:
            parts[-1].append(text)
        if leads_in:
            parts.append([])
            lead_ins.append(last)
    introduction, *lists = parts
    return [introduction, *([_item(each) for each in _items(listed)] for listed in lists)], lead_ins


def _items(lines: list[str]) -> list[str]:
    """Returns a list's items. Among lines with bullets, one without goes on with the item before it."""
    if not any(map(_BULLET.match, lines)):
        return items_in(lines[0]) if len(lines) == 1 else lines
    items: list[str] = []
    for line in lines:
        items.append(line if _BULLET.match(line) or not items else f"{items.pop()} {line}")
    return items


def _item(line: str) -> str:
    return _BULLET.sub("", line).rstrip(";；؛.。 \xa0")


def _paired(parts: _Parts, theirs: dict[str, tuple[Rich, ...]], volume: Volume) -> dict[str, Rich]:
    """Returns each item by its part and position, or nothing unless all have an original with their links."""
    names = ["introduction", *(name for name in _LISTS if theirs[name])]
    if len(theirs["introduction"]) == 1:
        parts = [[" ".join(parts[0])] * bool(parts[0]), *parts[1:]]
    if [*map(len, parts)] != [len(theirs[name]) for name in names]:
        return {}
    found = {}
    for name, texts in zip(names, parts, strict=True):
        for position, (text, original) in enumerate(zip(texts, theirs[name], strict=True), 1):
            found[f"{name} {position}"] = own = _linked_as(text, original, volume)
            if link_targets(own) != link_targets(original):
                return {}
    return found


def _linked_as(text: str, original: Rich, volume: Volume) -> Rich:
    """Returns the text with links where the original has them. They keep the translator's words."""
    links = {node.target.number: node for node in walk(original) if isinstance(node, Link)}

    def as_original(link: Link) -> Node:
        words = bare(link.content)
        return replace(links[link.target.number], content=(words,)) if link.target.number in links else words

    def in_brackets(words: str) -> list[Node]:
        nodes: list[Node] = []
        end = 0
        for found in _IN_BRACKETS.finditer(words):
            if link := links.get(str(int(found[1]))):
                nodes += words[end : found.start()], replace(link, content=(found[0],))
                end = found.end()
        return [*nodes, words[end:]]

    known = with_links(linked(text, volume), as_original)
    return joined(each for node in known for each in (in_brackets(node) if isinstance(node, str) else [node]))
