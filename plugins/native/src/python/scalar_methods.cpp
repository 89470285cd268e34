// The compiled methods of rings that have a coefficient arithmetic.
#include "elements.hpp"
#include "layout.hpp"

namespace symcore {
namespace {

// What the ring's Python methods do besides the arithmetic.
struct Facts {
    nb::object period;       // the number of units of a finite field, or None
    size_t most_exponent;    // bits; longer exponents go through the registry
    std::vector<u64> primes; // of the period, where the field has tables of logarithms
};

class Scalars : public Methods {
public:
    Scalars(const Ring& kernels, Facts facts)
        : kernels_(kernels), m_(kernels.m), owner_(nb::borrow(kernels.self)),
          facts_(std::move(facts)) {}

    Answer add(H a, H b) override {
        return apply(a, b, [&](Byte* x, Byte* y) { return m_.add(x, x, y, 1), true; });
    }
    Answer sub(H a, H b) override {
        return apply(a, b, [&](Byte* x, Byte* y) { return m_.sub(x, x, y, 1), true; });
    }
    Answer mul(H a, H b) override {
        return apply(a, b, [&](Byte* x, Byte* y) { return m_.mul(x, x, y), true; });
    }
    Answer exact_div(H a, H b) override {
        return apply(a, b, [&](Byte* x, Byte* y) { return invert(y) && (m_.mul(x, x, y), true); });
    }
    Answer neg(H a) override {
        return apply(a, [&](Byte* x) { return m_.neg(x, x, 1), true; });
    }
    Answer inverse(H a) override {
        return apply(a, [&](Byte* x) { return invert(x); });
    }

    Answer pow(H a, H exponent) override {
        const Answer shortened = takes(a) ? shorten(exponent) : Answer();
        if (!shortened) return {};
        const IntLimbs n(shortened);
        return apply(a, [&](Byte* x) {
            if (n.negative && !invert(x)) return false;
            Scalar result(kernels_);
            compute(1024 * double(n.size.size * m_.weight), [&] { power(m_, result, x, n.size); });
            return std::memcpy(x, result, m_.width), true;
        });
    }

    Answer from_int(H n) override {
        if (!is_int(n)) return {};
        if (kernels_.modular) return apply(n, [](Byte*) { return true; });
        return kernels_.value(Packed(kernels_.from_ints(nb::make_tuple(n))).data);
    }

    // Coefficients that are too few to need a reduction.
    Answer from_other(H values) override {
        if (!base || nb::len(values) > std::min(kernels_.degree, current_limits().degree))
            return {};
        const Answer all = coefficients(base, tuple_of(values));
        if (!all || nb::len(all) > kernels_.degree) return {};
        return from_coefficients(Packed(kernels_.base->pack(all)));
    }
    Answer embed(H source, H a) override {
        if (!source.is(base)) return {};
        return from_coefficients(Packed(kernels_.base->pack(nb::make_tuple(a))));
    }

    Answer is_zero(H a) override {
        if (!is_int(a) && !is_vector(a)) return {};
        return nb::bool_(!PyObject_IsTrue(a.ptr()));
    }
    Answer to_number(H a) override {
        return kernels_.modular && is_int(a) ? nb::borrow(a) : Answer();
    }
    Answer hash(H a) override {
        return kernels_.modular && is_int(a) ? nb::int_(PyObject_Hash(a.ptr())) : Answer();
    }

protected:
    // The exponent, less a multiple of the period if it is positive. It stays positive.
    Answer shorten(H exponent) const {
        if (!is_int(exponent)) return {};
        nb::object n = nb::borrow(exponent);
        if (Digits(n.ptr()).negative) {
            if (kernels_.base && current_limits().bits < 8 * m_.width) return {};
        } else if (!facts_.period.is_none() && n > facts_.period) {
            n = checked(PyNumber_Remainder(n.ptr(), facts_.period.ptr()));
            if (!PyObject_IsTrue(n.ptr())) n = facts_.period;
        }
        // Python shortens an exponent a little later, so the given one decides.
        return bit_length(Digits(exponent.ptr()).digits) <= facts_.most_exponent ? n : Answer();
    }

