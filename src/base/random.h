#ifndef MEC_BASE_RANDOM_H
#define MEC_BASE_RANDOM_H

#include <cstdint>
#include <utility>
#include <vector>

#include "base/types.h"

namespace mec {

/// SplitMix64 (Steele, Lea and Flood 2014). The standard library's distributions differ between
/// platforms, and a seed should draw the same numbers on all of them.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    std::uint64_t next() {
        std::uint64_t z = state_ += 0x9e3779b97f4a7c15U;
        z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9U;
        z = (z ^ (z >> 27)) * 0x94d049bb133111ebU;
        return z ^ (z >> 31);
    }

    /// One of 0..n-1, for n >= 1.
    int below(int n) { return static_cast<int>(((next() >> 32) * static_cast<unsigned>(n)) >> 32); }
    int between(int low, int high) { return low + below(high - low + 1); }
    bool one_in(int n) { return below(n) == 0; }
    /// In [0, 1).
    double uniform() { return static_cast<double>(next() >> 11) * 0x1p-53; }

    template <class T>
    void shuffle(std::vector<T>& values) {
        for (int i = count(values) - 1; i > 0; --i) std::swap(values[i], values[below(i + 1)]);
    }

private:
    std::uint64_t state_;
};

}  // namespace mec

#endif
