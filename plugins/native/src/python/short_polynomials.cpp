// The base cases for short polynomials: over ZZ and QQ, and factoring over prime fields.
#include "rationals.hpp"
#include "short_factors.hpp"

namespace symcore {
namespace {

// Within these bounds, no base case takes long.
constexpr size_t MOST_LENGTH = 256, MOST_BITS = 1 << 14, MOST_FACTORED_LENGTH = 25;

// Polynomials over QQ, or without its form over ZZ.
class Short {
public:
    Short() = default;
    explicit Short(const RationalForm& form) : form_(form) {}

    // The longer length, and the most bits of a numerator or denominator; or None if too large.
    nb::object measure(H first, H second) const {
        const auto a = read(first), b = a && !first.is(second) ? read(second) : std::nullopt;
        if (!a || !(b || first.is(second))) return nb::none();
        const Ratio &x = *a, &y = b ? *b : *a;
        return nb::make_tuple(
            std::max(x.top.size(), y.top.size()),
            std::max({height(x.top), height(y.top), x.bottom.bits(), y.bottom.bits()}));
    }

    // These two return None for what they leave to Python.
    nb::object mul(H first, H second) const {
        if (nb::object packed = form_ ? mul_rationals(*form_, first, second) : nb::object())
            return packed;
        const auto a = read(first, 8), b = read(second, 8);
        if (!a || !b) return nb::none();
        return vector(
            {unlocked(*a, *b, [&] { return product(a->top, b->top); }), a->bottom * b->bottom});
    }
    nb::object divrem(H first, H second) const {
        auto a = read(first, form_ ? 48 : 24, 512);
        const auto b = a ? read(second, 32, 512) : std::nullopt;
        if (!b || b->top.empty() || a->top.size() - b->top.size() >= 16) return nb::none();
        if (!(form_ || b->top.back().is_unit()) || current_limits().bits < 1 << 24)
            return nb::none();
        Big multiplier;
        ShortPolynomial q = pseudo_divide(a->top, b->top, multiplier);
        const Big bottom = a->bottom * multiplier;
        scale(q, form_ ? b->bottom : multiplier), scale(a->top, form_ ? 1 : multiplier);
        return nb::make_tuple(vector({std::move(q), bottom}), vector({std::move(a->top), bottom}));
    }

    nb::object gcd(H first, H second) const {
        Ratio a = operand(first), b = operand(second);
        if (a.top.empty()) a.top.swap(b.top);
        if (a.top.empty()) return vector({});
        const Big common =
            symcore::gcd(make_primitive(a.top), b.top.empty() ? 0 : make_primitive(b.top));
        ShortPolynomial g =
            b.top.empty() ? a.top : unlocked(a, b, [&] { return primitive_gcd(a.top, b.top); });
        if (!form_) scale(g, common);
        return normal(std::move(g));
    }

    nb::object xgcd(H first, H second) const {
        if (!form_) throw nb::value_error("cofactors need a field");
        const Ratio a = operand(first), b = operand(second);
        auto [g, s, t] = unlocked(a, b, [&] { return last_subresultant(a.top, b.top); });
        if (g.empty()) return nb::make_tuple(vector({}), vector({}), vector({}));
        const Big lead = g.back();
        scale(s, a.bottom), scale(t, b.bottom);
        return nb::make_tuple(normal(std::move(g)), vector({std::move(s), lead}),
                              vector({std::move(t), lead}));
    }

    nb::object resultant(H first, H second) const {
        const Ratio a = operand(first), b = operand(second);
        const Big top = unlocked(a, b, [&] { return symcore::resultant(a.top, b.top); });
        if (top.is_zero()) return number(0, 1);
        return number(top, power(a.bottom, b.top.size() - 1) * power(b.bottom, a.top.size() - 1));
    }

