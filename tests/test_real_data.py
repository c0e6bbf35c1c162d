"""The real versions, held against a reading of their XML that shares no code with nicepress."""

import re
from collections import Counter
from xml.etree import ElementTree

import pytest

from .support.commands import run
from .support.sites import Volume, link_faults, read_csv, read_page, words


class Master:
    def __init__(self, folder):
        structure, self.texts = (
            ElementTree.parse(next(folder.glob(f"*{name}*"))) for name in ("structure", "texts")
        )
        self.class_of = {each.get("id"): int(each.get("classNumber")) for each in structure.getroot()}
        numbers = {
            term.get("id"): f"{self.class_of[each.get('id')]:02}{term.get('basicNumber')}"
            for each in structure.getroot()
            for term in each
        }
        self.labels = {
            numbers[term.get("idRef")]: [
                " ".join(label.text.split()) for label in term.iterfind(".//{*}Label")
            ]
            for term in self.texts.iterfind(".//{*}GoodOrServiceTexts")
        }
        self.classes = {self.class_of[c.get("idRef")]: c for c in self.texts.iterfind(".//{*}ClassTexts")}

    def wording(self, element):
        if element.tag.endswith("ClassLink"):
            return f"Cl. {self.class_of[element.get('idRef')]}"
        parts = [element.text or "", *(self.wording(child) + (child.tail or "") for child in element)]
        return " ".join("".join(parts).split())

    def items(self, number, tag):
        return [self.wording(item) for item in self.classes[number].iterfind(f".//{{*}}{tag}")]


@pytest.fixture(scope="module")
def masters(real_data):
    return {2017: Master(real_data / "ncl-11-2017"), 2024: Master(real_data / "ncl-12-2024")}


def punctuated(items):
    return [f"{item};" for item in items[:-1]] + [f"{item.removesuffix('.')}." for item in items[-1:]]


@pytest.mark.parametrize(("year", "terms", "labels"), [(2024, 9915, 11020), (2017, 8590, 9582)])
def test_every_term_stands_on_its_class_page(real_site, masters, year, terms, labels):
    expected = masters[year].labels
    assert (len(expected), sum(map(len, expected.values()))) == (terms, labels)
    found = [
        (number, row.get("id"), words(row.find_class("number")[0]), words(row.find_class("label")[0]))
        for number in range(1, 46)
        for row in Volume(real_site, year).select(f"classes/{number:02}.html", "[data-term]")
    ]
    assert sorted(found) == sorted((int(n[:2]), n, n, " / ".join(each)) for n, each in expected.items())


def test_every_label_stands_once_in_the_alphabetical_lists(real_site, masters):
    found = Counter(
        (file.name.partition("-")[0], row.get("data-term"), words(row.find_class("label")[0]))
        for file in (real_site / "2024/en/alphabetical").iterdir()
        for row in read_page(file).cssselect("[data-term]")
    )
    assert found == Counter(
        ("goods" if number < "35" else "services", number, label)
        for number, labels in masters[2024].labels.items()
        for label in labels
    )


@pytest.mark.parametrize("address", ["classes/{:02}.html", "notes.html"])
def test_headings_and_notes_read_word_for_word(real_site, masters, address):
    master, links = masters[2024], 0
    for number in range(1, 46):
        page = read_page(real_site / "2024/en" / address.format(number))
        shown = {
            part: [words(item) for item in page.xpath(f'//*[@data-pair="{number}-{part}"]/*')]
            for part in ("heading", "introduction", "includes", "excludes")
        }
        assert shown == {
            "heading": [" ".join(punctuated(master.items(number, "HeadingItem")))],
            "introduction": master.items(number, "Introduction"),
            "includes": punctuated(master.items(number, "Include")),
            "excludes": punctuated(master.items(number, "Exclude")),
        }
        targets = page.xpath(f'//*[starts-with(@data-pair, "{number}-")]//a/@href')
        assert [int(target[-7:-5]) for target in targets] == [
            master.class_of[link.get("idRef")] for link in master.classes[number].iterfind(".//{*}ClassLink")
        ]
        links += len(targets)
    assert links == 466


def test_notes_with_ordered_lists_lose_no_word(real_site, masters):
    master = masters[2017]
    assert master.texts.findall(".//{*}OrderedList")
    for number, element in master.classes.items():
        written = " ".join(element.itertext())
        shown = " ".join(Volume(real_site, 2017).texts(f"classes/{number:02}.html", "[data-pair]"))
        assert re.findall(r"\w+", re.sub(r"Cl\. \d+", "", shown)) == re.findall(r"\w+", written)


def test_classes_are_in_the_order_of_the_official_publication(real_site, real_data):
    found = [
        {"class": str(number), "basic_number": term}
        for number in range(1, 46)
        for term in Volume(real_site, 2017).values(f"classes/{number:02}.html", "[data-term]", "id")
    ]
    assert found == read_csv(real_data / "expected/class-order-11-2017.csv")


def test_no_link_is_broken(real_site):
    assert link_faults(real_site) == []


def test_change_pages_account_for_every_difference(real_site, masters):
    old, new, volume = masters[2017].labels, masters[2024].labels, Volume(real_site)
    came, went = new.keys() - old.keys(), old.keys() - new.keys()
    relabelled = {number for number in old.keys() & new.keys() if old[number] != new[number]}
    reordered = {number for number in relabelled if sorted(old[number]) == sorted(new[number])}
    assert [*map(len, (came, went, relabelled, reordered))] == [1398, 73, 590, 12]
    found = {"added": set(), "deleted": set(), "reworded": set(), "transferred": set()}
    for file in (volume.folder / "changes").glob("[0-9]*.html"):
        for entry in read_page(file).cssselect("[data-change][data-term]"):
            found[entry.get("data-change")].add((file.stem, entry.get("data-term")))

    def in_own_class(numbers):
        return {(number[:2], number) for number in numbers}

    assert found == {
        "added": in_own_class(came - {"100313", "070604"}),
        "deleted": in_own_class(went - {"200138", "260005"}),
        "reworded": in_own_class(relabelled - reordered),
        "transferred": {("20", "100313"), ("10", "100313"), ("26", "070604"), ("07", "070604")},
    }
    assert reordered <= set(volume.texts("changes/index.html", ".reordered .number"))
    assert volume.texts("changes/index.html", ".totals dd") == ["2", "1,396", "71", "578"]
    former = {
        number
        for nice_class in range(1, 46)
        for number in volume.values(f"classes/{nice_class:02}.html", "[data-former]", "id")
    }
    assert former == went


def test_changes_csv_gives_both_wordings_exactly(real_site, masters):
    rows = [row for row in read_csv(real_site / "2024/en/downloads/changes.csv") if row["topic"] == "term"]
    assert len(rows) == 2 + 1396 + 71 + 578
    for row in rows:
        assert row["old_text"] == " / ".join(masters[2017].labels.get(row["old_number"] or row["number"], ()))
        assert row["new_text"] == " / ".join(masters[2024].labels.get(row["number"], ()))


def test_terms_csv_holds_every_label(real_site, masters):
    rows = read_csv(real_site / "2024/en/downloads/terms.csv")
    assert {row["basic_number"]: (row["label"], row["synonyms"]) for row in rows} == {
        number: (main, " / ".join(synonyms)) for number, (main, *synonyms) in masters[2024].labels.items()
    }


def test_check_passes_strictly(real_data):
    result = run("check", "--strict", real_data)
    assert (result.returncode, result.stdout.splitlines()[0]) == (0, "0 errors, 0 warnings")
