// The methods of Ring that take quadratic time.
#include "binary.hpp"
#include "bindings.hpp"
#include "euclid.hpp"

namespace symcore {
namespace {

double work(const Ring& ring, size_t a, size_t b) {
    return double(i64(a)) * double(i64(b)) * double(i64(ring.m.weight));
}

// An operand without its zeros at the end.
Packed polynomial(const Ring& ring, nb::handle object) {
    Packed f = ring.operand(object);
    f.size = f.trimmed().size;
    return f;
}

nb::object product_of(const Ring& ring, nb::handle first, nb::handle second) {
    const Packed a = polynomial(ring, first), b = polynomial(ring, second);
    const size_t length = product_length(a.size, b.size);
    Result result(ring, length);
    compute(work(ring, a.size, b.size),
            [&] { mul_schoolbook(ring.m, result.data(), a, b, length); });
    return result.trimmed();
}

nb::object divide(const Ring& ring, nb::handle dividend, nb::handle divisor,
                  nb::handle inverse_of_lead) {
    const Packed a = polynomial(ring, dividend), b = polynomial(ring, divisor);
    if (!b.size) {
        PyErr_SetString(PyExc_ZeroDivisionError, "division by the zero polynomial");
        throw nb::python_error();
    }
    Scalar inverse(ring), product(ring);
    if (!inverse_of_lead.is_none()) {
        ring.read(inverse, inverse_of_lead), ring.m.mul(product, inverse, b.back());
        if (!ring.m.is_one(product))
            throw nb::value_error("that is not the inverse of the leading coefficient");
    } else if (ring.m.is_one(b.back())) {
        std::memcpy(inverse, b.back(), b.width);
    } else if (!ring.m.invert(inverse, b.back())) {
        return nb::none();
    }
    if (a.size < b.size)
        return nb::make_tuple(new_vector(ring, 0), slice_vector(a.object, 0, 1, a.size));
    Result q(ring, a.size - b.size + 1), r(ring, b.size - 1);
    compute(work(ring, a.size - b.size + 1, b.size), [&] {
        ring.visit([&](auto& m) { divrem_schoolbook(m, q.data(), r.data(), a, b, inverse); });
    });
    return nb::make_tuple(q.trimmed(), r.trimmed());
}

// What `euclid` returns, given the Vector for each row and column.
template <class Entry>
nb::object euclid_result(const Ring& ring, EuclidGoal goal, const Byte* factor,
                         const Entry& entry) {
    nb::object matrix = nb::none();
    if (goal.with_matrix)
        matrix = nb::make_tuple(entry(0, 1), entry(0, 2), entry(1, 1), entry(1, 2));
    if (goal.with_resultant)
        return nb::make_tuple(entry(0, 0), entry(1, 0), matrix, ring.value(factor));
    return nb::make_tuple(entry(0, 0), entry(1, 0), matrix);
}

nb::object run_euclid(const Ring& ring, nb::handle first, nb::handle second, EuclidGoal goal) {
    const Packed a = polynomial(ring, first), b = polynomial(ring, second);
    if (goal.with_resultant && a.size < b.size)
        throw nb::value_error("the first operand is the shorter");
    const size_t longest = std::max(a.size, b.size);
    const double steps = work(ring, longest, longest - std::min(goal.stop, longest));
    if (ring.is_two()) {
        const auto state = compute(steps / 16, [&] {
            return BinaryEuclid(a.span<u32>(), b.span<u32>(), goal.stop, goal.with_matrix);
        });
        return euclid_result(ring, goal, ring.m.one(), [&](size_t i, size_t j) {
            Result result(ring, state.size(i, j));
            state.read(as<u32>(result.data()), i, j);
            return result.whole();
        });
    }
    return ring.visit([&](auto& m) {
        const auto state = compute(steps, [&] { return Euclid(m, a, b, goal); });
        return euclid_result(ring, goal, state.resultant(), [&](size_t i, size_t j) {
            return make_vector(ring, state.entry(i, j), state.entry(i, j).size);
        });
    });
}

nb::object euclid(const Ring& ring, nb::handle a, nb::handle b, nb::handle stop, bool with_matrix) {
    return run_euclid(ring, a, b, {count_of(stop), with_matrix});
}

nb::object resultant_steps(const Ring& ring, nb::handle a, nb::handle b, nb::handle stop,
                           bool with_matrix, nb::handle shift) {
    return run_euclid(ring, a, b, {count_of(stop), with_matrix, true, count_of(shift) % 2 == 1});
}

// The gcd, or with cofactors the result of `xgcd`. None where an inverse is not found.
nb::object monic_gcd(const Ring& ring, nb::handle first, nb::handle second, bool with_cofactors) {
    const nb::tuple end =
        nb::borrow<nb::tuple>(run_euclid(ring, first, second, {0, with_cofactors}));
    const Packed last(end[0]);
    if (Packed(end[1]).size) return nb::none();
    if (!last.size) return with_cofactors ? nb::make_tuple(end[0], end[0], end[0]) : last.object;
    Scalar inverse(ring);
    const bool is_monic = ring.m.is_one(last.back());
    if (!is_monic && !ring.m.invert(inverse, last.back())) return nb::none();
    const auto normal = [&](nb::object vector) { // which is new, and so may change
        const Vector& v = *as_vector(vector);
        if (!is_monic) ring.m.scale(v.data, v.data, inverse, size_t(v.length));
        return vector;
    };
    if (!with_cofactors) return normal(last.object);
    const nb::tuple matrix = nb::borrow<nb::tuple>(end[2]);
    return nb::make_tuple(normal(last.object), normal(matrix[0]), normal(matrix[1]));
}

// The steps collect lc(a)^(deg a - deg b) too. None where an inverse is not found.
nb::object resultant(const Ring& ring, nb::handle first, nb::handle second) {
    const Packed x = polynomial(ring, first), y = polynomial(ring, second);
    const Packed &a = x.size < y.size ? y : x, &b = x.size < y.size ? x : y;
    Scalar result(ring), inverse(ring), extra(ring);
    std::memset(result, 0, ring.m.width);
    if (!b.size) return ring.value(result);
    const nb::tuple end =
        nb::borrow<nb::tuple>(run_euclid(ring, a.object, b.object, {0, false, true}));
    if (Packed(end[1]).size) return nb::none();
    if (Packed(end[0]).size > 1) return ring.value(result);
    ring.read(result, end[3]);
    if (const u64 drop = a.size - b.size) {
        if (!ring.m.invert(inverse, a.back())) return nb::none();
        power(ring.m, extra, inverse, {&drop, 1}), ring.m.mul(result, result, extra);
    }
    if (x.size < y.size && a.size % 2 == 0 && b.size % 2 == 0) ring.m.neg(result, result, 1);
    return ring.value(result);
}

nb::object horner(const Ring& ring, nb::handle coefficients, nb::handle arguments) {
    const Packed f = polynomial(ring, coefficients), points = ring.operand(arguments);
    Result result(ring, points.size);
    in_chunks(points.size, (f.size + 1) * ring.m.weight, [&](size_t from, size_t count) {
        if (ring.narrow && f.size < std::min<size_t>(4096, 64 * count) && count > 1)
            return kernels().horner(as<u32>(result[from]), f.span<u32>(), as<u32>(points[from]),
                                    count, ring.narrow->m);
        ring.visit([&](auto& m) {
            for (size_t i = from; i < from + count; ++i) evaluate(m, result[i], f, points[i]);
        });
    });
    return result.whole();
}

nb::object from_roots(const Ring& ring, nb::handle roots) {
    const Packed points = ring.operand(roots);
    Result result(ring, points.size + 1);
    compute(work(ring, points.size, points.size), [&] {
        ring.visit([&](auto& m) { expand_roots(m, result.data(), nullptr, points, nullptr); });
    });
    return result.whole();
}

nb::object combine_roots(const Ring& ring, nb::handle roots, nb::handle multipliers) {
    const Packed points = ring.operand(roots), weights = ring.operand(multipliers);
    if (points.size != weights.size) throw nb::value_error("points and weights differ in length");
    Result result(ring, points.size);
    compute(work(ring, points.size, points.size), [&] {
        ring.visit([&](auto& m) { expand_roots(m, nullptr, result.data(), points, weights.data); });
    });
    return result.trimmed();
}

} // namespace

void bind_polynomials(nb::class_<Ring>& cls) {
    cls.def("mul_schoolbook", product_of)
        .def("divrem_schoolbook", divide, nb::arg(), nb::arg(), nb::arg().none())
        .def("euclid", euclid)
        .def("resultant_steps", resultant_steps)
        .def("gcd", monic_gcd)
        .def("resultant", resultant)
        .def("horner", horner)
        .def("from_roots", from_roots)
        .def("combine_roots", combine_roots);
}

} // namespace symcore
