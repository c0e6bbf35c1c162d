"""Finds the files in folders and zips. Nothing is unpacked under a name that a source chose."""

from .files import MANIFEST_NAME, SourceFile
from .finder import found_files

__all__ = ["MANIFEST_NAME", "SourceFile", "found_files"]
