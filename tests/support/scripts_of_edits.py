"""Draws a small version and a script of edits that leads to the next. Things keep their ids throughout."""

import random
from dataclasses import dataclass, replace
from itertools import count

CLASSES = (3, 9, 25)


@dataclass(frozen=True)
class Thing:
    """A term, or a group, whose one label is its title."""

    number: str
    labels: tuple[str, ...]
    group: str = ""
    information: str = ""
    # The id of a term that the information file links to.
    link: str = ""

    @property
    def class_number(self):
        return int(self.number.partition(".")[0] if "." in self.number else self.number[:2])


@dataclass
class World:
    terms: dict[str, Thing]
    groups: dict[str, Thing]
    notes: dict[int, tuple[str, ...]]

    def group_number(self, term):
        return self.groups[term.group].number


class _Drawing:
    def __init__(self, seed):
        self.chance = random.Random(seed)
        self.serial = count(1)
        self.world = World({}, {}, {n: (self.name("item"), self.name("item")) for n in CLASSES})
        for nice_class in CLASSES:
            for _ in range(3):
                self.add_group(nice_class)
            for _ in range(4):
                self.add_term(nice_class)
        # These two are never edited, so that there is always an information file, and a link in it.
        self.linked = self.chance.choice(list(self.world.terms))
        self.world.terms["fixed"] = Thing(
            "030099", ("anchors",), next(iter(self.world.groups)), "Unlike", self.linked
        )

    def name(self, word):
        return f"{word}{next(self.serial)}"

    def free_number(self, things, pattern, nice_class):
        """Low numbers first, so that one that was just given up is often taken again."""
        taken = {thing.number for thing in things.values()}
        free = (number for n in count(1) if (number := pattern.format(nice_class, n)) not in taken)
        return self.chance.choice([next(free), next(free)])

    def place_in(self, nice_class):
        groups = [key for key, group in self.world.groups.items() if group.class_number == nice_class]
        return {
            "number": self.free_number(self.world.terms, "{:02}{:04}", nice_class),
            "group": self.chance.choice(groups),
        }

    def pick(self, things):
        return self.chance.choice([key for key in things if key != "fixed"])

    def change_term(self, key, **fields):
        self.world.terms[key] = replace(self.world.terms[key], **fields)

    def add_term(self, nice_class=None):
        labels = (self.name("thing"), *self.chance.choice([(), ("caps",), (self.name("synonym"),)]))
        information = self.chance.choice(["", "", self.name("Definition")])
        place = self.place_in(nice_class or self.chance.choice(CLASSES))
        self.world.terms[self.name("t")] = Thing(labels=labels, information=information, **place)

    def add_group(self, nice_class=None):
        number = self.free_number(self.world.groups, "{}.{}", nice_class or self.chance.choice(CLASSES))
        self.world.groups[self.name("g")] = Thing(number, (self.name("Title"),))

    def delete_term(self):
        if (key := self.pick(self.world.terms)) != self.linked:
            del self.world.terms[key]

    def delete_group(self):
        gone = self.world.groups[key := self.pick(self.world.groups)]
        heirs = [
            k
            for k, group in self.world.groups.items()
            if group.class_number == gone.class_number and k != key
        ]
        if heirs:
            del self.world.groups[key]
            for member in [k for k, term in self.world.terms.items() if term.group == key]:
                self.change_term(member, group=heirs[0])

    def reword_term(self, key=None):
        main, *synonyms = self.world.terms[key := key or self.pick(self.world.terms)].labels
        word = self.name("word")
        self.change_term(
            key, labels=self.chance.choice([(f"{main} {word}", *synonyms), (word,), (main, *synonyms, word)])
        )

    def transfer(self):
        self.change_term(key := self.pick(self.world.terms), **self.place_in(self.chance.choice(CLASSES)))
        if self.chance.random() < 0.5:
            self.reword_term(key)

    def swap_terms(self):
        keys = [self.pick(self.world.terms) for _ in range(2)]
        for key, other in zip(keys, [self.world.terms[key] for key in reversed(keys)], strict=True):
            self.change_term(key, number=other.number, group=other.group)

    def shift_terms(self):
        nice_class = self.chance.choice(CLASSES)
        for key, term in self.world.terms.items():
            if term.class_number == nice_class and key != "fixed":
                self.change_term(key, number=f"{int(term.number) + 1:06}")

    def shift_groups(self):
        nice_class, step = self.chance.choice(CLASSES), self.chance.choice([1, -1])
        keys = [key for key, group in self.world.groups.items() if group.class_number == nice_class]
        numbers = [self.world.groups[key].number for key in keys]
        numbers.append(self.free_number(self.world.groups, "{}.{}", nice_class))
        for at, key in enumerate(keys):
            self.world.groups[key] = replace(self.world.groups[key], number=numbers[at + step])

    def regroup(self):
        term = self.world.terms[key := self.pick(self.world.terms)]
        self.change_term(key, group=self.place_in(term.class_number)["group"])

    def retitle(self):
        key = self.pick(self.world.groups)
        self.world.groups[key] = replace(self.world.groups[key], labels=(self.name("Title"),))

    def edit_note(self):
        first, *rest = self.world.notes[nice_class := self.chance.choice(CLASSES)]
        item = self.name("item")
        self.world.notes[nice_class] = self.chance.choice(
            [(first, *rest, item), (item, *rest), (f"{first} {item}",)]
        )

    def edit_information(self):
        self.change_term(
            self.pick(self.world.terms), information=self.chance.choice(["", self.name("Definition")])
        )


_EDITS = [
    getattr(_Drawing, name)
    for name in [
        "add_term",
        "add_group",
        "delete_term",
        "delete_group",
        "reword_term",
        "transfer",
        "swap_terms",
        "shift_terms",
        "shift_groups",
        "regroup",
        "retitle",
        "edit_note",
        "edit_information",
        "add_term",
        "delete_term",
        "transfer",
    ]
]


def draw(seed):
    """The version before and the version after."""
    drawing = _Drawing(seed)
    world = drawing.world
    before = World(dict(world.terms), dict(world.groups), dict(world.notes))
    for edit in drawing.chance.choices(_EDITS, k=drawing.chance.randint(1, 12)):
        edit(drawing)
    return before, world


def sides(before, after):
    """Each id with the thing before and after, either of which may be None."""
    return [(key, before.get(key), after.get(key)) for key in dict.fromkeys([*before, *after])]
