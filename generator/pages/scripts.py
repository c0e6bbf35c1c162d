"""States which script needs which, so that a template names only its page's own scripts.

A name is a path under static/js, without .js. The build writes "inflections".
"""

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from ..book import addresses
from ..problems import Place, Report
from .left_out import files_of

EVERY_PAGE = ("feedback", "switches", "list/store", "search/box", "place")

# These must have run before a script does, beyond core.js and the scripts of every page.
_NEEDS = {
    "engine": ("inflections",),
    "engine-changes": ("engine",),
    "compare/entries": ("engine-changes",),
    "compare/page": ("engine-changes", "list/files", "compare/entries"),
    "audit/findings": ("engine-changes",),
    "audit/reading": ("engine-changes",),
    "audit/report": ("engine-changes", "list/files", "audit/findings"),
    "audit/page": ("engine-changes", "audit/reading", "audit/report"),
    "list/store": ("engine-lists", "failure"),
    "list/page": (
        *("engine", "list/shelf", "list/shown", "list/draft-rows", "list/shelf-controls"),
        *("list/draft-groups", "list/wording-form", "list/cautions"),
    ),
    "list/cautions": ("engine", "list/shown", "list/queries"),
    "list/deleted-lists": ("engine", "list/shelf"),
    "list/draft-groups": ("engine", "list/draft-rows"),
    "list/listing": ("engine", "list/shown"),
    "list/wording-form": ("engine",),
    "list/check-page": ("engine", "list/files", "list/report"),
    "list/draft-rows": ("engine", "search/hits"),
    "list/files": ("engine",),
    "list/queries": ("engine",),
    "list/report": ("engine", "list/files", "list/listing", "list/verdict-rows", "list/division"),
    "list/shelf": ("engine",),
    "list/shelf-controls": ("list/files", "list/deleted-lists"),
    "list/unsaved": ("list/files",),
    "list/verdict-remarks": ("engine", "list/queries"),
    "list/verdict-rows": (
        "engine",
        "search/hits",
        "meaning/cards",
        "list/verdict-remarks",
        "list/queries",
        "list/class-choice",
    ),
    "meaning/cards": ("search/hits",),
    "search/accepted-hit": ("engine", "search/hits"),
    "search/group-hits": ("search/hits",),
    "list/covered": ("engine", "search/group-hits"),
    "search/facets": ("search/hits",),
    "search/prose": ("engine",),
    "meaning/description": ("engine", "meaning/cards"),
    "search/results": (
        *("engine", "search/prose", "search/facets", "search/steady"),
        *("meaning/description", "search/accepted-hit"),
    ),
}
# A script loads these only when the reader first uses it.
_ON_FIRST_USE: dict[str, tuple[str, ...]] = {
    "search/box": ("search/results",),
    "list/unsaved": ("list/unsaved",),
    "filter": ("engine",),
    "side-by-side": ("engine",),
}
# These make sure of their needs, since a publisher's copy of a released base.html gives them none.
_LOADING_THEIR_NEEDS = ("list/store", "list/page", "list/check-page", "compare/page", "audit/page")

# The engine replaced these released scripts; each has its stand-ins. A publisher's copies of templates
# and scripts still name them, and always one of the first three before any other.
_REPLACED: dict[str, tuple[str, ...]] = {
    "search/text": ("inflections", "engine"),
    "search/indexes": ("inflections", "engine"),
    "list/formats": ("engine-lists",),
    "search/accepted": ("search/accepted-hit",),
    **{f"search/{name}": () for name in ("labels", "matcher", "query", "reply")},
    **{
        f"meaning/{name}": ()
        for name in ("loader", "matrix", "phrase", "sense", "space", "suggester", "table")
    },
    **{f"list/{name}": () for name in ("boilerplate", "check", "checker", "draft", "filing", "framing")},
    **{f"list/{name}": () for name in ("pasted", "verdicts", "wordings")},
}


def with_needs(names: Iterable[str]) -> list[str]:
    """Returns the scripts in the order in which to load them, each after what it needs."""
    ordered: dict[str, None] = {}
    for name in names:
        ordered |= dict.fromkeys(with_needs(_REPLACED.get(name) or _NEEDS.get(name, ())))
        if name not in _REPLACED:
            ordered[name] = None
    return [*ordered]


def needs_at_run_time(
    has_own_templates: bool, has_groups: bool, leave_out: Iterable[str] = ()
) -> dict[str, list[str]]:
    """Returns what each script that calls `nicepress.loadModules` has to ask for."""
    loading = (*_LOADING_THEIR_NEEDS, *["list/covered"] * has_groups)
    direct = _ON_FIRST_USE | {name: _NEEDS[name] if has_own_templates else () for name in loading}
    direct["search/box"] += ("search/group-hits",) * has_groups
    left_out = files_of(leave_out)
    return {
        name: [need for need in with_needs(needs) if script_address(need) not in left_out]
        for name, needs in direct.items()
    }


def stand_ins(files: Mapping[str, bytes]) -> Iterator[tuple[str, bytes]]:
    """Yields a file for the address of each replaced script, made of the site's static files."""
    for name, others in _REPLACED.items():
        yield script_address(name), b"".join(files[script_address(other)] for other in others)


def warn_of_replaced_overrides(static: Path | None, report: Report) -> None:
    """Warns of a publisher's override of a replaced script, which no longer has any effect."""
    for name in _REPLACED:
        if static and (file := static / "js" / f"{name}.js").is_file():
            message = f"nicepress no longer has the script js/{name}.js, so this override is not used"
            remedy = "delete it; for a script of your own, choose another name and load it from base.html"
            report.warn(Place(str(file)), message, remedy)


def script_address(name: str) -> str:
    """Returns the address of a script in the site."""
    return f"{addresses.STATIC}js/{name}.js"
