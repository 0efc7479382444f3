"""What a page's style sheets say about its text."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

import tinycss2
from cssselect import HTMLTranslator, SelectorError, parse
from lxml import etree

from ..source import Source

Style = dict[str, str]

_TELLING = re.compile(
    r"display|visibility|opacity|text-decoration(-line)?|vertical-align|position|top|bottom|left"
    r"|font(-weight|-family|-size)?|(margin|padding)(-left|-right)?|(min-)?width|float"
    r"|(page-)?break-(before|after)|list-style(-type)?|white-space|mso-(element|hide)"
    r"|clip|text-indent"
)
_LENGTH = re.compile(r"(-?\d*\.?\d+)([a-z%]*)")
_POINTS = {
    "pt": 1,
    "px": 0.75,
    "em": 12,
    "rem": 12,
    "ex": 6,
    "ch": 6,
    "in": 72,
    "cm": 28,
    "mm": 2.8,
}
_DEEPEST_RULE = 5
# Python refuses to convert one, and the parser does not expect that.
_LONG_NUMBER = re.compile(r"\d{100,}")


class Styles:
    """The cascade, for the properties that can hide, strike, raise or space text."""

    def __init__(self, source: Source, root: Any) -> None:
        rules = [rule for sheet in _sheets(source, root) for rule in _rules(source, sheet, 0)]
        # The classes of which some rule decides the look, and those that some rule would show.
        self.known: set[str] = set()
        self.shown: set[str] = set()
        by_class = defaultdict(list)
        for element in root.xpath("//*[@class]") if rules else ():
            for name in element.get("class").split():
                by_class[name].append(element)
        matches = defaultdict(list)
        for order, (selectors, declared) in enumerate(rules):
            for text in selectors:
                self._note(text, declared)
                for specificity, element in _matches(root, by_class, text):
                    matches[element].append((specificity, order, declared))
        self._declared = {
            element: [declared for *_, declared in sorted(matched, key=lambda match: match[:2])]
            for element, matched in matches.items()
        }

    def _note(self, selector: str, declared: Style) -> None:
        self.known.update(re.findall(r"\.([\w-]+)", selector))
        if _value(declared.get("display", "none")) != "none":
            last = re.split(r"[\s>+~]+", selector)[-1]
            # ".open .answer" or ".answer:target", but not ".answer" alone.
            if not re.fullmatch(r"\w*[.#][\w-]+", selector):
                self.shown.update(re.findall(r"[.#]([\w-]+)", last))

    def of(self, element: Any) -> Style:
        style: Style = {}
        for declared in (*self._declared.get(element, ()), _inline(element.get("style", ""))):
            for name, value in declared.items():
                if value.endswith("!") or not style.get(name, "").endswith("!"):
                    style[name] = value
        return {name: _value(value) for name, value in style.items()}


def points(length: str | None) -> float:
    """A length, roughly; 0 for anything else."""
    match = _LENGTH.fullmatch(length or "")
    return (
        float(match[1]) * _POINTS.get(match[2], 0.12 if match[2] == "%" else 0.75) if match else 0
    )


def _value(declared: str) -> str:
    return declared.removesuffix("!")


def _matches(
    root: Any, by_class: dict[str, list[Any]], text: str
) -> Iterator[tuple[tuple[int, int, int], Any]]:
    # Exports have thousands of rules for one class each, and sites for classes that are not used.
    if simple := re.fullmatch(r"([A-Za-z]\w*)?\.([\w-]+)", text):
        tag = (simple[1] or "").lower()
        found = (each for each in by_class.get(simple[2], ()) if tag in ("", each.tag))
        yield from (((0, 1, len(tag[:1])), element) for element in found)
        return
    names = re.findall(r"\.([\w-]+)(?![\w\\-])", re.sub(r"[(\[].*[)\]]", "", text))
    if not all(name in by_class for name in names):
        return
    try:
        (selector,) = parse(text)
        if not selector.pseudo_element:
            found = root.getroottree().xpath(HTMLTranslator().selector_to_xpath(selector))
            yield from ((selector.specificity(), element) for element in found)
    except (SelectorError, ValueError, RecursionError, etree.XPathError):
        return  # a browser passes over what it does not know, too


def _sheets(source: Source, root: Any) -> Iterator[str]:
    for element in root.iter("style", "link"):
        if not _is_for_screen(element.get("media", "")):
            continue
        if element.tag == "style":
            yield element.text or ""
        elif element.get("rel", "").lower().split() == ["stylesheet"]:
            yield _linked(source, element.get("href", ""))


def _linked(source: Source, address: str) -> str:
    """Only a sheet that was saved with the page is read."""
    path = re.match(r"(?i)(?![/\\])[^:?#]+\.css(?=[?#]|$)", address)
    data = source.beside(re.sub("%20", " ", path[0])) if path else None
    return data.decode("utf-8-sig", "replace") if data else ""


def _rules(source: Source, sheet: Any, depth: int) -> Iterator[tuple[list[str], Style]]:
    sheet = _LONG_NUMBER.sub("0", sheet) if isinstance(sheet, str) else sheet
    for rule in tinycss2.parse_stylesheet(sheet, skip_comments=True, skip_whitespace=True):
        if rule.type == "error":
            continue
        prelude = tinycss2.serialize(rule.prelude).strip()
        if rule.type == "qualified-rule":
            if declared := _declarations(rule.content):
                yield [each.strip() for each in re.split(r",(?![^(\[]*[)\]])", prelude)], declared
        elif depth == _DEEPEST_RULE:
            continue
        elif rule.lower_at_keyword == "import" and not depth:
            address = re.sub(r"""^(url\()?["']?|["']?\)?$""", "", prelude)
            yield from _rules(source, _linked(source, address), depth + 1)
        elif rule.lower_at_keyword in ("layer", "supports") or (
            rule.lower_at_keyword == "media" and _is_for_screen(prelude)
        ):
            yield from _rules(source, rule.content or [], depth + 1)


def _is_for_screen(media: str) -> bool:
    """What depends on the size of the window is taken as it is on a wide one."""
    queries = (query.strip() for query in media.lower().split(","))
    wide = r"((only )?(all|screen))?( ?(and )?\(min-width:[^)]*\))?"
    return any(re.fullmatch(wide, query) for query in queries)


@lru_cache(maxsize=4096)
def _inline(style: str) -> Style:
    return _declarations(_LONG_NUMBER.sub("0", style)) if style else {}


def _declarations(content: Any) -> Style:
    """An important value ends in "!"."""
    style = {}
    for each in tinycss2.parse_declaration_list(content, skip_comments=True, skip_whitespace=True):
        if each.type == "declaration" and _TELLING.fullmatch(each.lower_name):
            value = tinycss2.serialize(each.value).strip().lower()
            for name, part in _longhands(each.lower_name, value):
                style[name] = part + "!" * each.important
    return style


def _longhands(name: str, value: str) -> list[tuple[str, str]]:
    if name in ("margin", "padding") and (sides := value.split()):
        right = sides[len(sides) > 1]
        return [(f"{name}-right", right), (f"{name}-left", sides[3] if sides[3:] else right)]
    if name == "font":
        weight = "bold" if re.search(r"\b(bold|[6-9]00)\b(?!%)", value) else "normal"
        return [("font-weight", weight), ("font-family", re.sub(r".*\d\S* ", "", value))]
    return [(re.sub("^page-|-line$|-type$", "", name), value)]
