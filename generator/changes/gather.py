"""Gathers, thing by thing, what the modifications files state and what the two versions show.

A thing is a term, a group, a class or the general remarks. Terms and groups are first identified across the
two versions. Each text that may have changed then gets an `Entry`, from which its `Change` is worked out.
What a file states comes first, and comparison supplies the rest.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from ..model.changes import REMARKS, Change, ChangeKind, Fact, Key, Line, Statement, Topic
from ..model.edition import Volume
from ..model.lines import lines_in
from ..model.text import Deleted, Inserted, Subject, SubjectKind, is_untranslated
from ..problems import Report
from .compare_lines import compare_lines, wholly
from .coverage import has_texts, language_of
from .links import as_former, marks_only_follow_links, say_the_same
from .memberships import regroupings
from .stated import Things, is_marked, old_lines


@dataclass
class Entry:
    """Holds what is known of one topic of one thing, such as the note of class 9.

    `old` and `new` name the thing in each version, and are None where it is absent. `before` is None where
    the earlier text is not known or cannot be compared.
    """

    topic: Topic
    old: Subject | None
    new: Subject | None
    statements: list[Statement]
    before: list[Line] | None = None
    after: list[Line] = field(default_factory=list)
    change: Change | None = None

    @property
    def subject(self) -> Subject:
        subject = self.new or self.old
        assert subject
        return subject


class Gathering:
    """Works out the changes from an earlier volume to a later one, and keeps them in `entries`.

    Where versions are missing in between, the files still identify things, but wordings are compared.
    """

    def __init__(self, earlier: Volume | None, volume: Volume, report: Report) -> None:
        self._earlier, self._volume = earlier, volume
        self._has_gap = earlier is not None and earlier.year != volume.year - 1
        files = volume.modifications
        self.things = {
            "term": Things("term", earlier.terms if earlier else {}, volume.terms, files, report),
            "group": Things("group", earlier.groups if earlier else {}, volume.groups, files, report),
        }
        terms, groups = (each.identities for each in self.things.values())
        self._regrouped = regroupings(earlier, volume, terms, groups) if earlier else {}
        self.reordered: list[Key] = []
        self.noted: list[Change] = []
        self.entries = [*self._numbered("term"), *self._numbered("group"), *self._texts()]
        for entry in self.entries:
            self._fill(entry)
            entry.change = self._change(entry)

    def follow(self, subject: Subject) -> Subject | None:
        """Returns a subject of the earlier version as the later one names it, or None if it is gone."""
        if subject.kind not in self.things:
            return subject
        return _subject(subject.kind, self.things[subject.kind].identities.by_old(subject.number)[1])

    def _numbered(self, kind: SubjectKind) -> Iterator[Entry]:
        """Yields an entry for each term or group that may have changed."""
        things, earlier, volume = self.things[kind], self._earlier, self._volume
        said = things.statements()
        pairs = things.identities.moved() | said.keys()
        if earlier and kind == "term":
            pairs |= {things.identities.by_new(number) for number in self._regrouped}
            pairs |= {
                (old, new)
                for new, old in things.identities.old_of.items()
                if old == new
                and old in earlier.terms
                and earlier.terms[old].indications != volume.terms[new].indications
            }
        elif earlier:
            pairs |= things.identities.new_of.items()
        for old, new in sorted(pairs, key=lambda pair: (pair[1] or pair[0], pair)):
            topic: Topic = "term" if kind == "term" else "group"
            yield Entry(topic, _subject(kind, old), _subject(kind, new), said.get((old, new), []))

    def _texts(self) -> Iterator[Entry]:
        """Returns the entries of headings, notes, remarks and information files.

        A missing master file deletes nothing.
        """
        earlier, volume = self._earlier, self._volume
        found: dict[tuple[Topic, Subject | None, Subject | None], list[Statement]] = defaultdict(list)
        for statement in (*volume.modifications.structure, *volume.modifications.wording):
            topic, subject = statement.key
            if topic not in ("term", "group"):
                found[topic, *self._sides(subject, is_old=self._names_old_side(statement))].append(statement)
        for side, is_old in ((earlier, True), (volume, False)) if earlier else ():
            keys = [Key(t, Subject("class", str(n))) for n in side.classes for t in ("heading", "note")]
            for topic, subject in (*keys, REMARKS, *(Key("information", s) for s in side.information)):
                if self._is_comparable(topic, subject):
                    found.setdefault((topic, *self._sides(subject, is_old)), [])
        return (Entry(*key, statements) for key, statements in found.items())

    def _names_old_side(self, statement: Statement) -> bool:
        """Tells whether a statement uses its subject's old number.

        That of a deleted information file does, unless its id says otherwise.
        """
        kind, number = statement.key.subject
        holder = (self._volume.terms if kind == "term" else self._volume.groups).get(number)
        return statement.kind == "deleted" and not (holder and statement.id and holder.id == statement.id)

    def _sides(self, subject: Subject, is_old: bool) -> tuple[Subject | None, Subject | None]:
        """Returns the subject as the old and as the new version name it."""
        if subject.kind not in self.things:
            return subject, subject
        identities = self.things[subject.kind].identities
        old, new = (identities.by_old if is_old else identities.by_new)(subject.number)
        return _subject(subject.kind, old), _subject(subject.kind, new)

    def _is_comparable(self, topic: Topic, subject: Subject) -> bool:
        return self._earlier is not None and all(
            has_texts(v, topic, subject) for v in (self._earlier, self._volume)
        )

    def _fill(self, entry: Entry) -> None:
        """Gives the entry its old and its new lines."""
        earlier, topic = self._earlier, entry.topic
        entry.after = lines_in(self._volume, Key(topic, entry.new)) if entry.new else []
        if earlier and (self._is_comparable(topic, entry.subject) or not entry.new):
            entry.before = lines_in(earlier, Key(topic, entry.old)) if entry.old else []
            languages = {language_of(earlier, topic, entry.old), language_of(self._volume, topic, entry.new)}
            is_partly_translated = any(is_untranslated(line.text) for line in (*entry.before, *entry.after))
            if entry.before and entry.after and (len(languages) > 1 or is_partly_translated):
                # A fallback text gave way to a translation, which says nothing of the classification.
                entry.before = None

    def _change(self, entry: Entry) -> Change | None:
        presence, is_stated = self._presence(entry)
        side, subject = (self._earlier, entry.old) if presence == "deleted" else (self._volume, entry.new)
        change = Change(
            entry.topic,
            entry.subject,
            presence or "reworded",
            language=language_of(side or self._volume, entry.topic, subject),
            is_number_reused=not entry.new and self._volume.holds(entry.subject),
        )
        if presence is None:
            return self._of_lasting(entry, change)
        given = [line for each in entry.statements if each.kind in (presence, None) for line in each.lines]
        if presence == "added":
            lines = wholly(entry.after or given, Inserted)
        else:
            before = as_former(entry.before or [], self.follow)
            lines = wholly(before if self._has_gap and before else given or before, Deleted)
        if not lines and entry.topic == "note":
            return None
        return _with_fact(replace(change, lines=lines), "place", is_stated)

    def _presence(self, entry: Entry) -> tuple[ChangeKind | None, bool]:
        """Returns whether the thing or its text was added or deleted, and whether a file says so."""
        if entry.topic in self.things:
            pair = (entry.old.number if entry.old else "", entry.new.number if entry.new else "")
            kind: ChangeKind | None = "added" if not entry.old else "deleted" if not entry.new else None
            return kind, pair in self.things[entry.topic].identities.stated
        said = {each.kind for each in entry.statements} & {"added", "deleted"}
        if said or any(map(is_marked, entry.statements)):
            return said.pop() if len(said) == 1 else None, True
        if entry.before is None or bool(entry.before) == bool(entry.after):
            return None, False
        return "added" if entry.after else "deleted", False

    def _of_lasting(self, entry: Entry, change: Change) -> Change | None:
        """Returns the change of a thing that both versions have, or None if nothing changed."""
        change = self._with_wording(entry, change)
        old, new = entry.old, entry.subject
        if entry.topic in self.things and old and old != new:
            is_stated = (old.number, new.number) in self.things[entry.topic].identities.stated
            change = _with_fact(
                replace(change, kind="transferred", old_number=old.number), "place", is_stated
            )
        if entry.topic == "term":
            change = self._with_groups(entry, change)
        is_absent = entry.topic == "term" and not self._volume.holds(new)
        if (change.stated or change.computed) and not is_absent:
            return change
        if entry.statements:
            self.noted.append(replace(change, stated=frozenset(["wording"])))
        return None

    def _with_wording(self, entry: Entry, change: Change) -> Change:
        """Returns the change with its lines, and with the fact of a rewording if there is one."""
        before, after = entry.before, entry.after
        statements = [] if self._has_gap and before else entry.statements
        marked = tuple(line for s in statements if s.kind != "deleted" and is_marked(s) for line in s.lines)
        replaced = [line for s in statements if s.kind == "deleted" for line in old_lines(s)]
        if marked and not marks_only_follow_links(marked, self.follow):
            return _with_fact(replace(change, lines=marked), "wording", is_stated=True)
        # Where the version lacks the file that has the text, a statement may still repeat it.
        after = after or next((old_lines(s) for s in statements if s.kind != "deleted" and s.lines), [])
        old = replaced or before
        if not old or not after or say_the_same(old, after, self.follow):
            is_shown = statements or change.topic in self.things
            return replace(change, lines=marked or compare_lines(after, after)) if is_shown else change
        change = replace(change, lines=compare_lines(as_former(old, self.follow), after))
        if entry.topic in ("term", "note") and Counter(old) == Counter(after):
            if entry.old == entry.new:
                self.reordered.append(change.key)
            return change
        return _with_fact(change, "wording", is_stated=bool(replaced))

    def _with_groups(self, entry: Entry, change: Change) -> Change:
        """Returns the change with the groups that its term left and joined."""
        left = [each.old_group for each in entry.statements if each.old_group]
        joined = [each.new_group for each in entry.statements if each.new_group]
        is_stated = bool(left or joined)
        if not is_stated and not change.changes_class:
            left, joined = self._regrouped.get(entry.subject.number, ([], []))
        if not (left or joined):
            return change
        old_group, new_group = (", ".join(dict.fromkeys(numbers)) for numbers in (left, joined))
        change = replace(change, kind="transferred", old_group=old_group, new_group=new_group)
        return _with_fact(change, "groups", is_stated)


def _with_fact(change: Change, fact: Fact, is_stated: bool) -> Change:
    if is_stated:
        return replace(change, stated=change.stated | {fact})
    return replace(change, computed=change.computed | {fact})


def _subject(kind: SubjectKind, number: str) -> Subject | None:
    return Subject(kind, number) if number else None
