"""Gzip, zip and tar, unpacked within the limit on size."""

import gzip
import io
import lzma
import tarfile
import zipfile
import zlib
from collections.abc import Callable
from functools import partial
from typing import IO, NamedTuple

from .memory import check_memory
from .source import MAX_BYTES, Source

_KEPT_ON_FIRST_PASS = 1 << 26
DAMAGE = (OSError, EOFError, ValueError, zlib.error, lzma.LZMAError, zipfile.BadZipFile)


class Member(NamedTuple):
    """A file in an archive."""

    name: str
    # To look at its start; `unpack` names any fault.
    open: Callable[[], IO[bytes]]
    unpack: Callable[[], Source]


def check_unpacked(source: Source, size: int) -> None:
    if size > MAX_BYTES:
        raise source.error(f"unpacks to more than the limit of {MAX_BYTES:,} bytes; split it")
    check_memory(source.label, size)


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
    check_memory(name, member.file_size)
    if member.flag_bits & 1:
        raise source.error(f"is encrypted ({member.filename}); unpack it with its password first")
    try:
        with archive.open(member) as stream:
            # In pieces, since a member may hold far more than the size that it states.
            data = b"".join(iter(lambda: stream.read(1 << 20), b""))
    except (*DAMAGE, RuntimeError) as error:
        raise source.error(f"is damaged at {member.filename}: {error}") from None
    return Source(name, data, source.options)


def zip_members(source: Source) -> list[Member]:
    archive = open_zip(source)
    return [
        Member(each.filename, partial(archive.open, each), partial(unzip, source, archive, each))
        for each in archive.infolist()
        if not each.filename.endswith("/")
    ]


def is_tar(data: bytes) -> bool:
    if data[257:263] in (b"ustar\0", b"ustar "):
        return True
    try:
        # The oldest format has no signature, but a checksum.
        return bool(tarfile.TarInfo.frombuf(data[:512], "utf-8", "replace"))
    except (tarfile.TarError, ValueError):
        return False


def tar_members(source: Source) -> list[Member]:
    """As they would be unpacked: the last of a name holds. Symbolic links are passed over."""
    damaged = source.error("is a damaged or cut-off tar file")
    try:
        archive = tarfile.TarFile(fileobj=io.BytesIO(source.data), errors="replace")
        files: dict[str, tarfile.TarInfo] = {}
        for each in archive:
            stored = files.get(each.linkname.removeprefix("./")) if each.islnk() else each
            if stored and stored.isfile():
                files[each.name.removeprefix("./")] = stored
    except (*DAMAGE, tarfile.TarError, RecursionError, OverflowError):
        raise damaged from None
    # The library takes a damaged header for the end, which is a block of zeros.
    if source.data[archive.offset : archive.offset + 512] != bytes(512):
        raise damaged
    check_unpacked(source, sum(each.size for each in files.values()))

    def unpack(path: str, each: tarfile.TarInfo) -> Source:
        name = f"{source.name}/{path}"
        check_memory(name, each.size)
        try:
            data = stream.read() if (stream := archive.extractfile(each)) else b""
        except (*DAMAGE, tarfile.TarError):
            raise damaged from None
        return Source(name, data, source.options)

    return [
        Member(
            path,
            partial(lambda each: archive.extractfile(each) or io.BytesIO(), each),
            partial(unpack, path, each),
        )
        for path, each in files.items()
    ]
