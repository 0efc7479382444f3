"""Old Word and Excel files, and OpenDocument tables, as LibreOffice converts them."""

import io
import os
import shutil
import signal
import subprocess
import tempfile
from dataclasses import replace
from pathlib import Path

import olefile

from ..section import Section
from . import word
from .files import load
from .records import excel
from .source import Source

# For the stream that shows a format: the filter that reads it, and what to make of it.
_FORMATS = {"WordDocument": ("MS Word 97", "docx"), "Workbook": ("MS Excel 97", "xlsx")}
_PROGRAMS = (
    *("soffice", "libreoffice", "/Applications/LibreOffice.app/Contents/MacOS/soffice"),
    r"C:\Program Files\LibreOffice\program\soffice.exe",
)
_MOST_SECONDS = 120
# It runs no macro, and fetches nothing that a document links to.
_SETTINGS = """<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Common/Security/Scripting">
<prop oor:name="DisableMacrosExecution"><value>true</value></prop>
<prop oor:name="BlockUntrustedRefererLinks"><value>true</value></prop>
</item></oor:items>"""


def read_sections(source: Source) -> list[Section]:
    reading, suffix = ("calc8", "xlsx") if source.data.startswith(b"PK") else _format(source)
    converted = replace(source, data=_convert(source, reading, suffix))
    reader = word if suffix == "docx" else excel
    # A map would lead into the converted file.
    return [replace(section, source_map=None) for section in reader.read_sections(converted)]


def _format(source: Source) -> tuple[str, str]:
    """The container is checked here, since LibreOffice reads what it can and says nothing."""
    try:
        with olefile.OleFileIO(io.BytesIO(source.data), olefile.DEFECT_INCORRECT) as file:
            is_encrypted = file.exists("EncryptedPackage")
            names = [name for name in _FORMATS if file.exists(name)]
            streams = {"/".join(path): file.openstream(path).read(12) for path in file.listdir()}
    except Exception:  # olefile raises errors of many kinds for a damaged file
        raise source.error(f"is damaged or encrypted, or is not a {source.suffix} file") from None
    # Word notes a password in the twelfth byte of its text.
    flags = streams.get("WordDocument", b"")[11:]
    if is_encrypted or (flags and flags[0] & 1):
        raise source.error("is encrypted; save a copy without a password")
    if not names:
        raise source.error("is an Office file with no Word text or Excel table")
    return _FORMATS[names[0]]


def _convert(source: Source, reading: str, suffix: str) -> bytes:
    program = next(filter(None, map(shutil.which, _PROGRAMS)), None)
    if not program:
        raise source.error(
            f"needs LibreOffice, which was not found; install it, or save as .{suffix}"
        )
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        folder = Path(name)
        (folder / "file").write_bytes(source.data)
        # With a profile of its own, it does not hand the file to a copy that is already running.
        (folder / "user").mkdir()
        (folder / "user" / "registrymodifications.xcu").write_text(_SETTINGS, "utf-8")
        command = [program, f"-env:UserInstallation={folder.as_uri()}", "--headless"]
        command += [f"--infilter={reading}", "--convert-to", suffix, "--outdir", name]
        if not _ends_in_time([*command, str(folder / "file")]):
            raise source.error(
                f"took LibreOffice over {_MOST_SECONDS} seconds; save it as .{suffix}"
            )
        if not (converted := folder / f"file.{suffix}").exists():
            raise source.error(f"could not be opened by LibreOffice; save it as .{suffix}")
        return load(str(converted))


def _ends_in_time(command: list[str]) -> bool:
    quiet = subprocess.DEVNULL
    process = subprocess.Popen(
        command, stdin=quiet, stdout=quiet, stderr=quiet, start_new_session=True
    )
    try:
        process.wait(_MOST_SECONDS)
        return True
    except subprocess.TimeoutExpired:
        return False
    finally:
        if process.poll() is None:
            # The program that was started is only a launcher.
            os.killpg(process.pid, signal.SIGKILL) if os.name == "posix" else process.kill()
            process.wait()
