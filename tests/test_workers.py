"""Each script runs in a process of its own, since the test runner may have threads."""

import os
import signal
import subprocess
import sys
import threading
import time
from multiprocessing import current_process

import psutil
import pytest

from dupex_spacy import mine
from dupex_spacy.processes import parallel_map

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="workers are forked only on Linux")

START = "import _thread, os, time, numpy\nfrom dupex_spacy.processes import parallel_map\n"
# Python does not list this thread, as it does not list torch's.
THREAD = "_thread.start_new_thread(time.sleep, (60,))\n"
SLEEPING = """
def sleep(seconds):
    os.write(1, b"%d\\n" % os.getpid())
    time.sleep(seconds)

with parallel_map(2) as each:
    list(each(sleep, [60, 60]))
"""
# spaCy's own workers, each of which has marked a Doc.
PIPING = """
import spacy

@spacy.Language.component("tell")
def tell(doc):
    os.write(1, b"%d\\n" % os.getpid())
    time.sleep(60)

nlp = spacy.blank("en")
nlp.add_pipe("dupex").fit(["The owner shall pay."])
nlp.add_pipe("tell")
list(nlp.pipe(["a", "b"], n_process=2, batch_size=1))
"""
# With no guard for __main__, and a component that is defined there.
MINING = """
import spacy, warnings
from dupex_spacy import mine
from spacy.tokens import Doc, Span

Doc.set_extension("party", getter=lambda doc: Span(doc, 0, 1, "ORG"))
forks = []
os.register_at_fork(after_in_child=lambda: forks.append(1))

@spacy.Language.component("party")
def party(doc):
    warnings.warn(f"forked: {bool(forks)}, in a worker: {os.getpid() != parent}")
    doc.ents = [doc._.party]
    return doc

nlp, parent = spacy.blank("en"), os.getpid()
nlp.add_pipe("party")
nlp.add_pipe("dupex_placeholders", config={"ent_labels": ["ORG"]})
with warnings.catch_warnings(record=True) as told:
    result = mine([f"Firm{n} shall keep the quay clear." for n in range(70)], nlp, n_process=2)
print(result.phrases[0].text, result.phrases[0].count, *{str(w.message) for w in told})
"""


def script(tmp_path, text):
    (tmp_path / "script.py").write_text(START + text)
    return [sys.executable, tmp_path / "script.py"]


def is_running(pid):
    try:
        return psutil.Process(pid).status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


@pytest.mark.parametrize(
    "text", [SLEEPING, THREAD + SLEEPING, PIPING], ids=["forked", "new", "spaCy's"]
)
@pytest.mark.parametrize("name", ["SIGTERM", "SIGKILL"])
def test_workers_end_with_their_parent(tmp_path, text, name):
    with subprocess.Popen(script(tmp_path, text), stdout=subprocess.PIPE) as parent:
        pids = {int(parent.stdout.readline()) for _ in range(2)}
        parent.send_signal(getattr(signal, name))
    deadline = time.monotonic() + 20
    while (left := list(filter(is_running, pids))) and time.monotonic() < deadline:
        time.sleep(0.05)
    for pid in left:
        os.kill(pid, signal.SIGKILL)
    assert (len(pids - {parent.pid}), left) == (2, [])


def test_a_process_with_one_thread_is_forked_though_it_has_numpy(tmp_path):
    text = "from dupex_spacy.workers import can_fork\nprint(can_fork())"
    assert subprocess.check_output(script(tmp_path, text), text=True) == "True\n"


def test_a_plain_script_with_a_thread_gets_new_workers(tmp_path):
    output = subprocess.check_output(script(tmp_path, THREAD + MINING), text=True, timeout=120)
    assert output == "{org} shall keep the quay clear 70 forked: False, in a worker: True\n"


def test_a_task_that_cannot_be_sent_runs_here(monkeypatch):
    monkeypatch.setattr("dupex_spacy.workers.can_fork", lambda: False)
    lock = threading.Lock()
    with pytest.warns(UserWarning, match="one process.*lock"), parallel_map(2) as each:
        assert list(each(lambda n: n + lock.locked(), iter(range(20)))) == list(range(20))


def test_a_long_stream_keeps_its_order():
    with parallel_map(2) as each:
        assert list(each(abs, iter(range(0, -50, -1)))) == list(range(50))


def test_a_worker_that_may_start_no_others_works_alone(sample_sections, monkeypatch):
    monkeypatch.setitem(current_process()._config, "daemon", True)
    with pytest.warns(UserWarning, match="itself a worker"):
        assert len(mine(sample_sections, n_process=2, by="chapter").groups) == 5


SPARE_CORE = """
import signal, sys
from dupex_spacy import cores, mine, read, run, write
from dupex_spacy.findings import kinds

forks, here, parent, found = [], [], os.getpid(), kinds.find_variants

def find_variants(*given):
    here.append(1)
    if os.getpid() != parent:
        FAULT
    return found(*given)

kinds.find_variants, run.WORTH_A_CORE, cores.allowed_cores = find_variants, 0, lambda: 2
os.register_at_fork(before=lambda: forks.append(1))
signal.signal(signal.SIGCHLD, signal.HANDLER)
for n_process in (1, 2):
    result = mine(read("corpus/sample.jsonl"), n_process=n_process)
    write(result, f"{sys.argv[1]}/{n_process}.json")
    assert bool(forks) == (n_process > 1)
    places = [place for each in result.clones + result.variants for place in each.occurrences]
    assert all(place.source is result.sections[place.index] for place in places)
print(len(here))
"""


