#include "curves.hpp"

#include <cstring>
#include <string_view>

#include "kernels.hpp"
#include "parallel.hpp"

namespace symcore {

namespace lockstep {
extern const LockstepKernels avx512, avx2, neon, portable;
}

namespace {

const LockstepKernels& active_kernels() {
    [[maybe_unused]] const std::string_view name = kernels().name;
#ifdef HAVE_AVX2
    if (name == "avx512") return lockstep::avx512;
    if (name == "avx2") return lockstep::avx2;
#elif defined(HAVE_NEON)
    if (name == "neon") return lockstep::neon;
#endif
    return lockstep::portable;
}

void add_at(Limbs& x, u64 word, size_t bit) {
    u128 carry = u128(word) << bit % 64;
    for (size_t i = bit / 64; carry; ++i, carry >>= 64) {
        if (i >= x.size()) x.resize(i + 1);
        x[i] = u64(carry += x[i]);
    }
}

Limbs remainder(Divisor& n, const Limbs& x) {
    n.divide(natural(x));
    return {n.remainder().begin(), n.remainder().end()};
}

Limbs product(const Limbs& a, const Limbs& b) {
    Limbs out(a.size() + b.size());
    if (natural(a).size && natural(b).size) multiply(out.data(), natural(a), natural(b));
    return out;
}

} // namespace

Curves::Curves(Natural n, const std::vector<Limbs>& constants)
    : k_(active_kernels()), n_(n.begin(), n.end()), count_(constants.size()) {
    // A difference has digits below 3 radix, so a column is below 10 radix^2 for each digit.
    for (m_.bits = 28;; --m_.bits) {
        m_.digits = std::max<size_t>(ceil_div(bit_length(n) + 5, size_t(m_.bits)), 3);
        if (10 * m_.digits + 1 <= u64(1) << (64 - 2 * m_.bits)) break;
    }
    const size_t bits = m_.digits * size_t(m_.bits);
    m_.blocks = ceil_div(count_, LOCKSTEP_LANES);
    m_.minus_inverse = -Residues<u64>(n[0] - 1).word_inverse() & ((u64(1) << m_.bits) - 1);
    modulus_ = digits_of(std::vector(LOCKSTEP_LANES, n_), 1);

    // The first multiple of n past R / 16 with a top digit to spare, which lends to all the others.
    Divisor divisor(n);
    Limbs least;
    add_at(least, 1, bits - 4), add_at(least, 1, bits - size_t(m_.bits));
    divisor.divide(natural(least));
    Limbs times(divisor.quotient().begin(), divisor.quotient().end());
    add_at(times, 1, 0);
    excess_ = digits_of(std::vector(LOCKSTEP_LANES, product(times, n_)), 1);
    for (size_t i = 0; i + 1 < m_.digits; ++i)
        for (size_t j = 0; j < LOCKSTEP_LANES; ++j)
            excess_[i].lane[j] += u64(1) << m_.bits, --excess_[i + 1].lane[j];
    m_.n = modulus_.data(), m_.excess = excess_.data();
    one_ = pack(std::vector(count_, Limbs{1})), constants_ = pack(constants);
}

Lockstep Curves::digits_of(const std::vector<Limbs>& numbers, size_t blocks) const {
    Lockstep out(blocks * m_.digits);
    for (size_t j = 0; j < numbers.size(); ++j)
        for (size_t i = 0; i < m_.digits; ++i)
            out[j / LOCKSTEP_LANES * m_.digits + i].lane[j % LOCKSTEP_LANES] =
                bits_at(natural(numbers[j]), i * size_t(m_.bits)) & ((u64(1) << m_.bits) - 1);
    return out;
}

Lockstep Curves::pack(const std::vector<Limbs>& numbers) const {
    Divisor divisor(natural(n_));
    Limbs radix;
    add_at(radix, 1, m_.digits * size_t(m_.bits));
    std::vector<Limbs> scaled;
    for (const Limbs& x : numbers) scaled.push_back(remainder(divisor, product(x, radix)));
    return digits_of(scaled, m_.blocks);
}

std::vector<Limbs> Curves::unpack(const Lockstep& a) const {
    const Lockstep plain = mul(a, digits_of(std::vector(count_, Limbs{1}), m_.blocks));
    Divisor divisor(natural(n_));
    std::vector<Limbs> numbers(count_);
    for (size_t j = 0; j < count_; ++j) {
        const DigitRow* block = &plain[j / LOCKSTEP_LANES * m_.digits];
        for (size_t i = 0; i < m_.digits; ++i)
            add_at(numbers[j], block[i].lane[j % LOCKSTEP_LANES], i * size_t(m_.bits));
        numbers[j] = remainder(divisor, numbers[j]);
    }
    return numbers;
}

Lockstep Curves::mul(const Lockstep& a, const Lockstep& b) const {
    Lockstep out(rows());
    return apply(k_.mul, out, a, b), out;
}

// X + Z and X - Z, with which both sums and doubles start.
void Curves::spread(CurvePoint& out, PointView p) const {
    apply(k_.add, out.x, p.x, p.z), apply(k_.sub, out.z, p.x, p.z);
}

// The sum of two spread points, before the products with the coordinates of their difference.
void Curves::finish_sum(CurvePoint& out, const CurvePoint& p, const CurvePoint& q,
                        Lockstep& spare) const {
    apply(k_.mul, spare, p.z, q.x), apply(k_.mul, out.z, p.x, q.z);
    apply(k_.add, out.x, spare, out.z), apply(k_.sub, out.z, spare, out.z);
    apply(k_.mul, out.x, out.x, out.x), apply(k_.mul, out.z, out.z, out.z);
}

CurvePoint Curves::add(PointView p, PointView q, PointView difference) const {
    Lockstep spare(rows());
    CurvePoint s{spare, spare}, t = s, out = s;
    spread(s, p), spread(t, q), finish_sum(out, s, t, spare);
    apply(k_.mul, out.x, out.x, difference.z), apply(k_.mul, out.z, out.z, difference.x);
    return out;
}

CurvePoint Curves::multiple(PointView p, Natural k) const {
    const bool is_affine = !std::memcmp(p.z.data(), one_.data(), rows() * sizeof(DigitRow));
    Lockstep spare(rows());
    CurvePoint rungs[2] = {{p.x, p.z}, {p.x, p.z}}, spreads[2] = {rungs[0], rungs[0]};
    const auto double_to = [&](CurvePoint& out, CurvePoint& s) {
        apply(k_.mul, s.x, s.x, s.x), apply(k_.mul, s.z, s.z, s.z);
        apply(k_.sub, spare, s.x, s.z), apply(k_.mul, out.z, constants_, spare);
        apply(k_.mul, out.x, s.x, s.z);
        apply(k_.add, out.z, out.z, s.z), apply(k_.mul, out.z, out.z, spare);
    };
    spread(spreads[0], p), double_to(rungs[1], spreads[0]);
    Progress progress;
    for (size_t i = bit_length(k) - 1; i--; progress.add(size_t(10 * product_work()))) {
        const size_t bit = k[i / 64] >> i % 64 & 1;
        for (size_t j : {0, 1}) spread(spreads[j], {rungs[j].x, rungs[j].z});
        CurvePoint& sum = rungs[1 - bit];
        finish_sum(sum, spreads[0], spreads[1], spare);
        if (!is_affine) apply(k_.mul, sum.x, sum.x, p.z);
        apply(k_.mul, sum.z, sum.z, p.x);
        double_to(rungs[bit], spreads[bit]);
    }
    return std::move(rungs[0]);
}

Lockstep Curves::differences(Span<const Lockstep*> xs, Span<const Lockstep*> ys,
                             const char* mask) const {
    Lockstep total = one_, difference(rows());
    std::vector<const Lockstep*> chosen(ys.size);
    Progress progress;
    for (const Lockstep* x : xs) {
        size_t count = 0; // gathered first, as no CPU predicts which numbers are primes
        for (const Lockstep* y : ys) chosen[count] = y, count += *mask++ != 0;
        for (size_t i = 0; i < count; ++i, progress.add(size_t(product_work())))
            apply(k_.sub, difference, *x, *chosen[i]), apply(k_.mul, total, total, difference);
    }
    return total;
}

} // namespace symcore
