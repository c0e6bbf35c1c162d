"""Pictures, known by their content so that each is stored once."""

from dataclasses import dataclass, field

from .text import Rich


@dataclass(frozen=True, slots=True)
class Image:
    """An image is one file, named after its content."""

    name: str
    width: int
    height: int
    data: bytes = field(repr=False, compare=False)


@dataclass(frozen=True, slots=True)
class Picture:
    """A picture has two images. `shown` is a thumbnail where it is large, and else the same as `full`."""

    full: Image
    shown: Image


@dataclass(frozen=True, slots=True)
class Illustration:
    """An illustration is a picture with its legend. The picture is None where its file is missing."""

    legend: Rich
    picture: Picture | None
