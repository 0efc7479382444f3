"""A wrong, missing or extra token between ordinary words."""

import re

import numpy as np
from numpy.typing import NDArray

from ....lang import grammar
from ....matching.kinds import kind_of
from ...corpus import Positions
from ..reasons import against_the_rest
from ..suspects import Charge, Suspects
from ..text import Flags, Sort, Text
from ..usage.counts import MOST, hashed
from ..usage.edits import MISSPELT, RIGHT, SET_WORDING, STRAY, WRONG
from ..usage.usage import Keys, keys_of
from .edit_features import edit_features
from .pairs import Edits, Pairs

# A word that stands less often is too little known to be called stray or wrong.
_KNOWN = 5
# A word is bound to the next if it has so many places for each word that ever follows it.
_FOR_EACH_FOLLOWER, _BOUND = 400, 0.5
_ROMAN = re.compile("ii|iii|iv|vii?i?|ix|xii?i?|xiv|xv")
_MANY = 10  # copies
_SHORT = 3  # letters, as in "IIb"


def may_fill(sorts: NDArray[np.uint8]) -> NDArray[np.bool_]:
    """Whether an edit may put in a token of each sort, or take it out."""
    return (sorts <= Sort.NEGATION) | np.isin(sorts, (Sort.COMMA, Sort.SEMICOLON, Sort.STOP))


def odd_words(text: Text) -> Suspects:
    """The single edits that save bits."""
    keys = text.symbol_keys[:-1]
    is_known = text.own.count(keys) + text.language.count(keys) >= _KNOWN
    roles = np.where(
        is_known, np.where(text.symbol_sorts[:-1] == Sort.CONTENT, WRONG, STRAY), MISSPELT
    )
    roles = np.where(may_fill(text.symbol_sorts[:-1]), roles, RIGHT).astype(np.uint8)
    judged = text.judged
    edits = text.editor.propose(judged.start, judged.stop, text.symbols, roles, _alike(text))
    pairs = Pairs(text, edits)
    kept = _is_plausible(text, edits, pairs)
    edits, is_alike = edits[kept], pairs.look_alike[kept]
    starts = edits["position"].astype(np.int64)
    stops = starts + edits["found_length"]

    features = edit_features(text, edits)

    def charge(row: int) -> Charge | None:
        usual = [text.word_of(key) for key in edits["usual"][row, : edits["usual_length"][row]]]
        own = _charge(text, int(starts[row]), int(stops[row]), usual, is_alike[row])
        return own and own._replace(bits=float(np.asarray(features["saved"])[row]))

    return Suspects(
        "words", starts, stops, charge, features, _BOUND * _is_bound(text, edits), edits
    )


def _is_bound(text: Text, edits: Edits) -> Flags:
    """Whether a word is missing that nearly always follows the one before, as in "pursuant to"."""
    before, usual = text.keys[edits["position"] - 1], edits["usual"][:, 0]
    # The language's counts are rounded, so the number of other followers has to tell.
    alone = text.language.counts.values(hashed(before))
    is_fixed = (alone & MOST) > _FOR_EACH_FOLLOWER * (alone >> MOST.bit_length())
    is_fixed &= text.language.count(before, usual) >= alone & MOST
    # "With respect" is bound to "to", and "in any respect" is not.
    earlier = text.keys[text.near(edits["position"], -2)]
    is_fixed &= 2 * text.language.count(earlier, before, usual) > text.language.count(
        earlier, before
    )
    is_gap = (edits["found_length"] == 0) & text.in_prose[edits["position"]]
    is_gap &= text.sorts[edits["position"]] < Sort.SIGN
    is_gap &= (text.sorts[edits["position"] - 1] == Sort.CONTENT) & ~text.capital[
        edits["position"] - 1
    ]
    return is_gap & is_fixed


