"""`nlp.pipe`, `mine`, `fit`, the command and the cluster agree."""

import json
import re
import warnings
from pathlib import Path

import pytest
import spacy
from spacy.language import Language
from spacy.tokens import Doc

from dupex_spacy import InputError, Section, mine, read, section, write
from dupex_spacy.cli import main
from dupex_spacy.components import piping
from tests.components.pipelines import NOTICES, PARTIES, marked, pipeline

ORG = {"ent_labels": ["ORG"]}
NAMED = "the tenant shall give written notice to {%s} within {period} of any damage"
GERMAN = ["Der Mieter hat die Kosten zu tragen, die mit dem Vertrag und der Sache entstehen."] * 9


@Language.component("test_adds_parties")
def add_parties(doc):
    for match in re.finditer("|".join(PARTIES), doc.text):
        doc.spans["dupex_placeholders"].append(doc.char_span(*match.span(), "PARTY"))
    return doc


@Language.component("test_refuses_birch")
def refuse_birch(doc):
    if "Birch" in doc.text:
        raise ValueError("no birch")
    return doc


@spacy.registry.tokenizers("test.Squeezing.v1")
def squeezing():
    return lambda nlp: lambda text: Doc(nlp.vocab, re.findall(r"\w+|\S", text.replace("…", "")))


def with_ruler(nlp=None):
    nlp = nlp or spacy.blank("en")
    patterns = [{"label": "ORG", "pattern": party} for party in PARTIES]
    nlp.add_pipe("entity_ruler").add_patterns(patterns)
    return nlp


def with_own_spans():
    nlp = pipeline()
    nlp.add_pipe("test_adds_parties", before="dupex")
    return nlp


def with_second_rules():
    nlp = pipeline()
    patterns = [{"label": "PARTY", "regex": "|".join(PARTIES)}]
    config = {"labels": [], "patterns": patterns, "spans_key": "parties"}
    nlp.add_pipe("dupex_placeholders", "parties", before="dupex", config=config)
    return nlp


def with_sourced_miner():
    nlp = with_ruler()
    nlp.add_pipe("dupex_placeholders", config=ORG)
    nlp.add_pipe("dupex", source=pipeline())
    return nlp


def piped(nlp, path):
    list(nlp.pipe(section.text for section in read(path)))
    return nlp.get_pipe("dupex").result


@pytest.fixture
def ways(client, tmp_path):
    """The JSON report of each way, on these texts with the pipeline that `make` gives."""
    path, out = tmp_path / "law.jsonl", tmp_path / "out.json"

    def by_api(way):
        return lambda nlp: write(way(nlp), out)

    def by_command(*flags):
        def run(nlp):
            nlp.to_disk(tmp_path / "nlp")
            options = ["--pipeline", str(tmp_path / "nlp"), "-o", str(out), *flags]
            assert main(["mine", str(path), *options]) == 0

        return run

    def reports(make, texts):
        path.write_text(
            "".join(json.dumps({"id": i, "text": t}) + "\n" for i, t in enumerate(texts))
        )
        for way in (
            by_api(lambda nlp: piped(nlp, path)),
            by_api(lambda nlp: mine(texts, nlp)),
            by_api(lambda nlp: nlp.get_pipe("dupex").fit(texts).result),
            by_api(lambda nlp: mine([path], nlp, client=client)),
            by_command(),
            by_command("--scheduler", client.scheduler.address),
        ):
            way(make())
            report = json.loads(out.read_bytes())
            yield {key: report[key] for key in report if key not in ("settings", "sections")}

    return reports


@pytest.mark.parametrize(
    ("make", "label"),
    [
        (lambda: pipeline(with_ruler(), ORG), "org"),
        (with_own_spans, "party"),
        (with_second_rules, "party"),
        (with_sourced_miner, "org"),
    ],
)
def test_all_ways_agree(ways, make, label, sample_sections):
    first, *others = ways(make, [*NOTICES, *(section.text for section in sample_sections)])
    assert NAMED % label in [phrase["text"] for phrase in first["phrases"]]
    assert first["variants"] and others == [first] * 5


