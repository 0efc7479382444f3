"""How English defines a term."""

from ..rules import either
from ..words import Defining, word_set

_ARTICLE = "(?:the|an?|this|these|our|its)"
_MODAL = "(?:(?:shall|will|each|generally|is to|are to) ){0,2}"
_HAS = rf"{_MODAL}(?:has|have|bears?) (?:the|its|their|such) (?:\w+ ){{0,2}}"
_GIVEN = "(?:defined|described|specified|stated|provided|given|set (?:forth|out))"
_LINK = "(?:in|with|as|when|where|for|of|or|and|on|used|unless|except)"
_TOGETHER = "(?:collectively|individually|together|jointly|each|respectively)"
_HEREAFTER = "(?:hereinafter|hereafter|herein)"
_CALLED = either(r"(?:referred to|refer to|defined)(?: [\w,()]+){0,8} as", "called", "termed")

_PROVISION = r"\b(?:section|article|clause|paragraph)s? [\dIVX][\w.]*(?:\(\w{1,4}\))*"

DEFINING = Defining(
    article=_ARTICLE,
    joint="(?:and/or|and|or)(?: the terms?)?",
    noun="the (?:terms?|words?|phrases?|expressions?)",
    means=either(
        f"{_MODAL}(?:means?|refers? (?:only )?to|stands for)",
        rf"{_MODAL}(?:is|are|be) (?:defined as|defined to \w+)",
        f"{_MODAL}(?:is|are|be) (?:deemed|construed|interpreted) to mean",
        f"{_HAS}(?:following meanings?|meanings? (?:of|that follows?))",
    ),
    extends=either(
        rf"{_MODAL}(?:(?:also|further|does not|do not|not|be (?:deemed|construed) to|may) ){{0,2}}"
        "(?:includes?|excludes?|means?)",
        rf"{_HAS}correlative meanings?|{_MODAL}have (?:a )?(?:correlative|corresponding) meanings?",
    ),
    points=either(
        f"{_HAS}(?<!(?:following|correlative) )meanings?(?! (?:of|that follows?)\\b)",
        rf"{_MODAL}(?:(?:is|are|be|means?) )?(?:as {_GIVEN}|defined) "
        "(?:in|by|at|on|under|above|below)",
        rf"{_MODAL}means?(?= (?:\w+ ){{1,6}}(?:defined|set (?:forth|out)) in "
        rf"{_PROVISION}(?<=\.)\s)",
        f"{_MODAL}(?:is to be|be) (?:construed|read|interpreted) in accordance",
    ),
    # "Control", in relation to a company, means    "Control" (and "Controls") means
    aside=rf"""(?:\s*\((?:[^()]|\(\w{{1,4}}\)){{1,200}}\))?(?:,? {_LINK}\b[^.;:"“]{{1,140}}?)?""",
    explains=either(
        "is|are|occurs|consists|any|all", "(?:shall|will) (?:be|consist|occur|begin|commence)"
    ),
    names=either(_CALLED, _HEREAFTER),
    calls=either(
        "(?:as|is|are|be|being|becomes?|constitutes?|deemed|considered) (?:the|an?)",
        f"{_TOGETHER},?(?: as)?(?: the| an?)?",
    ),
    mentions=either(
        r"e\.g\.|such as|see|marked|labell?ed|entitled|titled|headed|captioned|cited as",
        "(?:commonly|popularly) (?:known as|referred to as|called)",
        f"including|definitions? of|meaning of|(?:term|word|phrase)s?(?!,? {_ARTICLE}\\b)",
    ),
    provision=_PROVISION,
    goes_on=either("and|or|which|as|herein|hereunder", _TOGETHER),
    cue="mean",
    before_cue=either("shall|will", "(?:shall have|has) the"),
    names_bare=either(f"{_HEREAFTER}(?: {_CALLED})?(?: the)?", "(?-i:the)"),
    scope=r"\b(?:(?P<lead>(?:as used in|when used in|for (?:the )?purposes? of"
    rf"|(?:(?<![a-z][^\S\n]+)|(?<=(?:{_HEREAFTER}|referred to|used|apply|and) ))in) this)"
    r"|(?-i:As used in|For (?:the )?purposes? of|In)(?= \w+ [\d(])) (?P<level>[a-z]+)\b",
    section="section",
    levels=word_set(
        """title subtitle division subdivision book part subpart chapter subchapter article
        schedule annex appendix exhibit rule"""
    ),
    inner_levels=word_set("subsection paragraph subparagraph clause subclause definition sentence"),
    usual=("in this", "the term ", "means"),
    each="each, ",
    together="collectively, ",
    contract=r"""\b(?:the|this) ["“](?:agreement|contract|lease)["”]\s*\)""",
)
