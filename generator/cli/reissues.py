"""Lets a reissued zip win over an earlier one whose files bear the same date of generation.

Two such files that differ would stop a build. Files of an earlier generation stay among the sources, since
the site's corrections are found from them.
"""

import zipfile
from collections.abc import Iterator
from itertools import combinations
from pathlib import Path

from ..problems import Report
from ..read.kinds import identify
from ..sources.finder import found_files

# A build passes over a hidden folder.
_SET_ASIDE = ".replaced"


def set_aside_replaced(issues: list[Path]) -> Iterator[str]:
    """Takes out of each zip the files that a later one replaces, and says so. The whole zip is kept aside."""
    for earlier, later in combinations(issues, 2):
        old, new = _master_files(earlier), _master_files(later)
        if all(old[key][1] == new[key][1] for key in old.keys() & new.keys()):
            continue
        aside = earlier.parent / _SET_ASIDE / earlier.name
        aside.parent.mkdir(exist_ok=True)
        if aside.exists():
            earlier.unlink()
        else:
            earlier.replace(aside)
        if remaining := [file for key, file in old.items() if key not in new]:
            with zipfile.ZipFile(earlier, "w", zipfile.ZIP_DEFLATED) as archive:
                for name, content in remaining:
                    archive.writestr(name, content)
        yield f"{later.name} replaces files of {earlier.name}, which is kept whole in {aside.parent}."


def _master_files(archive: Path) -> dict[tuple[object, ...], tuple[str, bytes]]:
    """Returns the name and content of each master file, by all that tells it from another."""
    # A fault in a file is for `nicepress check` to report.
    found: dict[tuple[object, ...], tuple[str, bytes]] = {}
    unheard = Report()
    with unheard.absorbing(), found_files([archive], unheard) as files:
        for file in files:
            with unheard.absorbing():
                if master := identify(file, unheard):
                    found[master.year, master.kind, master.language, master.generated] = (
                        file.name,
                        file.read(),
                    )
    return found
