"""What a printer adds to a page: running headers and footers, page numbers and line numbers."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from statistics import median

from ...document.headings import designation
from . import PRINT

# A page's number and the place of a line on it.
Position = tuple[int, int]

PRINTERS_LINE = re.compile(PRINT.printers_line)
PAGE_LABEL = re.compile(
    rf"(?i:{PRINT.page}) \d{{1,4}}(?: (?:{PRINT.out_of}|/) \d{{1,4}})?|{PRINT.page_label}"
    r"|[-–—] ?(?:\d{1,4}|[ivx]{1,5}) ?[-–—](?: +\d{1,4})?"
)
# As a footer counts the pages.
PAGE_COUNT = rf"{PRINT.page} \d+( {PRINT.out_of} \d+)?"
_BARE_NUMBER = re.compile(
    rf"\[?(?:[A-Z]-)?\d{{1,5}}\]?|\d{{1,4}} ?(?:{PRINT.out_of}|/) ?\d{{1,4}}|[ivx]{{1,5}}"
)
_LEGEND = re.compile(f"(?i)©|{PRINT.legend}")
_STAMP = re.compile(rf"(?i)^\W*{PRINT.stamp}\b|\b{PAGE_COUNT}$")
_DEEPEST_BLOCK = 6
_LONGEST_BLOCK = 500
_FULL_PAGE = 600


def page_furniture(pages: Sequence[Sequence[str]], *, are_sure: bool = True) -> set[Position]:
    """The lines that are furniture, on pages whose lines are given from top to bottom.

    Where the page breaks are a guess, only legends and lines with a number are taken.
    """
    texts = {
        (p, i): " ".join(t.split()) for p, page in enumerate(pages) for i, t in enumerate(page)
    }
    found = {at for at, text in texts.items() if PRINTERS_LINE.fullmatch(text)}
    keys = {at: _key(text) for at, text in texts.items()}
    uses = Counter(keys.values())
    is_full = are_sure and median(sum(map(len, page)) for page in pages) >= _FULL_PAGE
    numbered: set[int] = set()
    known: set[str] = set()
    # Each round takes one layer off each edge.
    for layer in range(_DEEPEST_BLOCK):
        before = len(found)
        blocks: dict[str, list[list[Position]]] = defaultdict(list)
        for p, page in enumerate(pages):
            left = [(p, i) for i in range(len(page)) if (p, i) not in found]
            for at in left[-1:] + left[:1]:
                is_number = _BARE_NUMBER.fullmatch(texts[at]) and p not in numbered
                if is_number or PAGE_LABEL.fullmatch(texts[at]):
                    found.add(at)
                    numbered.add(p)
                elif keys[at] in known:
                    found.add(at)
            for block in _edge_blocks([at for at in left if at not in found]):
                blocks[" ".join(keys[at] for at in block)].append(block)
        for key, places in blocks.items():
            if len(places) < 2 or len(key) > _LONGEST_BLOCK:
                continue
            wordings = [" ".join(texts[at] for at in block) for block in places]
            if (
                _recurs({block[0][0] for block in places}, len(pages), wordings, layer)
                and (is_legend(key) or all(uses[keys[at]] < 2 * len(places) for at in places[0]))
                and (is_legend(key) or are_sure or "0" in key)
                and _reads_as_furniture(wordings, len(places) / len(pages) if is_full else 0)
            ):
                found.update(at for block in places for at in block)
                known.update([key] if len(key) > 20 else [])
        if len(found) == before:
            break
    # Pages that are all alike are copies, and not margins without a text.
    return found if len(found) < len(texts) else set()


def _edge_blocks(lines: list[Position]) -> Iterator[list[Position]]:
    for size in range(1, min(_DEEPEST_BLOCK, len(lines) - 1) + 1):
        yield lines[:size]
        yield lines[-size:]


def _key(text: str) -> str:
    return re.sub(r"\d+[a-z]?\b|\d+", "0", text)


def _recurs(found_on: set[int], pages: int, wordings: list[str], layer: int) -> bool:
    """On a good share of the pages, or on a run of them, as the footer of an exhibit is."""
    if len(found_on) >= (3 if is_legend(wordings[0]) else max(2 if pages <= 3 else 3, 0.3 * pages)):
        return True
    steps = (1, 2) if len(set(wordings)) == len(wordings) else () if layer else (1,)
    return any({p + step, p + 2 * step} <= found_on for p in found_on for step in steps)


def is_legend(text: str) -> bool:
    """Whether this is a notice of redaction or copyright, which binds no one to anything."""
    return bool(_LEGEND.search(text)) and not re.search(rf"\b{PRINT.duty}\b", text)


def _reads_as_furniture(wordings: list[str], share_of_pages: float) -> bool:
    """A sentence that opens or closes several pages may be just what the user is looking for."""
    text = wordings[0]
    name = designation(text)
    is_heading = name.kind and not re.search(rf"(?i){PRINT.page}|\d$", name.title)
    if (is_heading and len(set(wordings)) > 1) or not re.search(r"[^\W_]", text):
        return False
    if is_legend(text) or (len(text) < 100 and _STAMP.search(text) and text[-1] not in ".,;:"):
        return True
    words = re.findall(r"[^\W\d]+", text)
    is_prose = len(words) > 4 and sum(word.islower() for word in words) > 0.6 * len(words)
    if is_prose or text.endswith((":", ";", ",")) or text.startswith("("):
        return share_of_pages >= 0.8 and len(wordings) > 4 and len(text) < 200
    return True
