"""For each operation on polynomials: random operands, and the check of a result by python-flint.

A case takes a model, a random source, two lengths, and `run`, the algorithm under test.
"""

import flint

CASES = {}


def case(function):
    CASES[function.__name__] = function
    return function


def _pair(m, rng, n, k, **options):
    return m.numbers(rng, n), m.numbers(rng, k, **options)


def _same(m, ours, theirs):
    assert m.our_numbers(ours) == m.their_numbers(theirs)


def _product(m, a, b):
    return m.their_numbers(m.theirs(a) * m.theirs(b))


def _divmod(m, a, b):
    """Divide by a monic multiple, as FLINT wants a field or a leading 1."""
    if m.is_field:
        return divmod(m.theirs(a), m.theirs(b))
    inverse = pow(b[-1], -1, m.modulus) if m.modulus else b[-1]
    q, r = divmod(flint.fmpz_poly(a), flint.fmpz_poly([*(c * inverse for c in b[:-1]), 1]))
    return m.theirs([int(c) * inverse for c in q.coeffs()]), m.theirs([int(c) for c in r.coeffs()])


def _short(m, *lengths, most=14):
    """Keep lengths down where coefficients swell."""
    return [n % (60 if m.modulus else most) for n in lengths]


def _with_common_factor(m, rng, n, k):
    n, k = _short(m, n, k)
    common = m.numbers(rng, rng.choice([1, 1, 2, n + 1]))
    a, b = _pair(m, rng, n, k)
    a, b = rng.choice([(a, b), (a, b), (a, b), (a, a), (a, [1]), ([1], b)])
    return _product(m, a, common), _product(m, b, common)


def _points(m, rng, n):
    """Draw points whose differences are units."""
    if not m.modulus:
        return rng.sample(range(-20, 20), n % 12)
    least_factor = m.modulus if m.is_field else 2
    start, step = m.number(rng), m.unit(rng)
    return [(start + i * step) % m.modulus for i in range(min(n, least_factor))]


def _from_roots(m, roots):
    product = m.theirs([1])
    for root in roots:
        product *= m.theirs([-root, 1])
    return product


def _values(m, f, points):
    return [m.theirs(f)(m.their_scalar(p)) for p in points]


@case
def add(m, rng, n, k, run):
    a, b = _pair(m, rng, n, k)
    _same(m, run(m.ours(a), m.ours(b)), m.theirs(a) + m.theirs(b))


@case
def mul(m, rng, n, k, run):
    a, b = _pair(m, rng, n, k)
    _same(m, run(ours := m.ours(a), m.ours(b)), m.theirs(a) * m.theirs(b))
    _same(m, run(ours, ours), m.theirs(a) ** 2)


@case
def mul_low(m, rng, n, k, run):
    (a, b), stop = _pair(m, rng, n, k), rng.randint(0, n + k)
    _same(m, run(m.ours(a), m.ours(b), stop), m.theirs(_product(m, a, b)[:stop]))


@case
def mul_middle(m, rng, n, k, run):
    a, b = _pair(m, rng, n, k)
    start, stop = sorted(rng.choices(range(n + k + 2), k=2))
    _same(m, run(m.ours(a), m.ours(b), start, stop), m.theirs(_product(m, a, b)[start:stop]))


@case
def mul_cyclic(m, rng, n, k, run):
    (a, b), size = _pair(m, rng, n, k), rng.choice([1, 64, 128, rng.randint(1, n + k + 1)])
    _same(m, run(m.ours(a), m.ours(b), size), _wrapped(m, _product(m, a, b), size))


def _wrapped(m, numbers, size):
    return m.theirs([sum(numbers[i::size]) for i in range(size)])


