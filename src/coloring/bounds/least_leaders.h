// The degree bound, with what follows at once where classes have numbers.
//
// Parts that share no class each need classes of their own. The heavy edges of a chain lie in
// different classes. And where empty classes count, each class that the order spans has a price.
#ifndef MEC_COLORING_BOUNDS_LEAST_LEADERS_H
#define MEC_COLORING_BOUNDS_LEAST_LEADERS_H

#include <vector>

#include "model/instance.h"

namespace mec {

/// The i-th heaviest class that a coloring pays for weighs no less than the i-th of these edges.
/// They are `degree_leaders` unless the instance is numbered.
std::vector<EdgeId> least_leaders(const Instance& instance, Terminator& terminator);

/// No coloring has all its colors below less than this.
int least_colors(const Instance& instance, Terminator& terminator);

}  // namespace mec

#endif
