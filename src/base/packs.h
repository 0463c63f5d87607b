// Arithmetic on several floats at once, for the inner loops of the sweep and the smoothed dual.
//
// Compilers do not reorder a sum of floats by themselves. Vector types are an extension that GCC
// and Clang have on every processor. A loop is written once for a `Packs` of any width, and
// `with_widest_packs` runs it at the widest that this processor has. Sums round differently at
// each width, so one seed may give another coloring on another kind of processor.
#ifndef MEC_BASE_PACKS_H
#define MEC_BASE_PACKS_H

#include <algorithm>
#include <array>

/// For a lambda that `with_widest_packs` calls, and what that calls with packs. They have to be
/// compiled as part of their caller, which alone has the wide instructions.
#define MEC_INLINE __attribute__((always_inline))

namespace mec {

/// Rows that are padded to a multiple of this suit packs of any width.
inline constexpr int widest_pack = 8;

inline int whole_packs(int size) {
    return (size + widest_pack - 1) / widest_pack * widest_pack;
}

using FourFloats __attribute__((vector_size(16))) = float;

template <int lanes>
struct PackOf {
    using Pack = FourFloats;
    using Stored __attribute__((vector_size(16), aligned(4), may_alias)) = float;
};
template <>
struct PackOf<8> {
    using Pack __attribute__((vector_size(32))) = float;
    using Stored __attribute__((vector_size(32), aligned(4), may_alias)) = float;
};

/// Packs are passed by reference, since the way to pass one by value depends on the processor.
template <int lanes>
struct Packs {
    static constexpr int width = lanes;
    using Pack = typename PackOf<lanes>::Pack;
    /// A pack that starts anywhere in an array of floats. Pass it only by pointer, and never to
    /// `auto` or a template: Clang takes a reference or a deduced type to be aligned to its size.
    using Stored = typename PackOf<lanes>::Stored;

    MEC_INLINE static Stored* at(float* first) { return reinterpret_cast<Stored*>(first); }
    MEC_INLINE static const Stored* at(const float* first) {
        return reinterpret_cast<const Stored*>(first);
    }

    /// `size` ones, from none to all, and then zeros.
    MEC_INLINE static const Stored* ones(int size) {
        static constexpr std::array<float, 2 * widest_pack> steps{1, 1, 1, 1, 1, 1, 1, 1};
        return at(&steps[widest_pack - size]);
    }

    MEC_INLINE static float sum(const Pack& pack) {
        FourFloats half{pack[0], pack[1], pack[2], pack[3]};
        if constexpr (lanes == 8) half += FourFloats{pack[4], pack[5], pack[6], pack[7]};
        return (half[0] + half[2]) + (half[1] + half[3]);
    }

    MEC_INLINE static float least(const Pack& pack) {
        FourFloats half{pack[0], pack[1], pack[2], pack[3]};
        if constexpr (lanes == 8) {
            const FourFloats other{pack[4], pack[5], pack[6], pack[7]};
            half = other < half ? other : half;
        }
        return std::min(std::min(half[0], half[2]), std::min(half[1], half[3]));
    }
};

// GCC for Windows does not align the stack for these registers.
#if defined(__x86_64__) && !defined(_WIN32)
template <class Loop>
__attribute__((target("avx2,fma"))) auto with_eight_floats(Loop loop) {
    return loop(Packs<8>());
}

template <class Loop>
auto with_widest_packs(Loop loop) {
    const bool wide = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
    return wide ? with_eight_floats(loop) : loop(Packs<4>());
}
#else
template <class Loop>
auto with_widest_packs(Loop loop) {
    return loop(Packs<4>());
}
#endif

}  // namespace mec

#endif
