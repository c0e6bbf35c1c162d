"""Hosts that take .html off an address: the real `serve`, and a server with Cloudflare Pages' rules."""

import re
import socket
import subprocess
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from .actions import numbers, visit, wait_for_prose

SERVE = Path(__file__).parents[2] / "node_modules/.bin/serve"


class CloudflarePages(SimpleHTTPRequestHandler):
    """/a.html leads to /a, and /a/index.html to /a/. The query is kept."""

    def do_GET(self):
        address = urlsplit(self.path)
        if address.path.endswith(".html"):
            self.send_response(308)
            clean = re.sub(r"(?<=/)index\.html$|\.html$", "", address.path)
            self.send_header("Location", address._replace(path=clean).geturl())
            return self.end_headers()
        if Path(self.translate_path(f"{address.path}.html")).is_file():
            self.path = f"{address.path}.html"
        return super().do_GET()

    def log_message(self, *_):
        pass


@contextmanager
def cloudflare(site):
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(CloudflarePages, directory=site)) as server:
        server.socket.listen(128)
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


@contextmanager
def serve(site):
    if not SERVE.exists():
        pytest.skip("serve is not installed; run npm ci")
    with socket.create_server(("127.0.0.1", 0)) as free:
        address = f"127.0.0.1:{free.getsockname()[1]}"
    command = ["env", "NO_UPDATE_CHECK=1", SERVE, site, "-l", f"tcp://{address}", "--no-request-logging"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        assert any(address in line or "Accepting" in line for line in process.stdout)
        yield f"http://{address}/"
        process.terminate()


@pytest.fixture(scope="module", params=[cloudflare, serve])
def host(request, sample_site):
    with request.param(sample_site) as address:
        yield address


def test_the_switches_keep_the_term_and_the_query(host, page):
    visit(page, f"{host}2026/en/classes/25.html#259020")
    page.click(".versions summary")
    page.click('.versions [data-switch="2025"]')
    expect(page.locator(":target")).to_have_attribute("data-term", "219016")
    page.fill("#search", "kites")
    page.keyboard.press("Enter")
    page.wait_for_url("**/search*")
    page.click('.languages [lang="fr"]')
    page.wait_for_url("**/fr/**")
    expect(page.locator("#search")).to_have_value("kites")


@pytest.mark.parametrize("address", ["", "2026/en", "2026/en/", "2026/en/index.html", "2026/en/changes/"])
def test_an_index_page_has_its_styles_and_links(host, page, address):
    visit(page, host + address)
    expect(page.locator(".masthead")).to_have_css("display", re.compile("flex|grid"))
    page.click(".class-strip a:text-is('28')")
    assert "289001" in (page.wait_for_selector(".terms") and numbers(page))


def test_search_and_the_comparison_keep_their_query(host, page):
    visit(page, f"{host}2026/en/search.html?q=teapots")
    assert "219001" in numbers(page)
    expect(wait_for_prose(page, "teapots").first).to_be_visible()
    page.goto(f"{host}2026/en/changes/compare.html?from=2024")
    expect(page.locator("#comparison")).to_have_attribute("data-compared", "2024")