@case
def transform(m, rng, n, k, run):
    plan, (a, b), (c, d) = run(k, 2), _pair(m, rng, n, k), _pair(m, rng, k, n)
    images = [plan.forward(m.ours(each)) for each in (a, b, c, d)]
    total = m.their_numbers(m.theirs(a) * m.theirs(b) + m.theirs(c) * m.theirs(d))
    expected = m.their_numbers(_wrapped(m, total, plan.size)) + [0] * plan.size
    start, stop = sorted(rng.choices(range(plan.size + 1), k=2))
    assert plan.size >= k
    found = plan.inverse([tuple(images[:2]), tuple(images[2:])], start, stop)
    assert m.our_numbers(found) == expected[start:stop]


@case
def divrem(m, rng, n, k, run):
    n, k = (n, k) if m.modulus else (n % 40, k % 40)
    a, b = _pair(m, rng, n + rng.choice([0, k]), k + 1, unit_lead=True)
    for ours, theirs in zip(run(m.ours(a), m.ours(b)), _divmod(m, a, b), strict=True):
        _same(m, ours, theirs)


@case
def prepare_modulus(m, rng, n, k, run):
    n, k = _short(m, n, k)
    a, b = _pair(m, rng, 2 * n, k + 1, unit_lead=True)
    _same(m, run(m.ours(b))(m.ours(a)), _divmod(m, a, b)[1])


@case
def modular_arithmetic(m, rng, n, k, run):
    f = m.numbers(rng, k % 50 + 2, unit_lead=True)
    a, b = _pair(m, rng, n % len(f), len(f) - 1)
    residues, exponent = run(m.ours(f)), rng.getrandbits(n) + 1
    x, y, modulus = map(m.theirs, (a, b, f))
    _same(m, residues.reduce(m.ours(a + b)), m.theirs(a + b) % modulus)
    _same(m, residues.mul(m.ours(a), m.ours(b)), x * y % modulus)
    _same(m, residues.pow(m.ours(a), exponent), x.pow_mod(exponent, modulus))
    _same(m, residues.composition(m.ours(b), n + 1)(m.ours(a)), x.compose_mod(y, modulus))


@case
def exact_div(m, rng, n, k, run):
    a, b = _pair(m, rng, n % 70, k % 70 + 1, unit_lead=bool(m.modulus))
    assert m.our_numbers(run(m.ours(_product(m, a, b)), m.ours(b))) == a


@case
def pseudo_divrem(m, rng, n, k, run):
    a, b = _pair(m, rng, n % 14, k % 14 + 1)
    q, r = (m.theirs(m.our_numbers(each)) for each in run(m.ours(a), m.ours(b)))
    assert q * m.theirs(b) + r == m.theirs(a) * m.theirs(b[-1:]) ** max(len(a) - len(b) + 1, 0)
    assert r.degree() < len(b) - 1


@case
def pow_mod(m, rng, n, k, run):
    (a, b), exponent = _pair(m, rng, n % 9, k % 9 + 1, unit_lead=True), rng.randrange(12)
    expected = _divmod(m, m.their_numbers(m.theirs(a) ** exponent), b)[1]
    _same(m, run(m.ours(a), exponent, m.ours(b)), expected)


@case
def series_inverse(m, rng, n, k, run):
    n, k = (n, k) if m.modulus else (n % 30, k % 30)
    f = [m.unit(rng), *m.numbers(rng, n)]
    g = m.our_numbers(run(m.ours(f), k))
    assert len(g) <= k
    assert m.theirs(_product(m, f, g)[:k]) == m.theirs([1][:k])


@case
def derivative(m, rng, n, k, run):
    _same(m, run(m.ours(f := m.numbers(rng, n))), m.theirs(f).derivative())


@case
def compose(m, rng, n, k, run):
    f, g = _pair(m, rng, n % 40, k % 4)
    terms = (m.theirs([c]) * m.theirs(g) ** i for i, c in enumerate(f))
    _same(m, run(m.ours(f), m.ours(g)), sum(terms, m.theirs([])))


@case
def evaluate(m, rng, n, k, run):
    f, points = _pair(m, rng, *_short(m, n, k, most=40))
    found = m.our_numbers(run(m.ours(f), m.ours(points)))
    assert [m.their_scalar(value) for value in found] == _values(m, f, points)