    nb::object factor(H polynomial) const {
        Ratio f = operand(polynomial);
        if (f.top.empty() || f.top.size() > MOST_FACTORED_LENGTH)
            throw nb::value_error("expected a short polynomial other than 0");
        const Big lead = f.top.back(), content = make_primitive(f.top);
        auto factors = unlocked(f, f, [&] { return irreducible_factors(f.top); });
        std::sort(factors.begin(), factors.end(),
                  [&](const auto& x, const auto& y) { return comes_before(x.f, y.f); });
        nb::list pairs;
        for (auto& [g, count] : factors) pairs.append(nb::make_tuple(normal(std::move(g)), count));
        return nb::make_tuple(number(form_ ? lead : content, f.bottom), pairs);
    }

private:
    std::optional<Ratio> read(H a, size_t length = MOST_LENGTH, size_t bits = MOST_BITS) const {
        if (form_) return form_->read(a, length, bits);
        auto f = read_integers(a, length, bits);
        return f ? std::optional(Ratio{std::move(*f)}) : std::nullopt;
    }
    Ratio operand(H a) const {
        if (auto f = read(a)) return std::move(*f);
        throw nb::value_error("expected a short polynomial");
    }
    template <class Body>
    static auto unlocked(const Ratio& a, const Ratio& b, const Body& body) -> decltype(body()) {
        const auto limbs = [](const Ratio& f) {
            return double(f.top.size() * (height(f.top) / 64 + 1));
        };
        return compute(100 * limbs(a) * limbs(b), body);
    }

    nb::object vector(Ratio a) const {
        return form_ ? form_->vector(std::move(a)) : integer_vector(a.top);
    }
    nb::object number(const Big& top, const Big& bottom) const {
        return form_ ? form_->number(top, bottom) : make_int(Integer(top));
    }
    // Over QQ, the monic multiple.
    nb::object normal(ShortPolynomial a) const {
        const Big lead = a.back();
        return vector({std::move(a), lead});
    }
    // By the degree, and then by the normal forms' coefficients from the top.
    bool comes_before(const ShortPolynomial& a, const ShortPolynomial& b) const {
        if (a.size() != b.size()) return a.size() < b.size();
        for (size_t i = a.size(); i--;) {
            const Big x = form_ ? a[i] * b.back() : a[i], y = form_ ? b[i] * a.back() : b[i];
            if (x < y || y < x) return x < y;
        }
        return false;
    }

    std::optional<RationalForm> form_;
};

nb::object factor_over_primes(const Ring& ring, H polynomial) {
    const Packed given = ring.operand(polynomial);
    const Entries f = given.trimmed();
    if (!ring.modular || !f.size || f.size > MOST_LENGTH)
        throw nb::value_error("expected a short polynomial over a prime field, other than 0");
    const std::shared_ptr<const Modular> field(ring.arithmetic, ring.modular);
    const double work = double(f.size * f.size * ring.m.weight * (f.size + 16 * f.width));
    nb::list pairs;
    for (const auto& [g, count] : compute(work, [&] { return irreducible_factors(field, f); }))
        pairs.append(nb::make_tuple(make_vector(ring, g, g.size()), count));
    return nb::make_tuple(ring.value(f.back()), pairs);
}

} // namespace

void bind_short_polynomials(nb::module_& module, nb::class_<Ring>& ring) {
    ring.def("factor", factor_over_primes);
    nb::class_<RationalForm>(module, "RationalForm", nb::is_final())
        .def(nb::init<nb::object, nb::type_object, nb::type_object>());
    nb::class_<Short>(module, "Short", nb::is_final())
        .def(nb::init<>())
        .def(nb::init<const RationalForm&>())
        .def("measure", &Short::measure)
        .def("mul", &Short::mul)
        .def("divrem", &Short::divrem)
        .def("gcd", &Short::gcd)
        .def("xgcd", &Short::xgcd)
        .def("resultant", &Short::resultant)
        .def("factor", &Short::factor);
    bind_rationals(module);
}

} // namespace symcore
