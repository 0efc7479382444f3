"""The `dupex` component."""

import inspect
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

from spacy.language import Language
from spacy.tokens import Doc
from spacy.training import Example

from ..analysis.result import Result
from ..errors import InputError
from ..fitted import standard
from ..fitted.marker import Marker, fit
from ..fitted.marks import Marks, marks_of
from ..run import mine_corpus
from ..section import Section
from ..settings import Settings
from .factories import PLACEHOLDERS as PLACEHOLDERS_FACTORY
from .groups import PHRASES, PLACEHOLDERS, VARIANTS, checked_key, groups_of, set_group
from .order import made_by, neighbours
from .sections import any_length, corpus_of

_MODEL_FILE = "model.json"
Text = str | Section | Doc | Example


class Dupex:
    """Mines a stream of Docs as one corpus; once fitted, marks what it found there in any text."""

    def __init__(self, nlp: Language, settings: Settings, *, spans_key: str) -> None:
        # The last corpus that was mined.
        self.result: Result | None = None
        self._nlp = nlp
        self._settings = settings
        self._key = checked_key(spans_key)
        self._standard: standard.Standard | None = None
        self._marker: Marker | None = None

    def __call__(self, doc: Doc) -> Doc:
        """Mine this one Doc, or mark it if the component is fitted."""
        return next(self.pipe([doc]))

    def pipe(self, stream: Iterable[Doc], *, batch_size: int = 128) -> Iterator[Doc]:
        """Mine the whole stream and then yield its Docs; if fitted, mark each as it comes."""
        self._check_order()
        if self._standard is not None:
            for doc in stream:
                corpus = corpus_of([doc], self._standard.settings)
                self._marker = self._marker or Marker(self._standard)
                yield self._set_annotations(doc, self._marker.mark(corpus, self._settings.variants))
            return
        # A worker reports an error only in the place of a Doc that it has taken.
        docs = list(stream)
        if docs and _in_spacy_worker():
            raise InputError(
                "with n_process above 1, dupex would mine each batch alone and miss the duplicates "
                "between batches; call fit() on the component first, or use "
                "dupex_spacy.mine(texts, nlp, n_process=2), which mines once"
            )
        self.result = mine_corpus(corpus_of(docs, self._settings), self._settings)
        pending = list(zip(docs, marks_of(self.result), strict=True))[::-1]
        del docs
        while pending:
            yield self._set_annotations(*pending.pop())

    def fit(self, docs: Iterable[Text]) -> "Dupex":
        """Mine these Docs, texts or sections, and keep their phrases for marking."""
        if isinstance(docs, str | Doc):
            raise InputError("fit takes many Docs or texts; put a single one in a list")
        self._check_order()
        with any_length(self._nlp):
            corpus = corpus_of(map(self._prepared, docs), self._settings)
        if not corpus.sections:
            raise InputError("there is nothing to fit on: the corpus is empty")
        self.result = mine_corpus(corpus, self._settings)
        self._keep(fit(self.result))
        return self

    def initialize(
        self,
        get_examples: Callable[[], Iterable[Example]] | None = None,
        *,
        nlp: Language | None = None,
        corpus: Any = None,
    ) -> None:
        """Fit on the corpus reader under `[initialize.components.dupex.corpus]`, if there is one.

        Training examples are left alone: without any, spaCy passes a dummy Doc.
        """
        if corpus is not None:
            self.fit(corpus(self._nlp) if callable(corpus) else corpus)

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        """The fitted model as versioned JSON."""
        return standard.dumps(self._standard)

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> "Dupex":
        """Load what `to_bytes` gave."""
        self._keep(standard.loads(data, "the data of the dupex component"))
        return self

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        """Save the fitted model in this folder."""
        Path(path).mkdir(parents=True, exist_ok=True)
        (Path(path) / _MODEL_FILE).write_bytes(self.to_bytes())

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> "Dupex":
        """Load what `to_disk` saved."""
        file = Path(path) / _MODEL_FILE
        if not file.is_file():
            raise InputError(f"{file} is missing; restore it, or fit the pipeline again")
        self._keep(standard.loads(file.read_bytes(), str(file)))
        return self

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "result": None, "_marker": None, "_standard": self.to_bytes()}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self.from_bytes(state["_standard"])

    def _keep(self, fitted: standard.Standard | None) -> None:
        self._standard, self._marker = fitted, None

    def _prepared(self, text: Text) -> Doc:
        """The text as it would reach this component."""
        if isinstance(text, Example):
            text = text.reference
        if isinstance(text, Doc) and groups_of(text, PLACEHOLDERS):
            return text
        doc = self._nlp._ensure_doc(text.text if isinstance(text, Section) else text)
        for name in neighbours(self._nlp, self)[0]:
            doc = self._nlp.get_pipe(name)(doc)
        return doc

    def _check_order(self) -> None:
        earlier, later = neighbours(self._nlp, self)
        late = made_by(self._nlp, later, PLACEHOLDERS_FACTORY)
        if late and not made_by(self._nlp, earlier, PLACEHOLDERS_FACTORY):
            raise InputError(
                f"{late[0]!r} runs after dupex, which needs its placeholders; add it first, or "
                'use add_pipe("dupex_placeholders", before="dupex")'
            )

    def _set_annotations(self, doc: Doc, marks: Marks) -> Doc:
        set_group(doc, self._key, PHRASES, marks.phrases)
        set_group(doc, f"{self._key}_variants", VARIANTS, marks.variants, variants=marks.details)
        return doc


def _in_spacy_worker() -> bool:
    """Whether `nlp.pipe` started this process. A user's own pool may mine whole corpora."""
    frame = inspect.currentframe()
    while frame is not None:
        module = frame.f_globals.get("__name__")
        if frame.f_code.co_name == "_apply_pipes" and module == "spacy.language":
            return True
        frame = frame.f_back
    return False
