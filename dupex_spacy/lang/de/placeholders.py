"""Rules for statutes, judgments and contracts in German."""

from ..rules import Placeholders, Rule, cased, either, words
from ..xx.placeholders import LOCAL_MONEY_RULES
from ..xx.placeholders.items import BRACKET, BRACKETED_ITEM, ITEM_RULES
from ..xx.placeholders.money import CURRENCY_AFTER, CURRENCY_BEFORE, CURRENCY_TRIGGERS
from ..xx.placeholders.numbers import DAY, FIGURE, FRACTION_SIGNS, NUMERAL, NUMERIC_DATE, YEAR
from ..xx.placeholders.references import ROMAN
from ..xx.placeholders.signs import DIGITS, HYPHEN, NUMBER_END, NUMBER_START, QUOTE_START, QUOTED
from . import CARDINALS, MONTHS

# Money, percentages and periods

_STEMS = [*CARDINALS, "ein", "sech", "sieb", "zwan", "anderthalb"]
_NUMBER_TRIGGERS = " ".join([DIGITS, FRACTION_SIGNS, *(f"{stem}*" for stem in _STEMS)])
# fünfundzwanzigtausend   eineinhalb
_SPELLED = either(*_STEMS, "zig", "ßig", "ssig", "und", "halb") + "{1,12}"
_SCALE = r"(?: (?:Million(?:en)?|Milliarden?|Tausend|Mio\b\.?|Mrd\b\.?|Mill\.|Tsd\.))?"
_NO_CENTS = r"(?:[,.]-{1,2})?"
_NUMBER = (
    rf"(?:{NUMBER_START}{NUMERAL}{_NO_CENTS}|{_SPELLED}(?:(?<=ein)e[mnrs]?)?(?: halbe[ns]?)?)"
    rf"(?: \(\w{{1,20}}\))?{_SCALE}(?:(?<=ion|en) {_SPELLED})?"
)
_TIME_UNIT = r"(?:Kalender|Werk|Arbeits|Bankarbeits|Geschäfts|Viertel|Halb|Zeit|Dienst)?" + words(
    "Tag(?:e[ns]?)? Wochen? Monat(?:s|e[ns]?)? Jahr(?:e[ns]?)? Stunden? Minuten? Sekunden?"
)
# "am Ende eines Monats" and "an einem Tag" are no lengths of time.
_NOT_AN_ARTICLE = (
    r"(?!(?<=(?:Beginn|Anfang|Ende|Schlu(?:ss|ß)|Laufe|tage?|sten|nten|\ban|\bam \d+\.) )ein)"
    r"(?!(?<!(?:innerhalb|binnen|von) )eine[sm] (?:Kalender|Geschäfts))"
)
_CURRENCY_NAME = (
    words(
        r"Euros? Cents? (?:Deutschen?r?\W)?Mark Pfennig (?:Schweizer\W)?Franken Schilling "
        r"(?:US\W)?Dollar Pfund\WSterling TEUR Rechnungseinheiten"
    )
    + "|T€"
)
_PERCENT = either(
    r"[%‰](?:ig\w*)?",
    r"(?:Prozent(?:punkt(?:en?)?|ig\w*)?|Promille|Basispunkt(?:en?)?|vom (?:Hundert|Tausend))\b",
    r"v\. ?H\b\.?|vH\b",
)
_PART = words("(?:Drit|Vier|Fünf|Sechs|Sieb|Ach|Neun|Zehn|Zwölf|Zwanzigs|Hunderts)tel[ns]?")
# drei Monaten   sechsmonatig   5 000 Euro   vier vom Hundert   zwei Drittel
_QUANTITY = rf"{_NOT_AN_ARTICLE}{_NUMBER}(?:(?: bis | oder |-)(?:\d{{1,3}}|{_SPELLED}))?" + either(
    rf"(?P<PERIOD> (?:(?:weitere|volle|aufeinander ?folgende)[nms]? )?{_TIME_UNIT}"
    r"|-?(?:täg|wöch|monat|jähr|stünd)ig\w*|-?(?:Tage|Wochen|Monat|Jahre)s?(?=-))",
    rf"(?P<PERCENTAGE>[ -]?{_PERCENT}| ?{_PART})",
    rf"(?P<MONEY> ?(?:{_CURRENCY_NAME}|{CURRENCY_AFTER}))",
)
_PRICE = rf"(?:{CURRENCY_BEFORE}|Euro|S?Fr\.) ?{FIGURE}{_NO_CENTS}{_SCALE}"

