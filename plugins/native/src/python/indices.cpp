// Vectors of places and exponents: gathering and scattering by them, and packing them in monomials.
// The functions on integers give None for what is not packed, or does not fit.
#include "indices.hpp"

#include "bindings.hpp"
#include "integer_vector.hpp"
#include "sparse/keys.hpp"

namespace symcore {
namespace {

using H = nb::handle;

std::optional<Packed> integers(H values) {
    nb::object packed = pack_integers(values);
    return is_packed_integers(packed) ? std::optional(Packed(std::move(packed))) : std::nullopt;
}

// Integers of one limb each.
std::optional<Packed> words(H values) {
    std::optional<Packed> a = integers(values);
    if (!a || a->width == 8) return a;
    return height(fixed(*a)) < 64 ? std::optional(Packed(with_width(*a, 1))) : std::nullopt;
}

Packed places_below(H places, size_t bound) {
    const std::optional<Packed> a = words(places);
    u64 outside = !a;
    if (a)
        for (const u64 place : a->span<u64>()) outside |= place | (bound - 1 - place);
    if (!a || outside >> 63) throw nb::index_error("a place lies outside the vector");
    return *a;
}

// Calls body with the width of an entry, as a constant where it is a usual one.
template <class Body>
void with_bytes(size_t width, const Body& body) {
    if (width == 4) return body(std::integral_constant<size_t, 4>());
    if (width == 8) return body(std::integral_constant<size_t, 8>());
    if (width == 16) return body(std::integral_constant<size_t, 16>());
    body(width);
}

nb::object take(const Packed& a, H indices) {
    const Packed held = places_below(indices, a.size);
    Result result(a.kind(), held.size);
    with_bytes(a.width, [out = result.data(), in = a.data, at = held.span<u64>()](auto width) {
        for (size_t i = 0; i < at.size; ++i)
            std::memcpy(out + i * width, in + at[i] * width, width);
    });
    return result.whole();
}

nb::object support(const Packed& a) {
    size_t count = 0;
    with_bytes(a.width, [&](auto width) {
        for (size_t i = 0; i < a.size; ++i) count += !is_zero(a.data + i * width, width);
    });
    Result result(integer_kind(1), count);
    with_bytes(a.width, [out = as<u64>(result.data()), in = a.data, count](auto width) {
        for (size_t i = 0, found = 0; found < count; ++i)
            out[found] = i, found += !is_zero(in + i * width, width);
    });
    return result.whole();
}

// `add(sum, i)` adds entry i to a sum.
template <class Add>
nb::object sum_at(Kind kind, size_t count, H places, H length, const Add& add) {
    const size_t size = count_of(length);
    const Packed held = places_below(places, size);
    if (held.size != count) throw nb::value_error("expected one place for each entry");
    Result result(kind, size);
    Byte* const out = result.data();
    const u64* const at = as<u64>(held.data);
    std::memset(out, 0, size * kind.width);
    for (size_t i = 0; i < count; ++i) add(out + at[i] * kind.width, i);
    return result.whole();
}

nb::object sum_values_at(const Ring& ring, H values, H places, H length) {
    const Packed a = ring.operand(values);
    return ring.visit([&](auto& m) {
        return sum_at(ring, a.size, places, length, [&m, in = a.data](Byte* sum, size_t i) {
            m.add(sum, sum, in + i * m.width, 1);
        });
    });
}

nb::object unpack(H monomials, H shifts, H bits, bool negated) {
    const std::optional<Packed> a = integers(monomials);
    if (!a || count_of(bits) > 64) return nb::none();
    const size_t limbs = a->width / 8;
    const u64 mask = count_of(bits) < 64 ? (u64(1) << count_of(bits)) - 1 : ~u64(0) >> 1;
    Scratch<u64> negatives(negated ? a->size * limbs : 0);
    for (size_t i = 0; negated && i < a->size; ++i)
        negate_limbs(negatives + i * limbs, fixed(*a)[i], limbs);
    const u64* const in = negated ? static_cast<u64*>(negatives) : as<u64>(a->data);
    nb::list columns;
    for (H each : tuple_of(shifts)) {
        const size_t shift = count_of(each), limb = shift / 64, size = a->size;
        if (shift % 64 + count_of(bits) > 64) return nb::none();
        Result column(integer_kind(1), size);
        u64* const out = as<u64>(column.data());
        if (limb < limbs)
            for (size_t i = 0; i < size; ++i) out[i] = in[i * limbs + limb] >> shift % 64 & mask;
        else
            for (size_t i = 0; i < size; ++i)
                out[i] = u64(i64(in[(i + 1) * limbs - 1]) >> 63) & mask;
        columns.append(column.whole());
    }
    return columns;
}

nb::object weigh(H vectors, H factors) {
    const IntegerList weights = integer_list(factors);
    std::vector<Packed> columns;
    for (H each : tuple_of(vectors)) {
        std::optional<Packed> column = words(each);
        if (!column) return nb::none();
        if (columns.push_back(std::move(*column)); columns.back().size != columns[0].size)
            throw nb::value_error("the columns differ in length");
    }
    if (columns.empty() || columns.size() != weights.size())
        throw nb::value_error("expected one or more columns, and as many weights");
    size_t bits = 0;
    for (size_t k = 0; k < columns.size(); ++k) {
        u64 all = 0;
        for (const u64 entry : columns[k].span<u64>()) all |= entry;
        if (all >> 63) return nb::none();
        bits = std::max(bits, bit_length(Natural{&all, all != 0}) + bit_length(weights[k].size));
    }
    const size_t width = (bits + size_t(ceil_log2(columns.size()))) / 64 + 1,
                 size = columns[0].size;
    if (width > MAX_WIDTH) return nb::none();
    Result result(integer_kind(width), size);
    u64 *const out = as<u64>(result.data()), weight[MAX_WIDTH];
    std::fill_n(out, size * width, 0);
    for (size_t k = 0; k < columns.size(); ++k) {
        const u64* const in = as<u64>(columns[k].data);
        to_signed(weight, weights[k], width);
        if (width == 1)
            for (size_t i = 0, w = weight[0]; w && i < size; ++i) out[i] += in[i] * w;
        else
            for (size_t i = 0; i < size; ++i) add_multiple(out + i * width, weight, width, in[i]);
    }
    if (width == 1) return result.whole();
    const Packed all(result.whole());
    return with_width(all, height(fixed(all)) / 64 + 1);
}

nb::object digits(H column, H unit, H radix) {
    const std::optional<Packed> a = words(column);
    const IntLimbs below(unit), side(radix);
    for (const Integer x : {Integer(below), Integer(side)})
        if (x.negative || x.size.size != 1) return nb::none();
    if (!a) return nb::none();
    Result result(integer_kind(1), a->size);
    const u64 *in = as<u64>(a->data), d = below.size[0], n = side.size[0];
    for (u64 i = 0, *out = as<u64>(result.data()); i < a->size; ++i) {
        if (in[i] >> 63) return nb::none();
        out[i] = (in[i] | d | n) >> 32 ? in[i] / d % n : u32(in[i]) / u32(d) % u32(n);
    }
    return result.whole();
}

nb::object extent(H column) {
    const std::optional<Packed> a = words(column);
    if (!a || !a->size) return nb::none();
    const Span<i64> entries = a->span<i64>();
    i64 least = entries[0], most = least;
    for (const i64 x : entries) least = std::min(least, x), most = std::max(most, x);
    u64 step = u64(most) - u64(least);
    for (size_t i = 0; i < entries.size && step > 1; ++i)
        if (const u64 rest = (u64(entries[i]) - u64(least)) % step) step = std::gcd(step, rest);
    return nb::make_tuple(least, most, step);
}

nb::object runs(H lengths) {
    const Packed counts = places_below(lengths, MAX_TERMS);
    const Span<u64> each = counts.span<u64>();
    const size_t total = std::accumulate(each.begin(), each.end(), size_t(0));
    Result numbers(integer_kind(1), total), places(integer_kind(1), total);
    u64 *number = as<u64>(numbers.data()), *place = as<u64>(places.data());
    for (size_t i = 0; i < each.size; ++i)
        for (u64 j = 0, length = each[i]; j < length; ++j) *number++ = i, *place++ = j;
    return nb::make_tuple(numbers.whole(), places.whole());
}

// The distinct keys in rising order, and the place among them of each given key.
nb::object ranks(H keys) {
    const std::optional<Packed> held = integers(keys);
    if (!held) return nb::none();
    const Fixed a = fixed(*held);
    for (size_t i = 0; i < a.size; ++i)
        if (a[i][a.width - 1] >> 63) return nb::none();
    Scratch<u32> order(a.size);
    Result distinct(held->kind(), a.size), places(integer_kind(1), a.size);
    size_t count = 0;
    compute(16 * double(a.size), [&, out = as<u64>(distinct.data()), at = as<u64>(places.data())] {
        sort_keys(order, a.data, a.size, a.width);
        with_keys(a.width, [&](auto k) {
            for (size_t i = 0; i < a.size; ++i) {
                count += !i || !k.equal(a[order[i]], a[order[i - 1]]);
                k.copy(out + (count - 1) * k.width(), a[order[i]]), at[order[i]] = count - 1;
            }
        });
    });
    return nb::make_tuple(slice_vector(distinct.whole(), 0, 1, count), places.whole());
}

} // namespace

nb::object take_integers(H values, H places) {
    const std::optional<Packed> a = integers(values);
    return a ? take(*a, places) : nb::none();
}

nb::object support_of_integers(H values) {
    const std::optional<Packed> a = integers(values);
    return a ? support(*a) : nb::none();
}

nb::object sum_integers_at(H values, H places, H length) {
    const std::optional<Packed> given = integers(values);
    if (!given) return nb::none();
    const size_t width = (height(fixed(*given)) + size_t(ceil_log2(given->size))) / 64 + 1;
    const size_t size = count_of(length);
    if (!is_even(size, width,
                 u128(given->size) * boxed_bytes(width) + u128(size) * boxed_bytes(0)) &&
        width > 4)
        return nb::none();
    const Packed a(with_width(*given, width));
    return settle(sum_at(a.kind(), a.size, places, length, [x = fixed(a)](Byte* sum, size_t i) {
        add_limbs(as<u64>(sum), as<u64>(sum), x[i], x.width);
    }));
}

void bind_indices(nb::module_& module, nb::class_<Ring>& cls) {
    cls.def("take",
            [](const Ring& ring, H a, H indices) { return take(ring.operand(a), indices); });
    cls.def("support", [](const Ring& ring, H a) { return support(ring.operand(a)); });
    cls.def("sum_at", sum_values_at);
    module.def("unpack_monomials", unpack);
    module.def("weigh_columns", weigh);
    module.def("digits", digits);
    module.def("extent", extent);
    module.def("runs", runs);
    module.def("ranks", ranks);
}

} // namespace symcore
