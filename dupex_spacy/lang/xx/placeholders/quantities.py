"""Numbers in figures, and currencies."""

from ...rules import cased, either
from .signs import DIGITS

DECIMAL_POINTS = " ".join(f".{digit}" for digit in DIGITS.split())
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
