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

// Crout's order: each row loses one weighted sum of the earlier pivot rows on the way down, and one
// of the later on the way up, so that an entry is reduced twice and not once for each pivot. The
// weights of a pivot row are found for a band of rows at once.
Echelon echelon(const MatrixArithmetic& ring, Byte* minor, const Byte* a, size_t rows, size_t n) {
    const Arithmetic& m = ring.m;
    const size_t most = std::min(rows, n), band = std::min<size_t>(rows, 64), width = m.width;
    // Row k of `triangle` has the earlier pivot rows' entries in the column of pivot k.
    Values upper(m, most * n), triangle(m, most * most), lower(m, most * band);
    Values weights(m, most), sum(m, std::max(n, band)), inverse(m, 1);
    Echelon form;
    form.rows.reserve(most), form.pivots.reserve(most);
    std::vector<bool> has_pivot(n + 1);
    std::memcpy(minor, m.one(), width);
    Progress progress;
    size_t rank = 0, start = 0; // all the columns before `start` have pivots
    for (size_t top = 0; top < rows && rank < n; top += band) {
        const size_t height = std::min(band, rows - top);
        auto weigh = [&](size_t k, size_t from) {
            Byte* out = lower[k * height + from];
            copy_strided(out, 1, a + ((top + from) * n + form.pivots[k]) * width, ptrdiff_t(n),
                         height - from, width);
            ring.mix(sum[0], triangle[k * most], k, lower[0], height, from);
            m.sub(out, out, sum[from], height - from);
            progress.add(k * height * m.weight);
        };
        for (size_t k = 0; k < rank; ++k) weigh(k, 0);
        for (size_t i = 0; i < height && rank < n; ++i, progress.add((rank + 1) * n * m.weight)) {
            Byte* row = upper[rank * n];
            copy_strided(weights[0], 1, lower[i], ptrdiff_t(height), rank, width);
            ring.mix(sum[0], weights[0], rank, upper[0], n, start);
            std::memset(row, 0, start * width);
            m.sub(row + start * width, a + ((top + i) * n + start) * width, sum[start], n - start);
            size_t pivot = start;
            while (pivot < n && is_zero(row + pivot * width, width)) ++pivot;
            if (pivot == n) continue;
            Byte* lead = row + pivot * width;
            if ((form.stuck = !m.invert(inverse[0], lead)))
                return std::memcpy(minor, lead, width), std::move(form);
            m.mul(minor, minor, lead);
            m.scale(lead, lead, inverse[0], n - pivot);
            copy_strided(triangle[rank * most], 1, upper[pivot], ptrdiff_t(n), rank, width);
            form.rows.push_back(top + i), form.pivots.push_back(pivot);
            for (has_pivot[pivot] = true; has_pivot[start];) ++start;
            if (i + 1 < height) {
                std::memset(lower[rank * height], 0, (i + 1) * width);
                weigh(rank, i + 1);
            }
            ++rank;
        }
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
            ring.mix(sum[0], weights[0], later, row + bytes, count, 0);
            m.sub(row, row, sum[0], count);
        }
    }
    return form;
}

} // namespace symcore
