import pytest

from dupex_spacy import Section
from dupex_spacy.document.document import Documents
from dupex_spacy.document.outline import outlines_of

CONTRACT = 'This lease (the "Agreement") is made today.'


def title(number):
    return {"hierarchy": (("title", number),)}


@pytest.mark.parametrize(
    ("fields", "numbers"),
    [
        ([{"file": "a"}, {"file": "b"}, {"file": "a"}], [0, 1, 0]),
        ([{}, {}], [0, 0]),
        ([title("9") | {"file": "a"}, title("9") | {"file": "b"}, title("10")], [0, 0, 1]),
        ([title("I") | {"file": "a"}, title("II") | {"file": "a"}], [0, 0]),
        ([{"metadata": {"contract": name}} for name in "aba"], [0, 1, 0]),
        ([{"text": CONTRACT}, {}, {}], [0, 0, 0]),
        ([{"text": CONTRACT}] * 2 + [{}] * 3, [0, 1, 2, 2, 2]),
        ([{"text": CONTRACT}] * 3 + [{}] * 2, [0, 1, 2, 3, 4]),
        ([], []),
    ],
)
def test_a_document_is_a_file_a_title_or_a_whole_contract(fields, numbers):
    sections = [Section(**{"id": "", "text": "A clause."} | given) for given in fields]
    assert Documents(outlines_of(sections), "en", ()).numbers == numbers


def test_no_document_crosses_a_cut():
    documents = Documents(outlines_of([Section(id="", text="", **title("9"))] * 3), "en", [1])
    assert [list(document.sections) for document in documents] == [[0], [1, 2]]
    assert documents.of(2) is documents.of(1)
