// Rounds that fit in a given time, taken away one by one.
//
// A vertex's slack is the time that is left less its load. A round uses slack up where it leaves a
// vertex idle, so it must match the vertices that have none. On a bipartite graph it always can.
// A vertex risks only a part of its slack on one round, because while it has some it can finish
// edges that are shorter than the round, and that is what keeps the rounds few.
//
// With a setup, each unfinished edge adds one to the loads of its ends. A round that cuts an edge
// then wastes a setup, so every vertex may waste about as much on finishing an edge instead.
#include "preemptive/exact/peel.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "preemptive/exact/covering_matcher.h"

namespace mec::preemptive {
namespace {

/// A vertex whose load is all setups risks so much more.
constexpr double boldness = 8.0;

/// Up to the moment at which the next of its edges is done, if the slack lasts so long.
Time fitted_length(const Round& round, const Backlog& backlog, const std::vector<Time>& slack) {
    std::vector<Time> served(backlog.vertex_count());
    Time next_done = std::numeric_limits<Time>::max();
    Time last_done = 0;
    for (const EdgeId e : round.edges) {
        const Time left = backlog.left(e);
        served[backlog.ends(e).u] = served[backlog.ends(e).v] = left;
        last_done = std::max(last_done, left);
        if (left >= round.length) next_done = std::min(next_done, left);
    }
    Time length = std::min(next_done, last_done);
    for (const Vertex v : backlog.busy()) length = std::min(length, slack[v] + served[v]);
    return length;
}

}  // namespace

Peeling peel(const Demands& demands, Time time, Thrift thrift, Effort effort,
             Terminator& terminator) {
    Backlog backlog(demands, terminator);
    CoveringMatcher matcher(backlog, terminator);
    std::vector<Time> spare(demands.vertex_count);
    std::vector<Time> slack(demands.vertex_count);
    int degree = 1;
    for (const Vertex v : backlog.busy()) degree = std::max(degree, count(backlog.arcs(v)));
    const auto setup = static_cast<Time>(std::min(std::ceil(thrift.setup), 0x1p58 / degree));
    const auto waste = static_cast<Time>(std::ceil(std::min(thrift.waste, 4.0) * real(setup)));
    const auto load = [&](Vertex v) { return backlog.load(v) + setup * count(backlog.arcs(v)); };
    Peeling peeling;
    while (!backlog.busy().empty() && effort.pieces > 0 && terminator.work() < effort.end &&
           !terminator.spend(demands.vertex_count)) {
        for (const Vertex v : backlog.busy()) time = std::max(time, load(v) + waste);
        for (const Vertex v : backlog.busy()) {
            slack[v] = time - load(v);
            const double setups = 1.0 - real(backlog.load(v)) / real(load(v));
            const double risk =
                thrift.risk * (1.0 + boldness * setups) / std::sqrt(count(backlog.arcs(v)));
            const auto share = static_cast<Time>(std::ceil(std::min(1.0, risk) * real(slack[v])));
            spare[v] = std::clamp(share, waste, slack[v]);
        }
        std::optional<Round> round = matcher.match(spare);
        if (!round) {
            peeling.odd_sets = matcher.odd_components();
            return peeling;
        }
        round->length = fitted_length(*round, backlog, slack);
        time -= round->length + setup;
        effort.pieces -= count(round->edges);
        backlog.serve(*round);
        peeling.rounds.push_back(std::move(*round));
    }
    return {completed(std::move(peeling.rounds), demands, terminator), {}};
}

}  // namespace mec::preemptive
