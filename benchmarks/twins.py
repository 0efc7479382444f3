"""How much of a document's wording survives in PDF or Word, against the same text in another form.

python -m benchmarks.twins DATA_FOLDER
"""

import re
import sys
from pathlib import Path

from dupex_spacy.characters import normalise
from dupex_spacy.readers import read

TWINS = (
    ("pdf/hr8752-rh.pdf", "billdtd/hr8752-rh.xml"),
    ("docx/ni-adoption-bill.docx", "akn/ni-adoption-bill.xml"),
    ("pdf/cuad-016-bellringbrandsin.pdf", "contracts/016-bellringbrandsin.txt"),
    ("docx/uk-longfield-order.docx", "akn/uk-longfield-order.xml"),
    ("pdf/za-cpt-animal.pdf", "akn/za-cpt-animal.xml"),
    ("pdf/za-cpt-wastewater.pdf", "akn/za-cpt-wastewater.xml"),
    *(
        (f"more-formats/cp-pilot.{suffix}", "docx/cp-pilot.docx")
        for suffix in ("rtf", "odt", "doc")
    ),
)


def five_grams(path: Path) -> set[tuple[str, ...]]:
    """The distinct runs of five words within the sections of a file, in lower case."""
    grams: set[tuple[str, ...]] = set()
    for section in read(path):
        words = re.findall(r"\w+", normalise(section.text).text.lower())
        grams.update(zip(*(words[i:] for i in range(5)), strict=False))
    return grams


def shares(path: Path, twin: Path) -> tuple[float, float]:
    """The share of the twin's 5-grams that the file holds, and the reverse."""
    own, other = five_grams(path), five_grams(twin)
    return len(own & other) / len(other), len(own & other) / len(own)


def main(data: Path) -> None:
    print("| File | Twin | Twin's 5-grams in the file | File's 5-grams in the twin |")
    print("|---|---|---|---|")
    for name, twin in TWINS:
        held, shared = shares(data / name, data / twin)
        print(f"| `{name}` | `{twin}` | {held:.1%} | {shared:.1%} |")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