def _alike(text: Text) -> Keys:
    """For each symbol, the words of the corpus and of the language that look like it."""
    vocabulary, keys = text.tokens.vocabulary, text.symbol_keys[:-1]
    own, usual = (usage.spellings.like(vocabulary, keys) for usage in (text.own, text.language))
    usual[(usual[:, :, None] == own[:, None, :]).any(axis=2)] = 0
    alike = np.hstack([own, usual])
    return np.take_along_axis(alike, (alike == 0).argsort(axis=1, kind="stable"), axis=1)


def _is_plausible(text: Text, edits: Edits, pairs: Pairs) -> Flags:
    """A slip is a small word or mark, a word like the right one, or a break in a set wording."""
    starts = edits["position"].astype(np.int64)
    stops = starts + edits["found_length"]
    is_small, is_alike = ~pairs.each(text.words.is_content).any(axis=0), pairs.look_alike
    is_right = pairs.where(is_alike, text.words.are_one_word)
    is_right |= pairs.each({"?", "!"}.__contains__).any(axis=0)
    # A slot whose hash meets a stranger's proposes no word at all.
    is_right |= (edits["usual_length"] > 0) & ~pairs.each(bool)[1]
    # Whatever is no small word or mark needs a set wording.
    is_set = text.editor.wide_counts(edits) >= SET_WORDING
    if text.words.has_cases:
        is_alike = is_alike & (pairs.odd_end > 2)
        is_small = is_set = np.zeros(len(edits), bool)
    is_free = ~_is_tied(text, starts, stops) & (is_small | is_set)
    # With `boundaries="section"`, the language's counts know nothing of where sentences meet.
    around = text.near(starts[:, None], [-2, -1, 0, 1])
    after = text.near(starts[:, None], [-1, 0, 1, 2])
    meet = text.capital[after] | (text.sorts[after] == Sort.ITEM)
    meet &= text.sorts[around] == Sort.STOP
    is_free &= ~meet.any(axis=1) & ~_is_beside_a_label(text, starts, stops)
    # A placeholder hides what calls for "in", "on" or "at".
    links = keys_of(text.words.places)
    is_link = np.isin(text.keys[starts], links) & np.isin(edits["usual"][:, 0], links)
    is_right |= is_link & (stops > starts) & (text.sorts[stops] == Sort.PLACEHOLDER)
    return ~is_right & ~_is_for_another_check(text, starts, stops) & (is_alike | is_free)


def _is_tied(text: Text, starts: Positions, stops: Positions) -> Flags:
    """Nothing goes into "to-be" or "U.S.", and a number or letter stands beside anything."""
    before, first, after = text.sorts[starts - 1], text.sorts[starts], text.sorts[stops]
    follows = ~text.after_space[starts] & (before >= Sort.QUOTE) & (first < Sort.SIGN)
    is_inner = (after == Sort.HYPHEN) | ((first >= Sort.COMMA) & (after < Sort.EDGE))
    beside = np.isin([before, after], (Sort.NUMBER, Sort.LETTER, Sort.SIGN)).any(axis=0)
    return follows | (is_inner & ~text.after_space[stops]) | beside


def _is_beside_a_label(text: Text, starts: Positions, stops: Positions) -> Flags:
    """An "A" may be a person or a site, and a heading may follow another with no mark between."""
    is_label = np.zeros(len(starts), bool)
    for at in (starts - 1, starts):
        is_letter = text.tokens.ends[at] - text.tokens.starts[at] == 1
        is_label |= is_letter & text.capital[at] & (text.sorts[text.near(at, 1)] == Sort.SMALL_WORD)
    for at in (starts, stops):
        is_label |= text.after_line[at] & text.capital[at] & (text.sorts[at - 1] == Sort.CONTENT)
    return is_label


