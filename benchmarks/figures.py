"""This module holds what every part of the benchmark yields."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    """A figure is one measured value. It prints as a line that says whether its target, if any, is met."""

    name: str
    value: float
    unit: str = ""
    at_most: float | None = None
    at_least: float | None = None

    @property
    def is_met(self) -> bool:
        return (self.at_most is None or self.value <= self.at_most) and self.value >= (self.at_least or 0)

    def __str__(self) -> str:
        value = f"{self.value:,}" if isinstance(self.value, int) else f"{self.value:,.2f}"
        bounds = {"at most": self.at_most, "at least": self.at_least}
        target = ", ".join(f"{name} {bound:,}" for name, bound in bounds.items() if bound)
        verdict = f"{'met' if self.is_met else 'MISSED'}: {target}" if target else ""
        return f"{self.name:<58}{value:>9} {self.unit:<6}{verdict}".rstrip()
