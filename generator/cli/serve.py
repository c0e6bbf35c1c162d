"""`nicepress serve` shows a preview on loopback, and rebuilds it when its sources change."""

import os
import signal
import sys
import tempfile
import threading
import time
from argparse import Namespace
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import watchfiles

from ..book import addresses
from ..problems import Place, failing_as
from . import console
from .previews import Outcome, builder

_LOOPBACK = "127.0.0.1"
# The system's table may be wrong: Windows often has text/plain for scripts, which browsers then refuse.
_TYPES = {
    ".html": "text/html; charset=utf-8",
    ".css": "text/css; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".json": "application/json",
    ".svg": "image/svg+xml",
}


class _Handler(SimpleHTTPRequestHandler):
    """Serves the site uncached, with fixed media types and the site's own 404 page."""

    def guess_type(self, path: str | os.PathLike[str]) -> str:
        return _TYPES.get(Path(path).suffix.lower()) or super().guess_type(path)

    def handle(self) -> None:
        with suppress(ConnectionError):
            super().handle()

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-store")
        super().end_headers()

    def send_error(self, code: int, message: str | None = None, explain: str | None = None) -> None:
        if code != HTTPStatus.NOT_FOUND:
            super().send_error(code, message, explain)
            return
        page = Path(self.directory, addresses.NOT_FOUND).read_bytes()
        self.send_response(code)
        self.send_header("Content-Type", "text/html; charset=utf-8")
        self.send_header("Content-Length", str(len(page)))
        self.end_headers()
        if self.command != "HEAD":
            self.wfile.write(page)

    def log_message(self, format: str, *args: object) -> None:
        """Requests are not logged, so that the build's messages stay in sight."""


def serve(arguments: Namespace) -> int:
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    with (
        tempfile.TemporaryDirectory(prefix="nicepress-", ignore_cleanup_errors=True) as temporary,
        suppress(KeyboardInterrupt),
    ):
        output = Path(temporary, "site")
        with failing_as(Place(), f"port {arguments.port} cannot be used", "choose another with --port"):
            server = ThreadingHTTPServer(
                (_LOOPBACK, arguments.port), partial(_Handler, directory=str(output))
            )
        url = f"http://{_LOOPBACK}:{server.server_port}/"

        with server, builder(arguments, output, url) as build:
            started = time.time()
            inputs, error = build()
            if error:
                raise error
            threading.Thread(target=server.serve_forever, daemon=True).start()
            try:
                _rebuild_on_change(build, inputs, started, url)
            finally:
                server.shutdown()
    return 0


def _rebuild_on_change(build: Callable[[], Outcome], inputs: list[Path], since: float, url: str) -> None:
    """Watches the inputs for ever. `build` returns them anew, since the settings may name others.

    The last build began at the time `since`.
    """
    faults = ""
    while True:
        watched = [path.resolve() for path in inputs]
        # Editors save by replacing a file, so it is its folder that must be watched.
        folders = {path if path.is_dir() else path.parent for path in watched if path.parent.is_dir()}
        # No folder may be watched for these, since theirs may be missing too.
        missing = [path for path in watched if not path.exists()]
        is_announced, is_new = False, True
        for changes in watchfiles.watch(
            *folders, rust_timeout=200, yield_on_timeout=True, ignore_permission_denied=True
        ):
            changed = [Path(path) for _, path in changes]
            # Settings that are at fault give no inputs, but their errors name the files that would mend them.
            is_due = any(path.name in faults or any(map(path.is_relative_to, watched)) for path in changed)
            # What was saved before this watcher began is no event.
            if is_due or any(map(Path.exists, missing)) or (is_new and _is_saved_since(watched, since)):
                since = time.time()
                named, error = build()
                inputs, faults = named or inputs, str(error or "")
                if error:
                    console.print_problems(error.problems)
                    print("The last good site is still being served.")
                is_announced = False
                absent = [path for path in watched if not path.exists()]
                if [path.resolve() for path in inputs] != watched or absent != missing:
                    break
            is_new = False
            if not is_announced:
                print(f"Serving {url} (Ctrl+C stops)", flush=True)
                is_announced = True


def _is_saved_since(paths: list[Path], since: float) -> bool:
    for file in (file for path in paths for file in (path, *path.rglob("*"))):
        with suppress(OSError):
            if file.is_file() and since <= file.stat().st_mtime <= time.time():
                return True
    return False
