"""The folders that ship with nicepress."""

from importlib import import_module
from pathlib import Path

TEMPLATES, STATIC, CONTENT = (
    Path(str(import_module(f"nicepress.{name}").__file__)).parent
    for name in ("templates", "static", "content")
)
SAMPLE = CONTENT / "sample"
