"""How many of the 12 rows of the paper's Table I come out of Title 15, with the defaults.

python -m benchmarks.table_one DATA_FOLDER

A row has one wording for each count that the paper gives. A finding is one phrase, the members of
one family, or the usual and the found wording of one variant, each with its context. A row is

- exact, if each of its wordings is a wording of one and the same finding;
- within, if each stands unbroken inside a wording of one and the same finding;
- listed, if that is so only because one passage names all of them, so that they are shown side by
  side and not as a variation;
- apart, if each stands inside some finding, but no one finding holds them all;
- missed otherwise.

Exact, within and listed count as found.
"""

import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from dupex_spacy import mine, read
from dupex_spacy.findings.result import Result


class Row(NamedTuple):
    frame: str
    choices: tuple[str, ...]
    classes: str

    @property
    def wordings(self) -> list[str]:
        return [" ".join(self.frame.replace("_", choice).split()) for choice in self.choices]


class Finding(NamedTuple):
    kind: str
    template: str
    wordings: list[str]
    classes: frozenset[str] = frozenset()


FOUND = ("exact", "within", "listed")
COMMERCE = "committee on commerce , science , and transportation"
# Two rows open with the full stop of the sentence before, which no phrase crosses by default.
ROWS = [
    Row(
        "necessary or appropriate in the public interest _ for the protection of investors",
        ("and", "or"),
        "term chain; variation",
    ),
    Row(
        "small business concerns owned and controlled by _",
        (
            "service - disabled veterans",
            "veterans",
            "women",
            "socially and economically disadvantaged individuals",
        ),
        "term chain; variation",
    ),
    Row(
        "committee on small business _",
        ("of the house of representatives", "and entrepreneurship of the senate"),
        "named entity; variation",
    ),
    Row(
        "not later than {period} after {date} , the _ shall",
        ("administrator", "commission"),
        "scoping; variation",
    ),
    Row(
        "security - based swap dealer or major security - based swap participant",
        ("",),
        "term chain",
    ),
    Row(
        "use of the mails or any means or instrumentality of interstate commerce",
        ("",),
        "term chain",
    ),
    Row("_", (f"senate {COMMERCE}", f"{COMMERCE} of the senate"), "named entity; variation"),
    Row("unfair _ deceptive act or practice", ("and", "or"), "term chain; variation"),
    Row("under {reference} , the commission _", ("may", "shall"), "scoping; variation"),
    Row(
        "stamp , tag , label , or other _ identification", ("means of", ""), "term chain; variation"
    ),
    Row(
        "the term {term} has the meaning given _ term in {reference}",
        ("such", "the"),
        "scoping; variation",
    ),
    Row(
        "counterfeit , fictitious , altered , forged , lost , stolen , or fraudulently obtained",
        ("",),
        "term chain",
    ),
]


def findings(result: Result) -> Iterator[Finding]:
    for phrase in result.phrases:
        yield Finding("phrase", phrase.text, [phrase.text], frozenset(phrase.classes))
    for family in result.families:
        classes = frozenset(name for phrase in family.phrases for name in phrase.classes)
        yield Finding("family", family.template, [p.text for p in family.phrases], classes)
    for v in result.variants:
        wordings = [
            " ".join(f"{v.before} {words} {v.after}".split()) for words in (v.usual, v.found)
        ]
        yield Finding("variant", v.template, wordings)


def holds(finding: Finding, wording: str) -> bool:
    return any(f" {wording} " in f" {own} " for own in finding.wordings)


def lists_all(finding: Finding, wordings: list[str]) -> bool:
    return any(all(f" {w} " in f" {own} " for w in wordings) for own in finding.wordings)


def match(wordings: list[str], found: list[Finding]) -> tuple[str, Finding | None]:
    """The verdict on a row, and the shortest finding that earns it."""
    holders = [[finding for finding in found if holds(finding, wording)] for wording in wordings]
    together = [f for f in holders[0] if all(holds(f, wording) for wording in wordings)]
    exact = [f for f in together if set(wordings) <= set(f.wordings)]
    within = [f for f in together if len(wordings) == 1 or not lists_all(f, wordings)]
    for verdict, candidates in zip(FOUND, (exact, within, together), strict=True):
        if candidates:
            return verdict, min(candidates, key=lambda finding: len(finding.template))
    return "apart" if all(holders) else "missed", None


def main(data: Path) -> None:
    result = mine(read(data / "usc-2019" / "title-15.jsonl.gz"))
    found = list(findings(result))
    verdicts: Counter[str] = Counter()
    for number, row in enumerate(ROWS, 1):
        verdict, finding = match(row.wordings, found)
        verdicts[verdict] += 1
        print(f"{number:2} {verdict:7} {row.frame.replace('_', '[' + '|'.join(row.choices) + ']')}")
        if finding:
            print(f"{finding.kind:>18}: {finding.template}")
        if finding and finding.classes:
            print(f"{'classes':>18}: {'; '.join(sorted(finding.classes))} (paper: {row.classes})")
    print(f"\nFound: {sum(verdicts[v] for v in FOUND)} of {len(ROWS)} rows")
    print(", ".join(f"{verdicts[v]} {v}" for v in (*FOUND, "apart", "missed")))


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
