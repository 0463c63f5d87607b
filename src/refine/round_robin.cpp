// Leagues in which each two teams meet once, or twice with one game at each ground. Their least
// numbers of breaks are known, and so are schedules that have them (de Werra 1981).
#include <cmath>
#include <numeric>

#include "refine/refining.h"

namespace mec {
namespace {

struct League {
    std::vector<Vertex> teams;
    /// For each two teams the game that the first hosts at the start, or else their only one.
    std::vector<std::vector<EdgeId>> games;
    /// How often two teams meet, which is 0 if the graph is no league, and the rounds of one leg.
    int legs = 0;
    int rounds = 0;
};

League league_of(const Refining& problem) {
    League league;
    std::vector<int> team_of(problem.counts.size(), none);
    for (const Game& game : problem.games) {
        for (const Vertex v : {game.ends.u, game.ends.v}) {
            if (team_of[v] != none) continue;
            team_of[v] = count(league.teams);
            league.teams.push_back(v);
        }
    }
    const int n = count(league.teams);
    league.legs = problem.games[0].mate == none ? 1 : 2;
    league.rounds = n - 1 + n % 2;
    if (Work{n} * (n - 1) * league.legs != 2 * Work{count(problem.games)}) return {};
    league.games.assign(n, std::vector<EdgeId>(n, none));
    for (EdgeId e = 0; e < count(problem.games); ++e) {
        const int host = team_of[problem.host(problem.start, e)];
        const int guest = team_of[problem.games[e].ends.other(league.teams[host])];
        if (host == guest || league.games[host][guest] != none) return {};
        league.games[host][guest] = e;
        if (league.legs == 1) league.games[guest][host] = e;
    }
    return league;
}

/// How the return games follow the first: each at once; in reverse; with the first round last; or
/// in the same order.
enum class Returns { back_to_back, inverted, rotated, mirrored };

/// The games between two places. The host of the first is the guest of the second.
struct Pairing {
    int host;
    int guest;
    std::array<Color, 2> slots;
};

/// The circle method: in round r, place r meets the last place or has a bye, and r + k meets r - k.
std::vector<Pairing> canonical(const League& league, Returns returns, int shift) {
    const int rounds = league.rounds;
    std::vector<Pairing> pairings;
    for (int at = 0; at < rounds; ++at) {
        const int r = (at + shift) % rounds;
        std::array slots{at, rounds + at};
        if (returns == Returns::rotated) slots[1] = rounds + (at + rounds - 1) % rounds;
        if (returns == Returns::inverted) slots[1] = 2 * rounds - 1 - at;
        if (returns == Returns::back_to_back) slots = {2 * at + at % 2, 2 * at + 1 - at % 2};
        for (int k = count(league.teams) % 2; 2 * k < rounds; ++k) {
            int host = (r + k) % rounds;
            int guest = k == 0 ? rounds : (r + rounds - k) % rounds;
            if ((k == 0 ? r : k) % 2 == 0) std::swap(host, guest);
            pairings.push_back({host, guest, slots});
        }
    }
    return pairings;
}

/// The team for each place. A team clashes with a place in each round in which that is at home, or
/// away, and the team has no such game that may be played then. Swaps are annealed.
std::vector<int> assign_places(const League& league, const ClassLists& lists,
                               const std::vector<Pairing>& pairings, Random& random,
                               Terminator& terminator) {
    const int n = count(league.teams);
    std::vector<int> team_at(n);
    std::iota(team_at.begin(), team_at.end(), 0);
    if (!lists.any()) return team_at;
    std::vector<std::vector<int>> clashes(n, std::vector<int>(n));
    for (int team = 0; team < n && !terminator.spend(10 * Work{count(pairings)}); ++team) {
        const auto cannot = [&](bool hosts, Color slot) {
            for (int other = 0; other < n; ++other) {
                const EdgeId e = hosts ? league.games[team][other] : league.games[other][team];
                if (e != none && lists.allows(e, slot)) return 0;
            }
            return 1;
        };
        for (const auto& [host, guest, slots] : pairings) {
            for (int leg = 0; leg < league.legs; ++leg) {
                clashes[team][host] += cannot(leg == 0, slots[leg]);
                clashes[team][guest] += cannot(leg == 1, slots[leg]);
            }
        }
    }
    const int swaps = 400 * n * std::min(n, 40);
    for (int left = swaps; left > 0 && !terminator.spend(6); --left) {
        const int p = random.below(n);
        const int q = random.below(n);
        const int rise = clashes[team_at[p]][q] + clashes[team_at[q]][p] - clashes[team_at[p]][p] -
                         clashes[team_at[q]][q];
        if (rise <= 0 || random.uniform() < std::exp(-rise / (0.4 * left / swaps))) {
            std::swap(team_at[p], team_at[q]);
        }
    }
    return team_at;
}

/// Nothing if most games are then too near to another, which they are at any shift.
std::optional<Plan> season(const Refining& problem, const League& league,
                           const std::vector<Pairing>& pairings, const std::vector<int>& team_at) {
    const ClassLists& lists = problem.instance.lists();
    Plan plan = problem.start;
    for (const auto& [first, second, slots] : pairings) {
        const std::array hosts{team_at[first], team_at[second]};
        std::array games{league.games[hosts[0]][hosts[1]], league.games[hosts[1]][hosts[0]]};
        if (!lists.allows(games[0], slots[0]) || !lists.allows(games[1], slots[1])) {
            std::swap(games[0], games[1]);
        }
        for (int leg = 0; leg < league.legs; ++leg) {
            const Game& game = problem.games[games[leg]];
            if (!game.is_fixed) plan.coloring[games[leg]] = slots[leg];
            if (game.may_turn) plan.turned[games[leg]] = game.ends.u != league.teams[hosts[leg]];
        }
    }
    int kept = 0;
    for (EdgeId e = 0; e < count(plan.coloring); ++e) {
        kept += problem.instance.order().allows(e, plan.coloring[e], plan.coloring) ? 1 : 0;
    }
    return 2 * kept >= count(plan.coloring) ? std::optional(plan) : std::nullopt;
}

}  // namespace

// Two teams that play in every round cannot have the same pattern of home and away, or they would
// never meet. So all but two have a break, and under two halves one in each. If the second half
// mirrors the first, an odd number of games with one break has another where the halves join, and
// so has an even number with none.
int fewest_league_breaks(const Refining& problem) {
    const League league = league_of(problem);
    const Instance& instance = problem.instance;
    const int rounds = league.rounds;
    if (problem.most_classes > league.legs * rounds ||
        instance.vertex_count() > count(league.teams) || !instance.matchings()) {
        return 0;
    }
    const auto is_within = [&](EdgeId e, Color first) {
        const ClassLists& lists = instance.lists();
        return lists.has_list(e) && *lists.of(e).begin() >= first &&
               lists.of(e).end()[-1] < first + rounds;
    };
    // A distance counts empty classes too, so there must be no room for one.
    bool is_mirrored = league.legs == 2 && problem.class_limit <= 2 * rounds;
    bool has_halves = league.legs == 2;
    for (EdgeId e = 0; league.legs == 2 && e < instance.edge_count(); ++e) {
        const EdgeId mate = problem.games[e].mate;
        int distance = 0;
        instance.order().visit_partners(e, [&](EdgeId partner, Distance least) {
            if (partner == mate) distance = std::max(distance, std::min(least.before, least.after));
        });
        is_mirrored = is_mirrored && distance >= rounds;
        has_halves = has_halves && ((is_within(e, 0) && is_within(mate, rounds)) ||
                                    (is_within(mate, 0) && is_within(e, rounds)));
    }
    int counted = 0;
    for (const Vertex v : league.teams) counted += problem.counts[v] ? 1 : 0;
    if (count(league.teams) % 2 == 1) return is_mirrored ? counted : 0;
    return std::max(0, counted - 2) * (is_mirrored ? 3 : has_halves ? 2 : 1);
}

void propose_seasons(const Refining& problem, const std::function<bool(const Plan&)>& offer,
                     Random& random, Terminator& terminator) {
    const League league = league_of(problem);
    if (league.legs == 0 || league.legs * league.rounds > problem.classes()) return;
    const ClassLists& lists = problem.instance.lists();
    for (const Returns returns :
         {Returns::back_to_back, Returns::inverted, Returns::rotated, Returns::mirrored}) {
        if (league.legs == 1 && returns != Returns::mirrored) continue;
        for (int shift = 0; shift < (lists.any() ? league.rounds : 1); ++shift) {
            const std::vector<Pairing> pairings = canonical(league, returns, shift);
            const auto team_at = assign_places(league, lists, pairings, random, terminator);
            const std::optional<Plan> plan = season(problem, league, pairings, team_at);
            if (!plan) break;
            if (!offer(*plan)) return;
        }
    }
}

}  // namespace mec
