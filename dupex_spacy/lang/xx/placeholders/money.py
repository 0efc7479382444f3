"""The signs and codes of currencies."""

from ...rules import cased, either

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