def _is_for_another_check(text: Text, starts: Positions, stops: Positions) -> Flags:
    """A double, the mark that ends an item, a short form, and a part of "didn't" or "(vii)"."""
    symbols, sorts, is_word = text.symbols, text.sorts, stops > starts
    is_doubled = (symbols[starts] == symbols[starts - 1]) | (symbols[starts] == symbols[stops])
    ends_item = (sorts[starts] >= Sort.COMMA) & (
        (sorts[stops] == Sort.ITEM) | text.after_line[stops]
    )
    is_cut = (
        (sorts[stops] == Sort.QUOTE)
        & ~text.after_space[stops]
        & ~text.after_space[text.near(stops, 1)]
    )
    is_cut |= (sorts[stops] == Sort.HYPHEN) & text.after_space[text.near(stops, 1)]
    is_cut |= (
        (sorts[starts - 1] == Sort.QUOTE)
        & ~text.after_space[starts - 1]
        & ~text.after_space[starts]
    )
    is_cut |= (sorts[starts - 1] == Sort.BRACKET) & (sorts[stops] == Sort.BRACKET)
    is_short = text.tokens.ends[starts] - text.tokens.starts[starts] <= _SHORT
    is_short = (is_short & text.capital[starts] | text.shouted[starts]) & text.in_prose[starts]
    return is_word & (
        is_doubled | ends_item | is_cut | (is_short & (sorts[starts - 1] != Sort.EDGE))
    )


def _charge(text: Text, start: int, stop: int, usual: list[str], is_alike: bool) -> Charge | None:
    found = text.wording(start, stop)
    # A form's blank may be filled so that its neighbours are right.
    if not is_alike and "__" in text.spelt(start, stop + 1):
        return None
    if found and _ROMAN.fullmatch(found[0]):
        return None
    if found and not usual and _points_at_a_placeholder(text, start):
        return None
    # A slip of the pen seldom begins a word, and a name such as "Xbox" may.
    is_other_start = found and usual and found[0][0] != usual[0][0]
    is_recased = is_other_start and not text.spelt(start, stop).islower()
    if is_recased and (text.is_unknown(found[0]) or is_alike):
        return None
    if is_alike and text.is_unknown(found[0]):
        # Any short word, such as "bot", is like some other. That must also fit between both sides.
        if len(found[0]) <= _SHORT:
            between = _edited(text, start, stop, usual, 1)
            if not (text.own.count_of(between) or text.language.count_of(between)):
                return None
        return against_the_rest(text, start, stop, usual, "spelling", alone=True)
    # With no counts of its language, one real word for another takes a set wording.
    if (
        text.words.has_cases
        and text.own.count_of(_edited(text, start, stop, usual, 2)) < SET_WORDING
    ):
        return None
    charge = against_the_rest(text, start, stop, usual, kind_of(usual, found, False, text.words))
    # A document's own names and terms are beyond what the language knows.
    is_name = text.capital[start] and text.sorts[start - 1] not in (Sort.EDGE, Sort.ITEM)
    # So are its subjects: "lay" is no slip for the "pay" that other laws have there.
    is_other_word = is_other_start and text.sorts[start] == Sort.CONTENT
    if charge and (is_name or is_other_word) and not charge.usual_count:
        return None
    is_weak = charge and charge.usual_count < _MANY
    return None if is_weak and _is_another_preposition(text, start, stop, usual) else charge


def _edited(text: Text, start: int, stop: int, usual: list[str], reach: int) -> list[str]:
    """The usual words between so many neighbours of the place on either side."""
    return [*text.wording(start - reach, start), *usual, *text.wording(stop, stop + reach)]


def _is_another_preposition(text: Text, start: int, stop: int, usual: list[str]) -> bool:
    """One that suits both neighbours: "confer rights on data subjects", beside "rights of"."""
    both = {*text.wording(start, stop), *usual}
    links = text.words.places | {grammar(text.language_code).genitive}
    pairs = text.wording(start - 1, stop), text.wording(start, stop + 1)
    return len(both) == 2 and both <= links and all(map(text.language.count_of, pairs))


def _points_at_a_placeholder(text: Text, at: int) -> bool:
    """As in "this 19th day of May" and "this Article VI", whose nouns the tokens hide."""
    word, *after = text.wording(at, at + 2)
    is_thing = after == ["{date}"] or (after == ["{reference}"] and text.capital[at + 1])
    return bool(is_thing) and word in text.words.agreeing - {grammar(text.language_code).definite}
