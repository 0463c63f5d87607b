#include "lp/slot_tolls.h"

#include <algorithm>
#include <cmath>

namespace mec {
namespace {

constexpr int most_passes = 30;
constexpr double tolerance = 1e-14;

}  // namespace

TollProjection::TollProjection(const SlotModel& model) : model_(model), slots_(model.tier_count()) {
    for (int tier = 0; tier < model.tier_count(); ++tier) {
        prices_.push_back(model.relative_price(tier));
    }
}

void TollProjection::measure(const std::vector<double>& wishes, const std::vector<double>& steps) {
    const int tiers = model_.tier_count();
    sums_.assign(tiers, 0.0);
    slopes_.assign(tiers, 0.0);
    for (int row = 0; row < count(wishes); row += tiers) {
        for (int tier = 0; tier < tiers; ++tier) {
            const double toll = wishes[row + tier] - steps[row + tier] * slots_[tier];
            sums_[tier] += positive_part(toll);
            slopes_[tier] += static_cast<double>(toll > 0.0) * steps[row + tier];
        }
    }
    // Where no toll is above 0, go back to the point at which the first one is.
    for (int tier = 0; tier < tiers; ++tier) {
        if (slopes_[tier] > 0.0) continue;
        int first = tier;
        for (int i = tier; i < count(wishes); i += tiers) {
            if (wishes[i] * steps[first] > wishes[first] * steps[i]) first = i;
        }
        slots_[tier] = wishes[first] / steps[first];
        slopes_[tier] = steps[first];
    }
}

double TollProjection::surcharge() const {
    if (!model_.max_slots) return 0.0;
    double excess = -*model_.max_slots;
    double relief = 0.0;
    for (int tier = 0; tier < model_.tier_count(); ++tier) {
        excess += slots_[tier] + (sums_[tier] - prices_[tier]) / slopes_[tier];
        relief += 1.0 / slopes_[tier];
    }
    return std::max(0.0, excess / relief);
}

int TollProjection::project(SlotSolution& solution, const std::vector<double>& steps) {
    const int tiers = model_.tier_count();
    std::vector<double>& tolls = solution.tolls;
    int passes = 0;
    for (bool settled = false; !settled && passes < most_passes; ++passes) {
        measure(tolls, steps);
        solution.surcharge = surcharge();
        settled = true;
        for (int tier = 0; tier < tiers; ++tier) {
            const double price = prices_[tier] + solution.surcharge;
            const double error = sums_[tier] - price;
            const double noise = price + slopes_[tier] * (1.0 + std::fabs(slots_[tier]));
            if (std::fabs(error) > tolerance * noise) settled = false;
            slots_[tier] += error / slopes_[tier];
        }
    }
    for (int row = 0; row < count(tolls); row += tiers) {
        for (int tier = 0; tier < tiers; ++tier) {
            const double toll = tolls[row + tier] - steps[row + tier] * slots_[tier];
            tolls[row + tier] = positive_part(toll);
        }
    }
    return passes;
}

}  // namespace mec
