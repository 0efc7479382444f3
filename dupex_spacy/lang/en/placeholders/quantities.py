"""A number and its unit: money, percentages and periods."""

from ...rules import Rule, cased, either, words
from ...xx.placeholders.money import CURRENCY_AFTER, CURRENCY_BEFORE, CURRENCY_TRIGGERS
from ...xx.placeholders.numbers import DECIMAL_POINTS, FIGURE, FRACTION, FRACTION_SIGNS, NUMERAL
from ...xx.placeholders.signs import DIGITS, NUMBER_START
from .. import CARDINALS

_CARDINALS = " ".join(CARDINALS)
CARDINAL = words(f"{_CARDINALS} fourty lakhs? crores?")
JOIN = "(?:- ?| )"
_PART = words(
    "half thirds? quarters? (?:four|fif|six|seven|eigh|nin|ten|twelf|hundred|\\w+(?:teen|tie))ths?"
)
_SCALE = r"(?: ?(?:(?:[mb]|tr)illions?|thousand|lakhs?|crores?|bn|mm|mn|[mk])\b)"
# "And" joins "two hundred and fifty" and "two and one-half", but not "between two and five".
_WITHIN_NUMBER = either(
    rf"(?<=dred|sand|lion),?{JOIN}(?:and{JOIN})?",
    rf"{JOIN}(?:and{JOIN}(?=\w+{JOIN}{_PART})(?:a{JOIN})?|point )?",
)
# one hundred and eighty   one-half   ten and 00/100
_SPELLED = (
    rf"(?:half(?: an?\b)?|{CARDINAL})(?:{_WITHIN_NUMBER}(?:{CARDINAL}|{_PART}(?! of cover)))"
    r"{0,14}(?: and \w\w/100(?:ths)?)?"
)
# thirty   30   thirty (30)   30 (thirty)   1/2 of 1   (30)
_NUMBER = (
    rf"(?:{NUMBER_START}(?:\d\d? and (?=\d/))?{NUMERAL}{_SCALE}?|{_SPELLED}|\(\d{{1,3}}\))"
    r"(?:(?<=half|[hd]s?|quarters?|/\d+|[¼-¾⅓-⅞]) of (?:one|1|a)\b)?"
    r"(?: ?\((?:[$£€_]? ?\.?\d[\d,./ %_¼-¾]{0,15}|(?<=\d ?\()[a-z -]{3,40})\)| \[\d+\])?"
)
# 3 to 5   3-5   one or two   1 or more
_RANGE_END = r"(?:(?:-| to | or )(?:\d{1,3}(?:\.\d+)?|[efnost][a-z]{2,8}(?<=" + CARDINAL + r"))\b)?"

