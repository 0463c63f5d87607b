// What the slot program hands to the other techniques, beside its bound.
#ifndef MEC_COLORING_SEARCH_STATE_GUIDE_H
#define MEC_COLORING_SEARCH_STATE_GUIDE_H

#include <tuple>
#include <vector>

#include "coloring/search/state/caps.h"

namespace mec {

struct Guide {
    /// Of the solution that it comes from.
    Ticks bound = 0;
    /// A fractional number of slots at each level or heavier.
    std::vector<double> cumulative_slots;
    /// It is too early for those to say much.
    bool warming_up = false;
    /// A later guide has a higher one.
    int edition = 0;

    [[nodiscard]] bool replaces(const Guide* other) const {
        return other == nullptr || std::tuple(!warming_up, bound, edition) >
                                       std::tuple(!other->warming_up, other->bound, other->edition);
    }

    /// Raises `caps` to the slots that the guide, times `stretch`, has by more than `offset` of
    /// one.
    [[nodiscard]] Caps rounded(Caps caps, double offset, double stretch = 1.0) const {
        Color slot = 0;
        for (Level level = 0; level < count(cumulative_slots); ++level) {
            for (; slot < count(caps) && slot + offset < stretch * cumulative_slots[level];
                 ++slot) {
                caps[slot] = std::min(caps[slot], level);
            }
        }
        return caps;
    }
};

}  // namespace mec

#endif
