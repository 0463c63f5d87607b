#include "verify/certificate/separator.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>
#include <utility>

#include "coloring/lp/odd_set_rows.h"

namespace mec::certificate {
namespace {

/// The table of exclusions is square.
constexpr int most_groups = 1000;
/// So much of a slot is put down to the solver's error.
constexpr double noise = 0.03;

/// The classes on each tier and all before, within what the case allows.
std::vector<double> class_counts(const Case& at, const SlotModel& model,
                                 const std::vector<double>& slots) {
    std::vector<double> counts;
    double bought = 0.0;
    for (int t = 0; t < model.tier_count(); ++t) {
        bought += std::fmax(slots[t], 0.0);
        const double whole = std::round(bought);
        counts.push_back(std::clamp<double>(std::fabs(bought - whole) < noise ? whole : bought,
                                            at.floor().reach(model.tiers[t]),
                                            at.most(model.tiers[t])));
    }
    return counts;
}

// A class that is bought in part over a run of tiers must lose those parts above the split, or gain
// the rest below it. The split that moves most in both of its cases is the best guess.
std::optional<Split> split_fraction(const SlotModel& model, const std::vector<double>& counts) {
    const int tiers = model.tier_count();
    const auto width = [&](int t) {
        return model.relative_price(t) - (t + 1 < tiers ? model.relative_price(t + 1) : 0.0);
    };
    std::optional<Split> split;
    double best = 0.0;
    for (int first = 0, end = 0; first < tiers; first = end) {
        const double slot = std::floor(counts[first]);
        double gained = 0.0;
        for (; end < tiers && counts[end] < slot + 1; ++end) {
            gained += (slot + 1 - counts[end]) * width(end);
        }
        double lost = 0.0;
        for (int t = first; t < end; ++t) {
            lost += (counts[t] - slot) * width(t);
            if (counts[t] > slot && model.prices[t] > 0 && lost * gained > best) {
                best = lost * gained;
                split = ClassSplit{static_cast<Color>(slot), model.tiers[t]};
            }
            gained -= (slot + 1 - counts[t]) * width(t);
        }
    }
    return split;
}

}  // namespace

Separator::Separator(const Case& at, const SlotModel& model, Terminator& terminator)
    : at_(at),
      model_(model),
      terminator_(terminator),
      groups_(at.groups()),
      all_(count(groups_) > most_groups ? 0 : groups_.size()),
      exclusions_(all_.size() * all_.size()) {
    std::iota(all_.begin(), all_.end(), 0);
    // For each resource, its groups and how often each uses it.
    std::vector<std::vector<std::pair<int, int>>> loads(model.resource_count());
    for (const int group : all_) {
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
                    exclusions_[a * count(all_) + b] = true;
            }
            terminator.spend(count(loads[resource]));
        }
    }
    heavy_clique_ = extend({}, all_);
}

Lemma Separator::lemma_of(const std::vector<int>& clique) const {
    Lemma lemma;
    for (const int group : clique) lemma.edges.push_back(edge_of(group));
    return lemma;
}

std::vector<int> Separator::extend(std::vector<int> clique,
                                   const std::vector<int>& candidates) const {
    for (const int candidate : candidates) {
        const auto excludes = [&](int member) { return exclude(candidate, member); };
        if (std::all_of(clique.begin(), clique.end(), excludes)) clique.push_back(candidate);
    }
    return clique;
}

/// The clique that these shares of one tier overfill most, as far as greed finds it; or none.
std::vector<int> Separator::fullest_clique(const std::vector<double>& shares, double slots) const {
    std::vector<int> present;
    for (const int group : all_) {
        if (shares[group] > 0.0) present.push_back(group);
    }
    std::stable_sort(present.begin(), present.end(),
                     [&](int a, int b) { return shares[a] > shares[b]; });
    std::vector<int> fullest;
    double most = slots + noise;
    for (const int seed : present) {
        const std::vector<int> clique = extend({seed}, present);
        double load = 0.0;
        for (const int group : clique) load += shares[group];
        if (load > most) {
            most = load;
            fullest = clique;
        }
        terminator_.spend(2 * count(present) + count(clique) * count(clique));
    }
    return fullest;
}

