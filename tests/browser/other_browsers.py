"""Just enough of Marionette and of WebDriver to open a page in Firefox and WebKitGTK and run a script."""

import json
import os
import shutil
import signal
import socket
import subprocess
import time
from contextlib import contextmanager
from http.client import HTTPConnection

import pytest

_ASYNC = (
    "const done = arguments[0]; (async () => { BODY })().then(done, "
    "(error) => done({ error: String(error) }));"
)


def _free_port():
    with socket.create_server(("127.0.0.1", 0)) as free:
        return free.getsockname()[1]


@contextmanager
def _running(command, port, folder):
    environment = os.environ | {"HOME": str(folder), "WEBKIT_DISABLE_COMPOSITING_MODE": "1"}
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(command, env=environment, start_new_session=True, **quiet) as process:
        try:
            for _ in range(1200):
                assert process.poll() is None
                try:
                    connection = socket.create_connection(("127.0.0.1", port), 120)
                    break
                except ConnectionError:
                    time.sleep(0.1)
            with connection:
                yield connection
        finally:
            os.killpg(process.pid, signal.SIGKILL)


class Browser:
    def __init__(self, go, execute):
        self.go, self._execute = go, execute

    def run(self, body):
        result = self._execute({"script": _ASYNC.replace("BODY", body), "args": []})
        assert not (isinstance(result, dict) and "error" in result), result
        return result


@contextmanager
def firefox(folder):
    program = shutil.which("firefox-esr") or shutil.which("firefox") or pytest.skip("Firefox is not on PATH")
    port = _free_port()
    # Only loopback passes a proxy that is not there, so the browser reaches nothing else.
    preferences = {"marionette.port": port, "network.proxy.type": 1, "network.proxy.socks": "127.0.0.1"}
    preferences |= {"network.proxy.socks_port": _free_port(), "network.proxy.socks_remote_dns": True}
    preferences |= {
        "network.proxy.failover_direct": False,
        "network.proxy.allow_bypass": False,
        "security.fileuri.strict_origin_policy": True,
    }
    (folder / "user.js").write_text(
        "".join(f'user_pref("{key}", {json.dumps(value)});\n' for key, value in preferences.items())
    )
    with _running([program, "--headless", "--marionette", "--profile", folder], port, folder) as connection:
        stream = connection.makefile("rb")

        def receive():
            return json.loads(stream.read(int(b"".join(iter(lambda: stream.read(1) or b":", b":")))))

        def send(name, parameters):
            message = json.dumps([0, 1, f"WebDriver:{name}", parameters]).encode()
            connection.sendall(b"%d:%s" % (len(message), message))
            *_, error, result = receive()
            assert error is None, error
            return result.get("value")

        receive()
        send("NewSession", {})
        yield Browser(
            lambda url: send("Navigate", {"url": url}), lambda script: send("ExecuteAsyncScript", script)
        )


@contextmanager
def webkit(folder):
    if not (shutil.which("WebKitWebDriver") and shutil.which("xvfb-run")):
        pytest.skip("WebKitWebDriver or xvfb-run is not on PATH")
    port = _free_port()

    def send(path, parameters):
        connection = HTTPConnection("127.0.0.1", port, timeout=120)
        connection.request(
            "POST", f"/session{path}", json.dumps(parameters), {"Content-Type": "application/json"}
        )
        response = connection.getresponse()
        value = json.load(response)["value"]
        assert response.status == 200, value
        return value

    with _running(["xvfb-run", "--auto-servernum", "WebKitWebDriver", f"--port={port}"], port, folder):
        session = "/" + send("", {"capabilities": {}})["sessionId"]
        yield Browser(
            lambda url: send(f"{session}/url", {"url": url}),
            lambda script: send(f"{session}/execute/async", script),
        )
