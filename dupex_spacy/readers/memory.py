"""How large a file this process has the memory for."""

import os
from contextlib import suppress
from pathlib import Path

from ..errors import InputError
from .source import format_suffix

# Bytes of memory for each byte of a file. Mining a text takes at least so many.
_FOR_TEXT = 12
# These hold pictures, or members that are checked by themselves.
_FOR_CONTAINERS = 3
_CONTAINERS = (".pdf", ".zip", ".tar", ".tgz", ".docx", ".docm", ".doc", ".odt", ".xlsx")
_ALWAYS_FITS = 1 << 24
_GROUP_LIMITS = ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes")


def check_memory(name: str, size: int) -> None:
    """Refuse early, since a system that runs out may end the process without a word."""
    factor = _FOR_CONTAINERS if format_suffix(name) in _CONTAINERS else _FOR_TEXT
    if size > _ALWAYS_FITS and size * factor > (memory := _memory()):
        raise InputError(
            f"{name} holds more than the limit of {memory // factor:,.0f} bytes for "
            f"{memory / 1e9:.1f} GB of memory; split it, or allow more memory"
        )


def _memory() -> float:
    limits = [float("inf")]
    with suppress(AttributeError, ValueError, OSError):
        limits.append(os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE"))
    with suppress(ImportError):
        import resource

        limits += [resource.getrlimit(k)[0] for k in (resource.RLIMIT_AS, resource.RLIMIT_DATA)]
    for path in _GROUP_LIMITS:
        with suppress(OSError, ValueError):
            limits.append(int(Path(path).read_text("ascii")))
    return min(limit for limit in limits if limit > 0)