@pytest.mark.parametrize("n_process", [1, 2])
def test_a_dropped_doc_takes_only_its_own_text_along(n_process, monkeypatch):
    monkeypatch.setattr(piping, "_BATCH_SIZE", 3)
    nlp = with_ruler()
    nlp.add_pipe("test_refuses_birch")
    pipeline(nlp, ORG).set_error_handler(spacy.util.ignore_error)
    with pytest.warns(UserWarning, match="dropped them: sections 1$"):
        result = mine(NOTICES, nlp, n_process)
        assert nlp.get_pipe("dupex").fit(NOTICES).result.sections == result.sections
    entities = [s.text[start:end] for s in result.sections for start, end, _ in s.entities]
    assert entities == [PARTIES[0], *PARTIES[2:]]
    assert (result.phrases[0].text, result.phrases[0].count) == (NAMED % "org", 4)


def test_one_doc_may_be_given_many_times():
    nlp = pipeline(with_ruler(), ORG)
    assert mine([nlp.make_doc(NOTICES[0])] * 3, nlp).phrases[0].count == 3


def test_fit_runs_the_earlier_components_in_batches_and_on_marked_docs():
    batches = []

    class Counting:
        def __call__(self, doc):
            raise AssertionError("one Doc at a time")

        def pipe(self, docs, batch_size):
            batches.append(list(docs))
            return batches[-1]

    Language.factory("test_counting", func=lambda nlp, name: Counting())
    nlp = with_ruler()
    nlp.add_pipe("test_counting")
    dupex = pipeline(nlp, ORG).get_pipe("dupex").fit(list(pipeline().pipe(NOTICES)))
    assert (dupex.result.phrases[0].text, list(map(len, batches))) == (NAMED % "org", [5])


def test_entities_stay_in_place_where_the_tokenizer_changes_the_text():
    nlp = spacy.blank("en", config={"nlp": {"tokenizer": {"@tokenizers": "test.Squeezing.v1"}}})
    texts = [f"Note {i}, (x);  ……\n\n{text}".replace(" ", "  ") for i, text in enumerate(NOTICES)]
    result = mine(texts, pipeline(with_ruler(nlp), ORG))
    entities = [s.text[start:end] for s in result.sections for start, end, _ in s.entities]
    assert [entity.replace("  ", " ") for entity in entities] == PARTIES
    assert [s.text for s in result.sections] == texts


def test_a_variant_has_one_kind_whether_mined_or_fitted():
    clause = (
        "Each year the {} shall file a full report on all moorings with the clerk of the court."
    )
    texts, draft = [clause.format("Harbormaster")] * 6, clause.format("owner")
    nlp = pipeline()
    nlp.get_pipe("dupex").fit(texts)
    (fitted,) = nlp(draft).spans["dupex_variants"].attrs["variants"].values()
    assert fitted["kind"] == mine([*texts, draft]).variants[0].kind == "agent or name"


@pytest.mark.parametrize("by", [None, "file"])
def test_a_cluster_gives_the_warnings_and_checks_of_one_machine(client, tmp_path, by):
    path = tmp_path / "miete.txt"
    path.write_text(" ".join(GERMAN))
    with pytest.warns(UserWarning, match="looks like 'de'"):
        mine([path], by=by, client=client)
    with pytest.warns(UserWarning, match="ent_labels has no effect"):
        mine([path], pipeline(spacy.blank("de"), ORG), by=by, client=client)
    late = pipeline(spacy.blank("de"), ORG)
    late.add_pipe("entity_ruler")
    with pytest.raises(InputError, match="sets them only after"):
        mine([path], late, by=by, client=client)


def test_workers_keep_the_warning_about_the_language():
    sections = [Section(id=str(i), text=" ".join(GERMAN)) for i in range(2)]
    with pytest.warns(UserWarning, match="looks like 'de'"):
        mine(sections, n_process=2, by="id")


