"""Days, months and years of the calendar."""

from ...rules import Rule, cased, either, words
from ...xx.placeholders.numbers import DAY, NUMERIC_DATE, YEAR
from ...xx.placeholders.signs import CAPITAL, DASH, DIGITS, HYPHEN, NUMBER_END, NUMBER_START
from ..numerals import ORDINALS
from .quantities import CARDINAL, JOIN

_MONTHS = "january february march april may june july august september october november december"
_SHORT_MONTHS = "jan feb mar apr jun jul aug sep sept oct nov dec"
_ORDINAL = (
    rf"(?:(?:twenty|thirty){JOIN})?"
    r"(?:first|second|third|(?:four|fif|six|seven|eigh|nin|ten|eleven|twelf|\w+(?:teen|tie))th)\b"
)
_FULL_MONTH = words(_MONTHS)
# In lower case, "may" and "march" are verbs unless a year follows.
_MONTH = rf"(?={CAPITAL}|(?!ma[ry])|\w+(?: {DAY})?,? {YEAR})" + either(
    _FULL_MONTH, words(_SHORT_MONTHS) + r"(?:\.(?=,? ?\d))?"
)
_DAY_NUMBER = rf"{DAY}(?: ?(?:st|nd|rd|th))?\b"
# A form leaves the day, or more, to be filled in.
_BLANK = r"(?:_{1,30}+|\[[ _*•●]{0,9}\])"
_ANY_YEAR = either(
    rf"{YEAR}\b{NUMBER_END}",
    r"20\d?_{1,4}",
    rf"(?:(?:eighteen|nineteen) hundred|two thousand)(?: and)?(?:{JOIN}{CARDINAL}){{0,2}}",
)
_AND_YEAR = rf"(?:(?: ?, ?|,? in the year | of | ){_ANY_YEAR})"
# May 1, 2027   June 30   July first   March 2020
_MONTH_FIRST = _MONTH + either(
    rf" ?(?:(?:the )?{_DAY_NUMBER}(?![.,/]\d{{1,3}}\b| ?%)|(?<!may ){_ORDINAL})"
    rf"(?:(?:(?:{DASH}| and ){_DAY_NUMBER})?{_AND_YEAR})?",
    rf"(?: {_BLANK})?{_AND_YEAR}",
)
# in January   each March
_MONTH_ALONE = (
    r"(?<=\b(?:in|of|each|every|during|until|through|next|following|preceding) "
    r"(?:\w*(?:ary|rch|ril|May|une|uly|ust|ber)(?:,|,? and|,? or| to) ){0,11})"
    rf"(?={cased('[A-Z][a-z]')}){_FULL_MONTH}(?! {CAPITAL})"
)
# 1 May 2026   8th day of May, 2014   first of June   18-Sep-08
_DAY_FIRST = either(
    rf"(?:{NUMBER_START}{_DAY_NUMBER}|{_ORDINAL}(?: \(\w{{3,4}}\))?|{_BLANK}(?= day))"
    rf"(?: day)?(?: of |(?<=[a-z]), |[ /-]{{0,2}}){cased('(?!MAY [A-Z])')}{_MONTH}"
    rf"(?:{_AND_YEAR}|(?:{HYPHEN}|/|(?<= \w{{3}}) )\d\d(?:\d\d)?|(?! \d\d?\b))",
    rf"(?:{_BLANK}|{_DAY_NUMBER}) day of {_BLANK}{_AND_YEAR}",
)
# 10-14-09 after "dated"   06/2019
_SHORT_DATE = (
    either(
        rf"(?<=\b(?:dated?:?|on|of|effective|from|until) ){DAY}(?P<mark>[.-]){DAY}(?P=mark)\d\d",
        rf"(?<![\w./-]|No\.? |\) )(?:0[1-9]|1[012])/{YEAR}",
    )
    + r"(?![./-]?\d)"
)
_YEAR_SPAN = rf"{YEAR}(?:(?:{DASH}|/)(?:\d\d)?\d\d)?\b{NUMBER_END}"
_YEARS = (
    rf"{_YEAR_SPAN}"
    rf"(?:(?:,? (?:and|or|through|to) |, )(?:(?:fiscal|calendar) years? )?{_YEAR_SPAN})"
)
_YEAR_KINDS = "fiscal calendar financial taxable tax academic school model crop plan program"
# fiscal years 2019 through 2023   FY2020   Q1 2021
_NAMED_YEARS = either(
    rf"(?:[a-z]++ years? |fiscal |calendar |years? |FY ?|Q[1-4] ){_YEARS}*+", r"FY ?'?\d\d\b"
)
# A bare year needs a word such as "in" before it, and "Act of 1934" is a name.
_BEFORE_YEAR = either(
    r"\b(?:in|for|during|before|after|since|until|by|through|from|between|than|prior to"
    r"|copyright|early|late) ",
    cased(r"\b[a-z]+ of "),
)
_BARE_YEARS = rf"(?={YEAR})" + either(
    rf"(?<={_BEFORE_YEAR}){_YEARS}{{0,50}}+(?! (?:or more|feet|[a-z]{{3,}}[^isu]s\b))",
    rf"(?<![\w./-]|\w- |No\. )(?=\d+{HYPHEN}(?:19|20)?\d\d\b(?!-)){_YEAR_SPAN}",
    rf"(?<=\bthe ){_YEARS}{{0,50}}+(?= {cased('[a-z]')})",
    r"(?<=\(|Cir\. )\d+(?=\))",
    rf"(?<=\b(?:pre|post|mid)- ?|© ?){_YEAR_SPAN}",
)

RULES = (
    Rule("DATE", f"{_MONTHS} {_SHORT_MONTHS}", either(_MONTH_FIRST, _MONTH_ALONE)),
    Rule("DATE", f"{_YEAR_KINDS} year years FY Q", _NAMED_YEARS),
    Rule("DATE", f"{DIGITS} {' '.join(ORDINALS)} twenty thirty _ [_ [• [●", _DAY_FIRST),
)
# Digits alone are a date only if they are no quantity, as in "than 2000 hours".
BARE_RULES = (Rule("DATE", DIGITS, either(NUMERIC_DATE, _SHORT_DATE, _BARE_YEARS)),)
