#ifndef MEC_PARTITION_ROUNDING_GUARANTEE_H
#define MEC_PARTITION_ROUNDING_GUARANTEE_H

#include <algorithm>

#include "classic/greedy.h"
#include "model/shape.h"

namespace mec {

/// The slots that are rounded may cost this share more than the certified bound.
inline constexpr double rounding_epsilon = 0.02;

/// The worst-case ratio of block rounding beside greedy, proved in docs/rounding.md: 20/11 on a
/// bipartite multigraph and 70/37 on a simple graph, times 1 + epsilon. It is greedy's where that
/// is lower, and on any other multigraph.
inline double rounding_guarantee(const Instance& instance, const Shape& shape) {
    const double greedy = greedy_guarantee(instance);
    if (!shape.bipartite && !shape.simple) return greedy;
    const double ratio = shape.bipartite ? 20.0 / 11.0 : 70.0 / 37.0;
    return std::min(greedy, ratio * (1.0 + rounding_epsilon));
}

}  // namespace mec

#endif
