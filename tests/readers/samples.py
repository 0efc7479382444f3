"""Small files of each packed or binary format."""

import io
import tarfile
import zipfile
from html import escape

W = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'


def zipped(members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def docx(body, **parts):
    parts["document"] = f"<w:body>{body}</w:body>"
    return zipped({f"word/{k}.xml": f"<w:{k} {W}>{xml}</w:{k}>" for k, xml in parts.items()})


def run(text):
    return f'<w:r><w:t xml:space="preserve">{text}</w:t></w:r>'


def paragraph(text, properties=""):
    return f"<w:p><w:pPr>{properties}</w:pPr>{run(text)}</w:p>"


def pdf(pages, trailer="", annotations="", catalog=""):
    """Each page is a list of (x, y, text), or of (x, y, text, size, is_turned), in Courier."""
    objects = [f"<</Type/Catalog/Pages 2 0 R{catalog}>>", ""]
    objects.append("<</Type/Font/Subtype/Type1/BaseFont/Courier>>")
    for page in pages:
        stream = page if isinstance(page, str) else "\n".join(_shown(*line) for line in page)
        objects.append(f"<</Length {len(stream)}>>\nstream\n{stream}\nendstream")
        objects.append(
            f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Contents {len(objects)} 0 R"
            f"/Resources<</Font<</F 3 0 R>>>>/Annots[{annotations}]>>"
        )
    kids = " ".join(f"{5 + 2 * i} 0 R" for i in range(len(pages)))
    objects[1] = f"<</Type/Pages/Kids[{kids}]/Count {len(pages)}>>"
    body, table = "%PDF-1.4\n", "0000000000 65535 f \n"
    for number, content in enumerate(objects, 1):
        table += f"{len(body):010} 00000 n \n"
        body += f"{number} 0 obj\n{content}\nendobj\n"
    size = len(objects) + 1
    end = f"trailer\n<</Size {size}/Root 1 0 R{trailer}>>\nstartxref\n{len(body)}\n%%EOF\n"
    return f"{body}xref\n0 {size}\n{table}{end}".encode("latin-1")


def _shown(x, y, text, size=10, is_turned=False):
    text = text.replace("\\", "\\\\").replace("(", r"\(").replace(")", r"\)")
    return f"BT /F {size} Tf {'0 1 -1 0' if is_turned else '1 0 0 1'} {x} {y} Tm ({text}) Tj ET"


def column(lines, x=72, top=720):
    return [(x, top - 12 * i, line) for i, line in enumerate(lines)]


def akoma_ntoso(body):
    namespace = "http://docs.oasis-open.org/legaldocml/ns/akn/3.0"
    return f'<akomaNtoso xmlns="{namespace}"><act><body>{body}</body></act></akomaNtoso>'


def tarred(members, mode="w:gz"):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode=mode) as archive:
        for name, content in members.items():
            member = tarfile.TarInfo(name)
            member.size = len(content.encode())
            archive.addfile(member, io.BytesIO(content.encode()))
    return buffer.getvalue()


def rtf(body, head=""):
    fonts = r"{\fonttbl{\f0 Times;}{\f1\fcharset2 Symbol;}{\f2\fcharset204 Arial;}}"
    return rf"{{\rtf1\ansi\ansicpg1252\deff0{fonts}{head} {body}}}"


def odt(body, styles="", **members):
    content = (
        '<office:document-content xmlns:office="o" xmlns:text="t" xmlns:style="s">'
        f"<office:automatic-styles>{styles}</office:automatic-styles>"
        f"<office:body><office:text>{body}</office:text></office:body></office:document-content>"
    )
    return zipped({"META-INF/manifest.xml": "<manifest/>", "content.xml": content, **members})


def sheet(rows):
    """A cell is a text, or its own markup."""
    inline = '<c t="inlineStr"><is><t>{}</t></is></c>'.format
    lines = ("".join(c if c.startswith("<c") else inline(escape(c)) for c in row) for row in rows)
    return f"<worksheet><sheetData><row>{'</row><row>'.join(lines)}</row></sheetData></worksheet>"


def xlsx(sheets, hidden=(), **parts):
    names = "".join(
        f'<sheet name="{name}" id="r{i}" state="{"hidden" if name in hidden else "visible"}"/>'
        for i, name in enumerate(sheets)
    )
    links = "".join(f'<Relationship Id="r{i}" Target="s{i}.xml"/>' for i in range(len(sheets)))
    members = {
        "xl/workbook.xml": f"<workbook><sheets>{names}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": f"<Relationships>{links}</Relationships>",
        **{f"xl/s{i}.xml": sheet(rows) for i, rows in enumerate(sheets.values())},
        **{f"xl/{name}.xml": f"<{name}>{xml}</{name}>" for name, xml in parts.items()},
    }
    return zipped(members)


def parquet(columns, **options):
    import pyarrow.parquet

    buffer = io.BytesIO()
    pyarrow.parquet.write_table(pyarrow.table(columns), buffer, **options)
    return buffer.getvalue()


def filing(*documents):
    parts = (
        f"<DOCUMENT>\n<TYPE>{k}\n<TEXT>\n{text}\n</TEXT>\n</DOCUMENT>\n" for k, text in documents
    )
    return f"<SEC-DOCUMENT>1.txt\n{''.join(parts)}</SEC-DOCUMENT>\n"
