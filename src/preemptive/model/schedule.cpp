#include "preemptive/model/schedule.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "coloring/classic/greedy.h"
#include "coloring/sweep/auction.h"

namespace mec::preemptive {

std::vector<Time> Demands::loads() const {
    std::vector<Time> loads(vertex_count);
    for (EdgeId e = 0; e < edge_count(); ++e) {
        loads[ends[e].u] += need[e];
        loads[ends[e].v] += need[e];
    }
    return loads;
}

Time Fabric::room(double end, int rounds) const {
    return static_cast<Time>(std::clamp(end - rounds * setup, 0.0, 0x1p62 / switches));
}

double cost_of(const Schedule& schedule, const Fabric& fabric) {
    std::vector<Time> lengths(fabric.switches);
    std::vector<int> rounds(fabric.switches);
    double total = 0.0;
    for (const Round& round : schedule) {
        total += real(round.length);
        if (total > 0x1p62) return std::numeric_limits<double>::infinity();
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

Work piece_count(const Schedule& schedule) {
    Work pieces = 0;
    for (const Round& round : schedule) pieces += count(round.edges);
    return pieces;
}

void longest_first(Schedule& schedule) {
    std::stable_sort(schedule.begin(), schedule.end(),
                     [](const Round& a, const Round& b) { return a.length > b.length; });
    while (!schedule.empty() && schedule.back().length == 0) schedule.pop_back();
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

Schedule completed(Schedule rounds, const Demands& demands, Terminator& terminator) {
    const std::vector<Time> left = left_after(demands, rounds);
    std::vector<EdgeId> ids;
    std::vector<Edge> ends;
    std::vector<double> weights;
    for (EdgeId e = 0; e < count(left); ++e) {
        if (left[e] == 0) continue;
        ids.push_back(e);
        ends.push_back(demands.ends[e]);
        weights.push_back(real(left[e]));
    }
    const Instance rest(demands.vertex_count, std::move(ends), std::move(weights), 0.0, terminator);
    const Coloring coloring = color_greedily(rest, terminator);
    const int first = count(rounds);
    for (EdgeId i = 0; i < rest.edge_count(); ++i) {
        if (first + coloring[i] == count(rounds)) rounds.emplace_back();
        Round& round = rounds[first + coloring[i]];
        round.edges.push_back(ids[rest.origin(i)]);
        round.length = std::max(round.length, left[round.edges.back()]);
    }
    return rounds;
}

Schedule trimmed(Schedule schedule, const Demands& demands) {
    longest_first(schedule);
    std::vector<Time> surplus = demands.need;
    for (Time& more : surplus) more = -more;
    for (const Round& round : schedule) {
        for (const EdgeId e : round.edges) surplus[e] += round.length;
    }
    // The short rounds go first, since they are the likeliest to vanish.
    for (auto round = schedule.rbegin(); round != schedule.rend(); ++round) {
        Time spare = round->length;
        int kept = 0;
        for (const EdgeId e : round->edges) {
            if (surplus[e] >= round->length) {
                surplus[e] -= round->length;
            } else {
                spare = std::clamp(surplus[e], Time{0}, spare);
                round->edges[kept++] = e;
            }
        }
        round->edges.resize(kept);
        if (spare == 0) continue;
        for (const EdgeId e : round->edges) surplus[e] -= spare;
        round->length -= spare;
    }
    longest_first(schedule);
    return schedule;
}

std::vector<EdgeId> heavy_matching(const Demands& demands, const std::vector<float>& gains,
                                   float bid, float opening, Terminator& terminator) {
    std::vector<Offer> offers;
    std::vector<EdgeId> edges;
    std::vector<float> prices(demands.vertex_count);
    for (EdgeId e = 0; e < count(gains); ++e) {
        if (gains[e] <= 0.0F) continue;
        const Edge ends = offers.emplace_back(Offer{demands.ends[e], gains[e]}).ends;
        edges.push_back(e);
        for (const Vertex v : {ends.u, ends.v}) prices[v] = std::max(prices[v], opening * gains[e]);
    }
    terminator.spend(20 + 2 * Work{count(gains)});
    std::vector<EdgeId> matching = match_by_auction(offers, std::move(prices), bid, terminator);
    for (EdgeId& e : matching) e = edges[e];
    return matching;
}

}  // namespace mec::preemptive
