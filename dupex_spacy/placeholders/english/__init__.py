"""Rules for statutes, regulations and contracts in English."""

from ..neutral import BRACKETED_ITEM, ITEM_RULES
from ..rules import Language, Rule
from . import dates, quantities, references, terms

# "one (1) copy" and "within (30) days" hold numbers, and "(a) or (b)" only names items.
_ITEM = (
    rf"(?!(?=\(\d)(?<=\b{quantities.CARDINAL} )){BRACKETED_ITEM}"
    rf"(?! (?:and|or|through|to) \(|{references.POINTS_BACK}"
    r"|(?<=[a-z] \(\d+\)) (?:day|month|year)s\b)"
)

LANGUAGE = Language(
    [
        Rule("ENUM", "(", _ITEM),
        *references.RULES,
        *terms.RULES,
        *dates.RULES,
        *quantities.RULES,
        *dates.BARE_RULES,
        *references.BARE_RULES,
        *ITEM_RULES,
    ],
    link=references.LINK,
)
