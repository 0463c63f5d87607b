// With the classes fixed, to choose the hosts is a maximum cut (Elf, Juenger and Rinaldi 2003).
// Each game has a spin, which says whether it is turned. Two games in a row at a vertex have a
// bond, which is broken if they make a break.
//
// The search heats and cools a copy of the best spins. The spins that then differ fall into
// clusters with no bond between them, so each cluster is taken or left by itself.
#include <cmath>

#include "refine/measuring.h"

namespace mec {
namespace {

struct SpinGlass {
    struct Bond {
        int other;
        /// 1 if equal spins make no break, and else -1.
        int sign;
    };
    std::vector<std::vector<Bond>> bonds;
    /// The spins that may change.
    std::vector<int> free;
};

/// All spins are 1 in the schedule as it is. That of two mates is the lower one's, and a last one
/// stands for all games that cannot turn.
SpinGlass glass_of(const Measuring& schedule) {
    const std::vector<Game>& games = schedule.problem().games;
    const auto spin_of = [&](EdgeId e) {
        if (!games[e].may_turn) return count(games);
        return games[e].mate == none ? e : std::min(e, games[e].mate);
    };
    SpinGlass glass{std::vector<std::vector<SpinGlass::Bond>>(games.size() + 1), {}};
    for (Vertex v = 0; v < count(schedule.problem().counts); ++v) {
        const auto& agenda = schedule.agenda(v);
        for (int i = 1; i < count(agenda); ++i) {
            const int first = spin_of(agenda[i - 1].edge);
            const int second = spin_of(agenda[i].edge);
            const int sign = agenda[i - 1].at_home == agenda[i].at_home ? -1 : 1;
            if (first == second) continue;
            glass.bonds[first].push_back({second, sign});
            glass.bonds[second].push_back({first, sign});
        }
    }
    for (int spin = 0; spin < count(games); ++spin) {
        if (!glass.bonds[spin].empty()) glass.free.push_back(spin);
    }
    return glass;
}

std::vector<int> cooled(const SpinGlass& glass, std::vector<int> spins, int sweeps,
                        double temperature, Random& random, Terminator& terminator) {
    // What turning each would add to the breaks.
    std::vector<int> rises(spins.size());
    for (const int spin : glass.free) {
        for (const auto [other, sign] : glass.bonds[spin]) {
            rises[spin] += sign * spins[spin] * spins[other];
        }
    }
    for (int sweep = sweeps; sweep > 0 && !terminator.spend(2 * Work{count(glass.free)}); --sweep) {
        // For each rise, the random numbers that accept it. Two mates have at most 8 bonds.
        std::array<std::uint64_t, 9> odds{};
        const double now = temperature * (0.25 + 0.75 * sweep / sweeps);
        for (int rise = 0; sweep > 1 && rise < count(odds); ++rise) {
            odds[rise] = static_cast<std::uint64_t>(0x1.cp63 * std::exp(-rise / now));
        }
        for (const int spin : glass.free) {
            if (rises[spin] >= 0 && random.next() >= odds[rises[spin]]) continue;
            spins[spin] = -spins[spin];
            rises[spin] = -rises[spin];
            for (const auto [other, sign] : glass.bonds[spin]) {
                rises[other] += 2 * sign * spins[spin] * spins[other];
            }
        }
    }
    return spins;
}

/// Gives `best` each cluster of `spins` that is no worse, and returns the breaks saved.
int take_clusters(const SpinGlass& glass, const std::vector<int>& spins, std::vector<int>& best) {
    int saved = 0;
    std::vector<bool> seen(spins.size());
    std::vector<int> cluster;
    for (const int first : glass.free) {
        if (seen[first] || spins[first] == best[first]) continue;
        cluster = {first};
        seen[first] = true;
        int rise = 0;
        for (int i = 0; i < count(cluster); ++i) {
            for (const auto [other, sign] : glass.bonds[cluster[i]]) {
                if (spins[other] == best[other]) {
                    rise += sign * best[cluster[i]] * best[other];
                } else if (!seen[other]) {
                    seen[other] = true;
                    cluster.push_back(other);
                }
            }
        }
        if (rise > 0) continue;
        saved -= rise;
        for (const int spin : cluster) best[spin] = spins[spin];
    }
    return saved;
}

}  // namespace

void choose_hosts(Measuring& schedule, double fewest, Work budget, Random& random,
                  Terminator& terminator) {
    using Tuned = Tuning::Refining;
    const SpinGlass glass = glass_of(schedule);
    std::vector<int> best(glass.bonds.size(), 1);
    const Work end = terminator.work() + budget;
    const auto sweeps =
        static_cast<int>(std::clamp<Work>(budget / 16 / count(best), 2, Tuned::most_sweeps));
    double breaks = schedule.values()[Measure::breaks];
    while (!glass.free.empty() && breaks > fewest && terminator.work() < end &&
           !terminator.stopped()) {
        const double heat = Tuned::spin_temperature * (1.0 + random.uniform());
        breaks -= take_clusters(glass, cooled(glass, best, sweeps, heat, random, terminator), best);
    }
    for (const int spin : glass.free) {
        if (best[spin] < 0) schedule.turn(spin);
    }
}

}  // namespace mec
