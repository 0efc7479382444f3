"""An invented bank, and a draft that follows two of its clauses and edits a third."""

from itertools import islice, product
from pathlib import Path

NOTICE = (
    "The Landlord may, after written notice and an opportunity for a hearing before the warden of "
    "the estate, withdraw any permit that the Tenant holds for the use of the common yard."
)
REPAIR = (
    "The Tenant shall keep the roof, the gutters and the outer walls of the building in good "
    "repair, and shall make good any damage within 30 days after it has been told of it in writing."
)
KEYS = (
    "On the last day of the term the Tenant shall hand over every key to the premises, together "
    "with a list of all persons to whom a key was lent at any time during the term."
)
PETS = (
    "No animal of any kind is to be kept in the rooms or on the stairs unless the Landlord has "
    "agreed to it beforehand, and that consent can be taken back at any time for good cause."
)


def text(name, *clauses):
    """Between the clauses stand words that no other text has."""
    words = (name + "".join(letters) for letters in product("abcdefg", repeat=3))
    return "\n\n".join(f"{own}\n\n{' '.join(islice(words, 50)).capitalize()}." for own in clauses)


DRAFT = text("draft", NOTICE.replace(" and an", " or an"), KEYS, REPAIR.replace("30", "10"))
BANK = {
    "mill": text("mill", REPAIR.replace("gutters", "drains"), PETS, NOTICE),
    "barn": text("barn", NOTICE, PETS.replace("good", "any"), KEYS),
    "shop": text("shop", REPAIR, NOTICE),
    "yard": text("yard", NOTICE, REPAIR.replace("gutters", "drains")),
}


def saved(folder):
    """The paths of the draft and of the bank's folder."""
    draft, bank = Path(folder, "draft.txt"), Path(folder, "precedents")
    draft.write_text(DRAFT, encoding="utf-8")
    bank.mkdir()
    for name, own in BANK.items():
        (bank / f"{name}.txt").write_text(own, encoding="utf-8")
    return draft, bank
