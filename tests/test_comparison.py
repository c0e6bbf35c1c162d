"""Computed comparisons, and what they add to class pages."""

import pytest

from .support.masters import TERMS, Edition, includes
from .support.sites import Volume, link_faults

pytestmark = pytest.mark.usefixtures("quick_builds")

WITHOUT_CLOCKS = {number: text for number, text in TERMS.items() if number != "090001"}


def test_a_reordering_of_synonyms_is_no_rewording(source, publish):
    Edition(source, year=2023)
    Edition(source, TERMS | {"090002": "ski goggles / snow goggles"})
    volume = publish()
    assert not (volume.folder / "changes/09.html").exists()
    assert volume.texts("changes/index.html", ".reordered .number") == ["090002"]


def test_reworded_synonyms_and_note_items_are_paired_with_their_old_selves(source, publish):
    Edition(source, notes={9: includes("brass bells", "signal lamps for ships")}, year=2023)
    terms = TERMS | {"090002": "tinted ski goggles / snow goggles"}
    Edition(source, terms, {9: includes("compasses", "signal lamps for boats", "brass bells")})
    assert publish().marked("changes/09.html", ".lines > li") == [
        "{+compasses+}",
        "signal lamps for [-ships-]{+boats+}",
        "brass bells",
        "{+tinted +}ski goggles",
        "snow goggles",
    ]


def test_an_item_that_gained_a_long_tail_is_still_paired(source, publish):
    opening = "certain dials for marine use"
    tail = ", showing tides, winds, moon phases, depth, speed, drift, course, heel, rainfall, pressure,"
    tail += " humidity, temperature, wave height, engine hours, fuel level, rudder angle, battery charge"
    Edition(source, notes={9: includes("bells", f"{opening} (consult the list)")}, year=2023)
    Edition(source, notes={9: includes("bells", opening + tail)})
    assert publish().texts("changes/09.html", ".lines > li.changed")[0].startswith(opening)


@pytest.mark.parametrize(
    ("label", "ids", "expected"),
    [
        ("tide clocks", {}, {"250002": "transferred"}),
        ("tidal watches", {"250002": "t090001"}, {"250002": "transferred"}),
        ("tidal watches", {}, {"090001": "deleted"}),
        (
            "tidal watches",
            {"250002": "t090001", "090002": "t250001", "250001": "t090002"},
            {"090001": "deleted"},
        ),
    ],
    ids=["same label", "same id", "neither", "ids dealt anew"],
)
def test_what_makes_a_transfer(source, publish, label, ids, expected):
    Edition(source, year=2023)
    Edition(source, WITHOUT_CLOCKS | {"250002": label}, ids=ids)
    assert publish().changes("changes/09.html") == expected


def test_a_missing_file_deletes_nothing(source, publish):
    Edition(source, year=2023).write("GeneralRemarks", "<Introduction>Go by purpose.</Introduction>")
    Edition(source)
    [overview] = publish().texts("changes/index.html", "main")
    assert "may be missing: General Remarks. " in overview
    assert "No change was found in what was compared." in overview


def test_the_overview_names_its_basis_and_puts_transfers_first(source, publish):
    Edition(source, year=2019)
    Edition(source, year=2021)
    Edition(source, WITHOUT_CLOCKS | {"250002": "tide clocks", "250003": "ruffs"})
    volume = publish()
    [basis] = volume.texts("changes/index.html", ".basis")
    assert basis.startswith("NCL 12-2024 compared with NCL 12-2021. Computed by comparing")
    assert volume.texts("changes/index.html", "main h2") == ["Transfers to another class", "Changes by class"]
    assert volume.texts("changes/index.html", ".totals dd") == ["1", "1", "0", "0"]
    assert volume.values("changes/index.html", ".chart g rect", "class") == [
        "transferred",
        "transferred",
        "added",
    ]


def test_class_pages_badge_changes(sample_site):
    volume = Volume(sample_site, 2026)
    assert dict(
        zip(*(f("classes/09.html", ".badge") for f in (volume.values, volume.texts)), strict=True)
    ) == {
        "../changes/09.html#099006": "Regrouped",
        "../changes/09.html#099010": "Reworded",
        "../changes/09.html#099022": "New",
    }
    assert volume.texts("classes/25.html", '[id="259020"] .badge') == ["Transferred"]


def test_a_term_is_followed_through_every_version(source, publish):
    Edition(source, year=2021)
    Edition(source, TERMS | {"090001": "tide watches"}, year=2022)
    Edition(source, WITHOUT_CLOCKS | {"250002": "tide watches"}, year=2023)
    Edition(source, WITHOUT_CLOCKS)
    latest = publish()
    earlier = Volume(latest.site, 2023)
    assert earlier.texts("classes/25.html", '[id="250002"] .history li') == [
        "NCL 12-2021 090001 tide clocks",
        "Reworded in NCL 12-2022 090001 tide watches",
        "Transferred in NCL 12-2023 250002 tide watches",
        "Deleted in NCL 12-2024",
    ]
    former = '[id="090001"][data-former="090001"]'
    assert earlier.texts("classes/09.html", former) == [
        "090001 tide watches Transferred in NCL 12-2023: Class 25, 250002 tide watches. See the change"
    ]
    assert "250002. Deleted in NCL 12-2024" in latest.texts("classes/09.html", former)[0]
    assert link_faults(latest.site) == []
