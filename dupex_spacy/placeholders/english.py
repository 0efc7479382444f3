"""Rules for statutes, regulations and contracts in English."""

from .items import end_of_list
from .neutral import (
    BRACKET,
    BRACKETED_ITEM,
    CAPITAL,
    CURRENCY_AFTER,
    CURRENCY_BEFORE,
    CURRENCY_TRIGGERS,
    DASH,
    DAY,
    DIGITS,
    FIGURE,
    FRACTION_SIGNS,
    HYPHEN,
    ITEM_RULES,
    NUMBER_END,
    NUMBER_START,
    NUMERAL,
    NUMERIC_DATE,
    QUOTE_START,
    QUOTED,
    ROMAN,
    SECTION_NUMBER,
    SUBDIVISION,
    YEAR,
    listed,
)
from .rules import Language, Rule, cased, either, words

# Numbers

CARDINALS = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen "
    "fifteen sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty "
    "ninety hundred thousand"
)
ORDINALS = (
    "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth "
    "fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth thirtieth"
)
JOIN = "(?:- ?| )"
CARDINAL = words(
    "one two three (?:four|six|seven|nine)(?:teen|ty)? five eight(?:een|y)? ten eleven twelve "
    "(?:thir|fif)(?:teen|ty) twenty forty zero hundred thousand [mb]illion"
)
ORDINAL = rf"(?:(?:twenty|thirty){JOIN})?(?:first|second|third|[efnst][a-z]{{2,9}}th)\b"
PART = words("half thirds? quarters? [efhnst][a-z]{2,9}ths?")
SCALE = r"(?: ?(?:(?:[mb]|tr)illions?|thousand|lakhs?|crores?|bn|mm|mn|[mk])\b)"
# two hundred and fifty   two and one-half   one-half of one
SPELLED = rf"(?:(?:\G|{JOIN}(?:and{JOIN}(?:a{JOIN})?|point |of )?)(?:{CARDINAL}|{PART})){{1,14}}"
# "between two and five years" has two numbers, and "one of two years" too.
SPELLED = (
    rf"(?:(?:\G|{JOIN}|(?<=dred|sand|lion),? (?:and )?|{JOIN}and{JOIN}(?=\w+{JOIN}(?:half|third|quarter|\w+ths?\b))(?:a{JOIN})?| point )"
    rf"(?:{CARDINAL}|(?!\G){PART}|half\b)){{1,14}}+(?: and \w\w/100)?"
)
# thirty   30   thirty (30)   30 (thirty)   1/2 of 1
NUMBER = (
    rf"(?:{NUMBER_START}{NUMERAL}{SCALE}?|{SPELLED})(?:(?<=half|[hd]s?|quarters?|/\d+) of (?:one|1)\b)?"
    r"(?: ?\((?:[$£€]?\d[\d,./ %]{0,15}|(?<=\d ?\()[a-z -]{3,40})\))?"
)

# Amounts

CURRENCY_NAME = (
    r"(?:(?:U\.?S\.?|United States|Canadian|Australian|New Zealand|Hong Kong|Singapore|Swiss"
    r"|British|Japanese|Chinese|Indian) )?"
    + words(
        r"dollars? cents? euros? pounds?\Wsterling pence sterling yen yuan renminbi francs? "
        r"rupees? rands? pesos? shillings? naira shekels? kron(?:a|e|er|or) penalty\Wunits?"
    )
)
PERCENT = either("[%‰]", r"per(?:- ?| )?cent(?:um|age points?)?\b", r"basis points?\b|bps\b")
DAY_KIND = words(
    "business calendar working consecutive full clear court banking trading legislative "
    "continuous successive additional more further complete fiscal taxable school contract"
)
TIME_UNIT = words("days? weeks? months? years? hours? minutes? seconds quarters")
# The figure that repeats an amount in words: five percent (5%), ten dollars (US$10.00)
REPEATED = r"(?: ?\((?:[a-z.]{0,4} ?[$£€]? ?)\.?\d[\d,./ -]{0,20}(?:%|[a-z]{3})?\))?"
QUANTITY = rf"{NUMBER}{JOIN}?" + either(
    rf"(?P<PERIOD>(?:{DAY_KIND}{JOIN}){{0,3}}{TIME_UNIT})",
    rf"(?P<PERCENTAGE>{PERCENT}{REPEATED})",
    rf"(?P<MONEY>(?:{CURRENCY_NAME}|{CURRENCY_AFTER}|pounds(?= \(£))(?: and [\w -]{{1,14}} cents)?{REPEATED})",
)
PRICE = rf"(?:{CURRENCY_BEFORE}|Rs\.?|Euros?|{cased('R')}(?= ?\d\d[\d ,]))\ ?{FIGURE}{SCALE}?(?: (?:dollars|USD)\b)?"

