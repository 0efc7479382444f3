import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dupex_spacy.document.tokens import BREAK, concatenate, tokenise
from dupex_spacy.settings import Settings
from tests.cases import case

BY_SECTION = Settings(boundaries="section")


def spelled(text, ranges=(), settings=BY_SECTION):
    tokens = tokenise([(text, ranges)], settings)
    return " ".join("|" if s == BREAK else tokens.vocabulary[s] for s in tokens.symbols[:-1])


def sources(text):
    tokens = tokenise([(text, ())], BY_SECTION)
    return [text[start:end] for start, end in zip(tokens.starts, tokens.ends, strict=True)][:-1]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("RECORDS.—The Board's fee", "records . — the board ' s fee"),
        ("a security-based swap", "a security - based swap"),
        ("shall keep--", "shall keep —"),
        ("Name: ______", "name : _"),
        ("a fee of [*****]", "a fee of [ * ]"),
        ("{date} is no placeholder", "{ date } is no placeholder"),
        ("अधिनियम की धारा", "अधिनियम की धारा"),
        ("", ""),
    ],
)
def test_tokens_are_words_and_single_marks(text, expected):
    assert spelled(text) == expected


def test_a_range_is_one_token_even_inside_a_word_or_after_a_ligature():
    assert spelled("ﬁle by 1 May", [(7, 12, "DATE")]) == "file by {date}"
    assert spelled("pay USD5", [(7, 8, "MY LABEL")]) == "pay usd {my_label}"


def test_sentences_end_in_a_break_but_not_inside_a_placeholder():
    text = "Fees are due. They are small."
    assert spelled(text, settings=Settings()) == "fees are due . | they are small ."
    assert spelled(text, [(9, 18, "X")], Settings()) == "fees are {x} are small ."


def test_ligatures_match_their_plain_spelling_and_offsets_index_the_original():
    ligatures, plain = case("ligature")["input"].values()
    assert spelled(ligatures) == spelled(plain)
    assert sources(ligatures)[1:4] == ["oﬃcer", "shall", "ﬁle"]


PLAIN = 'The café\'s "well-known" officer -\nshall file it.\nThen he goes.'


@pytest.mark.parametrize(
    "text",
    [
        "\ufeff" + PLAIN,
        PLAIN.replace("\n", "\r\n"),
        PLAIN.replace("\n", "\r"),
        PLAIN.replace(" ", "\u00a0"),
        PLAIN.replace("-", "\u2011"),
        PLAIN.replace("-", "\u2014"),
        PLAIN.replace("'", "’").replace('"w', "“w").replace('"', "”"),
        PLAIN.replace("officer", "of\u00adfi\u200bcer"),
        PLAIN.replace("officer", "offi\u00ad\ncer"),
        unicodedata.normalize("NFD", PLAIN),
    ],
)
def test_the_way_a_text_was_saved_changes_no_token(text):
    assert spelled(text, settings=Settings()) == spelled(PLAIN, settings=Settings())


@given(st.text("ab É\u0301ﬁ\u00ad\u200b\r\n.-—😀İ", max_size=40) | st.text(max_size=20))
def test_offsets_rise_and_stay_inside_the_text(text):
    tokens = tokenise([(text, ())], Settings())
    real = tokens.symbols != BREAK
    starts, ends = tokens.starts[real].tolist(), tokens.ends[real].tolist()
    assert starts == sorted(starts)
    assert all(0 <= start < end <= len(text) for start, end in zip(starts, ends, strict=True))


@given(st.lists(st.text("abc .", max_size=12), max_size=6), st.integers(0, 6))
def test_parts_join_to_the_same_tokens(texts, cut):
    def tokens(some):
        return tokenise([(text, ()) for text in some], Settings())

    joined, whole = concatenate([tokens(texts[:cut]), tokens(texts[cut:])]), tokens(texts)
    assert joined.vocabulary == whole.vocabulary
    for name in ("symbols", "starts", "ends", "bounds"):
        assert getattr(joined, name).tolist() == getattr(whole, name).tolist()


def test_each_of_many_spellings_keeps_its_own_symbol():
    # The first two have one hash.
    words = ["costarring", "liquid", *(f"{stem}{n}" for n in range(2000) for stem in "wWж")] * 2
    tokens = tokenise([(" ".join(words), [])], Settings(boundaries="section"))
    assert tokens.words(tokens.symbols.tolist()) == tuple(word.lower() for word in words)


@pytest.mark.parametrize(
    "marked",
    [
        "השוכר ישלם בזמן. |המשכיר יתקן את הגג.",
        "1. השוכר ישלם 500. |א. המשכיר יתקן.",
        "תקופת השכירות\n\n|השוכר ישלם:\n\n(ב) ארנונה",
        "هل دفع المستأجر؟ |نعم دفع، ثم غادر. |انتهى العقد.",
        "किरायेदार भुगतान करेगा। |मालिक मरम्मत करेगा।",
    ],
)
def test_sentences_end_in_scripts_without_capitals(marked):
    text = marked.replace("|", "")
    expected = " | ".join(map(spelled, marked.split("|")))
    assert spelled(text, settings=Settings()) == expected
    assert spelled(text, settings=Settings(token_rules=1)) != expected
