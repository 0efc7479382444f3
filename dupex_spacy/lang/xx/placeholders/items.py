"""The numbers that open items."""

from ...rules import DOUBTFUL, Rule, cased, either
from .signs import CAPITAL, DIGITS

# (1)   (12A)   (b)   (aa)   (za)   (iv)   (IV)   (A1); but not (EU) or (TM)
BRACKET = cased(
    r"\((?:\d{1,3}[A-Za-z]{0,2}|[a-z]{1,2}|[ivxl]{3,7}|[IVXL]{2,7}|[A-Z]\d?"
    r"|(?P<letter>[A-Za-z])(?P=letter){1,2})\)"
)
_SENTENCE_START = r"(?<=^ ?|\n|[.:;!?][\"')\]]? |[*#>] )"
_OPENS_SENTENCE = rf"(?= ?[\"'(\[*]{{0,3}}{CAPITAL}| [\"']\w| \(|\n)"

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
