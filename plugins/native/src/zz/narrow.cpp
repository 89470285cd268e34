#include "narrow.hpp"

#include "memory.hpp"
#include "parallel.hpp"

namespace symcore {

void convolve_narrow(u64* out, size_t width, Fixed a, Fixed b) {
    with_narrow(width, [&](auto w) {
        using Entry = Narrow<w>;
        Scratch<Entry> x(a.size), y(b.size);
        for (size_t i = 0; i < a.size; ++i) x[i] = Entry::of(a[i], a.width);
        for (size_t i = 0; i < b.size; ++i) y[i] = Entry::of(b[i], b.width);
        const size_t length = a.size + b.size - 1, work = std::min(a.size, b.size) * w * w;
        with_checkpoints(length, work, [&](size_t from, size_t count) {
            for (size_t k = from; k < from + count; ++k) {
                Entry sum{};
                for (size_t i = k < b.size ? 0 : k - b.size + 1; i < std::min(k + 1, a.size); ++i)
                    sum.add_product(x[i], y[k - i]);
                std::copy_n(sum.limbs, w(), out + k * w);
            }
        });
    });
}

void dot_narrow(u64* out, size_t width, Fixed a, Fixed b) {
    with_narrow(width, [&](auto w) {
        Narrow<w> sum{};
        for (size_t i = 0; i < std::min(a.size, b.size); ++i)
            sum.add_product(Narrow<w>::of(a[i], a.width), Narrow<w>::of(b[i], b.width));
        std::copy_n(sum.limbs, w(), out);
    });
}

} // namespace symcore
