#ifndef MEC_COLORING_SEARCH_PROVE_CAP_BOX_H
#define MEC_COLORING_SEARCH_PROVE_CAP_BOX_H

#include "coloring/search/state/caps.h"

namespace mec {

/// All caps that lie between two rows of caps, slot by slot. Since heavier means a lower level,
/// `heaviest[slot] <= lightest[slot]`, unless the box is empty.
struct CapBox {
    Caps lightest;
    Caps heaviest;

    /// Keeps the caps that have `slot`, and so every earlier slot, at `level` or heavier.
    void require_at_least(Color slot, Level level);
    /// Keeps the caps that have `slot`, and so every later slot, at `level` or lighter.
    void require_at_most(Color slot, Level level);

    /// Drops heavy caps that cannot be part of a row that costs less than `limit`. False if no
    /// such row is left. Time O(slots + levels).
    bool require_cheaper_than(Ticks limit, const Levels& levels);

    /// The heaviest row in which the slots first..last-1 are at their lightest.
    [[nodiscard]] Caps lightened(Color first, Color last) const;
};

/// `caps` with `slot`, and so every later slot, at `level` or lighter.
Caps lowered(Caps caps, Color slot, Level level);

}  // namespace mec

#endif
