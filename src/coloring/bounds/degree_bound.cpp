#include "coloring/bounds/degree_bound.h"

#include <algorithm>

#include "base/large_vectors.h"
#include "model/coloring.h"

namespace mec {

std::vector<EdgeId> degree_leaders(const Instance& instance) {
    auto leaders = large_vector<EdgeId>(instance.least_classes(), instance.edge_count());
    if (!leaders.empty()) leaders.front() = 0;
    for (Resource r = 0; r < instance.resource_count(); ++r) {
        const auto users = instance.users(r);
        const int capacity = instance.capacity(r);
        for (int i = 0, user = 0; user < count(users); ++i, user += capacity) {
            leaders[i] = std::min(leaders[i], users[user]);
        }
    }
    return leaders;
}

double degree_bound(const Instance& instance) {
    return total_price(instance, degree_leaders(instance));
}

}  // namespace mec
