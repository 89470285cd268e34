"""Under any cap on memory, too large a result is an error and not the end of the process."""

import sys

import pytest

import symcore as sc
from symcore.ground import memory
from tests.support import plugins_without, run_python


@pytest.mark.skipif(sys.platform != "linux", reason="other systems do not enforce these caps")
@pytest.mark.parametrize("cap", ["RLIMIT_DATA", "RLIMIT_AS"])
@pytest.mark.parametrize("without", ["native", "gmp"])
def test_a_huge_power_under_a_resource_limit(cap, without):
    code = f"""
        import resource
        sc.ZZ(3) ** 10**5
        field = {{"RLIMIT_DATA": "VmData:", "RLIMIT_AS": "VmSize:"}}["{cap}"]
        used = int(open("/proc/self/status").read().split(field)[1].split()[0]) << 10
        resource.setrlimit(resource.{cap}, (used + (30 << 20),) * 2)
        try:
            sc.ZZ(3) ** (2 * 10**8)
        except MemoryError:
            print(sc.ZZ(3) ** 4)
    """
    assert run_python(code, SYMCORE_PLUGINS=plugins_without(without)) == "81"


@pytest.mark.parametrize(
    ("membership", "folder", "cap", "used"),
    [
        ("0::/outer/inner", "outer", "memory.max", "anon"),
        ("0::/", "", "memory.max", "anon"),
        ("5:cpu:/\n4:memory:/job", "memory/job", "memory.limit_in_bytes", "total_rss"),
    ],
)
def test_a_control_group_is_asked_beforehand(monkeypatch, tmp_path, membership, folder, cap, used):
    group = tmp_path / folder
    group.mkdir(parents=True, exist_ok=True)
    (tmp_path / "membership").write_text(membership)
    (group / "memory.stat").write_text(f"file 900000000\n{used} 80000000\n")
    monkeypatch.setattr(memory, "_MEMBERSHIP", tmp_path / "membership")
    monkeypatch.setattr(memory, "_GROUPS", tmp_path)
    (group / cap).write_text("max\n")
    sc.check_memory(10**15)
    (group / cap).write_text("100000000\n")
    sc.check_memory(19_000_000)
    with pytest.raises(MemoryError, match="20,000,000 more"):
        sc.ZZ(3) ** 10**8
