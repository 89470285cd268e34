"""Results as Markdown, and their places in docs/performance.md."""

import ctypes
import os
import platform
import re
from importlib.metadata import version
from pathlib import Path

PAGE = Path(__file__).parents[2] / "docs" / "performance.md"
PLOT = PAGE.with_suffix(".svg")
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
    """Return the work, both figures, their ratio, the target and whether it is met."""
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


def overview(measured):
    """Return the page's table, in which a loss is bold."""
    rows, last_kind = [], None
    for case, result in measured:
        ratio = f"{float(f'{result.theirs / result.ours:.2g}'):g}"
        times = quantity(result.ours), quantity(result.theirs)
        kind, last_kind = case.kind * (case.kind != last_kind), case.kind
        rows.append([kind, case.label, *times, ratio if float(ratio) >= 1 else f"**{ratio}**"])
    return table(("Kind", "Work", "symcore", "FLINT", "Times as fast"), rows)


def flint_build():
    """Say which FLINT the installed python-flint runs on. Its wheel lacks the SIMD FFT."""
    import flint

    library = ctypes.CDLL(flint.types.nmod.__file__)  # a look-up goes on to what it is linked to
    has_fft = hasattr(library, "_nmod_poly_mul_mid_default_mpn_ctx")
    return f"FLINT {flint.__FLINT_VERSION__}, {'with' if has_fft else 'without'} its SIMD FFT"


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
        ("Under python-flint", flint_build()),
    ]
    return table(("Part", "Used"), rows)


def rewrite(name, content):
    """Replace what stands between a section's markers."""
    start, end = f"<!-- {name} -->\n", f"<!-- /{name} -->"
    before, rest = PAGE.read_text("utf-8").split(start)
    PAGE.write_text(f"{before}{start}\n{content}\n\n{end}{rest.split(end)[1]}", "utf-8")
