#include "preemptive/model/pieces.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <numeric>
#include <tuple>
#include <utility>

namespace mec::preemptive {
namespace {

/// The multiple of the last binary digit of `weight` that is nearest to `time`, up to `weight`.
double on_grid_of(double weight, double time) {
    const double digit = std::max(std::ldexp(1.0, std::ilogb(weight) - 52),
                                  std::numeric_limits<double>::denorm_min());
    return std::min(weight, std::round(time / digit) * digit);
}

void drop_empty(std::vector<Piece>& pieces) {
    const auto is_empty = [](const Piece& piece) { return piece.amount == 0.0; };
    pieces.erase(std::remove_if(pieces.begin(), pieces.end(), is_empty), pieces.end());
}

}  // namespace

std::vector<Piece> pieces_of(Schedule schedule, const Demands& demands, const Instance& instance,
                             const Clock& clock, Terminator& terminator) {
    trim(schedule, demands);
    std::stable_sort(schedule.begin(), schedule.end(),
                     [](const Round& a, const Round& b) { return a.on_switch < b.on_switch; });
    // A counting sort: `places` has where the next piece of each of the caller's edges goes.
    std::vector<Work> places(instance.edge_count() + 1);
    for (const Round& round : schedule) {
        for (const EdgeId e : round.edges) ++places[instance.origin(e) + 1];
    }
    std::partial_sum(places.begin(), places.end(), places.begin());
    std::vector<Piece> pieces(places.back());
    const Time dust = clock.dust(length_of(schedule));
    std::vector<Time> served(demands.edge_count());
    std::vector<double> given(demands.edge_count());
    // The last round that gave a piece: its switch in the schedule, and its numbers in the result.
    int last_switch = none;
    std::pair<int, int> last_number{-1, 0};
    for (const Round& round : schedule) {
        const auto number = round.on_switch == last_switch
                                ? std::pair(last_number.first, last_number.second + 1)
                                : std::pair(last_number.first + 1, 0);
        for (const EdgeId e : round.edges) {
            const double weight = instance.weight(e);
            served[e] += round.length;
            const bool last = served[e] + dust >= demands.need[e];
            const double so_far = last ? weight : on_grid_of(weight, clock.time(served[e]));
            const double amount = so_far - std::exchange(given[e], so_far);
            const int origin = instance.origin(e);
            pieces[places[origin]++] = {origin, amount, number.first, number.second};
            if (amount > 0.0)
                std::tie(last_switch, last_number) = std::pair(round.on_switch, number);
        }
        terminator.spend(20 * Work{count(round.edges)});
    }
    drop_empty(pieces);
    return pieces;
}

void renumber(std::vector<Piece>& pieces) {
    drop_empty(pieces);
    std::map<std::pair<int, int>, std::pair<int, int>> numbers;
    for (const Piece& piece : pieces) numbers.try_emplace({piece.on_switch, piece.round});
    std::pair<int, int> next{-1, 0};
    int last_switch = 0;
    for (auto& [old, number] : numbers) {
        if (next.first < 0 || old.first != last_switch) next = {next.first + 1, 0};
        last_switch = old.first;
        number = {next.first, next.second++};
    }
    for (Piece& piece : pieces) {
        std::tie(piece.on_switch, piece.round) = numbers[{piece.on_switch, piece.round}];
    }
    std::sort(pieces.begin(), pieces.end(), [](const Piece& a, const Piece& b) {
        return std::tie(a.edge, a.on_switch, a.round) < std::tie(b.edge, b.on_switch, b.round);
    });
}

Schedule schedule_of(const std::vector<Piece>& pieces, const Demands& demands,
                     const Instance& instance, const Clock& clock) {
    std::vector<EdgeId> ranks(instance.edge_count());
    for (EdgeId e = 0; e < instance.edge_count(); ++e) ranks[instance.origin(e)] = e;
    std::map<std::pair<int, int>, Round> rounds;
    std::vector<Time> left = demands.need;
    for (int i = 0; i < count(pieces); ++i) {
        const Piece& piece = pieces[i];
        const EdgeId e = ranks[piece.edge];
        if (e >= demands.edge_count()) continue;
        const bool last = i + 1 == count(pieces) || pieces[i + 1].edge != piece.edge;
        const Time time = last ? left[e] : std::min(left[e], clock.ticks(piece.amount));
        left[e] -= time;
        Round& round = rounds[{piece.on_switch, piece.round}];
        round.on_switch = piece.on_switch;
        round.length = std::max(round.length, time);
        round.edges.push_back(e);
    }
    Schedule schedule;
    for (auto& [number, round] : rounds) schedule.push_back(std::move(round));
    return schedule;
}

}  // namespace mec::preemptive
