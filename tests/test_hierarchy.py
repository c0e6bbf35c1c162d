import shutil
from itertools import product

import pytest

from nicepress import resources

from .support.sites import Volume, link_faults

pytestmark = pytest.mark.usefixtures("quick_builds")


def test_groups_nest_in_numeric_order_with_counts_and_a_remainder(edition, publish):
    edition.groups({"9.10": ["g9.2.1"], "9.2.1": ["t090001"], "9.2": []})
    volume, page = publish(), "hierarchy/09.html"
    assert volume.texts(page, ".tree summary") == [
        "9.2 Group title 9.2 1 term",
        "9.2.1 Group title 9.2.1 1 term",
        "9.10 Group title 9.10 0 terms",
        "Terms in no group 1 term",
    ]
    assert volume.values(page, "details details [data-term]", "data-term") == ["090001"]
    assert volume.values(page, ".tree > details[open] > .terms > li", "data-term") == ["090002"]
    assert volume.values(page, ".about a") == ["../hierarchy/09.html#group-9.2.1"]
    assert "../classes/09.html" in volume.values(page, ".class-nav a")
    assert f"../{page}" in volume.values("classes/09.html", ".class-nav a")


@pytest.mark.parametrize(
    ("groups", "said"),
    [
        ({"9.1": ["t090001"], "9.1.4.2": ["t090002"]}, "parent of group 9.1.4.2"),
        ({"9.1": ["t090001", "g9.2"], "9.2": ["t090002", "g9.1"]}, "loop"),
    ],
)
def test_a_missing_parent_or_a_loop_warns_and_loses_nothing(edition, publish, groups, said):
    edition.groups(groups)
    volume = publish(strict=False)
    [warning] = volume.warnings
    assert said in warning
    assert volume.texts("hierarchy/09.html", "summary .number") == list(groups)
    assert sorted(volume.values("hierarchy/09.html", "[data-term]", "id")) == ["090001", "090002"]


@pytest.mark.parametrize(("information", "groups", "analyses"), list(product([False, True], repeat=3)))
def test_any_subset_builds_and_has_tabs_for_what_it_holds(source, publish, information, groups, analyses):
    left_out = {
        "*classification_information*": not information,
        "*groups_structure*": not groups,
        "*groups_texts*": not groups,
        "*groups_information*": not analyses,
    }
    ignored = shutil.ignore_patterns(*(pattern for pattern, is_out in left_out.items() if is_out))
    shutil.copytree(resources.SAMPLE / "2025", source, ignore=ignored)
    site = publish(strict=False).site
    tabs = Volume(site, 2025).texts("index.html", ".tabs a")
    assert ("Hierarchy" in tabs) == groups
    assert ("Information files" in tabs) == (information or (groups and analyses))
    assert link_faults(site) == []
