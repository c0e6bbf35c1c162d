"""Sets up Jinja, with a publisher's templates over ours."""

import re
from contextlib import suppress
from pathlib import Path
from typing import Any

import jinja2

from .. import resources
from ..book.markdown import rebased
from ..language.names import direction, language_name
from ..model.text import item_letter
from . import change_views
from .compiled import compiled_templates

Templates = jinja2.Environment

_COMPILING: dict[str, Any] = {
    "autoescape": True,
    "trim_blocks": True,
    "lstrip_blocks": True,
    "optimized": False,
}
# These are compiled ahead. All would take longer than one version takes to read.
_IN_EVERY_SITE = (
    *("404", "audit", "base", "class", "current", "front", "landing", "letter", "list", "markdown"),
    *("notes", "picker", "search"),
    *(
        f"parts/{name}"
        for name in ("classes", "controls", "footer", "header", "headings", "search-box", "successors")
    ),
)


def _for_xml(text: str) -> str:
    """Puts a space for each character that XML cannot hold, since one would spoil a whole feed."""
    return re.sub("[\0-\x1f\ufffe\uffff]", " ", text)


def load_templates(overrides: Path | None) -> Templates:
    """Returns the environment, with the templates that every site uses already compiled."""
    ours = jinja2.FileSystemLoader(resources.TEMPLATES)
    theirs = [jinja2.FileSystemLoader(overrides)] if overrides else []
    environment = jinja2.Environment(
        # "default/base.html" is always ours, so that a publisher's base.html can extend it.
        loader=jinja2.ChoiceLoader([jinja2.PrefixLoader({"default": ours}), *theirs, ours]),
        undefined=jinja2.StrictUndefined,
        auto_reload=False,
        bytecode_cache=compiled_templates(repr(_COMPILING)),
        **_COMPILING,
    )
    # Pages are UTF-8, so JSON in them needs no escapes for accents.
    environment.policies["json.dumps_kwargs"] = {"sort_keys": True, "ensure_ascii": False}
    environment.filters.update(
        rebased=rebased,
        for_xml=_for_xml,
        language_name=language_name,
        direction=direction,
        item_letter=item_letter,
        by_role=change_views.by_role,
        line_state=change_views.line_state,
    )
    for name in _IN_EVERY_SITE:
        # A publisher's template that does not compile fails again, and is reported, with its first page.
        with suppress(Exception):
            environment.get_template(f"{name}.html")
    return environment
