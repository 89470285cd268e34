#include "short_forms.hpp"

namespace symcore {
namespace {

bool read_integer(H object, size_t most_bits, Big& out) {
    i64 small;
    if (read_small(object, small)) return out = small, out.bits() <= most_bits;
    if (!is_int(object) || bit_length(Digits(object.ptr()).digits) > most_bits) return false;
    return out.assign(IntLimbs(object)), true;
}

} // namespace

std::optional<ShortPolynomial> read_integers(H a, size_t most_length, size_t most_bits) {
    ShortPolynomial f;
    if (is_packed_integers(a)) {
        const Fixed x = fixed(as_vector(a)->entries());
        if (x.size > most_length) return {};
        f.resize(x.size);
        Scratch<u64> scratch(x.width);
        for (size_t i = 0; i < x.size; ++i) {
            x.width == 1 ? f[i] = i64(*x[i]) : f[i].assign(x.at(i, scratch));
            if (f[i].bits() > most_bits) return {};
        }
    } else {
        if (nb::len(a) > most_length) return {};
        for (H each : tuple_of(a))
            if (!read_integer(each, most_bits, f.emplace_back())) return {};
    }
    trim(f);
    return f;
}

nb::object integer_vector(const ShortPolynomial& a) {
    const size_t width = height(a) / 64 + 1;
    Result result(integer_kind(width), a.size());
    for (size_t i = 0; i < a.size(); ++i) to_signed(as<u64>(result[i]), a[i], width);
    return settle(result.whole());
}

RationalForm::RationalForm(nb::object vectors, nb::type_object packed, nb::type_object fraction)
    : form(std::move(vectors)), fractions(std::move(fraction)), packed_(std::move(packed)),
      form_(slot_offset(packed_, "form")), numerators_(slot_offset(packed_, "numerators")),
      denominator_(slot_offset(packed_, "denominator")), values_(slot_offset(packed_, "_values")) {}

std::optional<Ratio> RationalForm::read(H a, size_t most_length, size_t most_bits) const {
    Ratio f;
    if (const auto [top, bottom] = parts(a); top) {
        if (!read_integer(bottom, most_bits, f.bottom) || f.bottom.is_zero()) return {};
        auto numerators = read_integers(nb::borrow(top), most_length, most_bits);
        if (!numerators) return {};
        f.top = std::move(*numerators);
        return f;
    }
    if (nb::len(a) > most_length) return {};
    for (H each : tuple_of(a)) {
        const auto [top, bottom] = fractions.parts(each);
        Big x, y;
        if (!top || !read_integer(top, most_bits, x) || !read_integer(bottom, most_bits, y) ||
            y.is_zero())
            return {};
        const Big more = y / gcd(y, f.bottom);
        for (Big& c : f.top) c = c * more;
        f.bottom = f.bottom * more;
        if (f.bottom.bits() > most_bits) return {};
        f.top.push_back(x * (f.bottom / y));
    }
    trim(f.top);
    if (height(f.top) > most_bits) return {};
    return f;
}

nb::object RationalForm::vector(nb::object numerators, nb::object denominator) const {
    auto* type = reinterpret_cast<PyTypeObject*>(packed_.ptr());
    nb::object result = checked(type->tp_alloc(type, 0));
    slot_at(result, form_) = form.inc_ref().ptr();
    slot_at(result, numerators_) = numerators.release().ptr();
    slot_at(result, denominator_) = denominator.release().ptr();
    slot_at(result, values_) = Py_NewRef(Py_None);
    return result;
}

nb::object RationalForm::vector(Ratio a) const {
    Big common = content(a.top, Integer{a.bottom.size(), false});
    if (a.bottom.is_negative()) common.negate();
    if (!common.is_one()) divide_exactly(a.top, common), a.bottom = a.bottom / common;
    return settled(integer_vector(a.top), a.bottom);
}

nb::object RationalForm::settled(nb::object numerators, const Big& denominator) const {
    const size_t bits = denominator.bits();
    const bool kept = bits <= KEPT_BITS || (bits <= 4096 && nb::len(numerators) <= 8);
    nb::object result = vector(std::move(numerators), make_int(Integer(denominator)));
    return kept ? result : form.attr("settled")(result);
}

nb::object RationalForm::number(const Big& top, const Big& bottom) const {
    Big common = gcd(top, bottom);
    if (bottom.is_negative()) common.negate();
    return fractions.make(make_int(Integer(top / common)), make_int(Integer(bottom / common)));
}

} // namespace symcore
