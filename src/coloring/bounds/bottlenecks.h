// Who is to blame for the degree bound.
#ifndef MEC_COLORING_BOUNDS_BOTTLENECKS_H
#define MEC_COLORING_BOUNDS_BOTTLENECKS_H

#include <vector>

#include "model/instance.h"

namespace mec {

/// Edges that compete for one resource, and the terms of the degree bound that are due to them.
struct Bottleneck {
    /// A plain instance does not know its vertices' keys, and leaves `none`.
    Source source;
    /// By `Instance::origin`, heaviest first.
    std::vector<int> edges;
    int classes = 0;
    double price = 0.0;
    /// How many other resources would have forced as much in its place.
    int ties = 0;
};

/// Deals out the terms of the degree bound that have a price, each to one resource that forces it.
///
/// The first bottleneck forces the most, the second the most of what is left, and so on. Only the
/// first has its `ties` counted.
std::vector<Bottleneck> find_bottlenecks(const Instance& instance, Terminator& terminator);

}  // namespace mec

#endif
