// The class that Python calls Modulus, and the files that add its methods.
#pragma once

#include <variant>

#include "vector.hpp"

namespace symcore {

class Ring {
public:
    explicit Ring(u64 top)
        : largest(top), modulus_(top < NARROW_LIMIT ? Either(Modulus<u32>(u32(top)))
                                                    : Either(Modulus<u64>(top))) {}

    // Calls body with the Modulus of the right width.
    template <class Body>
    auto visit(const Body& body) const {
        if (auto* narrow = std::get_if<0>(&modulus_)) return body(*narrow);
        return body(*std::get_if<1>(&modulus_));
    }

    // The tables for transforms modulo n itself, or null. Call it with the GIL held.
    const Prime* own_prime() const {
        if (!examined_ && largest < NARROW_LIMIT) own_ = make_prime(largest + 1);
        examined_ = true;
        return own_.get();
    }

    const u64 largest; // n - 1

private:
    using Either = std::variant<Modulus<u32>, Modulus<u64>>;
    Either modulus_;
    mutable std::shared_ptr<const Prime> own_;
    mutable bool examined_ = false;
};

// Binds two instances of a function template (modulus, arguments...) as one method.
template <class R, class... Args>
void def_method(nb::class_<Ring>& cls, const char* name, R (*narrow)(const Modulus<u32>&, Args...),
                R (*wide)(const Modulus<u64>&, Args...)) {
    cls.def(name, [=](const Ring& ring, Args... args) {
        return ring.visit([&](auto& m) {
            if constexpr (sizeof m.n == 4)
                return narrow(m, args...);
            else
                return wide(m, args...);
        });
    });
}
#define DEF_METHOD(cls, name) def_method(cls, #name, methods::name<u32>, methods::name<u64>)

template <class T>
T scalar_of(nb::handle object, const Modulus<T>& m) {
    return T(word_of(object, m.largest, "a scalar must be in [0, n)"));
}

// A snapshot of an iterable, which no other thread can change.
inline nb::tuple tuple_of(nb::handle items) {
    return nb::steal<nb::tuple>(checked(PySequence_Tuple(items.ptr())).release());
}

void bind_from_ints(nb::class_<Ring>& cls);
void bind_sequences(nb::class_<Ring>& cls);
void bind_polynomials(nb::class_<Ring>& cls);
void bind_transforms(nb::module_& module, nb::class_<Ring>& cls);
void bind_mul_integers(nb::module_& module);

} // namespace symcore
