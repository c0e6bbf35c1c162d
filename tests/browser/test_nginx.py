"""The docs' own nginx recipe and Content-Security-Policy, on a real nginx."""

import getpass
import shutil
import socket
import subprocess
import time

import pytest
from playwright.sync_api import expect

import nicepress

from ..support.hosting import NGINX_RECIPE, POLICY
from .actions import search, wait_for_prose


@pytest.fixture
def nginx(tmp_path):
    program = (
        shutil.which("nginx") or shutil.which("/usr/sbin/nginx") or pytest.skip("nginx is not installed")
    )
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    url = f"http://127.0.0.1:{port}/nice/"
    site = nicepress.build(output=tmp_path / "site", sample=True, base_url=url).output
    recipe = NGINX_RECIPE.replace("/srv/nice/", f"{site}/").replace("POLICY", POLICY)
    folders = " ".join(
        f"{use}_temp_path temp;" for use in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    )
    (tmp_path / "nginx.conf").write_text(f"""
        daemon off; user {getpass.getuser()}; pid nginx.pid; events {{}}
        http {{
            access_log off; {folders} default_type application/octet-stream;
            types {{ text/html html; text/css css; application/javascript js; image/svg+xml svg; }}
            server {{ listen 127.0.0.1:{port}; {recipe} }}
        }}""")
    with subprocess.Popen([program, "-p", tmp_path, "-c", "nginx.conf", "-e", "stderr"]) as server:
        while not (tmp_path / "nginx.pid").exists():
            assert server.poll() is None
            time.sleep(0.02)
        yield url
        server.terminate()


def test_the_site_works_under_a_sub_path_and_the_strict_policy(nginx, page):
    # In this order, the page closes before the server does and no late request is refused.
    response = page.goto(f"{nginx}2026/en/classes/21.html?with=fr")
    assert response.headers["content-security-policy"] == POLICY
    expect(page.locator('[id="219001"] .second')).to_be_visible()
    page.click('[id="219001"] .add')
    assert "219001" in search(page, "teapots")
    wait_for_prose(page, "teapots").first.click()
    for address in (
        "info/219001.html",
        "changes/index.html",
        "changes/09.html",
        "hierarchy/09.html",
        "list.html",
    ):
        page.goto(f"{nginx}2026/en/{address}", wait_until="networkidle")
    expect(page.locator("#filing-text")).to_have_value("Class 21: enamel teapots.")
    assert page.errors == []

    assert page.goto(f"{nginx}no/such/deep/page.html").status == 404
    assert search(page, "kites")[0] == "289001"
    page.locator("#results a").first.click()
    expect(page).to_have_url(f"{nginx}2025/en/classes/28.html?with=fr#289001")
    assert "404" in page.errors.pop()
