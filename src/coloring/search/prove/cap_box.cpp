#include "coloring/search/prove/cap_box.h"

#include <algorithm>
#include <utility>

namespace mec {

Caps lowered(Caps caps, Color slot, Level level) {
    for (; slot < count(caps) && caps[slot] < level; ++slot) caps[slot] = level;
    return caps;
}

void CapBox::require_at_least(Color slot, Level level) {
    for (; slot >= 0 && lightest[slot] > level; --slot) lightest[slot] = level;
}

void CapBox::require_at_most(Color slot, Level level) {
    heaviest = lowered(std::move(heaviest), slot, level);
}

bool CapBox::require_cheaper_than(Ticks limit, const Levels& levels) {
    const Ticks room = limit - 1 - price_of(lightest, levels);
    if (room < 0) return false;
    // Raising `slot` to `level` raises the slots first..slot with it, which now cost `raised`.
    Level level = 0;
    Color first = 0;
    Ticks raised = 0;
    for (Color slot = 0; slot < count(lightest); ++slot) {
        if (heaviest[slot] > lightest[slot]) return false;
        raised += levels.price(lightest[slot]);
        for (level = std::max(level, heaviest[slot]);; ++level) {
            for (; first <= slot && lightest[first] <= level; ++first) {
                raised -= levels.price(lightest[first]);
            }
            if (levels.price(level) * (slot + 1 - first) - raised <= room) break;
        }
        heaviest[slot] = level;
    }
    return true;
}

Caps CapBox::lightened(Color first, Color last) const {
    if (first == last) return heaviest;
    Caps caps = lowered(heaviest, last - 1, lightest[last - 1]);
    std::copy(lightest.begin() + first, lightest.begin() + last, caps.begin() + first);
    return caps;
}

}  // namespace mec
