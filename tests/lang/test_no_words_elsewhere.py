"""No words of a language stand outside `lang/` in a string that is held against the text.

Such a string is a regular expression, a list of words, or what a value is compared with. A message
is none of these. The words are those of every list and pattern in `lang/`.
"""

import ast
import re
from dataclasses import fields, is_dataclass
from importlib import import_module

import pytest

from dupex_spacy import lang
from tests.test_layers import PACKAGE

LANGUAGES = ("en", "de")
# Escapes, classes, names of groups, flags, comments and placeholders are a pattern's own syntax.
SYNTAX = re.compile(
    r"\\[pN]\{.*?\}|\\.|\[(?:\\.|[^]\\])*\]|\(\?P?[<=(]\w+[>)]|\(\?[a-z-]+|\{\w+\\?\}|\s#\s.*"
)
# What only looks like a word of the text: a format's own names, ours, or a library's message.
NOT_TEXT = {
    "cluster/connection.py": "to",
    "findings/phrases/phrase.py": "entity",
    "matching/meaning.py": "so",
    "readers/edgar.py": "begin table",
    "readers/formats.py": "begin records table",
    "readers/html/body.py": "no",
    "readers/html/css.py": "after before left",
    "readers/html/markdown.py": "code mark",
    "readers/html/omitted.py": "all consent date deleted line no note notice page panel through",
    "readers/html/tree.py": "notes",
    "readers/legislation/__init__.py": "through",
    "readers/legislation/dialects/congress.py": "us",
    "readers/pdf/document.py": "security",
    "readers/records/__init__.py": "title",
    "readers/records/delimited.py": "of",
    "readers/records/json.py": "article at chapter clause items paragraph part point provision "
    "section starting",
    "readers/rtf/__init__.py": "do",
    "readers/word/body.py": "article chapter clause er of part schedule section table title",
    "readers/word/numbering.py": "nothing",
    "readers/word/styles.py": "on",
    "reports/page/names.py": "in",
    "reports/screen.py": "and",
    "reports/word/remarks.py": "page",
}
# These are tables of XML tags.
DIALECTS = "readers/legislation/dialects/"
SEARCHES = ("startswith", "endswith", "removeprefix", "removesuffix", "find", "rfind", "partition")


def words_in(string):
    return set(re.findall(r"(?<![\w-])[^\W\d_]{2,}(?![\w-])", SYNTAX.sub(" ", string).lower()))


def strings_in(value):
    if isinstance(value, str):
        yield value
    elif is_dataclass(value):
        for field in fields(value):
            yield from strings_in(getattr(value, field.name))
    elif isinstance(value, frozenset | tuple | list | dict):
        for item in value:
            yield from strings_in(item)


PARTS = [
    part
    for code in LANGUAGES
    for part in vars(import_module(f"{lang.__name__}.{code}")).values()
    if not isinstance(part, type) and is_dataclass(part)
]
SMALL_WORDS = {word for code in LANGUAGES for word in lang.lexicon(code).function_words if word[1:]}
# In CSS and in office formats, it is a value.
SMALL_WORDS.remove("none")
WORDS = SMALL_WORDS | {
    word for text in strings_in(PARTS) for word in words_in(text) if word[3:]
} - {"none"}


def literals(node, constants):
    """The strings in an expression, and in the module's constants that it names."""
    for part in ast.walk(node):
        if isinstance(part, ast.Constant) and isinstance(part.value, str):
            yield part.value
        elif isinstance(part, ast.Name) and part.id in constants:
            others = {name: value for name, value in constants.items() if name != part.id}
            yield from literals(constants[part.id], others)


def words_held_against_text(source, has_tags=False):
    """With the line of each. Our own names are compared too, so there only small words count."""
    tree = ast.parse(source)
    constants = {
        ast.unparse(node.targets[0]): node.value
        for node in tree.body
        if isinstance(node, ast.Assign)
    }
    for node in ast.walk(tree):
        match node:
            case ast.Call(ast.Name("word_set")) if has_tags:
                continue
            case ast.Call(ast.Attribute(ast.Name("re" | "regex")), [pattern, *_]):
                held, wanted = [pattern], WORDS
            case ast.Call(ast.Name("word_set"), [listed]) | ast.Call(
                ast.Attribute(ast.Name("str"), "split"), [listed]
            ):
                held, wanted = [listed], WORDS
            case ast.Call(ast.Attribute(ast.Constant() as listed, "split")):
                held, wanted = [listed], WORDS
            case ast.Call(ast.Attribute(attr=method), [sought, *_]) if method in SEARCHES:
                held, wanted = [sought], WORDS
            case ast.Compare(ast.Attribute(attr="kind" | "tag") | ast.Name("kind")):
                continue
            case ast.Compare(left, _, others):
                held = [side for side in (left, *others) if not isinstance(side, ast.IfExp)]
                wanted = SMALL_WORDS
            case ast.Call(
                ast.Attribute(listed, "isdisjoint" | "intersection" | "__contains__"), others
            ):
                held, wanted = [listed, *others], SMALL_WORDS
            case _:
                continue
        found = {
            word for part in held for text in literals(part, constants) for word in words_in(text)
        }
        if found & wanted:
            yield node.lineno, sorted(found & wanted)


def words_outside_lang():
    for file in sorted(PACKAGE.rglob("*.py")):
        name = file.relative_to(PACKAGE).as_posix()
        source = "" if name.startswith("lang/") else file.read_text(encoding="utf-8")
        for line, words in words_held_against_text(source, name.startswith(DIALECTS)):
            if words := sorted({*words} - {*NOT_TEXT.get(name, "").split()}):
                yield f"{name}:{line}: {' '.join(words)}"


def test_no_words_stand_outside_lang():
    assert list(words_outside_lang()) == []


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("re.compile(r'; (and|or)$')", ["and", "or"]),
        ("A = 'Anlage|Schedule'\nregex.match(f'(?i){A} ', text)", ["anlage", "schedule"]),
        ("token in ('und', 'shall')", ["shall", "und"]),
        ("text.startswith('Exhibit')", ["exhibit"]),
        ("SMALL = 'the of'.split()", ["of", "the"]),
        ("raise InputError('the section is not in the file')", []),
        ("re.compile(r'(?P<section>\\d+)[a-z]')", []),
    ],
)
def test_words_are_seen_where_they_meet_the_text(source, words):
    assert [word for _, found in words_held_against_text(source) for word in found] == words
