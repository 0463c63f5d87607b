#ifndef MEC_COLORING_BOUNDS_DEGREE_BOUND_H
#define MEC_COLORING_BOUNDS_DEGREE_BOUND_H

#include <vector>

#include "model/instance.h"

namespace mec {

/// For i = 0..least_classes-1, the heaviest edge that comes after i * capacity other users at one
/// of its resources: in a plain instance, i-th at one of its ends.
///
/// Those users do not fit in i classes, so the i-th heaviest class of any coloring weighs no less.
/// Time O(m), or O(uses) under rules.
std::vector<EdgeId> degree_leaders(const Instance& instance);

/// The price of `degree_leaders`: no coloring costs less.
double degree_bound(const Instance& instance);

}  // namespace mec

#endif