# Dates

_MONTHS = f"{MONTHS} Jänner"
_SHORT_MONTHS = "Jan Feb Febr Apr Aug Sep Sept Okt Nov Dez"
_MONTH = either(words(_MONTHS), words(_SHORT_MONTHS) + r"\.")
_YEAR_SPAN = rf"{YEAR}(?:[/-](?:\d\d)?\d\d)?\b{NUMBER_END}"
_YEARS = rf"{_YEAR_SPAN}(?:(?:,| und| oder| bis) {_YEAR_SPAN}){{0,50}}+"
_YEAR_KINDS = "Kalender Haushalts Geschäfts Wirtschafts Rechnungs Schul Streit"
_YEAR_TRIGGERS = " ".join(f"{kind}jahr*" for kind in ["", *_YEAR_KINDS.split()])
# 1. Januar 2002   1. bis 15. Mai   1. 1. 2002   am 1.1.02   seit 2002
_DAY_FIRST = NUMBER_START + either(
    rf"(?:{DAY}\.(?: bis (?:zum )?| und |/|-))?{DAY}\\?\. ?{_MONTH}(?: {YEAR}\b)?",
    rf"{DAY}\. ?[01]?\d\. ?{YEAR}\b",
    rf"(?<=\b(?:am|vom|zum|ab|bis|dem|den) ){DAY}\.[01]?\d\.(?:\d\d\b)?(?!\d)",
    rf"(?<=\b(?:seit|ab|bis|vor|nach|für|in|Ende|Anfang|Mitte|Zeitraum|von) ){_YEARS}",
)

# References

