"""Defines the wordings that a word table learns from."""

from typing import NamedTuple

# A row of votes has this many places, since a class number has two digits.
CLASSES = 100


class Example(NamedTuple):
    """An example is a label, a passage of a note or any other wording, with the class that it belongs to."""

    text: str
    class_number: int
