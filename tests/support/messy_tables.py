"""Draws a clean table, and then what offices do to it."""

from typing import NamedTuple

_SYLLABLES = ["ha", "mer", "so", "ken", "ti", "sche", "lam", "pe", "dru", "cker", "wol", "le", "fa", "den"]
CLASSES = (3, 9, 12, 25, 35, 42)
# As in a real version, the numbers have gaps, and small ones exist in every class.
NUMBERS = [f"{each:02}{n:04}" for each in CLASSES for n in range(1, 140) if n % 7]
SHAPES = {
    "numbers": ("number", "label"),
    "with classes": ("class", "number", "label"),
    "four digits": ("class", "padded", "label"),
    "short numbers": ("class", "short", "label"),
    "own terms": ("class", "label"),
    "own terms with codes": ("class", "code", "label"),
}
_HEADERS = {"class": "Klasse", "label": "Begriff", "code": "Code"}
_EXTRA = {
    "Ausgabe": [lambda r, n: str(n), lambda r, n: str(r.randint(8, 12)), lambda r, n: f"NCL {n}"],
    "Datum": [
        lambda r, n: f"2023-{r.randint(1, 12):02}-{r.randint(1, 28):02}",
        lambda r, n: f"{r.randint(1, 28)}.{r.randint(1, 12)}.2023",
        lambda r, n: f"{r.randint(10, 24)}{r.randint(1, 12):02}{r.randint(1, 28):02}",
        lambda r, n: str(r.randint(40000, 45600)),
        lambda r, n: str(r.randint(2013, 2024)),
    ],
    "Score": [
        lambda r, n: str(r.randint(1, 5)),
        lambda r, n: str(r.randint(0, 100)),
        lambda r, n: f"{r.random():.2f}",
    ],
    "Bemerkung": [
        lambda r, n: "geprüft",
        lambda r, n: r.choice(["", "", "", "bitte prüfen", "siehe oben"]),
        lambda r, n: f"laut {_word(r)}",
    ],
}
DAMAGE = ["", "?", "-", "#N/A", "#BEZUG!", "Err:502", "0", "WAHR", "03.04.2023", "3-Mar"]


class Table(NamedTuple):
    """`clean` is the set of (basic number or class, label)."""

    rows: list[list[str]]
    are_accepted: bool
    clean: set[tuple[str, str]]


def _word(random):
    return "".join(random.choices(_SYLLABLES, k=4)).capitalize()


def _cell(role, number, label):
    forms = {"number": number, "padded": number[2:], "short": str(int(number[2:])), "code": f"C{number}"}
    return {"class": str(int(number[:2])), "label": label, **forms}[role]


def messy_table(random):
    roles = SHAPES[random.choice(sorted(SHAPES))]
    classes = random.sample(CLASSES, random.choice([1, 3, 6]))
    among = [number for number in NUMBERS if int(number[:2]) in classes]
    numbers = random.sample(among, random.choice([5, 12, 40]))
    if random.random() < 0.7:
        numbers.sort()
    labels = {number: _word(random) for number in numbers}
    columns = [
        (_HEADERS.get(role, "Basisnummer"), [_cell(role, *each) for each in labels.items()]) for role in roles
    ]
    # The first row is the hardest to tell from a header.
    for row in random.sample([0, random.randrange(1, len(numbers))], random.randint(0, 2)):
        random.choice(columns)[1][row] = random.choice(DAMAGE)
    for _ in range(random.randint(0, 3)):
        header = random.choice(sorted(_EXTRA))
        draw, edition = random.choice(_EXTRA[header]), random.randint(8, 12)
        columns.append((random.choice([header, _word(random)]), [draw(random, edition) for _ in numbers]))
    random.shuffle(columns)
    headers = random.choice([[], [[name for name, _ in columns]], [[_word(random) for _ in columns]]])
    are_accepted = "number" not in roles and "padded" not in roles and "short" not in roles
    clean = {(str(int(number[:2])) if are_accepted else number, label) for number, label in labels.items()}
    return Table(
        [*headers, *map(list, zip(*(cells for _, cells in columns), strict=True))], are_accepted, clean
    )
