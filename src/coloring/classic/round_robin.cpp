#include "coloring/classic/round_robin.h"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <tuple>
#include <utility>

#include "base/random.h"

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

/// The pass, the place in it, and the edge.
using Fixture = std::tuple<int, Place, EdgeId>;

/// Whether its list allows the class that it has if each turn of the circle is one.
bool suits(const Instance& instance, const Fixture& game) {
    const auto [pass, place, e] = game;
    return instance.lists().allows(e, pass * (instance.vertex_count() - 1) + place.first);
}

/// Each vertex has its seat on the circle. Two parallel edges trade passes if the lists want that.
std::vector<Fixture> fixtures_of(const Instance& instance, const std::vector<int>& seats,
                                 Terminator& terminator) {
    const int rim = instance.vertex_count() - 1;
    std::vector<Fixture> games;
    std::vector<int> last(instance.vertex_count());
    for (Vertex v = 0; v < rim; ++v) {
        for (const EdgeId e : instance.incident(v)) last[instance.edge(e).other(v)] = none;
        for (const EdgeId e : instance.incident(v)) {
            const Vertex other = instance.edge(e).other(v);
            if (other < v) continue;
            const auto [low, high] = std::minmax(seats[v], seats[other]);
            const int before = std::exchange(last[other], count(games));
            const int pass = before == none ? 0 : std::get<0>(games[before]) + 1;
            games.emplace_back(pass,
                               rim % 2 == 1 ? place_in_circle(low, high, rim)
                                            : place_in_cycles(low, high, rim, pass),
                               e);
            if (pass == 1 && rim % 2 == 1 &&
                !(suits(instance, games[before]) && suits(instance, games.back()))) {
                std::swap(std::get<2>(games[before]), std::get<2>(games.back()));
            }
            terminator.spend(60);
        }
    }
    return games;
}

}  // namespace

bool suits_round_robin(const Instance& instance) {
    const Work vertices = instance.vertex_count();
    return instance.ordered() && !instance.order().has_chains() &&
           vertices * vertices <= 8 * Work{instance.edge_count()};
}

std::vector<EdgeId> round_robin_turn(const Instance& instance, Terminator& terminator) {
    std::vector<int> seats(instance.vertex_count());
    std::iota(seats.begin(), seats.end(), 0);
    std::vector<Fixture> games = fixtures_of(instance, seats, terminator);
    // Repair seldom mends a mirrored league, so under lists other seatings are tried for one that
    // needs none.
    Random random(terminator.seed());
    const auto is_seated = [&](const std::vector<Fixture>& all) {
        return std::all_of(all.begin(), all.end(),
                           [&](auto game) { return suits(instance, game); });
    };
    Work left = count(seats) % 2 == 0 && !is_seated(games) ? 200'000 : 0;
    for (; left > count(games) && !terminator.stopped(); left -= count(games) + 200) {
        random.shuffle(seats);
        std::vector<Fixture> other = fixtures_of(instance, seats, terminator);
        if (!is_seated(other)) continue;
        games = std::move(other);
        break;
    }
    std::sort(games.begin(), games.end());
    std::vector<EdgeId> turn(games.size());
    std::transform(games.begin(), games.end(), turn.begin(),
                   [](const auto& game) { return std::get<2>(game); });
    return turn;
}

}  // namespace mec
