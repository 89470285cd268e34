#include "integer_vector.hpp"

#include "ring.hpp"

namespace symcore {
namespace {

// Residues as the integers from 0, without Python's objects in between.
nb::object lifted(Entries a) {
    const size_t width = a.width / 8 + 1;
    Result result(integer_kind(width), a.size);
    u64* out = as<u64>(result.data());
    if (a.width == 4) return std::copy_n(as<u32>(a.data), a.size, out), result.whole();
    for (size_t i = 0; i < a.size; ++i)
        copy_padded(out + i * width, Natural{as<u64>(a[i]), width - 1}, width);
    return settle(result.whole());
}

} // namespace

nb::object pack_integers(nb::handle values) {
    if (is_packed_integers(values)) return nb::borrow(values);
    if (is_vector(values) && as_vector(values)->ring->modular)
        return lifted(as_vector(values)->entries());
    const nb::tuple items = tuple_of(values);
    const size_t count = items.size();
    PyObject** item = PySequence_Fast_ITEMS(items.ptr());
    size_t width = 1, boxed = 0;
    for (size_t i = 0; i < count; ++i) {
        if (i + 16 < count) __builtin_prefetch(item[i + 16]);
        if (!PyLong_CheckExact(item[i])) return items;
        const size_t bits = bit_length(Digits(item[i]).digits);
        width = std::max(width, bits / 64 + 1), boxed += boxed_bytes(ceil_div(bits, 64));
    }
    if (!is_even(count, width, boxed)) return items;
    Result result(integer_kind(width), count);
    u64 *out = as<u64>(result.data()), limbs[MAX_WIDTH + 1];
    for (size_t i = 0; i < count; ++i, out += width) {
        const Digits x(item[i]);
        if (width > 1) {
            to_signed(out, {to_limbs(limbs, x.digits), x.negative}, width);
            continue;
        }
        u64 size = 0;
        for (size_t d = x.digits.size; d--;) size = size << DIGIT_BITS | x.digits[d];
        *out = (size ^ -u64(x.negative)) + x.negative;
    }
    return result.whole();
}

nb::object pack_integers(const IntegerList& list) {
    size_t width = 1, boxed = 0;
    for (size_t i = 0; i < list.size(); ++i)
        width = std::max(width, signed_width(list[i])), boxed += boxed_bytes(list[i].size.size);
    if (!is_even(list.size(), width, boxed)) {
        nb::list items;
        for (size_t i = 0; i < list.size(); ++i) items.append(make_int(list[i]));
        return tuple_of(items);
    }
    Result result(integer_kind(width), list.size());
    for (size_t i = 0; i < list.size(); ++i) to_signed(as<u64>(result[i]), list[i], width);
    return result.whole();
}

nb::object settle(nb::object vector) {
    const Packed packed(std::move(vector));
    const Fixed a = fixed(packed);
    if (a.width == 1) return packed.object;
    size_t width = 1, boxed = 0;
    for (size_t i = 0; i < a.size; ++i) {
        const size_t needed = needed_width(a[i], a.width);
        width = std::max(width, needed), boxed += boxed_bytes(needed > 1 || *a[i] ? needed : 0);
        if (width == a.width && is_even(a.size, width, boxed)) return packed.object;
    }
    return is_even(a.size, width, boxed) ? with_width(packed, width) : tuple_of(packed.object);
}

nb::object with_width(const Packed& a, size_t width) {
    if (a.width == 8 * width) return a.object;
    Result result(integer_kind(width), a.size);
    change_width(as<u64>(result.data()), width, fixed(a));
    return result.whole();
}

IntegerList integer_list(nb::handle values) {
    if (is_packed_integers(values)) return to_list(fixed(as_vector(values)->entries()));
    IntegerList list;
    for (nb::handle item : tuple_of(values))
        list.push(IntLimbs(checked(PyNumber_Index(item.ptr()))));
    return list;
}

} // namespace symcore
