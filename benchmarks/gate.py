"""The gate's false alarms and misses, over seeded edits of real text.

python -m benchmarks.gate DATA_FOLDER [TRIALS]
"""

import random
import sys
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path

from benchmarks.gate_edits import EDITS, Edit, Editor, edited, shuffled
from dupex_spacy.document.placeholders import Finder
from dupex_spacy.document.tokens.recipe import Recipe
from dupex_spacy.findings.corpus import Occurrence
from dupex_spacy.findings.result import Result
from dupex_spacy.gate.baseline import baseline_of
from dupex_spacy.gate.verdict import Verdict, judge
from dupex_spacy.lang import lexicon
from dupex_spacy.readers import read
from dupex_spacy.run import mine_sections
from dupex_spacy.section import Section

CORPORA = [f"usc-2019/title-{n}.jsonl.gz" for n in ("09", "11", "17", "35", "36")] + ["contracts"]
# The source of new prose: real law on another subject.
PROSE = "usc-2019/title-44.jsonl.gz"
RECIPE = Recipe(finder=Finder())
_SIZES = ["2 or fewer"] * 3 + ["3", "4 or 5", "4 or 5", "6 or more"]


class Trials:
    """Counts, for each question, the times it was answered with yes and the times it was asked."""

    def __init__(self, sections: list[Section], prose: Result) -> None:
        self.result, self.prose = mine_sections(sections, RECIPE), prose
        self.baseline = baseline_of(self.result)
        self.yes: Counter[str] = Counter()
        self.asked: Counter[str] = Counter()

    def run(self, seed: int) -> None:
        editor, rng = Editor(self.result, seed), random.Random(seed)
        sections = shuffled(edited(self.result.sections, editor.unrelated()), rng)
        verdict = self.judged(sections)
        # A word that is put in or taken out at random may well make a slip.
        slips = [variant for variant in verdict.gained[2].findings if not variant.is_drift]
        self.note("unrelated edits, renamed and reordered: fails for a slip", slips)
        self.note("unrelated edits, renamed and reordered: fails else", verdict.new - len(slips))
        for name, edits in (
            ("edits outside reported wording", editor.unreported()),
            ("edits anywhere", editor.anywhere()),
            ("variants corrected", editor.corrected()),
        ):
            verdict = self.after(edits)
            self.note(
                f"{name}: fails for a copy",
                verdict.gained[0].findings or verdict.gained[1].findings,
            )
            drifts = [variant for variant in verdict.gained[2].findings if variant.is_drift]
            self.note(f"{name}: fails for a drift", drifts)
        self.added(editor, "sentence of another law: cited", Editor(self.prose, seed).sentences())
        self.added(editor, "copied sentence: cited", editor.sentences())
        self.copies(editor, rng)
        self.drifts(editor.drifted())

    def added(self, editor: Editor, question: str, texts: Sequence[str]) -> None:
        edits = editor.appended(texts)
        verdict = self.after(edits)
        places = [
            p
            for gain in (*verdict.gained[0].findings, *verdict.gained[1].findings)
            for p in gain.occurrences
        ]
        places += [place for variant in verdict.gained[2].findings for place in variant.occurrences]
        for edit in edits:
            self.note(question, _touches(edit, places))

    def copies(self, editor: Editor, rng: random.Random) -> None:
        phrases = rng.choices(self.result.phrases, k=EDITS)
        edits = editor.appended([editor.embedded(phrase.wording) for phrase in phrases])
        verdict = self.after(edits)
        places = [
            p
            for gain in (*verdict.gained[0].findings, *verdict.gained[1].findings)
            for p in gain.occurrences
        ]
        for phrase, edit in zip(phrases, edits, strict=False):
            words = sum(map(lexicon("en").is_content, phrase.tokens))
            size = _SIZES[min(words, len(_SIZES) - 1)]
            self.note(f"copied phrase of {size} content words: cited", _touches(edit, places))

    def drifts(self, edits: Sequence[Edit]) -> None:
        verdict = self.after(edits)
        mined = [p for v in verdict.result.variants for p in (*v.occurrences, *v.usual_occurrences)]
        cited = [place for variant in verdict.gained[2].findings for place in variant.occurrences]
        for edit in edits:
            self.note("swapped word: cited", _touches(edit, cited))
            if _touches(edit, mined):
                self.note("swapped word that `mine` shows: cited", _touches(edit, cited))

    def after(self, edits: Sequence[Edit]) -> Verdict:
        return self.judged(edited(self.result.sections, edits))

    def judged(self, sections: list[Section]) -> Verdict:
        verdict = judge(mine_sections(sections, RECIPE), self.baseline)
        old = self.result.corpus
        for gain in (*verdict.gained[0].findings, *verdict.gained[1].findings):
            symbols = [old.tokens.symbol_of.get(token, -1) for token in gain.phrase.tokens]
            before = 0 if -1 in symbols else old.index.count(symbols)
            self.note("finding: stands more often than before", gain.phrase.total > before)
            self.note("finding: former count is exact", gain.before == max(before, 1))
        return verdict

    def note(self, question: str, answer: object) -> None:
        self.asked[question] += 1
        self.yes[question] += bool(answer)


def _touches(edit: Edit, places: Iterable[Occurrence]) -> bool:
    end = edit.start + len(edit.text)
    return any(p.index == edit.index and p.start <= end and edit.start < p.end for p in places)


def main(folder: Path, count: int) -> None:
    prose = mine_sections(read(folder / PROSE), RECIPE)
    yes: Counter[str] = Counter()
    asked: Counter[str] = Counter()
    for name in CORPORA:
        trials = Trials(read(folder / name), prose)
        for seed in range(count):
            trials.run(seed)
        print(f"{name}: {count} trials of each kind", flush=True)
        yes.update(trials.yes)
        asked.update(trials.asked)
    for question in sorted(asked):
        print(f"{question:55} {yes[question]:5} of {asked[question]:5}")


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]) if len(sys.argv) > 2 else 6)
