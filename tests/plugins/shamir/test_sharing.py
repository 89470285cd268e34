"""Splitting and combining."""

import itertools
import pickle
import random
import secrets
from collections import Counter

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import symcore as sc
from tests.support import refuses, run_python

split, combine = sc.shamir.split, sc.shamir.combine
BYTE_FIELDS = [None, "GF(257)", "GF(2^8)", "GF(3^6)", "GF(998244353)", "GF(2^127 - 1)"]


def value_at(shares, x, prime):
    """Lagrange's formula, on plain integers."""
    total = 0
    for share in shares:
        term = int(share.y)
        for other in shares:
            if other is not share:
                term *= (x - other.index) * pow(share.index - other.index, -1, prime)
        total += term
    return total % prime


@pytest.mark.parametrize("field", BYTE_FIELDS)
@given(secret=st.binary(max_size=80), threshold=st.integers(1, 9), rng=st.randoms())
def test_any_shares_from_the_threshold_up_give_the_bytes(field, secret, threshold, rng):
    shares = split(secret, threshold=threshold, shares=12, field=field)
    chosen = rng.sample(shares, rng.randint(threshold, 12))
    assert combine(map(str, chosen)) == secret


@pytest.mark.parametrize("length", range(17))
@pytest.mark.parametrize("byte", [b"\x00", b"\x80", b"\xff"])
def test_bytes_that_look_like_padding_are_kept(byte, length):
    assert combine(split(byte * length, threshold=2, shares=3)[1:]) == byte * length


def test_a_long_secret():
    secret = random.Random(1).randbytes(300_000)
    assert combine("\n".join(map(str, split(secret, threshold=3, shares=5)))) == secret


@pytest.mark.parametrize("power", [0, 1, 255, 256, 257, 20_000])
def test_without_a_field_any_integer_fits(power):
    for secret in (2**power - 1, 2**power, -(2**power)):
        found = combine(map(str, split(secret, threshold=2, shares=2)))
        assert (type(found), found) == (int, secret)


@pytest.mark.parametrize("secret", [np.int64(42), sc.ZZ(42), 42])
def test_an_integer_in_a_given_field(secret):
    assert combine(split(secret, threshold=2, shares=4, field=sc.GF(101))[2:]) == 42


@pytest.mark.parametrize("name", ["GF(5)", "GF(2^8)", "GF(9)", "Field(GF(4)[b]/(b^2 + b + a))"])
def test_an_element_comes_back_in_its_field(name):
    field = sc.ring(name)
    secret = field.from_index(field.order - 1)
    found = combine(map(str, split(secret, threshold=3, shares=4)))
    assert (found.ring, found) == (field, secret)


@pytest.mark.parametrize(("threshold", "count"), [(1, 3), (2, 2), (3, 7), (40, 100)])
def test_shares_lie_on_one_polynomial_through_the_secret(threshold, count):
    prime = 2**61 - 1
    shares = split(123456789, threshold=threshold, shares=count, field=sc.GF(prime))
    assert [int(share.x) for share in shares] == list(range(1, count + 1))
    assert value_at(shares[-threshold:], 0, prime) == 123456789
    assert value_at(shares[-threshold:], 1, prime) == int(shares[0].y)
    assert value_at(shares[: threshold - 1], 0, prime) != 123456789


@pytest.mark.parametrize("secret", [0, 3])
def test_too_few_shares_are_uniform_whatever_the_secret(secret, monkeypatch):
    """Feed in every pair of 3-bit draws: each pair of values must come up exactly once."""
    seen = Counter()
    monkeypatch.setattr(secrets, "token_hex", lambda _: "0" * 16)
    for draws in itertools.product(range(8), repeat=2):
        supply = [bytes(draw << 5 for draw in draws)]
        monkeypatch.setattr(secrets, "token_bytes", lambda _, supply=supply: supply.pop())
        try:
            shares = split(secret, threshold=3, shares=3, field=sc.GF(5))
        except IndexError:  # a draw past the field was rejected, and another asked for
            continue
        seen[int(shares[0].y), int(shares[2].y)] += 1
    assert seen == Counter(itertools.product(range(5), repeat=2))


def test_each_block_and_each_split_has_its_own_randomness():
    random.seed(0)
    first = split(bytes(700), threshold=2, shares=2)[0]
    random.seed(0)
    second = split(bytes(700), threshold=2, shares=2)[0]
    assert len({*first.y, *second.y}) == 2 * 101
    assert first.split_id != second.split_id


def test_apart_from_its_values_a_share_does_not_depend_on_the_secret(monkeypatch):
    monkeypatch.setattr(secrets, "token_hex", lambda _: "0" * 16)
    lines = [str(split(secret, threshold=2, shares=2)[0]) for secret in (0, -(2**255))]
    assert len({(line.rsplit(":", 2)[0], len(line)) for line in lines}) == 1


@pytest.mark.parametrize(
    ("secret", "options", "error", "words"),
    [
        (143, {"field": "GF(101)"}, ValueError, ["does not fit", "101"]),
        (-143, {"field": "GF(257)"}, ValueError, ["does not fit"]),
        (b"143", {"field": "GF(101)"}, ValueError, ["a byte does not fit"]),
        ("143", {}, TypeError, ["encode"]),
        (143.0, {}, TypeError, ["float"]),
        (sc.Zmod(200)(143), {}, TypeError, ["Zmod(200)"]),
        (sc.GF(257)(143), {"field": "GF(101)"}, TypeError, ["GF(257)", "GF(101)"]),
        (143, {"field": "Zmod(257)"}, TypeError, ["finite field"]),
        (143, {"field": "GF(257)", "shares": 257}, ValueError, ["257 is 0"]),
        (143, {"threshold": 4}, ValueError, ["threshold"]),
        (143, {"threshold": 0}, ValueError, ["threshold"]),
        (143, {"shares": 2.5}, TypeError, ["number of shares"]),
        (143, {"shares": 10**12}, OverflowError, ["limit"]),
    ],
)
def test_a_refusal_names_the_cause_and_never_the_secret(secret, options, error, words):
    with refuses(error, *words) as caught:
        split(secret, **{"threshold": 2, "shares": 3} | options)
    assert "143" not in str(caught.value)


def test_shares_that_do_not_belong_together():
    shares, others = (split(b"\x00\x00*", threshold=3, shares=5) for _ in range(2))
    with refuses(ValueError, "too few", "3 needed", "2 given"):
        combine(shares[:2])
    with refuses(ValueError, "too few"):
        combine("\n")
    with refuses(ValueError, "share 1 is repeated"):
        combine([shares[0], shares[0], shares[1]])
    with refuses(ValueError, "mixed", shares[0].split_id, others[0].split_id):
        combine([*shares[:2], others[2]])


def test_repr_is_safe_to_log_and_a_pickle_keeps_all():
    share = split(b"abc", threshold=1, shares=1)[0]
    assert repr(share) == f"<share 1 of split {share.split_id}, threshold 1, GF({2**64 - 59})>"
    assert combine(pickle.loads(pickle.dumps(share))) == b"abc"


def test_shares_pass_between_installations_with_other_plugins():
    code = f"""
        secret = sc.shamir.combine({[str(s) for s in split(b"abc" * 9, threshold=2, shares=3)]})
        print(*sc.shamir.split(secret + b"!", threshold=2, shares=3), sep="\\n")
    """
    lines = run_python(code, SYMCORE_PLUGINS="integers,modular,polynomials,shamir")
    assert combine(lines) == b"abc" * 9 + b"!"
