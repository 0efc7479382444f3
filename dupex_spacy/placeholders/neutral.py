"""Rules and parts that hold in any language: digits, signs, codes and brackets."""

from .items import end_of_list
from .rules import DOUBTFUL, Language, Rule, cased, either

DIGITS = "0 1 2 3 4 5 6 7 8 9"
DECIMAL_POINTS = " ".join(f".{digit}" for digit in DIGITS.split())
DASH = " ?- ?"
# A line may have been wrapped after any hyphen.
HYPHEN = "- ?"
CAPITAL = cased(r"\p{Lu}")
# Not the rest of a longer number, such as the "5" of "3.5".
NUMBER_START = r"(?<!\d[.,/:])"
NUMBER_END = r"(?![.,/]?\d)"

# 1,250,000.50   1.250.000,50   1 250 000   12,50,000   3.5   .25
_GROUPS = either(
    r"(?:,\d\d){0,3}(?:,\d{3}){1,5}", r"(?:[.']\d{3}){1,5}", r"(?: \d{3}){1,5}(?!,\d{3})"
)
FIGURE = rf"(?>\d{{1,3}}{_GROUPS}(?!\d)|\d++|(?<![\w.)])(?=\.\d))(?:[.,]\d++)?"
FRACTION_SIGNS = "¼ ½ ¾ ⅓ ⅔ ⅛ ⅜ ⅝ ⅞"
# 1/2   ½
FRACTION = r"(?:\d{1,3}/\d{1,3}|[¼-¾⅓-⅞])"
# 2 1/2   2½   2.5
NUMERAL = rf"(?:(?:\d{{1,3}}-? ?)??{FRACTION}|{FIGURE})"

YEAR = r"(?:1[6-9]|2[01])\d\d"
DAY = r"(?:3[01]|[12]\d|0?[1-9])"
# 2017-06-01   18/9/2008   9/18/08   1.1.2002
NUMERIC_DATE = (
    NUMBER_START
    + either(
        rf"{YEAR}(?:{HYPHEN}|[/.])[01]?\d(?:{HYPHEN}|[/.]){DAY}(?:T[\d:]{{5,8}}Z?)?",
        rf"{DAY}(?:{HYPHEN}|[/.]){DAY}(?:{HYPHEN}|[/.]){YEAR}",
        rf"{DAY}/{DAY}/\d\d",
    )
    + r"(?![./-]?\d)"
)

CURRENCY_SIGNS = "$ € £ ¥ ₹ ₩ ₪ ₽ ₦ ₱ ₺ ¢"
CURRENCY_CODES = (
    "USD EUR GBP CHF JPY CNY RMB CAD CDN AUD NZD HKD SGD INR ZAR SEK NOK DKK PLN CZK HUF BRL MXN "
    "KRW ILS NIS RUB AED NGN KES MYR TWD THB IDR DEM DM ECU SDR"
)
_DOLLAR_PREFIXES = "US U. A$ AU$ C$ CA$ CAN$ Cdn$ NZ$ HK$ S$ NT$ R$"
_SIGN = f"[{CURRENCY_SIGNS.replace(' ', '')}]"
# $   US$   U.S. $   EUR; in capitals, any code that a trigger names
CURRENCY_TRIGGERS = f"{CURRENCY_SIGNS} {CURRENCY_CODES} {_DOLLAR_PREFIXES}"
CURRENCY_CODE = cased(either(*CURRENCY_CODES.split())) + r"(?![a-z])"
CURRENCY_BEFORE = either(
    rf"(?:U\.?S\.? ?|{cased('[A-Z][A-Za-z]{0,2}')})?{_SIGN}", rf"{CURRENCY_CODE}(?: ?{_SIGN})?"
)
# In "2019 $500" the sign belongs to the second number.
CURRENCY_AFTER = rf"(?:{_SIGN}|{CURRENCY_CODE})(?! ?\d)"

ROMAN = cased(r"(?=[IVXL])(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})(?<=[IVXLC])")
# (1)   (12A)   (b)   (aa)   (za)   (iv)   (IV)   (A1); but not (EU) or (TM)
BRACKET = cased(
    r"\((?:\d{1,3}[A-Za-z]{0,2}|[a-z]{1,2}|[ivxl]{3,7}|[IVXL]{2,7}|[A-Z]\d?"
    r"|(?P<letter>[A-Za-z])(?P=letter){1,2})\)"
)
# The inside of a reference can be laxer, since a word such as "section" vouches for it.
SUBDIVISION = r"\((?:\d{1,4}[a-z]{0,3}|[a-z]{1,2}\d?|[ivxl]{3,7}|[a-z]{3}(?<=(?:aaa|bbb|ccc)))\)"
# 552a   4.2   80a-29   1.401-1   300gg-11
SECTION_NUMBER = rf"\d\w*+(?:(?:[.:]|{HYPHEN})\d\w*+){{0,6}}+"

