// Long loops: sharing them between threads, and interrupting them.
#pragma once

#include <algorithm>
#include <functional>

#include "types.hpp"

namespace symcore {

// Whoever starts a long computation can install one of these on its thread. `check` may throw.
struct Watcher {
    virtual void check() = 0;
    static thread_local Watcher* current;

protected:
    ~Watcher() = default;
};

inline void checkpoint() {
    if (Watcher* watcher = Watcher::current) watcher->check();
}

// Threads live for one loop only, so there is no pool for a fork to break. The first exception
// stops the loop and is rethrown in the caller.
void run_on_threads(size_t count, size_t threads, const std::function<void(size_t)>& body);

template <class Body>
void parallel_for(size_t count, size_t threads, const Body& body) {
    if (threads > 1 && count > 1) return run_on_threads(count, threads, std::cref(body));
    for (size_t i = 0; i < count; ++i) body(i);
}

// Calls body(from, count) on consecutive pieces of [0, total), with checkpoints between them.
template <class Body>
void for_chunks(size_t total, size_t chunk, size_t threads, const Body& body) {
    if (total <= chunk) return body(0, total);
    parallel_for(ceil_div(total, chunk), threads, [&](size_t i) {
        checkpoint();
        body(i * chunk, std::min(chunk, total - i * chunk));
    });
}

// About how many products of words a loop does between two checkpoints.
constexpr size_t CHECKPOINT_WORK = size_t(1) << 22;

// `for_chunks` on one thread, for items that take so many products of words each.
template <class Body>
void with_checkpoints(size_t total, size_t work, const Body& body) {
    for_chunks(total, std::max<size_t>(1, CHECKPOINT_WORK >> std::min(ceil_log2(work), 63)), 1,
               body);
}

// The same for a loop whose steps differ.
class Progress {
public:
    void add(size_t work) {
        if ((work_ += work) > CHECKPOINT_WORK) work_ = 0, checkpoint();
    }

private:
    size_t work_ = 0;
};

// Starting a thread costs about as much as a pass over 2^17 coefficients.
inline size_t useful_threads(size_t coefficients, size_t limit) {
    return std::clamp<size_t>(coefficients >> 18, 1, limit);
}

} // namespace symcore
