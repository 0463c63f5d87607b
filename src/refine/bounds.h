// Lower bounds on the measures, each from one vertex or one resource at a time.
#ifndef MEC_REFINE_BOUNDS_H
#define MEC_REFINE_BOUNDS_H

#include <vector>

#include "refine/refining.h"

namespace mec {

/// Of gaps, idle classes and breaks.
Values vertex_bounds(const Refining& problem, Terminator& terminator);

/// Of the sum of the edges' ends times their priorities, if each edge holds its resources for its
/// price. It holds with or without rounds, and with splitting.
double completion_bound(const Instance& instance, const std::vector<double>& priorities,
                        Terminator& terminator);

}  // namespace mec

#endif
