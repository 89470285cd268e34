"""Time symcore beside its peers, check that the results agree, and rewrite docs/performance.md."""

import argparse

from tests.benchmarks import curves, report, sections

_NAMES = [*sections.SECTIONS, "curves"]


def _options():
    parser = argparse.ArgumentParser("python -m tests.benchmarks", description=__doc__)
    parser.add_argument(
        "sections", nargs="*", metavar="SECTION", help=f"some of {', '.join(_NAMES)} (default: all)"
    )
    parser.add_argument("-k", default="", metavar="TEXT", help="only print the rows with this text")
    parser.add_argument("--no-write", action="store_true", help="leave the docs as they are")
    options = parser.parse_args()
    if unknown := [name for name in options.sections if name not in _NAMES]:
        parser.error(f"there is no section {unknown[0]!r}; choose from {', '.join(_NAMES)}")
    return options


def main():
    options = _options()
    write = not (options.no_write or options.k)
    for name in options.sections or (sections.SECTIONS if options.k else _NAMES):
        print(f"\n{name}", flush=True)
        if name == "curves":
            timings = curves.curves()
            print(content := report.curve_table(timings))
            if write:
                curves.plot(timings, report.PLOT)
        else:
            content = report.table(report.HEADER, sections.measure(name, options.k))
        if write:
            report.rewrite(name, content)
            report.rewrite("machine", report.machine())


if __name__ == "__main__":
    main()
