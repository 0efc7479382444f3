import io
import zipfile
from dataclasses import replace
from pathlib import Path
from unittest.mock import Mock

import pytest
from lxml import etree

from benchmarks.comments import W, commented_words
from dupex_spacy import InputError, mine, read, write
from dupex_spacy.cli import main
from dupex_spacy.reports import word
from dupex_spacy.reports.word import anchors
from tests.findings.clones.prose import sentence
from tests.readers.samples import W as NAMESPACE
from tests.readers.samples import docx, paragraph, run, zipped

DUTY = "after written notice {} an opportunity for a hearing before the harbour master, revoke"
THINGS = {"a": "a berth", "b": "its flag", "c": "one pass", "d": "pilotage", "e": "tugs"}
USUAL = "".join(
    paragraph(f"({item}) The port may, {DUTY.format('and')} {thing}.")
    for item, thing in THINGS.items()
)
BEFORE, AFTER = f"(f) The port may, {DUTY}".split("{}")
SCHEMAS = "http://schemas.openxmlformats.org"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def drifted(words):
    return f"{USUAL}<w:p>{run(BEFORE)}{words}{run(AFTER + ' moorings.')}</w:p>"


def parts(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def commented(data):
    """The parts of the copy, and the range and paragraphs of the comment on the variant."""
    Path("a.docx").write_bytes(data)
    result = mine(sections := read("a.docx"))
    write(result, "b.docx")
    assert [s.text for s in read("b.docx")] == [s.text for s in sections]
    assert Path("a.docx").read_bytes() == data
    name = next(v.id for v in result.variants if v.found == "or")
    (own,) = (c for c in commented_words("b.docx") if c[1][-1].endswith(name))
    return parts(Path("b.docx").read_bytes()), *own


def test_a_comment_stands_on_the_very_words_and_says_what_stands_elsewhere():
    _, words, lines = commented(docx(USUAL + paragraph(f"{BEFORE}or{AFTER} moorings.")))
    assert words == "or"
    said, _ = lines
    assert said.startswith("In this wording “or” stands once, and “and” 5 times. Compare ")
    assert "paragraph (a)" in said and "moorings" not in said


def test_a_phrase_gets_one_comment():
    uses = (f"({i}) As to {thing} a port may, {DUTY.format('and')}." for i, thing in THINGS.items())
    Path("a.docx").write_bytes(docx("".join(map(paragraph, uses))))
    assert main(["mine", "a.docx", "--no-clones", "-o", "b.docx"]) == 0
    ((words, lines),) = (c for c in commented_words("b.docx") if c[1][-1].startswith("id p"))
    assert "an opportunity for a hearing" in words
    assert "5 copies" in lines[0] and "paragraph (e)" in lines[1]


def test_formatting_and_tracked_changes_survive():
    bold = '<w:rPr><w:b/><w:rPrChange w:id="0" w:author="A"><w:rPr/></w:rPrChange></w:rPr>'
    gone = '<w:del w:id="1" w:author="A"><w:r><w:delText>or</w:delText></w:r></w:del>'
    new = f'<w:ins w:id="2" w:author="A"><w:r>{bold}<w:tab/><w:t>or </w:t><w:br/></w:r></w:ins>'
    copy, words, _ = commented(docx(drifted(gone + new)))
    body = etree.fromstring(copy["word/document.xml"])
    (insertion,) = body.iter(f"{W}ins")
    assert words == "or" and gone.encode() in copy["word/document.xml"]
    assert [r.find(f"{W}rPr/{W}b") is not None for r in insertion.iter(f"{W}r")] == [True] * 3
    annotations = (W + tag for tag in ("ins", "del", "rPrChange", "commentReference"))
    ids = [each.get(f"{W}id") for each in body.iter(*annotations)]
    assert len(set(ids)) == len(ids)


def test_earlier_comments_and_all_other_parts_survive():
    start, end = '<w:commentRangeStart w:id="0"/>', '<w:commentRangeEnd w:id="0"/>'
    old = f'{start}{run("or")}{end}<w:r><w:commentReference w:id="0"/></w:r>'
    said = f'<w:comment w:id="0" w:author="A">{paragraph("Why?")}</w:comment>'
    first, *_ = commented(data := docx(drifted(old), comments=said, styles="", settings=" "))
    write(mine(read("b.docx")), "c.docx")
    second = parts(Path("c.docx").read_bytes())
    assert commented_words("c.docx")[0] == ("or", ["Why?"])
    for name in ("word/styles.xml", "word/settings.xml"):
        assert first[name] == parts(data)[name]
    for name in ("[Content_Types].xml", "word/_rels/document.xml.rels"):
        assert second[name] == first[name] and first[name].count(b"comments.xml") == 1


def test_a_package_gets_the_relationship_and_the_type():
    links = f'<Relationships xmlns="{SCHEMAS}/package/2006/relationships"><Relationship Id="rId1" '
    links += 'Type="x/styles" Target="styles.xml"/></Relationships>'
    members = parts(docx(drifted(run("or")))) | {"word/_rels/document.xml.rels": links}
    copy, *_ = commented(zipped(members))
    _, link = etree.fromstring(copy["word/_rels/document.xml.rels"])
    kind = f"{SCHEMAS}/officeDocument/2006/relationships/comments"
    assert dict(link.attrib) == {"Id": "rId2", "Type": kind, "Target": "comments.xml"}
    assert b'PartName="/word/comments.xml"' in copy["[Content_Types].xml"]


SENTENCE = paragraph(f"{BEFORE}or{AFTER} moorings.")
PLAIN = "<w:sdt><w:sdtPr><w:text/></w:sdtPr><w:sdtContent>{}</w:sdtContent></w:sdt>"
HIDING_PLACES = {
    "footnote": docx(
        f'{USUAL}<w:p>{run("See.")}<w:r><w:footnoteReference w:id="2"/></w:r></w:p>',
        footnotes=f'<w:footnote w:id="2">{SENTENCE}</w:footnote>',
    ),
    "txbxContent": docx(
        f"{USUAL}<w:p><w:r><w:pict><w:txbxContent>{SENTENCE}</w:txbxContent></w:pict></w:r></w:p>"
    ),
    "sdt in a paragraph": docx(drifted(PLAIN.format(run("or")))),
    "sdt around one": docx(USUAL + PLAIN.format(SENTENCE)),
}


@pytest.mark.parametrize("name", HIDING_PLACES)
def test_where_word_takes_no_comment_it_stands_beside_and_quotes_the_words(name):
    copy, _, lines = commented(HIDING_PLACES[name])
    assert lines[0] == "On “or”:" and b"comment" not in copy.get("word/footnotes.xml", b"")
    holders = etree.fromstring(copy["word/document.xml"]).iter(W + name.split()[0])
    assert not any(b"comment" in etree.tostring(each, with_tail=False) for each in holders)


def test_strict_open_xml_keeps_its_namespace():
    strict = "http://purl.oclc.org/ooxml/wordprocessingml/main"
    body = (
        parts(docx(USUAL))["word/document.xml"].decode().replace(NAMESPACE, f'xmlns:w="{strict}"')
    )
    Path("a.docx").write_bytes(zipped({"word/document.xml": body}))
    write(mine(read("a.docx")), "b.docx")
    copy = parts(Path("b.docx").read_bytes())
    assert etree.fromstring(copy["word/comments.xml"]).tag == f"{{{strict}}}comments"
    assert b"purl.oclc.org" in copy["word/_rels/document.xml.rels"]


def test_a_file_without_findings_is_copied():
    Path("a.docx").write_bytes(data := docx(paragraph("Pay the rent.")))
    assert main(["mine", "a.docx", "-o", "b.docx"]) == 0
    assert parts(Path("b.docx").read_bytes()) == parts(data)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("a.docx -o a.docx", "would be overwritten"),
        ("a.docx c.docx -o b.docx", "--against"),
        ("a.txt -o b.docx", "no input is a .docx file"),
        ("a.docx --format docx", "cannot be printed"),
    ],
)
def test_what_cannot_be_done_is_refused(arguments, message, capsys):
    for name in ("a.docx", "c.docx"):
        Path(name).write_bytes(data := docx(USUAL))
    Path("a.txt").write_text("Pay the rent.")
    assert main(["mine", *arguments.split()]) == 2
    assert message in capsys.readouterr().err
    assert Path("a.docx").read_bytes() == data and not Path("b.docx").exists()


