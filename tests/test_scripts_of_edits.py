"""Whatever the edits and whichever files state them, what is published is the script, with no warning."""

from itertools import combinations

import pytest

import nicepress
from nicepress.model.text import bare
from nicepress.pages.views import Views
from nicepress.pipeline import prepare
from nicepress.problems import Report
from nicepress.settings import Settings

from .support import files_of_edits as files
from .support.files_of_edits import NEW_YEAR, OLD_YEAR
from .support.scripts_of_edits import CLASSES, draw, sides
from .support.sites import link_faults

pytestmark = pytest.mark.usefixtures("quick_builds")

SEEDS = 12
V3_KINDS = ("texts", "titles", "terms", "groups")
V3_SUBSETS = [kinds for size in range(5) for kinds in combinations(V3_KINDS, size)]
V1_SUBSETS = [kinds for kinds in V3_SUBSETS if ("texts" in kinds) == ("titles" in kinds)]
CASES = [
    (form, kinds, has_earlier)
    for form, subsets in (("V3", V3_SUBSETS), ("V1", V1_SUBSETS))
    for kinds in subsets
    for has_earlier in (True, False)
    if kinds or has_earlier
]


def write(folder, seed, form, kinds, has_earlier):
    before, after = draw(seed)
    write_version = files.write_v3 if form == "V3" else files.write_v1_version
    if has_earlier:
        write_version(folder, before, OLD_YEAR)
    edition = write_version(folder, after, NEW_YEAR)
    if form == "V3":
        files.write_v3_modifications(edition, before, after, kinds)
    else:
        is_split = seed % 2 or ("terms" in kinds) != ("groups" in kinds)
        files.write_v1_modifications(folder, before, after, kinds, is_split)
    return before, after


def number(thing):
    return thing.number if thing else ""


def published(changes, topic, fact):
    return [change for change in changes if change.topic == topic and fact in change.stated | change.computed]


def place_of(change):
    old, new = change.old_subject.number, change.subject.number
    return {"added": ("", new), "deleted": (old, "")}.get(change.kind, (old, new))


def words(lines):
    return tuple(bare(line.text) for line in lines)


class Case:
    """What the files at hand can tell of the terms, or of the groups."""

    def __init__(self, topic, form, kinds, has_earlier, before, after):
        self.topic, self.form, self.has_earlier = topic, form, has_earlier
        self.sides = [each[1:] for each in sides(*(getattr(world, topic + "s") for world in (before, after)))]
        self.has_wording = ("texts" if topic == "term" else "titles") in kinds
        self.has_structure = topic + "s" in kinds
        # V1 has no ids, so only a file can tell a number that moved from one that was reworded.
        self.knows_all_places = self.has_structure or (has_earlier and (form == "V3" or self.has_wording))

    def is_stated(self, old, new):
        is_in_wording = (not old and self.form == "V3") or not new
        return self.has_structure or (self.has_wording and is_in_wording)

    def check(self, changes):
        if self.has_earlier and not self.knows_all_places:
            self.check_that_they_lead_from_one_version_to_the_other(changes)
            return
        places = {(*place_of(c), "place" in c.stated) for c in published(changes, self.topic, "place")}
        assert places == {
            (number(old), number(new), self.is_stated(old, new))
            for old, new in self.sides
            if number(old) != number(new) and (self.knows_all_places or self.is_stated(old, new))
        }
        rewordings = {
            (c.subject.number, words(c.old_lines), words(c.new_lines), "wording" in c.stated)
            for c in published(changes, self.topic, "wording")
        }
        knows_wording = self.has_wording or self.has_earlier
        assert rewordings == {
            (new.number, old.labels, new.labels, self.has_wording)
            for old, new in self.sides
            if old and new and old.labels != new.labels and knows_wording
        }
        deleted = {
            (c.subject.number, words(c.old_lines))
            for c in changes
            if c.topic == self.topic and c.kind == "deleted"
        }
        if knows_wording:
            assert deleted == {(old.number, old.labels) for old, new in self.sides if not new}

    def check_that_they_lead_from_one_version_to_the_other(self, changes):
        of_topic = [change for change in changes if change.topic == self.topic]
        before, after = (
            {(side[at].number, side[at].labels) for side in self.sides if side[at]} for at in (0, 1)
        )
        went = {(place_of(c)[0], words(c.old_lines)) for c in of_topic if c.kind != "added"}
        came = {(place_of(c)[1], words(c.new_lines)) for c in of_topic if c.kind != "deleted"}
        assert went <= before and before - went | came == after


