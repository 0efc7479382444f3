import ast
import re
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

import dupex_spacy

PACKAGE = Path(dupex_spacy.__file__).parent
LAYERS = """errors section strings characters prose settings stored progress cores workers
    processes vectors lang document placeholders readers mining matching findings run fitted
    reports gate cluster components api cli __init__ __main__""".split()  # noqa: SIM905
SOURCES = [file for kind in ("py", "pyi", "pyx", "pxd") for file in PACKAGE.rglob(f"*.{kind}")]
CYTHON_IMPORT = re.compile(r"^ *((?:from [\w.]+ )?c?import (?:\([^)]*\)|.*))", re.MULTILINE)
KINDS = ("clones", "phrases", "redline", "variants")
# Methods of strings and of patterns. Without an argument, `split` only counts or flattens.
SEARCHES = {
    *("search", "match", "fullmatch", "findall", "finditer", "sub", "split", "rsplit"),
    *("find", "rfind", "index", "count", "partition", "rpartition", "startswith", "endswith"),
}
# What gives words as the source spells them, and what passes them on.
SPELLING, RESPELLING = ("spelt", "spellings"), ("lower", "strip", "lstrip", "rstrip", "replace")
# The `text` of these is made of tokens, or is ours.
NOT_SOURCE = ("phrase", "term", "self")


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


def searches_of_text(source):
    """The lines that search what a `.text` holds, or a variable that was set from one."""
    for function in (
        node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.FunctionDef)
    ):
        variables = set()

        def is_text(node):
            match node:
                case ast.Attribute(value=ast.Name(id=owner), attr="text"):
                    return owner not in NOT_SOURCE
                case ast.Attribute(attr="text"):
                    return True
                case ast.Name(id=name):
                    return name in variables  # noqa: B023
                case ast.Subscript(value=inner):
                    return is_text(inner)
                case ast.Call(func=ast.Attribute(value=inner, attr=method), args=arguments):
                    return method in SPELLING or (method in RESPELLING and is_text(inner))
                case ast.Call(func=ast.Name(id="flat" | "spaced"), args=arguments):
                    return is_text(arguments[0])
            return False

        for node in sorted(ast.walk(function), key=lambda node: getattr(node, "lineno", 0)):
            match node:
                case ast.Assign(targets=[ast.Tuple(elts=names)], value=ast.Tuple(elts=values)):
                    pairs = zip(names, values, strict=False)
                    variables |= {ast.unparse(name) for name, value in pairs if is_text(value)}
                case ast.Assign(targets=[name], value=value) | ast.NamedExpr(name, value):
                    variables |= {ast.unparse(name)} if is_text(value) else set()
                case ast.Call(func=ast.Attribute(value=owner, attr=method), args=arguments):
                    if method in SEARCHES and arguments and any(map(is_text, [owner, *arguments])):
                        yield node.lineno
                case ast.Compare(ops=[ast.In() | ast.NotIn()], comparators=[whole]) if is_text(
                    whole
                ):
                    yield node.lineno


def test_findings_parse_no_text():
    wrong = set()
    for file in (file for file in SOURCES if file.is_relative_to(PACKAGE / "findings")):
        name = str(file.relative_to(PACKAGE))
        wrong |= {f"{name}:{line}" for line in searches_of_text(python_of(file))}
        # Cython reads characters only through this module.
        wrong |= {name for module in imports(file) if module[:2] == ["dupex_spacy", "strings"]}
    assert sorted(wrong) == []


@pytest.mark.parametrize(
    ("line", "is_search"),
    [
        ("PATTERN.search(section.text)", True),
        ("re.findall('a', flat(place.text).lower())", True),
        ("before = place.source.text[:9]; before.endswith('(')", True),
        ("'(' in text.spelt(0, 1)", True),
        ("len(place.text.split())", False),
        ("PATTERN.search(shapes.letters)", False),
    ],
)
def test_a_search_of_text_is_seen(line, is_search):
    assert bool(list(searches_of_text(f"def f(): {line}"))) == is_search
