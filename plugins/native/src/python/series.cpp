// The base case of exp, log and powers of a series: the g with (q + v h) g' = (s g + t) h'.
#include "zz/series.hpp"

#include "bindings.hpp"
#include "integer_vector.hpp"
#include "layout.hpp"

namespace symcore {
namespace {

size_t checked_length(size_t length) {
    if (!length || length > size_t(1) << 27) throw nb::value_error("the length is out of range");
    return length;
}

nb::object over_rationals(nb::handle numerators, nb::handle denominator, size_t length, int q,
                          int v, int s, int t, bool integral, size_t most_limbs) {
    const IntegerList h = integer_list(numerators);
    const IntLimbs limbs(checked(PyNumber_Index(denominator.ptr())));
    const Integer below = limbs;
    if (q < 1 || !below.size.size || below.negative)
        throw nb::value_error("q and the denominator must be positive");
    const auto n = double(checked_length(length));
    const double work =
        n * double(h.limbs() + h.size() + 1) * (1 + n * double(h.widest() + below.size.size) / 4);
    const auto g = compute(work, [&] {
        return SeriesSolution(h, below.size, length, {q, v, s, t}, integral, most_limbs);
    });
    if (g.status == SeriesSolution::FRACTIONAL) return nb::none();
    if (g.status == SeriesSolution::TOO_LARGE)
        throw std::overflow_error("the result has too many limbs");
    return nb::make_tuple(pack_integers(g.numerators),
                          make_int(Integer{natural(g.denominator), false}));
}

// out[k] = 1 / a[k] for 0 < k < count, with one inversion. False if that finds none.
bool invert_all(const Arithmetic& m, Values& out, Values& a, size_t count) {
    std::memcpy(out[0], m.one(), m.width);
    for (size_t k = 1; k < count; ++k) m.mul(out[k], out[k - 1], a[k]);
    Values rest(m, 1);
    if (!m.invert(rest[0], out[count - 1])) return false;
    for (size_t k = count; --k;) m.mul(out[k], out[k - 1], rest[0]), m.mul(rest[0], rest[0], a[k]);
    return true;
}

// Both g and x g' are kept backwards, so that each sum is two dot products.
nb::object over_ring(const Ring& ring, nb::handle series, nb::handle indices, nb::handle equation) {
    const Arithmetic& m = ring.m;
    const Packed given = ring.operand(series), index = ring.operand(indices),
                 numbers = ring.operand(equation);
    if (numbers.size != 4) throw nb::value_error("an equation has four numbers");
    const size_t n = checked_length(index.size), count = std::min(given.size, n);
    const Byte *q = numbers[0], *v = numbers[1], *s = numbers[2], *t = numbers[3];
    Values inverses(m, n), g(m, n), scaled(m, n), sums(m, 2);
    Values weights(m, count + 1), others(m, count + 1), driven(m, count + 1);
    Result result(ring, n);
    const bool done = compute(double(n) * double((count + 8) * m.weight), [&] {
        m.scale(g[0], index.data, q, n);
        if (!invert_all(m, inverses, g, n)) return false;
        m.pointwise(driven[0], given.data, index.data, count);
        m.scale(weights[0], driven[0], s, count), m.scale(driven[0], driven[0], t, count);
        m.scale(others[0], given.data, v, count);
        m.sub(g[n - 1], m.one(), t, 1), std::memset(scaled[n - 1], 0, m.width);
        const bool has_s = !is_zero(s, m.width), has_v = !is_zero(v, m.width);
        Progress progress;
        for (size_t k = 1; k < n; ++k, progress.add((count + 8) * m.weight)) {
            const size_t terms = std::min(k, std::max<size_t>(count, 1) - 1), at = n - 1 - k;
            std::memset(sums[0], 0, m.width);
            if (has_s && terms) m.dot(sums[0], weights[1], g[at + 1], terms);
            if (has_v && terms)
                m.dot(sums[1], others[1], scaled[at + 1], terms),
                    m.sub(sums[0], sums[0], sums[1], 1);
            if (k < count) m.add(sums[0], sums[0], driven[k], 1);
            m.mul(g[at], sums[0], inverses[k]);
            if (has_v) m.mul(scaled[at], g[at], index[k]);
        }
        copy_reversed(result.data(), g.first(n));
        return true;
    });
    return done ? result.trimmed() : nb::none();
}

} // namespace

void bind_series(nb::module_& module, nb::class_<Ring>& cls) {
    module.def("solve_rational_series", over_rationals);
    cls.def("solve_series", over_ring);
}

} // namespace symcore
