"""Publish the Nice Classification as a static site from WIPO's master files."""

from .about import VERSION as __version__
from .api import build, load
from .model.edition import Classification
from .pipeline import BuildResult
from .problems import NicepressError, Problem

__all__ = ["BuildResult", "Classification", "NicepressError", "Problem", "__version__", "build", "load"]
