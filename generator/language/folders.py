"""Finds what belongs to one language in a content folder."""

from pathlib import Path

from .. import resources


def language_folders(content: Path | None, language: str) -> list[Path]:
    """Returns the language's folders, the most general first: `zh`, then `zh-Hans`. Case plays no part."""
    parts = language.split("-")
    codes = ["-".join(parts[:length]) for length in range(1, len(parts) + 1)]
    paths = [*content.iterdir()] if content else []
    named = (sorted(path for path in paths if path.name.lower().replace("_", "-") == code) for code in codes)
    return [path for of_code in named for path in of_code if path.is_dir()]


def content_file(name: str, content: Path | None, language: str) -> Path | None:
    """Returns the publisher's file of that name for the language, or else ours."""
    folders = (*language_folders(resources.CONTENT, language), *language_folders(content, language))
    return next((folder / name for folder in reversed(folders) if (folder / name).is_file()), None)
