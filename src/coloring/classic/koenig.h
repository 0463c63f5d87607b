#ifndef MEC_COLORING_CLASSIC_KOENIG_H
#define MEC_COLORING_CLASSIC_KOENIG_H

#include <optional>

#include "model/instance.h"

namespace mec {

/// Colors a bipartite multigraph with exactly max_degree() colors (Koenig 1916).
///
/// Nothing if the terminator stops it. Time O(mn) at worst, and near O(m log n) in practice.
std::optional<Coloring> color_koenig(const Instance& bipartite, Terminator& terminator);

/// The same, to the end: only an exception from the callback stops it.
Coloring finish_koenig(const Instance& bipartite, Terminator& terminator);

}  // namespace mec

#endif
