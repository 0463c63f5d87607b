#ifndef MEC_REPLAN_FEWEST_MOVES_H
#define MEC_REPLAN_FEWEST_MOVES_H

#include <optional>

#include "replan/moves.h"

namespace mec {

/// A schedule that costs at most `1 + slack` times as much as `scratch`, which must be valid. It
/// has the fewest moves that were found, and among those the least cost.
///
/// It mends the old schedule in a few ways, anneals each briefly, and then the best for longer.
/// With `balance`, the edges that have moved anyway end in the smallest classes that take them for
/// free.
Coloring fewest_moves(const Replanning& problem, const Coloring& scratch, double slack,
                      bool balance, Terminator& terminator);

/// The old schedule, mended at any cost. Nothing if a bounded search does not find one.
std::optional<Coloring> mended(const Replanning& problem, Terminator& terminator);

}  // namespace mec

#endif
