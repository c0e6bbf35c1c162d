"""Reads passages from the files that a site of an earlier release shares with a site of this one."""

import csv
import io
import json
from collections import defaultdict
from pathlib import Path

from ..book import addresses
from .passages import Name, Passages, Row, name_of, words_of

NOT_COMPARED = (
    "Not compared: sort expressions, the targets of links, the legends of pictures, an office's own terms,"
    " corrections, change pages, Markdown pages, captions, title and footer."
)


def shared_passages(folder: Path) -> Passages:
    """Returns the terms, headings, notes, remarks, groups and information of the volume in the folder."""
    found: Passages = defaultdict(list)
    volume = json.loads((folder / addresses.download("terms.json")).read_bytes())
    found[Name("version")].append(Row("date in force", volume["date_in_force"]))
    for each in volume["classes"]:
        found[Name("heading", each["number"])] += [Row("", each["heading"])] if each["heading"] else []
    script = (folder / addresses.data_file("prose")).read_text(encoding="utf-8")
    blocks, _ = json.JSONDecoder().raw_decode(script, script.index("{"))
    for key, block in blocks.items():
        holder, part = key.split("-")
        name = Name("note", int(holder)) if holder.isdecimal() else Name("remarks")
        if part != "heading":
            found[name] += [Row(part if name.class_number else key, words_of(i)) for i in block["items"]]
    for term in sorted(volume["terms"], key=lambda term: term["basic_number"]):
        rows = [Row("", label) for label in (term["label"], *term["synonyms"])]
        rows += [Row("language", term["language"])] if term["language"] != volume["language"] else []
        found[Name("term", term["class"], term["basic_number"])] = rows
    for row in _table(folder, "groups.csv"):
        is_wipos = row["source"] == "WIPO"
        code = row["group"] if is_wipos else f"{row['group']} ({row['source']})"
        name = name_of("group", "group", code) if is_wipos else Name("own group", 0, code)
        found[name] = [Row("", row["title"] or code), *([Row("parent", row["parent"])] * bool(row["parent"]))]
        if row["basic_number"]:
            found[name_of("term", "term", row["basic_number"])].append(Row("group", code))
        elif row["label"]:
            found[Name("own member", int(row["class"]), f"{row['label']} in {code}")] = [
                Row("", row["label"])
            ]
    for row in _table(folder, "information.csv"):
        name = Name("information", int(row["class"]), row["number"])
        if row["source"] != "WIPO":
            name = Name("own note", name.class_number, f"{row['number'] or row['title']} ({row['source']})")
        found[name] += [Row("", line) for line in row["text"].splitlines()]
        found[name] += [Row("picture", picture, picture) for picture in row["pictures"].split()]
    return found


def _table(folder: Path, name: str) -> list[dict[str, str]]:
    """Returns the rows of a download, which a volume lacks if it has none."""
    file = folder / addresses.download(name)
    text = file.read_text(encoding="utf-8-sig") if file.exists() else ""
    # One note may be longer than the reader's usual limit.
    csv.field_size_limit(max(csv.field_size_limit(), len(text)))
    return [*csv.DictReader(io.StringIO(text))]
