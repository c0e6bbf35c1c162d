"""Names the static files that go with each part which the setting `leave_out` removes."""

from collections.abc import Iterable

from ..book import addresses

_FILES = {
    "audit": (
        "css/audit.css",
        *(f"js/audit/{name}.js" for name in ("findings", "page", "reading", "report")),
    ),
    "check": tuple(
        f"js/list/{name}.js"
        for name in (
            *("check-page", "class-choice", "division", "listing"),
            *("report", "verdict-remarks", "verdict-rows"),
        )
    ),
    "description": ("js/meaning/description.js",),
}


def files_of(parts: Iterable[str] = _FILES) -> set[str]:
    """Returns the addresses of the files that only these parts use, or that any such part does."""
    return {addresses.STATIC + file for part in parts for file in _FILES[part]}
