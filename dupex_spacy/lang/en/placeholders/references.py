"""References to provisions, and citations of codes, regulations and cases."""

from ...rules import Rule, cased, either, words
from ...xx.placeholders.numbers import YEAR
from ...xx.placeholders.references import ROMAN, SECTION_NUMBER, SUBDIVISION, end_of_list, listed
from ...xx.placeholders.signs import CAPITAL, DASH, DIGITS, HYPHEN, NUMBER_START
from ..numerals import UNITS
from . import state_law

# Divisions that are commonly numbered in brackets, and the others.
_SMALL = "paragraph clause item point division"
_LARGE = (
    "section title chapter part article schedule exhibit rule regulation attachment recital "
    "annexure"
)
_DIVISION = "(?:sub(?:- ?| )?)?" + words(
    f"{either(*_SMALL.split(), *_LARGE.split())}s? annex(?:es)? appendi(?:x|ces) addendum"
)
# Sec. 5   para 2   s. 12   (c. 27)
_SHORT_DIVISION = either(
    r"(?:(?:sub-?)?(?:sec|ch|para?)|sect|art|chap|pt|reg|sch|sched|cl|tit|div)s?(?:\.|(?= \d))",
    r"(?<![\w.'(]|\d )" + cased(r"(?:ss?\.?|subs\.|rr?\.)(?= ?\d)"),
    r"(?<=\(|\d )" + cased(r"(?:c|ss?)\.(?= ?\d)"),
)
# U.S.C.   C.F.R. part   ILCS
_CODE = (
    r"(?:U\.? ?S\.? ?C(?:ode|\.? ?[AS]\b)?|C\.? ?F\.? ?R|ILCS|NYCRR|CCR|(?:Del|Pa)\. ?C(?:\.S)?)"
    r"\b\.?(?: App\.)?(?:,? ?(?:§ ?§?|(?:sub)?parts?|pt\.|sections?|secs?\.|ch(?:apter|\.)))?"
)
_HEAD = either(
    rf"{_DIVISION}(?:\(s\))?+(?: Nos?\.| ?§)?",
    "§ ?§|§|¶¶?",
    rf"{NUMBER_START}\d{{1,3}} ?{_CODE}",
    r"Fed\. ?R\. ?(?:[a-z]{3,5}\. ?P|Evid)\.|RCW|ORS|UCC(?: ?§)?|amend\.",
    cased(r"(?:R\.C|(?:[A-Z]\.){1,2}S\.A|[A-Z]\.R\.S|H\. ?R|Rev\. (?:Rul|Proc))\.(?= \d)"),
    _SHORT_DIVISION,
)
_HEAD_TRIGGERS = (
    " ".join(
        f"{name}# {name}s# sub{name}# sub{name}s#"
        for name in f"{_SMALL} {_LARGE} sec ch par para".split()
    )
    + " annex annexes appendix appendices addendum sub subs. § ¶ fed. rcw ors sect s# ss r. rr."
    + " c. art arts chap pt pts reg regs sch sched cl tit. div. ucc amend. a. h. k. n. rev."
)

