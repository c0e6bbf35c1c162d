"""A site that several publishers of one group write, and that a web server of that group reads."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(
    sys.platform != "linux" or os.geteuid() != 0, reason="acting as others needs root on Linux"
)

GROUP, FIRST, SECOND = 61000, 61001, 61002
PUBLISH = """import os, sys, encodings.utf_8
from pathlib import Path
from nicepress.publish import staging
site, user, umask, group, is_killed = Path(sys.argv[1]), *map(int, sys.argv[2:])
os.chdir("/"); os.setgroups([group]); os.setgid(user); os.setuid(user); os.umask(umask)
with staging(site, [], False, print) as (stage, _):
    (stage / "en").mkdir()
    (stage / "en/index.html").write_text(str(user))
    if is_killed:
        os._exit(0)
"""


@pytest.fixture
def site():
    with tempfile.TemporaryDirectory() as temporary:
        (site := Path(temporary, "site")).mkdir()
        for folder, mode in ((site.parent, 0o777), (site, 0o2775)):
            os.chown(folder, 0, GROUP)
            folder.chmod(mode)
        yield site


def publish(site, user, umask=0o027, group=GROUP, is_killed=False):
    subprocess.run(
        [sys.executable, "-c", PUBLISH, *map(str, (site, user, umask, group, int(is_killed)))], check=True
    )


@pytest.mark.parametrize("group", [GROUP, FIRST], ids=["a member", "the owner, who is no member"])
def test_new_files_get_the_folders_group(site, group):
    os.chown(site, FIRST, GROUP)
    for _ in range(2):
        publish(site, FIRST, group=group)
        assert {path.stat().st_gid for path in (site, *site.rglob("*"))} == {GROUP}
        assert (site.stat().st_mode & 0o7777, (site / "en/index.html").stat().st_mode & 0o777) == (
            0o2775,
            0o640,
        )


@pytest.mark.parametrize("umask", [0o002, 0o027, 0o077])
def test_what_one_publisher_leaves_does_not_block_another(site, umask):
    publish(site, FIRST, 0o002)
    publish(site, SECOND, umask, is_killed=True)
    publish(site, FIRST, 0o002)
    assert (site / "en/index.html").read_text() == str(FIRST)
    publish(site, SECOND, 0o002)
    assert os.listdir(site.parent) == ["site"]


def test_new_files_get_the_folders_default_acl_and_not_its_parents(site):
    if not shutil.which("setfacl"):
        pytest.skip("setfacl is not installed")
    for folder, user in ((site, 61003), (site.parent, 61004)):
        subprocess.run(["setfacl", "-d", "-m", f"u:{user}:rx", folder], check=True)
    publish(site, FIRST)
    acl = subprocess.run(["getfacl", "-n", site / "en/index.html"], capture_output=True, text=True).stdout
    assert "user:61003" in acl and "user:61004" not in acl
