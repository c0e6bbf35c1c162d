"""Gives a new site the group, mode and ACLs that files made in the old one's folder would get."""

import os
import shutil
import stat
import sys
from contextlib import suppress
from pathlib import Path

_ACLS = ("system.posix_acl_access", "system.posix_acl_default")


def can_be_imitated(folder: Path) -> bool:
    """Tells whether a folder of ours can hand down to its files what this one does."""
    if sys.platform == "win32":
        return False
    status = folder.stat()
    return (
        not status.st_mode & stat.S_ISGID
        or os.geteuid() == 0
        or status.st_gid in (os.getegid(), *os.getgroups())
    )


def copy_permissions(source: Path, target: Path) -> None:
    """Copies owner, group, mode and ACLs, as far as this user may.

    The group goes first, since only a member of a folder's group may set its setgid bit.
    """
    if sys.platform != "win32":
        status = source.stat()
        # Only root may give a folder away, but its owner may set the group.
        for user in (status.st_uid, -1):
            with suppress(OSError):
                os.chown(target, user, status.st_gid)
                break
    if sys.platform == "linux":
        for name in _ACLS:
            # Those that the target took from its own parent.
            with suppress(OSError):
                os.removexattr(target, name)
    shutil.copystat(source, target)


def share_with_group(work: Path, site: Path) -> None:
    """Opens the work folder to those who may write the site, so that they can clear up after this build."""
    status = site.stat()
    if sys.platform != "win32" and status.st_mode & stat.S_IWGRP:
        with suppress(OSError):
            os.chown(work, -1, status.st_gid)
            work.chmod(work.stat().st_mode | stat.S_IRWXG)
