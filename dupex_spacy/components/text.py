"""A Doc's text. `doc.text` makes an object for each token, which costs as much as the search."""

from spacy.tokens import Doc

_MOST_SPELLINGS = 200_000
# Keyed by a token's hash and its trailing space. A hash means the same in every vocabulary.
_spellings: dict[int, str] = {}


def text_of(doc: Doc) -> str:
    """The same as `doc.text`."""
    global _spellings
    if len(_spellings) > _MOST_SPELLINGS:
        _spellings = {}
    spellings = _spellings
    tokens = doc.to_array(["ORTH", "SPACY"])
    keys = (2 * tokens[:, 0] + tokens[:, 1]).tolist()
    parts = list(map(spellings.get, keys))
    for i, part in enumerate(parts):
        if part is None:
            parts[i] = spellings[keys[i]] = spellings.get(keys[i]) or doc[i].text_with_ws
    return "".join(parts)  # type: ignore[arg-type]
