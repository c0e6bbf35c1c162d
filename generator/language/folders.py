"""Finds what belongs to one language in a content folder."""

from pathlib import Path

from .. import resources


def language_folders(content: Path | None, language: str) -> list[Path]:
    """Returns the language's folders, the most general first: `zh`, then `zh-Hans`. Case plays no part."""
    folders = sorted(path for path in content.iterdir() if path.is_dir()) if content else []
    parts = language.split("-")
    codes = ["-".join(parts[:length]) for length in range(1, len(parts) + 1)]
    return [folder for code in codes for folder in folders if folder.name.lower().replace("_", "-") == code]


def content_file(name: str, content: Path | None, language: str) -> Path | None:
    """Returns the publisher's file of that name for the language, or else ours."""
    folders = (*language_folders(resources.CONTENT, language), *language_folders(content, language))
    return next((folder / name for folder in reversed(folders) if (folder / name).is_file()), None)
