#include "verify/certificate/leaves.h"

#include <algorithm>
#include <utility>

#include "base/assert.h"
#include "coloring/bounds/degree_bound.h"
#include "coloring/bounds/overfull.h"
#include "coloring/lp/slot_dual.h"

namespace mec::certificate {
namespace {

/// Keeps the lemma only if it raises the floor.
bool offer(Lemma lemma, Floor& floor, const Levels& levels, Proof& proof) {
    std::vector<Level> heights = lemma.edges;
    for (Level& height : heights) height = levels.of(height);
    const bool raises = floor.raise(count(proof.lemmas), lemma.capacity, heights);
    if (raises) proof.add(std::move(lemma));
    return raises;
}

}  // namespace

bool Floor::raise(Color slot, Level level) {
    if (slot < count(levels_) && levels_[slot] <= level) return false;
    Color earlier = std::min(slot, count(levels_) - 1);
    if (slot >= count(levels_)) levels_.resize(slot + 1, level);
    for (; earlier >= 0 && levels_[earlier] > level; --earlier) levels_[earlier] = level;
    return true;
}

bool Floor::raise(int lemma, int capacity, const std::vector<Level>& levels) {
    bool raised = false;
    for (int i = 0; i < count(levels); i += capacity) {
        raised = raise(i / capacity, levels[i]) || raised;
    }
    if (raised) witnesses_.push_back(lemma);
    return raised;
}

int Floor::reach(Level level) const {
    return static_cast<int>(std::upper_bound(levels_.begin(), levels_.end(), level) -
                            levels_.begin());
}

Leaf Floor::leaf(const Levels& levels) const {
    Leaf leaf;
    for (const int lemma : witnesses_) leaf.uses.push_back({lemma, {}});
    for (const Level level : levels_) leaf.bound += levels.price(level);
    return leaf;
}

Floor degree_floor(const Instance& instance, const Levels& levels, Proof& proof,
                   Terminator& terminator) {
    Floor floor;
    const std::vector<EdgeId> leaders = degree_leaders(instance);
    for (Color slot = 0; slot < count(leaders); ++slot) {
        const EdgeId leader = leaders[slot];
        if (floor.reach(levels.of(leader)) > slot) continue;
        if (slot == 0) offer({{leader}}, floor, levels, proof);
        for (const Resource r : instance.resources(leader)) {
            const Span<EdgeId> users = instance.users(r);
            const Work place = Work{slot} * instance.capacity(r);
            if (place >= count(users) || users[place] != leader) continue;
            offer({{users.begin(), users.end()}, instance.capacity(r)}, floor, levels, proof);
            terminator.spend(4 * Work{count(users)});
        }
    }
    return floor;
}

// The edges above a class's floor must fit in the classes before it, or the floor rises.
void raise_by_odd_sets(Floor& floor, const Instance& instance, const Levels& levels, Proof& proof,
                       Work budget, Terminator& terminator) {
    const Work end = terminator.work() + budget;
    for (Color slot = count(floor.levels()); slot >= 2 && terminator.work() < end;) {
        const bool past_last = slot == count(floor.levels());
        const EdgeId above = levels.first_edge(past_last ? levels.closed() : floor.levels()[slot]);
        std::vector<EdgeLoad> loads;
        loads.reserve(above);
        for (EdgeId e = 0; e < above; ++e) loads.push_back({instance.edge(e)});
        if (terminator.spend(above)) return;
        const OverfullSets found =
            find_overfull_sets(instance.vertex_count(), std::move(loads), slot, 0.5, 3,
                               end - terminator.work(), terminator);
        bool raised = false;
        for (const std::vector<Vertex>& set : found.sets) {
            Lemma within{edges_within(instance, set, terminator), count(set) / 2};
            raised = offer(std::move(within), floor, levels, proof) || raised;
        }
        if (!raised) --slot;
        if (raised && past_last) slot = count(floor.levels());
    }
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
