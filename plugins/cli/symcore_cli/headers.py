"""The title and the header above a list of numbers. No data and no expression is taken for one."""

import re
from collections.abc import Sequence
from itertools import pairwise

import symcore as sc
from symcore_cli.cells import NUMBER, Reader

_WORD = re.compile(r"[^\W\d_]{3}|[^\W\d_\x00-\u2e7f]")  # one ideograph makes a word
_GOES_ON = re.compile(r"[-+*/^%·×⋅∙∗•÷∕⁄ˆ√]\s*\Z")
_FORMULA = re.compile(r"[-+*/^%·×⋅√²³]|sqrt")
_ENTRY = re.compile(
    r"inf|infinity|nan|nat|na|n/a|n\.a\.|null|none|nil|missing|undefined|unknown|tbd|error|err:\d+"
    r"|true|false|pi|π"  # what stands in the place of a number
    r"|[oli0-9]+"  # digits, misread
    r"|[^=:]*[=:] *[-+]?[0-9.]+",  # a number with a label
    re.IGNORECASE,
)
_PHRASE = re.compile(r"\w[ =:]+[\w;,]")
_LONE_NUMBER = re.compile(r"(?:^|[ \"])(?<!mod )(?<!modulo )[-+~<>]?[0-9][0-9.]*(?![^ \",;\t])")
_HEXADECIMAL = re.compile(r"[0-9a-fA-F]{2,}")


def without_header(text: str, read: Reader) -> tuple[str, int]:
    """Return the list below a header, and the header's number of cells; else the text and 0."""
    lines, head = text.split("\n"), list[int]()
    for first, line in enumerate(lines):
        if entries := _entries(line):
            if all(map(NUMBER.fullmatch, entries)) or (head and _is_spoilt_row(line)):
                break
            head.append(first)
    else:
        return text, 0
    if not head or _may_be_expression("\n".join(lines[:first]), "\n".join(lines[first:]), read):
        return text, 0
    # An empty row sets a title off, unless the numbers are set off from each other too.
    following = (row for row in range(first + 1, len(lines)) if _entries(lines[row]))
    is_spaced = next(following, first + 1) > first + 1
    has_header = False
    for row in head:
        line, is_set_off = lines[row], not (is_spaced or _entries(lines[row + 1]))
        is_phrase = row != head[-1] and _PHRASE.search(line)
        is_title = (is_set_off or is_phrase) and (_WORD.search(line) or "\ufffd" in line)
        doubt = _doubt(line, read)
        if not doubt and (has_header or (not is_title and _LONE_NUMBER.search(line))):
            doubt = "is no number, but may stand for one"
        if doubt:
            raise sc.ParseError(
                f"line {row + 1}, {sc.shorten(line.strip())!r}, {doubt}: correct it, "
                "or put '# ' in front of it if it is a header"
            )
        has_header = not is_title
    _check_all_are_numbers(lines, first)
    return "\n".join(lines[head[-1] + 1 :]), len(_cells(lines[head[-1]]))


def stands_for_number(cell: str) -> bool:
    """Tell whether a cell that is no number is in the place of one, as NaN is."""
    return cell.startswith("#") or bool(_ENTRY.fullmatch(cell))


def _entries(text: str) -> list[str]:
    return re.findall(r'[^\s,;"\[\]]+', text)


def _cells(line: str) -> list[str]:
    cells = (cell.strip(' "') for cell in re.findall(r' *"[^"]*"|[^,;\t]+', line))
    return [cell for cell in cells if cell]


def _is_spoilt_row(line: str) -> bool:
    """Tell whether a line has some numbers in cells, and continues no expression."""
    has_cells = re.search("[,;]", line) and not _GOES_ON.match(line.strip()[:1])
    return bool(has_cells) and any(map(NUMBER.fullmatch, _cells(line)))


def _may_be_expression(above: str, below: str, read: Reader) -> bool:
    """Tell whether an operator, a bracket or their own signs can join numbers to the text above."""
    if _GOES_ON.search(above) or sum(map(above.count, "([{")) > sum(map(above.count, ")]}")):
        return True
    if below.lstrip()[0] not in "+-":
        return False
    entries = _entries(below)
    if not all(map(NUMBER.fullmatch, entries)):
        return True
    if not all(each[0] in "+-" for each in entries):
        return False
    is_words = _WORD.search(above) and not _FORMULA.search(above) and "(" not in above
    return len(entries) == 1 or not is_words or read(above) is not None


def _doubt(line: str, read: Reader) -> str | None:
    """Return why a line may be something else than a title or a header."""
    cells = _cells(line)
    if "\ufffd" in line and not re.search("[A-Za-z]{2}", line):
        return "is not UTF-8, and in a legacy code page may be a number"
    for cell in cells:
        element = read(cell)
        if NUMBER.fullmatch(cell) or (element is not None and _is_coefficient(element)):
            return "holds a coefficient, and yet is no row of plain numbers"
        is_name = cell[0].isalpha() or cell[0] == "\ufffd" or (" " in cell and _WORD.search(cell))
        if not is_name or _ENTRY.fullmatch(cell):
            return "is no number, but may stand for one"
        if _FORMULA.search(cell) and (
            element is not None or not _WORD.search(cell.replace("sqrt", ""))
        ):
            return "may be a formula"
    if len(cells) == 1 and _HEXADECIMAL.fullmatch(cells[0]):
        return "may be a hexadecimal number without its 0x"
    if _counts_down(cells):
        return "counts down, while coefficients are read from the constant term up"
    return None


def _is_coefficient(element: sc.Element) -> bool:
    ring = element.ring
    return not isinstance(ring, sc.PolynomialAlgebra) or ring.to_constant(element.value) is not None


def _counts_down(cells: Sequence[str]) -> bool:
    indices = [int(match[1]) for cell in cells if (match := re.search(r"([0-9]{1,9})\W*$", cell))]
    return len(indices) > 1 and all(a > b for a, b in pairwise(indices))


def _check_all_are_numbers(lines: Sequence[str], first: int) -> None:
    for number, line in enumerate(lines[first:], start=first + 1):
        for entry in _entries(line):
            if "\ufffd" in entry:
                raise sc.ParseError(f"line {number} is in a legacy code page; save it as UTF-8")
            if not NUMBER.fullmatch(entry):
                raise sc.ParseError(
                    f"line {number}: {sc.shorten(entry)!r} is no number, "
                    "and only a list of numbers can follow a header"
                )
