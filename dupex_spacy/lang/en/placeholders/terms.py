"""Quoted terms that are being defined, or named as terms."""

from ...rules import Rule, either
from ...xx.placeholders.signs import QUOTE_START, QUOTED

# The rest of a list such as: "sale", "sell" and "offer"
_OTHER_TERMS = (
    r"""(?:,? (?:and |or |and/or )?(?:the terms? |the |an? )?["']{1,2}[^"\n]{1,80}?["']){0,12}"""
)
_NAMING_WORDS = either(
    r"(?:terms?|words?|phrases?|expressions?|definitions? of|meanings? (?:of|given to|given)"
    r"|references? (?:\w+ ){0,4}to)[,:]?",
    r"(?:referred to|refer to|known|cited|designated|defined)(?: [\w,]+){0,6} as:?",
    r"called|(?:hereinafter|hereafter|herein|collectively|individually|together|each),?",
)
# the term "State"   referred to as the "Bank"
_NAMED = (
    rf"(?<=\b{_NAMING_WORDS}(?: (?:the|an?|this))?{_OTHER_TERMS},? (?:and |or )?(?:as )?"
    r"(?:the |an? )?[*_]{0,2})"
)
# (the "Effective Date")   (each a "Party" and together the "Parties")
_IN_BRACKETS = (
    r"(?<=\((?:(?:[^()]|\(\w{1,9}\)){0,300}(?:\b(?:the|an?|this|as|or|and|our|its|each)|[,;]) | ?)"
    r"[*_]{0,2})"
    r"""(?=["']{1,2}[^"\n]{1,100}?["'][*_]{0,2}(?:[.,]? ?\)|[,;]? ["']"""
    r"|[,;]? (?:and|or|which|each|collectively|together|respectively|as)\b))"
)
# What may stand between a term and its verb.
_SCOPE = (
    r"(?:,? \(?(?:in relation to|with respect to|in respect of|as used|when|as applied|for|of|in"
    r"|or|and|on)\b[^.;:\"]{1,120}?)?"
)
_DEFINING_VERB = (
    r"(?:shall |will |also |does not |do not |each |generally )*"
    r"(?:means?|includes?|refers? to|(?:has|have|bears?) (?:the|its) (?:\w+ )?meanings?"
    r"|(?:is |are |be )?(?:as )?defined|within the meaning"
    r"|(?:is to be|be) (?:construed|read|interpreted))\b"
)
# "Losses" means   "Control", in relation to a company, means   "Issuer" (as defined below)
_DEFINED = rf"(?={_OTHER_TERMS}[*_]{{0,2}}{_SCOPE}[,:]? \(?{_DEFINING_VERB})"
# At the start of a sentence or an item: A "Lot" is   "Fees": the
_OPENING = r"(?<=(?:^|\n|[.:;] |[\d)] )(?:An? |The )?[*_]{0,2})"
_EXPLAINED = r"(?=[*_]{0,2}(?: (?:is|are|shall be|occurs) |: | - ))"

_TERM = QUOTE_START + either(
    rf"(?:{_NAMED}|{_IN_BRACKETS}){QUOTED}",
    rf"(?P<opening>{_OPENING})?{QUOTED}(?:{_DEFINED}|(?(opening){_EXPLAINED}|(?!)))",
)

RULES = (Rule("TERM", "\" '", _TERM),)
