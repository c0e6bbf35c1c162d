"""Each case runs in a process of its own: the test runner has threads, and so gets no helpers."""

import subprocess
import sys

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux builds with several processes")

SCRIPT = """
import os, signal
from nicepress.problems import NicepressError, Place, fail
from nicepress.workers import run_jobs

os.sched_getaffinity = lambda _: range(2)
started, tell = os.pipe()

class Fatal:
    def __reduce__(self):
        die()

def die():
    os.kill(os.getpid(), signal.SIGKILL)

def job():
    os.write(tell, b".")
    return {result}

try:
    print(run_jobs([job], meanwhile=lambda: os.read(started, 1)) == [os.getpid()])
except NicepressError as error:
    print(error)
"""


@pytest.mark.parametrize(
    ("result", "said"),
    [
        ("os.getppid()", "True"),
        ("fail(Place('texts.xml', 7), 'it is wrong', 'mend it')", "texts.xml:7: error: it is wrong; mend it"),
        ("die()", "a helper process was killed"),
        ("[*map(str, range(100_000)), Fatal()]", "a helper process was killed"),
    ],
    ids=["result", "error", "killed at work", "killed half way through its answer"],
)
def test_what_comes_of_a_job_that_a_helper_does_meanwhile(result, said):
    command = [sys.executable, "-c", SCRIPT.format(result=result)]
    outcome = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert said in outcome.stdout
    assert (outcome.returncode, outcome.stderr) == (0, "")
