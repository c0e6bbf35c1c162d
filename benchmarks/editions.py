"""This module generates further versions and languages from one real version."""

import copy
import random
import re
from collections.abc import Mapping
from itertools import count
from pathlib import Path

from lxml import etree

_NAMESPACE = "{http://www.wipo.int/classifications/ncl}"
# These are about the yearly rates of the real data, which has 2,061 changed terms in seven years.
_ADDED, _DELETED, _REWORDED = 200, 10, 85
# This many heading and note items are reworded each year. The number is a judgement.
_ITEMS_REWORDED = 40
# An accent on one letter stands in for a translation.
_ACCENTS = {"en": {}, "fr": str.maketrans("e", "é"), "es": str.maketrans("o", "ó")}


def _master_files(real: Path) -> list[etree._Element]:
    return [
        etree.parse(next(real.glob(name))).getroot() for name in ("*top_structure*.xml", "*-en-*texts*.xml")
    ]


def _write(root: etree._Element, year: int, file: Path) -> None:
    root.attrib.update({"version": str(year), "dateInForce": f"{year}-01-01"})
    file.write_bytes(etree.tostring(root, encoding="utf-8"))


def ten_versions_in_three_languages(real: Path, folder: Path) -> None:
    """Writes thirty volumes. Each version changes terms and notes, so that comparison has work to do."""
    structure, texts = _master_files(real)
    chance = random.Random(1)
    folder.mkdir()
    for year in range(2024, 2034):
        if year > 2024:
            _revise(structure, texts, year, chance)
        _write(structure, year, folder / f"structure-{year}.xml")
        for language, accents in _ACCENTS.items():
            translation = copy.deepcopy(texts)
            translation.set("language", language)
            for label in translation.iter(f"{_NAMESPACE}Label"):
                label.text = (label.text or "").translate(accents)
            _write(translation, year, folder / f"texts-{year}-{language}.xml")


def next_version_with_moves(real: Path, folder: Path, families: Mapping[tuple[int, int], str]) -> None:
    """Writes the next year's version, in which each family of terms is transferred.

    A family is keyed by its old and new class, and has the terms of the old class whose labels match its
    pattern.
    """
    structure, texts = _master_files(real)
    labels = {entry.get("idRef"): " / ".join(map(str, entry.itertext())) for entry in texts[1]}
    classes = {int(element.get("classNumber", 0)): element for element in structure}
    numbers = count(5000)
    for (old, new), pattern in families.items():
        for term in [t for t in classes[old] if re.search(pattern, labels.get(t.get("id"), ""), re.I)]:
            term.set("basicNumber", str(next(numbers)))
            classes[new].append(term)
    year = int(structure.get("version", 0)) + 1
    folder.mkdir()
    _write(structure, year, folder / "structure.xml")
    _write(texts, year, folder / "texts.xml")


def _revise(structure: etree._Element, texts: etree._Element, year: int, chance: random.Random) -> None:
    terms = texts[1]
    by_id = {element.get("id"): element for element in structure.iter(f"{_NAMESPACE}GoodOrService")}
    for entry in chance.sample(list(terms), _DELETED):
        defined = by_id[entry.get("idRef")]
        next(defined.iterancestors()).remove(defined)
        terms.remove(entry)
    labels = list(terms.iter(f"{_NAMESPACE}Label"))
    items = list(texts.iter(f"{_NAMESPACE}Include", f"{_NAMESPACE}HeadingItem"))
    for element in chance.sample(labels, _REWORDED) + chance.sample(items, _ITEMS_REWORDED):
        element.text = f"{element.text} for use in {chance.choice(labels).text}"
    for index in range(_ADDED):
        own_id, number = f"n{year}-{index}", (year - 2015) * 300 + index
        etree.SubElement(
            chance.choice(list(structure)), f"{_NAMESPACE}GoodOrService", id=own_id, basicNumber=str(number)
        )
        entry = etree.SubElement(terms, f"{_NAMESPACE}GoodOrServiceTexts", idRef=own_id)
        label = etree.SubElement(etree.SubElement(entry, f"{_NAMESPACE}Indication"), f"{_NAMESPACE}Label")
        label.text = f"{chance.choice(labels).text} adapted for {chance.choice(labels).text}"