# Dates

MONTHS = (
    "january february march april may june july august september october november december "
    "jan feb mar apr jun jul aug sep sept oct nov dec"
)
MONTH = f"(?={CAPITAL}|(?!ma[ry])|\\w+,? {YEAR})" + either(
    words("january february march april may june july august (?:septem|octo|novem|decem)ber"),
    words("jan feb mar apr jun jul aug sept? oct nov dec") + r"(?:\.(?=,? ?\d))?",
)
DAY_NUMBER = rf"{DAY}(?: ?(?:st|nd|rd|th))?\b"
AND_YEAR = rf"(?:(?: ?, ?| of | ){YEAR}\b{NUMBER_END})"
# May 1, 2027   June 30   July first   March 2020
MONTH_FIRST = rf"{MONTH}(?: ?(?:{DAY_NUMBER}(?![.,/]\d{{1,3}}\b| ?%)|(?<!may ){ORDINAL}){AND_YEAR}?|{AND_YEAR})"
# 1 May 2026   8th day of May, 2014   first of June   18-Sep-08
DAY_FIRST = (
    rf"(?:{NUMBER_START}{DAY_NUMBER}|{ORDINAL}(?= day| of))(?: day)?(?: of |[ -]{{0,2}}){MONTH}"
    rf"(?:{AND_YEAR}|{HYPHEN}\d\d(?:\d\d)?|(?! \d\d?\b))"
)
YEAR_SPAN = rf"{YEAR}(?:(?:{DASH}|/)(?:\d\d)?\d\d)?\b"
YEARS = (
    rf"{YEAR_SPAN}(?:(?:,? (?:and|or|through|to) |, )(?:fiscal year )?{YEAR_SPAN}{NUMBER_END})*+"
)
YEAR_KINDS = "fiscal calendar financial taxable tax academic school model crop plan program"
# fiscal years 2019 through 2023   FY2020
NAMED_YEARS = rf"(?:[a-z]++ years? |fiscal |years? |FY ?){YEARS}"
# A bare year needs a word such as "in" before it, and "Act of 1934" is a name.
BARE_YEARS = (
    rf"(?={YEAR})(?:(?<=\b(?:in|for|during|before|after|since|until|by|through|from|between|than"
    rf"|(?:end|each|quarter|half|beginning|as) of) ){YEARS}|(?<![\w./-]|No\. ){YEAR}{HYPHEN}(?:\d\d)?\d\d\b){NUMBER_END}"
    r"(?! (?:or more|[a-z]{3,}[^isu]s\b))"
)

# References

