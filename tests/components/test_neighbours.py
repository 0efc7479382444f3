"""Our components beside those of others."""

import warnings
from concurrent.futures import ThreadPoolExecutor

import pytest
import spacy
from spacy.language import Language
from spacy.tokens import Doc, DocBin, Span

from dupex_spacy import InputError, mine, render
from dupex_spacy.cli import main
from tests.components.pipelines import NOTICES, PARTIES, marked, pipeline

ORG = {"ent_labels": ["ORG"]}
PATTERNS = [{"label": "ORG", "pattern": party} for party in PARTIES]
PHRASE = "the tenant shall give written notice to {org} within {period} of any damage"


@Language.component("test_links")
def link(doc):
    doc.ents = [Span(doc, e.start, e.end, e.label, kb_id=f"Q{len(e.text)}") for e in doc.ents]
    group = doc.spans["dupex_placeholders"]
    for i, span in enumerate(group):
        group[i] = Span(doc, span.start, span.end, span.label, kb_id=span.text)
    return doc


@Language.component("test_names_the_first_word")
def name_the_first_word(doc):
    doc.ents = [Span(doc, 0, 1, "PER")]
    return doc


def with_ruler(config=ORG):
    nlp = spacy.blank("en")
    nlp.add_pipe("entity_ruler").add_patterns(PATTERNS)
    return pipeline(nlp, config)


def shown(docs):
    return [{key: [span.text for span in doc.spans[key]] for key in doc.spans} for doc in docs]


@pytest.mark.parametrize("where", [{"before": "dupex"}, {"after": "dupex"}])
def test_spans_keep_their_text_when_entities_are_merged_later(where):
    nlp, right = with_ruler(ORG | {"annotate_ents": True}), shown(with_ruler().pipe(NOTICES))
    nlp.add_pipe("merge_entities", **where)
    docs = list(nlp.pipe(NOTICES))
    assert docs[0][7].text == "Alder Mills" == docs[0].spans["dupex_placeholders"][0].text
    assert shown(docs) == right
    assert shown(doc.copy() for doc in nlp.pipe(NOTICES)) == right
    assert shown(DocBin(docs=nlp.pipe(NOTICES)).get_docs(nlp.vocab)) == right
    assert mine(NOTICES, nlp).phrases[0].text == PHRASE


def test_so_they_do_when_the_number_of_tokens_stays():
    doc = pipeline()("Everyone shall pay $40 to the fund")
    with doc.retokenize() as retokenizer:
        retokenizer.split(doc[0], ["Every", "one"], heads=[(doc[0], 1), doc[1]])
        retokenizer.merge(doc[-2:])
    assert marked(doc, "dupex_placeholders") == ["$40"]


def test_stored_docs_that_are_merged_are_still_mined_and_shown():
    nlp = with_ruler()
    docs = list(DocBin(docs=nlp.pipe(NOTICES)).get_docs(nlp.vocab))
    pages = list(map(render, docs))
    docs = list(map(spacy.pipeline.merge_entities, docs))
    assert (mine(docs).phrases[0].text, list(map(render, docs))) == (PHRASE, pages)


@pytest.mark.parametrize("key", ["dupex", "dupex_clones", "dupex_placeholders"])
def test_a_users_group_is_never_overwritten(key):
    nlp = pipeline()
    doc = nlp.make_doc(NOTICES[0])
    doc.spans[key] = [Span(doc, 0, 2, "PARTY")]
    with pytest.raises(InputError, match=f"'{key}'.*another spans_key"):
        nlp(doc)
    assert marked(doc, key) == ["The tenant"]


def test_our_own_groups_are_though_they_lost_their_attrs():
    nlp = with_ruler()
    assert len(nlp(Doc.from_docs(list(nlp.pipe(NOTICES)))).spans["dupex"]) == 5


