"""The folders that ship with nicepress."""

from importlib.resources import files
from pathlib import Path

TEMPLATES, STATIC, CONTENT = (
    Path(str(files(f"nicepress.{name}"))) for name in ("templates", "static", "content")
)
SAMPLE = CONTENT / "sample"
