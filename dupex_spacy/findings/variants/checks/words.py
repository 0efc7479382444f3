"""A wrong, missing or extra token between ordinary words."""

import numpy as np
from numpy.typing import NDArray

from ....document.numerals import ROMAN
from ....document.tokens import Sort
from ....lang import grammar
from ....matching.kinds import kind_of
from ...corpus import Positions
from ..reasons import against_the_rest
from ..suspects import Explanation, Features, Suspects
from ..text import Flags, Text
from ..usage.edits import MISSPELT, RIGHT, SET_WORDING, STRAY, WRONG
from ..usage.usage import Keys, keys_of
from .edit_features import edit_features
from .pairs import Edits, Pairs

# A word that stands less often is too little known to be called stray or wrong.
_KNOWN = 5
_OFTEN = 3  # copies
_BOUND = 400  # places of a word for each word that ever follows it
_SHORT = 3  # letters, as in "IIb"


def may_fill(sorts: NDArray[np.uint8]) -> NDArray[np.bool_]:
    """Whether an edit may put in a token of each sort, or take it out."""
    return (sorts <= Sort.NEGATION) | np.isin(sorts, (Sort.COMMA, Sort.SEMICOLON, Sort.STOP))


def proposed_edits(text: Text) -> Edits:
    """The single edits that save bits, and could undo a slip."""
    keys, sorts, judged = text.symbol_keys[:-1], text.symbol_sorts[:-1], text.judged
    is_known = text.usage.count(keys) + text.language.count(keys) >= _KNOWN
    roles = np.where(is_known, np.where(sorts == Sort.CONTENT, WRONG, STRAY), MISSPELT)
    roles = np.where(may_fill(sorts), roles, RIGHT).astype(np.uint8)
    edits = text.editor.propose(judged.start, judged.stop, text.symbols, roles, _alike(text))
    return edits[_could_undo_a_slip(text, edits)]


def odd_words(text: Text) -> Suspects:
    """Such as "provisons" and "in accordance section 4"."""
    edits = proposed_edits(text)
    starts, stops = _ranges(edits)
    features = edit_features(text, edits)
    features |= _of_counts(text, edits, features) | _of_writing(text, edits, features)

    def explain(row: int) -> Explanation:
        start, stop = starts.item(row), stops.item(row)
        usual = [text.word_of(key) for key in edits["usual"][row, : edits["usual_length"][row]]]
        found = text.wording(start, stop)
        is_misspelt = bool(features["look_alike"][row]) and text.is_unknown(found[0])
        kind = "spelling" if is_misspelt else kind_of(usual, found, False, text.words)
        explanation = against_the_rest(text, start, stop, usual, kind, alone=is_misspelt)
        return explanation._replace(bits=float(features["saved"][row]))

    return Suspects("words", starts, stops, features, explain)


def _ranges(edits: Edits) -> tuple[Positions, Positions]:
    starts = edits["position"].astype(np.int64)
    return starts, starts + edits["found_length"]


def _alike(text: Text) -> Keys:
    """For each symbol, the words of the corpus and of the language that look like it."""
    vocabulary, keys = text.tokens.vocabulary, text.symbol_keys[:-1]
    here, usual = (usage.spellings.like(vocabulary, keys) for usage in (text.usage, text.language))
    usual[(usual[:, :, None] == here[:, None, :]).any(axis=2)] = 0
    alike = np.hstack([here, usual])
    return np.take_along_axis(alike, (alike == 0).argsort(axis=1, kind="stable"), axis=1)


def _could_undo_a_slip(text: Text, edits: Edits) -> Flags:
    """A slip is a word like the right one, a small word or mark, or a break in a set wording."""
    (starts, stops), pairs, sorts = _ranges(edits), Pairs(text, edits), text.sorts
    is_set = text.editor.wide_counts(edits) >= SET_WORDING
    is_slip = pairs.look_alike & ~pairs.where(pairs.look_alike, text.words.are_one_word)
    if text.words.has_cases:
        # Words far away call for an ending or a small word.
        is_slip &= (pairs.odd_end > 2) & (is_set | ~pairs.each(text.is_listed)[0])
    else:
        is_small = ~pairs.each(text.words.is_content).any(axis=0)
        is_slip |= (is_small | is_set) & ~pairs.look_alike & ~_is_tied(text, starts, stops)
    # A slot whose hash meets a stranger's proposes no word at all.
    is_slip &= (edits["usual_length"] == 0) | pairs.each(bool)[1]
    # Doubles, and the marks that end items, have checks of their own.
    before, found, after = (text.symbols[at] for at in (starts - 1, starts, stops))
    is_last = (sorts[stops] == Sort.ITEM) | text.after_line[stops]
    ends_item = is_last & (sorts[starts] >= Sort.COMMA)
    return is_slip & ~((stops > starts) & ((found == before) | (found == after) | ends_item))