_DIVISIONS = (
    "Artikel Artikeln Artikels Paragraph Paragraf Paragraphen Absatz Absatzes Absätze Absätzen "
    "Unterabsatz Satz Satzes Sätze Sätzen Halbsatz Nummer Nummern Ziffer Ziffern Alternative "
    "Variante Anlage Anlagen Anhang Anhangs Abschnitt Abschnitts Abschnitte Unterabschnitt Titel "
    "Titels Untertitel Untertitels Kapitel Kapitels Unterkapitel Buch Buches Teil Teils "
    "Teile Randnummer"
)
_SHORT_DIVISIONS = "Art Artt Abs UAbs Unterabs Nr Nrn Ziff Halbs Hs Alt Var Anl Abschn Kap Rn Rz"
_LETTER_DIVISIONS = "Buchstabe Buchstaben Buchstabens Doppelbuchstabe Buchst Doppelbuchst lit"
_HEAD = either(
    "§ ?§|§", words(_DIVISIONS), rf"{words(_SHORT_DIVISIONS)}\.?", cased(r"(?<=\d\w? )S\b\.?")
)
_LETTER = cased(r"(?:aa|bb|cc|dd|ee|[a-z])\b(?!\.\ ?\w\.)")
# 433   312b   14 a   4.2   IV   (2)
_NUMBERED = either(
    rf"\d{{1,4}}+(?:{cased('[a-z]{1,2}')}\b| (?!f\.){_LETTER}(?!\)))?(?:\.\d{{1,2}}\b){{0,4}}",
    rf"(?<= ){ROMAN}[a-z]?\b(?<!I[mn])",
    cased(r"(?<= )[A-H]\b(?!\.\w)"),
    r"\(\d\d?\)(?<!(?:Titel|Teil|Buch|Anlagen?) \S{1,40})",
)
# A number that begins something else ends a list: "§ 5 und 30 Tage", "§ 5 oder 2. wenn".
_STILL_LISTED = (
    rf"(?![.,/]\d|\. (?:{_MONTH}|{cased('[a-zäöü§]')})| \d{{3}}"
    rf"| ?(?:%|€|Euro\b|Prozent|vom Hundert|{_TIME_UNIT}|Bv[A-Z]))"
)
_JOINT = r"(?:, | (?:und|oder|bis|sowie|bzw\.|und/oder|u\.) | ?- ?)"
# BGB   StPO   SGB V   EStG 2002   BGB a. F.
_LAW = cased(
    r"(?:(?=[\w-]*[a-zäöü])[A-ZÄÖÜ][a-zäöü]{0,9}(?:[A-ZÄÖÜ][a-zäöü]{0,9}){1,7}"
    r"|[A-ZÄÖÜ]{1,6}[BGKOV]|GRC|TV[öL]D?|BAT|DS(?=-GVO))\b(?<!GmbH|\b[AKE]G|UAbs)"
    rf"(?:[-/][A-Z]+\b| {ROMAN}\b| {YEAR}\b|(?<=SGB) \d\d?\b|(?<=VV) RVG)?"
)
_ORDINAL_PART = r" (?:erste|zweite|dritte|letzte|\d\.)[rn]? " + either(
    words("Halbsatz Alternative Variante Fall Spiegelstrich"), r"(?:Alt|Var|Hs|Halbs)\."
)
# § 433   Absätze 1 bis 3   Buchstabe a   §§ 305 ff. BGB   § 823 I 1 BGB
_PROVISIONS = (
    either(
        rf"(?:{_HEAD}) ?{_NUMBERED}(?!/\d)(?:{_JOINT}{_NUMBERED}{_STILL_LISTED})*+",
        rf"{words(_LETTER_DIVISIONS)}\.? {_LETTER}(?:\)?{_JOINT}{_LETTER})*+"
        r"(?:(?<!\([^()]{0,200})\))?",
    )
    + rf"(?:(?<=§ \w+)(?:(?:{BRACKET}){{1,3}}| {ROMAN}\b(?: \d\b)?(?= (?:{_LAW}|Nr|S\.))))?"
    + rf"(?:{_ORDINAL_PART})?(?: ?ff?\b\.?)?(?: (?:de[rs] (?:\d\d?\. )?)?{_LAW})?"
    + r"(?: [an](?:\. ?F\.|F\b))?"
)
# Erster Titel   des Zweiten Abschnitts
_ORDINAL_FIRST = rf"(?={cased('[A-Z]')})(?:{_SPELLED}s?t|erst|dritt|siebt|acht)e[mnrs]? " + words(
    "(?:Unter)?(?:Abschnitt|Titel|Kapitel)e?s? Teil(?:e?s)? Buch(?:e?s)?"
)
_EU_NUMBER = r"(?:\(E\w+(?:, \w+)?\) )?(?:Nr\. ?)?\d{1,4}/ ?\d+(?:/[a-z]{1,7})?"
# 42   2346, 2347   198 <205 f.>
_PAGES = r"\d+(?: ff?\.)?(?:(?:, | [<\[(])\d+(?: ff?\.)?(?:[>\]]|(?<=\(\d+[ f.]*)\)|(?=[;),.])))?"
_REPORTS = "BVerfGE BVerwGE BGHZ BGHSt BFHE BAGE BSGE RGZ NJW NZA NVwZ NStZ GRUR ZIP WM MDR DStR"
# Verordnung (EU) 2016/679   BGBl. I S. 42   ABl. L 119 vom 4.5.2016, S. 1   BVerfGE 65, 1
_CITATION = either(
    r"(?:\w*(?:verordnung|richtlinie|beschluss)(?:en|n|es)?|VO|RL) "
    rf"{_EU_NUMBER}(?:{_JOINT}{_EU_NUMBER})*+",
    rf"(?:[BR]GBl|BStBl|GVBl)\.? (?:{YEAR},? )?(?:(?:Teil )?I{{1,3}},? )?(?:{YEAR},? )?"
    rf"(?:S\. ?|Nr\. ?)?{_PAGES}",
    rf"ABl\. (?:E[GU] )?(?:Nr\. )?[LC] ?\d+(?: vom [\d.]{{8,10}})?(?:,? S\. {_PAGES})?",
    rf"B[TR](?:{HYPHEN})?Dr(?:uck)?s(?:ache|\.)? \d+/\d+(?:,? S\. {_PAGES})?",
    rf"{words(_REPORTS)}(?:-RR)? \d+, {_PAGES}",
)
_CITATION_TRIGGERS = (
    "Verordnung* Richtlinie* Beschluss* Durchführungs* Rahmenbeschluss* VO RL "
    f"BGBl RGBl BStBl GVBl ABl BT* BR- BRDr* {_REPORTS}"
)
# 1 BvR 209/83   VIII ZR 12/19   B 12 KR 3/17 R   the page after a date in the gazette: I 2099
_DOCKET = cased(
    r"(?:B )?(?:\d{1,2}|[IVX]{1,4}a?) [A-Z][A-Za-z]{0,4}(?: \([A-Za-z]+\))? \d{1,5}[/.]\d\d\b"
    r"(?: [RB]\b)?|(?<=\.\d{4} )II? \d+"
)
# What makes one chain of "§ 5 Abs. 1 i.V.m. § 7" or "Artikel 6 der Verordnung (EU) 2016/679".
_LINK = either(
    r"(?:,|,? (?:und|oder|sowie|bis|bzw\.|in Verbindung mit|i\. ?V\. ?m\.|iVm\.?))"
    r" (?:de[mnrs] |die )?",
    # A level and what lies in it, but not the next section: "Satz 2\n§ 434 Sachmangel".
    r" (?:de[rs] |(?!§|Art|Anlage)|(?<=Art(?:ikels?|\.) \w+ ))",
)

