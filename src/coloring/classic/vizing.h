#ifndef MEC_COLORING_CLASSIC_VIZING_H
#define MEC_COLORING_CLASSIC_VIZING_H

#include <optional>

#include "model/instance.h"

namespace mec {

/// min(D + u, floor(3D/2)), where D is the maximum degree and u the largest multiplicity. So many
/// colors suffice for any multigraph (Vizing 1964, Shannon 1949): D + 1 for a simple graph.
int vizing_bound(const Instance& instance, Terminator& terminator);

/// Colors any multigraph with at most `vizing_bound` colors.
///
/// Nothing if the terminator stops it. Time O(m (n + D^2)) at worst, and far less in practice.
std::optional<Coloring> color_vizing(const Instance& instance, Terminator& terminator);

}  // namespace mec

#endif
