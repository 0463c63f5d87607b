// First fit in which the edge with the most classes closed to it goes next (Brelaz 1979).
//
// The tightest colorings of a lattice under `distance` are rigid: a good start spreads over all of
// it, and a bad one fails within a few dozen edges. So it pays to give up early and start
// elsewhere.
#ifndef MEC_COLORING_CLASSIC_SATURATION_H
#define MEC_COLORING_CLASSIC_SATURATION_H

#include <optional>

#include "base/random.h"
#include "model/instance.h"

namespace mec {

/// One try from a random edge, whatever the weights. Nothing if it needs more than `classes`, which
/// is at most `word_bits`. The instance must not be plain, and must have no lists.
std::optional<Coloring> color_by_saturation(const Instance& instance, int classes, Random& random,
                                            Terminator& terminator);

}  // namespace mec

#endif
