"""A number and its unit: money, percentages and periods."""

from ...rules import Rule, cased, either, words
from ...xx.placeholders.money import (
    CURRENCY_AFTER,
    CURRENCY_BEFORE,
    CURRENCY_TRIGGERS,
    LOCAL_AFTER,
    LOCAL_BEFORE,
    LOCAL_TRIGGERS,
)
from ...xx.placeholders.numbers import DECIMAL_POINTS, FIGURE, FRACTION, FRACTION_SIGNS, NUMERAL
from ...xx.placeholders.signs import DIGITS, NUMBER_START
from ..numerals import CARDINALS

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


def _quantity(number: str, kind_of_time: str, time_unit: str, currency: str) -> str:
    """thirty (30) business days   4.5 per cent   500 EUR"""
    return rf"{_NOT_A_HEADING}{number}{_RANGE_END}{JOIN}?" + either(
        rf"(?P<PERIOD>(?:(?:or )?{kind_of_time},?{JOIN}){{0,3}}{time_unit})",
        rf"(?P<PERCENTAGE>(?:or more )?{_PERCENT}{_REPEATED})",
        rf"(?P<MONEY>(?:{_CURRENCY_NAME}|{currency}|usd\b|US\$(?! ?\d))"
        rf"(?: and [\w -]{{1,14}} cents| and \w\w/100)?{_REPEATED})",
    )


_QUANTITY = _quantity(_NUMBER, _KIND_OF_TIME, _TIME_UNIT, CURRENCY_AFTER)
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


def _price(currency: str, scale: str) -> str:
    """$3.5 million   EUR 1.000,50   Rs. 5,00,000/-   $1.00 (one dollar)"""
    return (
        rf"(?:{currency}|Rs\.?|Euros?|U\.?S\.? Dollars|{_RAND}) ?"
        rf"(?:{FIGURE}(?:(?:-\d{{1,3}})?-?{scale})?|\({FIGURE}\))"
        r"(?:/-| (?:(?:U\.?S\.? )?dollars|USD|CAD|AUD)\b)?"
        r"(?: \((?=[efnost])[a-z -]{3,90} (?:dollars?|euros?|pounds?)\))?"
    )


_PRICE = _price(CURRENCY_BEFORE, _SCALE)

_BRACKETED = " ".join(f"({digit}" for digit in DIGITS.split())

_NUMBER_TRIGGERS = f"{DIGITS} {DECIMAL_POINTS} {FRACTION_SIGNS} {_CARDINALS} half {_BRACKETED}"
_PRICE_TRIGGERS = f"{CURRENCY_TRIGGERS} Rs R euro euros"

# Version 2 of the token rules adds to the parts above.
_SHORT_SCALE = either(
    r" ?(?:[mbt]r?i?ln|[mb]il|tril|mill(?! [a-z]+s\b)|mio|tr?n|cr|lacs?)\b", cased(r"[bBT]\b")
)
_PRICE_2 = _price(either(CURRENCY_BEFORE, LOCAL_BEFORE), either(_SCALE, _SHORT_SCALE))
_LOCAL_NAME = words(
    "baht rupiahs? lira lire zlotys? taka dinars? riy?als? forints? korunas? cedis? kwacha birr "
    r"hryvnias? tenge (?<=(?:lion|\d{3})\W)(?:won|dong) Korean\Wwon"
)
_KIND_OF_TIME_2 = either(
    _KIND_OF_TIME,
    # The "1999 crop year" is no length of time.
    r"(?<!\d{4} )"
    + words(
        r"immediately preceding succeeding subsequent previous prior following next most\Wrecent "
        "entire straight elapsed running uninterrupted cumulative total extra less operating "
        r"financial program(?:me)? lease policy licen[cs]e royalty crop model budget accounting "
        "billing session judicial federal bank"
    ),
    # A defined term: "five (5) Renewal Years"
    cased(r"(?<![.\d] )[A-Z][a-z]{2,12}(?= (?:Day|Week|Month|Quarter|Year)s?\b)"),
)
_TIME_UNIT_2 = (
    either(
        _TIME_UNIT,
        words(
            r"wks? yr hr mo(?=\.) mths? secs(?!\W{0,2}\d) nights? "
            r"semesters?(?!\Whour) centur(?:y|ies)"
        ),
        r"(?<=[a-z]{4} |\) )(?<!three |seven )quarters?\b",
    )
    + r"(?: and an? half\b)?"
)
_QUANTITY_2 = _quantity(
    either(rf"{_NUMBER}(?: ?\( ?\d{{1,3}} ?\)|{_SHORT_SCALE})?", rf"\[{_NUMBER}\]"),
    _KIND_OF_TIME_2,
    _TIME_UNIT_2,
    either(CURRENCY_AFTER, LOCAL_AFTER, _LOCAL_NAME),
)
# "Within a year" is a length of time, unlike "$500 a year" and "for a year in which".
_ONE_UNIT = (
    r"(?<=\b(?:within|than|least|most|exceed(?:s|ing)?|up to|period of|term of|after|over"
    r"|for(?= \w+ \w+(?:\.| after| from| or ))) )"
    r"an? (?:(?:full|further) )?(?:day|week|fortnight|month|year|hour|decade)\b(?: and a half)?"
    r"(?!-| (?:(?:in|on|for|during) )?which| that| when| beginning| ending| of\b)"
)
_ONE_UNIT_TRIGGERS = " ".join(
    f"{article}+{word}"
    for article in ("a", "an")
    for word in ("full", "further", "day", "week", "fortnight", "month", "year", "hour", "decade")
)

RULES = (
    Rule("MONEY", _PRICE_TRIGGERS, _PRICE, until=1),
    Rule("MONEY", f"{_PRICE_TRIGGERS} {LOCAL_TRIGGERS}", _PRICE_2, since=2),
    Rule(None, _NUMBER_TRIGGERS, _QUANTITY, until=1),
    Rule(None, f"{_NUMBER_TRIGGERS} [", _QUANTITY_2, since=2),
    Rule("PERCENTAGE", f"{DIGITS} {FRACTION_SIGNS} {_CARDINALS} half", _PROPORTION),
    Rule("PERIOD", _ONE_UNIT_TRIGGERS, _ONE_UNIT, since=2),
)
