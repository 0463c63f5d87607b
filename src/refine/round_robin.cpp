#include "refine/round_robin.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace mec {

RoundRobin::RoundRobin(const Refining& problem, const Plan& start)
    : problem_(problem), start_(start) {
    std::vector<int> team_of(problem.counts.size(), none);
    for (const Game& game : problem.games) {
        for (const Vertex v : {game.ends.u, game.ends.v}) {
            if (team_of[v] != none) continue;
            team_of[v] = count(teams_);
            teams_.push_back(v);
        }
    }
    const int n = count(teams_);
    const bool is_twice = problem.games[0].mate != none;
    if (Work{n} * (n - 1) != (is_twice ? 1 : 2) * Work{count(problem.games)}) return;
    games_.assign(n, std::vector<EdgeId>(n, none));
    for (EdgeId e = 0; e < count(problem.games); ++e) {
        const int host = team_of[problem.host(start, e)];
        const int guest = team_of[problem.games[e].ends.other(teams_[host])];
        if (host == guest || games_[host][guest] != none) return;
        games_[host][guest] = e;
        if (!is_twice) games_[guest][host] = e;
    }
    legs_ = is_twice ? 2 : 1;
    rounds_ = n - 1 + n % 2;
}

// Two teams that play in every round cannot have the same pattern of home and away, or they would
// never meet. So all but two have a break, and under two halves one in each. If the second half
// mirrors the first, an odd number of games with one break has another where the halves join, and
// so has an even number with none.
int RoundRobin::fewest_breaks() const {
    const Instance& instance = problem_.instance;
    if (legs_ == 0 || problem_.most_classes > legs_ * rounds_ ||
        instance.vertex_count() > count(teams_) || !instance.matchings()) {
        return 0;
    }
    const auto is_within = [&](EdgeId e, Color first) {
        const ClassLists& lists = instance.lists();
        return lists.has_list(e) && *lists.of(e).begin() >= first &&
               lists.of(e).end()[-1] < first + rounds_;
    };
    // A distance counts empty classes too, so there must be no room for one.
    bool is_mirrored = legs_ == 2 && problem_.class_limit <= 2 * rounds_;
    bool has_halves = legs_ == 2;
    for (EdgeId e = 0; legs_ == 2 && e < instance.edge_count(); ++e) {
        const EdgeId mate = problem_.games[e].mate;
        int distance = 0;
        instance.order().visit_partners(e, [&](EdgeId partner, Distance least) {
            if (partner == mate) distance = std::max(distance, std::min(least.before, least.after));
        });
        is_mirrored = is_mirrored && distance >= rounds_;
        has_halves = has_halves && ((is_within(e, 0) && is_within(mate, rounds_)) ||
                                    (is_within(mate, 0) && is_within(e, rounds_)));
    }
    const auto counted = static_cast<int>(
        std::count_if(teams_.begin(), teams_.end(), [&](Vertex v) { return problem_.counts[v]; }));
    if (count(teams_) % 2 == 1) return is_mirrored ? counted : 0;
    return std::max(0, counted - 2) * (is_mirrored ? 3 : has_halves ? 2 : 1);
}

// The circle method: in round r, place r meets the last place, or has a bye, and r + k meets r - k.
std::vector<RoundRobin::Pairing> RoundRobin::canonical(Layout layout, int shift) const {
    std::vector<Pairing> pairings;
    for (int at = 0; at < rounds_; ++at) {
        const int r = (at + shift) % rounds_;
        std::array slots{at, rounds_ + at};
        if (layout == Layout::rotated) slots[1] = rounds_ + (at + rounds_ - 1) % rounds_;
        if (layout == Layout::inverted) slots[1] = 2 * rounds_ - 1 - at;
        if (layout == Layout::back_to_back) slots = {2 * at + at % 2, 2 * at + 1 - at % 2};
        for (int k = count(teams_) % 2; 2 * k < rounds_; ++k) {
            int host = (r + k) % rounds_;
            int guest = k == 0 ? rounds_ : (r + rounds_ - k) % rounds_;
            if ((k == 0 ? r : k) % 2 == 0) std::swap(host, guest);
            pairings.push_back({host, guest, slots});
        }
    }
    return pairings;
}

