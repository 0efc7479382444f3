"""Gzip and zip, unpacked within the limit on size."""

import gzip
import io
import lzma
import zipfile
import zlib

from .source import MAX_BYTES, Source

_KEPT_ON_FIRST_PASS = 1 << 26
DAMAGE = (OSError, EOFError, ValueError, zlib.error, lzma.LZMAError, zipfile.BadZipFile)


def check_unpacked(source: Source, size: int) -> None:
    if size > MAX_BYTES:
        raise source.error(f"unpacks to more than the limit of {MAX_BYTES:,} bytes; split it")


def gunzip(source: Source) -> bytes:
    """Gzip does not state its size reliably, so a large file is measured before it is kept."""
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(source.data)) as stream:
            data = stream.read(_KEPT_ON_FIRST_PASS)
            while stream.read(1 << 20):
                check_unpacked(source, stream.tell())
            return data if stream.tell() == len(data) else gzip.decompress(source.data)
    except (OSError, EOFError, zlib.error) as error:
        raise source.error(f"is a damaged or cut-off gzip file: {error}") from None


def open_zip(source: Source) -> zipfile.ZipFile:
    try:
        archive = zipfile.ZipFile(io.BytesIO(source.data))
    except (*DAMAGE, NotImplementedError):
        raise source.error("is damaged or cut off: its zip directory cannot be read") from None
    check_unpacked(source, sum(member.file_size for member in archive.infolist()))
    return archive


def unzip(source: Source, archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> Source:
    name = f"{source.name}/{member.filename}"
    if member.flag_bits & 1:
        raise source.error(f"is encrypted ({member.filename}); unpack it with its password first")
    try:
        with archive.open(member) as stream:
            # In pieces, since a member may hold far more than the size that it states.
            data = b"".join(iter(lambda: stream.read(1 << 20), b""))
    except (*DAMAGE, NotImplementedError) as error:
        raise source.error(f"is damaged at {member.filename}: {error}") from None
    return Source(name, data, source.options)
