#include "preemptive/model/task.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <numeric>
#include <set>
#include <tuple>
#include <unordered_map>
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

/// In the order of the switches, and there of the rounds.
std::int64_t round_key(const Piece& piece) {
    return piece.on_switch * (std::int64_t{1} << 32) + piece.round;
}

/// The instance's id for each of the caller's edges.
std::vector<EdgeId> ranks_of(const Instance& instance) {
    std::vector<EdgeId> ranks(instance.edge_count());
    for (EdgeId e = 0; e < instance.edge_count(); ++e) ranks[instance.origin(e)] = e;
    return ranks;
}

/// Those above 0. An edge that outlasts a window only has to stay unfinished, so it is cut down,
/// and a tick can suit the window.
std::vector<double> weights_of(const Instance& instance, const PreemptiveOptions& options) {
    const double most = 2.0 * options.switches * options.window.value_or(instance.weight(0));
    std::vector<double> weights;
    weights.reserve(instance.edge_count());
    for (EdgeId e = 0; e < instance.edge_count() && instance.weight(e) > 0.0; ++e) {
        weights.push_back(std::min(instance.weight(e), most));
    }
    return weights;
}

}  // namespace

Task::Task(const Instance& instance, const PreemptiveOptions& options, Terminator& terminator)
    : instance(instance), options(options), shape(shape_of(instance, terminator)) {
    const std::vector<double> weights = weights_of(instance, options);
    std::vector<double> loads(instance.vertex_count());
    for (EdgeId e = 0; e < count(weights); ++e) {
        for (const Vertex v : {instance.edge(e).u, instance.edge(e).v}) loads[v] += weights[e];
    }
    const double span = *std::max_element(loads.begin(), loads.end());
    const bool keep_whole = shape.bipartite && options.switches == 1 &&
                            (!options.window || are_whole({*options.window, options.setup}, span));
    clock = options.step ? Clock::in_steps(*options.step, span)
                         : Clock::for_weights(weights, span, keep_whole);
    demands = {instance.vertex_count(), std::vector<Edge>(weights.size()),
               std::vector<Time>(weights.size())};
    for (EdgeId e = 0; e < count(weights); ++e) {
        demands.ends[e] = instance.edge(e);
        const bool repeats = e > 0 && weights[e] == weights[e - 1];
        demands.need[e] = repeats ? demands.need[e - 1] : clock.ticks(weights[e]);
    }
    fabric = {clock.real_ticks(options.setup), options.switches};
}

std::vector<Piece> Task::pieces_of(Schedule schedule, Terminator& terminator) const {
    std::stable_sort(schedule.begin(), schedule.end(),
                     [](const Round& a, const Round& b) { return a.on_switch < b.on_switch; });
    // A counting sort, after which the rounds of the caller's edge i lie from `starts[i]` on.
    std::vector<int> starts(instance.edge_count() + 1);
    for (const Round& round : schedule) {
        for (const EdgeId e : round.edges) ++starts[instance.origin(e)];
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<int> rounds(starts.back());
    for (int r = count(schedule) - 1; r >= 0; --r) {
        for (const EdgeId e : schedule[r].edges) rounds[--starts[instance.origin(e)]] = r;
    }
    // In a window, all rounds together may grow by no more than dust.
    const Time dust = clock.dust(length_of(schedule)) / (options.window ? 1 + count(schedule) : 1);
    const std::vector<EdgeId> ranks = ranks_of(instance);
    std::vector<Piece> pieces;
    pieces.reserve(rounds.size());
    for (int i = 0; i < count(ranks); ++i) {
        if (starts[i] == starts[i + 1]) continue;
        const Time need = demands.need[ranks[i]];
        Time covered = 0;
        for (int k = starts[i]; k < starts[i + 1] && covered < need; ++k)
            covered += schedule[rounds[k]].length;
        const double all = covered + dust >= need ? instance.weight(ranks[i]) : clock.time(covered);
        Time served = 0;
        double given = 0.0;
        for (int k = starts[i]; k < starts[i + 1] && given < all; ++k) {
            served += schedule[rounds[k]].length;
            const double so_far = served + dust >= need ? all : on_grid_of(all, clock.time(served));
            pieces.push_back({i, so_far - std::exchange(given, so_far),
                              schedule[rounds[k]].on_switch, rounds[k]});
        }
        terminator.spend(20 * Work{starts[i + 1] - starts[i]});
    }
    renumber(pieces);
    return pieces;
}

Schedule Task::schedule_of(const std::vector<Piece>& pieces) const {
    const std::vector<EdgeId> ranks = ranks_of(instance);
    std::unordered_map<int, int> switches;
    std::unordered_map<std::int64_t, int> places;
    Schedule schedule;
    for (const Piece& piece : pieces) {
        const EdgeId e = ranks[piece.edge];
        if (e >= demands.edge_count() || piece.amount == 0.0) continue;
        const auto [place, is_new] = places.try_emplace(round_key(piece), count(schedule));
        if (is_new) {
            const int on_switch =
                switches.try_emplace(piece.on_switch, count(switches)).first->second;
            schedule.push_back({0, {}, on_switch % options.switches});
        }
        // Rounding may have taken an amount just past a step.
        const double amount = piece.amount - (clock.stepped() ? 4e-15 * instance.weight(e) : 0.0);
        const bool is_all = clock.real_ticks(amount) >= real(demands.need[e]);
        Round& round = schedule[place->second];
        round.length = std::max(round.length, is_all ? demands.need[e] : clock.ticks(amount));
        round.edges.push_back(e);
    }
    return schedule;
}

void renumber(std::vector<Piece>& pieces) {
    const auto is_empty = [](const Piece& piece) { return piece.amount == 0.0; };
    pieces.erase(std::remove_if(pieces.begin(), pieces.end(), is_empty), pieces.end());
    const auto before = [](const Piece& a, const Piece& b) {
        return std::pair(a.edge, round_key(a)) < std::pair(b.edge, round_key(b));
    };
    if (!std::is_sorted(pieces.begin(), pieces.end(), before))
        std::sort(pieces.begin(), pieces.end(), before);
    std::unordered_map<std::int64_t, std::pair<int, int>> numbers;
    std::map<int, std::set<std::int64_t>> switches;
    for (const Piece& piece : pieces) {
        if (numbers.try_emplace(round_key(piece)).second)
            switches[piece.on_switch].insert(round_key(piece));
    }
    std::pair<int, int> next;
    for (const auto& [on_switch, keys] : switches) {
        for (const std::int64_t key : keys) numbers[key] = {next.first, next.second++};
        next = {next.first + 1, 0};
    }
    for (Piece& piece : pieces) std::tie(piece.on_switch, piece.round) = numbers[round_key(piece)];
}

}  // namespace mec::preemptive