@case
def from_roots(m, rng, n, k, run):
    roots = m.numbers(rng, n if m.modulus else n % 40)
    _same(m, run(m.ours(roots)), _from_roots(m, roots))


@case
def combine_roots(m, rng, n, k, run):
    roots, weights = _pair(m, rng, n % 20, n % 20)
    terms = (
        m.theirs([w]) * _from_roots(m, roots[:i] + roots[i + 1 :]) for i, w in enumerate(weights)
    )
    _same(m, run(m.ours(roots), m.ours(weights)), sum(terms, m.theirs([])))


@case
def interpolate(m, rng, n, k, run):
    points = _points(m, rng, n)
    values = m.numbers(rng, len(points))
    f = m.our_numbers(run(m.ours(points), m.ours(values)))
    assert len(f) <= len(points)
    assert _values(m, f, points) == [m.their_scalar(value) for value in values]


def in_a_domain(function):
    """Mark a case for which FLINT needs a field or the integers."""
    function.needs_domain = True
    return case(function)


@in_a_domain
def gcd(m, rng, n, k, run):
    a, b = _with_common_factor(m, rng, n, k)
    _same(m, run(m.ours(a), m.ours(b)), m.theirs(a).gcd(m.theirs(b)))


@in_a_domain
def are_coprime(m, rng, n, k, run):
    a, b = _with_common_factor(m, rng, n, k)
    assert run(m.ours(a), m.ours(b)) == (m.theirs(a).gcd(m.theirs(b)) == 1)


@in_a_domain
def lcm(m, rng, n, k, run):
    a, b = _with_common_factor(m, rng, n, k)
    found, product = m.our_numbers(run(m.ours(a), m.ours(b))), m.theirs(a) * m.theirs(b)
    normal = product.gcd(m.theirs([]))
    assert m.theirs(found) * m.theirs(a).gcd(m.theirs(b)) == normal
    assert found == [] or product != 0


@in_a_domain
def xgcd(m, rng, n, k, run):
    a, b = _with_common_factor(m, rng, n, k)
    g, s, t = (m.theirs(m.our_numbers(each)) for each in run(m.ours(a), m.ours(b)))
    assert g == m.theirs(a).gcd(m.theirs(b)) == s * m.theirs(a) + t * m.theirs(b)
    assert s.degree() < max(len(b) - 1 - g.degree(), 1)
    assert t.degree() < max(len(a) - 1 - g.degree(), 1)


def _euclid_rows(m, a, b, stop):
    """Return the two rows (r, s, t) at which Euclid's algorithm gets down to `stop`."""
    zero, one = m.theirs([]), m.theirs([1])
    upper, lower = (m.theirs(a), one, zero), (m.theirs(b), zero, one)
    while lower[0].degree() >= stop:
        q = upper[0] // lower[0]
        upper, lower = lower, tuple(x - q * y for x, y in zip(upper, lower, strict=True))
    return upper, lower


@in_a_domain
def euclid_matrix(m, rng, n, k, run):
    a, b = _with_common_factor(m, rng, n, k)
    upper, lower = _euclid_rows(m, a, b, stop := rng.randint(0, len(b)))
    for ours, theirs in zip(run(m.ours(a), m.ours(b), stop), upper[1:] + lower[1:], strict=True):
        _same(m, ours, theirs)


@in_a_domain
def remainders(m, rng, n, k, run):
    a, b = _with_common_factor(m, rng, n, k)
    upper, lower = _euclid_rows(m, a, b, stop := rng.randint(0, len(b)))
    *pair, matrix = run(m.ours(a), m.ours(b), stop, True)
    for ours, theirs in zip(
        [*pair, *matrix], [upper[0], lower[0], *upper[1:], *lower[1:]], strict=True
    ):
        _same(m, ours, theirs)
    assert list(run(m.ours(a), m.ours(b), stop, False)[:2]) == pair


