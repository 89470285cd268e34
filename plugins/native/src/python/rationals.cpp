#include "rationals.hpp"

namespace symcore {

nb::object mul_integers_schoolbook(H first, H second); // in integer_polynomials.cpp

namespace {

// Up to here, an entry of a sum takes no more room than a Fraction does.
constexpr size_t MOST_ALIGNED_WIDTH = RationalForm::KEPT_BITS / 64 + 1;

struct Numerators {
    Packed top;
    Big bottom;

    static std::optional<Numerators> of(H top, H bottom) {
        if (!top || !is_packed_integers(top) || !is_int(bottom)) return {};
        const IntLimbs d(bottom);
        if (d.negative || !d.size.size || d.size.size > MAX_WIDTH) return {};
        return Numerators{Packed(nb::borrow(top)), Big(d)};
    }
    static std::optional<Numerators> of(const RationalForm& form, H a) {
        const auto [top, bottom] = form.parts(a);
        if (top) return of(top, bottom);
        const auto few = PyTuple_CheckExact(a.ptr()) ? form.read(a, 2, 1024) : std::nullopt;
        if (!few || few->top.size() != nb::len(a)) return {};
        return of(integer_vector(few->top), make_int(Integer(few->bottom)));
    }
};

Packed scaled(const Packed& a, const Big& c) {
    if (c.is_one()) return a;
    const size_t c_width = signed_width(c), width = (height(fixed(a)) + c.bits() + 1) / 64 + 1;
    Scratch<u64> entry(c_width);
    to_signed(entry, c, c_width);
    Result result(integer_kind(width), a.size);
    compute(double(a.size * width * c_width), [&] {
        multiply_fixed(as<u64>(result.data()), width, fixed(a), {entry, 1, c_width}, 0);
    });
    return Packed(result.whole());
}

// Divides by the gcd of `start` and all the entries, which it returns. `out` is left alone if that
// is 1. A few entries mostly tell the gcd, and then the division itself proves it.
Limbs cancel(u64* out, Fixed a, Natural start) {
    Limbs common(start.begin(), start.end());
    for (const size_t i : {a.size / 2, size_t(0), a.size - 1, a.size / 3})
        if (i < a.size) common = content({a[i], 1, a.width}, natural(common));
    while (common != Limbs{1} && !divide_fixed(out, a.width, a, {natural(common), false}))
        common = content(a, natural(common));
    return common;
}

// Cancels what the numerators share with `suspect`, which divides the denominator.
nb::object lowest(const RationalForm& form, Packed top, Big bottom, const Big& suspect) {
    if (const Fixed a = fixed(top); !suspect.is_one()) {
        Result result(top.kind(), a.size);
        const Limbs common = compute(double(a.size * a.width * suspect.size().size), [&] {
            return cancel(as<u64>(result.data()), a, suspect.size());
        });
        if (const Big d(Integer{natural(common), false}); !d.is_one())
            top = Packed(result.whole()), bottom = bottom / d;
    }
    return form.settled(settle(top.object), bottom);
}

nb::object over(const RationalForm& form, H top, H bottom) {
    const auto a = Numerators::of(top, bottom);
    return a ? lowest(form, a->top, a->bottom, a->bottom) : nb::object();
}

// What is left goes to the methods of the form's class.
class RationalVectors {
public:
    explicit RationalVectors(const RationalForm& form) : form_(form) {}

    template <bool Subtract>
    nb::object add(H a, H b) const {
        return or_plain(add_rationals(form_, a, b, Subtract, false), Subtract ? "sub" : "add", a,
                        b);
    }
    nb::object over(H top, H bottom) const {
        return or_plain(symcore::over(form_, top, bottom), "over", top, bottom);
    }

private:
    nb::object or_plain(nb::object answer, const char* name, H a, H b) const {
        return answer ? answer : form_.form.type().attr(name)(form_.form, a, b);
    }

    const RationalForm form_;
};

} // namespace

// Over the least common denominator, only a factor of the denominators' gcd can cancel.
nb::object add_rationals(const RationalForm& form, H first, H second, bool subtract, bool trim) {
    const auto a = Numerators::of(form, first), b = Numerators::of(form, second);
    if (!a || !b) return {};
    const Big common = gcd(a->bottom, b->bottom), left = b->bottom / common,
              right = a->bottom / common, bottom = a->bottom * left;
    // Scaling or padding must not make a long vector of short entries wide.
    const size_t x_width = a->top.width / 8, y_width = b->top.width / 8;
    const size_t widest = std::max(x_width + left.bits() / 64, y_width + right.bits() / 64);
    const size_t longer = a->top.size == b->top.size  ? std::min(x_width, y_width)
                          : a->top.size > b->top.size ? x_width
                                                      : y_width;
    if (widest > std::max(MOST_ALIGNED_WIDTH, longer + longer / 2)) return {};
    const Packed x = scaled(a->top, left), y = scaled(b->top, right);
    for (size_t width = std::max(x.width, y.width) / 8;; ++width) {
        Result sum(integer_kind(width), std::max(x.size, y.size));
        if (add_fixed(as<u64>(sum.data()), width, fixed(x), fixed(y), subtract))
            return lowest(form, Packed(trim ? sum.trimmed() : sum.whole()), bottom, common);
    }
}

nb::object mul_rationals(const RationalForm& form, H first, H second) {
    const auto a = Numerators::of(form, first), b = Numerators::of(form, second);
    if (!a || !b) return {};
    const nb::object top = mul_integers_schoolbook(a->top.object, b->top.object);
    const Big bottom = a->bottom * b->bottom;
    if (is_packed_integers(top)) return lowest(form, Packed(top), bottom, bottom);
    return form.form.attr("over")(top, make_int(Integer(bottom)));
}

void bind_rationals(nb::module_& module) {
    nb::class_<RationalVectors>(module, "Rationals", nb::is_final())
        .def(nb::init<const RationalForm&>())
        .def("add", &RationalVectors::add<false>)
        .def("sub", &RationalVectors::add<true>)
        .def("over", &RationalVectors::over);
}

} // namespace symcore
