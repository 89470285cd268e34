"""LaTeX and HTML."""

import attrs
import pytest

import symcore as sc
from tests.strangers import Dual


@pytest.mark.parametrize(
    ("name", "text", "latex", "html"),
    [
        ("ZZ[x]", "x^12 + 1", "x^{12} + 1", "<i>x</i><sup>12</sup> + 1"),
        ("QQ[x1]", "-x1/2", r"-\frac{1}{2} x_{1}", "-1/2·<i>x1</i>"),
        ("QQ(√2)", "3√2", r"3 \sqrt{2}", "3·√2"),
        ("ZZ[a_b]", "a_b", r"\mathit{a\_b}", "<i>a_b</i>"),
    ],
)
def test_displays(name, text, latex, html):
    element = sc.ring(name)(text)
    assert (element._repr_latex_(), element._repr_html_()) == (f"${latex}$", f"<span>{html}</span>")


def test_what_is_huge_is_shortened_but_not_by_str():
    f = sc.GF(7)["x"]([1] * 10**4)
    assert f._repr_latex_().startswith("$x^{9999} + x^{9998}")
    assert f._repr_latex_().endswith(r"x^{9960} + \ldots $")
    assert len(f._repr_html_()) < 2000
    assert str(f).count("+") == 9999


def test_a_shortened_numerator_stays_above_the_line():
    latex = (sc.QQ(10**500) / 3)._repr_latex_()
    assert latex == rf"$\frac{{1{'0' * 29}...{'0' * 30}}}{{3}}$"


def test_markup_in_a_strangers_text_is_escaped():
    @attrs.frozen
    class Marked(Dual):
        def format(self, a):
            return "<b>$\\u{&"

    element = Marked()(1)
    assert element._repr_html_() == "<span>&lt;<i>b</i>&gt;$\\<i>u</i>{&amp;</span>"
    assert element._repr_latex_() == r"$\lt b\gt \$\backslash u\{\&$"


@pytest.mark.parametrize(
    ("name", "text", "latex"),
    [
        ("QQ(t)[x]", "x/t", r"\frac{1}{t} x"),
        ("QQ(t)", "(t + 1)/(t^2 - 1/2)", r"\frac{t + 1}{t^{2} - \frac{1}{2}}"),
        ("QQ(t)[x]", "x - 2t/(t + 1)", r"x - \frac{2 t}{t + 1}"),
        ("QQ(t)", "3/t^2", r"\frac{3}{t^{2}}"),
    ],
)
def test_fractions_are_stacked(name, text, latex):
    assert sc.ring(name)(text)._repr_latex_() == f"${latex}$"
