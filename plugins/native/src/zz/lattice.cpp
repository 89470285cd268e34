#include "lattice.hpp"

#include <cmath>

#include "parallel.hpp"

namespace symcore {
namespace {

constexpr double LOVASZ = 0.85, REDUCED = 0.51;
constexpr size_t MOST_PASSES = 12;

double dot(const double* a, const double* b, size_t count) {
    double sums[4] = {};
    size_t i = 0;
    for (; i + 4 <= count; i += 4)
        for (size_t j = 0; j < 4; ++j) sums[j] += a[i + j] * b[i + j];
    for (; i < count; ++i) sums[0] += a[i] * b[i];
    return (sums[0] + sums[1]) + (sums[2] + sums[3]);
}

INLINE void subtract(double* __restrict a, const double* __restrict b, double q, size_t count) {
    for (size_t i = 0; i < count; ++i) a[i] -= q * b[i];
}

// The basis is `lower` times an orthogonal matrix. A pass finds `lower` afresh, and then keeps it
// up by rotations, so its errors start anew with each pass and the last one changes nothing.
class Reduction {
public:
    Reduction(RealRows& basis, size_t measured, size_t first_exact)
        : basis_(basis), lower_(basis.count, measured), n_(basis.count), measured_(measured),
          first_exact_(first_exact), heights_(n_), rows_(n_), factors_(n_) {
        for (size_t i = 0; i < n_; ++i) rows_[i] = basis[i], factors_[i] = lower_[i], measure(i);
    }

    bool run() {
        for (size_t pass = 0; pass < MOST_PASSES; ++pass) {
            changed_ = false;
            if (!triangulate() || !sweep()) return false;
            if (!changed_) return put_in_order(), true;
        }
        return false;
    }

private:
    void measure(size_t i) {
        heights_[i] = 0;
        for (size_t j = first_exact_; j < basis_.width; ++j)
            heights_[i] = std::max(heights_[i], std::fabs(rows_[i][j]));
    }

    // By Householder's reflections.
    bool triangulate() {
        for (size_t i = 0; i < n_; ++i) std::copy_n(rows_[i], measured_, factors_[i]);
        for (size_t k = 0; k < n_; ++k, progress_.add(n_ * measured_)) {
            double* v = factors_[k] + k;
            const size_t count = measured_ - k;
            const double length = std::copysign(std::sqrt(dot(v, v, count)), v[0]);
            if (!std::isnormal(length)) return false;
            v[0] += length;
            const double scale = 1 / (length * v[0]);
            for (size_t i = k + 1; i < n_; ++i)
                subtract(factors_[i] + k, v, scale * dot(factors_[i] + k, v, count), count);
            std::fill_n(v, count, 0), v[0] = -length;
        }
        return true;
    }

    bool sweep() {
        // Each swap lowers a potential by a fixed factor, so many more than these mean nonsense.
        size_t steps = 400 * n_ * n_ + 1000;
        for (size_t k = 1; k < n_; progress_.add(n_ * basis_.width)) {
            if (!--steps || !shorten(k, k - 1)) return false;
            const double a = factors_[k][k - 1], b = factors_[k][k], c = factors_[k - 1][k - 1];
            if (a * a + b * b < LOVASZ * c * c) {
                exchange(k);
                k -= k > 1;
                continue;
            }
            for (size_t j = k - 1; j--;)
                if (!shorten(k, j)) return false;
            ++k;
        }
        return true;
    }

    INLINE bool shorten(size_t k, size_t j) {
        if (std::fabs(factors_[k][j]) <= REDUCED * std::fabs(factors_[j][j])) return true;
        const double q = std::round(factors_[k][j] / factors_[j][j]);
        auto height = [&] { return heights_[k] + std::fabs(q) * heights_[j]; };
        if (!(height() < EXACT_LIMIT)) measure(k), measure(j); // they are only bounds
        if (!(height() < EXACT_LIMIT)) return false;
        heights_[k] = height(), changed_ = true;
        subtract(rows_[k], rows_[j], q, basis_.width);
        subtract(factors_[k], factors_[j], q, j + 1);
        return true;
    }

    void exchange(size_t k) {
        std::swap(rows_[k - 1], rows_[k]), std::swap(factors_[k - 1], factors_[k]);
        std::swap(heights_[k - 1], heights_[k]), changed_ = true;
        const double a = factors_[k - 1][k - 1], b = factors_[k - 1][k];
        const double length = std::sqrt(a * a + b * b), cosine = a / length, sine = b / length;
        for (size_t i = k - 1; i < n_; ++i) {
            double* x = factors_[i] + k - 1;
            const double first = cosine * x[0] + sine * x[1];
            x[1] = cosine * x[1] - sine * x[0], x[0] = first;
        }
        factors_[k - 1][k] = 0;
    }

    void put_in_order() {
        RealRows sorted(n_, basis_.width);
        for (size_t i = 0; i < n_; ++i) std::copy_n(rows_[i], basis_.width, sorted[i]);
        basis_ = std::move(sorted);
    }

    RealRows &basis_, lower_;
    size_t n_, measured_, first_exact_;
    std::vector<double> heights_; // of the exact entries of each row
    std::vector<double*> rows_, factors_;
    bool changed_ = false;
    Progress progress_;
};

} // namespace

bool reduce_lattice(RealRows& basis, size_t measured, size_t first_exact) {
    return basis.count <= measured && Reduction(basis, measured, first_exact).run();
}

// Cholesky's factor R of the Gram matrix G, in doubles, is the exact one of some G + E. With u the
// unit of rounding, |E_ij| <= (n + m + 5) u sqrt(G_ii G_jj) to first order, so E <= c diag(G) as
// quadratic forms, for c = n (n + m + 5) u. Taking more than that off the diagonal first leaves
// R^T R <= G, and Gram-Schmidt lengths grow with the form.
std::vector<double> gram_schmidt_floors(const RealRows& basis) {
    const size_t n = basis.count, m = basis.width;
    const double kept = 1 - 4 * double(n) * double(n + m + 8) * 0x1p-53;
    std::vector<double> floors(n);
    RealRows r(n, n);
    Progress progress;
    for (size_t i = 0; i < n; ++i, progress.add(n * (n + m))) {
        for (size_t j = 0; j < i; ++j)
            r[i][j] = (dot(basis[i], basis[j], m) - dot(r[i], r[j], j)) / r[j][j];
        const double length = dot(basis[i], basis[i], m), rest = kept * length - dot(r[i], r[i], i);
        // In this range, no underflow or overflow adds to the errors.
        if (!(rest > 0x1p-400 && length < 0x1p900)) break;
        r[i][i] = std::sqrt(rest), floors[i] = rest * (1 - 0x1p-48);
    }
    return floors;
}

} // namespace symcore
