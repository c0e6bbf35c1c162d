"""An office's notes. They stand beside WIPO's information files, always under their source's name."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Literal

from .pictures import Illustration
from .text import Rich, Subject

BlockKind = Literal[
    "paragraph", "heading", "code", "picture", "quote", "bullets", "numbers", "item", "table", "row", "cell"
]


@dataclass(frozen=True, slots=True)
class Block:
    """A block is one part of a note.

    A paragraph or the like has `text`, a picture its `illustration`, and the rest other `blocks`. `start` is
    the first number of a numbered list.
    """

    kind: BlockKind
    text: Rich = ()
    blocks: tuple["Block", ...] = ()
    illustration: Illustration | None = None
    start: int = 1

    def leaves(self) -> Iterator["Block"]:
        """Yields the blocks that hold no others, in reading order."""
        if not self.blocks:
            yield self
        for block in self.blocks:
            yield from block.leaves()

    def with_texts(self, change: Callable[[Rich], Rich]) -> "Block":
        """Returns the block with each text, at any depth, put through `change`."""
        blocks = tuple(block.with_texts(change) for block in self.blocks)
        return replace(self, text=change(self.text), blocks=blocks)


@dataclass(frozen=True, slots=True)
class Note:
    """A note is an office's text about a `subject`, or else about the office's `group` with that code.

    A note on a class may stand under `wordings` that are no term's. `written_for` is set to the year of its
    own version where it has followed a term that was since transferred or reworded.
    """

    source: str
    subject: Subject | None
    blocks: tuple[Block, ...]
    group: str = ""
    wordings: tuple[str, ...] = ()
    written_for: int | None = None

    @property
    def texts(self) -> list[Rich]:
        return [leaf.text for block in self.blocks for leaf in block.leaves() if leaf.text]

    @property
    def illustrations(self) -> list[Illustration]:
        return [leaf.illustration for block in self.blocks for leaf in block.leaves() if leaf.illustration]
