// Running long computations without the GIL, while still answering Ctrl-C.
#pragma once

#include <nanobind/nanobind.h>

#include <chrono>
#include <thread>
#include <utility>

#include "parallel.hpp"

namespace symcore {

class Unlocked final : public Watcher {
public:
    Unlocked() : outer_(std::exchange(current, this)), state_(PyEval_SaveThread()) {}
    Unlocked(const Unlocked&) = delete;
    ~Unlocked() {
        lock();
        current = outer_;
    }

private:
    using Clock = std::chrono::steady_clock;
    static constexpr std::chrono::milliseconds INTERVAL{100};

    void check() override {
        if (Clock::now() < due_) return;
        lock();
        current = nullptr; // a signal handler may call the kernels itself
        const bool raised = PyErr_CheckSignals() < 0;
        current = this;
        if (raised) {
            nanobind::python_error error;
            state_ = PyEval_SaveThread();
            throw error;
        }
        state_ = PyEval_SaveThread();
        due_ = Clock::now() + INTERVAL;
    }

    // At exit, CPython ends a daemon thread that asks for the GIL by unwinding its stack. That
    // would abort the process in a destructor, so the thread sleeps instead.
    void lock() {
        try {
            PyEval_RestoreThread(state_);
        } catch (...) {
            for (;;) std::this_thread::sleep_for(std::chrono::hours(1));
        }
    }

    Watcher* outer_;
    PyThreadState* state_;
    Clock::time_point due_ = Clock::now() + INTERVAL;
};

// `work` counts multiplications, roughly. Short calls keep the GIL, as getting it back can be slow.
template <class Body>
auto compute(double work, const Body& body) {
    if (work < 5e5) return body();
    const Unlocked unlocked;
    return body();
}

// Calls body(from, count) on pieces of [0, total), whose items take so much work each.
template <class Body>
void in_chunks(size_t total, size_t work, const Body& body) {
    if (work <= 4) return body(0, total); // as quick as a copy
    compute(double(total) * double(work), [&] { with_checkpoints(total, work, body); });
}

// The work of a transform product, for each coefficient.
constexpr double TRANSFORM_WORK = 32;

} // namespace symcore