_SENTENCE_START = r"(?<=^ ?|\n|[.:;!?][\"')\]]? |[*#>] )"
_OPENS_SENTENCE = rf"(?= ?[\"'(\[*]{{0,3}}{CAPITAL}| [\"']\w| \(|\n)"


def listed(head: str, item: str, joint: str, tail: str = "(?!)") -> str:
    """A head and its items, in the groups that `end_of_list` reads."""
    return (
        rf"(?P<head>{head}) ?"
        rf"(?:(?(item)(?P<joint>{joint}))(?P<item>{item})(?!\B\w))++(?P<tail>{tail})?"
    )


# A few words in double, doubled single or single quotes.
QUOTED = either(
    r'"[^"\n]{1,150}+"', r"''(?:[^'\n]|'(?!')){1,150}+''", r"'(?:[^'\n]|\b'\b){1,150}+'"
)
QUOTE_START = r"(?<![^\W\d_]|')(?=[\"']{1,2}(?:(?<![^ \n(].) )?[\w$.(\[*§])"

# (a)   (1)(A); but not the brackets of "item(s)", "(c) 2019" or "(212) 555-0100"
BRACKETED_ITEM = rf"(?<![\w)])(?:{BRACKET}){{1,8}}+(?! ?[,.;:)]| \d{{3}}[ -]{{1,2}}\d{{4}})"
_DECIMAL = r"(?<![\w.,/$-])\d{1,2}(?:\.\d{1,3}){1,5}+"
# 4.2 The Tenant   4.2.1. Notices; within a sentence, as in "version 4.2 The", it is doubtful
_DECIMAL_ITEM = either(
    rf"(?P<ENUM>(?:{_SENTENCE_START}|(?<=[;,] (?:and|or|und|oder) )(?=\d+\.\d+\.\d)|(?<=; \w+ ))"
    rf"{_DECIMAL}(?:\.?(?:{BRACKET}){{0,4}}{_OPENS_SENTENCE}|\.?(?= \w)))",
    rf"(?P<{DOUBTFUL}>{_DECIMAL}\.?{_OPENS_SENTENCE})",
)
_SHORT_NUMBER = cased(r"(?:\d{1,3}[a-zA-Z]?|[A-Za-z]|aa|bb|cc|dd|ee|ff|[ivx]{2,5}|[IVX]{2,5})")
# A bracket that closes an earlier one, as in "(Phase 1)", ends no item number.
_MARK = r"(?:\\?\.|(?<!\([^()]{0,100})\))(?=[ \n])"
# 1. The Tenant   a) the rent
_SHORT_ITEM = either(
    rf"(?P<ENUM>{_SENTENCE_START}(?<!\b(?:Nos?|Nrn?|ch|pp?|Vol|[A-Z]|\d+)\. )"
    rf"(?:\d{{1,3}}[a-z]?\\?\.(?=[ \n]\D)|(?=\w+\)){_SHORT_NUMBER}{_MARK})"
    rf"|(?<=^ ?|\n){_SHORT_NUMBER}{_MARK}(?! \w\.))",
    rf"(?P<{DOUBTFUL}>(?<![^ \n])(?![a-z]\. \(){_SHORT_NUMBER}{_MARK})",
)
_ITEM_LETTERS = (
    "a b c d e f g h i j k l m n o p q r s t u v w x y z aa bb cc dd ee ff "
    "ii iii iv vi vii viii ix xi xii xiii xiv xv xvi xvii xviii xix xx"
)
# A.1 Scope   G3.6 Reports
_LETTERED_ITEM = cased(
    rf"(?<![^ \n])[A-Z]\.?\d\d?(?:\.\d{{1,3}}){{0,4}}+(?<=\.\d+)\.?{_OPENS_SENTENCE}"
)

ITEM_RULES = (
    Rule(
        DOUBTFUL,
        " ".join(letter + mark for letter in "ABCDEFGH" for mark in ".123456789"),
        _LETTERED_ITEM,
    ),
    Rule(
        None,
        " ".join([DIGITS, *(name + mark for name in _ITEM_LETTERS.split() for mark in ".)")]),
        rf"(?=\w{{1,5}}[.)\\]){either(_DECIMAL_ITEM, _SHORT_ITEM)}",
    ),
)

LANGUAGE = Language(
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
    link=", ",
)