@in_a_domain
def resultant_steps(m, rng, n, k, run):
    a, b = sorted(_coprime_pair(m, rng, n, k), key=len, reverse=True)
    last, rest, _, factor = run(m.ours(a), m.ours(b), 0, False, 0)
    lead = m.theirs(a).leading_coefficient()
    assert (len(last), len(rest)) == (1, 0)
    expected = m.theirs(a).resultant(m.theirs(b)) * lead ** (len(a) - len(b))
    _same(m, m.ring.constant(factor), m.theirs([expected]))


def _coprime_pair(m, rng, n, k):
    while True:
        a, b = _pair(m, rng, n + 1, k + 2)
        if m.theirs(a).gcd(m.theirs(b)) == 1:
            return a, b


@in_a_domain
def inverse_mod(m, rng, n, k, run):
    if not m.is_field:  # modulo a b - 1, the inverse of a is b
        a, b = (m.numbers(rng, 2 + length % 6, unit_lead=True) for length in (n, k))
        modulus = m.their_numbers(m.theirs(a) * m.theirs(b) - 1)
        _same(m, run(m.ours(a), m.ours(modulus)), m.theirs(b))
        return
    a, b = _coprime_pair(m, rng, *_short(m, n, k))
    _same(m, run(m.ours(a), m.ours(b)), m.theirs(a).xgcd(m.theirs(b))[1] % m.theirs(b))


@in_a_domain
def crt(m, rng, n, k, run):
    x, moduli = m.theirs(m.numbers(rng, n % 14)), [m.numbers(rng, 1 + k % 4) for _ in range(3)]
    moduli.append(_product(m, *moduli[:2]))
    least = m.theirs([1])
    for each in map(m.theirs, moduli):
        least = (least * each // least.gcd(each)).gcd(m.theirs([]))
    residues = [m.ours(m.their_numbers(x % m.theirs(each))) for each in moduli]
    solution, modulus = run(residues, list(map(m.ours, moduli)))
    _same(m, solution, x % least)
    _same(m, modulus, least)


@in_a_domain
def rational_reconstruction(m, rng, n, k, run):
    top, bottom = _coprime_pair(m, rng, n % 5, k % 5)
    while m.theirs(bottom).gcd(modulus := m.theirs(m.numbers(rng, 14))) != 1:
        pass
    residue = m.theirs(top) * m.theirs(bottom).xgcd(modulus)[1] % modulus
    found = run(m.ours(m.their_numbers(residue)), m.ours(m.their_numbers(modulus)), None)
    r, t = (m.theirs(m.our_numbers(each)) for each in found)
    assert (r * m.theirs(bottom), t.degree()) == (t * m.theirs(top), len(bottom) - 1)


@in_a_domain
def resultant(m, rng, n, k, run):
    a, b = _pair(m, rng, n % 14, k % 14)
    (found,) = m.our_numbers([run(m.ours(a), m.ours(b))])
    assert m.their_scalar(found) == m.theirs(a).resultant(m.theirs(b))


def _content(m, f):
    return int(bool(f)) if m.is_field else int(m.theirs(f).content())


@in_a_domain
def content(m, rng, n, k, run):
    f = _product(m, m.numbers(rng, n), m.numbers(rng, 1))
    assert m.our_numbers([run(m.ours(f))]) == [_content(m, f)]


@in_a_domain
def primitive_part(m, rng, n, k, run):
    f = _product(m, m.numbers(rng, n), m.numbers(rng, 1))
    assert _product(m, m.our_numbers(run(m.ours(f))), [_content(m, f)]) == f


@case
def product(m, rng, n, k, run):
    factors = [m.numbers(rng, rng.randint(1, 5)) for _ in range(n % 12)]
    expected = m.theirs([1])
    for factor in factors:
        expected *= m.theirs(factor)
    _same(m, run(list(map(m.ours, factors))), expected)


@case
def residues(m, rng, n, k, run):
    a = m.numbers(rng, *_short(m, n))
    moduli = [m.numbers(rng, rng.randint(1, 4), unit_lead=True) for _ in range(k % 12)]
    for ours, modulus in zip(run(m.ours(a), list(map(m.ours, moduli))), moduli, strict=True):
        _same(m, ours, _divmod(m, a, modulus)[1])
