"""Rules for statutes, regulations and contracts in English."""

from ..neutral import BRACKETED_ITEM, ITEM_RULES
from ..rules import Language, Rule
from . import dates, quantities, references, terms

# "one (1) copy" repeats a number, and "(a) or (b)" names items without opening them.
_ITEM = (
    rf"(?!(?=\(\d)(?<=\b{quantities.CARDINAL} )){BRACKETED_ITEM}"
    rf"(?! (?:and|or|through|to) \(|{references.POINTS_BACK})"
)

LANGUAGE = Language(
    [
        Rule("ENUM", "(", _ITEM),
        *references.RULES,
        *terms.RULES,
        *quantities.RULES,
        *dates.RULES,
        *references.BARE_RULES,
        *ITEM_RULES,
    ],
    link=references.LINK,
)