    const Ring& kernels_;
    const Arithmetic& m_;
    nb::object owner_;
    Facts facts_;

private:
    Answer from_coefficients(const Packed& f) const {
        const auto at = [&](size_t i) {
            Scalar zero(*kernels_.base);
            std::memset(zero, 0, f.width);
            return kernels_.base->value(i < f.size ? f[i] : zero);
        };
        if (kernels_.storage == Storage::REMAINDER) return trimmed(f);
        if (kernels_.storage == Storage::PAIR) return nb::make_tuple(at(0), at(1));
        const auto radix = nb::cast<u64>(base.attr("order"));
        u64 index = 0;
        for (size_t i = f.size; i--;) index = index * radix + nb::cast<u64>(at(i));
        return nb::int_(index);
    }
    bool takes(H a) const {
        if (kernels_.storage == Storage::PAIR) return PyTuple_CheckExact(a.ptr());
        return kernels_.storage == Storage::REMAINDER ? is_vector(a) : is_int(a);
    }
    bool invert(Byte* x) const {
        Scalar inverse(kernels_);
        return !symcore::is_zero(x, m_.width) && m_.invert(inverse, x) &&
               std::memcpy(x, inverse, m_.width);
    }
    // The body leaves the result in its first argument, and tells whether there is one.
    template <class Body>
    Answer apply(H a, const Body& body) const {
        if (!takes(a)) return {};
        Scalar x(kernels_, a);
        return body(x) ? kernels_.value(x) : Answer();
    }
    template <class Body>
    Answer apply(H a, H b, const Body& body) const {
        if (!takes(b)) return {};
        Scalar y(kernels_, b);
        return apply(a, [&](Byte* x) { return body(x, y); });
    }
};

// Residues modulo a word, with no virtual call and no array in between.
template <class T>
class WordScalars final : public Scalars {
public:
    WordScalars(const Ring& kernels, Facts facts, const Modulus<T>& m)
        : Scalars(kernels, std::move(facts)), n_(m) {}

    Answer add(H a, H b) override { return both(a, b) ? make(n_.add(read(a), read(b))) : Answer(); }
    Answer sub(H a, H b) override { return both(a, b) ? make(n_.sub(read(a), read(b))) : Answer(); }
    Answer mul(H a, H b) override { return both(a, b) ? make(n_.mul(read(a), read(b))) : Answer(); }
    Answer neg(H a) override { return is_int(a) ? make(n_.neg(read(a))) : Answer(); }
    Answer from_int(H a) override { return is_int(a) ? make(read(a)) : Answer(); }

    Answer inverse(H a) override {
        const T inverse = is_int(a) ? n_.invert(read(a)) : 0;
        return inverse ? make(inverse) : Answer();
    }
    Answer exact_div(H a, H b) override {
        const T inverse = both(a, b) ? n_.invert(read(b)) : 0;
        return inverse ? make(n_.mul(read(a), inverse)) : Answer();
    }
    Answer pow(H a, H exponent) override {
        const Answer shortened = is_int(a) ? shorten(exponent) : Answer();
        if (!shortened) return {};
        const IntLimbs n(shortened);
        if (n.negative || n.size.size > 1) return Scalars::pow(a, shortened);
        return make(power(read(a), n.size.size ? n.size[0] : 0, n_));
    }

private:
    static bool both(H a, H b) { return is_int(a) && is_int(b); }
    INLINE T read(H a) const {
        i64 small;
        if (read_small(a, small) && small >= 0 && u64(small) <= n_.largest) return T(small);
        return residue_of(a.ptr(), n_);
    }
    static Answer make(T a) {
        return nb::steal(sizeof(T) == 4 ? PyLong_FromLong(long(a))
                                        : PyLong_FromUnsignedLongLong(a));
    }

    const Modulus<T> n_;
};

// A small field, whose raw values are indices: by the logarithms to a generator g.
class TabledScalars final : public Scalars {
public:
    TabledScalars(const Ring& kernels, Facts facts)
        : Scalars(kernels, std::move(facts)), period_(nb::cast<u32>(facts_.period)) {}