def test_a_label_that_no_component_gives_is_named(tmp_path, capsys):
    for way in (lambda nlp: nlp(NOTICES[0]), lambda nlp: mine(NOTICES, nlp)):
        with pytest.warns(UserWarning, match="has PERSON, which no component.*are ORG"):
            way(with_ruler({"ent_labels": ["ORG", "PERSON"]}))
    nlp = spacy.blank("en")
    nlp.add_pipe("entity_ruler").add_patterns(PATTERNS)
    nlp.to_disk(tmp_path / "nlp")
    (tmp_path / "a.txt").write_text(NOTICES[0])
    main(["mine", str(tmp_path / "a.txt"), f"--pipeline={tmp_path / 'nlp'}", "--ent-labels=ORGS"])
    assert "has ORGS, which no component" in capsys.readouterr().err


def test_the_corpus_tells_where_a_component_lists_no_labels():
    nlp = spacy.blank("en")
    nlp.add_pipe("test_names_the_first_word")
    with pytest.warns(UserWarning, match="it has PERSON, but the entities of this text are PER"):
        list(pipeline(nlp, {"ent_labels": ["PERSON"]}).pipe(NOTICES))


@pytest.mark.parametrize("annotate_ents", [False, True])
def test_a_span_ruler_counts_only_if_it_sets_entities(annotate_ents):
    nlp = spacy.blank("en")
    nlp.add_pipe("span_ruler", config={"annotate_ents": annotate_ents}).add_patterns(PATTERNS)
    with warnings.catch_warnings(record=True) as told:
        warnings.simplefilter("always")
        list(pipeline(nlp, ORG).pipe(NOTICES))
    assert {"span_ruler annotate_ents" in str(own.message) for own in told} == (
        set() if annotate_ents else {True}
    )


def test_a_kb_id_leaves_a_placeholder_its_label():
    nlp = with_ruler()
    nlp.add_pipe("test_links", before="dupex")
    assert marked(next(nlp.pipe(NOTICES))) == [NOTICES[0][:-1]]
    assert mine(NOTICES, nlp).phrases[0].text == PHRASE


@pytest.mark.parametrize("name", ["dupex_placeholders", "dupex"])
@pytest.mark.parametrize("is_fitted", [False, True])
def test_a_doc_that_cannot_be_marked_goes_to_the_error_handler(name, is_fitted):
    nlp, told = spacy.blank("en"), []
    nlp.set_error_handler(lambda name, pipe, docs, error: told.append((name, docs)))
    dupex = pipeline(nlp).get_pipe("dupex")
    if is_fitted:
        dupex.fit(NOTICES)
    docs = list(map(nlp.make_doc, NOTICES))
    docs[1].spans[name] = [Span(docs[1], 0, 2, "PARTY")]
    with pytest.warns(UserWarning, match=f"{name} drops a Doc"):
        assert list(nlp.pipe(docs)) == [docs[0], *docs[2:]]
    assert told == [(name, [docs[1]])]


def test_threads_share_a_pipeline_and_its_length_limit():
    nlp, limits = spacy.blank("en"), set()
    Language.component("test_limit", func=lambda doc: limits.add(nlp.max_length) or doc)
    nlp.add_pipe("test_limit")
    nlp.max_length = 100
    with ThreadPoolExecutor(2) as pool:
        results = pool.map(lambda n: mine([f"{NOTICES[0]} " * n], nlp), (3, 4, 5, 6))
        assert [result.phrases[0].count for result in results] == [3, 4, 5, 6]
    assert limits == {100}


@pytest.mark.parametrize("edit", ["append", "extend", "exchange"])
def test_every_edit_of_the_placeholders_reaches_the_miner(edit):
    nlp = pipeline()
    doc = nlp("Pay $5 to the clerk", disable=["dupex"])
    group, clerk = doc.spans["dupex_placeholders"], Span(doc, 5, 6, "AGENT")
    group.extend([clerk]) if edit == "extend" else group.append(clerk)
    if edit == "exchange":
        del group[1]
    nlp.get_pipe("dupex")(doc)
    (section,) = nlp.get_pipe("dupex").result.sections
    assert list(section.placeholders) == [(s.start_char, s.end_char, s.label_) for s in group]
