"""What ties the shipped ranker and counts to the script and the data that made them."""

import ast
from hashlib import sha256
from importlib.metadata import version
from importlib.resources import files
from pathlib import Path
from platform import python_version

from dupex_spacy.document.tokens import Sort
from dupex_spacy.findings.variants.ranker import RANKER_FILE
from dupex_spacy.findings.variants.usage.usage import LANGUAGE_FILE
from dupex_spacy.matching.kinds import KINDS
from dupex_spacy.settings import TOKEN_RULES

from .examples import GERMAN
from .notes import SEED

PACKAGE = Path(str(files("dupex_spacy")))
RANKER, USAGE = f"findings/variants/{RANKER_FILE}", f"lang/en/{LANGUAGE_FILE}"
MANIFEST = PACKAGE / "findings/variants/manifest.json"
DATA = ["usc-2019/title-*", "slips/odd-titles.csv", "contracts/*", *(f"de/{n}.md" for n in GERMAN)]
LIBRARIES = ["numpy", "scipy", "scikit-learn", "rapidfuzz", "pyspellchecker"]


def manifest(data, forests):
    return {
        "command": "python -m benchmarks.ranker DATA_FOLDER",
        "files": file_digests(),
        "script": script_digests(),
        "data": data_digests(data),
        "seed": SEED,
        "versions": {"python": python_version(), **{name: version(name) for name in LIBRARIES}},
        "codes": codes(),
        "features": {name: " ".join(forest["names"]) for name, forest in forests.items()},
    }


def file_digests():
    return {name: digest([(PACKAGE / name).read_bytes()]) for name in (RANKER, USAGE)}


def script_digests():
    """Of each module without its imports, which change whenever the package moves a name."""
    digests = {}
    for path in sorted(Path(__file__).parent.glob("*.py")):
        source = path.read_text(encoding="utf-8")
        nodes = (
            n for n in ast.parse(source).body if not isinstance(n, ast.Import | ast.ImportFrom)
        )
        digests[path.name] = digest(ast.get_source_segment(source, n).encode() for n in nodes)
    return digests


def data_digests(data):
    return {files: digest(map(Path.read_bytes, sorted(data.glob(files)))) for files in DATA}


def codes():
    """The numbers that the forests and the counts take for granted."""
    sorts = {name: number for name, number in vars(Sort).items() if name.isupper()}
    return {"token_rules": TOKEN_RULES, "sorts": sorts, "kinds": list(KINDS)}


def digest(parts):
    whole = sha256()
    for part in parts:
        whole.update(part)
    return f"sha256:{whole.hexdigest()}"
