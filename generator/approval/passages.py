"""Flattens a classification.json into passages, the common form of all that a reader can find changed."""

import json
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from html import unescape
from typing import Any, NamedTuple

from ..exports.volume_json import Json
from .page_blocks import blocks_in


class Name(NamedTuple):
    """Names a passage. Its class is 0 if it belongs to none."""

    topic: str
    class_number: int = 0
    number: str = ""


class Row(NamedTuple):
    """A row is one line of a passage. `part` says what it is, and is empty for the passage's main text."""

    part: str
    text: str
    picture: str = ""


Passages = defaultdict[Name, list[Row]]

# Rows of this part hold a page or note as it is fingerprinted. They are shown only if no other row differs.
MARKUP = "markup"
_MARKERS = {"quote": "> ", "code": "code: "}
# A note's struck words have the very marks that the report gives to words that went.
_STRUCK = re.compile(r"\[-([^\[\]]*)-\]")
_PLAIN_PARTS = ("heading", "title", "paragraphs", "label")


def name_of(topic: str, about: str, number: str) -> Name:
    """Names a passage about a class, a term, one of WIPO's groups, or something of no class."""
    if about == "class":
        return Name(topic, int(number))
    digits = {"term": number[:2], "group": number.partition(".")[0]}.get(about, "")
    return Name(topic, int(digits) if digits.isdecimal() else 0, number)


def words_of(html: str) -> str:
    """Returns the words of HTML that nicepress wrote."""
    return re.sub(r"[ \n]+", " ", unescape(re.sub(r"<[^<>]*>", "", html))).strip()


def _rows(part: str, value: Any) -> Iterator[Row]:
    """Yields a row for every value at any depth, so that no key can be forgotten."""
    if isinstance(value, list):
        for each in value:
            yield from _rows(part, each)
    elif isinstance(value, dict):
        rest = dict(value)
        if "picture" in rest:
            picture = rest.pop("picture") or ""
            yield Row("picture", f"{rest.pop('text')} ({picture or 'missing'})".strip(), picture)
        yield from _rows(part, rest.pop("text", ""))
        for link in rest.pop("links", ()):
            yield Row("link", f"{link['text']} -> {link['kind']} {link['to']}")
        for key, inner in rest.items():
            yield from _rows(
                part if key in _PLAIN_PARTS else f"{part} {key}".strip().replace("_", " "), inner
            )
    elif value not in ("", None):
        yield Row(part, str(value))


def _lines(blocks: list[Json]) -> Iterator[Row]:
    """Yields the rows of a note or page. Each shows its place in a list, a quotation or a table."""
    for block in blocks:
        kind, inner = block["kind"], block.get("blocks", [])
        if kind in ("bullets", "numbers"):
            for number, item in enumerate(inner, block.get("start", 1)):
                yield from _marked(_lines([item]), f"{number}. " if kind == "numbers" else "• ", "↳ ")
        elif kind == "row":
            cells = [[*_lines([cell])] for cell in inner]
            texts = (" ".join(row.text for row in cell if not row.part) for cell in cells)
            yield Row("", f"| {' | '.join(texts)} |")
            for at, cell in enumerate(cells, 1):
                yield from (row._replace(text=f"{row.text} in column {at}") for row in cell if row.part)
        else:
            own = {key: value for key, value in block.items() if key not in ("kind", "blocks")}
            if "text" in own and kind != "code":
                own["text"] = _STRUCK.sub(r"(struck: \1)", own["text"])
            marker = _MARKERS.get(kind, "") if kind != "heading" else "#" * own.pop("level", 1) + " "
            yield from _marked([*_rows("", own), *_lines(inner)], marker, marker)


def _marked(rows: Iterable[Row], marker: str, further: str) -> Iterator[Row]:
    """Puts the marker before the first line of text, and `further` before the others."""
    for row in rows:
        yield row if row.part else row._replace(text=marker + row.text)
        marker = marker if row.part else further


