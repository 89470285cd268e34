"""Traces with values, and their trees."""

import pytest

import symcore as sc

P = sc.GF(17)["x"]


def traced(work, **options):
    with sc.trace(values=True, **options) as trace:
        work()
    return trace


def heads(trace):
    return [line.partition("  [")[0] for line in str(trace).splitlines()]


def test_a_call_keeps_its_raw_operands_and_result():
    f, g = P("x + 1"), P("x + 2")
    (call,) = traced(lambda: f * g).calls
    assert (call.operands, call.result) == ((f.value, g.value), P([2, 3, 1]).value)


def test_a_plain_trace_keeps_no_values_unless_one_around_it_does():
    f = P("x + 1")
    with sc.trace() as plain:
        f * f
    assert (plain.calls[0].operands, plain.calls[0].result) == (None, None)
    with sc.trace(values=True) as outer, sc.trace() as inner:
        f * f
    assert heads(outer) == ["mul(x + 1, x + 1) = x^2 + 2*x + 1"]
    assert str(inner) == str(plain)


@pytest.mark.parametrize("name", ["GF(17)[x]", "ZZ[i][x]", "ZZ[t][x]", "QQ[x]", "GF(9)[x]"])
def test_a_pair_of_results_is_not_taken_for_one_value(name):
    ring = sc.ring(name)
    a, b = ring("x^2 + x + 1"), ring("x")
    assert heads(traced(lambda: divmod(a, b)))[0] == "divrem(x^2 + x + 1, x) = (x + 1, 1)"


def test_a_vector_is_not_taken_for_a_polynomial():
    f = P("x^2 + 1")
    trace = traced(lambda: sc.evaluate(f, [1, 2, 3]))
    assert heads(trace)[0] == "evaluate(x^2 + 1, [1, 2, 3]) = [2, 5, 10]"


def test_a_failed_call_shows_its_error():
    a, b = P("x^2 + 1"), P("x + 1")
    with sc.trace(values=True) as trace, pytest.raises(sc.InexactDivisionError):
        a / b
    assert heads(trace) == [
        "exact_div(x^2 + 1, x + 1) raised InexactDivisionError",
        "└─ divrem(x^2 + 1, x + 1) = (x + 16, 2)",
    ]


def test_only_hangs_each_call_below_the_nearest_one_that_is_left():
    f = P([1, 2, 3, 4])
    with sc.policy(mul={0: "schoolbook", 2: "karatsuba"}):
        trace = traced(lambda: sc.pow_mod(f, 2, P([0] * 9 + [1])))
    products = trace.only("mul")
    assert [call.depth for call in products.calls][-13:] == [0, *[1, 2, 2, 2] * 3]
    assert {call.depth for call in trace.only("mul", depth=1).calls} == {0, 1}
    with pytest.raises(sc.ArgumentError, match="'mul'"):
        trace.only("mull")


def test_showing_an_open_trace_adds_nothing_to_it():
    f = P("x^2 + 1")
    with sc.trace(values=True) as trace:
        f * f
        str(trace), trace._repr_html_()
    assert len(trace.calls) == 1


def test_long_traces_and_values_are_cut():
    f, one = P([1] * 1000), P(1)
    assert heads(traced(lambda: f * f))[0] == "mul(<length 1000>, <length 1000>) = <length 1999>"
    with sc.trace() as trace:
        for _ in range(2003):
            sc.mul(one, one)
    assert "and 3 more calls" in trace._repr_html_()


def test_a_notebook_gets_nested_lists_with_escaped_text():
    f = P([1] * 300)
    page = traced(lambda: sc.mul(f, f, algorithm="karatsuba"))._repr_html_()
    assert page.startswith("<details open><summary><code>mul(&lt;length 300&gt;")
    assert page.count("<code>") == 4
