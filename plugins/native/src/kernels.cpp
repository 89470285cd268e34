// Chooses the instruction set at run time.
#include "kernels.hpp"

#include <atomic>

#if defined(HAVE_NEON) && defined(__linux__)
#include <sys/auxv.h>
#endif

namespace symcore {

extern const Kernels avx512, avx2, neon, portable;

namespace {

struct Choice {
    const Kernels *main, *shorter, *carryless;
};

std::vector<Choice> detect() {
    std::vector<Choice> found;
#ifdef HAVE_AVX2
#define HAS __builtin_cpu_supports
    __builtin_cpu_init();
    if (HAS("avx2") && HAS("bmi2") && HAS("pclmul")) {
        if (HAS("avx512f") && HAS("avx512dq") && HAS("avx512bw") && HAS("avx512vl"))
            found.push_back({&avx512, &avx2, HAS("vpclmulqdq") ? &avx512 : &avx2});
        found.push_back({&avx2, &avx2, &avx2});
    }
#elif defined(HAVE_NEON) && defined(__linux__)
    found.push_back({&neon, &neon, getauxval(AT_HWCAP) & HWCAP_PMULL ? &neon : &portable});
#elif defined(HAVE_NEON) && defined(__APPLE__)
    found.push_back({&neon, &neon, &neon});
#elif defined(HAVE_NEON)
    found.push_back({&neon, &neon, &portable});
#endif
    found.push_back({&portable, &portable, &portable});
    return found;
}

// Never destroyed: other threads may still be computing while the process exits.
const std::vector<Choice>& choices = *new std::vector<Choice>(detect());
std::atomic<const Choice*> active{&choices[0]};

} // namespace

const Kernels& kernels() { return *active.load()->main; }
const Kernels& shorter_kernels() { return *active.load()->shorter; }
const Carryless& carryless_kernels() { return active.load()->carryless->carryless; }

std::vector<const Kernels*> usable_kernels() {
    std::vector<const Kernels*> usable;
    for (const Choice& choice : choices) usable.push_back(choice.main);
    return usable;
}

bool use_kernels(std::string_view name) {
    for (const Choice& choice : choices)
        if (name == choice.main->name) return active = &choice, true;
    return false;
}

} // namespace symcore
