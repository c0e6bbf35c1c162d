"""This module tells of the symbolic links that a publisher's folder holds, and that are not followed."""

from collections.abc import Callable
from pathlib import Path

from ..problems import Place, Report
from .files import is_clutter


def warn_of_unfollowed_links(
    folder: Path, report: Report, is_missed: Callable[[Path], bool] = lambda _: False
) -> None:
    """Warns of each link to a folder or to nothing, and of each link to a file that `is_missed`."""
    for link in sorted(filter(Path.is_symlink, folder.rglob("*"))):
        is_hidden = any(map(is_clutter, link.relative_to(folder).parts))
        if not is_hidden and (not link.is_file() or is_missed(link)):
            message = "this link is not followed, so nothing is published from it"
            report.warn(Place(str(link)), message, "put a copy in its place")
