#include "preemptive/model/schedule.h"

#include <algorithm>
#include <utility>

#include "coloring/classic/greedy.h"
#include "model/coloring.h"

namespace mec::preemptive {
namespace {

void longest_first(Schedule& schedule) {
    std::stable_sort(schedule.begin(), schedule.end(),
                     [](const Round& a, const Round& b) { return a.length > b.length; });
    while (!schedule.empty() && schedule.back().length == 0) schedule.pop_back();
}

}  // namespace

double cost_of(const Schedule& schedule, const Fabric& fabric) {
    std::vector<Time> lengths(fabric.switches);
    std::vector<int> rounds(fabric.switches);
    for (const Round& round : schedule) {
        lengths[round.on_switch] += round.length;
        ++rounds[round.on_switch];
    }
    double cost = 0.0;
    for (int s = 0; s < fabric.switches; ++s) {
        cost = std::max(cost, real(lengths[s]) + fabric.setup * rounds[s]);
    }
    return cost;
}

Time length_of(const Schedule& schedule) {
    Time length = 0;
    for (const Round& round : schedule) length += round.length;
    return length;
}

bool is_countable(const Schedule& schedule) {
    double length = 0.0;
    for (const Round& round : schedule) length += real(round.length);
    return length <= 0x1p62;
}

Schedule on_one_switch(Schedule schedule) {
    for (Round& round : schedule) round.on_switch = 0;
    return schedule;
}

Work piece_count(const Schedule& schedule) {
    Work pieces = 0;
    for (const Round& round : schedule) pieces += count(round.edges);
    return pieces;
}

Schedule whole_rounds(const Demands& demands, const Coloring& coloring) {
    Schedule schedule;
    for (EdgeId e = 0; e < demands.edge_count(); ++e) {
        if (coloring[e] >= count(schedule)) schedule.resize(coloring[e] + 1);
        Round& round = schedule[coloring[e]];
        round.length = std::max(round.length, demands.need[e]);
        round.edges.push_back(e);
    }
    longest_first(schedule);
    return schedule;
}

std::vector<Time> left_after(const Demands& demands, const Schedule& rounds) {
    std::vector<Time> left = demands.need;
    for (const Round& round : rounds) {
        for (const EdgeId e : round.edges) left[e] -= std::min(left[e], round.length);
    }
    return left;
}

Schedule serve_whole(Schedule rounds, const Demands& demands, const std::vector<Time>& left,
                     Terminator& terminator) {
    Demands rest{demands.vertex_count, {}, {}};
    std::vector<EdgeId> ids;
    for (EdgeId e = 0; e < count(left); ++e) {
        if (left[e] == 0) continue;
        rest.add(demands.ends[e], left[e]);
        ids.push_back(e);
    }
    std::vector<double> weights(ids.size());
    std::transform(rest.need.begin(), rest.need.end(), weights.begin(), real);
    const Instance instance(rest.vertex_count, rest.ends, std::move(weights), 0.0, terminator);
    const Coloring coloring = color_greedily(instance, terminator);
    for (Round& round : whole_rounds(rest, in_input_order(instance, coloring, terminator))) {
        for (EdgeId& e : round.edges) e = ids[e];
        rounds.push_back(std::move(round));
    }
    return rounds;
}

void trim(Schedule& schedule, const Demands& demands) {
    longest_first(schedule);
    std::vector<Time> surplus(demands.edge_count());
    for (EdgeId e = 0; e < demands.edge_count(); ++e) surplus[e] = -demands.need[e];
    for (const Round& round : schedule) {
        for (const EdgeId e : round.edges) surplus[e] += round.length;
    }
    for (Time& more : surplus) more = std::max(Time{0}, more);
    // The short rounds go first, since they are the likeliest to vanish.
    for (auto round = schedule.rbegin(); round != schedule.rend(); ++round) {
        Time spare = round->length;
        std::vector<EdgeId> kept;
        for (const EdgeId e : round->edges) {
            if (surplus[e] >= round->length) {
                surplus[e] -= round->length;
            } else {
                spare = std::min(spare, surplus[e]);
                kept.push_back(e);
            }
        }
        for (const EdgeId e : kept) surplus[e] -= spare;
        round->length -= spare;
        round->edges = std::move(kept);
    }
    longest_first(schedule);
}

}  // namespace mec::preemptive
