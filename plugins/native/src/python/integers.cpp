// Integers: the bulk operations over ZZ. Each hands what it cannot or should not pack to the method
// of the same name of a Python object, which works on tuples.
#include "bindings.hpp"
#include "fractions.hpp"
#include "indices.hpp"
#include "integer_vector.hpp"
#include "layout.hpp"
#include "zz/classical.hpp"
#include "zz/narrow.hpp"

namespace symcore {
namespace {

constexpr size_t MOST_MULTIPLIED = 48; // limbs of the shorter factor, for quadratic products

// The operands of one call. Tuples are packed only beside Vectors: else they were found uneven.
struct Operands {
    Parts parts;
    size_t width = 1;
    u128 boxed = 0;
    bool packed = true;

    template <class Handles>
    explicit Operands(const Handles& all) {
        size_t count = 0;
        bool any = false;
        for (H each : all) ++count, any |= is_packed_integers(each);
        parts.reserve(count);
        for (H each : all) {
            const bool sized =
                PyTuple_Check(each.ptr()) || PyList_Check(each.ptr()) || is_vector(each);
            nb::object vector = any && sized ? pack_integers(each) : nb::none();
            if (!(packed = is_packed_integers(vector))) return;
            const Fixed a = fixed(parts.emplace_back(std::move(vector)));
            if (a.size) width = std::max(width, a.width);
            boxed += u128(a.size) * boxed_bytes(a.width);
        }
    }
    Operands(std::initializer_list<H> all) : Operands(Span<H>{all.begin(), all.size()}) {}

    Fixed operator[](size_t i) const { return fixed(parts[i]); }
    // False if a result of this length, made of these entries and zeros, is sure to be uneven.
    bool suit(size_t length) const {
        return is_even(length, width, boxed + u128(length) * boxed_bytes(0));
    }
    const Parts& widened() {
        for (Packed& part : parts) part = Packed(with_width(part, width));
        return parts;
    }
};

nb::object sum(Fixed a, Fixed b, bool subtract) {
    for (size_t width = std::max(a.size ? a.width : 1, b.size ? b.width : 1);; ++width) {
        Result result(integer_kind(width), std::max(a.size, b.size));
        if (add_fixed(as<u64>(result.data()), width, a, b, subtract)) return settle(result.whole());
    }
}

// Null if the factors are too long.
nb::object products(Fixed a, Fixed b, size_t step) {
    if (std::min(a.width, b.width) > MOST_MULTIPLIED || a.width + b.width > MAX_WIDTH) return {};
    const size_t width = (height(a) + height(b) + 1) / 64 + 1;
    Result result(integer_kind(width), a.size);
    compute(double(a.size * a.width * b.width),
            [&] { multiply_fixed(as<u64>(result.data()), width, a, b, step); });
    return settle(result.whole());
}

// The bits of the largest absolute value. Only -2^height has one more than the height.
size_t magnitude(Fixed a) {
    const size_t bits = height(a);
    Scratch<u64> scratch(a.width);
    for (size_t i = 0; i < a.size; ++i)
        if (i64(a[i][a.width - 1]) < 0 && bit_length(a.at(i, scratch).size) > bits) return bits + 1;
    return bits;
}

// x / d in lowest terms. `by_d` divides by d, which is positive.
nb::object fraction(const Fractions& type, Integer x, Natural d, H whole, Divisor& by_d) {
    if (d.size == 1 && x.size.size <= 1) {
        const u64 top = x.size.size ? x.size[0] : 0, common = word_gcd(top, d[0]);
        const i128 size = top / common;
        return type.make(make_int(x.negative ? -size : size),
                         common == 1 ? nb::borrow(whole) : make_int(i128(d[0] / common)));
    }
    by_d.divide(x.size);
    const Limbs common = gcd(d, by_d.remainder());
    if (common == Limbs{1}) return type.make(make_int(x), nb::borrow(whole));
    Divisor by_common(natural(common));
    by_common.divide(x.size);
    nb::object top = make_int(Integer{by_common.quotient(), x.negative});
    by_common.divide(d);
    return type.make(std::move(top), make_int(Integer{by_common.quotient(), false}));
}

class Integers {
public:
    explicit Integers(nb::object plain)
        : plain_(std::move(plain)), fraction_type_(nb::cast<nb::type_object>(
                                        nb::module_::import_("fractions").attr("Fraction"))) {}

