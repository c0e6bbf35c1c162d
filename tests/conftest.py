import gc
import json
import os
from contextlib import chdir
from pathlib import Path

import pytest
from filelock import FileLock
from hypothesis import HealthCheck, settings

import nicepress
from nicepress.cli import main

from .support.masters import Edition
from .support.quick_builds import building_quickly
from .support.sites import Volume

REAL_DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
MID_2025 = "1751328000"

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="count a skipped test as a failure")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    report = yield
    if report.skipped and item.config.getoption("--no-skips"):
        report.outcome, report.longrepr = "failed", f"--no-skips is set: {report.longrepr}"
    return report


def pytest_configure():
    # The sample then has a replaced version, one in force and one still to come.
    os.environ["SOURCE_DATE_EPOCH"] = MID_2025
    # Many containers set this, and every command that a test runs would then compile nicepress anew.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    # A worker holds many libraries and models, which frequent collections would only go through again.
    gc.set_threshold(100_000)


def pytest_sessionfinish():
    # On its way out, pytest would go through all that a worker holds five times.
    gc.collect()
    gc.freeze()


@pytest.fixture(autouse=True)
def _own_working_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def run_folder(tmp_path_factory, worker_id):
    """Holds the temporary files of all the workers of this run."""
    own = tmp_path_factory.getbasetemp()
    return own if worker_id == "master" else own.parent


@pytest.fixture(scope="session")
def built_once(run_folder):
    """Builds a site for all the workers, unless one of them has. No test may change it."""

    def built_once(name, sources=(), **options):
        site = run_folder / name
        with FileLock(run_folder / f"{name}.lock"), chdir(run_folder):
            if not (site / "index.html").exists():
                nicepress.build(sources, site, **options)
        return site

    return built_once


@pytest.fixture(scope="session")
def real_data():
    if not (REAL_DATA / "ncl-12-2024").is_dir():
        pytest.skip("the real master files are not in ../shared/data")
    return REAL_DATA


@pytest.fixture(scope="session")
def real_site(real_data, built_once):
    return built_once("real", real_data, strict=True)


@pytest.fixture(scope="session")
def sample_site(built_once):
    return built_once("sample", sample=True, strict=True)


@pytest.fixture
def quick_builds():
    """Makes builds in this process quicker, for tests that do not look at suggested classes."""
    with building_quickly():
        yield


@pytest.fixture
def source(tmp_path):
    return tmp_path / "source"


@pytest.fixture
def edition(source):
    return Edition(source)


@pytest.fixture
def publish(source, tmp_path):
    """Builds the source folder. The volume that it returns also has the build's warnings and notices."""

    def publish(year=2024, language="en", strict=True, **options):
        result = nicepress.build(source, tmp_path / "site", strict=strict, **options)
        volume = Volume(result.output, year, language)
        volume.warnings = [str(each) for each in result.problems if each.severity == "warning"]
        volume.notices = [str(each) for each in result.problems if each.severity == "notice"]
        return volume

    return publish


@pytest.fixture
def check(source, capsys):
    """The errors and warnings that `nicepress check --json` gives for the source folder."""

    def check():
        status = main(["check", "--json", str(source)])
        report = json.loads(capsys.readouterr().out)
        assert status == (0 if report["ok"] else 1)
        problems = [problem for problem in report["problems"] if problem["severity"] != "notice"]
        assert all(problem["remedy"] for problem in problems)
        return problems

    return check
