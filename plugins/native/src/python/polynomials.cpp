// The methods of Modulus that take quadratic time.
#include "euclid.hpp"
#include "ring.hpp"
#include "unlocked.hpp"

namespace symcore {
namespace {

double work(size_t a, size_t b) { return double(i64(a)) * double(i64(b)); }

namespace methods {

template <class T>
nb::object mul_schoolbook(const Modulus<T>& m, nb::handle first, nb::handle second) {
    const Span<T> a = entries(first, m).trimmed(), b = entries(second, m).trimmed();
    const size_t length = product_length(a.size, b.size);
    Result<T> result(length, m);
    compute(work(a.size, b.size), [&] { symcore::mul_schoolbook(result.data(), a, b, length, m); });
    return result.trimmed();
}

template <class T>
nb::tuple divrem_schoolbook(const Modulus<T>& m, nb::handle dividend, nb::handle divisor,
                            nb::handle inverse_of_lead) {
    const Span<T> a = entries(dividend, m).trimmed(), b = entries(divisor, m).trimmed();
    if (!b.size) {
        PyErr_SetString(PyExc_ZeroDivisionError, "division by the zero polynomial");
        throw nb::python_error();
    }
    const T inverse = scalar_of(inverse_of_lead, m);
    if (m.mul(inverse, b[b.size - 1]) != 1)
        throw nb::value_error("that is not the inverse of the leading coefficient");
    if (a.size < b.size)
        return nb::make_tuple(new_vector(0, m.largest), slice_vector(dividend, 0, a.size));
    Result<T> q(a.size - b.size + 1, m), r(b.size - 1, m);
    compute(work(a.size - b.size + 1, b.size),
            [&] { symcore::divrem_schoolbook(q.data(), r.data(), a, b, inverse, m); });
    return nb::make_tuple(q.trimmed(), r.trimmed());
}

template <class T>
nb::tuple euclid(const Modulus<T>& m, nb::handle first, nb::handle second, nb::handle limit,
                 bool with_matrix) {
    const Span<T> a = entries(first, m).trimmed(), b = entries(second, m).trimmed();
    const size_t stop = count_of(limit), longest = std::max(a.size, b.size);
    const Euclid<T> state = compute(work(longest, longest - std::min(stop, longest)),
                                    [&] { return Euclid<T>(a, b, stop, with_matrix, m); });
    auto entry = [&](auto& row, size_t j) {
        return make_vector(row.entries[j].span(), row.entries[j].size, m);
    };
    nb::object matrix = nb::none();
    if (with_matrix)
        matrix = nb::make_tuple(entry(state.upper, 1), entry(state.upper, 2), entry(state.lower, 1),
                                entry(state.lower, 2));
    return nb::make_tuple(entry(state.upper, 0), entry(state.lower, 0), matrix);
}

template <class T>
nb::object horner(const Modulus<T>& m, nb::handle polynomial, nb::handle arguments) {
    const Span<T> f = entries(polynomial, m).trimmed(), points = entries(arguments, m);
    Result<T> result(points.size, m);
    compute(work(f.size, points.size), [&] { symcore::horner(result.data(), f, points, m); });
    return result.whole();
}

template <class T>
nb::object from_roots(const Modulus<T>& m, nb::handle roots) {
    const Span<T> points = entries(roots, m);
    Result<T> result(points.size + 1, m);
    compute(work(points.size, points.size),
            [&] { expand_roots<T>(result.data(), nullptr, points, nullptr, m); });
    return result.whole();
}

template <class T>
nb::object combine_roots(const Modulus<T>& m, nb::handle roots, nb::handle multipliers) {
    const Span<T> points = entries(roots, m), weights = entries(multipliers, m);
    if (points.size != weights.size) throw nb::value_error("points and weights differ in length");
    Result<T> result(points.size, m);
    compute(work(points.size, points.size),
            [&] { expand_roots<T>(nullptr, result.data(), points, weights.data, m); });
    return result.trimmed();
}

} // namespace methods
} // namespace

void bind_polynomials(nb::class_<Ring>& cls) {
    DEF_METHOD(cls, mul_schoolbook);
    DEF_METHOD(cls, divrem_schoolbook);
    DEF_METHOD(cls, euclid);
    DEF_METHOD(cls, horner);
    DEF_METHOD(cls, from_roots);
    DEF_METHOD(cls, combine_roots);
}

} // namespace symcore
