"""Rules and parts that hold in any language: digits, signs, codes and brackets."""

from ...rules import Placeholders, Rule
from .items import BRACKETED_ITEM, ITEM_RULES
from .money import CURRENCY_AFTER, CURRENCY_BEFORE, CURRENCY_TRIGGERS
from .numbers import FIGURE, NUMERAL, NUMERIC_DATE
from .references import SECTION_NUMBER, SUBDIVISION, end_of_list, listed
from .signs import DIGITS, NUMBER_START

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
        *ITEM_RULES,
    ],
)
