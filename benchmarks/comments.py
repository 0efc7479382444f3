"""Whether each Word file gets its comments on the right words, and reads back as the same text.

Where LibreOffice is installed, it opens the original and the copy: their text must be the same,
and it must show every comment.
"""

import argparse
import re
import shutil
import subprocess
import tempfile
import zipfile
from pathlib import Path

from lxml import etree

from dupex_spacy import mine, read, write
from dupex_spacy.reports.word.remarks import remarks_on

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
NUMBER = re.compile(r"^(?:(?:\(\w+\)|\d[\d.]*|\w\.)—? ?)+", re.MULTILINE)


def commented_words(file):
    """For each comment, the text of its range and its paragraphs."""
    with zipfile.ZipFile(file) as archive:
        body = etree.fromstring(archive.read("word/document.xml"))
        comments = etree.fromstring(archive.read("word/comments.xml"))
    ranges, is_open = {}, set()
    for element in body.iter():
        if element.tag == f"{W}commentRangeStart":
            is_open.add(element.get(f"{W}id"))
            ranges[element.get(f"{W}id")] = ""
        elif element.tag == f"{W}commentRangeEnd":
            is_open.remove(element.get(f"{W}id"))
        elif element.tag in (f"{W}t", f"{W}noBreakHyphen"):
            for name in is_open:
                ranges[name] += element.text or "-" * (element.tag != f"{W}t")
    said = {c.get(f"{W}id"): ["".join(line.itertext()) for line in c] for c in comments}
    return [(ranges.get(name), lines) for name, lines in said.items()]


def is_on(words, place):
    """Word may number a paragraph itself, and then the number stands in no run."""
    parts = map("".join, map(str.split, NUMBER.split(place.text)))
    return bool(re.fullmatch(r"[\w.()—]{0,12}".join(map(re.escape, parts)), "".join(words.split())))


def in_libreoffice(file, folder):
    """Its text, and the number of comments that it shows."""
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    for format in ("txt:Text", "fodt"):
        command = ["soffice", profile, "--headless", "--convert-to", format, "--outdir", folder]
        subprocess.run([*command, file], check=True, capture_output=True)
    flat = etree.parse(folder / f"{file.stem}.fodt", etree.XMLParser(huge_tree=True))
    return (folder / f"{file.stem}.txt").read_bytes(), sum(1 for _ in flat.iter("{*}annotation"))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--no-libreoffice", action="store_true")
    args = parser.parse_args()
    for file in sorted((args.data / "docx").glob("*.docx")):
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            result, copy = mine(sections := read(file)), folder / "copy.docx"
            write(result, copy)
            places = [remark.place for remark in remarks_on(result, result.sections, None)]
            places.sort(key=lambda place: (place.index, place.start))
            found = commented_words(copy)[-len(places) :]
            pairs = zip(found, places, strict=True)
            exact = sum(bool(words) and is_on(words, place) for (words, _), place in pairs)
            quoted = sum(lines[0].startswith("On “") for _, lines in found)
            is_same = [s.text for s in read(copy)] == [s.text for s in sections]
            line = f"{file.name:24}{len(found):3} comments, {exact:3} on the very words, "
            line += f"{quoted} quote them; same text: {is_same}"
            if shutil.which("soffice") and not args.no_libreoffice:
                (before, had), (after, has) = (in_libreoffice(f, folder) for f in (file, copy))
                line += f"; LibreOffice shows {has - had}, same text: {before == after}"
            print(line)


if __name__ == "__main__":
    main()