def test_a_file_that_changed_and_too_many_comments_are_refused(monkeypatch):
    Path("a.docx").write_bytes(docx(USUAL))
    result = mine(read("a.docx"))
    monkeypatch.setattr(word, "_MOST_COMMENTS", 0)
    with pytest.raises(InputError, match="lower --top"):
        write(result, "b.docx")
    Path("a.docx").write_bytes(docx(USUAL + SENTENCE))
    with pytest.raises(InputError, match="has changed since it was mined"):
        write(result, "b.docx")


def test_the_text_is_read_again_only_where_no_map_holds(monkeypatch):
    unread = f"<mc:Fallback xmlns:mc='mc'>{run('and')}</mc:Fallback>"
    copy, words, _ = commented(data := docx(drifted(unread + run("or"))))
    assert words == "or"
    monkeypatch.setattr(anchors, "read_sections", spy := Mock(wraps=anchors.read_sections))
    sections = read("a.docx")
    stored = [replace(section, source_map=None, origin=None) for section in sections]
    for given, readings in ((sections, 0), (stored, 1)):
        write(mine(given), "c.docx")
        assert (parts(Path("c.docx").read_bytes()), spy.call_count) == (copy, readings)
    # Saved again, it has the same text in other runs.
    Path("a.docx").write_bytes(docx(drifted(run("o") + run("") + run("r"))))
    write(mine(sections), "c.docx")
    assert "or" in [words for words, _ in commented_words("c.docx")]
    Path("a.docx").write_bytes(data)
    with pytest.raises(InputError, match="has changed"):
        write(mine([replace(s, text=s.text.replace("port", "X")) for s in sections]), "c.docx")