# A number that begins something else ends a list: "section 5 and 30 days".
_NOT_A_QUANTITY = (
    r"(?!,\d{3}|/\d| ?%|(?:st|nd|rd|th)\b|[ -]{1,2}(?:(?:business|calendar|working) )?"
    r"(?:(?:day|week|month|year|hour)s?\b|per ?cent|U\.? ?S\b|C\.?F\.?R|F\.?R\b|Stat\b|or more"
    + cased(r"|(?:Jan|Feb|Mar|Apr|May|Ju[nl]|Aug|Sep|Oct|Nov|Dec)\w* \d")
    + "))"
)
# A   IV   B-1   IV-A   A.2; but not the "OF" of "PART OF" nor the "U" of "U.S."
_LETTERED = cased(
    rf"(?:{ROMAN}[A-Za-z]?(?<!I[fnst])|[A-Z]|(?P<twice>[A-Z])(?P=twice))\d{{0,3}}\b(?!\.[A-Z]\.|')"
    rf"(?:(?:-|- (?=\d)|\.)(?:\d+|[A-Z]\b(?! [a-z]{{3}})))*+"
)
# After "part" or "section" in a sentence, a new one may begin: "... this part\nA person who".
_NOT_AN_ARTICLE = cased(
    r"(?!(?<=\b(?:[Tt]his \w+|rules?|[Rr]egulations|items?|points?) )A [a-z])"
    r"(?(joint)(?!A (?!of|and|or|to|here)[a-z]))"
)
# Article Twelve   SECTION TWO
_SPELLED_NUMBER = cased(rf"(?<=[AS]\w{{6}} )(?=[A-Z])(?i:{'|'.join(UNITS[:12])})\b")
# The brackets belong to "subsection (a) The", but not to the heading "General rule\n(1) The".
_BRACKET_FIRST = either(
    rf"(?<=(?:{'|'.join(_SMALL.split())}|sub-? ?\w+|para\.?|s\.)s? ?)(?<!\bthis \w+ |(?:nt|em)s? )",
    rf"(?!(?:\(\w+\)){{1,5}} (?:{CAPITAL}|[(\"]))(?<!(?:title|rule|regulation|schedule|part)s? )",
    r"(?<=(?:item|point)s? )(?!\([1Aai]\))",
)
# "section 5 (a) of" goes on after the space, but "section 5 (a) The Secretary" does not.
_SPACE_WITHIN = (
    r" (?=(?:\(\w{1,4}\) ?){1,5}"
    r"(?:[,.;:)]|$|(?:of|and|or|here\w+|there\w+|above|below)\b)"
    r"|(?<=\d )\(\w{1,4}\)\(\w+\) (?-i:[a-z]))"
)
_SUBDIVISIONS = rf"(?:(?:{_SPACE_WITHIN})?{SUBDIVISION}(?:-\d+\b)?)*+"
# 552a(b)   IV   (2)(A)   "B"; `joint` is set from the second item of a list on
_ITEM = (
    either(
        rf"(?!\d+(?:st|nd|rd|th)\b){SECTION_NUMBER}(?:/\d[\w.-]*(?<=\w))?"
        rf"(?(joint){_NOT_A_QUANTITY}|(?!,\d{{3}}| ?%| (?:days|months|years|percent)\b))",
        rf"(?<!\w){_NOT_AN_ARTICLE}{_LETTERED}",
        rf"(?(joint)|{_BRACKET_FIRST}){SUBDIVISION}",
        r"""(?<=(?:exhibit|schedule|annex|appendix|attachment)s? )["'][A-Z\d](?:-\d)?["']""",
        _SPELLED_NUMBER,
    )
    + _SUBDIVISIONS
)
_JOINT = r",? (?:and/or|and|or|through(?: and including)?|to|&) |, |(?<=\))[,-](?=\()"
# of this title   , United States Code   et seq.; but "of such section 5" is a link
_TAIL = either(
    rf",? (?:of|to) (?:this|such|that|said) {_DIVISION}"
    r"(?! ?\d| \(\w{1,4}\)(?:[,.(]|(?<!this \w+ \S{1,40}) (?-i:[a-z]))| (?-i:[B-Z]|[IVX]+)\b)",
    r"(?:,| of the) (?:(?:United States|U\.S\.) Code|Code of Federal Regulations)",
    r",? et\.? seq\b\.?| note\b(?= ?[)\];.,])",
)
# section 552a(b)   Articles 6 and 9   §§ 12, 14a   33 U.S.C. 1251 et seq.
_PROVISIONS = listed(_HEAD, _ITEM, _JOINT, _TAIL)
_PROVISIONS_2 = listed(
    either(state_law.HEAD, _HEAD), _ITEM, rf"(?:{_JOINT})(?!{state_law.NEXT_CITATION})", _TAIL
)

_ABBREVIATION = cased(r"(?:[A-Z][A-Za-z']{0,6}\. ?|App'x |& )")
# F. Supp. 2d   Harv. L. Rev.   WL
_REPORTER = either(
    rf"(?!Nos?\.|Sec|Art|Ch\.|Vol|Fig|[AP]\.M|Jan|Feb|Mar|Apr|Ju[nl]|Aug|Sep|Oct|Nov|Dec|Rs)"
    rf"(?:Ohio )?{_ABBREVIATION}{{1,4}}(?:\d(?:d|st|nd|rd|th) |LEXIS )?",
    cased("(?:FR|WL|Stat|US|SCR|SCC|CLR|WLR|UKSC|UKHL|HCA|ONCA|All ER|[A-Z]{1,3} ?[23]d) "),
)
# 124 Stat. 1376   85 FR 12345   347 U.S. 483, 490   12 F.3d 45   2019 WL 123456
_PAGE_CITATION = (
    rf"{NUMBER_START}\d{{1,4}}A? {_REPORTER}(?<= |Stat\.|\.S\.)(?:at )?"
    rf"\d++(?:,\d{{3}})?A?(?![.,]\d)(?:{HYPHEN}\d+)?"
    rf"(?:, \d{{1,5}}(?:{HYPHEN}\d+)?(?=[;.)]| \()){{0,5}}(?: et seq\.)?"
)
# [2019] UKSC 41   [1932] 1 AC 562   [2020] EWCA Civ 12
_NEUTRAL_CITATION = rf"\[{YEAR}\] (?:\d )?" + cased(
    r"[A-Z][A-Za-z.]{1,6}(?: [A-Z][A-Za-z]{1,4})? \d+"
)
_EU_NUMBER = r"(?:\((?:E[UCE]{1,2}|Euratom)(?:, \w+)?\) )?(?:No\.? ?)?\d{1,4}/ ?\d+(?:/[a-z]{2,7})?"
# Public Law 116-108   Executive Order 12866   Regulation (EU) 2016/679   Directive 95/46/EC
_INSTRUMENT = either(
    rf"(?:Public Laws?|Pub\.? ?L(?:aw|\.)?|P\. ?L\.) ?(?:No\. ?)?\d+(?:{DASH}\d+)?",
    r"(?:Exec(?:utive|\.) Order|E\.O\.) (?:No\. ?|Numbered )?\d{3,5}",
    r"(?:Regulation|Directive|Decision|Recommendation|S\.?[IR]\.?)s? "
    rf"{_EU_NUMBER}(?:(?:,|,? and|,? or) {_EU_NUMBER})*+",
    rf"OJ [LC] ?\d+(?:, [\d.]{{8,10}}, p\. ?\d+)?|Act (?:No\.? ?)?\d{{1,3}} of {YEAR}",
    r"Cases? [CT]- ?\d+/\d\d",
)
_INSTRUMENT_TRIGGERS = (
    "public# pub p. executive exec e. regulation# regulations# directive directives decision# "
    "decisions# recommendation# s. si sr oj act# case# cases#"
)
# The name before a section sign: Cal. Civ. Code   I.R.C.   Treas. Reg.
_CODE_NAME = cased(
    r"(?<![\w.])[A-Z][a-z]*+\.?(?: ?(?:[A-Z][a-z']{0,6}\.|&|Code|Laws?)){1,7}+"
    r"(?= ?§| (?:tit|ch|art|amend)\.)"
)
_CODE_NAME_TRIGGERS = (
    "ala. ariz. ark. cal. colo. conn. del. fla. ga. haw. ill. ind. kan. ky. la. md. mass. mich. "
    "minn. miss. mo. mont. neb. nev. okla. or. pa. tenn. tex. vt. va. wash. wis. wyo. treas. "
    "d. i. n. r. s. u. w. ohio iowa idaho utah alaska"
)

