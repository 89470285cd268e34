// What the compiled methods of dense polynomials share, whatever their coefficients.
#pragma once

#include "elements.hpp"
#include "zz/fixed.hpp"

namespace symcore {

// The `entry_bits` of integers, as roughly as plans take them.
size_t usual_bits(Fixed a);

class Polynomials : public Methods {
public:
    // `kernels` maps the `run` of an algorithm to a tuple: a function that does the same for short
    // operands or returns None, and the arguments that it takes after them.
    Polynomials(nb::object below, const nb::dict& kernels) {
        base = std::move(below);
        for (const auto [run, kernel] : kernels) {
            known_.push_back({nb::borrow(run), tuple_of(kernel)});
            if (known_.back().kernel.size() - 1 > 1) throw nb::value_error("expected a kernel");
        }
    }

    Answer mul(H a, H b) override {
        const size_t n = length(a), m = length(b);
        if (n == FOREIGN || m == FOREIGN) return {};
        if (n + m > HARMLESS_LENGTH && n + m - 2 > current_limits().degree) return {};
        return mul_(ring, a, b, shape(a, n, b, m), [&](H run) { return by_kernel(run, a, b); });
    }
    Answer divrem(H a, H b) override {
        const size_t n = length(a), m = length(b);
        if (n == FOREIGN || m == FOREIGN || !m) return {};
        return divrem_(ring, a, b, division_shape(a, n, b, m),
                       [&](H run) { return by_kernel(run, a, b); });
    }
    Answer dispatch_divrem(H a, H b) override { return divrem(a, b); }
    Answer is_zero(H a) override {
        const size_t n = length(a);
        return n == FOREIGN ? Answer() : nb::bool_(!n);
    }
    Answer from_other(H values) override {
        const nb::tuple all = tuple_of(values);
        if (all.size() > current_limits().degree) return {};
        const PyObject* const* items = PySequence_Fast_ITEMS(all.ptr());
        const auto is_plain = [](const PyObject* each) { return each->ob_type == &PyLong_Type; };
        if (std::all_of(items, items + all.size(), is_plain)) return from_ints(all);
        const Answer raw = coefficients(base, all);
        return raw ? pack(nb::borrow<nb::tuple>(raw)) : Answer();
    }
    Answer from_int(H n) override { return is_int(n) ? from_ints(nb::make_tuple(n)) : Answer(); }
    Answer embed(H source, H a) override { return source.is(base) ? constant(a) : Answer(); }

    void traverse(Visitor& visit) const override {
        mul_.traverse(visit), divrem_.traverse(visit);
        for (const Known& each : known_) visit(each.run, each.kernel);
    }

protected:
    static constexpr size_t FOREIGN = ~size_t(0);
    static constexpr size_t HARMLESS_LENGTH = 256; // of two factors; no limit is asked up to here

    // FOREIGN for a form that is left to Python.
    virtual size_t length(H a) const = 0;
    // The `digit_bits` of a, as roughly as plans take them. Above 255 they count as unknown.
    virtual size_t bits(H) const { return 0; }
    virtual Answer from_ints(const nb::tuple& integers) const = 0;
    virtual Answer pack(const nb::tuple& values) const = 0;
    virtual Answer constant(H coefficient) const = 0;

    INLINE u64 shape(H a, size_t n, H b, size_t m) const {
        if (n + m > MOST_SHORT) return Planned::UNKNOWN_SHAPE;
        if (!grows_) return n << 16 | m;
        const u64 first = bits(a), second = bits(b);
        return (first | second) >> 8 ? Planned::UNKNOWN_SHAPE
                                     : first << 40 | second << 32 | n << 16 | m;
    }

    Answer by_kernel(H run, H a, H b) const {
        for (const Known& each : known_)
            if (each.run.is(run)) {
                PyObject* const* kernel = PySequence_Fast_ITEMS(each.kernel.ptr());
                Answer answer = each.kernel.size() == 1 ? call(kernel[0], a, b)
                                                        : call(kernel[0], a, b, kernel[1]);
                return answer.is(Py_None) ? Answer() : answer;
            }
        return {};
    }

    bool grows_ = false; // whether coefficients vary in size
    Planned mul_{core.names.mul}, divrem_{core.names.divrem};

private:
    static constexpr size_t MOST_SHORT = 4096; // the kernels take such lengths on one thread
    static constexpr size_t SAMPLED = 24; // from here, a plan looks at the quotient's first terms

    u64 division_shape(H a, size_t n, H b, size_t m) const {
        const bool sampled = grows_ && m >= SAMPLED && n + 1 >= m + SAMPLED;
        return sampled ? Planned::UNKNOWN_SHAPE : shape(a, n, b, m);
    }
    struct Known {
        nb::object run;
        nb::tuple kernel;
    };
    std::vector<Known> known_;
};

} // namespace symcore