    template <bool Subtract>
    nb::object add(H first, H second) const {
        const Operands x{first, second};
        if (x.packed && x.suit(std::max(x[0].size, x[1].size))) return sum(x[0], x[1], Subtract);
        return plain(Subtract ? "sub" : "add", first, second);
    }

    nb::object neg(H a) const {
        return is_packed_integers(a) ? sum({nullptr, 0, 1}, fixed_of(a), true) : plain("neg", a);
    }

    nb::object scale(H a, H factor) const {
        if (is_packed_integers(a) && PyLong_Check(factor.ptr())) {
            const IntLimbs c(factor);
            Scratch<u64> entry(signed_width(c));
            to_signed(entry, c, signed_width(c));
            if (nb::object result = products(fixed_of(a), {entry, 1, signed_width(c)}, 0))
                return result;
        }
        return plain("scale", a, factor);
    }

    nb::object pointwise(H first, H second) const {
        if (const Operands x{first, second}; x.packed) {
            const size_t count = std::min(x[0].size, x[1].size);
            if (nb::object result =
                    products({x[0].data, count, x[0].width}, {x[1].data, count, x[1].width}, 1))
                return result;
        }
        return plain("pointwise", first, second);
    }

    nb::object dot(H first, H second) const {
        const Operands x{first, second};
        if (!x.packed) return plain("dot", first, second);
        if (x[0].width + x[1].width <= MAX_NARROW + 1) {
            const size_t count = std::min(x[0].size, x[1].size);
            const size_t needed = (height(x[0]) + height(x[1]) + ceil_log2(count) + 1) / 64 + 1;
            if (u64 sum[MAX_NARROW]; needed <= MAX_NARROW) {
                dot_narrow(sum, needed, x[0], x[1]);
                return make_int(from_signed(sum, sum, needed));
            }
        }
        const double work = double(std::min(x[0].size, x[1].size) * x[0].width * x[1].width);
        return make_int(
            compute(work, [&] { return symcore::dot(to_list(x[0]), to_list(x[1])); })[0]);
    }

    nb::object exact_div(H vector, H divisor) const {
        if (is_packed_integers(vector) && PyLong_Check(divisor.ptr()))
            if (const IntLimbs d(divisor); d.size.size) {
                const Fixed a = fixed_of(vector);
                const size_t width = (height(a) + 1) / 64 + 1; // negating may take one more bit
                Result result(integer_kind(width), a.size);
                if (compute(double(a.size * a.width * d.size.size),
                            [&] { return divide_fixed(as<u64>(result.data()), width, a, d); }))
                    return settle(result.whole());
            }
        return plain("exact_div", vector, divisor);
    }

    nb::object content(H vector, H start) const {
        if (is_packed_integers(vector) && PyLong_Check(start.ptr()))
            if (const IntLimbs first(start); first.size.size <= MAX_WIDTH) {
                const Fixed a = fixed_of(vector);
                const Limbs gcd = compute(double(a.size * a.width * a.width),
                                          [&] { return symcore::content(a, first.size); });
                return make_int({natural(gcd), false});
            }
        return plain("content", vector, start);
    }

    nb::object fractions(H vector, H denominator) const {
        if (!PyLong_CheckExact(denominator.ptr())) return plain("fractions", vector, denominator);
        const IntLimbs d(denominator);
        if (d.negative || !d.size.size || d.size.size > MAX_WIDTH)
            return plain("fractions", vector, denominator);
        const IntegerList a = integer_list(vector);
        Divisor by_d(d.size);
        nb::list values;
        for (size_t i = 0; i < a.size(); ++i) {
            if (PyErr_CheckSignals() < 0) throw nb::python_error();
            values.append(fraction(fraction_type_, a[i], d.size, denominator, by_d));
        }
        return values;
    }

    nb::object height_of(H a) const {
        if (!is_packed_integers(a)) return plain("height", a);
        return nb::int_(magnitude(fixed_of(a)));
    }

    nb::object balanced_sum(H vectors, H factors, H modulus) const {
        const nb::tuple all = tuple_of(vectors), multipliers = tuple_of(factors);
        const IntegerList weights = integer_list(multipliers);
        const IntLimbs n(modulus);
        const size_t width = bit_length(n.size) / 64 + 1;
        Parts parts;
        std::vector<Fixed> rows;
        size_t length = 0, limbs = 0;
        for (H each : all)
            if (nb::object vector = pack_integers(each); is_packed_integers(vector)) {
                rows.push_back(fixed(parts.emplace_back(std::move(vector))));
                length = std::max(length, rows.back().size), limbs += rows.back().width;
            }
        if (rows.size() != all.size() || rows.size() != weights.size() || n.negative ||
            !n.size.size || width > MAX_WIDTH)
            return plain("balanced_sum", all, multipliers, modulus);
        Result result(integer_kind(width), length);
        compute(double(length) * double(limbs * width), [&] {
            symcore::balanced_sum(as<u64>(result.data()), width, length, {rows.data(), rows.size()},
                                  weights, n.size);
        });
        return settle(result.whole());
    }

