"""Results as Markdown, and their places in docs/performance.md."""

import os
import platform
import re
from importlib.metadata import version
from pathlib import Path

PAGE = Path(__file__).parents[2] / "docs" / "performance.md"
PLOT = PAGE.with_suffix(".svg")
HEADER = ("Work", "symcore", "Against", "Its figure", "Ratio", "Target", "Met")
_PEERS = ("python-flint", "sympy", "galois", "gmpy2")


def _rounded(number):
    return f"{float(f'{number:.3g}'):,g}"


def quantity(amount, unit="s"):
    if unit == "B":
        return f"{amount / 2**20:,.0f} MiB"
    scales = ((1, "s"), (1e-3, "ms"), (1e-6, "µs"))
    scale, name = next((each for each in scales if amount >= each[0]), (1e-9, "ns"))
    return f"{_rounded(amount / scale)} {name}"


def row(case, result):
    """Return the cells under `HEADER`."""
    cost = result.ours / result.theirs
    if case.speedup:
        verdict = f"{_rounded(1 / cost)}× as fast", f"≥ {case.speedup}", 1 / cost >= case.speedup
    elif case.cost:
        verdict = f"{_rounded(cost)}× as much", f"≤ {case.cost}", cost <= case.cost
    else:
        verdict = f"{_rounded(cost)}× as much", "none", None
    ours, theirs = quantity(result.ours, result.unit), quantity(result.theirs, result.unit)
    met = {True: "yes", False: "**no**", None: ""}[verdict[2]]
    return f"`{case.label}`", ours, result.against, theirs, *verdict[:2], met


def line(cells):
    return f"| {' | '.join(cells)} |"


def table(header, rows):
    return "\n".join(map(line, [header, ["---"] * len(header), *rows]))


def curve_table(timings):
    rows = [
        [f"{length:,}", *[quantity(c[length]) if length in c else "" for c in timings.values()]]
        for length in sorted(set().union(*timings.values()))
    ]
    return table(["Length", *timings], rows)


def machine():
    import symcore_native

    details = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", details.read_text() if details.exists() else "")
    processor = f"{model[1] if model else platform.processor()}, {os.cpu_count()} logical cores"
    python = f"{platform.python_implementation()} {platform.python_version()}"
    rows = [
        ("Processor", processor),
        ("Kernels", symcore_native.instruction_set()),
        ("System", f"{platform.system()} on {platform.machine()}, {python}"),
        ("Peers", ", ".join(f"{name} {version(name)}" for name in _PEERS)),
    ]
    return table(("Part", "Used"), rows)


def rewrite(name, content):
    """Replace what stands between a section's markers."""
    start, end = f"<!-- {name} -->\n", f"<!-- /{name} -->"
    before, rest = PAGE.read_text("utf-8").split(start)
    PAGE.write_text(f"{before}{start}\n{content}\n\n{end}{rest.split(end)[1]}", "utf-8")
