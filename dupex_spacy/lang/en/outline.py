"""The words by which an English document shows its structure."""

from ..outline import OutlineWords
from ..words import word_set
from .numerals import cardinal, ordinal

_ITEMS = "section paragraph clause item point division article rule"

OUTLINE_WORDS = OutlineWords(
    annexes=word_set("schedule annex appendix exhibit attachment annexure addendum"),
    provisions=word_set("section article clause rule regulation"),
    groups=word_set("title subtitle book division chapter subchapter part subpart"),
    items=frozenset(
        f"{sub}{word}{plural}"
        for word in _ITEMS.split()
        for sub in ("", "sub")
        for plural in ("", "s")
    )
    | word_set("para paras secs exhibits schedules recital recitals"),
    short_forms=word_set("sec/section art/article"),
    referring=word_set("to of in under through with by see this no version"),
    abbreviations=word_set("art no nos para paras sec secs"),
    pointers=word_set("this"),
    joints=word_set("and or plus nor"),
    verbs=word_set("shall must will may is are"),
    numbers={spell(n): n for n in range(1, 101) for spell in (cardinal, ordinal)}
    | {"hundred": 100},
    and_so_on=r"etc\.",
    contents=r"""(?:table\ of\ )?contents:?
        | arrangement\ of\ (?:sections|clauses|regulations|articles)""",
    term_lead=r"(?:The\ (?:term|word|expression|phrase)s?|An?|The)\ ",
    defining=r"""(?:shall\s+|will\s+)?(?:means?|includes?|ha(?:s|ve)\s+the|refers?\s+to)\b
        | is\s+defined""",
    recitals=r"""W(?:HEREAS|hereas)\b | W\ ?I\ ?T\ ?N\ ?E\ ?S\ ?S\ ?E\ ?T\ ?H
        | R\ ?E\ ?C\ ?I\ ?T\ ?A\ ?L\ ?S | Recitals\b | BACKGROUND\b""",
    operative=r"""N(?:OW|ow),?\s+(?i:therefore|it\s+is|this)
        | A(?i:greed\ terms|greements?:?(?=\s*\n)(?<!\w\ agreement))
        | I(?i:t\ is\ (?:hereby\ )?agreed) | O(?i:perative\ (?:provisions|terms))
        | T(?i:he\ parties(?:\ \w+){0,2}\ agree\ as\ follows) | THEREFORE\b""",
    signatures=r"""I(?i:n\s+(?:witness|testimony),?\s+(?:where|there)of) | By:\s*(?:/s/|_) | /[sS]/
        | [\[(]?(?:S(?i:ignatures?(?:\ pages?)?\ (?:to\ )?(?:follow|appear|on\ ))
        | (?:The\ )?R(?i:emainder\ of\ (?:this\ |the\ )?page))
        | (?:SIGNED|Signed|EXECUTED|Executed)\ (?i:by|for|as\ a\ deed)\b""",
    up_to="through|to",
    part_of="of|to|in",
    elsewhere=r"""there(?:of|to|under)\b | et\.?\ seq
        | (?:of|under|to)\s+ (?: (?:that|such|said)\s | \d+\ (?:U\.?S|C\.?F) | Public\ Law
          | (?:Regulation|Directive)\ [(\dA-Z]
          | the\s+ (?! (?:Agreement|Contract|Lease)\b | [a-z] ) )""",
    codes=r"U\.?S\.?C\.?(?:A\.)? | C\.?F\.?R\.? | FAR | Code | Act | Reg\. | Stat\. | U\.?C\.?C\.?",
    credit=r"\((?:Added\ |Pub\.\ L\.\ |R\.S\.\ |[A-Z][a-z]+\.?\ \d\d?,\ \d{4},\ ch\.)",
    credit_source=r"\ Stat\.\ ",
)
