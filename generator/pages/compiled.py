"""Keeps our compiled templates between builds, since compiling them takes longer than a small site does."""

from contextlib import suppress
from pathlib import Path

import jinja2
from jinja2.bccache import Bucket

from .. import resources


class _OurTemplates(jinja2.FileSystemBytecodeCache):
    """Jinja keeps these in a private folder among the temporary files, and checks each against its source."""

    def __init__(self, options: str) -> None:
        super().__init__(pattern="nicepress-%s.cache")
        self._options = f"{jinja2.__version__} {options}"

    def get_cache_key(self, name: str, filename: str | None = None) -> str:
        # A publisher's templates come and go, and would only fill the folder.
        is_ours = filename and Path(filename).is_relative_to(resources.TEMPLATES)
        return super().get_cache_key(name, filename) if is_ours else ""

    def get_source_checksum(self, source: str) -> str:
        return super().get_source_checksum(self._options + source)

    def load_bytecode(self, bucket: Bucket) -> None:
        # Whatever is wrong with a kept file, the template is compiled anew.
        with suppress(Exception):
            if bucket.key:
                super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            if bucket.key:
                super().dump_bytecode(bucket)


def compiled_templates(options: str) -> jinja2.BytecodeCache | None:
    """Returns the cache for templates that are compiled with these options, if it has a safe folder."""
    try:
        return _OurTemplates(options)
    except (OSError, RuntimeError):
        return None
