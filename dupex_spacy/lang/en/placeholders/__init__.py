"""Rules for statutes, regulations and contracts in English."""

from ...rules import DOUBTFUL, Placeholders, Rule, cased, words
from ...xx.placeholders.items import BRACKETED_ITEM, ITEM_RULES
from ...xx.placeholders.signs import DIGITS
from . import dates, quantities, references, terms

# "one (1) copy" and "within (30) days" hold numbers, and "(a) or (b)" only names items.
_ITEM = (
    rf"(?!(?=\(\d)(?<=\b{quantities.CARDINAL} )){BRACKETED_ITEM}"
    rf"(?! (?:and|or|through|to) \(|{references.POINTS_BACK}"
    r"|(?<=[a-z] \(\d+\)) (?:day|month|year)s\b)"
)
# UK acts number with no mark at all: "2 In subsection (3)".
_UNMARKED_ITEM = r"(?<=^|\n|[.:][\"']? )(?<!\b(?:No|[A-Z])\. )\d{1,3}" + cased(
    rf"[A-Z]?(?=[ \n](?:\(1\)|{words('The This In An? If Where For After Subject No Any Omit')}))"
)

PLACEHOLDERS = Placeholders(
    [
        Rule("ENUM", "(", _ITEM),
        *references.RULES,
        *terms.RULES,
        *dates.RULES,
        *quantities.RULES,
        *dates.BARE_RULES,
        *references.BARE_RULES,
        *ITEM_RULES,
        Rule(DOUBTFUL, DIGITS, _UNMARKED_ITEM),
    ],
    link=references.LINK,
)
