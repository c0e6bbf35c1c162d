"""Our suggestions of where a deleted term went."""

import pytest

from .support.masters import TERMS, Edition
from .support.sites import Volume

pytestmark = pytest.mark.usefixtures("quick_builds")


@pytest.mark.parametrize(
    ("lost", "new", "is_close"),
    [
        ("tide tables", "printed tide tables for sailors", True),
        ("tide tables for sailors", "tide table*", True),
        ("tide tables", "stands for tide tables", False),
        ("reels of metal", "reels, not of metal", False),
        ("horns [for ships]", "horns [musical instruments]", False),
        ("oak, unworked or semi-worked", "ash, unworked or semi-worked", False),
    ],
)
def test_what_is_close(source, publish, lost, new, is_close):
    Edition(source, TERMS | {"090009": lost}, year=2023)
    Edition(source, TERMS | {"250009": new})
    volume = publish()
    assert volume.changes("changes/09.html") == {"090009": "deleted"}
    for address in ("changes/09.html", "classes/09.html"):
        assert volume.values(address, ".suggestion a", "data-successor") == ["250009"] * is_close
    assert volume.values("changes/25.html", "[data-predecessor]") == ["../changes/09.html#090009"] * is_close


def test_a_synonym_that_now_stands_in_another_class(source, publish):
    Edition(source, year=2023)
    Edition(source, TERMS | {"090002": "snow goggles", "250009": "ski goggles"})
    volume = publish()
    assert volume.texts("changes/index.html", ".totals dd") == ["0", "1", "0", "1"]
    assert volume.texts("changes/09.html", ".suggestion")[0].endswith(
        "ski goggles → ski goggles (Class 25, 250009)"
    )


def test_a_suggestion_follows_its_term_into_later_versions(source, publish):
    Edition(source, TERMS | {"090009": "tide tables"}, year=2022)
    Edition(source, TERMS | {"250009": "printed tide tables"}, year=2023)
    Edition(source, TERMS | {"350009": "printed tide tables"})
    assert publish().values("classes/09.html", ".suggestion a") == ["../classes/35.html#350009"]


def test_the_real_deletions(real_site):
    volume = Volume(real_site)

    def successors(number):
        return volume.values(
            f"changes/{number[:2]}.html", f'[id="{number}"] [data-successor]', "data-successor"
        )

    for lost, close in {
        "170049": "090901",
        "110074": "070605",
        "210116": "060498",
        "200150": "300314",
    }.items():
        assert close in successors(lost)
        assert volume.select(f"changes/{close[:2]}.html", f'[id="{close}"] [data-predecessor="{lost}"]')
    # Ivory, "network", paper machines, and belts for sanitary napkins.
    assert [successors(number) for number in ("200131", "220049", "070293", "050071")] == [[]] * 4
