// The two loops in which a sweep spends most of its time, four numbers at once.
//
// Compilers do not reorder a sum of floats by themselves. Vector types are an extension that GCC
// and Clang have on every processor.
#ifndef MEC_SWEEP_PACKS_H
#define MEC_SWEEP_PACKS_H

#include <cstring>

namespace mec {

using Pack __attribute__((vector_size(4 * sizeof(float)))) = float;

inline Pack load_pack(const float* from) {
    Pack pack;
    std::memcpy(&pack, from, sizeof pack);
    return pack;
}

/// The first `size` of four numbers, and zeros. All four must be readable.
inline Pack load_pack(const float* from, int size) {
    static constexpr float ones[] = {1, 1, 1, 1, 0, 0, 0, 0};
    return load_pack(from) * load_pack(ones + 4 - size);
}

/// Both arrays must have four more readable numbers.
inline float dot_product(const float* a, const float* b, int size) {
    Pack even{};
    Pack odd{};
    int i = 0;
    for (; i + 8 <= size; i += 8) {
        even += load_pack(a + i) * load_pack(b + i);
        odd += load_pack(a + i + 4) * load_pack(b + i + 4);
    }
    if (i + 4 <= size) {
        even += load_pack(a + i) * load_pack(b + i);
        i += 4;
    }
    even += odd + load_pack(a + i) * load_pack(b + i, size - i);
    return (even[0] + even[1]) + (even[2] + even[3]);
}

/// Both arrays must have four more numbers, which keep their values.
inline void add_scaled(float* sums, const float* terms, float factor, int size) {
    const auto add = [&](int i, Pack pack) {
        pack = load_pack(sums + i) + factor * pack;
        std::memcpy(sums + i, &pack, sizeof pack);
    };
    int i = 0;
    for (; i + 8 <= size; i += 8) {
        add(i, load_pack(terms + i));
        add(i + 4, load_pack(terms + i + 4));
    }
    if (i + 4 <= size) {
        add(i, load_pack(terms + i));
        i += 4;
    }
    add(i, load_pack(terms + i, size - i));
}

}  // namespace mec

#endif
