// Products and quotients of sparse polynomials. Each gives None for what it cannot pack.
#include "sparse/terms.hpp"

#include "bindings.hpp"
#include "integer_vector.hpp"

namespace symcore {
namespace {

using H = nb::handle;
constexpr size_t MOST_LIMBS = 128; // of a sum of integers; the products are quadratic

// Integers at one width, even where a tuple would take less room.
std::optional<Packed> at_one_width(H values) {
    if (nb::object packed = pack_integers(values); is_packed_integers(packed))
        return Packed(packed);
    const IntegerList list = integer_list(values);
    const size_t width = list.widest() + 1;
    if (width > MOST_LIMBS) return {};
    Result result(integer_kind(width), list.size());
    for (size_t i = 0; i < list.size(); ++i) to_signed(as<u64>(result[i]), list[i], width);
    return Packed(result.whole());
}

// The coefficients are of a ring, or integers if that is null.
struct Operand {
    std::optional<Packed> keys, values;

    Operand(const Ring* ring, H monomials, H coefficients)
        : keys(at_one_width(monomials)),
          values(ring ? ring->operand(coefficients) : at_one_width(coefficients)) {
        if (*this && (!keys->size || keys->size != values->size))
            throw nb::value_error("expected one or more monomials, and as many coefficients");
    }
    explicit operator bool() const { return keys && values; }
    size_t size() const { return keys->size; }
    Fixed top() const { return fixed(keys->from(size() - 1)); }
    Packed keys_at(size_t limbs) const { return Packed(with_width(*keys, limbs)); }
    Packed values_at(size_t limbs) const { return Packed(with_width(*values, limbs)); }
};

nb::object to_python(TermList& terms, size_t limbs, Kind kind, bool reversed) {
    const Entries parts[] = {{reinterpret_cast<Byte*>(terms.key(0)), terms.size(), 8 * limbs},
                             {terms.value(0), terms.size(), kind.width}};
    Result results[] = {{integer_kind(limbs), terms.size()}, {kind, terms.size()}};
    for (size_t i = 0; i < 2; ++i)
        if (reversed)
            copy_reversed(results[i].data(), parts[i]);
        else
            copy_padded(results[i].data(), parts[i], terms.size());
    return nb::make_tuple(results[0].whole(),
                          kind.ring ? results[1].whole() : settle(results[1].whole()));
}

// The fewest limbs that hold the leading monomial of a product.
size_t product_limbs(const Operand& a, const Operand& b) {
    const size_t limbs = std::max(a.keys->width, b.keys->width) / 8 + 1;
    Scratch<u64> top(limbs);
    add_fixed(top, limbs, a.top(), b.top(), false);
    return needed_width(top, limbs);
}

nb::object product_of(const Ring* ring, H left, H left_values, H right, H right_values) {
    Operand a(ring, left, left_values), b(ring, right, right_values);
    if (!a || !b) return nb::none();
    if (a.size() > b.size()) std::swap(a, b);
    const size_t limbs = product_limbs(a, b);
    size_t width = 0;
    if (!ring) {
        const size_t bits = height(fixed(*a.values)) + height(fixed(*b.values));
        if ((width = (bits + size_t(ceil_log2(a.size())) + 1) / 64 + 1) > MOST_LIMBS)
            return nb::none();
    }
    const Packed x = a.keys_at(limbs), y = b.keys_at(limbs);
    const Packed values = ring ? *a.values : a.values_at(width);
    const auto sums =
        ring ? ring_sums(ring->m, *b.values, nullptr) : integer_sums(width, fixed(*b.values));
    TermList product(limbs, values.width);
    compute(double(a.size()) * double(b.size()) * double(4 * values.width),
            [&] { multiply_terms(product, fixed(x), values, fixed(y), *sums); });
    return to_python(product, limbs, values.kind(), false);
}

nb::object divide(const Ring* ring, H top, H top_values, H bottom, H bottom_values, H guards,
                  bool negated, bool exact, bool in_domain, H most_terms) {
    const Operand a(ring, top, top_values), b(ring, bottom, bottom_values);
    if (!a || !b) return nb::none();
    const IntLimbs mask(guards);
    const size_t limbs =
        std::max(std::max(height(a.top()), height(b.top())) / 64 + 1, mask.size.size);
    Scratch<u64> padded(limbs);
    copy_padded(static_cast<u64*>(padded), mask.size, limbs);
    const DivisionRules rules{padded, negated, exact, in_domain, count_of(most_terms)};
    const Packed x = a.keys_at(limbs), y = b.keys_at(limbs);
    Scratch<Byte> inverse(b.values->width);
    if (ring && !ring->m.invert(inverse, b.values->back())) return nb::none();
    for (size_t width = ring ? 1 : (height(fixed(*a.values)) + 8) / 64 + 1; width <= MOST_LIMBS;
         width += ceil_div(width, 2)) {
        const Packed values = ring ? *a.values : a.values_at(width);
        const auto sums =
            ring ? ring_sums(ring->m, *b.values, inverse) : integer_sums(width, fixed(*b.values));
        TermList q(limbs, values.width), r(limbs, values.width);
        // The quotient may be far longer than the dividend. With a short divisor, its limit is
        // near.
        const double work = double(a.size() + 64 * b.size()) * double(b.size() * values.width);
        const Outcome outcome = compute(
            work, [&] { return divide_terms(q, r, fixed(x), values, fixed(y), *sums, rules); });
        if (outcome == Outcome::REMAINDER) return nb::bool_(false);
        if (outcome == Outcome::GIVEN_UP) break;
        if (outcome == Outcome::DONE)
            return nb::make_tuple(to_python(q, limbs, values.kind(), true),
                                  to_python(r, limbs, values.kind(), true));
    }
    return nb::none();
}

} // namespace

void bind_terms(nb::module_& module) {
    module.def("mul_terms", product_of, nb::arg().none(), nb::arg(), nb::arg(), nb::arg(),
               nb::arg());
    module.def("divide_terms", divide, nb::arg().none(), nb::arg(), nb::arg(), nb::arg(), nb::arg(),
               nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg());
}

} // namespace symcore
