"""The groups of benchmarks: where their cases are, and which plugins they lack."""

from pkgutil import resolve_name

from tests.benchmarks import report
from tests.benchmarks.measuring import in_new_process

# By name, so that a process imports only the peers that it needs: they would count as our memory.
SECTIONS = {
    "overview": ("overview:overview", ()),
    "headline": ("univariate:headline", ()),
    "headline-on-avx2": ("univariate:headline_on_avx2", ()),
    "rival": ("rival:rival", ()),
    "other-inputs": ("univariate:other_inputs", ()),
    "scaling": ("univariate:scaling", ()),
    "other-rings": ("domains:other_rings", ()),
    "without-native": ("domains:without_native", ("native",)),
    "lifting": ("lifting:lifting", ()),
    "series": ("series:series", ()),
    "arrays": ("arrays:arrays", ()),
    "matrices": ("arrays:matrices", ()),
    "many-variables": ("many_variables:many_variables", ()),
    "scalars": ("domains:scalars", ()),
    "small": ("small:small", ()),
    "resources": ("resources:resources", ()),
    "fields": ("fields:fields", ()),
    "text": ("text:text", ()),
    "choices": ("choices:choices", ()),
    "choices-without-native": ("choices:choices", ("native",)),
    "choices-in-pure-python": ("choices:choices", ("native", "gmp")),
}


def measure(section, only):
    """Print a section's cases whose labels contain `only`, and return each with its result."""
    cases, without = SECTIONS[section]
    return in_new_process(_rows, cases, only, without=without)


def _rows(cases, only):
    rows = []
    for case in resolve_name(f"{__package__}.{cases}")():
        if only in case.label:
            try:
                rows.append((case._replace(measure=None), case.measure()))
            except Exception as error:
                error.add_note(f"in the benchmark {case.label!r}")
                raise
            print(report.line(report.row(*rows[-1])), flush=True)
    return rows
