// The fast products and the Fourier transform of Ring, and the classes Transform and Spectrum.
#include "binary.hpp"
#include "bindings.hpp"
#include "fourier.hpp"

namespace symcore {
namespace {

// With this many terms, the primes still hold a sum for any modulus and size.
constexpr u64 MAX_TERMS = u64(1) << 48;

template <class Multiply>
nb::object fast_product(const Ring& ring, nb::handle first, nb::handle second,
                        const Multiply& multiply) {
    const Packed x = ring.operand(first), y = ring.operand(second);
    const Entries a = x.trimmed(), b = y.trimmed();
    const size_t length = product_length(a.size, b.size);
    if (length > ring.m.most_length) throw nb::value_error("the product is longer than max_length");
    Result result(ring, length);
    if (length)
        compute(TRANSFORM_WORK * double(length * ring.m.weight),
                [&] { multiply(result.data(), a, b); });
    return result.trimmed();
}

nb::object ring_mul_fast(const Ring& ring, nb::handle first, nb::handle second, nb::handle limit) {
    const size_t threads = threads_of(limit);
    ring.m.crossover(); // while the GIL is held
    return fast_product(ring, first, second, [&](Byte* out, Entries a, Entries b) {
        ring.m.mul_fast(out, a, b, threads);
    });
}

nb::object ring_mul_binary(const Ring& ring, nb::handle first, nb::handle second,
                           nb::handle limit) {
    if (!ring.is_two()) throw nb::value_error("mul_binary needs the modulus 2");
    const size_t threads = threads_of(limit);
    return fast_product(ring, first, second, [&](Byte* out, Entries a, Entries b) {
        mul_binary(as<u32>(out), a.span<u32>(), b.span<u32>(), threads);
    });
}

nb::object ring_fourier(const Ring& ring, nb::handle values, nb::handle root) {
    const Packed a = ring.operand(values);
    Scalar w(ring, root);
    Result result(ring, a.size);
    compute(TRANSFORM_WORK * double(a.size * ring.m.weight),
            [&] { fourier(ring.m, result.data(), a, w); });
    return result.whole();
}

// What two spectra must share to be multiplied.
struct Format {
    const Ring* ring;
    nb::object owner; // of the ring
    Plan plan;

    bool operator==(const Format& other) const {
        return ring->same(*other.ring) && plan.matches(other.plan);
    }
};

struct Spectrum {
    Format format;
    Buffer<Byte> data;
};

class Transform {
public:
    Transform(const Ring& ring, Plan plan, size_t terms, size_t threads)
        : ring_(ring), plan_(plan), format_{&ring, nb::borrow(ring.self), plan}, terms_(terms),
          threads_(threads) {}

    size_t size() const { return plan_.size; }

    nb::list primes() const {
        nb::list numbers;
        plan_.visit([&](auto word) {
            for (size_t i = 0; i < plan_.count; ++i)
                numbers.append(plan_.prime<decltype(word)>(i).modulus.n);
        });
        return numbers;
    }

    Spectrum forward(nb::handle vector) const {
        const Packed a = ring_.operand(vector);
        return {format_, compute(work(1) + double(a.size), [&] {
                    return ring_.modular->cyclic_spectrum(plan_, a, threads_);
                })};
    }

    nb::object inverse(nb::handle products, nb::handle from, nb::handle to) const {
        const nb::tuple pairs = tuple_of(products);
        const size_t start = count_of(from), stop = count_of(to), count = pairs.size();
        if (start > stop || stop > size()) throw nb::value_error("need start <= stop <= size");
        if (count > terms_) throw nb::value_error("more pairs than the Transform was made for");
        Scratch<const Byte*> factors(2 * count);
        for (size_t i = 0; i < 2 * count; ++i) factors[i] = factor(pairs[i / 2], i % 2);
        if (!count) return make_vector(ring_, ring_.m.view(nullptr, 0), stop - start);
        Result result(ring_, stop - start);
        compute(work(count), [&] {
            const Images images = sum_of_products(plan_, {factors, count}, threads_);
            ring_.modular->recombine(result.data(), images, start, stop - start, threads_);
        });
        return result.whole();
    }

private:
    double work(size_t terms) const {
        return TRANSFORM_WORK / 2 * double(size() * terms * ring_.m.weight);
    }

