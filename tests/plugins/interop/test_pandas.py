"""A pandas Series is read by its values, whatever its index."""

import pandas as pd
import pytest

import symcore as sc
from tests.support import refuses


@pytest.mark.parametrize("dtype", ["int64", "uint8", "Int64", object])
@pytest.mark.parametrize("index", [None, [2, 0, 1], ["degree", "coeffs", "mask"]])
def test_a_series_is_its_values(dtype, index):
    series = pd.Series([5, 0, 3], index=index, dtype=dtype)
    f = sc.ZZ["x"](series)
    assert f.coeffs() == [5, 0, 3]
    assert sc.evaluate(f, series) == [80, 5, 32]


@pytest.mark.parametrize(
    "table",
    [
        pd.DataFrame([[5, 6], [7, 8]]),
        pd.DataFrame({"x": [5, 6]}),
        pd.Series([1, None], dtype="Int64"),
        pd.Series([1.0, 2.0]),
    ],
    ids=["frame", "column", "missing", "floats"],
)
def test_tables_gaps_and_floats_are_refused(table):
    with refuses(sc.CoercionError):
        sc.ZZ["x"](table)
    with refuses(sc.CoercionError):
        sc.evaluate(sc.ZZ["x"].gen, table)
