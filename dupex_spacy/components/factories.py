"""The factories. Every `spacy.blank()` imports this module, so it loads nothing heavy."""

from dataclasses import asdict
from typing import Any

from spacy.language import Language

from ..settings import DEFAULTS, Settings

PLACEHOLDERS = "dupex_placeholders"
DUPEX = "dupex"

_SETTINGS = {name: value for name, value in asdict(DEFAULTS).items() if name != "lang"}


# Values are typed Any, since the config would turn "3" into 3 or let it pass: we check them.
@Language.factory(
    PLACEHOLDERS,
    assigns=["doc.spans"],
    default_config={
        "labels": None,
        "ent_labels": None,
        "patterns": None,
        "annotate_ents": False,
        "spans_key": PLACEHOLDERS,
    },
)
def make_placeholders(
    nlp: Language,
    name: str,
    labels: Any,
    ent_labels: Any,
    patterns: Any,
    annotate_ents: Any,
    spans_key: Any,
) -> Any:
    """Make the component that finds dates, amounts, references and the like."""
    from .placeholders import Placeholders

    return Placeholders(
        nlp,
        labels=labels,
        ent_labels=ent_labels,
        patterns=patterns,
        annotate_ents=annotate_ents,
        spans_key=spans_key,
    )


@Language.factory(DUPEX, assigns=["doc.spans"], default_config={**_SETTINGS, "spans_key": DUPEX})
def make_dupex(
    nlp: Language,
    name: str,
    search: Any,
    max_failures: Any,
    boundaries: Any,
    min_length: Any,
    variants: Any,
    spans_key: Any,
) -> Any:
    """Make the component that finds duplicated phrases."""
    from .dupex import Dupex

    settings = Settings(
        search=search,
        max_failures=max_failures,
        boundaries=boundaries,
        min_length=min_length,
        variants=variants,
        lang=nlp.lang or "xx",
    )
    return Dupex(nlp, settings, spans_key=spans_key)
