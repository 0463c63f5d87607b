#include "verify/certificate/exclusions.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace mec::certificate {

Exclusions::Exclusions(const SlotModel& model, int groups, Terminator& terminator)
    : size_(groups), table_(groups * groups), all_(groups) {
    std::iota(all_.begin(), all_.end(), 0);
    // For each resource, its groups and how often each uses it.
    std::vector<std::vector<std::pair<int, int>>> loads(model.resource_count());
    for (int group = 0; group < groups; ++group) {
        for (const int resource : model.resources_of(model.demands[group])) {
            auto& users = loads[resource];
            if (users.empty() || users.back().first != group) users.emplace_back(group, 0);
            ++users.back().second;
        }
    }
    for (int resource = 0; resource < model.resource_count(); ++resource) {
        for (const auto& [a, of_a] : loads[resource]) {
            for (const auto& [b, of_b] : loads[resource]) {
                if (a != b && of_a + of_b > model.capacities[resource])
                    table_[a * size_ + b] = true;
            }
            terminator.spend(count(loads[resource]));
        }
    }
}

void Exclusions::extend(std::vector<int>& clique, const std::vector<int>& candidates) const {
    for (const int candidate : candidates) {
        const auto excludes = [&](int member) { return between(candidate, member); };
        if (std::all_of(clique.begin(), clique.end(), excludes)) clique.push_back(candidate);
    }
}

}  // namespace mec::certificate
