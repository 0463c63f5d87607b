// The order of games in which a round robin leaves each team the most rest.
//
// On n vertices, any floor((n - 1) / 2) games in a row are a matching, and no order does better
// (Alspach 2008). For even n it is the circle method. For odd n it takes Walecki's Hamilton cycles,
// and of each first every other edge and then the others.
#ifndef MEC_COLORING_CLASSIC_ROUND_ROBIN_H
#define MEC_COLORING_CLASSIC_ROUND_ROBIN_H

#include <vector>

#include "model/instance.h"

namespace mec {

/// The instance is ordered, has no chains, and has a good part of all possible pairs.
bool suits_round_robin(const Instance& instance);

/// The edges of any graph as a round robin on its vertices plays them. The second of two parallel
/// edges is in the second pass, and so on.
std::vector<EdgeId> round_robin_turn(const Instance& instance, Terminator& terminator);

}  // namespace mec

#endif
