"""`nicepress serve` shows a preview on loopback, and rebuilds it when its sources change."""

import os
import signal
import sys
import tempfile
import threading
from argparse import Namespace
from contextlib import suppress
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from ..book import addresses
from ..problems import Place, failing_as
from . import console
from .previews import builder
from .watching import next_state, state_of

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
            # The state is taken before a build, so that what is saved during it leads to another.
            state = state_of(arguments)
            if error := build():
                raise error
            threading.Thread(target=server.serve_forever, daemon=True).start()
            try:
                while True:
                    print(f"Serving {url} (Ctrl+C stops)", flush=True)
                    state = next_state(arguments, state)
                    if error := build():
                        console.print_problems(error.problems)
                        print("The last good site is still being served.")
            finally:
                server.shutdown()
    return 0
