"""How many cores this process may use, and how many its caller has offered."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

_GROUPS, _MOUNT = Path("/proc/self/cgroup"), Path("/sys/fs/cgroup")
# The files with a group's CPU time and its period: in cgroup v2, and in v1.
_LIMITS = (("cpu.max",), ("cpu.cfs_quota_us", "cpu.cfs_period_us"))

offered_cores = ContextVar("offered_cores", default=1)


def allowed_cores() -> int:
    """Those of its affinity, or fewer where a container's CPU quota says so."""
    count = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return max(min([count or 1, *_quotas()]), 1)


@contextmanager
def offering(cores: int) -> Iterator[None]:
    """Let the block fork for up to so many cores. Outside such a block nothing forks unasked."""
    token = offered_cores.set(min(cores, allowed_cores()))
    try:
        yield
    finally:
        offered_cores.reset(token)


def _quotas() -> Iterator[int]:
    for folder in _cpu_groups():
        for names in _LIMITS:
            # A group without a quota has "max" or -1.
            with suppress(OSError, ValueError):
                time, period = (
                    int(n) for name in names for n in (folder / name).read_text().split()
                )
                if time > 0:
                    yield time // period


def _cpu_groups() -> Iterator[Path]:
    """The folders of its groups and of all above them. A container may see only the topmost."""
    with suppress(OSError, ValueError):
        for line in _GROUPS.read_text().splitlines():
            _, controllers, path = line.split(":", 2)
            if not controllers or "cpu" in controllers.split(","):
                group = Path(path.lstrip("/"))
                yield from (_MOUNT / controllers / folder for folder in (group, *group.parents))
