import json
import time
from dataclasses import replace

import pytest

from dupex_spacy import InputError, Section, processes, read
from dupex_spacy.cluster import mine_on_cluster, plan
from dupex_spacy.run import mine_groups, mine_sections
from dupex_spacy.settings import Settings
from tests.cluster.outcomes import RECIPE, SAMPLE, plain


@pytest.fixture
def small_tasks(monkeypatch):
    monkeypatch.setattr(processes, "TASK_SIZE", 5_000)


@pytest.fixture
def folder(tmp_path):
    """Three files that use the same ids, and each hold some of every group."""
    texts = [section.text for section in read(SAMPLE)]
    (tmp_path / "code").mkdir()
    for n in range(3):
        records = [{"id": f"s{i}", "book": i % 4, "text": t} for i, t in enumerate(texts[n::3])]
        (tmp_path / "code" / f"{n}.jsonl").write_text("\n".join(map(json.dumps, records)))
    return tmp_path / "code"


@pytest.mark.parametrize("search", ["deep", "paper"])
def test_one_shard_gives_the_result_of_one_machine(client, folder, small_tasks, search):
    recipe = replace(RECIPE, settings=Settings(search=search))
    result = mine_on_cluster([folder], recipe, client)
    assert result.phrases
    assert plain(result) == plain(mine_sections(read(folder), recipe))


@pytest.mark.parametrize("field", ["book", "file"])
def test_groups_give_the_result_of_one_machine(client, folder, small_tasks, field):
    comparison = mine_on_cluster([folder], RECIPE, client, by=field)
    assert len(comparison.groups) > 2
    assert plain(comparison) == plain(mine_groups(read(folder), field, RECIPE))


def test_sections_and_a_url_do_as_well_as_paths_and_a_client(client, small_tasks):
    sections = read(SAMPLE)
    comparison = mine_on_cluster(sections, RECIPE, client.scheduler.address, by="chapter")
    assert plain(comparison) == plain(mine_groups(sections, "chapter", RECIPE))


def test_shards_depend_on_the_sections_alone(client, start_cluster, folder, monkeypatch):
    from_files = mine_on_cluster([folder], RECIPE, client, shards=3)
    monkeypatch.setattr(processes, "TASK_SIZE", 5_000)
    with start_cluster(1) as other:
        from_sections = mine_on_cluster(read(folder), RECIPE, other.scheduler_address, shards=3)
    assert plain(from_files) == plain(from_sections)


def test_a_large_corpus_is_sharded_and_its_places_are_right(client, monkeypatch):
    sections = read(SAMPLE)
    monkeypatch.setattr(plan, "SHARD_SIZE", sum(len(s.text) for s in sections) // 2 + 1)
    stages = []
    result = mine_on_cluster([SAMPLE], RECIPE, client, progress=lambda *state: stages.append(state))
    assert ("searching shards", 2, 2) in stages
    single = mine_sections(sections, RECIPE)
    assert result.model.bits_before == single.model.bits_before
    assert plain(result)[-1] == plain(single)[-1]
    places = {phrase.id: phrase.total for phrase in single.phrases}
    shared = [phrase for phrase in result.phrases if phrase.id in places]
    assert shared
    assert all(phrase.total == places[phrase.id] for phrase in shared)


def test_four_shards_keep_nine_tenths_of_the_bits_saved(client, data):
    title = data / "usc-2019" / "title-35.jsonl.gz"
    single = mine_sections(read(title), RECIPE).model
    sharded = mine_on_cluster([title], RECIPE, client, shards=4).model
    assert sharded.compression > 0.9 * single.compression


@pytest.mark.parametrize("texts", [[], [""], ["", " ", "one"]])
def test_next_to_no_text(client, texts):
    sections = [Section(id=str(i), text=text) for i, text in enumerate(texts)]
    result = mine_on_cluster(sections, RECIPE, client, shards=2)
    assert plain(result) == plain(mine_sections(sections, RECIPE))


def test_read_options_and_warnings_reach_the_other_side(client, tmp_path):
    (tmp_path / "a.jsonl").write_text('{"key": "k", "text": "no", "wording": "The fee is due."}')
    (tmp_path / "b.jsonl").write_text("{broken")
    (tmp_path / "c.png").write_text("x")
    options = {"text_field": "wording", "id_field": "key", "skip_bad": True}
    with pytest.warns(UserWarning) as local:
        sections = read(tmp_path, **options)
    with pytest.warns(UserWarning) as remote:
        result = mine_on_cluster([tmp_path], RECIPE, client, read_options=options)
    assert list(result.sections) == sections
    assert [str(w.message) for w in remote] == [str(w.message) for w in local]
    assert result.warnings == [str(w.message) for w in local]


def test_faults_read_as_on_one_machine(client, folder):
    with pytest.raises(InputError, match=r"no section has a 'volume'.*book"):
        mine_on_cluster([folder], RECIPE, client, by="volume")
    (folder / "1.jsonl").write_text("{broken")
    with pytest.raises(InputError) as local:
        read(folder)
    with pytest.raises(InputError) as remote:
        mine_on_cluster([folder], RECIPE, client)
    assert str(remote.value) == str(local.value)


@pytest.mark.parametrize(
    ("inputs", "options", "message"),
    [
        (["absent.txt"], {}, "absent.txt is not a file that the worker on .* can see"),
        (["-"], {}, "cannot read standard input"),
        ([SAMPLE], {"shards": 0}, "shards should be 1 or more"),
        ([SAMPLE], {"shards": 2, "by": "file"}, "for one corpus"),
    ],
)
def test_bad_input(client, inputs, options, message):
    with pytest.raises(InputError, match=message):
        mine_on_cluster(inputs, RECIPE, client, **options)


def test_a_run_leaves_the_client_open_and_the_cluster_empty(client):
    with pytest.raises(InputError) as kept:
        mine_on_cluster([SAMPLE], RECIPE, client, by="volume")
    mine_on_cluster([SAMPLE], RECIPE, client, shards=2)
    for _ in range(200):
        if not client.who_has():
            break
        time.sleep(0.05)
    assert kept.traceback
    assert not client.who_has()
