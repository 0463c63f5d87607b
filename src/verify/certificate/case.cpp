#include "verify/certificate/case.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace mec::certificate {

Case::Case(const Ground& ground, Floor floor, std::vector<int> lemmas)
    : ground_(&ground),
      floor_(std::move(floor)),
      lemmas_(std::move(lemmas)),
      leaders_(ground.edges.size()) {
    std::iota(leaders_.begin(), leaders_.end(), 0);
}

Case Case::below(const Split& split, bool second, int home, Proof& proof) const {
    Case next = *this;
    ++next.depth_;
    if (const auto* on_class = std::get_if<ClassSplit>(&split)) {
        if (second) {
            next.floor_.raise(on_class->slot, on_class->level);
        } else {
            next.ceilings_.push_back(*on_class);
        }
        return next;
    }
    const auto [e, f] = std::get<PairSplit>(split);
    next.paired_ = true;
    if (second) {
        next.add(proof.add({{e, f}, 1, home}));
    } else {
        const auto [kept, lost] = std::minmax({leaders_[place(e)], leaders_[place(f)]});
        std::replace(next.leaders_.begin(), next.leaders_.end(), lost, kept);
    }
    return next;
}

bool Case::gains_from(const Lemma& lemma) const {
    return Floor(floor_).raise(none, lemma.capacity, heights(lemma));
}

void Case::raise_floor(const Proof& proof) {
    for (const int lemma : lemmas_) {
        floor_.raise(lemma, proof.lemmas[lemma].capacity, heights(proof.lemmas[lemma]));
    }
}

bool Case::impossible() const {
    const auto broken = [&](ClassSplit ceiling) {
        return floor_.reach(ceiling.level) > ceiling.slot;
    };
    return count(floor_.levels()) > ground_->slots ||
           std::any_of(ceilings_.begin(), ceilings_.end(), broken);
}

SlotModel Case::model(const Proof& proof) const {
    SlotModel model = ground_->tiers;
    const int of_floor = model.add_resource();
    std::vector<std::vector<int>> uses(leaders_.size());
    for (const int lemma : lemmas_) {
        const int resource = model.add_resource(proof.lemmas[lemma].capacity);
        for (const EdgeId e : proof.lemmas[lemma].edges)
            uses[leaders_[place(e)]].push_back(resource);
    }
    for (int i = 0; i < count(leaders_); ++i) {
        if (leaders_[i] == i)
            model.add_demand(uses[i], tier(ground_->levels.of(ground_->edges[i])) + 1);
    }
    for (int t = 0, needed = 0; t < model.tier_count(); ++t) {
        const int before = std::exchange(needed, floor_.reach(model.tiers[t]));
        if (needed > before) model.add_demand({of_floor}, t + 1, needed - before);
    }
    for (const auto [slot, level] : ceilings_) model.limit_slots(tier(level), slot);
    if (ground_->slots < ground_->instance.edge_count()) {
        model.limit_slots(model.tier_count() - 1, ground_->slots);
    }
    return model;
}

std::vector<std::vector<int>> Case::groups() const {
    std::vector<std::vector<int>> groups(leaders_.size());
    for (int i = 0; i < count(leaders_); ++i) groups[leaders_[i]].push_back(i);
    groups.erase(std::remove(groups.begin(), groups.end(), std::vector<int>()), groups.end());
    return groups;
}

int Case::most(Level level) const {
    int most = ground_->slots;
    for (const ClassSplit& ceiling : ceilings_) {
        if (ceiling.level >= level) most = std::min(most, ceiling.slot);
    }
    return most;
}

std::vector<Level> Case::heights(const Lemma& lemma) const {
    std::vector<Level> heights = lemma.edges;
    for (Level& height : heights) {
        height = ground_->levels.of(ground_->edges[leaders_[place(height)]]);
    }
    std::sort(heights.begin(), heights.end());
    return heights;
}

int Case::place(EdgeId e) const {
    const std::vector<EdgeId>& edges = ground_->edges;
    return static_cast<int>(std::lower_bound(edges.begin(), edges.end(), e) - edges.begin());
}

int Case::tier(Level level) const {
    const std::vector<Level>& tiers = ground_->tiers.tiers;
    return static_cast<int>(std::lower_bound(tiers.begin(), tiers.end(), level) - tiers.begin());
}

}  // namespace mec::certificate
