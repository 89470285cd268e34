"""Arrays as bytes, as NumPy's arrays, as text and as LaTeX."""

import importlib
from collections.abc import Callable
from typing import Any

import symcore as sc
from symcore_arrays.reading import byte_layout
from symcore_arrays.shapes import as_matrix

_MOST_SHOWN, _EDGE = 1000, 3  # as in NumPy
_MOST_TYPESET, _LINE = 20, 100


def to_bytes(a: sc.Elements, width: Any, byteorder: Any) -> bytes:
    """Write each entry's index in `width` bytes."""
    width, byteorder = byte_layout(a.ring, width, byteorder)
    sc.check_limit("bits", 8 * width * len(a.vector))
    try:
        return bytes(a.ring.vectors.to_bytes(a.vector, width, byteorder))
    except OverflowError:
        raise sc.LimitError(f"an index does not fit {width} byte{'s' * (width > 1)}") from None


def to_numpy(a: sc.Elements, dtype: Any) -> Any:
    """Give the indices in a finite ring, Python's numbers if there are such, or else elements."""
    numpy, ring = importlib.import_module("numpy"), a.ring
    if isinstance(ring, sc.FiniteRing) and ring.order <= 2**64:
        # Residues get room for arithmetic. Other indices are only labels.
        is_residue = isinstance(ring, sc.IntegerLift) and ring.order <= 2**63
        word = numpy.dtype("int64") if is_residue else numpy.min_scalar_type(ring.order - 1)
        data = ring.vectors.to_bytes(a.vector, word.itemsize, "little")
        result = numpy.frombuffer(data, word.newbyteorder("<")).astype(word)
    else:
        to_number = ring.index_of if isinstance(ring, sc.FiniteRing) else ring.to_number
        is_number = isinstance(ring, sc.FiniteRing) or not isinstance(ring, sc.Algebra)
        if not is_number or None in (items := list(map(to_number, a.vector))):
            result = numpy.fromiter(sc.make_elements(ring, a.vector), object, len(a.vector))
        else:
            result = numpy.array(items, object if ring.is_exact else type(to_number(ring.one)))
    if dtype is not None and result.dtype != dtype:
        result = _converted(result, dtype)
    return result.reshape(a.shape)


def _converted(exact: Any, dtype: Any) -> Any:
    try:
        result = exact.astype(dtype)
        if result.dtype.kind not in "iu" or (result == exact).all():
            return result
    except OverflowError as error:
        if isinstance(error, sc.SymcoreError):
            raise
    raise sc.LimitError(f"the entries do not fit the type {getattr(dtype, '__name__', dtype)}")


def to_text(a: sc.Elements) -> str:
    """Write the call that makes an array. Past a thousand entries, only its edges are shown."""
    name = "array" if len(a.vector) or a.shape == (0,) else "zeros"
    start = f"{name}({a.ring}, "
    if name == "zeros":
        return f"{start}{a.shape})"
    is_long = len(a.vector) > _MOST_SHOWN
    cells = _cells(a, a.ring.format, 2 * _EDGE if is_long else _MOST_SHOWN, ("...",) * 3)
    end = f", shape={a.shape})" if is_long else ")"
    if len(a.shape) == 1:
        return f"{start}[{', '.join(cells[0])}]{end}"
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    if sum(widths) > 2 * _LINE:  # the lines wrap, so that no columns would show
        widths = [0] * len(widths)
    rows = [f"[{', '.join(map(str.rjust, row, widths))}]" for row in cells]
    gap = ",\n" + " " * (len(start) + 1 if len(start) < _LINE // 2 else 4)
    return f"{start}[{gap.join(rows)}]{end}"


def to_latex(a: sc.Elements) -> str:
    """Write an array as a matrix in brackets."""

    def write(value: Any) -> str:
        return str(a.ring.element(value)._repr_latex_())[1:-1]

    cells = _cells(a, write, _MOST_TYPESET, (r"\cdots", r"\vdots", r"\ddots"))
    body = r" \\ ".join(" & ".join(row) for row in cells)
    return rf"$\begin{{bmatrix}} {body} \end{{bmatrix}}$"


def _cells(
    a: sc.Elements, write: Callable[[Any], str], most: int, dots: tuple[str, ...]
) -> list[list[str]]:
    """Write at most so many rows and columns, with dots across, down and aslant for the rest."""
    matrix = as_matrix(a)

    def shown(count: int) -> list[int | None]:
        if count <= most:
            return [*range(count)]
        return [*range(most // 2), None, *range(count - most // 2, count)]

    def cell(i: int | None, j: int | None) -> str:
        if i is None or j is None:
            return dots[0 if i is not None else 1 if j is not None else 2]
        return write(matrix.entries[i * matrix.columns + j])

    return [[cell(i, j) for j in shown(matrix.columns)] for i in shown(matrix.rows)]


def to_plain(a: sc.Elements) -> bytes | tuple[Any, ...]:
    """Return the entries as a pickle stores them: indices as `tobytes` gives, or plain values."""
    if isinstance(a.ring, sc.FiniteRing):
        return to_bytes(a, None, "big")
    return tuple(map(a.ring.to_plain, a.vector))
