import json

import numpy as np

from dupex_spacy import Section
from dupex_spacy.document.outline import outlines_of
from dupex_spacy.document.placeholders import Finder
from dupex_spacy.document.tokens.recipe import Recipe
from dupex_spacy.findings.clones.nesting import groups_in
from dupex_spacy.matching.copies import whole_copies
from dupex_spacy.matching.edits import edits_between
from dupex_spacy.matching.index import Index
from dupex_spacy.matching.words import words_of
from tests.findings.clones.prose import sentence, sentences

RECIPE = Recipe(finder=Finder())


def words(*texts):
    sections = [Section(id=str(i), text=text) for i, text in enumerate(texts)]
    return words_of(outlines_of(sections), RECIPE.tokens(sections), RECIPE)


def test_a_stored_index_gives_the_copies_and_their_edits():
    known = words(*map(sentence, range(5)))
    index = Index.from_record(json.loads(json.dumps(Index(known).record())), "en")
    links = index.ask(words("", f"{sentence(9)} {sentence(3).replace('end3x', '$5 end3x')}"))
    ((section, start, end, passage),) = whole_copies(links, np.diff(known.bounds))
    assert (section, passage) == (1, 3)
    usual = tuple(links.words.bounds[5:7])
    assert [edit.found for edit in edits_between(links.words, usual, (start, end))[1]] == ["$5"]


def test_the_known_text_is_not_searched_for_its_own_copies():
    index = Index(words(*[sentences(1, 2)] * 3, sentence(3)))
    draft = words(sentences(4, 3, 5, 6, 4))

    def groups(within):
        links = index.ask(draft, within)
        return sorted([links.words.place(*s)[0] for s in group.spans] for group in groups_in(links))

    assert (groups(False), groups(True)) == ([[0, 4]], [[0, 0], [0, 4]])


def test_no_words_on_either_side():
    for known, asked in ((words(""), words(sentence(1))), (words(sentence(1)), words("", "—"))):
        assert not groups_in(Index(known).ask(asked, within=True))
