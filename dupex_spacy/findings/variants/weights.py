"""All that is set by hand in a variant's score.

A suspect has the base of its check, and each weight times the feature of that name. A check with
noted slips adds the log odds of its forest. The score is the logistic function of these points:

    points   -4     -2     -1.1   -0.4   0     1     2     4
    score    0.02   0.12   0.25   0.4    0.5   0.73  0.88  0.98

The forests learn from American statutes, so beside one the weights say what those do not teach.
"""

# From these scores on a suspect is shown, a drift is shown, and a drift is called a slip.
LEAST_SCORE, LEAST_DRIFT, SLIP = 0.25, 0.08, 0.3
# The base beside a forest, whose odds are those of a note: editors note only some slips.
_NOTED = 2.1

WEIGHTS: dict[str, tuple[float, dict[str, float]]] = {
    "words": (_NOTED - 0.2, {
        "bound_word_missing": 2,  # "in accordance its terms"
        "usual_is_rare": -2.5,  # no count would bear the reason out
        "sentences_meet": -3,  # "Sch. H. Schedule H", "1. This Order"
        "beside_label": -2,  # "from Site A to Site B"
        "noun_is_hidden": -2.5,  # "on Exhibit B", "this 19th day of May"
        "before_apostrophe": -4,  # "shouldn't"
        "short_form": -3,  # "any INDs"
        "short_and_unfitting": -1.5,  # "a bot"
        "other_initial_word": -0.7,  # "as it deems fit"
        "other_initial_capital": -1.5,  # "Whey", "Xbox"
        "article_before_name": -1.5,  # "notice to Buyer"
        "capital_nouns": -0.5,  # no dictionary has all German compounds
        "name": -1.5,  # "an Administration Order"
    }),
    "doubles": (_NOTED - 0.5, {
        "length": 0.5,  # few phrases stand twice by design, and few are noted
        "blank_after_colon": -6,  # "The date will be: ."
        "line_to_itself": -6,  # it fell out of a table or a margin
        "after_heading": -7,  # "Duties of Agent Agent shall"
        "after_name": -6,  # "the Health Service service unit"
        "single_letter": -6,  # "p r o c e s s"
        "seam_reads_well": -6,  # "from time to time to", "our and our agents'"
    }),
    "brackets": (_NOTED, {
        "long_clause": 1.5,  # the place then misses the note, so the forest takes it for no slip
        "even_in_sentence": -5,  # only the spaces are odd
        "outside_prose": -1,  # the brackets beside a signature
        "ends_quotation": -4,  # an amendment strikes “adoption)”, or adds “(2) It applies.”;
    }),
    "capitals": (_NOTED, {
        "small_word_in_name": -1.5,  # "in The Times"
        "other_house": -2,  # "federal law", where only other laws have "Federal"
    }),
    "endings": (_NOTED, {
        "bare_outside_prose": -1,  # an address or a page's footer
        "introduces": -1,  # what follows a colon may be no sibling
        "comma_in_quotes": -4,  # omit “, in writing,”
        "next_is_note": -3,  # "(repealed)"
    }),
    "openings": (_NOTED, {}),
    "numbering": (_NOTED, {"loose_item_near": -4, "alone_in_line": -2, "lists_misread": -5}),
    "references": (_NOTED, {"few_others": -2}),
    "drifts": (_NOTED, {
        "is_overruled": 2,  # the rest of the corpus sides with the rarer copy
        "name": -1.5,  # "Licensor" looks like "Licensee"
        "has_cases": -1,
        "forced_by_case": -6,  # a German ending
        "other_noun": -6,  # "Mieter" and "Pächter"
    }),
    "differences": (0.3, {
        "bits_short": -0.4,  # of the evidence that settles it
        "tokens": -0.7,
        "bits_short_of_force": -0.2,  # its kind alone must not carry it
        "changes_force": 1.6,
        "number": 0.9,
        "has_cases": -1.4,  # fewer of the reasons for a difference can be seen
        "other_words": -0.6,
        "name": -2.5,
        "lone_exception": 1,  # against six copies or more that all agree
        "lone_not": 2,
        "meant": -2.5,  # two words that often swap places, or a recital's "should"
        "contrast": -2.5,  # two provisions in a row
        "forced_from_outside": -0.6,  # "is" and "are", where the copies differ further off
        "forced_nearby": -1.2,  # or where what calls for it can be close by, as with "its"
        "long_negation": -1.5,  # a "not" that is lost takes no other word along
        "placeholder": -1.5,  # mostly one that was missed in the other copy
        "outside_prose": -2,
        "open_ends": -0.6,  # two lone sentences that differ elsewhere too
    }),
    "spacing": (1, {"broken_word": 1.2}),
    "articles": (2.2, {"capital": -5}),  # "Party A as agent"
    "second thoughts": (1.4, {}),
    "words and digits": (2.2, {}),
    "values": (-1.7, {"log_lead": 0.6, "one_keystroke": 0.7, "date": -0.85}),
    "definitions": (-0.85, {"by_verb": 0.63, "others_twice": -3.5}),
    "recased terms": (0.6, {
        "all_small": -1,  # "other marks" may be plain words
        "all_small_in_new_place": -2,  # "an effective date of termination"
    }),
    "reworded terms": (0, {
        "reordered": 0.85,
        "word_for_word": 0.2,
        "label": -3,  # "Class A Shares" and "Class B Shares"
        "known_name": -2,  # "Securities Exchange Act" beside the term "Securities Act"
        "in_definition": -2,
        "at_edge": -0.85,  # another first or last word mostly names another thing
        "at_edge_in_usual_place": 0.65,
        "at_edge_of_short_name": -2,
        "at_edge_word_is_near": -2,
        "at_edge_of_many": -2,  # "Licensed" points to none of the terms that have it
    }),
    "formulas": (-1.05, {"prevalence": 0.85}),
    "habits": (-1.05, {"prevalence": 0.85}),
}  # fmt: skip
