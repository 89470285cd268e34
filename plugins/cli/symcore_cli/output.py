"""What the commands print: results on standard output, and all else on standard error."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from fractions import Fraction

import symcore as sc
from symcore_cli.tables import format_array

_LONGEST_MESSAGE = 1000


def format_result(result: object) -> str:
    """Write what an operation returned, with integers of any size."""
    if isinstance(result, Fraction):
        top, bottom = map(sc.format_integer, result.as_integer_ratio())
        return top if bottom == "1" else f"{top}/{bottom}"
    if type(result) is int:
        return sc.format_integer(result)
    if isinstance(result, list | tuple) and type(result) in (list, tuple):
        items = ", ".join(map(format_result, result))
        return f"[{items}]" if isinstance(result, list) else f"({items})"
    if isinstance(result, sc.Elements):
        return format_array(result)
    if type(result) is dict:
        pairs = (": ".join(map(format_result, pair)) for pair in result.items())
        return f"{{{', '.join(pairs)}}}"
    return str(result)


def format_seconds(seconds: float) -> str:
    """Write a time to three digits, in the unit that suits it."""
    units = ((1, "s"), (1e3, "ms"), (1e6, "us"))
    scale, unit = next((each for each in units if seconds * each[0] >= 0.9995), (1e9, "ns"))
    return f"{float(f'{seconds * scale:.3g}'):g} {unit}"


def print_table(
    header: Sequence[str], rows: Sequence[Sequence[str]], *, numbers: bool = False
) -> None:
    """Print a table: fitted to the width of a terminal, and elsewhere one line to a row."""
    if not sys.stdout.isatty():
        print(sc.format_table([header, *rows], ">" if numbers else "<"))
        return
    from rich.console import Console
    from rich.table import Table

    table = Table(box=None, pad_edge=False)
    for title in header:
        table.add_column(title, justify="right" if numbers else "left", overflow="fold")
    for row in rows:
        table.add_row(*row)
    Console(markup=False, emoji=False, highlight=False).print(table)  # [x] is no markup


@contextmanager
def progress_bar(total: float) -> Iterator[Callable[[str, float], None]]:
    """Give `show(task, done)`, which moves a bar if standard error is a terminal."""
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

    console = Console(stderr=True)
    if not console.is_terminal:
        yield lambda _text, _done: None
        return
    columns = (BarColumn(), TimeElapsedColumn(), TextColumn("{task.description}", markup=False))
    # A thread that redraws the bar would disturb the timings.
    with Progress(*columns, console=console, auto_refresh=False, transient=True) as bar:
        task = bar.add_task("", total=total)
        yield lambda text, done: bar.update(task, description=text, completed=done, refresh=True)


def print_json(data: object) -> None:
    """Print data for other programs."""
    import json

    print(json.dumps(data, indent=2))


def report(kind: str, message: str, *advice: str) -> None:
    """Print a message on one line of standard error, and any advice on the next."""
    for text in (f"symcore: {kind}: {message}", *advice):
        line = sc.shorten(" ".join(text.split()), _LONGEST_MESSAGE)
        if sys.stderr:
            with suppress(OSError):
                print(line, file=sys.stderr)