    Answer add(H a, H b) override {
        u32 x, y;
        return read(a, x) && read(b, y) ? sum(x, y, 0) : Scalars::add(a, b);
    }
    Answer sub(H a, H b) override {
        u32 x, y;
        return read(a, x) && read(b, y) ? sum(x, y, period_ / 2) : Scalars::sub(a, b);
    }
    Answer mul(H a, H b) override {
        u32 x, y;
        if (!read(a, x) || !read(b, y)) return Scalars::mul(a, b);
        return x && y ? power_of(logs_[x] + logs_[y]) : nb::int_(0);
    }
    Answer exact_div(H a, H b) override {
        u32 x, y;
        if (!read(a, x) || !read(b, y) || !y) return Scalars::exact_div(a, b);
        return x ? power_of(logs_[x] + period_ - logs_[y]) : nb::int_(0);
    }
    Answer inverse(H a) override { return exact_div(nb::int_(1), a); }
    Answer pow(H a, H exponent) override {
        u32 x;
        if (!read(a, x) || !x || !is_int(exponent)) return Scalars::pow(a, exponent);
        return power_of(modulus_.mul(logs_[x], residue_of(exponent.ptr(), modulus_)));
    }

private:
    bool read(H a, u32& index) {
        i64 small;
        if (!read_small(a, small) || u64(small) > period_) return false;
        if (!built_) build();
        return index = u32(small), !logs_.empty();
    }
    // x + g^turn y, where g^m + g^n = g^m (1 + g^(n - m)). In characteristic 2, it is x + y.
    Answer sum(u32 x, u32 y, u32 turn) const {
        if (period_ % 2 || !y) return nb::int_(x ^ y);
        const u32 n = modulus_.add(logs_[y], turn);
        if (!x) return power_of(n);
        const u32 factor = successors_[modulus_.sub(n, logs_[x])];
        return factor ? power_of(logs_[x] + logs_[factor]) : nb::int_(0);
    }
    // For an exponent below twice the period.
    Answer power_of(u32 exponent) const {
        return nb::int_(powers_[exponent < period_ ? exponent : exponent - period_]);
    }

    // It leaves the tables empty if the ring turns out to be no field.
    void build() {
        Values g(m_, 2), all(m_, period_);
        const auto has_period = [&](u64 n) {
            return power(m_, g[1], g[0], {&n, 1}), m_.is_one(g[1]);
        };
        const auto divides = [&](u64 prime) { return has_period(period_ / prime); };
        for (u32 index = period_; index && logs_.empty(); --index) {
            kernels_.read(g[0], nb::int_(index));
            if (!has_period(period_)) break;
            if (std::any_of(facts_.primes.begin(), facts_.primes.end(), divides)) continue;
            powers(m_, all[0], g[0], period_);
            std::vector<u32> logs(period_ + 1);
            powers_.resize(period_), successors_.resize(period_ % 2 ? 0 : period_);
            for (u32 i = 0; i < period_; ++i) logs.at(powers_[i] = index_of(all[i])) = i;
            for (u32 i = 0; i < successors_.size(); ++i)
                m_.add(g[1], all[i], m_.one(), 1), successors_[i] = index_of(g[1]);
            logs_.swap(logs);
        }
        built_ = true;
    }

    u32 index_of(const Byte* entry) const {
        return u32(word_of(kernels_.value(entry), period_, "the period is not that of the field"));
    }

    const u32 period_;
    const Modulus<u32> modulus_{period_ - 1};
    std::vector<u32> logs_, powers_, successors_; // g^i and 1 + g^i
    bool built_ = false;
};

nb::object scalar_methods(H ring, const Ring& kernels, nb::object base, nb::object period,
                          H most_exponent, H primes) {
    Facts facts{std::move(period), count_of(most_exponent), {}};
    for (H prime : primes) facts.primes.push_back(std::max<u64>(count_of(prime), 1));
    std::unique_ptr<Methods> methods;
    if (kernels.narrow)
        methods.reset(new WordScalars<u32>(kernels, facts, kernels.narrow->m));
    else if (kernels.wide)
        methods.reset(new WordScalars<u64>(kernels, facts, kernels.wide->m));
    else if (kernels.storage == Storage::INDEX && !facts.primes.empty() &&
             word_of(facts.period, 1 << 20, "the field is too large for tables") > 1)
        methods.reset(new TabledScalars(kernels, facts));
    else
        methods.reset(new Scalars(kernels, facts));
    if (kernels.base && !base.is_none()) methods->base = std::move(base);
    return to_python(ring, std::move(methods));
}

} // namespace

void bind_scalar_methods(nb::module_& module) {
    module.def("scalar_methods", scalar_methods, nb::arg(), nb::arg(), nb::arg().none(),
               nb::arg().none(), nb::arg(), nb::arg());
}

} // namespace symcore
