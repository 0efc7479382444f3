"""Digits, dashes, capitals and quotes."""

from ...rules import cased, either

DIGITS = "0 1 2 3 4 5 6 7 8 9"
DASH = " ?- ?"
# A line may have been wrapped after any hyphen.
HYPHEN = "- ?"
CAPITAL = cased(r"\p{Lu}")
# Not the rest of a longer number, such as the "5" of "3.5".
NUMBER_START = r"(?<!\d[.,/:])"
NUMBER_END = r"(?![.,/]?\d)"

# A few words in double, doubled single or single quotes.
QUOTED = either(
    r'"[^"\n]{1,150}+"', r"''(?:[^'\n]|'(?!')){1,150}+''", r"'(?:[^'\n]|\b'\b){1,150}+'"
)
QUOTE_START = r"(?<![^\W\d_]|')(?=[\"']{1,2}(?:(?<![^ \n(].) )?[\w$.(\[*§])"
