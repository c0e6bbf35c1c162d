"""Turns vectors into the bits that a word table stores, and back."""

import torch
from torch.nn.functional import normalize

from .table import LEVELS, WEIGHT_STEPS, WEIGHT_ZERO, WordTable


def _bits(values: torch.Tensor, width: int) -> torch.Tensor:
    """Spells each number of each row in `width` bits, the highest first."""
    return (values[..., None] >> torch.arange(width - 1, -1, -1) & 1).flatten(1).to(torch.uint8)


def _numbers(bits: torch.Tensor, width: int) -> torch.Tensor:
    """Reads each row of bits as numbers of `width` bits."""
    return (bits.reshape(len(bits), -1, width) << torch.arange(width - 1, -1, -1, dtype=torch.uint8)).sum(2)


def packed(vectors: torch.Tensor) -> bytes:
    """Stores each vector's length in six bits, and each coordinate of its direction in three.

    Little is lost only if the vectors spread evenly over the axes, since all axes have the same levels.
    """
    levels = torch.tensor(LEVELS)
    coordinates = torch.bucketize(
        normalize(vectors) * vectors.shape[1] ** 0.5, (levels[1:] + levels[:-1]) / 2
    )
    weights = (vectors.norm(dim=1, keepdim=True).log() * WEIGHT_STEPS + WEIGHT_ZERO).round().clamp(0, 63)
    bits = torch.cat([_bits(weights.long(), 6), _bits(coordinates, 3)], dim=1)
    return bytes(_numbers(bits, 8).flatten().tolist())


def unpacked(table: WordTable) -> torch.Tensor:
    """Returns a row for each word of the table, whose length is the word's weight."""
    bits = _bits(torch.frombuffer(bytearray(table.vectors), dtype=torch.uint8).reshape(-1, table.width), 8)
    weights = ((_numbers(bits[:, :6], 6) - WEIGHT_ZERO) / WEIGHT_STEPS).exp()
    return normalize(torch.tensor(LEVELS)[_numbers(bits[:, 6:], 3)]) * weights
