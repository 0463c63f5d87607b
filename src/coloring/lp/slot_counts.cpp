#include "coloring/lp/slot_counts.h"

#include <algorithm>

namespace mec {

// Interpolation makes the slots up to a tier the mean of the true count over the prices down to the
// next tier. The count is taken to be linear there, and as steep as both neighbors allow.
std::vector<double> slots_by_level(const Levels& levels, const std::vector<EdgeId>& leaders,
                                   const std::vector<Level>& tiers,
                                   const std::vector<double>& slots) {
    const auto price = [&](Level level) { return static_cast<double>(levels.price(level)); };
    std::vector<double> means;
    std::vector<double> middles;
    for (int tier = 0; tier < count(tiers); ++tier) {
        means.push_back((tier == 0 ? 0.0 : means.back()) + std::max(0.0, slots[tier]));
        middles.push_back(
            (price(tiers[tier]) + price(tiers[std::min(tier + 1, count(tiers) - 1)])) / 2);
    }
    std::vector<double> cumulative(levels.closed());
    double bought = 0.0;
    for (int level = 0, tier = none, needed = 0; level < count(cumulative); ++level) {
        if (tier + 1 < count(tiers) && tiers[tier + 1] == level) ++tier;
        if (tier + 1 == count(tiers)) {
            bought = tier == none ? 0.0 : means[tier];
        } else if (tier != none) {
            const double before = tier == 0 ? 0.0 : means[tier - 1];
            const double top = tier == 0 ? price(tiers[0]) : middles[tier - 1];
            const double half = price(tiers[tier]) - middles[tier];
            const double slope =
                std::min({(means[tier + 1] - before) / (top - middles[tier + 1]),
                          (means[tier] - before) / half, (means[tier + 1] - means[tier]) / half});
            const double middle = (price(level) + price(level + 1)) / 2;
            bought = std::max(bought, means[tier] + slope * (middles[tier] - middle));
        }
        while (needed < count(leaders) && levels.of(leaders[needed]) == level) ++needed;
        cumulative[level] = std::max<double>(bought, needed);
    }
    return cumulative;
}

}  // namespace mec