@pytest.mark.parametrize(
    "changed", [{"labels": ["DATE"]}, {"patterns": [{"label": "A", "regex": "a"}]}, ORG]
)
def test_a_model_warns_of_other_placeholder_settings(tmp_path, changed):
    nlp = pipeline(with_ruler())
    nlp.get_pipe("dupex").fit(NOTICES)
    nlp.to_disk(tmp_path)
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        spacy.load(tmp_path)(NOTICES[0])
    with pytest.warns(UserWarning, match="other placeholder settings"):
        spacy.load(tmp_path, config={"components": {"dupex_placeholders": changed}})(NOTICES[0])


def test_so_does_one_of_the_first_release_where_it_can_tell():
    stored = Path(__file__).with_name("released") / "5339326" / "pipeline"
    nlp = spacy.load(stored, config={"components": {"dupex_placeholders": {"labels": ["DATE"]}}})
    with pytest.warns(UserWarning, match="other placeholder settings"):
        nlp(NOTICES[0])


def test_spans_follow_a_retokenized_doc():
    nlp = pipeline()
    doc = nlp.get_pipe("dupex_placeholders")(nlp.make_doc("Everyone shall pay $40 to the fund"))
    with doc.retokenize() as retokenizer:
        retokenizer.split(doc[0], ["Every", "one"], heads=[(doc[0], 1), doc[1]])
        retokenizer.merge(doc[-2:])
    assert marked(nlp(doc), "dupex_placeholders") == ["$40"]


def test_a_text_past_the_offsets_is_refused(monkeypatch):
    monkeypatch.setattr(section, "MOST_CHARACTERS", 40)
    for way in (mine, pipeline().get_pipe("dupex").fit, lambda texts: list(pipeline().pipe(texts))):
        with pytest.raises(InputError, match="the limit is 40; split it"):
            way(NOTICES)


@Language.component("test_makes_a_new_doc")
def make_a_new_doc(doc):
    return Doc.from_docs([doc])


def test_a_new_doc_after_a_dropped_one_is_known_by_its_text():
    nlp = with_ruler()
    for name in ("test_refuses_birch", "test_makes_a_new_doc"):
        nlp.add_pipe(name)
    nlp.set_error_handler(spacy.util.ignore_error)
    with pytest.warns(UserWarning, match="sections 1$"):
        assert [s.id for s in mine(NOTICES, nlp).sections] == ["0", "2", "3", "4"]


def test_a_model_knows_the_text_as_the_tokenizer_gives_it():
    nlp = spacy.blank("en")
    tokenizer = nlp.tokenizer
    nlp.tokenizer = lambda text: tokenizer(text.replace("written", "due"))
    pipeline(nlp).get_pipe("dupex").fit([NOTICES[0]] * 3)
    assert marked(nlp(NOTICES[0])) == [NOTICES[0].replace("written", "due")[:-1]]


@pytest.mark.filterwarnings("error::UserWarning")
def test_sourcing_leaves_the_first_pipeline_as_it_was():
    first, second = pipeline(), spacy.blank("en")
    first.get_pipe("dupex").fit(NOTICES)
    second.add_pipe("dupex", source=first)
    second.add_pipe("dupex_placeholders", config={"labels": ["DATE"]})
    assert marked(first(NOTICES[0]))


def test_a_model_misses_a_second_placeholder_component():
    nlp = with_second_rules()
    nlp.get_pipe("dupex").fit(NOTICES)
    nlp.remove_pipe("parties")
    with pytest.warns(UserWarning, match="other placeholder settings"):
        nlp(NOTICES[0])


def test_the_flag_for_entities_holds_wherever_the_pipeline_sets_them(tmp_path, capsys):
    nlp = spacy.blank("en")
    nlp.add_pipe("dupex_placeholders")
    with_ruler(nlp).add_pipe("dupex")
    nlp.to_disk(tmp_path / "nlp")
    (tmp_path / "a.txt").write_text(" ".join(NOTICES))
    flags = ["--pipeline", str(tmp_path / "nlp"), "--ent-labels", "ORG", "--format", "json"]
    assert main(["mine", str(tmp_path / "a.txt"), *flags]) == 0
    assert json.loads(capsys.readouterr().out)["phrases"][0]["text"] == NAMED % "org"
