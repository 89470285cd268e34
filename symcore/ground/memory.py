"""The cap that a container or a service manager puts on memory.

Other caps make an allocation fail, which Python reports. Past this one the system kills the
process, so it has to be asked beforehand.
"""

from pathlib import Path

_MEMBERSHIP, _GROUPS = Path("/proc/self/cgroup"), Path("/sys/fs/cgroup")


def check_memory(needed: float) -> None:
    """Raise `MemoryError` if the process's control group has no room for so many more bytes."""
    room = _room()
    if room is not None and needed > room:
        raise MemoryError(
            f"about {needed:,.0f} bytes are needed, and this process's control group allows "
            f"{max(room, 0):,} more"
        )


def _room() -> int | None:
    try:
        memberships = [line.split(":", 2) for line in _MEMBERSHIP.read_text().splitlines()]
    except OSError:  # not Linux
        return None
    rooms = []
    for _, controllers, path in memberships:
        if not controllers:
            top, cap, used = _GROUPS, "memory.max", "anon"
        elif "memory" in controllers.split(","):  # the first version of control groups
            top, cap, used = _GROUPS / "memory", "memory.limit_in_bytes", "total_rss"
        else:
            continue
        group = Path(path.lstrip("/"))
        rooms += [_room_in(top / each, cap, used) for each in (group, *group.parents)]
    return min((each for each in rooms if each is not None), default=None)


def _room_in(group: Path, cap: str, used: str) -> int | None:
    """Count only anonymous memory as used, since the system can drop cached files."""
    try:
        statistics = dict(map(str.split, (group / "memory.stat").read_text().splitlines()))
        return int((group / cap).read_text()) - int(statistics[used])
    except (OSError, ValueError, KeyError):  # "max" means no cap
        return None
