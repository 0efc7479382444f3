import random

import pytest
import spacy
from spacy.training import Example

from tests.components.pipelines import NOTICES, PARTIES, pipeline


@pytest.fixture(scope="session")
def texts(sample_sections):
    return [section.text for section in sample_sections]


@pytest.fixture
def fitted(texts):
    nlp = pipeline()
    nlp.get_pipe("dupex").fit(texts)
    return nlp


@pytest.fixture(scope="session")
def ner_folder(tmp_path_factory):
    """A saved pipeline with a real `ner`, trained until it knows the parties."""
    spacy.util.fix_random_seed(0)
    nlp = spacy.blank("en")
    nlp.add_pipe("ner")
    examples = []
    for party, text in zip(PARTIES, NOTICES, strict=True):
        entities = [(text.index(party), text.index(party) + len(party), "ORG")]
        examples.append(Example.from_dict(nlp.make_doc(text), {"entities": entities}))
    optimizer = nlp.initialize(lambda: examples)
    for _ in range(80):
        nlp.update(random.sample(examples, len(examples)), sgd=optimizer)
    folder = tmp_path_factory.mktemp("ner")
    nlp.to_disk(folder)
    return folder
