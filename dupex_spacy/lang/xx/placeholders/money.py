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

# From version 2 of the token rules on.
_LOCAL_SIGNS = "₫ ₴ ₸ ₭ ₮ ₡ ₲ ₵ ฿ ₨ ₼ ₾ ៛ ৳"
_LOCAL_CODES = (
    "RM Rp Tk Ksh KSh Kshs KShs TSh Tshs USh Ushs Php PhP kr Kr NKr SKr DKr zł Kč SFr Dhs "
    "VND EGP PKR BDT LKR UAH QAR KWD BHD OMR GHS TZS UGX CNH ISK BGN XOF XAF"
)
# These are words or the names of other things too.
_DOUBTFUL_CODES = "PHP TRY RON ARS CLP COP PEN SAR MAD JOD"
_LOCAL_PREFIXES = "B$ BZ$ J$ TT$ EC$ N$ Z$ MX$ Mex$ SG$ FJ$ RD$ Col$ MOP$ E£ GB£ JP¥ CN¥ GH¢ GH₵"
LOCAL_TRIGGERS = f"{_LOCAL_SIGNS} {_LOCAL_CODES} {_DOUBTFUL_CODES} {_LOCAL_PREFIXES}"
_LOCAL_SIGN = f"[{_LOCAL_SIGNS.replace(' ', '')}]"
_LOCAL_CODE = cased(either(*_LOCAL_CODES.split())) + r"(?![^\W\d])"
# RM10   Rp. 5.000   GH₵20; but not "COP 26", nor the room "RM 12"
LOCAL_BEFORE = either(
    rf"(?:GH)?{_LOCAL_SIGN}",
    rf"(?!RM \d{{1,4}}\b(?![.,]\d| ?(?:mi|bi|[mbk]n?\b))){_LOCAL_CODE}\.?",
    cased(either(*_DOUBTFUL_CODES.split())) + r"(?= ?\d+(?:,\d{3}|(?:\.\d+)? [mb]illion))",
)
LOCAL_AFTER = rf"(?:{_LOCAL_SIGN}|{_LOCAL_CODE})(?!\.? ?\d)"
