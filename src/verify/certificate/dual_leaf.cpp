#include "verify/certificate/dual_leaf.h"

#include <algorithm>
#include <utility>

#include "base/assert.h"
#include "coloring/lp/slot_dual.h"

namespace mec::certificate {

std::vector<int> add_lemmas(const SlotModel& model, const std::vector<EdgeId>& edges,
                            Proof& proof) {
    std::vector<int> lemmas;
    for (int resource = 1; resource < model.resource_count(); ++resource) {
        lemmas.push_back(proof.add({{}, model.capacities[resource]}));
    }
    for (int demand = 0; demand < count(edges); ++demand) {
        for (const int resource : model.resources_of(model.demands[demand])) {
            proof.lemmas[lemmas[resource - 1]].edges.push_back(edges[demand]);
        }
    }
    return lemmas;
}

Leaf with_multipliers(Leaf floor, const SlotModel& model, const SlotSolution& dual,
                      const std::vector<int>& lemmas, const Levels& levels, Ticks enough) {
    if (dual.multipliers.empty()) return floor;
    const std::optional<WholeDual> whole = whole_dual(model, dual, enough);
    if (!whole || whole->bound <= floor.bound) return floor;
    MEC_ASSERT(model.tiers.front() == 0);
    Leaf leaf = std::move(floor);
    leaf.bound = whole->bound;
    leaf.scale = Ticks{1} << whole->shift;

    // The checker's multipliers are linear between two tiers, but a limit ends just below its own.
    // So the next tier comes twice, the first time one tick below.
    std::vector<int> sources;
    for (int tier = 0; tier < model.tier_count(); ++tier) {
        const Ticks price = levels.price(model.tiers[tier]);
        const auto ends_here = [tier](SlotModel::Limit limit) { return limit.tier + 1 == tier; };
        if (std::any_of(model.limits.begin(), model.limits.end(), ends_here) &&
            leaf.tiers.back() - 1 > price) {
            leaf.tiers.push_back(leaf.tiers.back() - 1);
            sources.push_back(tier);
        }
        leaf.tiers.push_back(price);
        sources.push_back(tier);
    }
    for (int i = 0; i < count(lemmas); ++i) {
        const Ticks* row = &whole->multipliers[(i + 1) * model.tier_count()];
        Leaf::Use use{lemmas[i], {}};
        for (int tier = 0; tier < count(sources); ++tier) {
            if (row[sources[tier]] > 0) use.multipliers.emplace_back(tier, row[sources[tier]]);
        }
        if (!use.multipliers.empty()) leaf.uses.push_back(std::move(use));
    }
    return leaf;
}

}  // namespace mec::certificate
