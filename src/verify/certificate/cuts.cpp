#include "verify/certificate/cuts.h"

#include <algorithm>
#include <set>

#include "coloring/lp/odd_set_rows.h"
#include "verify/certificate/exclusions.h"

namespace mec::certificate {
namespace {

/// In slots. Less is put down to the solver's error.
constexpr double least_excess = 0.03;

/// The clique that these shares of one tier overfill most, as far as greed finds it; or none.
std::vector<int> fullest_clique(const Exclusions& exclusions, const std::vector<double>& shares,
                                double slots, Terminator& terminator) {
    std::vector<int> present;
    for (int group = 0; group < exclusions.size(); ++group) {
        if (shares[group] > 0.0) present.push_back(group);
    }
    std::stable_sort(present.begin(), present.end(),
                     [&](int a, int b) { return shares[a] > shares[b]; });
    std::vector<int> fullest;
    double most = slots + least_excess;
    for (const int seed : present) {
        std::vector<int> clique{seed};
        exclusions.extend(clique, present);
        double load = 0.0;
        for (const int group : clique) load += shares[group];
        if (load > most) {
            most = load;
            fullest = clique;
        }
        terminator.spend(2 * count(present) + count(clique) * count(clique));
    }
    return fullest;
}

/// One edge stands for each group.
Lemma lemma_of(const std::vector<int>& clique, const std::vector<std::vector<int>>& groups,
               const Ground& ground) {
    Lemma lemma;
    for (const int group : clique) lemma.edges.push_back(ground.edges[groups[group].front()]);
    return lemma;
}

}  // namespace

Lemma heavy_clique(const Case& at, const SlotModel& model, Terminator& terminator) {
    const std::vector<std::vector<int>> groups = at.groups();
    if (count(groups) > Exclusions::most_groups) return {};
    std::vector<int> clique;
    Exclusions(model, count(groups), terminator).extend(clique);
    return lemma_of(clique, groups, at.ground());
}

std::vector<Lemma> broken_odd_sets(const Case& at, const SlotSolution& solution,
                                   Terminator& terminator) {
    const Ground& ground = at.ground();
    const std::vector<std::vector<int>> groups = at.groups();
    // The same solution, with a demand for each edge.
    SlotModel model = ground.tiers;
    model.demands.resize(ground.edges.size());
    SlotSolution by_edge;
    by_edge.slots = solution.slots;
    for (const auto [group, tier, amount] : solution.shares) {
        if (group >= count(groups)) break;
        for (const int place : groups[group]) by_edge.shares.push_back({place, tier, amount});
    }
    OddSetRows rows(ground.instance, terminator);
    rows.separate(model, ground.edges, by_edge);
    std::vector<Lemma> lemmas;
    for (const SlotModel::Group& set : rows.groups(ground.edges)) {
        lemmas.push_back({{}, set.capacity});
        for (const int place : set.demands) lemmas.back().edges.push_back(ground.edges[place]);
    }
    return lemmas;
}

std::vector<Lemma> broken_cliques(const Case& at, const SlotModel& model,
                                  const SlotSolution& solution, Terminator& terminator) {
    const std::vector<std::vector<int>> groups = at.groups();
    if (count(groups) > Exclusions::most_groups) return {};
    const Exclusions exclusions(model, count(groups), terminator);
    std::vector<std::vector<double>> shares(model.tier_count(), std::vector<double>(groups.size()));
    for (const auto [group, tier, amount] : solution.shares) {
        if (group < count(groups)) shares[tier][group] = amount;
    }
    std::set<std::vector<int>> cliques;
    for (int tier = 0; tier < model.tier_count() && !terminator.stopped(); ++tier) {
        auto clique = fullest_clique(exclusions, shares[tier], solution.slots[tier], terminator);
        if (clique.empty()) continue;
        exclusions.extend(clique);
        std::sort(clique.begin(), clique.end());
        cliques.insert(std::move(clique));
    }
    std::vector<Lemma> lemmas;
    lemmas.reserve(cliques.size());
    for (const auto& clique : cliques) lemmas.push_back(lemma_of(clique, groups, at.ground()));
    return lemmas;
}

}  // namespace mec::certificate
