"""Every kind of finding, in the order of the reports."""

from .clones.find import find_clones
from .families.find import find_families
from .finding import PLACE_COLUMNS, Check, Kind
from .phrases.find import find_phrases
from .phrases.phrase import PooledPhrase
from .refactorings.propose import propose_refactorings
from .variants.find import find_variants

CLONES = Kind(
    "clones",
    "Copied passages",
    lambda result, progress: find_clones(result.corpus, result.recipe, progress),
    label="CLONE",
    check=Check(
        "copied-passage",
        "note",
        "A passage stands more than once, edited or not.",
        "Keep one copy and refer to it, or add the id to the ignore list.",
    ),
    needs_model=False,
    columns=f"id words count {PLACE_COLUMNS} similarity edits text citation",
)
PHRASES = Kind(
    "phrases",
    "Duplicated phrases",
    lambda result, _: find_phrases(result.corpus, result.model.encoding, result.settings),
    label="DUPEX",
    check=Check(
        "duplicated-phrase",
        "note",
        "A wording stands more than once.",
        "Define it once and refer to the definition, or add its id to the ignore list.",
    ),
    shown=10,
    columns="id wording text length count total words_saved classes sections citations",
    span_columns="",
    pool=PooledPhrase,
)
VARIANTS = Kind(
    "variants",
    "Worth a look: slips and wording that drifted",
    lambda result, progress: find_variants(result.corpus, result.drifts, result.settings, progress),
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
    span_columns="kind template usual found usual_count category reason",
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
    lambda result, _: propose_refactorings(result),
    shown=3,
    columns="kind term proposal count words_saved scope spellings citations",
)
KINDS = [CLONES, PHRASES, VARIANTS, FAMILIES, REFACTORINGS]


def marked_kinds() -> list[Kind]:
    """Those whose places are marked in the text. The others are made from these."""
    return [kind for kind in KINDS if kind.label]
