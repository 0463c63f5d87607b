#ifndef MEC_BOUNDS_DEGREE_BOUND_H
#define MEC_BOUNDS_DEGREE_BOUND_H

#include <vector>

#include "model/instance.h"

namespace mec {

/// For i = 0..max_degree-1, the heaviest edge that comes i-th at one of its ends.
///
/// That vertex has i + 1 edges at least as heavy, each in a class of its own, so class i of any
/// coloring weighs no less. Time O(m).
std::vector<EdgeId> degree_leaders(const Instance& instance);

/// The price of `degree_leaders`: no coloring costs less.
double degree_bound(const Instance& instance);

}  // namespace mec

#endif