@pytest.mark.parametrize(
    ("fault", "handler", "runs_here", "told"),
    [
        ("pass", "SIG_DFL", 1, ""),
        ("pass", "SIG_IGN", 1, ""),
        ("1 / 0", "SIG_DFL", 2, ""),
        ("os.kill(os.getpid(), 9)", "SIG_DFL", 2, "a worker was killed"),
    ],
)
def test_a_spare_core_changes_no_result_even_if_its_process_fails(
    fault, handler, runs_here, told, tmp_path
):
    script = START + SPARE_CORE.replace("FAULT", fault).replace("HANDLER", handler)
    done = subprocess.run([sys.executable, "-c", script, tmp_path], capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (0, f"{runs_here}\n")
    assert told in done.stderr and bool(told) == bool(done.stderr)
    assert (tmp_path / "1.json").read_bytes() == (tmp_path / "2.json").read_bytes()


UNASKED = """
import spacy, sys
from dupex_spacy import cores, mine, processes, read, run, write
from dupex_spacy.cli import main
from dupex_spacy.reports import json_report

forks, path = [], "corpus/sample.jsonl"
os.register_at_fork(before=lambda: forks.append(1))
run.WORTH_A_CORE = json_report._WORTH_A_CORE = 0
processes.TASK_SIZE, cores.allowed_cores = 5000, lambda: 2
nlp, texts = spacy.blank("en"), [section.text for section in read(path)]
miner = nlp.add_pipe("dupex")
list(nlp.pipe(texts))
miner.fit(texts)
list(nlp.pipe(texts * 30))
write(mine(texts), f"{sys.argv[1]}/library.json")
main(["mine", path, "-o", f"{sys.argv[1]}/1.json", "--workers", "1"])
assert not forks
main(["mine", path, "-o", f"{sys.argv[1]}/2.json"])
assert len(forks) >= 5
"""


def test_only_the_command_forks_unasked(tmp_path):
    subprocess.run([sys.executable, "-c", START + UNASKED, tmp_path], check=True)
    assert (tmp_path / "1.json").read_bytes() == (tmp_path / "2.json").read_bytes()


def test_a_fork_ends_when_its_caller_leaves_and_once_it_has_answered():
    script = """
import psutil
from dupex_spacy.processes import in_forks
with in_forks([lambda _: time.sleep(60), lambda _: "long" * 10**6]) as (_, wait):
    while [child.status() for child in psutil.Process().children()].count("zombie") != 1:
        time.sleep(0.01)
    print(len(wait(None)), len(psutil.Process().children()))
print(len(psutil.Process().children()))
"""
    done = subprocess.run([sys.executable, "-c", START + script], capture_output=True, timeout=30)
    assert done.stdout.split() == [b"4000000", b"2", b"0"]


def test_a_process_that_has_ended_is_not_killed_where_its_id_is_free_at_once():
    script = """
import psutil, signal
from dupex_spacy.processes import in_forks
signal.signal(signal.SIGCHLD, signal.SIG_IGN)
with in_forks([abs]):
    while psutil.Process().children():
        time.sleep(0.01)
    os.kill = lambda *_: print("killed")
"""
    assert subprocess.check_output([sys.executable, "-c", START + script], timeout=30) == b""


@pytest.mark.parametrize("fault", ["pass", "clustering._prepared[0]._process.kill()"])
def test_families_are_the_same_if_a_fork_clusters_them(fault, request):
    script = f"""
import sys
from multiprocessing import active_children
from dupex_spacy import mine, read
from dupex_spacy.findings.phrases.families import clustering
clustering.spare_cores = lambda: 1
with clustering.clustering_prepared():
    {fault}
    beside = [family.template for family in mine(read("corpus/sample.jsonl")).families]
assert ("sklearn" in sys.modules) == {fault != "pass"} and not active_children()
assert beside == [family.template for family in mine(read("corpus/sample.jsonl")).families] != []
"""
    subprocess.run([sys.executable, "-c", script], cwd=request.config.rootpath, check=True)


def test_an_error_in_a_worker_is_raised_here():
    with pytest.raises(ZeroDivisionError), parallel_map(2) as each:
        list(each(lambda n: 1 / n, [2, 1, 0, 3]))


class Unloadable:
    def __call__(self, number):
        return -number

    def __reduce__(self):
        return int, ("no number",)


def test_a_task_that_a_new_process_cannot_load_runs_here(monkeypatch):
    monkeypatch.setattr("dupex_spacy.workers.can_fork", lambda: False)
    with pytest.warns(UserWarning, match="cannot load its task"), parallel_map(2) as each:
        assert list(each(Unloadable(), range(5))) == [0, -1, -2, -3, -4]
