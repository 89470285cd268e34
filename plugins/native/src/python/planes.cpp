// Linear Hensel lifting of two factors in x, by powers of y. A row is a polynomial in x.
#include "bindings.hpp"
#include "classical.hpp"

namespace symcore {
namespace {

using H = nb::handle;

// `low` and `high` have `rows` rows of zeros, of the same width as f. g is monic, and the
// inverse is that of h modulo g.
template <class A>
void lift(const A& m, Byte* low, Byte* high, Entries f, Entries g, Entries h, Entries inverse,
          size_t width, size_t rows) {
    const size_t d = g.size - 1, n = d + h.size, bytes = m.width;
    // The new rows of g stand in columns, and those of h in falling order, so that one product of
    // matrices has all the terms of a row of g h.
    Values columns(m, d * rows), falling(m, rows * h.size), terms(m, d * h.size);
    Values error(m, n), product(m, n + d), quotient(m, n + d), rest(m, d);
    std::memcpy(low, g.data, g.bytes()), std::memcpy(high, h.data, h.bytes());
    Progress progress;
    for (size_t k = 1; k < rows; ++k) {
        Byte *const dg = low + k * width * bytes, *const dh = high + k * width * bytes;
        copy_padded(error[0], f.from(std::min(k * width, f.size)), n);
        if (k > 1) {
            m.matmul(terms[0], columns[1], rows, falling[(rows - k) * h.size], {d, k - 1, h.size});
            for (size_t i = 0; i < d; ++i) m.sub(error[i], error[i], terms[i * h.size], h.size);
        }
        divrem_schoolbook(m, quotient[0], rest[0], error.first(n), g, m.one());
        mul_schoolbook(m, product[0], rest.first(d), inverse, d + inverse.size - 1);
        if (inverse.size > 1)
            divrem_schoolbook(m, quotient[0], dg, product.first(d + inverse.size - 1), g, m.one());
        else
            std::memcpy(dg, product[0], d * bytes);
        mul_schoolbook(m, product[0], m.view(dg, d), h, n - 1);
        m.sub(error[0], error[0], product[0], n - 1);
        divrem_schoolbook(m, dh, rest[0], error.first(n), g, m.one());
        copy_strided(columns[k], rows, dg, 1, d, bytes);
        std::memcpy(falling[(rows - 1 - k) * h.size], dh, h.bytes());
        progress.add((k + 8) * d * n * m.weight);
    }
}

nb::object lift_factor(const Ring& ring, H plane, H factor, H cofactor, H reciprocal, H row_width,
                       H row_count) {
    const Packed f = ring.operand(plane), g = ring.operand(factor), h = ring.operand(cofactor);
    const Packed inverse = ring.operand(reciprocal);
    const size_t width = count_of(row_width), rows = count_of(row_count);
    if (!inverse.size || inverse.size >= g.size || !ring.m.is_one(g.back()) || !h.size ||
        g.size + h.size - 1 > width || !rows)
        throw nb::value_error("expected a monic factor, a cofactor and its inverse that fit a row");
    const size_t size = checked_bytes(rows, width);
    Result low(ring, size), high(ring, size);
    Byte *const first = low.data(), *const second = high.data();
    std::memset(first, 0, size * f.width), std::memset(second, 0, size * f.width);
    compute(double(size) * double(size) * double(ring.m.weight),
            [&] { lift(ring.m, first, second, f, g, h, inverse, width, rows); });
    return nb::make_tuple(low.trimmed(), high.trimmed());
}

} // namespace

void bind_planes(nb::class_<Ring>& cls) { cls.def("lift_factor", lift_factor); }

} // namespace symcore
