#ifndef MEC_COLORING_CLASSIC_GREEDY_H
#define MEC_COLORING_CLASSIC_GREEDY_H

#include "model/instance.h"

namespace mec {

/// Gives each edge, heaviest first, the first color that is free at both its ends.
///
/// Classes come out heaviest first, and class i (from 1) weighs at most the degree bound's term
/// floor(i/2) + 1 (Kesselman and Kogan 2007). It always finishes. Time O(m + m * max_degree / 64).
Coloring color_greedily(const Instance& instance, Terminator& terminator);

/// Greedy's worst-case ratio, 2 - 1/max_degree, on multigraphs too.
double greedy_guarantee(const Instance& instance);

}  // namespace mec

#endif
