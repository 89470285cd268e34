"""Time symcore beside its peers, and check that the results agree.

Without arguments, this rewrites the picture and the table of docs/performance.md.
"""

import argparse

from tests.benchmarks import curves, report, sections


def _options():
    parser = argparse.ArgumentParser("python -m tests.benchmarks", description=__doc__)
    names = ", ".join(sections.SECTIONS)
    parser.add_argument(
        "sections", nargs="*", metavar="SECTION", help=f"only print some of {names}"
    )
    parser.add_argument("-k", default="", metavar="TEXT", help="only print the rows with this text")
    options = parser.parse_args()
    if unknown := [name for name in options.sections if name not in sections.SECTIONS]:
        parser.error(f"there is no section {unknown[0]!r}; choose from {names}")
    return options


def main():
    options = _options()
    print(report.machine())
    if options.sections or options.k:
        for name in options.sections or sections.SECTIONS:
            print(f"\n{name}", flush=True)
            sections.measure(name, options.k)
        return
    report.rewrite("overview", report.overview(sections.measure("overview", "")))
    report.rewrite("machine", report.machine())
    curves.plot(curves.curves(), report.PLOT)


if __name__ == "__main__":
    main()
