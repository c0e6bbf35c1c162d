"""What a word table is tuned on."""

from typing import NamedTuple


class Example(NamedTuple):
    text: str
    class_number: int
