#include "list.hpp"

#include "product.hpp"

namespace symcore {
namespace {

struct NonZero {
    Buffer<u32> digits;
    std::vector<Coefficient> storage;
    Coefficients list;

    explicit NonZero(const IntegerList& a) : digits(64 * a.limbs() / DIGIT_BITS + a.size()) {
        u32* next = digits;
        storage.reserve(a.size());
        for (size_t i = 0; i < a.size(); ++i)
            if (const Integer x = a[i]; x.size.size) {
                storage.push_back({i, to_digits(next, x.size), x.negative});
                next += storage.back().digits.size;
            }
        list = {storage.data(), storage.size()};
    }
};

} // namespace

void IntegerList::reverse() { std::reverse(items_.begin(), items_.end()); }

IntegerList mul_by_pieces(const IntegerList& a, const IntegerList& b, size_t threads) {
    const NonZero x(a);
    std::optional<NonZero> other;
    const NonZero& y = &a == &b ? x : other.emplace(b);
    IntegerList result;
    Limbs limbs(a.widest() + b.widest() + 2);
    if (x.list.size && y.list.size)
        IntegerProduct(x.list, y.list, threads).read([&](const Coefficient& c) {
            result.resize(c.index);
            result.push({to_limbs(limbs.data(), c.digits), c.negative});
        });
    result.resize(a.size() + b.size() - 1);
    return result;
}

} // namespace symcore
