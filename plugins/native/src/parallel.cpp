#include "parallel.hpp"

#include <atomic>
#include <exception>
#include <thread>
#include <vector>

namespace symcore {

thread_local Watcher* Watcher::current = nullptr;

void run_on_threads(size_t count, size_t threads, const std::function<void(size_t)>& body) {
    threads = std::min(threads, count);
    // Neighbouring items share pages, so each thread takes a run of them at a time.
    const size_t run = std::clamp<size_t>(count / (8 * threads), 1, 256);
    std::atomic<size_t> next{0};
    std::atomic<bool> failed{false};
    std::exception_ptr error;
    auto work = [&] {
        try {
            for (size_t from; (from = next.fetch_add(run)) < count;)
                for (size_t i = from; i < std::min(from + run, count) && !failed; ++i) body(i);
        } catch (...) {
            if (!failed.exchange(true)) error = std::current_exception();
        }
    };
    std::vector<std::thread> helpers;
    try {
        while (helpers.size() + 1 < threads) helpers.emplace_back(work);
    } catch (const std::exception&) {
        // The system has no more threads to give; those that started do all the work.
    }
    work();
    for (std::thread& helper : helpers) helper.join();
    if (error) std::rethrow_exception(error);
}

} // namespace symcore
