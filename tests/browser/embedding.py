"""Another site's page that embeds the picker."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urljoin

from benchmarks.browsing import served


@contextmanager
def host_page(folder: Path, site: str, body: str, policy: str = "") -> Iterator[str]:
    """Serves the page from its own origin, under a strict policy, and in an encoding that is not ours."""
    policy = policy or f"default-src 'none'; script-src {urljoin(site, '/')}"
    head = (
        f'<meta charset="windows-1252"><meta http-equiv="Content-Security-Policy" content="{policy}">'
        '<meta name="viewport" content="width=device-width"><title>Application</title>'
    )
    (folder / "form.html").write_text(
        f'<!doctype html><html lang="en-GB">{head}<main>{body}</main>', "cp1252"
    )
    for name in ("apply", "favicon.ico"):
        (folder / name).touch()
    with served(folder) as url:
        yield f"{url}form.html"
