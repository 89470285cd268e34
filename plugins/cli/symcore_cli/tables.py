"""Matrices as spreadsheets save them: CSV with any separator, and perhaps with labels."""

import csv
import io
import re
from functools import cache
from typing import Any, TypeAlias

import symcore as sc
from symcore_cli.cells import NUMBER, Reader, whole_numbers
from symcore_cli.coefficient_lists import plain_characters
from symcore_cli.headers import stands_for_number

Row: TypeAlias = tuple[int, list[str]]
"""The number of a line, and its cells."""

_QUOTED = re.compile(r'"[^"]*"')
_DECIMAL_COMMA = re.compile(r"[-+]?[0-9]+,[0-9]+(?:[eE][-+]?[0-9]+)?")
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}(?:[,' ][0-9]{3})+(?:[.,][0-9]+)?")
_CELL_BITS = 1024  # what a cell takes on its way through the parser


def saved_table(text: str, read: Reader) -> str:
    """Rewrite a file as `[[a, b], [c, d]]`. One that starts with a bracket stays as it is."""
    if re.match(r"\s*\[", text):
        return text
    rows, header = _without_labels(_rows(plain_characters(text)), read := cache(read))
    if not rows:
        raise sc.ParseError("there is no matrix, as no row has entries")
    # A column without entries is a margin, unless the header names it.
    lines_used = [cells for _, cells in rows] + [header] * (sum(map(bool, header)) > 1)
    first = min(next(k for k, cell in enumerate(cells) if cell) for cells in lines_used)
    width = max(map(len, lines_used)) - first
    sc.check_limit("bits", _CELL_BITS * len(rows) * width)
    entries = [
        _entry(cell, line, column, read)
        for line, cells in rows
        for column, cell in enumerate([*cells, *[""] * width][first : first + width], first + 1)
    ]
    numbers = list(dict.fromkeys(filter(NUMBER.fullmatch, entries)))
    whole = dict(zip(numbers, whole_numbers(numbers, read), strict=True))
    entries = [whole.get(each, each) for each in entries]
    lines = (", ".join(entries[k : k + width]) for k in range(0, len(entries), width))
    return f"[[{'], ['.join(lines)}]]"


def _rows(text: str) -> list[Row]:
    """Cut a text into cells, and leave out empty rows and the empty cells at the end of a row."""
    if declared := re.match(r'\s*"?sep=(.)"?[ ,;]*\n', text):  # as Excel reads it
        separator, text = declared[1], "\n" * declared[0].count("\n") + text[declared.end() :]
    else:
        separator = _separator(text)
    sc.check_limit("bits", _CELL_BITS * text.count(separator) / 8)
    if separator == " ":
        text = re.sub(r"(?m)^ +", "", text)
    csv.field_size_limit(max(csv.field_size_limit(), min(len(text), 2**31 - 1)))
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    rows = []
    try:
        for row in reader:
            cells = [cell.strip() for cell in row]
            while cells and not cells[-1]:
                cells.pop()
            if cells:
                rows.append((reader.line_num, cells))
    except (csv.Error, ValueError) as error:
        raise sc.ParseError(f"line {reader.line_num} is no CSV: {error}") from None
    return rows


def _separator(text: str) -> str:
    """Go by the last row, as a header may hold any character."""
    lines = [line for line in _QUOTED.sub("0", text).split("\n") if line.strip(",;|\t ")]
    last = lines[-1].strip(" ") if lines else ""
    inner = last.strip(",;|\t ")
    marks = [mark for part in (inner, last) for mark in "\t;|,:" if mark in part]
    if marks:
        return marks[0]
    return " " if len(inner.split()) > 1 and all(map(NUMBER.fullmatch, inner.split())) else ","


def _without_labels(rows: list[Row], read: Reader) -> tuple[list[Row], list[str]]:
    """Take off titles, a first column of names, and the header, which is returned too."""

    def is_name(cell: str) -> bool:
        is_word = re.search(r"[^\W\d_]|\ufffd", cell) and not NUMBER.fullmatch(cell)
        is_formula = re.search(r"[-+*/^]", cell) and not re.search(r"[^\W\d_]{3}", cell)
        return bool(is_word) and not (is_formula or stands_for_number(cell))

    def is_label(cell: str) -> bool:
        return is_name(cell) and not cell[0].isdigit() and read(cell) is None

    def is_header(cells: list[str]) -> bool:
        return all(map(is_name, filter(None, cells))) and any(map(is_label, filter(None, cells)))

    start = next((k for k, (_, cells) in enumerate(rows) if not is_header(cells)), len(rows))
    if start < len(rows) - 1 and _has_corner(rows[start][1], rows[start + 1 :]):
        start += 1
    header, rows = rows[start - 1][1] if start else [], rows[start:]
    has_names = len(rows) > 1 and all(cells[1:] and is_label(cells[0]) for _, cells in rows)
    if has_names or (header and rows and _has_corner(header, rows)):
        return [(line, ["", *cells[1:]]) for line, cells in rows if cells[1:]], ["", *header[1:]]
    if not start and len(rows) > 1 and _may_be_header(rows):
        raise sc.ParseError(
            f"line {rows[0][0]} may be a header or a row of entries: put '# ' in front of a "
            f"header, or write an entry as 1*{rows[0][1][0]}"
        )
    return rows, header


def _has_corner(header: list[str], rows: list[Row]) -> bool:
    """Tell whether an empty cell heads a column of labels, as pandas and R write one.

    Numbers pass for labels only if they count up, since an entry may simply be missing.
    """

    def are_labels(cells: list[str]) -> bool:
        counts = [[str(k + start) for k in range(len(cells))] for start in (0, 1)]
        return all(cells) and (cells in counts or not any(map(NUMBER.fullmatch, cells)))

    column, is_named = [cells[0] for _, cells in rows], not any(map(NUMBER.fullmatch, header))
    if header[0] or not are_labels(header[1:]):
        return False
    return all(column) if is_named else are_labels(column)


def _may_be_header(rows: list[Row]) -> bool:
    (_, names), *others = rows
    if len(set(names)) < len(names) or not all(map(str.isidentifier, names)):
        return False
    return all(NUMBER.fullmatch(cell) for _, cells in others for cell in cells)


def _entry(cell: str, line: int, column: int, read: Reader) -> str:
    if NUMBER.fullmatch(cell):
        return cell
    if not cell:
        problem = "is empty; write 0 if it is 0"
    elif _GROUPED.fullmatch(cell):
        problem = f"is {cell!r}, which may be grouped in thousands; write it without separators"
    elif re.fullmatch(r"\( *[0-9][0-9.,' ]*\)", cell):
        problem = f"is {cell!r}, which to an accountant is negative; write it without brackets"
    elif _DECIMAL_COMMA.fullmatch(cell):
        return cell.replace(",", ".")
    elif "\ufffd" in cell:
        problem = "is in a legacy code page; save the file as UTF-8"
    elif "[" in cell or read(cell) is None:
        problem = f"is {sc.shorten(cell)!r}, which is no element of the ring"
    else:
        return cell
    raise sc.ParseError(f"line {line}: entry {column} {problem}")


def format_array(a: sc.Elements) -> str:
    """Write a matrix as CSV, and an array with one axis as a list."""
    cells: list[Any] = list(map(a.ring.format, a.vector))
    if len(a.shape) == 1:
        return f"[{', '.join(cells)}]"
    width, text = a.shape[1] or 1, io.StringIO()
    rows = (cells[k : k + width] for k in range(0, len(cells), width))
    csv.writer(text, lineterminator="\n").writerows(rows)
    return text.getvalue().removesuffix("\n")
