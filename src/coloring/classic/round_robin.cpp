#include "coloring/classic/round_robin.h"

#include <algorithm>
#include <cstdlib>
#include <tuple>
#include <utility>

namespace mec {
namespace {

/// A turn of the circle, and the place in it. Vertices 0..rim-1 lie on the circle, and `rim` is its
/// hub. `low` is the lesser end.
using Place = std::pair<int, int>;

int around(int a, int b, int rim) {
    return std::min(std::abs(a - b), rim - std::abs(a - b));
}

/// Turn i pairs the hub with i, and then i - j with i + j. The rim is odd.
Place place_in_circle(Vertex low, Vertex high, int rim) {
    if (high == rim) return {low, 0};
    const int sum = low + high;
    const int turn = (sum % 2 == 0 ? sum : sum + rim) / 2 % rim;
    return {turn, around(low, turn, rim)};
}

/// Turn i pairs i - j with i + j, where the hub stands in for a vertex that would meet itself, and
/// then i - j + 1 with i + j. The rim is even, and half a turn later the same edges come again.
Place place_in_cycles(Vertex low, Vertex high, int rim, int pass) {
    const int half = rim / 2;
    const int sum = high == rim ? 2 * low : low + high;
    const int turn = sum / 2 % half;
    const int center = turn + pass % 2 * half;
    if (sum % 2 == 0) return {turn, around(low, center, rim)};
    return {turn, half + (around(2 * low, 2 * center + 1, 2 * rim) + 1) / 2};
}

}  // namespace

bool suits_round_robin(const Instance& instance) {
    const Work vertices = instance.vertex_count();
    return instance.ordered() && !instance.order().has_chains() &&
           vertices * vertices <= 8 * Work{instance.edge_count()};
}

std::vector<EdgeId> round_robin_turn(const Instance& instance, Terminator& terminator) {
    const int rim = instance.vertex_count() - 1;
    std::vector<std::tuple<int, Place, EdgeId>> games;
    std::vector<int> passes(instance.vertex_count());
    for (Vertex low = 0; low < rim; ++low) {
        for (const EdgeId e : instance.incident(low)) passes[instance.edge(e).other(low)] = 0;
        for (const EdgeId e : instance.incident(low)) {
            const Vertex high = instance.edge(e).other(low);
            if (high < low) continue;
            const int pass = passes[high]++;
            games.emplace_back(pass,
                               rim % 2 == 1 ? place_in_circle(low, high, rim)
                                            : place_in_cycles(low, high, rim, pass),
                               e);
            terminator.spend(60);
        }
    }
    std::sort(games.begin(), games.end());
    std::vector<EdgeId> turn(games.size());
    std::transform(games.begin(), games.end(), turn.begin(),
                   [](const auto& game) { return std::get<2>(game); });
    return turn;
}

}  // namespace mec