DIVISIONS = (
    "section subsection paragraph subparagraph clause subclause item subitem title subtitle "
    "chapter subchapter part subpart division subdivision article subarticle schedule annex "
    "exhibit appendix attachment addendum rule subrule regulation subregulation recital point"
)
DIVISION = rf"(?:sub-? ?)?" + words(
    "(?:section|paragraph|clause|title|chapter|part|division|item|article|schedule|exhibit|rule"
    "|regulation|attachment|recital|point)s? annex(?:es|ure)? appendi(?:x|ces) addendum"
)
SHORT_DIVISIONS = "sec secs s ss art arts para paras ch pt reg regs sch cl subsec subch par"
SHORT_DIVISION = either(
    r"(?:(?:sub)?(?:sec|ch|par)|art|para|pt|reg|sch|cl)s?(?:\.|(?= \d))",
    r"(?<![\w.'(])" + cased(r"ss?\.?(?= ?\d)"),
)
# A number that begins something else ends a list: "section 5 and 30 days".
NOT_A_QUANTITY = (
    r"(?!,\d{3}|/\d| ?%|[ -]{1,2}(?:(?:business|calendar|working) )?"
    r"(?:(?:day|week|month|year|hour)s?\b|per ?cent|U\.?S\.?C|C\.?F\.?R|Stat\b|or more))"
)
# A   IV   B-1   IV-A   A.2; but not the "A" of "PART A TENANT may"
LETTERED = cased(
    rf"(?:{ROMAN}[A-Za]?|[A-Z]{{1,2}}(?<![AEIOU][B-Z]|[B-Z][AEIOU]|BY))\d{{0,3}}\b(?:(?:{HYPHEN}|\.)(?:\d+|[A-Z]\b))*+(?!\.[A-Z]\.)"
)
# "section 5 (a) of" goes on after the space, but "section 5 (a) The Secretary" does not.
SPACED_SUBDIVISION = rf" (?=(?:\(\w{{1,4}}\) ?){{1,5}}(?:[,.;:)]|$|(?:of|and|or|here\w+|there\w+|above|below|shall)\b))"
ITEM = (
    rf"(?:{SECTION_NUMBER}(?(joint){NOT_A_QUANTITY})|(?<!\w){LETTERED}|(?=\())"
    rf"(?:(?:{SPACED_SUBDIVISION})?{SUBDIVISION}(?:-\d+\b)?)*+(?<=[\w)])(?(item)|(?<!\G\w+))"
)
JOINT = r",? (?:and/or|and|or|through|to) |, |(?<=\))- ?(?=\()"
TAIL = (
    r",? (?:of (?:this|such|that|said) " + DIVISION + r"(?! ?\d| \(\w{1,4}\)[,.]| [A-Z]\b)"
    r"|et\.? seq\b\.?|(?:of the )?(?:United States Code|Code of Federal Regulations))"
)
CODE = r"(?:U\.? ?S\.? ?C(?:\.? ?[AS]\b)?|C\.? ?F\.? ?R)\b\.?(?: App\.)?(?: (?:§§?|parts?|sections?|secs?\.|ch(?:apter|\.)))?"
# section 552a(b)   Articles 6 and 9   §§ 12, 14a   33 U.S.C. 1251 et seq.
PROVISIONS = listed(
    either(rf"{DIVISION}(?: No\.)?", "§§?|¶¶?", rf"\d{{1,2}} ?{CODE}", SHORT_DIVISION),
    ITEM,
    JOINT,
    TAIL,
)
# 124 Stat. 1376   85 FR 12345   347 U.S. 483   12 F.3d 45
PAGE_CITATION = (
    r"\d{1,4}A? (?:Stat\.?|Fed\. ?Reg\.|F\.?R\.?|U\. ?S\.|S\. ?Ct\.|F\. ?(?:Supp\.)?(?: ?\d(?:d|th))?) "
    rf"\d[\d,]{{0,6}}(?<=\d)A?(?:{HYPHEN}\d+)?(?:, \d{{1,5}}\b(?=[;.)]))?"
)
# Public Law 116-108   Executive Order 12866   Regulation (EU) 2016/679   Directive 95/46/EC
INSTRUMENTS = (
    "public pub p executive exec regulation regulations directive directives decision S SI OJ"
)
INSTRUMENT = either(
    rf"(?:Public Laws?|Pub\.? ?L\.?|P\. ?L\.) ?(?:No\. ?)?\d+{DASH}\d+",
    r"Exec(?:utive|\.) Order (?:No\. ?|Numbered )?\d{3,5}",
    r"(?:Regulation|Directive|Decision|S\.?I\.?)s? (?:\([a-z, ]{2,12}\) )?(?:No\.? ?)?\d+/ ?\d+(?:/[a-z]+)?",
    r"OJ [LC] \d+",
)
# (a) above   (i) through (iv) below
BARE_ITEMS = rf"(?<![\w)])(?:(?:\G|,? (?:and|or|through|to) |, )(?:{SUBDIVISION}){{1,5}}){{1,8}}(?= (?:above|below)\b(?! the| \d|[ $]+\d))"
LINK = either(
    r",? (?:and/or|and|or) (?:of )?| (?:of|to|through) (?:this |such |that )?",
    # A comma links the levels of "Article 6, paragraph 1", or the items of a list.
    r", (?:(?<=(?:Article|Schedule|Annex|title|chapter|part|Law|L\.) [\w-]+, )(?!Article|Schedule)|(?=§)"
    r"|(?=(?:\w+ [\w().-]+(?: of \w+ \w+)?,? ){1,8}(?:and|or) [a-z]+ [\d(]))",
)