def passages_of(volume: Json) -> Passages:
    """Returns every passage of a volume by its name."""
    found: Passages = defaultdict(list)

    def add(name: Name, value: Json, *without: str) -> None:
        # A language is told only where it stands in for the volume's.
        without += ("language",) if value.get("language") == volume["language"] else ()
        found[name] += _rows("", {key: each for key, each in value.items() if key not in without})

    facts = ("citation", "date_in_force", "corrected_on", "origin", "stray_text")
    add(Name("version"), {key: volume[key] for key in facts})
    for section in volume["remarks"]:
        add(Name("remarks"), {section["section"]: [*section.get("introduction", ())]})
        add(Name("remarks"), {f"{section['section']} remarks": section.get("remarks")})
    for each in volume["classes"]:
        heading = {"heading": each.get("heading"), "class of": each["kind"], "language": each["language"]}
        add(Name("heading", each["number"]), heading)
        add(Name("note", each["number"]), each, "number", "kind", "language", "heading")
    for term in volume["terms"]:
        name = Name("term", term["class"], term["basic_number"])
        labels = [term["label"], *term.get("synonyms", ())]
        found[name] += [Row("", label) for label in labels]
        for at, (first, *others) in enumerate(term.get("sort_expressions", ()), 1):
            of = f" of label {at}" if len(labels) > 1 else ""
            add(name, {f"sort expression{of}": first, f"alternate sort expression{of}": others})
        add(name, term, "class", "basic_number", "label", "synonyms", "sort_expressions")

    office = volume["office"]
    for source, groups in (("", volume["groups"]), *((g["name"], g["groups"]) for g in office["groups"])):
        for group in groups:
            code = f"{group['number']} ({source})" if source else group["number"]
            name = Name("own group", 0, code) if source else name_of("group", "group", code)
            add(name, group, "number", "members", "own_members")
            found[name] = found[name] or [Row("number", code)]
            for number in group.get("members", ()):
                found[name_of("term", "term", number)].append(Row("group", code))
            for term in group.get("own_members", ()):
                add(Name("own member", term["class"], f"{term['label']} in {code}"), term, "class")
    for file in volume["information"]:
        add(name_of("information", file["about"], file["number"]), file, "about", "number")
    for own_list in office["terms"]:
        for term in own_list["terms"]:
            number = f"{term['code'] or term['label']} ({own_list['name']})"
            add(Name("own term", term["class"], number), term, "class", "code")
    for note in office["notes"]:
        name = name_of("own note", note["about"], note["number"])
        number = " ".join([name.number, "; ".join(note.get("wordings", ())), f"({note['source']})"])
        name = name._replace(number=" ".join(number.split()))
        add(name, note, "about", "number", "source", "wordings", "blocks")
        found[name] += _lines(note["blocks"])
        found[name] += [Row(MARKUP, json.dumps(each, ensure_ascii=False)) for each in note["blocks"]]

    for each in volume["corrections"]:
        add(Name("correction", 0, f"{each['date']}, {_about(each)}"), each, "topic", "number", "date")
    if changes := volume["changes"]:
        add(Name("change page"), changes, "entries", "noted")
        # Any other entry only repeats what the passages of the two volumes say.
        for each in (*changes["entries"], *changes["noted"]):
            if each.keys() & {"new_text", "old_number", "author"}:
                add(Name("change page", 0, _about(each)), each, "topic", "number")

    publication = volume["publication"]
    for key in ("title", "footer", "publisher", "licence", "leave_out"):
        add(Name(key), {"text": publication[key]})
    for page in publication["pages"]:
        add(name := Name("page", 0, page["address"]), page, "address", "html")
        found[name] += _lines(blocks_in(page["html"]))
        found[name] += [Row(MARKUP, line) for line in page["html"].split("\n")]
    for each in publication["vague"]:
        add(Name("vague wording", each["class"], each["wording"]), each, "class")
    for topic, key in (("caption", "captions"), ("file", "files")):
        for number, text in publication[key].items():
            add(Name(topic, 0, number), {"text": text})
    return found


def _about(change: Json) -> str:
    return f"{change['topic']} {change['number']}"
