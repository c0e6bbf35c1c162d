"""What tables hold for one version in one language, before it is set against the master files."""

from dataclasses import dataclass, field

from ...model.edition import AcceptedTerm, Indication
from ...model.text import Rich
from ...problems import Place


@dataclass
class TableTerm:
    """`language` is set where the row says that it is not translated."""

    place: Place
    indications: list[Indication]
    language: str = ""


@dataclass
class Content:
    """`units` are by the key of model/units.py; `classes` are whole headings and notes, by part."""

    place: Place
    language: str
    year: int
    edition: int | None = None
    name: str = ""
    terms: dict[str, TableTerm] = field(default_factory=dict)
    accepted: list[tuple[Place, AcceptedTerm]] = field(default_factory=list)
    classes: dict[int, dict[str, list[Rich]]] = field(default_factory=dict)
    units: dict[str, Rich] = field(default_factory=dict)
    captions: dict[str, str] = field(default_factory=dict)
    page_texts: dict[str, str] = field(default_factory=dict)
    unconfirmed: dict[str, str] = field(default_factory=dict)
