#include "echelon.hpp"

namespace symcore {

std::vector<size_t> free_columns(const std::vector<size_t>& pivots, size_t count) {
    std::vector<bool> taken(count);
    for (const size_t pivot : pivots) taken[pivot] = true;
    std::vector<size_t> others;
    for (size_t j = 0; j < count; ++j)
        if (!taken[j]) others.push_back(j);
    return others;
}

// Each row loses one weighted sum of the earlier pivot rows on the way down, and one of the later
// on the way up, so that an entry is reduced twice and not once for each pivot.
Echelon echelon(const MatrixArithmetic& ring, Byte* minor, const Byte* a, size_t rows, size_t n) {
    const Arithmetic& m = ring.m;
    const size_t most = std::min(rows, n), width = m.width;
    // Row k of `triangle` has the earlier pivot rows' entries in the column of pivot k.
    Values upper(m, most * n), triangle(m, most * most), weights(m, most), sum(m, n), value(m, 1);
    Echelon form;
    std::memcpy(minor, m.one(), width);
    Progress progress;
    size_t rank = 0;
    for (size_t i = 0; i < rows && rank < n; ++i, a += n * width) {
        progress.add((rank + 1) * n * m.weight);
        for (size_t k = 0; k < rank; ++k) {
            m.dot(value[0], weights[0], triangle[k * most], k);
            m.sub(weights[k], a + form.pivots[k] * width, value[0], 1);
        }
        Byte* row = upper[rank * n];
        ring.multiply(sum[0], weights[0], upper[0], {1, rank, n});
        m.sub(row, a, sum[0], n);
        size_t pivot = 0;
        while (pivot < n && is_zero(row + pivot * width, width)) ++pivot;
        if (pivot == n) continue;
        Byte* lead = row + pivot * width;
        if ((form.stuck = !m.invert(value[0], lead)))
            return std::memcpy(minor, lead, width), std::move(form);
        m.mul(minor, minor, lead);
        m.scale(lead, lead, value[0], n - pivot);
        copy_strided(triangle[rank * most], 1, upper[pivot], ptrdiff_t(n), rank, width);
        form.rows.push_back(i), form.pivots.push_back(pivot), ++rank;
    }

    if (!rank || rank == n) return form;
    const std::vector<size_t> others = free_columns(form.pivots, n);
    const size_t count = others.size(), bytes = count * width;
    form.tail = Buffer<Byte>(rank * bytes);
    for (size_t k = rank; k--; progress.add((rank - k) * count * m.weight)) {
        Byte* row = form.tail + k * bytes;
        for (size_t j = 0, run; j < count; j += run) {
            run = others.back() - others[j] == count - 1 - j ? count - j : 1;
            std::memcpy(row + j * width, upper[k * n + others[j]], run * width);
        }
        if (const size_t later = rank - 1 - k) {
            copy_strided(weights[0], 1, triangle[(k + 1) * most + k], ptrdiff_t(most), later,
                         width);
            ring.multiply(sum[0], weights[0], row + bytes, {1, later, count});
            m.sub(row, row, sum[0], count);
        }
    }
    return form;
}

} // namespace symcore
