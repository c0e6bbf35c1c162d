"""Pictures, known by their content so that each is stored once."""

from dataclasses import dataclass, field

from .text import Rich


@dataclass(frozen=True, slots=True)
class Image:
    name: str
    width: int
    height: int
    data: bytes = field(repr=False, compare=False)


@dataclass(frozen=True, slots=True)
class Picture:
    """`shown` is a thumbnail where the picture is large, else the same image as `full`."""

    full: Image
    shown: Image


@dataclass(frozen=True, slots=True)
class Illustration:
    legend: Rich
    picture: Picture | None
