"""Lists of numbers as people and programs write them: a row or a column, in brackets or not."""

import re

import symcore as sc
from symcore_cli.cells import NUMBER, Reader, whole_numbers
from symcore_cli.headers import without_header

_SEPARATORS = ",; \t\n"
_ONE_NUMBER = re.compile(
    r"[-+]?(?:[0-9.]+,[0-9]+(?:[eE][-+]?[0-9]+)?"  # a decimal comma
    r"|[1-9][0-9]{0,2}(?:[, ][0-9]{3})+(?:[.,][0-9]+)?"  # groups of thousands
    r"|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3})"  # lakhs and crores
)
_PLAIN = {
    **dict.fromkeys([0x2212, *range(0x2010, 0x2015)], ord("-")),
    **{code + 0xFEE0: code for code in range(ord("!"), ord("~") + 1)},  # full-width forms
}


def saved_list(text: str, read: Reader) -> str:
    """Rewrite a file as `bracket_list` does, less any title and header."""
    body, columns = without_header(plain_characters(text), read)
    if not columns:
        return bracket_list(text, read)
    row = body.strip()
    if "\n" not in row and len(re.findall(r'[^\s,;"]+', row)) < columns:
        raise _empty_entry(row)
    if columns == 2 and re.fullmatch(r"[-+]?[0-9]+,[0-9]+", row):  # no decimal comma, then
        body = f"[{row}]"
    return bracket_list(body, read)


def bracket_list(text: str, read: Reader | None = None) -> str:
    """Rewrite a list of plain numbers as `[a, b, c]`. Any other text stays as it is."""
    body = plain_characters(text).strip()
    bracketed = body.startswith("[") and body.endswith("]")
    body = body[1:-1] if bracketed else body
    if quoted := re.search(r'"([-+]?[0-9][0-9.]*[, ][0-9][0-9., ]*)"', body):
        advice = "write numbers without separators, as 1234 or 3/2"
        raise _ambiguous(quoted[1], "grouped in thousands, a decimal or a list", advice)
    has_empty_cell = '""' in body.rstrip(_SEPARATORS + '"')
    body = re.sub(r'"([^"\s,;]*)"', r"\1", body)  # as spreadsheets quote their cells
    numbers = re.findall(r"[^\s,;]+", body)
    if not numbers or not all(map(NUMBER.fullmatch, numbers)):
        return text
    if has_empty_cell or re.match(r"(?:\s*\n)? *\t *[^\s,;]+ *\t *\S", text):
        raise _empty_entry(text)
    if bracketed:
        _check_separators(body.rstrip(_SEPARATORS))
    elif len(numbers) == 1 and body.startswith(numbers[0]):
        (whole,) = whole_numbers(numbers, read) if read else numbers
        return text if whole == numbers[0] else whole
    else:
        _check_lines(body.rstrip(_SEPARATORS))
    if len(numbers) > 1 and re.fullmatch(r"[^\s,;]+(?: +[-+][^\s,;]+)+", body.strip()):
        raise _ambiguous(body, "a sum or a list", "write 1 - 2 for a sum, [1, -2] for a list")
    return f"[{', '.join(whole_numbers(numbers, read) if read else numbers)}]"


def plain_characters(text: str) -> str:
    """Put ASCII for other dashes, and for full-width forms."""
    return text if text.isascii() else text.translate(_PLAIN)


def _check_lines(body: str) -> None:
    """Allow a row, a column, or a row that goes on after a separator at the end of each line."""
    lines = [line.strip(" ") for line in body.split("\n") if line.strip()]
    rows = [line for line in lines if not NUMBER.fullmatch(line)]
    for line in rows:
        if not line.strip(_SEPARATORS):  # to skip it would move all later coefficients down
            raise _empty_entry(body)
        for cell in re.split(r"[;\t]", line):
            if _ONE_NUMBER.fullmatch(cell := cell.strip(", ")):
                advice = "write a number as 3/2 or 1234, and a list in brackets, as [1, 5]"
                raise _ambiguous(cell, "one number or a list", advice)
        _check_separators(line.rstrip(_SEPARATORS))
    wide = [line for line in rows if re.search(r"[\s,;]", line.strip(_SEPARATORS))]
    if wide and not all(line.endswith((",", ";")) for line in lines[:-1]):
        advice = "give one row or one column, or put the whole list in brackets"
        raise _ambiguous(wide[0], "a row of a table or part of a list", advice)


def _check_separators(row: str) -> None:
    if re.search(r"(?:^|[,;])\s*[,;]", row) or re.search(r"[0-9] *\t *\t *[-+0-9]", row):
        raise _empty_entry(row)
    # In `1,5; 2` and in `1 000, 2`, one of the two separators may lie inside a number.
    marks = {gap.strip()[:1] or " " for gap in re.findall(r"[\s,;]+", row)}
    if len(marks) > 1:
        raise _ambiguous(row, "split at either of two separators", "use commas only")


def _empty_entry(text: str) -> sc.ParseError:
    return sc.ParseError(f"an entry is empty near {sc.shorten(text)!r}; write 0 if it is 0")


def _ambiguous(text: str, readings: str, advice: str) -> sc.ParseError:
    return sc.ParseError(
        f"{sc.shorten(text.strip())!r} is ambiguous, as it may be {readings}: {advice}"
    )
