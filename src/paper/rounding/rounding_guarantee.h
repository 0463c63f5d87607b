#ifndef MEC_PAPER_ROUNDING_ROUNDING_GUARANTEE_H
#define MEC_PAPER_ROUNDING_ROUNDING_GUARANTEE_H

#include <algorithm>

#include "coloring/classic/greedy.h"
#include "model/shape.h"

namespace mec {

/// The slots that are rounded may cost this share more than the certified bound.
inline constexpr double rounding_epsilon = 0.02;

/// K in docs/rounding.md: branching makes the slots before this position whole.
inline constexpr int rounding_horizon = 100;

/// (1 + epsilon) times 118/73 (1 + 1/K) and times 955/536 + 162/(67 K), each rounded up.
inline constexpr double bipartite_rounding_ratio = 1.666;
inline constexpr double simple_rounding_ratio = 1.843;

/// The worst-case ratio of the rounding, proved in docs/rounding.md for bipartite multigraphs and
/// simple graphs. It is greedy's where that is lower, and on any other multigraph.
inline double rounding_guarantee(const Instance& instance, const Shape& shape) {
    const double greedy = greedy_guarantee(instance);
    if (!shape.bipartite && !shape.simple) return greedy;
    return std::min(greedy, shape.bipartite ? bipartite_rounding_ratio : simple_rounding_ratio);
}

}  // namespace mec

#endif
