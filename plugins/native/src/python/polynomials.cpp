// The methods of Modulus that take quadratic time.
#include "binary.hpp"
#include "euclid.hpp"
#include "ring.hpp"
#include "unlocked.hpp"

namespace symcore {
namespace {

double work(size_t a, size_t b) { return double(i64(a)) * double(i64(b)); }

// What `euclid` returns, given the Vector for each row and column.
template <class Entry>
nb::tuple euclid_result(bool with_matrix, const Entry& entry) {
    nb::object matrix = nb::none();
    if (with_matrix) matrix = nb::make_tuple(entry(0, 1), entry(0, 2), entry(1, 1), entry(1, 2));
    return nb::make_tuple(entry(0, 0), entry(1, 0), matrix);
}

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
    const double steps = work(longest, longest - std::min(stop, longest));
    if constexpr (sizeof(T) == 4)
        if (m.n == 2) {
            const auto state =
                compute(steps / 16, [&] { return BinaryEuclid(a, b, stop, with_matrix); });
            return euclid_result(with_matrix, [&](size_t i, size_t j) {
                Result<u32> result(state.size(i, j), m);
                state.read(result.data(), i, j);
                return result.whole();
            });
        }
    const auto state = compute(steps, [&] { return Euclid<T>(a, b, stop, with_matrix, m); });
    return euclid_result(with_matrix, [&](size_t i, size_t j) {
        const Span<T> entry = (i ? state.lower : state.upper).entries[j].span();
        return make_vector(entry, entry.size, m);
    });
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
