// Evens out the sizes of a coloring's classes, by trades between two of them.
//
// At each resource, pair the users from one class with those from the other. The edges that pairs
// connect can change sides together, and no load then exceeds the larger of the two before. Where
// the resources are vertices these sets are Kempe chains, and the larger class has one more edge in
// some of them (de Werra 1971).
#ifndef MEC_COLORING_CLASSIC_EVEN_OUT_H
#define MEC_COLORING_CLASSIC_EVEN_OUT_H

#include <vector>

#include "model/instance.h"

namespace mec {

/// Class c takes only the edges from `first_edges[c]` on, and none if that is the edge count. The
/// coloring stays valid, no class grows past the largest, and none shrinks below the smallest.
///
/// If every class takes every edge, and there is no rule but `ports` and `max_size`, the sizes end
/// within one of each other. Otherwise it stops after work linear in the size of the instance.
void even_out(const Instance& instance, const std::vector<EdgeId>& first_edges, Coloring& coloring,
              Terminator& terminator);

/// `even_out` without making any class heavier, or using an empty one.
void balance(const Instance& instance, Coloring& coloring, Terminator& terminator);

}  // namespace mec

#endif
