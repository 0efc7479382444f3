"""What drafters call the things that they list."""

from ..wording import Things
from ..words import word_set

_ENTITIES = """firm corporation partnership association entity trust company organization
    organisation venture estate society cooperative"""
# A term in the singular and the plural, and the words that it may stand for, each as its stem.
_KINDS = {
    "loss/losses": """loss damage liability cost expense claim judgment penalty fine
        settlement fee demand deficiency""",
    "proceeding/proceedings": """action suit proceeding claim investigation litigation lawsuit
        arbitration inquiry hearing demand complaint""",
    "representative/representatives": """director officer employee agent representative attorney
        consultant contractor subcontractor advisor adviser member manager partner shareholder
        stockholder servant trustee affiliate""",
    "law/laws": """law rule regulation ordinance statute code order decree judgment requirement
        treaty directive decision""",
    "contract/contracts": """contract agreement indenture mortgage lease instrument note deed
        arrangement understanding commitment transaction""",
    "lien/liens": """lien encumbrance pledge charge mortgage interest claim restriction
        hypothecation equity""",
    "approval/approvals": """license licence permit consent approval authorization authorisation
        certificate registration franchise waiver clearance""",
    "record/records": """book paper record document account file correspondence memoranda
        memorandum report""",
    "mark/marks": "trademark mark name logo tradename dress slogan symbol emblem insignia design",
    "intellectual property right/intellectual property rights": """patent copyright trademark
        secret mark right""",
    "person/persons": f"person individual {_ENTITIES}",
    "entity/entities": _ENTITIES,
    "agency/agencies": """department agency instrumentality bureau commission board office
        establishment authority body""",
    "tax/taxes": "tax duty levy tariff impost assessment excise withholding",
    "award/awards": "grant contract agreement loan award guarantee",
}
THINGS = Things(
    kinds={term: word_set(words) for term, words in _KINDS.items()},
    needed={
        "law/laws": word_set("law"),
        "loss/losses": word_set("loss damage"),
        "lien/liens": word_set("lien encumbrance"),
        "contract/contracts": word_set("contract agreement"),
        "mark/marks": word_set("mark trademark"),
        "person/persons": word_set("person individual"),
    },
    synonym_kinds=(
        *("law/laws", "loss/losses", "proceeding/proceedings", "lien/liens", "contract/contracts"),
        *("approval/approvals", "mark/marks", "person/persons"),
    ),
    compounds=(
        *("court order", "court cost", "legal fee", "security interest", "loan agreement"),
        *("trade name", "trade mark", "service mark", "brand name", "domain name", "trade dress"),
        *("joint venture", "limited liability company", "legal proceeding", "legal action"),
    ),
    postposed=word_set(
        "applicable brought made necessary now paid relative relevant whatsoever howsoever"
    ),
    not_plural=("us", "is"),
    covered="covered {}",
    parties=word_set(
        """company bank buyer seller purchaser borrower lender licensor licensee customer supplier
        provider issuer parent tenant landlord franchisor franchisee distributor contractor"""
    ),
    party_group="{} Parties",
    pairs={"committee": "appropriate committees"},
)