# Terms

_OTHER_TERMS = r"""(?:(?:,| und| oder| bzw\.)? (?:die |der |das )?["'][^"\n]{1,80}?["']){0,12}"""
# der Begriff „Ware“   (im Folgenden „Käufer“)   (die „Parteien“)   1. „Verarbeitung“ jeden Vorgang
_NAMED = either(
    r"(?<=\b(?:Begriff(?:e[ns]?|s)?|Ausdr[uü]ck(?:e|s)?|Bezeichnung(?:en)?|W[oö]rt(?:e[sn]?|ern?)?"
    r"|(?:im Folgenden|nachfolgend|nachstehend|im Weiteren|zusammen|gemeinsam|einzeln)"
    rf"(?: \w+){{0,3}}):?{_OTHER_TERMS}(?:,| und| oder)? )",
    r"""(?<=\((?:d(?:er|ie|as) )?)(?=["'][^"\n]{1,60}["']\))""",
    r"""(?<=(?:^|\n|[;:,] |Ausdruck )\(?\w{1,3}[.)] )(?=["'][^"\n]{1,80}["']:? \w)""",
)
# „Werktag“ bezeichnet
_DEFINED = (
    rf"(?={_OTHER_TERMS} (?:bezeichne[tn]|bedeute[tn]|meint|genannt|umfass(?:t|en)|im Sinne"
    r"""|(?<=(?:^|\n|[.:;)] )["'][^"\n]{1,80} )(?:ist|sind))\b)"""
)
_TERM = QUOTE_START + either(rf"{_NAMED}{QUOTED}", rf"{QUOTED}{_DEFINED}")

PLACEHOLDERS = Placeholders(
    [
        Rule("ENUM", "(", BRACKETED_ITEM),
        Rule("REFERENCE", _CITATION_TRIGGERS, _CITATION),
        Rule("REFERENCE", f"§ S {_DIVISIONS} {_SHORT_DIVISIONS} {_LETTER_DIVISIONS}", _PROVISIONS),
        Rule("TERM", "\" '", _TERM),
        Rule("MONEY", f"{CURRENCY_TRIGGERS} Euro Fr. SFr.", _PRICE),
        Rule(None, _NUMBER_TRIGGERS, _QUANTITY),
        *LOCAL_MONEY_RULES,
        Rule("DATE", DIGITS, either(NUMERIC_DATE, _DAY_FIRST)),
        Rule("DATE", f"{_MONTHS} {_SHORT_MONTHS} {_YEAR_TRIGGERS}", rf"\w+\.? {_YEARS}"),
        Rule("REFERENCE", f"{DIGITS} B I II III IV V VI VII VIII IX X XI XII XIII", _DOCKET),
        Rule("REFERENCE", f"{_NUMBER_TRIGGERS} erst* dritt*", _ORDINAL_FIRST),
        *ITEM_RULES,
    ],
    link=_LINK,
)
