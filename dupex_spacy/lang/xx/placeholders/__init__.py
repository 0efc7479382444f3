"""Rules and parts that hold in any language: digits, signs, codes and brackets."""

from ...rules import Placeholders, Rule
from .items import BRACKETED_ITEM, ITEM_RULES
from .money import (
    CURRENCY_AFTER,
    CURRENCY_BEFORE,
    CURRENCY_TRIGGERS,
    LOCAL_AFTER,
    LOCAL_BEFORE,
    LOCAL_TRIGGERS,
)
from .numbers import FIGURE, NUMERAL, NUMERIC_DATE
from .references import SECTION_NUMBER, SUBDIVISION, end_of_list, listed
from .signs import DIGITS, NUMBER_START

LOCAL_MONEY_RULES = (
    Rule("MONEY", LOCAL_TRIGGERS, rf"{LOCAL_BEFORE} ?{FIGURE}", since=2),
    Rule("MONEY", DIGITS, rf"{NUMBER_START}{FIGURE} ?{LOCAL_AFTER}", since=2),
)
PLACEHOLDERS = Placeholders(
    [
        Rule("ENUM", "(", BRACKETED_ITEM),
        Rule(
            "REFERENCE",
            "§",
            listed("§§?", rf"{SECTION_NUMBER}(?:{SUBDIVISION})*+", ", "),
            end_of_list,
        ),
        Rule("MONEY", CURRENCY_TRIGGERS, rf"{CURRENCY_BEFORE} ?{FIGURE}"),
        Rule("DATE", DIGITS, NUMERIC_DATE),
        Rule(
            None,
            DIGITS,
            rf"{NUMBER_START}{NUMERAL} ?(?:(?P<PERCENTAGE>[%‰])|(?P<MONEY>{CURRENCY_AFTER}))",
        ),
        *LOCAL_MONEY_RULES,
        *ITEM_RULES,
    ],
)
