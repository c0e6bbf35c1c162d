"""Where a content folder keeps what belongs to one language."""

from pathlib import Path

from .. import resources


def language_folders(content: Path | None, language: str) -> list[Path]:
    """The most general first: `zh`, then `zh-Hans`. Codes may be in any case."""
    folders = sorted(path for path in content.iterdir() if path.is_dir()) if content else []
    parts = language.split("-")
    codes = ["-".join(parts[:length]) for length in range(1, len(parts) + 1)]
    return [folder for code in codes for folder in folders if folder.name.lower().replace("_", "-") == code]


def content_file(name: str, content: Path | None, language: str) -> Path | None:
    """The publisher's file of that name for the language, else ours."""
    folders = (*language_folders(resources.CONTENT, language), *language_folders(content, language))
    return next((folder / name for folder in reversed(folders) if (folder / name).is_file()), None)
