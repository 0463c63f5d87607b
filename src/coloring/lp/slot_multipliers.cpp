#include "coloring/lp/slot_multipliers.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace mec {
namespace {

constexpr int most_passes = 30;
constexpr double tolerance = 1e-14;

}  // namespace

MultiplierProjection::MultiplierProjection(const SlotModel& model)
    : model_(model), extras_(model.tier_count()), slots_(model.tier_count()) {
    for (int tier = 0; tier < model.tier_count(); ++tier) {
        prices_.push_back(model.relative_price(tier));
    }
}

void MultiplierProjection::measure(const std::vector<double>& wishes,
                                   const std::vector<double>& steps) {
    const int tiers = model_.tier_count();
    sums_.assign(tiers, 0.0);
    slopes_.assign(tiers, 0.0);
    for (int resource = 0; resource < model_.resource_count(); ++resource) {
        const double capacity = model_.capacities[resource];
        for (int tier = 0, i = resource * tiers; tier < tiers; ++tier, ++i) {
            const double step = steps[i] * capacity;
            const double multiplier = wishes[i] - step * slots_[tier];
            sums_[tier] += capacity * positive_part(multiplier);
            slopes_[tier] += static_cast<double>(multiplier > 0.0) * capacity * step;
        }
    }
    // Where no multiplier is above 0, go back to the point at which the first one is.
    for (int tier = 0; tier < tiers; ++tier) {
        if (slopes_[tier] > 0.0) continue;
        slots_[tier] = std::numeric_limits<double>::lowest();
        for (int resource = 0, i = tier; i < count(wishes); ++resource, i += tiers) {
            const double step = steps[i] * model_.capacities[resource];
            if (wishes[i] / step <= slots_[tier]) continue;
            slots_[tier] = wishes[i] / step;
            slopes_[tier] = step * model_.capacities[resource];
        }
    }
}

// The limit that asks for most sets the extra price of all its tiers. The later ones then share
// the slots that it leaves.
void MultiplierProjection::set_limit_multipliers(std::vector<double>& limit_multipliers) {
    const std::vector<SlotModel::Limit>& limits = model_.limits;
    limit_multipliers.assign(limits.size(), 0.0);
    std::fill(extras_.begin(), extras_.end(), 0.0);
    for (int last = none; last + 1 < count(limits);) {
        const int first_tier = last == none ? 0 : limits[last].tier + 1;
        double slots = last == none ? 0.0 : limits[last].most;
        double relief = 0.0;
        double extra = 0.0;
        int binding = none;
        for (int i = last + 1, tier = first_tier; i < count(limits); ++i) {
            for (; tier <= limits[i].tier; ++tier) {
                slots += slots_[tier] + (sums_[tier] - prices_[tier]) / slopes_[tier];
                relief += 1.0 / slopes_[tier];
            }
            if ((slots - limits[i].most) / relief <= extra) continue;
            extra = (slots - limits[i].most) / relief;
            binding = i;
        }
        if (binding == none) return;
        std::fill(extras_.begin() + first_tier, extras_.begin() + limits[binding].tier + 1, extra);
        if (last != none) limit_multipliers[last] -= extra;
        limit_multipliers[binding] = extra;
        last = binding;
    }
}

int MultiplierProjection::project(SlotSolution& solution, const std::vector<double>& steps) {
    const int tiers = model_.tier_count();
    std::vector<double>& multipliers = solution.multipliers;
    int passes = 0;
    for (bool settled = false; !settled && passes < most_passes; ++passes) {
        measure(multipliers, steps);
        set_limit_multipliers(solution.limit_multipliers);
        settled = true;
        for (int tier = 0; tier < tiers; ++tier) {
            const double error = sums_[tier] - price(tier);
            const double noise = price(tier) + slopes_[tier] * (1.0 + std::fabs(slots_[tier]));
            if (std::fabs(error) > tolerance * noise) settled = false;
            slots_[tier] += error / slopes_[tier];
        }
    }
    for (int resource = 0; resource < model_.resource_count(); ++resource) {
        const double capacity = model_.capacities[resource];
        for (int tier = 0, i = resource * tiers; tier < tiers; ++tier, ++i) {
            multipliers[i] = positive_part(multipliers[i] - steps[i] * capacity * slots_[tier]);
        }
    }
    return passes;
}

}  // namespace mec