# Terms

OTHER_TERMS = r"""(?:,? (?:and |or |and/or )?(?:the terms? |an? )?["'][^"\n]{1,80}?["']){0,8}"""
NAMED_AS = (
    r"""(?<=\b(?:(?:terms?|words?|phrases?|expressions?|definitions? of|meaning of|references? to)[,:]?"""
    r"""|(?:referred to|known|cited|designated|defined)(?: [\w,]+){0,5} as|called|hereinafter,?"""
    r"""|collectively,?|individually,?|together,?|each,?)"""
    rf"""(?: (?:the|an?|this))?{OTHER_TERMS},? (?:and |or )?(?:as )?(?:the |an? )?)"""
)
# (the "Effective Date")   (each a "Party" and together the "Parties")
IN_BRACKETS = (
    r"(?<=\((?:[^()]{0,200}(?:\b(?:the|an?|this|as|or|and)|,) | ?))"
    r"(?=[\"']{1,2}[^\"\n]{1,100}?[\"']{1,2}(?:[.,]? ?\)|[,;]? (?:and|or|which|each|collectively|together|respectively)\b))"
)
DEFINES = (
    rf"{OTHER_TERMS}[*_]{{0,2}}(?:,? \(?(?:in relation to|with respect to|in respect of|as used|when used|for (?:the )?purposes)[^.;]{{1,100}}?)?"
    r"[,:]? (?:shall |will |also |does not |each )*"
    r"(?:means?|includes?|refers? to|(?:has|have) the (?:\w+ )?meanings?|(?:is|are|be) (?:as )?defined"
    r"|(?:is to be|be) (?:construed|read|interpreted))\b"
)
TERM = rf"{QUOTE_START}(?:(?P<named>{NAMED_AS}|{IN_BRACKETS}))?{QUOTED}(?(named)|(?={DEFINES}))"

# "one (1) copy" repeats a number.
NOT_A_REPEAT = rf"(?!(?=\(\d)(?<=\b{CARDINAL} ))"

LANGUAGE = Language(
    [
        Rule(
            "ENUM",
            "(",
            rf"{NOT_A_REPEAT}{BRACKETED_ITEM}(?! (?:above|below|and \(|or \(|through \())",
        ),
        Rule("REFERENCE", "(", BARE_ITEMS),
        Rule("REFERENCE", INSTRUMENTS, INSTRUMENT),
        Rule(
            "REFERENCE",
            " ".join(f"{name} {name}s" for name in DIVISIONS.split())
            + f" annexes annexure appendices sub § ¶ {SHORT_DIVISIONS} {DIGITS}",
            PROVISIONS,
            end_of_list,
        ),
        Rule("TERM", "\" '", TERM),
        Rule("MONEY", f"{CURRENCY_TRIGGERS.replace(' A ', ' ')} Rs euro euros", PRICE),
        Rule("DATE", MONTHS, MONTH_FIRST),
        Rule("DATE", f"{YEAR_KINDS} year years FY", NAMED_YEARS),
        Rule(None, f"{DIGITS} {FRACTION_SIGNS} {CARDINALS} half", QUANTITY),
        Rule("DATE", f"{DIGITS} {ORDINALS} twenty thirty", DAY_FIRST),
        Rule("DATE", DIGITS, either(NUMERIC_DATE, BARE_YEARS)),
        Rule("REFERENCE", DIGITS, PAGE_CITATION),
        *ITEM_RULES,
    ],
    link=LINK,
)
