"""The Jinja environment, and our own templates compiled ahead of it."""

from pathlib import Path

import jinja2
from jinja2.bccache import Bucket

from .. import resources
from ..book.markdown import rebased
from ..language.names import direction, language_name
from ..model.text import item_letter
from . import change_views

Compiled = dict[str, bytes]

# All templates take longer to compile than one version takes to read.
_IN_EVERY_SITE = (
    *("404", "base", "class", "front", "landing", "letter", "list", "markdown", "notes", "search"),
    *(f"parts/{name}" for name in ("classes", "controls", "footer", "header", "search-box", "successors")),
)


class _InMemory(jinja2.BytecodeCache):
    def __init__(self, compiled: Compiled) -> None:
        self._compiled = compiled

    def load_bytecode(self, bucket: Bucket) -> None:
        if bucket.key in self._compiled:
            bucket.bytecode_from_string(self._compiled[bucket.key])

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._compiled[bucket.key] = bucket.bytecode_to_string()


def new_environment(overrides: Path | None, compiled: Compiled) -> jinja2.Environment:
    ours = jinja2.FileSystemLoader(resources.TEMPLATES)
    theirs = [jinja2.FileSystemLoader(overrides)] if overrides else []
    environment = jinja2.Environment(
        # "default/base.html" is always ours, so that a publisher's base.html can extend it.
        loader=jinja2.ChoiceLoader([jinja2.PrefixLoader({"default": ours}), *theirs, ours]),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        optimized=False,
        bytecode_cache=_InMemory(compiled),
    )
    environment.filters.update(
        rebased=rebased,
        language_name=language_name,
        direction=direction,
        item_letter=item_letter,
        by_role=change_views.by_role,
        line_state=change_views.line_state,
    )
    return environment


def compile_templates() -> Compiled:
    """It needs no source, so another core can do it while they are read."""
    compiled: Compiled = {}
    environment = new_environment(None, compiled)
    for name in _IN_EVERY_SITE:
        environment.get_template(f"{name}.html")
    return compiled