// The team for each place. A team clashes with a place in each round in which that is at home, or
// away, and the team has no such game that may be played then. Swaps are annealed.
std::vector<int> RoundRobin::assign_places(const std::vector<Pairing>& pairings, Random& random,
                                           Terminator& terminator) const {
    const int n = count(teams_);
    std::vector<int> team_at(n);
    std::iota(team_at.begin(), team_at.end(), 0);
    const ClassLists& lists = problem_.instance.lists();
    if (!lists.any()) return team_at;
    std::vector<std::vector<int>> clashes(n, std::vector<int>(n));
    for (int team = 0; team < n && !terminator.spend(10 * Work{count(pairings)}); ++team) {
        const auto cannot = [&](bool hosts, Color slot) {
            for (int other = 0; other < n; ++other) {
                const EdgeId e = hosts ? games_[team][other] : games_[other][team];
                if (e != none && lists.allows(e, slot)) return 0;
            }
            return 1;
        };
        for (const auto& [host, guest, slots] : pairings) {
            for (int leg = 0; leg < legs_; ++leg) {
                clashes[team][host] += cannot(leg == 0, slots[leg]);
                clashes[team][guest] += cannot(leg == 1, slots[leg]);
            }
        }
    }
    const Work swaps = Work{400} * n * std::min(n, 40);
    for (Work left = swaps; left > 0 && !terminator.spend(6); --left) {
        const int p = random.below(n);
        const int q = random.below(n);
        const int rise = clashes[team_at[p]][q] + clashes[team_at[q]][p] - clashes[team_at[p]][p] -
                         clashes[team_at[q]][q];
        const double temperature = 0.4 * static_cast<double>(left) / static_cast<double>(swaps);
        if (rise <= 0 || random.uniform() < std::exp(-rise / temperature)) {
            std::swap(team_at[p], team_at[q]);
        }
    }
    return team_at;
}

void RoundRobin::enter(const Pairing& pairing, int host, int guest, Plan& plan) const {
    std::array games{games_[host][guest], games_[guest][host]};
    const ClassLists& lists = problem_.instance.lists();
    if (!lists.allows(games[0], pairing.slots[0]) || !lists.allows(games[1], pairing.slots[1])) {
        std::swap(games[0], games[1]);
    }
    for (int leg = 0; leg < legs_; ++leg) {
        const Game& game = problem_.games[games[leg]];
        if (!game.is_fixed) plan.coloring[games[leg]] = pairing.slots[leg];
        if (game.may_turn) plan.turned[games[leg]] = game.ends.u != teams_[leg == 0 ? host : guest];
    }
}

void RoundRobin::propose(const std::function<bool(const Plan&)>& offer, Random& random,
                         Terminator& terminator) const {
    if (legs_ == 0 || legs_ * rounds_ > problem_.classes()) return;
    const int shifts = problem_.instance.lists().any() ? rounds_ : 1;
    for (const Layout layout :
         {Layout::back_to_back, Layout::inverted, Layout::rotated, Layout::mirrored}) {
        if (legs_ == 1 && layout != Layout::mirrored) continue;
        for (int shift = 0; shift < shifts; ++shift) {
            const std::vector<Pairing> pairings = canonical(layout, shift);
            const std::vector<int> team_at = assign_places(pairings, random, terminator);
            Plan plan = start_;
            for (const Pairing& pairing : pairings) {
                enter(pairing, team_at[pairing.host], team_at[pairing.guest], plan);
            }
            // Mates that are too near in one shift are so in all.
            const auto is_too_near = [&](const Pairing& pairing) {
                const EdgeId e = games_[team_at[pairing.host]][team_at[pairing.guest]];
                return !problem_.instance.order().allows(e, plan.coloring[e], plan.coloring);
            };
            if (2 * std::count_if(pairings.begin(), pairings.end(), is_too_near) >
                count(pairings)) {
                break;
            }
            if (!offer(plan)) return;
        }
    }
}

}  // namespace mec
