"""The factories. Every `spacy.blank()` imports this module, so it loads nothing heavy."""

from typing import Any

from spacy.language import Language

from ..settings import DEFAULTS, Settings
from .order import DUPEX, PLACEHOLDERS

_SETTINGS = {name: value for name, value in DEFAULTS.chosen().items() if name != "lang"}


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

    return Placeholders(nlp, labels, ent_labels, patterns, annotate_ents, spans_key)


@Language.factory(DUPEX, assigns=["doc.spans"], default_config={**_SETTINGS, "spans_key": DUPEX})
def make_dupex(
    nlp: Language,
    name: str,
    search: Any,
    max_failures: Any,
    boundaries: Any,
    min_length: Any,
    variants: Any,
    clones: Any,
    spans_key: Any,
) -> Any:
    """Make the component that finds duplicated phrases."""
    given = {key: value for key, value in locals().items() if key in _SETTINGS}
    from .dupex import Dupex

    return Dupex(nlp, Settings(**given, lang=nlp.lang or "xx"), spans_key=spans_key)
