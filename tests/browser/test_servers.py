"""The docs' own recipes and Content-Security-Policy, on a real nginx and a real Apache."""

import getpass
import shutil
import socket
import subprocess
import tempfile
import time
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

import nicepress

from ..support.hosting import APACHE_RECIPE, NGINX_RECIPE, POLICY
from .actions import search, visit, wait_for_prose


def nginx(tmp_path, site, port):
    recipe = NGINX_RECIPE.replace("/srv/nice/", f"{site}/").replace("POLICY", POLICY)
    folders = " ".join(
        f"{use}_temp_path temp;" for use in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    )
    (tmp_path / "nginx.conf").write_text(f"""
        daemon off; user {getpass.getuser()}; pid server.pid; events {{}}
        http {{
            access_log off; {folders} default_type application/octet-stream;
            types {{ text/html html; text/css css; application/javascript js; image/svg+xml svg; }}
            server {{ listen 127.0.0.1:{port}; {recipe} }}
        }}""")
    return ["-p", tmp_path, "-c", "nginx.conf", "-e", "stderr"]


def apache2(folder, site, port):
    modules = ("mpm_event", "authz_core", "mime", "alias", "headers", "filter", "deflate")
    lines = [f"LoadModule {name}_module /usr/lib/apache2/modules/mod_{name}.so" for name in modules]
    lines += [f"Listen 127.0.0.1:{port}", "ServerName localhost", "PidFile server.pid", "ErrorLog errors.log"]
    lines += [
        "User nobody",
        "Group nogroup",
        "TypesConfig /dev/null",
        "AddType text/html html",
        "AddType text/css css",
    ]
    lines += ["AddType text/javascript js", "AddType image/svg+xml svg"]
    (folder / "httpd.conf").write_text(
        "\n".join([*lines, APACHE_RECIPE.replace("/srv/nice", str(site)).replace("POLICY", POLICY)])
    )
    return ["-d", folder, "-f", "httpd.conf", "-D", "FOREGROUND"]


@pytest.fixture(scope="module", params=[nginx, apache2])
def server(request):
    name = request.param.__name__
    program = (
        shutil.which(name) or shutil.which(f"/usr/sbin/{name}") or pytest.skip(f"{name} is not installed")
    )
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    url = f"http://127.0.0.1:{port}/nice/"
    with tempfile.TemporaryDirectory() as temporary:
        # Apache does not serve as root.
        (folder := Path(temporary)).chmod(0o755)
        site = nicepress.build(output=folder / "site", sample=True, base_url=url).output
        with subprocess.Popen(
            [program, *request.param(folder, site, port)], start_new_session=True
        ) as process:
            while not (folder / "server.pid").exists():
                assert process.poll() is None
                time.sleep(0.02)
            yield url
            process.terminate()


def test_a_compressed_page_is_revalidated_and_a_stamped_file_is_kept(server):
    def get(path, **headers):
        connection = HTTPConnection(urlsplit(server).netloc)
        connection.request("GET", f"/nice/{path}", headers={"Accept-Encoding": "gzip", **headers})
        return connection.getresponse()

    first = get("2026/en/notes.html")
    assert (first.headers["Content-Encoding"], first.headers["Cache-Control"]) == ("gzip", "no-cache")
    assert get("2026/en/notes.html", **{"If-None-Match": first.headers["ETag"]}).status == 304
    assert get("static/js/core.js?v=1").headers["Cache-Control"].startswith("max-age=")


def test_the_site_works_under_a_sub_path_and_the_strict_policy(server, page):
    response = page.goto(f"{server}2026/en/classes/21.html?with=fr")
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
        visit(page, f"{server}2026/en/{address}")
    expect(page.locator("#filing-text")).to_have_value("Class 21: enamel teapots.")
    assert page.errors == []

    assert page.goto(f"{server}no/such/deep/page.html").status == 404
    assert search(page, "kites")[0] == "289001"
    page.locator("#results a").first.click()
    expect(page).to_have_url(f"{server}2025/en/classes/28.html?with=fr#289001")
    assert "404" in page.errors.pop()
