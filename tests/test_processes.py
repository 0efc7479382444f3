import gc
from itertools import count

import pytest

from dupex_spacy import mine, run
from dupex_spacy.findings.variants import find
from dupex_spacy.processes import collector_paused, in_background


def test_a_background_task_stops_when_its_caller_is_interrupted():
    ended = []

    def endless(progress):
        try:
            for done in count():
                progress("counting", done, None)
        finally:
            ended.append(True)

    with pytest.raises(KeyboardInterrupt), in_background(endless):
        raise KeyboardInterrupt
    assert ended


def test_the_second_thread_changes_no_result(sample_sections, monkeypatch):
    alone = mine(sample_sections)
    for module in (run, find):
        monkeypatch.setattr(module, "WORTH_A_CORE", 0)
    for what in ("occurrences", "variants"):
        assert mine(sample_sections).to_rows(what) == alone.to_rows(what)


def test_the_collector_is_left_as_it_was_found():
    with pytest.raises(ValueError, match="early"), collector_paused():
        with collector_paused():
            pass
        assert not gc.isenabled()
        raise ValueError("early")
    assert gc.isenabled()
