"""Today's gate against the baselines that an earlier release writes, one for each file.

python -m benchmarks.upgrade DATA_FOLDER OLD_DUPEX_COMMAND [--keep FOLDER] [--folders A B ...]

Each file must pass as it is, and fail with one of its sentences copied, in its own format. Further
seeded edits are made to its sections; they count where they fail against a baseline of today's.
"""

import argparse
import ctypes
import io
import random
import re
import subprocess
import sys
import tempfile
import textwrap
import warnings
import zipfile
from collections import Counter
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import replace
from html import escape
from pathlib import Path

import pypdfium2 as pdfium

from benchmarks.gate_edits import Editor, edited
from dupex_spacy import read
from dupex_spacy.api import recipe_in
from dupex_spacy.cli import main as dupex
from dupex_spacy.gate.baseline import baseline_of, load_baseline
from dupex_spacy.gate.verdict import judge
from dupex_spacy.run import mine_sections

_SENTENCE = re.compile(r'(?m)(?:^|(?<=[.)] ))[A-Z][a-z]*(?:,? "?[A-Za-z]+"?){11,60}\.(?= [A-Z]|$)')


def with_paragraph(path: Path, sentence: str, rng: random.Random) -> bytes | None:
    """The file with one more paragraph, if that can be written in its format."""

    def put(data: bytes, after: bytes, paragraph: str) -> bytes:
        ends = [match.end() for match in re.finditer(after, data)]
        at = rng.choice(ends[len(ends) // 3 :])
        return data[:at] + paragraph.format(escape(sentence, quote=False)).encode() + data[at:]

    if path.suffix == ".md":
        return put(path.read_bytes(), rb"\.\r?\n\r?\n", "{}\n\n")
    if path.suffix == ".html":
        # The paragraph after a long one that ends a sentence is law too, and no note or menu.
        body = rb'<p(?: class="(?!note|source)[^"]*")?[^>"]*>(?:<span[^>]*>[^<]*</span>)*'
        return put(path.read_bytes(), body + rb"[^<]{100,}\.\s*</p>", "<p>{}</p>")
    if path.suffix == ".docx":
        copy = io.BytesIO()
        with zipfile.ZipFile(path) as old, zipfile.ZipFile(copy, "w") as new:
            for name in old.namelist():
                data = old.read(name)
                if name == "word/document.xml":
                    paragraph = "<w:p><w:r><w:t>{}</w:t></w:r></w:p>"
                    data = put(data, rb"\.</w:t></w:r></w:p>", paragraph)
                new.writestr(name, data)
        return copy.getvalue()
    return _with_page(path, sentence) if path.suffix == ".pdf" else None


def _with_page(path: Path, sentence: str) -> bytes:
    pdf, copy = pdfium.PdfDocument(path), io.BytesIO()
    page = pdf.new_page(*pdf[0].get_size())
    for row, line in enumerate(textwrap.wrap(sentence, 60)):
        # In a printed code, smaller type would be an editor's note.
        text = pdfium.raw.FPDFPageObj_NewTextObj(pdf, b"Times-Roman", 12)
        wide = ctypes.create_string_buffer(f"{line}\0".encode("utf-16-le"))
        pdfium.raw.FPDFText_SetText(text, ctypes.cast(wide, pdfium.raw.FPDF_WIDESTRING))
        pdfium.raw.FPDFPageObj_Transform(text, 1, 0, 0, 1, 150, 500 - 14 * row)
        pdfium.raw.FPDFPage_InsertObject(page, text)
    page.gen_content()
    pdf.save(copy)
    return copy.getvalue()


def check(path: Path, baseline: Path) -> tuple[int, bool]:
    """The command's exit status, and whether it names --update in a warning."""
    told = io.StringIO()
    with redirect_stdout(io.StringIO()), redirect_stderr(told), warnings.catch_warnings():
        warnings.simplefilter("always")
        return dupex(
            ["check", str(path), "--baseline", str(baseline)]
        ), "--update" in told.getvalue()


def edit_trials(path: Path, stored: Path, trials: int) -> Counter[str]:
    """How the edits end that today's baseline would fail, each tried alone."""
    old, recipe, ends = load_baseline(str(stored)), recipe_in("en"), Counter[str]()
    recipe = replace(recipe, settings=replace(recipe.settings, token_rules=old.token_rules))
    result = mine_sections(read(path), recipe)
    new, editor = baseline_of(result), Editor(result, 0)
    kinds = {"drift": editor.drifted(), "sentence copied": editor.appended(editor.sentences())}
    for kind, edits in kinds.items():
        for edit in edits[:trials]:
            changed = mine_sections(edited(result.sections, [edit]), recipe)
            if judge(changed, new).new:
                verdict = judge(changed, old)
                end = "fails" if verdict.new else "warns" if verdict.unsure else "PASSES"
                ends[f"{kind} in its sections: {end}"] += 1
    return ends


def file_trials(path: Path, baseline: Path, scratch: Path) -> Counter[str]:
    status, warns = check(path, baseline)
    ends = [f"unchanged: exits {status}{', with a warning' * warns}"]
    rng = random.Random(path.name)
    sentences = [found for section in read(path) for found in _SENTENCE.findall(section.text)]
    if sentences and (data := with_paragraph(path, rng.choice(sentences), rng)):
        (scratch / path.name).write_bytes(data)
        ends.append(f"sentence copied in the file: exits {check(scratch / path.name, baseline)[0]}")
    else:
        ends.append("no sentence could be copied")
    return Counter(ends)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("old", help="the dupex command of the earlier release")
    parser.add_argument("--keep", type=Path, help="where its baselines are kept between runs")
    parser.add_argument("--folders", nargs="+", default=["docx", "pdf", "html", "terms"])
    parser.add_argument("--trials", type=int, default=3, help="further edits of each kind")
    args = parser.parse_args()
    warnings.simplefilter("ignore")
    totals = Counter[str]()
    with tempfile.TemporaryDirectory() as scratch:
        for path in (
            path for name in args.folders for path in sorted((args.data / name).iterdir())
        ):
            baseline = Path(args.keep or scratch, path.parent.name, f"{path.name}.json")
            if not baseline.exists():
                baseline.parent.mkdir(parents=True, exist_ok=True)
                command = [args.old, "check", path, "--baseline", baseline, "--update"]
                if subprocess.run(command, capture_output=True).returncode:
                    print(f"{path.name}: the earlier release cannot read it")
                    continue
            ends = file_trials(path, baseline, Path(scratch))
            if args.trials:
                ends += edit_trials(path, baseline, args.trials)
            print(f"{path.name}: {'; '.join(ends)}", flush=True)
            totals += ends
    print(*(f"{count:4}  {end}" for end, count in sorted(totals.items())), sep="\n")
    return any(re.match("unchanged: exits [^0]|.*file: exits [^1]", end) for end in totals)


if __name__ == "__main__":
    sys.exit(main())
