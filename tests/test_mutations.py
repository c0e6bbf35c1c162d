"""However a source is damaged, the outcome is a whole site or a clear error."""

import copy
import random
import shutil

import pytest
from lxml import etree

import nicepress
from nicepress import resources

from .support.masters import zipped
from .support.sites import link_faults

pytestmark = pytest.mark.usefixtures("quick_builds")

ODD_VALUES = [
    "",
    " ",
    "0",
    "9",
    "46",
    "9.1",
    "9.1.1.7",
    "099001",
    "999999",
    "../x",
    "²",
    "c9",
    "g9.2",
    "t219001",
]
ODD_TAGS = ["P", "Label", "Emphasis", "NewText", "OrderedList", "Class", "GoodOrService", "ClassLink", "Odd"]


def mutate_tree(data, chance):
    root = etree.fromstring(data)
    for _ in range(chance.randint(1, 3)):
        # By tag first, so that rare elements are hit as often as the many labels.
        tags = sorted({element.tag for element in root.iterdescendants("*")})
        if not tags:
            break
        element, other = (chance.choice(list(root.iterdescendants(chance.choice(tags)))) for _ in range(2))
        key = chance.choice(element.keys() or ["idRef"])
        match chance.randrange(7):
            case 0:
                element.getparent().remove(element)
            case 1:
                element.addnext(copy.deepcopy(element))
            case 2:
                other.append(copy.deepcopy(element))
            case 3:
                element.tag = chance.choice([*ODD_TAGS, other.tag])
            case 4:
                element.set(key, chance.choice([*ODD_VALUES, *other.values()]))
            case 5:
                element.attrib.pop(key, None)
            case 6:
                element.text = chance.choice(ODD_VALUES)
    return etree.tostring(root)


def mutate_bytes(data, chance):
    at = chance.randrange(len(data))
    rest = data[at + chance.choice([0, 1, 40, len(data)]) :]
    return data[:at] + chance.choice([b"", b"<", b'"', b"\0", b"\xff", b"&#0;", b"7"]) + rest


def damage(source, seed):
    chance = random.Random(seed)
    for year in chance.choice([["2026"], ["2025", "2026"]]):
        shutil.copytree(resources.SAMPLE / year, source / year, ignore=shutil.ignore_patterns("*-fr-*"))
    file = chance.choice(sorted(source.rglob("*.*")))
    data = file.read_bytes()
    if seed % 10 == 0:
        file.unlink()
        file.with_suffix(".zip").write_bytes(mutate_bytes(zipped({file.name: data}), chance))
    else:
        file.write_bytes((mutate_tree if file.suffix == ".xml" and seed % 5 else mutate_bytes)(data, chance))


@pytest.mark.parametrize("seed", range(60))
def test_a_damaged_source_gives_a_site_or_a_clear_error(source, tmp_path, seed):
    damage(source, seed)
    try:
        site = nicepress.build(source, tmp_path / "site").output
    except nicepress.NicepressError as error:
        errors = [problem for problem in error.problems if problem.severity == "error"]
        assert errors
        assert all(problem.remedy and problem.place.file.startswith(str(source)) for problem in errors)
        assert not (tmp_path / "site").exists()
    else:
        assert link_faults(site) == []
