"""Every kind of finding, in the order of the reports."""

from functools import partial
from typing import Protocol

from ..document.tokens.recipe import Recipe
from ..progress import Progress
from ..settings import Settings
from .bank import Bank
from .clones.clone import Clone
from .clones.find import find_clones
from .corpus import Corpus
from .finding import PLACE_COLUMNS, Check, Kind
from .phrases.families.find import find_families
from .phrases.find import find_phrases
from .phrases.phrase import PooledPhrase
from .phrases.refactorings.propose import propose_refactorings
from .variants.drifts.find import find_drifts
from .variants.find import find_variants
from .variants.variant import Variant


class _Mined(Protocol):
    """What clones and variants are found from. A `Result` has it."""

    corpus: Corpus
    recipe: Recipe
    settings: Settings
    bank: Bank | None

    @property
    def drifts(self) -> list[Variant]: ...


def _clones(result: _Mined, progress: Progress) -> list[Clone]:
    if bank := result.bank:
        return find_clones(bank.corpus, result.recipe, progress, bank.drafted)
    return find_clones(result.corpus, result.recipe, progress)


def _variants(result: _Mined, progress: Progress) -> list[Variant]:
    if bank := result.bank:
        drifts = partial(find_drifts, bank.corpus, result.settings)
        return find_variants(bank.corpus, drifts, result.settings, progress, bank.drafted)
    return find_variants(result.corpus, lambda _: result.drifts, result.settings, progress)


CLONES = Kind(
    "clones",
    "Copied passages",
    _clones,
    label="CLONE",
    check=Check(
        "copied-passage",
        "note",
        "A passage stands more than once, edited or not.",
        "Keep one copy and refer to it, or add the id to the ignore list.",
    ),
    needs_model=False,
    columns=f"id words count {PLACE_COLUMNS} similarity edits text citation precedent",
)
PHRASES = Kind(
    "phrases",
    "Duplicated phrases",
    lambda result, _: find_phrases(result.names, result.model.encoding, result.settings),
    label="DUPEX",
    check=Check(
        "duplicated-phrase",
        "note",
        "A wording stands more than once.",
        "Define it once and refer to the definition, or add its id to the ignore list.",
    ),
    shown=10,
    columns="id wording text length count total words_saved classes sections citations",
    pool=PooledPhrase,
)
VARIANTS = Kind(
    "variants",
    "Worth a look: slips and wording that drifted",
    _variants,
    label="VARIANT",
    check=Check(
        "drifted-wording",
        "warning",
        "A few words depart from the wording that is used elsewhere.",
        "Use the usual wording, or add the id to the ignore list if the difference is meant.",
        relation="A copy",
    ),
    needs_model=False,
    columns=f"id kind usual found usual_count count template {PLACE_COLUMNS} "
    "passage usual_section usual_passage citation category reason",
)
FAMILIES = Kind(
    "families",
    "Families of similar phrases",
    lambda result, _: find_families(result.phrases, result.settings.language),
    shown=3,
    columns="template id wording count words_saved citations",
)
REFACTORINGS = Kind(
    "refactorings",
    "Ways to shorten",
    lambda result, _: propose_refactorings(result.phrases, result.names),
    shown=3,
    columns="kind term proposal count words_saved scope spellings citations",
)
KINDS = [CLONES, PHRASES, VARIANTS, FAMILIES, REFACTORINGS]


def marked_kinds() -> list[Kind]:
    """Those whose places are marked in the text. The others are made from these."""
    return [kind for kind in KINDS if kind.label]