def check_groups_of_terms(changes, form, kinds, has_earlier, before, after):
    is_stated = ("groups" if form == "V3" else "terms") in kinds
    expected = set()
    for _, old, new in sides(before.terms, after.terms):
        if old and new:
            if is_stated and form == "V1":
                has_moved = old.number != new.number or files.is_regrouped_by_number(old, new, before, after)
            else:
                has_moved = old.group != new.group and (
                    is_stated or (has_earlier and old.class_number == new.class_number)
                )
            if has_moved:
                expected.add((new.number, before.group_number(old), after.group_number(new), is_stated))
    found = published(changes, "term", "groups")
    assert {(c.subject.number, c.old_group, c.new_group, "groups" in c.stated) for c in found} == expected


def check_texts(changes, before, after, topics):
    expected = {
        ("note", str(n), before.notes[n], after.notes[n])
        for n in CLASSES
        if before.notes[n] != after.notes[n]
    }
    expected |= {
        ("information", (new or old).number, *(tuple(filter(None, [text])) for text in texts))
        for _, old, new, *texts in files.information_sides(before, after)
    }
    found = {(c.topic, c.subject.number, words(c.old_lines), words(c.new_lines)) for c in changes}
    assert {each for each in found if each[0] in topics} == {each for each in expected if each[0] in topics}


def check_former_terms_and_history(book, terms):
    former = [each for of_class in Views(book).former_terms.values() for each in of_class]
    assert sorted((each.number, each.now) for each in former) == sorted(
        (old.number, number(new)) for old, new in terms.sides if old and old.number != number(new)
    )
    for old, new in terms.sides:
        lives = {
            book.history.of(side.number, year) for side, year in ((old, OLD_YEAR), (new, NEW_YEAR)) if side
        }
        [life] = lives
        if life:
            assert (life.number_in(OLD_YEAR), life.number_in(NEW_YEAR)) == (number(old), number(new))
        else:
            assert old.number == new.number


@pytest.mark.parametrize(
    ("form", "kinds", "has_earlier"), CASES, ids=lambda value: str(value).replace(" ", "")
)
def test_the_published_changes_are_the_script(tmp_path, form, kinds, has_earlier):
    first = CASES.index((form, kinds, has_earlier)) * SEEDS
    for seed in range(first, first + SEEDS):
        print("seed", seed)
        before, after = write(tmp_path / str(seed), seed, form, kinds, has_earlier)
        report = Report()
        book = prepare(Settings(sources=(tmp_path / str(seed),)), report, False, print).books[NEW_YEAR, "en"]
        assert [str(problem) for problem in report.problems if problem.severity != "notice"] == []
        changes = book.change_set.changes
        terms, groups = (Case(topic, form, kinds, has_earlier, before, after) for topic in ("term", "group"))
        terms.check(changes)
        groups.check(changes)
        if book.change_set.source in ("modifications", "structure"):
            assert not any(change.computed for change in changes)
        if terms.has_wording or has_earlier:
            check_texts(
                changes, before, after, ("note", "information") if terms.knows_all_places else ("note",)
            )
        if terms.knows_all_places:
            check_former_terms_and_history(book, terms)
        if terms.knows_all_places and (groups.knows_all_places or not has_earlier):
            check_groups_of_terms(changes, form, kinds, has_earlier, before, after)


@pytest.mark.parametrize("seed", range(6))
def test_the_pages_of_a_script_have_each_anchor_once_and_no_dead_link(source, seed):
    write(source, 1000 + seed, ("V1", "V3")[seed % 2], V3_KINDS, has_earlier=seed < 4)
    assert link_faults(nicepress.build(source, "site", strict=True).output) == []
