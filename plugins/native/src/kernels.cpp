// Chooses the instruction set at run time.
#include "kernels.hpp"

#include <atomic>

#if defined(HAVE_NEON) && defined(__linux__)
#include <sys/auxv.h>
#endif

namespace symcore {

extern const Kernels avx512, avx2, neon, portable;
extern const LargeKernels large_ifma, large_avx2, large_neon, large_portable;

namespace {

struct Choice {
    const Kernels *main, *shorter, *carryless;
    const LargeKernels* large;
};

std::vector<Choice> detect() {
    std::vector<Choice> found;
#ifdef HAVE_AVX2
#define HAS __builtin_cpu_supports
    __builtin_cpu_init();
    if (HAS("avx2") && HAS("bmi2") && HAS("pclmul")) {
        const LargeKernels* doubles = HAS("fma") ? &large_avx2 : &large_portable;
        if (HAS("avx512f") && HAS("avx512dq") && HAS("avx512bw") && HAS("avx512vl"))
            found.push_back({&avx512, &avx2, HAS("vpclmulqdq") ? &avx512 : &avx2,
                             HAS("avx512ifma") ? &large_ifma : doubles});
        found.push_back({&avx2, &avx2, &avx2, doubles});
    }
#elif defined(HAVE_NEON) && defined(__linux__)
    const bool has_pmull = getauxval(AT_HWCAP) & HWCAP_PMULL;
    found.push_back({&neon, &neon, has_pmull ? &neon : &portable, &large_neon});
#elif defined(HAVE_NEON) && defined(__APPLE__)
    found.push_back({&neon, &neon, &neon, &large_neon});
#elif defined(HAVE_NEON)
    found.push_back({&neon, &neon, &portable, &large_neon});
#endif
    found.push_back({&portable, &portable, &portable, &large_portable});
    return found;
}

// Never destroyed: other threads may still be computing while the process exits.
const std::vector<Choice>& choices = *new std::vector<Choice>(detect());
std::atomic<const Choice*> active{&choices[0]};

} // namespace

const Kernels& kernels() { return *active.load()->main; }
const Kernels& shorter_kernels() { return *active.load()->shorter; }
const LargeKernels& large_kernels() { return *active.load()->large; }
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
