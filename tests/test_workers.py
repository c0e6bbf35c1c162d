"""With helpers and without. Each case runs in a process of its own, since the test runner has threads."""

import pickle
import subprocess
import sys

import pytest

from nicepress.model.edition import Indication, Term

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux builds with several processes")

SCRIPT = """
import os, signal
from nicepress.problems import NicepressError, Place, fail
from nicepress.workers import run_jobs, while_waiting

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
    with while_waiting(lambda: os.read(started, 1)):
        print(run_jobs([job]) == [os.getpid()])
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
def test_what_comes_of_a_job_that_a_helper_does(result, said):
    command = [sys.executable, "-c", SCRIPT.format(result=result)]
    outcome = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert said in outcome.stdout
    assert (outcome.returncode, outcome.stderr) == (0, "")


ORDER = """
import os, threading
from nicepress.workers import run_jobs, while_waiting

os.sched_getaffinity = lambda _: range({cores})
if {has_thread}:
    threading.Thread(target=threading.Event().wait, daemon=True).start()
chores, forks = [], []
os.register_at_fork(after_in_parent=lambda: forks.append(1))
with while_waiting(lambda: chores.append(1)):
    results = [run_jobs([lambda n=n: n * n for n in range(5)]) for _ in range(2)]
run_jobs([list])
print(results, len(forks), len(chores))
"""


@pytest.mark.parametrize(
    ("cores", "has_thread", "forks", "chores"),
    [(3, False, 4, 1), (1, False, 0, 0), (3, True, 0, 0)],
    ids=["forked", "one core", "beside a thread"],
)
def test_results_are_in_order_and_a_chore_is_done_once_if_there_are_helpers(cores, has_thread, forks, chores):
    command = [sys.executable, "-c", ORDER.format(cores=cores, has_thread=has_thread)]
    outcome = subprocess.run(command, capture_output=True, text=True, timeout=60, check=True)
    assert outcome.stdout == f"{[[0, 1, 4, 9, 16]] * 2} {forks} {chores}\n"


def test_a_term_comes_back_from_a_helper_as_it_was():
    wordings = [(), [("a",)], [("a", "b")], [("a", "", ("c",))], [("a",), ("b",)]]
    terms = [
        Term("090001", "t", "en", tuple(Indication(*each) for each in wording), stray_text)
        for wording in wordings
        for stray_text in ((), (("stray",),))
    ]
    assert repr(pickle.loads(pickle.dumps(terms))) == repr(terms)
