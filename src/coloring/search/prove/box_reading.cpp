#include "coloring/search/prove/box_reading.h"

#include <algorithm>
#include <cmath>

#include "base/tuning.h"

namespace mec {
namespace {

/// Of one slot: the sum over the tiers of its smaller part times the step in price, and the tier
/// that adds most.
struct Spread {
    double sum = 0.0;
    double largest = 0.0;
    Level level = none;
};

}  // namespace

SlotRanges ranges_of(const CapBox& box, const std::vector<Level>& tiers) {
    SlotRanges ranges;
    for (const Level tier : tiers) {
        ranges.least.push_back(reach_of(tier, box.lightest));
        ranges.most.push_back(reach_of(tier, box.heaviest));
    }
    return ranges;
}

BoxReading read_solution(const CapBox& box, const Levels& levels, const std::vector<Level>& tiers,
                         const std::vector<double>& cumulative) {
    const SlotRanges ranges = ranges_of(box, tiers);
    std::vector<Spread> spreads(box.lightest.size());
    CapBox rounded = box;
    for (int t = 0; t < count(tiers); ++t) {
        const double slots = std::fmin(std::fmax(cumulative[t], ranges.least[t]), ranges.most[t]);
        const double whole = std::round(slots);
        rounded.require_at_least(static_cast<Color>(whole) - 1, tiers[t]);
        if (std::fabs(slots - whole) < Tuning::Branching::whole_within) continue;
        const Level next = t + 1 < count(tiers) ? tiers[t + 1] : levels.closed();
        const auto step = static_cast<double>(levels.price(tiers[t]) - levels.price(next));
        const double part = std::fabs(slots - whole) * step;
        Spread& spread = spreads[static_cast<Color>(slots)];
        spread.sum += part;
        if (part > spread.largest) spread = {spread.sum, part, tiers[t]};
    }

    const Caps& caps = rounded.lightest;
    const auto widest = std::max_element(spreads.begin(), spreads.end(),
                                         [](Spread a, Spread b) { return a.sum < b.sum; });
    if (widest->level != none) {
        return {caps, static_cast<Color>(widest - spreads.begin()), widest->level};
    }
    BoxReading reading{caps};
    Ticks most = 0;
    for (Color slot = 0; slot < count(caps); ++slot) {
        const Ticks rise = levels.price(caps[slot]) - levels.price(box.lightest[slot]);
        if (rise <= most) continue;
        most = rise;
        reading.slot = slot;
        reading.level = caps[slot];
    }
    return reading;
}

}  // namespace mec
