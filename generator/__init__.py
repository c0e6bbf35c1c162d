"""Publish the Nice Classification as a static site from WIPO's master files.

`build` makes a site, as the command `nicepress build` does. `load` only reads the sources, and returns them
as a `Classification`. Both raise `NicepressError`, whose `problems` say where the fault is and what to do.

Inside, data flows one way. `sources` finds the files, and `read` turns them into the frozen classes of
`model`. `changes` compares the versions, and `book` adds order, captions and addresses. `pages`, `search` and
`exports` each make files of that, and `publish` puts them in place of the old site. `pipeline` runs these
stages.

People file legal papers from the site, so everything is read and checked before anything is written, and what
a source holds is either published or reported.
"""

from .about import VERSION as __version__
from .api import build, load
from .model.edition import Classification
from .pipeline import BuildResult
from .problems import NicepressError, Problem

__all__ = ["BuildResult", "Classification", "NicepressError", "Problem", "__version__", "build", "load"]
