"""Invented texts for the page, and ways to read a page without a browser."""

import gzip
import json
from base64 import b64decode
from pathlib import Path

import lxml.html

from dupex_spacy import Section

SAMPLE = Path(__file__).parents[3] / "corpus" / "sample.jsonl"
CLAUSE = (
    "The keeper shall light the lamp at dusk, trim the wick every night, and pay {} into the "
    "harbour fund before the ferry sails"
)


def clauses(count=6, before="", **fields):
    """Sections that each hold the clause with a sum of their own; the last says "may"."""
    sections = []
    for i in range(count):
        clause = CLAUSE.format(f"${i + 1},000")
        if i == count - 1:
            clause = clause.replace("shall", "may")
        text = f"{before}Rule{i} stands{i} alone{i}.\n{clause}.\nEnd{i} here{i}."
        own = {name: value.format(i=i) for name, value in fields.items()}
        sections.append(Section(**{"id": f"§ {i + 1}", "text": text, **own}))
    return sections


def data_of(html):
    return json.loads(lxml.html.fromstring(html).get_element_by_id("findings").text)


def bundles_of(html):
    scripts = lxml.html.fromstring(html).xpath("//script[@type='application/gzip']")
    return [json.loads(gzip.decompress(b64decode(script.text))) for script in scripts]


def plain(runs):
    """Runs as text, with the signs of a template."""
    return "".join(map(_text, runs))


def _text(run):
    if isinstance(run, dict):
        return f"[{'|'.join(map(plain, run['options']))}]"
    return run if isinstance(run, str) else run[0]


def quoted(html):
    """For each phrase id of the first report, its copies as a browser would cut them out."""
    report, bundles = data_of(html)["reports"][0], bundles_of(html)
    texts = {s["index"]: bundles[s["text"][0]][s["text"][1]] for s in report["sections"]}

    def cut(index, start, end, *_):
        offset, text = [piece for piece in texts[index]["pieces"] if piece[0] <= start][-1]
        units = text.encode("utf-16-le")
        return units[2 * (start - offset) : 2 * (end - offset)].decode("utf-16-le")

    return {p["id"]: [cut(*place) for place in p["places"]] for p in report["phrases"]}