    nb::object shift(H a, H places) const {
        const size_t count = count_or_zero(places);
        if (const Operands x{a}; x.packed && x.suit(x[0].size + count))
            return settle(shifted(x.parts[0], count));
        return plain("shift", a, places);
    }

    nb::object resize(H a, H length) const {
        const size_t count = count_or_zero(length);
        if (const Operands x{a}; x.packed && count && (count <= x[0].size || x.suit(count)))
            return resized(x.parts[0], count);
        return plain("resize", a, length);
    }

    nb::object trim(H a) const {
        return is_packed_integers(a) ? trimmed(Packed(nb::borrow(a))) : plain("trim", a);
    }

    nb::object concat(H vectors) const {
        const nb::tuple all = tuple_of(vectors);
        if (Operands x(all); x.packed && x.suit(total_size(x.parts)))
            return settle(joined(integer_kind(x.width), x.widened()));
        return plain("concat", all);
    }

    nb::object interleave(H vectors) const {
        const nb::tuple all = tuple_of(vectors);
        if (Operands x(all); x.packed && x.suit(total_size(x.parts)))
            return settle(interleaved(integer_kind(x.width), x.widened()));
        return plain("interleave", all);
    }

    nb::object overlap_add(H vectors, H distance) const {
        const nb::tuple all = tuple_of(vectors);
        const size_t stride = count_of(distance);
        const Operands x(all);
        if (!x.packed || !x.suit(overlap_size(x.parts, stride)))
            return plain("overlap_add", all, distance);
        for (size_t width = x.width;; ++width) {
            bool fits = true;
            nb::object result =
                overlapped(integer_kind(width), x.parts, stride, [&](Byte* out, Entries a) {
                    fits &= add_fixed(as<u64>(out), width, {as<u64>(out), a.size, width}, fixed(a),
                                      false);
                });
            if (fits) return settle(std::move(result));
        }
    }

    nb::object take(H a, H places) const {
        const nb::object result = take_integers(a, places);
        return result.is_none() ? plain("take", a, places) : result;
    }

    nb::object sum_at(H a, H places, H length) const {
        const nb::object result = sum_integers_at(a, places, length);
        return result.is_none() ? plain("sum_at", a, places, length) : result;
    }

    nb::object support(H a) const {
        const nb::object result = support_of_integers(a);
        return result.is_none() ? plain("support", a) : result;
    }

private:
    static Fixed fixed_of(H vector) { return fixed(as_vector(vector)->entries()); }
    template <class... Arguments>
    nb::object plain(const char* name, const Arguments&... arguments) const {
        return plain_.attr(name)(arguments...);
    }

    nb::object plain_;
    Fractions fraction_type_;
};

} // namespace

void bind_integers(nb::module_& module) {
    nb::class_<Integers>(module, "Integers", nb::is_final())
        .def(nb::init<nb::object>())
        .def("pack", [](const Integers&, H values) { return pack_integers(values); })
        .def("from_ints",
             [](const Integers&, H values) {
                 return pack_integers(is_vector(values) ? nb::borrow(values) : plain_list(values));
             })
        .def("zeros",
             [](const Integers&, H count) { return zeros(integer_kind(1), count_or_zero(count)); })
        .def("add", &Integers::add<false>)
        .def("sub", &Integers::add<true>)
        .def("neg", &Integers::neg)
        .def("scale", &Integers::scale)
        .def("pointwise", &Integers::pointwise)
        .def("dot", &Integers::dot)
        .def("exact_div", &Integers::exact_div)
        .def("content", &Integers::content)
        .def("fractions", &Integers::fractions)
        .def("height", &Integers::height_of)
        .def("balanced_sum", &Integers::balanced_sum)
        .def("shift", &Integers::shift)
        .def("resize", &Integers::resize)
        .def("take", &Integers::take)
        .def("sum_at", &Integers::sum_at)
        .def("support", &Integers::support)
        .def("trim", &Integers::trim)
        .def("concat", &Integers::concat)
        .def("interleave", &Integers::interleave)
        .def("overlap_add", &Integers::overlap_add);
}

} // namespace symcore
