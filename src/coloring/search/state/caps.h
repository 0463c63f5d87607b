// The search thinks of a schedule as a row of slots, each with a cap on the weight that it takes.
// Caps never rise along the row, so the slots that an edge fits are a prefix: its reach.
#ifndef MEC_COLORING_SEARCH_STATE_CAPS_H
#define MEC_COLORING_SEARCH_STATE_CAPS_H

#include <algorithm>
#include <vector>

#include "model/levels.h"

namespace mec {

/// The level of each slot, in ascending order. A slot that is not used has `Levels::closed()`.
using Caps = std::vector<Level>;

inline Ticks price_of(const Caps& caps, const Levels& levels) {
    Ticks sum = 0;
    for (const Level cap : caps) sum += levels.price(cap);
    return sum;
}

/// The least caps, for `slots` slots, of classes whose heaviest edges are `leaders`.
inline Caps caps_of(const std::vector<EdgeId>& leaders, const Levels& levels, int slots) {
    Caps caps(slots, levels.closed());
    std::transform(leaders.begin(), leaders.end(), caps.begin(),
                   [&](EdgeId e) { return levels.of(e); });
    return caps;
}

/// How many slots take an edge of this level.
inline int reach_of(Level level, const Caps& caps) {
    return static_cast<int>(std::upper_bound(caps.begin(), caps.end(), level) - caps.begin());
}

}  // namespace mec

#endif
