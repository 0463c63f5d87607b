#include "preemptive/model/pieces.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <numeric>
#include <tuple>
#include <utility>

#include "model/ticks.h"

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

/// An edge that outlasts the window only has to stay unfinished. So a tick can suit the window.
double weight_within(const Instance& instance, EdgeId e, const PreemptiveOptions& options) {
    return options.window ? std::min(instance.weight(e), 2.0 * options.switches * *options.window)
                          : instance.weight(e);
}

std::vector<double> positive_weights(const Instance& instance, const PreemptiveOptions& options) {
    std::vector<double> weights;
    for (EdgeId e = 0; e < instance.edge_count() && instance.weight(e) > 0.0; ++e) {
        weights.push_back(weight_within(instance, e, options));
    }
    return weights;
}

}  // namespace

Clock clock_for(const Instance& instance, const PreemptiveOptions& options, bool bipartite) {
    double span = 0.0;
    for (Vertex v = 0; v < instance.vertex_count(); ++v) {
        double load = 0.0;
        for (const EdgeId e : instance.incident(v)) load += weight_within(instance, e, options);
        span = std::max(span, load);
    }
    if (options.step) return Clock::in_steps(*options.step, span);
    const bool is_whole = !options.window || are_whole({*options.window, options.setup}, span);
    return Clock::for_weights(positive_weights(instance, options), span,
                              bipartite && options.switches == 1 && is_whole);
}

Demands demands_of(const Instance& instance, const PreemptiveOptions& options, const Clock& clock) {
    Demands demands{instance.vertex_count(), {}, {}};
    for (const double weight : positive_weights(instance, options)) {
        demands.add(instance.edge(demands.edge_count()), clock.ticks(weight));
    }
    return demands;
}

std::vector<Piece> pieces_of(Schedule schedule, const Demands& demands, const Instance& instance,
                             const Clock& clock, Terminator& terminator, bool in_window) {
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
    const Time dust = clock.dust(length_of(schedule)) / (in_window ? 1 + count(schedule) : 1);
    const std::vector<Time> left = left_after(demands, schedule);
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
            const double all =
                left[e] <= dust ? instance.weight(e) : clock.time(demands.need[e] - left[e]);
            served[e] += round.length;
            const bool last = served[e] + dust >= demands.need[e];
            const double so_far = last ? all : on_grid_of(all, clock.time(served[e]));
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
                     const Instance& instance, const Clock& clock, bool complete) {
    std::vector<EdgeId> ranks(instance.edge_count());
    for (EdgeId e = 0; e < instance.edge_count(); ++e) ranks[instance.origin(e)] = e;
    std::map<std::pair<int, int>, Round> rounds;
    std::vector<Time> left = demands.need;
    for (int i = 0; i < count(pieces); ++i) {
        const Piece& piece = pieces[i];
        const EdgeId e = ranks[piece.edge];
        if (e >= demands.edge_count()) continue;
        const bool last = i + 1 == count(pieces) || pieces[i + 1].edge != piece.edge;
        const Time time = last && complete ? left[e] : std::min(left[e], clock.ticks(piece.amount));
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
