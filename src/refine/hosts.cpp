// With the classes fixed, to choose the hosts is a maximum cut (Elf, Juenger and Rinaldi 2003).
// Each game has a spin, which says whether it is turned. Two games in a row at a vertex have a
// bond, which is broken if they make a break.
//
// The search heats and cools a copy of the best spins. The spins that then differ fall into
// clusters with no bond between them, so each cluster is taken or left by itself.
#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "base/tuning.h"
#include "refine/measuring.h"
#include "refine/steps.h"

namespace mec {
namespace {

class SpinGlass {
public:
    /// All spins are 1. That of two mates is the lower one's, and one more stands for all games
    /// that cannot turn.
    SpinGlass(const Refining& problem, const Plan& plan)
        : problem_(problem), bonds_(problem.games.size() + 1), best_(bonds_.size(), 1) {
        std::vector<EdgeId> last(problem.counts.size(), none);
        for (const EdgeId e : in_running_order(problem, plan.coloring)) {
            problem.visit_ends(e, [&](Vertex v) {
                const EdgeId before = std::exchange(last[v], e);
                if (before == none) return;
                const bool is_break =
                    (problem.host(plan, e) == v) == (problem.host(plan, before) == v);
                breaks_ += is_break ? 1 : 0;
                if (spin_of(e) == spin_of(before)) return;
                bonds_[spin_of(e)].push_back({spin_of(before), is_break ? -1 : 1});
                bonds_[spin_of(before)].push_back({spin_of(e), is_break ? -1 : 1});
            });
        }
        for (int spin = 0; spin + 1 < count(bonds_); ++spin) {
            if (!bonds_[spin].empty()) free_.push_back(spin);
        }
    }

    [[nodiscard]] bool can_change() const { return !free_.empty(); }
    [[nodiscard]] int breaks() const { return breaks_; }
    [[nodiscard]] bool turns(EdgeId e) const { return best_[spin_of(e)] < 0; }

    void anneal(int sweeps, double temperature, Random& random, Terminator& terminator) {
        spins_ = best_;
        std::vector<int> rises(spins_.size());
        for (const int spin : free_) {
            for (const auto [other, sign] : bonds_[spin]) {
                rises[spin] += sign * spins_[spin] * spins_[other];
            }
        }
        for (int sweep = sweeps; sweep > 0 && !terminator.spend(2 * Work{count(free_)}); --sweep) {
            // For each rise, the random numbers that accept it. Two mates have at most 8 bonds.
            std::array<std::uint64_t, 9> odds{};
            const double now = temperature * (0.25 + 0.75 * sweep / sweeps);
            for (int rise = 0; sweep > 1 && rise < count(odds); ++rise) {
                odds[rise] = static_cast<std::uint64_t>(0x1.cp63 * std::exp(-rise / now));
            }
            for (const int spin : free_) {
                if (rises[spin] >= 0 && random.next() >= odds[rises[spin]]) continue;
                spins_[spin] = -spins_[spin];
                rises[spin] = -rises[spin];
                for (const auto [other, sign] : bonds_[spin]) {
                    rises[other] += 2 * sign * spins_[spin] * spins_[other];
                }
            }
        }
        std::vector<bool> seen(spins_.size());
        for (const int spin : free_) {
            if (!seen[spin] && spins_[spin] != best_[spin]) take_if_no_worse(spin, seen);
        }
    }

private:
    struct Bond {
        int other;
        /// 1 if equal spins make no break.
        int sign;
    };

    [[nodiscard]] int spin_of(EdgeId e) const {
        const Game& game = problem_.games[e];
        if (!game.may_turn) return count(problem_.games);
        return game.mate == none ? e : std::min(e, game.mate);
    }

    void take_if_no_worse(int first, std::vector<bool>& seen) {
        std::vector<int> cluster{first};
        seen[first] = true;
        int rise = 0;
        for (int i = 0; i < count(cluster); ++i) {
            for (const auto [other, sign] : bonds_[cluster[i]]) {
                if (spins_[other] == best_[other]) {
                    rise += sign * best_[cluster[i]] * best_[other];
                } else if (!seen[other]) {
                    seen[other] = true;
                    cluster.push_back(other);
                }
            }
        }
        if (rise > 0) return;
        breaks_ += rise;
        for (const int spin : cluster) best_[spin] = spins_[spin];
    }

    const Refining& problem_;
    std::vector<std::vector<Bond>> bonds_;
    std::vector<int> free_;
    std::vector<int> best_;
    std::vector<int> spins_;
    int breaks_ = 0;
};

/// `edges` join the same two vertices, and those that cannot turn come first.
void pair_up_edges(Refining& problem, Plan& plan, const std::vector<EdgeId>& edges) {
    std::vector<Game>& games = problem.games;
    // All of these have one host.
    std::vector<EdgeId> single;
    const auto marry = [&](EdgeId e, EdgeId mate) {
        games[e].mate = mate;
        games[mate].mate = e;
        games[e].may_turn = games[mate].may_turn = games[e].may_turn && games[mate].may_turn;
    };
    for (const EdgeId e : edges) {
        if (single.empty() || games[single.back()].ends.u == games[e].ends.u) {
            single.push_back(e);
        } else {
            marry(e, single.back());
            single.pop_back();
        }
    }
    for (int i = 0, j = count(single) - 1; i < j && games[single[j]].may_turn; ++i, --j) {
        plan.turned[single[j]] = true;
        marry(single[i], single[j]);
    }
}

}  // namespace

void pair_up(Refining& problem, Plan& plan) {
    std::vector<std::tuple<Vertex, Vertex, bool, EdgeId>> keys;
    for (EdgeId e = 0; e < count(problem.games); ++e) {
        const auto [u, v] = problem.games[e].ends;
        keys.emplace_back(std::min(u, v), std::max(u, v), problem.games[e].may_turn, e);
    }
    std::sort(keys.begin(), keys.end());
    std::vector<EdgeId> edges;
    for (int i = 0; i < count(keys); ++i) {
        const auto [u, v, may_turn, e] = keys[i];
        edges.push_back(e);
        if (i + 1 < count(keys) && std::get<0>(keys[i + 1]) == u && std::get<1>(keys[i + 1]) == v) {
            continue;
        }
        pair_up_edges(problem, plan, edges);
        edges.clear();
    }
}

Plan with_best_hosts(const Refining& problem, Plan plan, double fewest, Work budget, Random& random,
                     Terminator& terminator) {
    using Tuned = Tuning::Refining;
    SpinGlass glass(problem, plan);
    const Work end = terminator.work() + budget;
    const auto sweeps = static_cast<int>(
        std::clamp<Work>(budget / 16 / count(problem.games), 2, Tuned::most_sweeps));
    while (glass.can_change() && glass.breaks() > fewest && terminator.work() < end &&
           !terminator.stopped()) {
        glass.anneal(sweeps, Tuned::spin_temperature * (1.0 + random.uniform()), random,
                     terminator);
    }
    for (EdgeId e = 0; e < count(problem.games); ++e) {
        if (glass.turns(e)) plan.turned[e].flip();
    }
    return plan;
}

}  // namespace mec