def test_real_files_read_back_as_the_same_text(data):
    for file in sorted((data / "docx").glob("[cy]*.docx")):
        write(mine(sections := read(file)), "b.docx")
        assert commented_words("b.docx")
        assert [s.text for s in read("b.docx")] == [s.text for s in sections]


def test_many_comments_in_one_run_stand_on_their_words(monkeypatch):
    monkeypatch.setattr(word.comments, "_MANY", 2)
    clauses = (sentence(seed) for seed in range(5) for _ in range(2))
    text = " ".join(f"{clause} {sentence(100 + i)}" for i, clause in enumerate(clauses))
    Path("a.docx").write_bytes(docx(paragraph(text)))
    write(result := mine(read("a.docx")), "b.docx")
    assert read("b.docx")[0].text == text
    ranges = {lines[-1][-13:]: words for words, lines in commented_words("b.docx")}
    shown = [clone for clone in result.clones if clone.id in ranges]
    assert len(shown) > 3
    assert all(ranges[clone.id] in [copy.text for copy in clone.copies] for clone in shown)


def test_an_edit_of_a_clone_that_is_also_a_variant_gets_one_comment(request):
    write(mine(read(request.config.rootpath / "corpus" / "sample.docx")), "b.docx")
    said = [lines[-1] for words, lines in commented_words("b.docx") if words in ("or", "14 days")]
    assert sorted(line.removeprefix("id ")[0] for line in said) == ["c", "v"]
