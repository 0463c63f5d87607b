#include "lp/slot_model.h"

#include <algorithm>

namespace mec {

int SlotModel::add_resource(int capacity) {
    capacities.push_back(capacity);
    return count(capacities) - 1;
}

void SlotModel::add_demand(const std::vector<int>& resources, int reach, int copies, int lift) {
    demands.push_back({count(uses), count(uses) + count(resources), reach, copies, lift});
    uses.insert(uses.end(), resources.begin(), resources.end());
}

void SlotModel::require_slots(int tier, int least) {
    if (least > 0) add_demand({add_resource()}, tier + 1, least);
}

void SlotModel::limit_slots(int tier, int most) {
    const auto later = std::find_if(limits.begin(), limits.end(),
                                    [tier](const Limit& limit) { return limit.tier >= tier; });
    if (later != limits.end() && later->tier == tier) {
        later->most = std::min(later->most, most);
    } else {
        limits.insert(later, {tier, most});
    }
}

std::int64_t SlotModel::share_count() const {
    std::int64_t shares = 0;
    for (const Demand& demand : demands) shares += demand.reach;
    return shares;
}

}  // namespace mec
