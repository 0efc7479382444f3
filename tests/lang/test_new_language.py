"""A language is one folder, and its rules can change without losing their earlier versions."""

import json
import pickle
import re
import sys

import pytest

from dupex_spacy import lang
from dupex_spacy.cli import main
from dupex_spacy.document.placeholders import Finder, built_in
from dupex_spacy.document.tokens.sentences import sentence_starts
from tests.document.placeholders.marked import marked

WORDS = """
from ..words import Lexicon, SentenceWords, word_set

LEXICON = Lexicon(operators=word_set("ul"), small_words=word_set("ka lo"))
SENTENCE_WORDS = SentenceWords(abbreviations=word_set("zorb"))
"""
PRINT_WORDS = """
from ..printing import PrintWords

PRINT_WORDS = PrintWords(page="Folo", after_open_hyphen=frozenset(["ul"]))
"""
RULES = r"""
from ..rules import Placeholders, Rule
from ..xx.placeholders.signs import DIGITS

PLACEHOLDERS = Placeholders(
    [
        Rule("PERIOD", DIGITS, r"\d+ moons", until=1),
        Rule("PERIOD", DIGITS, r"\d+ (?:moons|suns)", since=2),
        Rule("MONEY", DIGITS, r"\d+ shells", since=2, until=2),
    ]
)
"""

pytestmark = pytest.mark.filterwarnings("error::UserWarning")


@pytest.fixture
def add_language(tmp_path, monkeypatch):
    """Writes the files of the language "zz"."""

    def add(**files):
        (tmp_path / "lang" / "zz").mkdir(parents=True)
        for name, source in {"__init__": "", **files}.items():
            (tmp_path / "lang" / "zz" / f"{name}.py").write_text(source, encoding="utf-8")
        monkeypatch.setattr(lang, "__path__", [*lang.__path__, str(tmp_path / "lang")])

    yield add
    for name in [name for name in sys.modules if name.startswith(f"{lang.__name__}.zz")]:
        del sys.modules[name]
    lang._part.cache_clear()
    lang.print_words.cache_clear()
    built_in._in_force.cache_clear()


def test_the_command_uses_its_rules_abbreviations_and_function_words(add_language, tmp_path):
    add_language(__init__=WORDS, placeholders=RULES)
    clause = "mira tolu zorb. Vexa brin {} moons dask pelu, ul"
    texts = [f"Start{i} {clause.format(i + 2)} end{i}." for i in range(12)]
    path = tmp_path / "law.jsonl"
    path.write_text("\n".join(json.dumps({"text": text}) for text in texts), encoding="utf-8")
    assert main(["mine", str(path), "--lang", "zz", "-o", str(tmp_path / "out.json")]) == 0
    (phrase,) = json.loads((tmp_path / "out.json").read_bytes())["phrases"]
    # One sentence across "zorb.", one token for the period, and no operator at the end.
    assert phrase["text"] == "mira tolu zorb . vexa brin {period} dask pelu"


def test_its_small_words_give_it_away(add_language):
    add_language(__init__=WORDS)
    assert lang.likelier_language(lambda word: 50 * (word == "ka"), "en") == "zz"
    assert lang.likelier_language(lambda word: 50 * (word == "ka"), "fr") is None


def test_its_print_words_join_those_of_the_others(add_language):
    add_language(__init__=PRINT_WORDS)
    lang.print_words.cache_clear()
    words = lang.print_words()
    assert re.findall(words.page, "Page 1, Folo 2, Leaf 3") == ["Page", "Folo"]
    assert words.after_open_hyphen == {"and", "or", "und", "oder", "ul"}


def test_the_parts_that_it_lacks_are_neutral(add_language):
    add_language()
    for part in (lang.lexicon, lang.sentence_words, lang.grammar):
        assert part("zz") is part("xx") is part("fr")
    assert sentence_starts("Ask Mr. Lee. He knows.", "zz") == [13]
    with pytest.warns(UserWarning, match="no placeholder rules"):
        assert Finder("zz")("5 %") == [(0, 3, "PERCENTAGE")]


@pytest.mark.parametrize("code", ["", "rules", "words", "en.placeholders", "../en", "__pycache__"])
def test_only_a_folder_of_a_language_is_one(code):
    assert lang.lexicon(code) is lang.lexicon("xx")
    assert not lang.has_placeholders(code)


def test_each_version_of_the_token_rules_runs_its_own_rules(add_language):
    add_language(placeholders=RULES)
    text, finder = "3 moons, 4 suns, 5 shells", Finder("zz")
    assert [marked(text, finder(text, (), version)) for version in (3, 2, 1)] == [
        "⟦PERIOD 3 moons⟧, ⟦PERIOD 4 suns⟧, 5 shells",
        "⟦PERIOD 3 moons⟧, ⟦PERIOD 4 suns⟧, ⟦MONEY 5 shells⟧",
        "⟦PERIOD 3 moons⟧, 4 suns, 5 shells",
    ]


def test_before_its_rules_came_a_language_had_the_neutral_ones(add_language):
    add_language(placeholders=RULES.replace("    ]\n", "    ], since=2\n"))
    text, finder = "3 moons or 5 %", Finder("zz")
    assert marked(text, finder(text, (), 1)) == "3 moons or ⟦PERCENTAGE 5 %⟧"
    assert marked(text, finder(text, (), 2)) == "⟦PERIOD 3 moons⟧ or 5 %"


@pytest.mark.parametrize(
    ("rule_file", "periods"),
    [("english", ["two days"]), ("german", ["drei Tage"]), ("neutral", [])],
)
def test_a_pickle_of_the_first_release_keeps_its_language(rule_file, periods):
    old = Finder.__new__(Finder)
    labels = frozenset(["PERIOD", "PERCENTAGE"])
    vars(old).update(_labels=labels, _user_rules=[], _rule_file=rule_file)
    text = "two days, drei Tage, 5 %"
    found = pickle.loads(pickle.dumps(old))(text)
    assert [text[start:end] for start, end, _ in found] == [*periods, "5 %"]
