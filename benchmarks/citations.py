"""How often a citation is right: by the official XML, by Word's numbers, and by labelled places.

A place is the first word of an occurrence of a clone, a phrase or a variant. For "plain text", the
sections lose what their markup said, and only the enumerators are left.
"""

import argparse
import csv
import re
from collections import Counter, defaultdict
from dataclasses import replace
from pathlib import Path

from lxml import etree
from rapidfuzz.distance import Indel

from dupex_spacy import mine, read
from dupex_spacy.document.outline import outlines_of

WORD = re.compile(r"\w+")
SECTION = re.compile(r"/s(\d[^/]*)((?:/[^/]+)*)$")
LABEL = re.compile(r"(?m)^(\(\w{1,4}\)|\d+[A-Z]?(\.\d+)*\.|\d+(\.\d+)+|\w\.)(?=[ —\u2060])")
LABELS = Path(__file__).with_name("citations_labels.csv")
NOT_WORDING = ("notes", "note", "sourceCredit", "toc", "footnote", "sidenote", "editorialNote")


def identified_words(element, path=""):
    """Each word below an element, with the path of the nearest identifier."""
    if not isinstance(element.tag, str) or etree.QName(element).localname in NOT_WORDING:
        return
    if identifier := SECTION.search(element.get("identifier", "")):
        path = "".join(f"({step})" for step in identifier[2].split("/")[1:])
    yield from ((word, path) for word in WORD.findall(element.text or ""))
    for child in element:
        yield from identified_words(child, path)
        yield from ((word, path) for word in WORD.findall(child.tail or ""))


def official_paths(file, sections):
    """By a section's index and the offset of a word, its path."""
    elements = {}
    for element in etree.parse(file).iter("{*}section"):
        if identifier := SECTION.search(element.get("identifier", "")):
            elements.setdefault(identifier[1], element)
    paths = {}
    for index, section in enumerate(sections):
        if (element := elements.get(section.id.rpartition("§ ")[2])) is not None:
            official, words = list(identified_words(element)), list(WORD.finditer(section.text))
            blocks = Indel.opcodes([w[0] for w in words], [w for w, _ in official])
            for first, other, size in blocks.as_matching_blocks():
                for i in range(size):
                    paths[index, words[first + i].start()] = official[other + i][1]
    return paths


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--misses", action="store_true", help="list each disagreement")
    args = parser.parse_args()
    total = Counter()
    print(f"{'':24}{'places':>8}{'markup':>9}{'plain':>9}{'words':>9}{'markup':>9}{'plain':>9}")
    for file in sorted((args.data / "uslm").iterdir()):
        marked = read(file)
        plain = [replace(s, provisions=(), blocks=(), numbers=()) for s in marked]
        ways = {"markup": outlines_of(marked), "plain": outlines_of(plain)}
        if not (paths := official_paths(file, marked)):
            continue
        result, counts, missed = mine(marked), Counter(), set()
        found = [*result.clones, *result.phrases, *result.variants]
        places = {(place.index, place.start) for f in found for place in f.occurrences}
        for (index, start), path in paths.items():
            units = ["words"] + ["places"] * ((index, start) in places)
            counts.update(units)
            for way, outlines in ways.items():
                cited = outlines[index].citation(start)
                if cited == marked[index].id + path:
                    counts.update((unit, way) for unit in units)
                elif args.misses and (way, cited, path) not in missed:
                    missed.add((way, cited, path))
                    around = marked[index].text[max(start - 40, 0) : start + 40]
                    print(f"  {way}: {cited} for {path or 'the section'}: {around!r}")
        total += counts
        print(row(file.name, counts))
    print(row("all", total))
    agreeing = [ok for file in sorted((args.data / "docx").iterdir()) for ok in word_numbers(file)]
    print(f"Word: {sum(agreeing):,} of {len(agreeing):,} numbered paragraphs")
    for kind, (right, count) in labelled(args.data).items():
        print(f"{kind}: {right} of {count} labelled places")


def word_numbers(file):
    """For each paragraph that opens with a number, whether its citation ends in that."""
    for outline in outlines_of(read(file)):
        for label in LABEL.finditer(outline.section.text):
            block = outline.block_at(label.start())
            if not block or block[2] in ("heading", "cell"):
                shown = WORD.findall(label[0])
                yield WORD.findall(outline.citation(label.start()))[-len(shown) :] == shown


def labelled(data):
    """By the kind of file, how many places have the citation that their label gives."""
    folders = ("contracts", "terms", "pdf")
    files = defaultdict(list)
    for outline in outlines_of(read(*(data / folder for folder in folders))):
        files[Path(outline.section.file).name].append(outline)
    counts = defaultdict(lambda: [0, 0])
    with LABELS.open(encoding="utf-8") as table:
        for name, offset, citation in list(csv.reader(table))[1:]:
            # The offset counts through the file's sections, each with a line end.
            offset, outlines = int(offset), iter(files[name])
            while offset > len((outline := next(outlines)).section.text):
                offset -= len(outline.section.text) + 1
            cited = outline.citation(offset).removeprefix(outline.section.file).lstrip(", ")
            counts[Path(name).suffix][0] += cited == citation
            counts[Path(name).suffix][1] += 1
    return counts


def row(name, counts):
    cells = [f"{name:23}"]
    for unit in ("places", "words"):
        shares = (f"{counts[unit, way] / counts[unit]:9.1%}" for way in ("markup", "plain"))
        cells += [f"{counts[unit]:9,}", *shares]
    return "".join(cells)


if __name__ == "__main__":
    main()
