"""Euclid's algorithm with its working shown, for those who learn or teach it."""

import html
from collections.abc import Sequence
from typing import Any, Generic, TypeAlias

import attrs

import symcore as sc
from symcore.extending import ElementT
from symcore_euclid.classical import finished, first_rows, step
from symcore_euclid.validity import not_euclidean

Matrix: TypeAlias = tuple[tuple[ElementT, ElementT], ...]


@attrs.frozen(repr=False)
class EuclidSteps(Generic[ElementT]):
    """The run of the extended algorithm on a and b: remainders[i] = s[i] * a + t[i] * b."""

    quotients: tuple[ElementT, ...]
    remainders: tuple[ElementT, ...]
    s: tuple[ElementT, ...]
    t: tuple[ElementT, ...]
    matrices: tuple[Matrix[ElementT], ...]
    """Each step's [[0, 1], [1, -q]], which takes a column of two remainders to the next."""
    gcd: ElementT
    """The last remainder that is not 0, in normal form."""
    lcm: ElementT
    """u * a in normal form, where the last column is (0, u, v)."""

    @property
    def matrix(self) -> Matrix[ElementT]:
        """The product of the steps' matrices, which takes (a, b) to (g, 0)."""
        return tuple(zip(self.s[-2:], self.t[-2:], strict=True))

    @property
    def columns(self) -> tuple[Matrix[ElementT], ...]:
        """Each stage on the way from [[a, b], [1, 0], [0, 1]] to [[g, 0], [s, u], [t, v]]."""
        lines = (self.remainders, self.s, self.t)
        stages = range(len(self.remainders) - 1)
        return tuple(tuple((line[i], line[i + 1]) for line in lines) for i in stages)

    def __repr__(self) -> str:
        return "\n".join([sc.format_table(self._table(), ">"), "", *self._summary()])

    def _repr_html_(self) -> str:
        head, *body = self._table()
        lines = [_html_row("th", head), *(_html_row("td", row) for row in body)]
        summary = "<br>".join(map(html.escape, self._summary()))
        return f"<table>{''.join(lines)}</table><p>{summary}</p>"

    def _table(self) -> list[list[str]]:
        quotients = ["", *map(_show, self.quotients), ""]
        matrices = ["", *map(_show, self.matrices), ""]
        body = zip(quotients, self.remainders, self.s, self.t, matrices, strict=True)
        rows = [
            [str(i), q, _show(r), _show(s), _show(t), m] for i, (q, r, s, t, m) in enumerate(body)
        ]
        return [["i", "q", "r", "s", "t", "step"], *rows]

    def _summary(self) -> list[str]:
        columns = self.columns
        return [
            f"product of the steps: {_show(self.matrix)}",
            f"column operations: {_show(columns[0])} -> {_show(columns[-1])}",
            f"gcd = {_show(self.gcd)}",
            f"lcm = {_show(self.lcm)}",
        ]


def euclid_steps(a: object, b: object) -> EuclidSteps:
    """Run the extended Euclidean algorithm, and keep every step."""
    ring, (first, second), wrap = sc.unify(a, b)
    if reason := not_euclidean(ring) if ring.is_exact else "needs exact arithmetic":
        raise sc.NoAlgorithmError(f"Euclid's algorithm cannot run in {ring}: it {reason}")
    table, quotients = list(first_rows(ring, first, second)), []
    while not ring.is_zero(table[-1].r):
        quotient, row = step(ring, *table[-2:])
        quotients.append(quotient)
        table.append(row)
    zero, one = wrap(ring.zero), wrap(ring.one)
    remainders, s, t = (tuple(map(wrap, column)) for column in zip(*table, strict=True))
    return EuclidSteps(
        tuple(map(wrap, quotients)),
        remainders,
        s,
        t,
        matrices=tuple(((zero, one), (one, wrap(ring.neg(q)))) for q in quotients),
        gcd=wrap(finished(ring, table[-2]).r),
        lcm=wrap(ring.normalize(ring.mul(table[-1].s, first))),
    )


def _show(value: Any) -> str:
    if isinstance(value, tuple):
        return f"[{', '.join(map(_show, value))}]"
    return str(value if isinstance(value, sc.Element) else sc.unify(value).ring(value))


def _html_row(tag: str, cells: Sequence[str]) -> str:
    return "<tr>" + "".join(f"<{tag}>{html.escape(cell)}</{tag}>" for cell in cells) + "</tr>"
