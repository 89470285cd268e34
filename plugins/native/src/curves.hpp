// The arithmetic of Montgomery's curves modulo an odd n, for a batch of curves in lockstep.
// symcore_factor/curves.py has the same in Python, and explains it.
#pragma once

#include <vector>

#include "lockstep.hpp"
#include "zz/naturals.hpp"

namespace symcore {

constexpr size_t MAX_CURVE_BITS = 16384;

using Lockstep = std::vector<DigitRow>;
struct CurvePoint {
    Lockstep x, z;
};
struct PointView {
    const Lockstep &x, &z;
};

class Curves {
public:
    // There is a curve for each constant.
    Curves(Natural n, const std::vector<Limbs>& constants);
    Curves(const Curves&) = delete;

    size_t count() const { return count_; }
    size_t rows() const { return m_.digits * m_.blocks; }
    double product_work() const { return 2.0 * double(rows() * m_.digits); }

    Lockstep pack(const std::vector<Limbs>& numbers) const;
    std::vector<Limbs> unpack(const Lockstep& a) const;
    Lockstep mul(const Lockstep& a, const Lockstep& b) const;
    CurvePoint add(PointView p, PointView q, PointView difference) const;
    CurvePoint multiple(PointView p, Natural k) const;
    Lockstep differences(Span<const Lockstep*> xs, Span<const Lockstep*> ys,
                         const char* mask) const;

private:
    void apply(LockstepOperation* operation, Lockstep& out, const Lockstep& a,
               const Lockstep& b) const {
        operation(out.data(), a.data(), b.data(), m_);
    }
    void spread(CurvePoint& out, PointView p) const;
    void finish_sum(CurvePoint& out, const CurvePoint& p, const CurvePoint& q,
                    Lockstep& spare) const;
    Lockstep digits_of(const std::vector<Limbs>& numbers, size_t blocks) const;

    const LockstepKernels& k_;
    Limbs n_;
    size_t count_;
    LockstepModulus m_;
    Lockstep modulus_, excess_, one_, constants_;
};

} // namespace symcore
