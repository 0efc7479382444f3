import ast
import re
from graphlib import TopologicalSorter
from pathlib import Path

import dupex_spacy

PACKAGE = Path(dupex_spacy.__file__).parent
LAYERS = """errors section strings characters prose settings stored progress cores workers
    processes vectors lang document placeholders readers mining matching findings run fitted
    reports gate cluster components api cli __init__ __main__""".split()  # noqa: SIM905
SOURCES = [file for kind in ("py", "pyi", "pyx", "pxd") for file in PACKAGE.rglob(f"*.{kind}")]
CYTHON_IMPORT = re.compile(r"^ *((?:from [\w.]+ )?c?import (?:\([^)]*\)|.*))", re.MULTILINE)
KINDS = ("clones", "phrases", "redline", "variants")


def python_of(file):
    """Of a Cython file, only the imports, with each cimport as an import."""
    source = file.read_text(encoding="utf-8")
    if file.suffix in (".pyx", ".pxd"):
        return re.sub(r"\bcimport\b", "import", "\n".join(CYTHON_IMPORT.findall(source)))
    return source


def imports(file):
    package = ["dupex_spacy", *file.relative_to(PACKAGE).parts[:-1]]
    for node in ast.walk(ast.parse(python_of(file))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else []
            module = base + (node.module.split(".") if node.module else [])
            yield from ([*module, alias.name] for alias in node.names)


def test_imports_point_only_up_the_layers():
    wrong = []
    for file in SOURCES:
        own = file.relative_to(PACKAGE).parts[0].partition(".")[0]
        for first, second, *_ in ([*name, ""] for name in imports(file)):
            down = first == "dupex_spacy" and LAYERS.index(second) > LAYERS.index(own)
            if down or (first == "spacy" and own not in ("components", "api", "readers")):
                wrong.append((str(file.relative_to(PACKAGE)), first, second))
    assert wrong == []


def test_cython_imports_are_seen(tmp_path):
    source = "cimport a\nfrom ..b cimport (\n    c, d,\n)\ncdef f():\n    import e\n"
    (tmp_path / "x.pyx").write_text(source, encoding="utf-8")
    assert python_of(tmp_path / "x.pyx") == "import a\nfrom ..b import (\n    c, d,\n)\nimport e"
    evidence = PACKAGE / "matching" / "evidence.pxd"
    assert ["dupex_spacy", "document", "tokens", "scanner", "BREAK"] in imports(evidence)


def module_of(file):
    parts = file.relative_to(PACKAGE.parent).with_suffix("").parts
    return parts[:-1] if parts[-1] == "__init__" else parts


def import_graph():
    """For each module, those of the package that it imports anywhere, even only for types."""
    graph = {module_of(file): set() for file in SOURCES}
    for file in SOURCES:
        for name in map(tuple, imports(file)):
            graph[module_of(file)] |= {name if name in graph else name[:-1]} & graph.keys()
    return {module: others - {module} for module, others in graph.items()}


def test_there_is_no_circle_of_imports():
    TopologicalSorter(import_graph()).prepare()


def test_the_folders_of_kinds_do_not_import_each_other():
    kinds = {("dupex_spacy", "findings", name) for name in KINDS}
    pairs = ((one, other) for one, others in import_graph().items() for other in others)
    assert [(a, b) for a, b in pairs if a[:3] != b[:3] and {a[:3], b[:3]} <= kinds] == []
