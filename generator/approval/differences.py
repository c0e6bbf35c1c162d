"""Finds what differs between two built sites, and marks the words as the yearly changes do."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ..book.wording import MARKS
from ..changes.identity import Identities, match_the_rest
from ..changes.marks import mark_up
from ..changes.pairing import merged, pair_up
from ..exports.report import DiffReport, Entry, Item, Section
from ..keyed import by_key
from ..model.changes import ChangeKind
from ..model.edition import Indication, Term
from ..model.text import bare
from ..problems import counted
from .earlier import NOT_COMPARED
from .passages import MARKUP, Name, Passages, Row, name_of
from .sites import BuiltSite, VolumeKey

# These are short, and are shown whole. Of other passages, only the lines that differ are.
_SHOWN_WHOLE = ("term", "heading", "group", "own group", "own term")


def compare_sites(old: BuiltSite, new: BuiltSite, language: str | None = None) -> DiffReport:
    """Returns the differences in every version, in one language or in all."""
    report = DiffReport(old.side, new.side)
    is_whole = bool(old.side.fingerprint and new.side.fingerprint)
    if not is_whole:
        names = " and ".join(site.side.name for site in (old, new) if not site.side.fingerprint)
        report.notes.append(f"An earlier release built {names}, with no fingerprint. {NOT_COMPARED}")
    if language:
        report.notes.append(f"Only the language {language} was compared. A fingerprint covers all languages.")
    for key in sorted({*old.volumes, *new.volumes}):
        year, code = key
        if language not in (None, code) or old.is_same(new, key):
            continue
        if key not in new.volumes:
            gone = _whole_volume("deleted", key, old, new)
            report.sections.append(Section(code, year, None, f"{year} ({code}), removed", [gone]))
        elif key not in old.volumes:
            report.sections.append(_added(key, old, new))
        elif entries := _Pair(old, new).entries(old.passages(key, is_whole), new.passages(key, is_whole), {}):
            report.sections.append(Section(code, year, year, f"{year} ({code})", entries))
        elif is_whole:
            note = "The words are the same, but their order, their layout or the list of changes differs."
            report.sections.append(Section(code, year, year, f"{year} ({code})", notes=[note]))
    return report


def _whole_volume(kind: ChangeKind, key: VolumeKey, site: BuiltSite, other: BuiltSite) -> Entry:
    """Returns the entry of a volume that only `site` has."""
    year, language = key
    topic = "language" if any(year == each for each, _ in other.volumes) else "version"
    count = sum(name.topic == "term" for name in site.passages(key, bool(site.side.fingerprint)))
    words = ("ins" if kind == "added" else "del", f"{year} in {language}, with {counted(count, 'term')}")
    return Entry(kind, topic, 0, language if topic == "language" else str(year), [Item("", [words])])


def _added(key: VolumeKey, old: BuiltSite, new: BuiltSite) -> Section:
    """Returns a new volume, with how it differs from the one before it, which is what there is to approve."""
    year, language = key
    section = Section(
        language, None, year, f"{year} ({language}), new", [_whole_volume("added", key, new, old)]
    )
    since = max((y for y, code in new.volumes if code == language and y < year), default=None)
    if since is None:
        section.notes.append("It has no earlier version to be compared with. Read its texts in the new site.")
        return section
    before, after = (new.passages((y, language), bool(new.side.fingerprint)) for y in (since, year))
    # One year's change pages and corrections are no later state of another's.
    for name in [name for name in before if name.topic in ("change page", "correction")]:
        del before[name]
    for name in [name for name in after if name.topic == "change page"]:
        del after[name]
    section.notes.append(f"It is compared with {since} as the new site has it.")
    section.old_year = since
    section.entries += _Pair(new, new).entries(before, after, new.transfers(key, since))
    return section


def _sum_up_sort_expressions(*sides: Passages) -> None:
    """Counts the sort expressions where only one side has any, lest thousands of them bury a rewording."""
    counts = [sum("sort expression" in row.part for rows in side.values() for row in rows) for side in sides]
    for side, count in zip(sides, counts, strict=True):
        if count and not all(counts):
            for name, rows in side.items():
                side[name] = [row for row in rows if "sort expression" not in row.part]
            side[Name("version")].append(Row("sort expressions", f"{count:,} in all"))


def _renumbered(before: Passages, after: Passages, known: Mapping[str, str]) -> Identities:
    """Tells which term is which. `known` has the old number of each that is known to have moved."""
    old, new = (
        {
            name.number: Term(name.number, "", "", tuple(Indication(r.text) for r in rows if not r.part))
            for name, rows in passages.items()
            if name.topic == "term"
        }
        for passages in (before, after)
    )
    found = Identities("term")
    for number, old_number in known.items():
        if number in new and old_number in old and found.is_free(old_number, number):
            found.pair(old_number, number)
    match_the_rest(found, old, new, {})
    return found


@dataclass
class _Pair:
    """Compares passages. It knows the two sites from which their pictures come."""

    old: BuiltSite
    new: BuiltSite

    def entries(self, before: Passages, after: Passages, transfers: Mapping[str, str]) -> list[Entry]:
        _sum_up_sort_expressions(before, after)
        terms = _renumbered(before, after, transfers)
        names = [name for name in {**after, **before} if name.topic != "term"]
        rows = [(name, before.get(name, []), after.get(name, []), "") for name in names]
        numbers = {*terms.new_of.items(), *((old, new) for new, old in terms.old_of.items())}
        for old, new in sorted(numbers, key=lambda pair: (pair[1] or pair[0], pair)):
            was, now = (name_of("term", "term", number) for number in (old, new))
            moved_from = old if new and old != new else ""
            rows.append((now if new else was, before.get(was, []), after.get(now, []), moved_from))
        return [self._entry(*row) for row in rows if row[1] != row[2] or row[3]]

    def _entry(self, name: Name, before: list[Row], after: list[Row], old_number: str) -> Entry:
        kind: ChangeKind = "added" if not before else "reworded" if after else "deleted"
        old, new = ([row for row in rows if row.part != MARKUP] for rows in (before, after))
        if old != new:
            before, after = old, new
        items = [*self._items(before, after)]
        if before != after and not any(map(_is_marked, items)):
            # Lines of different parts changed places, which only both wholes can show.
            items = [*self._items(before, []), *self._items([], after)]
        is_shown_whole = name.topic in _SHOWN_WHOLE
        items = [item for item in items if _is_marked(item) or (is_shown_whole and not item.part)]
        return Entry("transferred" if old_number else kind, *name, items, old_number)

    def _items(self, before: list[Row], after: list[Row]) -> Iterator[Item]:
        """Yields both passages as one. A line is only paired with a line of its own part."""
        old_parts, new_parts = (by_key((row.part, row) for row in rows) for rows in (before, after))
        for part in dict.fromkeys(row.part for row in (*after, *before)):
            old, new = old_parts[part], new_parts[part]
            texts = [row.text for row in old], [row.text for row in new]
            pairs = pair_up(*texts, "label")
            # Pairs that cross would hide a new order, such as a synonym that became the main label.
            if [pairs[j] for j in sorted(pairs)] != sorted(pairs.values()):
                pairs = pair_up(*texts, "paragraph")
            pairs = {j: i for j, i in pairs.items() if old[i].picture == new[j].picture}
            for i, j in merged(pairs, len(old), len(new)):
                text = mark_up(() if i is None else (old[i].text,), () if j is None else (new[j].text,))
                picture = (
                    self.old.picture(old[i or 0].picture) if j is None else self.new.picture(new[j].picture)
                )
                yield Item(part, [(MARKS.get(type(node), ""), bare((node,))) for node in text], picture)


def _is_marked(item: Item) -> bool:
    return any(mark for mark, _ in item.pieces)
