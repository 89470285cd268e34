#include "memory.hpp"

#include <cstdlib>
#include <mutex>
#include <pthread.h>
#include <sys/mman.h>

namespace symcore {
namespace {

constexpr size_t ALIGNMENT = 64, HUGE_PAGE = 2 << 20;
constexpr size_t POOL_BYTES = 192 << 20, POOL_BLOCKS = 64, LARGEST_POOLED = 96 << 20;
#ifdef __SANITIZE_ADDRESS__
constexpr size_t SMALLEST_POOLED = ~size_t(0); // let the sanitizer see every array's true bounds
#else
constexpr size_t SMALLEST_POOLED = 64 << 10;
#endif

// A copy of this sits just before the data.
struct Block {
    void* start;
    size_t bytes;
};

class Pool {
public:
    std::mutex mutex;

    void* take(size_t bytes) {
        std::lock_guard lock(mutex);
        for (size_t i = count_; i--;)
            if (blocks_[i].bytes == bytes) return remove(i);
        return nullptr;
    }
    void give(Block block) {
        std::lock_guard lock(mutex);
        while (count_ == POOL_BLOCKS || bytes_ + block.bytes > POOL_BYTES) std::free(remove(0));
        blocks_[count_++] = block;
        bytes_ += block.bytes;
    }
    void clear() {
        std::lock_guard lock(mutex);
        while (count_) std::free(remove(0));
    }

private:
    void* remove(size_t i) {
        Block block = blocks_[i];
        std::copy(blocks_ + i + 1, blocks_ + count_--, blocks_ + i);
        bytes_ -= block.bytes;
        return block.start;
    }
    Block blocks_[POOL_BLOCKS] = {}; // oldest first
    size_t count_ = 0, bytes_ = 0;
} pool;

// A child process must not inherit the lock from a thread that it does not have.
[[maybe_unused]] const int fork_guard = pthread_atfork(
    [] { pool.mutex.lock(); }, [] { pool.mutex.unlock(); }, [] { pool.mutex.unlock(); });

void* fresh(size_t bytes) {
    if (bytes < HUGE_PAGE) return std::malloc(bytes);
    void* start = nullptr;
    if (posix_memalign(&start, HUGE_PAGE, bytes)) return nullptr;
#ifdef MADV_HUGEPAGE
    madvise(start, bytes, MADV_HUGEPAGE);
#endif
    return start;
}

} // namespace

void* allocate(size_t bytes) {
    bytes += sizeof(Block) + ALIGNMENT + SLACK_BYTES;
    void* start = nullptr;
    if (bytes > LARGEST_POOLED) {
        pool.clear(); // idle blocks must not add to the peak of a huge product
    } else if (bytes >= SMALLEST_POOLED) {
        bytes = round_up(bytes, size_t(1) << (ceil_log2(bytes) - 3));
        start = pool.take(bytes);
    }
    if (!start) start = fresh(bytes);
    if (!start) pool.clear(), start = fresh(bytes);
    if (!start) throw std::bad_alloc();
    auto* data = reinterpret_cast<Block*>(round_up(size_t(start) + sizeof(Block), ALIGNMENT));
    data[-1] = {start, bytes};
    return data;
}

void release(void* data) noexcept {
    Block block = static_cast<Block*>(data)[-1];
    if (block.bytes >= SMALLEST_POOLED && block.bytes <= LARGEST_POOLED) return pool.give(block);
    std::free(block.start);
}

} // namespace symcore
