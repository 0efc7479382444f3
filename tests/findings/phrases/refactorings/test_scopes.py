import pytest

from dupex_spacy import Section
from dupex_spacy.findings.phrases.refactorings.scopes import narrowest_scope

TITLE, OTHER_TITLE = ("title", "9"), ("title", "10")
CHAPTER, OTHER_CHAPTER = ("chapter", "2B"), ("chapter", "3")


@pytest.mark.parametrize(
    ("hierarchies", "expected"),
    [
        ([(TITLE, CHAPTER)], ("§ 0", "section")),
        ([(TITLE, CHAPTER), (TITLE, CHAPTER, ("part", "A"))], ("title 9, chapter 2B", "chapter")),
        ([(TITLE, CHAPTER), (TITLE, OTHER_CHAPTER)], ("title 9", "title")),
        ([(TITLE, CHAPTER), (OTHER_TITLE, CHAPTER)], (None, None)),
        ([(("heading1", "Harbor Rules"),)] * 2, ("Harbor Rules", "heading1")),
        ([(TITLE,), ()], (None, None)),
        ([()], (None, None)),
    ],
)
def test_the_scope_is_the_deepest_shared_unit(hierarchies, expected):
    sections = [Section(id=f"§ {i}", text="", hierarchy=h) for i, h in enumerate(hierarchies)]
    assert narrowest_scope(sections) == expected


@pytest.mark.parametrize(("unit", "expected"), [(("article", "5"), None), (TITLE, "title 9")])
def test_only_a_title_spans_files(unit, expected):
    sections = [Section(id=file, text="", file=file, hierarchy=(unit,)) for file in "ab"]
    assert narrowest_scope(sections).name == expected
