"""The cap that a container or a service manager puts on memory.

Other caps make an allocation fail, which Python reports. Past this one the system kills the
process, so it has to be asked beforehand.
"""

import os

_MEMBERSHIP, _GROUPS = "/proc/self/cgroup", "/sys/fs/cgroup"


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
        memberships = [line.split(":", 2) for line in _read(_MEMBERSHIP).splitlines()]
    except OSError:  # not Linux
        return None
    rooms = []
    for _, controllers, path in memberships:
        if not controllers:
            top, cap, used = _GROUPS, "memory.max", "anon"
        elif "memory" in controllers.split(","):  # the first version of control groups
            top, cap, used = os.path.join(_GROUPS, "memory"), "memory.limit_in_bytes", "total_rss"
        else:
            continue
        parts = path.split("/")
        groups = (os.path.join(top, *parts[: depth + 1]) for depth in range(len(parts)))
        rooms += [_room_in(each, cap, used) for each in groups]
    return min((each for each in rooms if each is not None), default=None)


def _room_in(group: str, cap: str, used: str) -> int | None:
    """Count only anonymous memory as used, since the system can drop cached files."""
    try:
        statistics = dict(map(str.split, _read(group, "memory.stat").splitlines()))
        return int(_read(group, cap)) - int(statistics[used])
    except (OSError, ValueError, KeyError):  # "max" means no cap
        return None


def _read(*path: str) -> str:
    with open(os.path.join(*path), encoding="utf-8") as file:  # pathlib is slow to import
        return file.read()