_COUNTRY = (
    r"(?:U\.? ?S\.?|United States|American|Canadian|Australian|New Zealand|Hong Kong|Singapore"
    r"|Swiss|British|Japanese|Chinese|Indian|Mexican|Swedish|Danish|Norwegian|South African)"
)
_CURRENCY_NAME = either(
    rf"(?:{_COUNTRY} )?"
    + words(
        r"dollars? cents? euros? pounds?\Wsterling pence sterling yen yuan renminbi francs? "
        r"rupees? rands? pesos? shillings? naira shekels? kron(?:a|e|er|or) ringgit r[ou]+bles? "
        r"dirhams? reais penalty\Wunits?"
    )
    + cased(r"(?: (?:USD?|U\.S\.)(?![\w$]| [A-Z$]))?"),
    # Pounds are a weight unless something says otherwise.
    r"British pounds?\b|pounds?\b(?:(?= \(£)|(?<=\b(?:fine|sum|fee|penalty) [\w ,-]{1,60}))",
)
_PERCENT = either(
    "[%‰]",
    r"per(?:- ?| )?(?:cent(?:s|um|age points?|\.(?= \(\d))?|mille)(?!\w)",
    words(r"basis\Wpoints? bps? pct"),
)
_KIND_OF_TIME = words(
    "business calendar working work consecutive full clear court banking trading legislative "
    "continuous successive additional more fewer further complete whole fiscal taxable tax school "
    "academic contract plan sitting rolling natural"
)
_TIME_UNIT = words(
    r"(?:work|week)?days? weeks? fortnights? months? years? hours? minutes? seconds "
    r"decades? yrs? mos hrs? mins? "
    r"(?<=(?:calendar|fiscal|consecutive)\W)quarters?"
)
# "8.6 Hours of Work" is a heading.
_NOT_A_HEADING = cased(r"(?!(?<=^|\n|[.:] )\d+\.\d+ [DHMY][a-z])")
# The figure that repeats an amount in words: five percent (5%), ten dollars (US$10.00)
_REPEATED = (
    r"(?: ?\( ?(?:[a-z.]{0,4} ?[$£€¥]? ?)\.?\d[\d,./ ¼-¾⅓-⅞-]{0,20}"
    r"(?:%|(?:[mb]illion ?)?(?:[a-z]{3})?)(?<![( ]\d\d?) ?\))?"
)
# thirty (30) business days   4.5 per cent   500 EUR
_QUANTITY = rf"{_NOT_A_HEADING}{_NUMBER}{_RANGE_END}{JOIN}?" + either(
    rf"(?P<PERIOD>(?:(?:or )?{_KIND_OF_TIME},?{JOIN}){{0,3}}{_TIME_UNIT})",
    rf"(?P<PERCENTAGE>(?:or more )?{_PERCENT}{_REPEATED})",
    rf"(?P<MONEY>(?:{_CURRENCY_NAME}|{CURRENCY_AFTER}|usd\b|US\$(?! ?\d))"
    rf"(?: and [\w -]{{1,14}} cents| and \w\w/100)?{_REPEATED})",
)
_AFTER_PROPORTION = words("of or and the in to is may shall must majority votes? interest share")
# two-thirds   one third of   2/3 of; but not "one third party"
_PROPORTION = either(
    r"half \(1/2\)(?= of)",
    rf"(?:one|two|three|four|five|seven|nine)(?:- ?{_PART}| {_PART}(?<!rters)(?= of| major| vote))"
    rf"(?: \(\d/\d\))?(?= ?[^\w -]|$| {_AFTER_PROPORTION})",
    rf"{NUMBER_START}(?<![\d-] ?)(?=[1-9]/|\D){FRACTION}(?:rds?|ths?)?(?= of\b| major| vote)",
)
# R5 000; but not the notice "R692 of 2001"
_RAND = cased(r"R(?= ?\d{1,3}[ ,]\d{3}|\d{2,6}+(?! of|/|-))")
# $3.5 million   EUR 1.000,50   Rs. 5,00,000/-   $1.00 (one dollar)
_PRICE = (
    rf"(?:{CURRENCY_BEFORE}|Rs\.?|Euros?|U\.?S\.? Dollars|{_RAND}) ?"
    rf"(?:{FIGURE}(?:(?:-\d{{1,3}})?-?{_SCALE})?|\({FIGURE}\))"
    r"(?:/-| (?:(?:U\.?S\.? )?dollars|USD|CAD|AUD)\b)?"
    r"(?: \((?=[efnost])[a-z -]{3,90} (?:dollars?|euros?|pounds?)\))?"
)

_BRACKETED = " ".join(f"({digit}" for digit in DIGITS.split())

RULES = (
    Rule("MONEY", f"{CURRENCY_TRIGGERS} Rs R euro euros", _PRICE),
    Rule(
        None,
        f"{DIGITS} {DECIMAL_POINTS} {FRACTION_SIGNS} {_CARDINALS} half {_BRACKETED}",
        _QUANTITY,
    ),
    Rule("PERCENTAGE", f"{DIGITS} {FRACTION_SIGNS} {_CARDINALS} half", _PROPORTION),
)
