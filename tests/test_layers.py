import ast
from pathlib import Path

import dupex_spacy

PACKAGE = Path(dupex_spacy.__file__).parent
SHARED = ["errors", "section", "characters", "settings", "progress", "processes"]
LAYERS = [
    *SHARED,
    *[
        "lang",
        "readers",
        "placeholders",
        "tokens",
        "mining",
        "findings",
        "run",
        "fitted",
        "reports",
    ],
    *["reports", "gate", "cluster", "components", "api", "cli", "__init__", "__main__"],
]


def imports(file):
    package = ["dupex_spacy", *file.relative_to(PACKAGE).parts[:-1]]
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else []
            module = base + (node.module.split(".") if node.module else [])
            yield from ([*module, alias.name] for alias in node.names)


def test_imports_point_only_up_the_layers():
    wrong = []
    for file in PACKAGE.rglob("*.py"):
        own = file.relative_to(PACKAGE).parts[0].removesuffix(".py")
        for first, second, *_ in ([*name, ""] for name in imports(file)):
            down = first == "dupex_spacy" and LAYERS.index(second) > LAYERS.index(own)
            if down or (first == "spacy" and own not in ("components", "api", "readers")):
                wrong.append((str(file.relative_to(PACKAGE)), first, second))
    assert wrong == []