    const Byte* factor(nb::handle pair, size_t side) const {
        const Spectrum* spectrum = nullptr;
        if (!PyTuple_Check(pair.ptr()) || PyTuple_GET_SIZE(pair.ptr()) != 2 ||
            !nb::try_cast(nb::handle(PyTuple_GET_ITEM(pair.ptr(), side)), spectrum, false) ||
            !spectrum)
            throw nb::type_error("expected tuples of two Spectra");
        if (!(spectrum->format == format_))
            throw nb::value_error("the Spectrum comes from a different kind of Transform");
        return spectrum->data;
    }

    const Ring& ring_;
    Plan plan_;
    Format format_;
    size_t terms_, threads_;
};

nb::object ring_transform(const Ring& ring, nb::handle min_size, nb::handle terms,
                          nb::handle threads) {
    const size_t count = word_of(terms, MAX_TERMS, "terms must be in [1, 2^48]");
    if (!count) throw nb::value_error("terms must be in [1, 2^48]");
    const size_t size = count_of(min_size), limit = threads_of(threads);
    if (!ring.modular) return nb::none();
    ring.m.crossover(); // so that the primes include n itself
    const Primes primes = ring.modular->cyclic_primes(size, count);
    return nb::cast(Transform(ring, plan_cyclic(size, primes), count, limit));
}

// Lets tests give a pass the worst values of its range, which no product is known to reach.
nb::bytes large_butterflies(nb::bytes words, size_t prime, size_t block, bool forward) {
    const size_t quarter = words.size() / 32;
    if (!quarter || words.size() % (32 * MAX_LANES) || prime >= MAX_LARGE_PRIMES ||
        block >> (MAX_LARGE_LEVELS - 2))
        throw nb::value_error("no such block of whole vectors, or no such prime");
    const Buffer<u64> data(4 * quarter);
    std::memcpy(data, words.c_str(), words.size());
    const Butterflies<u64>& pass = large_kernels().butterflies;
    (forward ? pass.split : pass.merge)(data, quarter, quarter, block, crt_prime<u64>(prime));
    return nb::bytes(reinterpret_cast<const char*>(static_cast<u64*>(data)), words.size());
}

} // namespace

void bind_transforms(nb::module_& module, nb::class_<Ring>& cls) {
    module.attr("MAX_LENGTH") = MAX_LENGTH;
    nb::class_<Spectrum>(module, "Spectrum", nb::is_final());
    nb::class_<Transform>(module, "Transform", nb::is_final())
        .def_prop_ro("size", &Transform::size)
        .def_prop_ro("primes", &Transform::primes)
        .def("forward", &Transform::forward)
        .def("inverse", &Transform::inverse);
    module.def("prefer_primes", [](int bits) {
        if (bits != 0 && bits != 30 && bits != 50)
            throw nb::value_error("bits must be 0, 30 or 50");
        prefer_primes(bits);
    });
    module.def("large_arithmetic", [] { return large_kernels().arithmetic; });
    module.def("large_butterflies", large_butterflies);
    module.attr("MAX_RADIX") = MAX_RADIX;
    cls.def("mul_fast", ring_mul_fast)
        .def("mul_binary", ring_mul_binary)
        .def("fourier", ring_fourier)
        .def("transform", ring_transform)
        .def_prop_ro("max_length", [](const Ring& ring) { return ring.m.most_length; })
        .def_prop_ro("crossover", [](const Ring& ring) {
            const auto [threshold, overhead] = ring.m.crossover();
            return nb::make_tuple(threshold, overhead);
        });
}

} // namespace symcore