def _is_tied(text: Text, starts: Positions, stops: Positions) -> Flags:
    """Nothing goes into "to-be" or "U.S.", and a number or letter stands beside anything."""
    before, first, after = text.sorts[starts - 1], text.sorts[starts], text.sorts[stops]
    follows = ~text.after_space[starts] & (before >= Sort.QUOTE) & (first < Sort.SIGN)
    is_inner = (after == Sort.HYPHEN) | ((first >= Sort.COMMA) & (after < Sort.EDGE))
    beside = np.isin([before, after], (Sort.NUMBER, Sort.LETTER, Sort.SIGN)).any(axis=0)
    return follows | (is_inner & ~text.after_space[stops]) | beside


def _of_counts(text: Text, edits: Edits, of: Features) -> Features:
    """Whether plain counts bear an edit out. Only the corpus knows its names and subjects."""
    starts, stops = _ranges(edits)
    is_gap, is_unknown = starts == stops, ~of["found_listed"]
    in_corpus, in_language = (_support(of, by, is_gap) for by in ("corpus", "language"))
    between = text.keys[starts - 1], edits["usual"][:, 0], text.keys[stops]
    is_foreign = text.usage.count(*between) < _OFTEN
    is_new = text.usage.count(*between) + text.language.count(*between) == 0
    is_article = between[1] == keys_of([grammar(text.language_code).definite])
    is_bound = (of["places_per_follower"] > _BOUND) & (of["completion"] > 0.5) & of["in_prose"]
    return {
        "bound_word_missing": is_gap & is_bound & (of["sort_after"] < Sort.SIGN),
        "usual_is_rare": (in_language == 0) & (in_corpus < _OFTEN),
        "short_and_unfitting": is_unknown & (of["letters"] <= _SHORT) & is_new,
        "article_before_name": is_foreign & is_article & text.capital[stops],
        "other_initial_word": is_foreign & of["other_initial"] & (of["found_sort"] == Sort.CONTENT),
        "name": _is_name(text, starts) & (in_corpus < _OFTEN),
    }


def _support(of: Features, by: str, is_gap: Flags) -> NDArray[np.float32]:
    """The count of a triple for a gap, of a pair for a real word, and else of the word itself."""
    triple, pair = of[f"usual_{by}_commonest_triple"], of[f"usual_{by}_commonest_pair"]
    return np.where(is_gap, triple, np.where(of["found_listed"], pair, of[f"usual_{by}_word"]))


def _is_name(text: Text, at: Positions) -> Flags:
    return text.capital[at] & ~np.isin(text.sorts[at - 1], (Sort.EDGE, Sort.ITEM))


def _of_writing(text: Text, edits: Edits, of: Features) -> Features:
    """What the counts cannot see: capitals, spaces, and the words inside a placeholder."""
    (starts, stops), usual, words = _ranges(edits), edits["usual"][:, 0], text.words
    is_word, definite = stops > starts, grammar(text.language_code).definite
    around, after = (text.near(starts[:, None], np.arange(-2, 2) + step) for step in (0, 1))
    opens = text.capital[after] | (text.sorts[after] == Sort.ITEM)
    is_label = (text.letters(around) == 1) & text.capital[around]
    is_acronym = _is_name(text, starts) & ((text.letters(starts) <= _SHORT) | text.shouted[starts])
    is_link = text.is_among(starts, words.places) & np.isin(usual, keys_of(words.places))
    points = text.is_among(starts, words.agreeing - {definite}) & (usual == 0)
    points &= text.is_among(stops, ["{date}"]) | text.capital[stops]
    is_glued = ~text.after_space[stops] & ~text.after_space[text.near(stops, 1)]
    return {
        "sentences_meet": (opens & (text.sorts[around] == Sort.STOP)).any(axis=1),
        "beside_label": (is_label & (text.sorts[after] == Sort.SMALL_WORD))[:, 1:3].any(axis=1),
        "noun_is_hidden": is_word & (is_link | points) & (of["sort_after"] == Sort.PLACEHOLDER),
        "before_apostrophe": is_word & is_glued & (of["sort_after"] == Sort.QUOTE),
        "short_form": is_word & (is_acronym & of["in_prose"] | text.is_among(starts, ROMAN)),
        "other_initial_capital": of["other_initial"] & text.capital[starts],
    }
