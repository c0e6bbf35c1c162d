"""A content is what tables hold for one version and language, before it is set against the master files."""

from dataclasses import dataclass, field

from ...model.edition import AcceptedTerm, Indication
from ...model.text import Rich
from ...problems import Place
from .ledger import Origin


@dataclass
class TableTerm:
    """A term has its `indications` by label. Its `language` is set if its row says it is not translated."""

    language: str = ""
    indications: dict[str, Indication] = field(default_factory=dict)
    origins: list[Origin] = field(default_factory=list)


@dataclass
class TableText:
    """A text is a whole heading or note, or one unit of model/units.py."""

    items: list[Rich] = field(default_factory=list)
    origins: list[Origin] = field(default_factory=list)


@dataclass(eq=False)
class Content:
    """A content gathers the rows of one version and language. `year` is 0 for own terms that name none.

    `classes` are by class and part, and `units` by their key. `listed` has the key of every row that was
    there, with or without a text, and `corrected` those whose text is not the one given to be confirmed.
    """

    place: Place
    language: str
    year: int
    edition: int | None = None
    name: str = ""
    terms: dict[str, TableTerm] = field(default_factory=dict)
    accepted: list[tuple[Origin, AcceptedTerm]] = field(default_factory=list)
    classes: dict[tuple[int, str], TableText] = field(default_factory=dict)
    units: dict[str, TableText] = field(default_factory=dict)
    captions: dict[str, str] = field(default_factory=dict)
    page_texts: dict[str, str] = field(default_factory=dict)
    unconfirmed: dict[str, str] = field(default_factory=dict)
    listed: dict[str, Origin] = field(default_factory=dict)
    corrected: set[str] = field(default_factory=set)
    # A workbook's rows have the translation that they went out with, which is None where it does not say.
    sent: dict[str, str | None] = field(default_factory=dict)
    confirmed: set[str] = field(default_factory=set)
    # A workbook that has texts to confirm was made from an earlier translation.
    follows_another: bool = False
    allows_deletions: bool = False

    def class_text(self, number: int, part: str) -> TableText:
        """Returns that part of the class's text, and begins it if there is none."""
        return self.classes.setdefault((number, part), TableText())

    def items_of(self, number: int, part: str) -> tuple[Rich, ...]:
        """Returns the items of that part of a class, or none if the table does not give it whole."""
        return tuple(self.classes[number, part].items) if (number, part) in self.classes else ()