# (a) above   (i) through (iv) below   (b) of this section
POINTS_BACK = (
    rf" (?:(?:above|below|hereof)\b(?! the| an? | \d| \$)|of (?:this )?{_DIVISION}(?<=this \w+))"
)
_BARE_ITEMS = (
    rf"(?<![\w)])(?:(?:\G|,? (?:and|or|through|to) |, )(?:{SUBDIVISION}){{1,5}}){{1,8}}"
    rf"(?={POINTS_BACK})(?: of this {_DIVISION})?"
)
# The "9.2" of "Sections 9.1 (Fees) and 9.2 (Taxes)".
_AFTER_CAPTION = (
    r"(?<=[\w)] [(\[][^()\[\]]{4,150}[)\]](?:,|,? and|,? or) )"
    rf"{SECTION_NUMBER}(?:{SUBDIVISION})*+(?= [(\[](?:relating|{CAPITAL}\w\w))"
)
# 501(c)(3); at the start of a sentence, "2(e) Applicant" opens an item.
_BARE_PROVISION = (
    rf"(?<![\w.,$/-])\d{{1,4}}[a-z]{{0,3}}(?:[.-]\d{{1,3}}){{0,2}}(?:{SUBDIVISION}){{1,6}}+"
    rf"(?:(?P<ENUM>(?<=(?:^|\n|[.:;] )\S{{1,40}})(?= {CAPITAL}))|(?P<REFERENCE>))"
)

LINK = either(
    r",? (?:and/or|and|or) (?:of )?| (?:of|to|through) (?:this |such |that )?",
    # The name of a code, or a level, and what lies in it: "Cal. Civ. Code § 5", "Title 5 § 552".
    r"(?<=Code|Laws?|\.|title \d+) ?(?=§|(?:tit|ch|art|amend)\.)",
    # A comma links the levels of "Article 6, paragraph 1", or the items of a list.
    r", (?:(?<=(?:Article|Schedule|Annex|title|chapter|part|Law|L\.|ch\.|div\.) [\w()-]+, )"
    r"(?!Article|Schedule)|(?=§|cl\.|E\.O\.)"
    r"|(?=(?:\w+ [\w().-]+(?: of \w+ \w+)?,? ){1,8}(?:and|or) [a-z]+ [\d(]))",
)

RULES = (
    Rule("REFERENCE", "(", _BARE_ITEMS),
    state_law.ORDERS,
    Rule("REFERENCE", _INSTRUMENT_TRIGGERS, _INSTRUMENT),
    Rule("REFERENCE", f"{_HEAD_TRIGGERS} {DIGITS}", _PROVISIONS, end_of_list, until=1),
    Rule(
        "REFERENCE",
        f"{_HEAD_TRIGGERS} {DIGITS} {state_law.HEAD_TRIGGERS}",
        _PROVISIONS_2,
        end_of_list,
        since=2,
    ),
    Rule("REFERENCE", _CODE_NAME_TRIGGERS, _CODE_NAME),
    Rule("REFERENCE", "[1 [2", _NEUTRAL_CITATION),
)
# Numbers with no word before them are references only if they are no date or quantity.
BARE_RULES = (
    Rule("REFERENCE", DIGITS, either(_PAGE_CITATION, _AFTER_CAPTION)),
    Rule(None, DIGITS, _BARE_PROVISION),
)