std::vector<std::vector<double>> Separator::shares_of(const SlotSolution& solution) const {
    std::vector shares(model_.tier_count(), std::vector<double>(all_.size()));
    for (const auto [group, tier, amount] : solution.shares) {
        if (group < count(all_)) shares[tier][group] = amount;
    }
    return shares;
}

std::vector<Lemma> Separator::broken_cliques(const SlotSolution& solution) const {
    const std::vector<std::vector<double>> shares = shares_of(solution);
    std::set<std::vector<int>> seen;
    std::vector<Lemma> lemmas;
    for (int tier = 0; tier < count(shares) && !terminator_.stopped(); ++tier) {
        std::vector<int> clique = fullest_clique(shares[tier], solution.slots[tier]);
        if (clique.empty()) continue;
        clique = extend(std::move(clique), all_);
        std::sort(clique.begin(), clique.end());
        if (seen.insert(clique).second) lemmas.push_back(lemma_of(clique));
    }
    return lemmas;
}

std::vector<Lemma> Separator::broken_odd_sets(const SlotSolution& solution) const {
    const Ground& ground = at_.ground();
    // The same solution, with a demand for each edge.
    SlotModel model = ground.tiers;
    model.demands.resize(ground.edges.size());
    SlotSolution by_edge;
    by_edge.slots = solution.slots;
    for (const auto [group, tier, amount] : solution.shares) {
        if (group >= count(groups_)) break;
        for (const int place : groups_[group]) by_edge.shares.push_back({place, tier, amount});
    }
    OddSetRows rows(ground.instance, terminator_);
    rows.separate(model, ground.edges, by_edge);
    std::vector<Lemma> lemmas;
    for (const SlotModel::Group& set : rows.groups(ground.edges)) {
        lemmas.push_back({{}, set.capacity});
        for (const int place : set.demands) lemmas.back().edges.push_back(ground.edges[place]);
    }
    return lemmas;
}

// The groups of the heavy clique hold a class each, and the group with the fewest classes left is
// tried in one of those (DSATUR). But under `max_size` classes fill up, which that count does not
// foresee. There the pair that the solution leaves most in doubt goes first (Ryan and Foster).
std::optional<Split> Separator::split(const std::vector<double>& slots,
                                      const SlotSolution& solution) const {
    std::optional<Split> split = split_fraction(model_, class_counts(at_, model_, slots));
    if (split) return split;
    std::vector<std::vector<double>> shares;
    if (at_.ground().instance.size_resource() != none) shares = shares_of(solution);
    // In steps of `noise`, how far the two groups are from both sharing a class and not.
    const auto doubt = [&](int a, int b) {
        double together = 0.0;
        for (int tier = 0; tier < count(shares); ++tier) {
            together +=
                std::min(shares[tier][a], shares[tier][b]) / std::max(1.0, solution.slots[tier]);
        }
        return static_cast<int>(std::min(together, 1.0 - together) / noise);
    };
    const std::vector<int>& clique = heavy_clique_;
    std::pair<int, int> best;
    for (const int group : all_) {
        if (std::binary_search(clique.begin(), clique.end(), group)) continue;
        const int reach = at_.floor().reach(at_.ground().levels.of(edge_of(group)));
        const auto open = [&](int member) { return !exclude(group, member); };
        const auto in_reach = clique.begin() + std::min(reach, count(clique));
        const int choices = static_cast<int>(std::count_if(clique.begin(), in_reach, open)) +
                            std::max(0, reach - count(clique));
        for (const int member : clique) {
            if (!open(member)) continue;
            const std::pair score(doubt(group, member), -choices);
            if (split && score <= best) continue;
            best = score;
            split = PairSplit{edge_of(member), edge_of(group)};
        }
        terminator_.spend(Work{count(clique)} * count(shares));
    }
    return split;
}

}  // namespace mec::certificate
