#include "preemptive/exact/peel.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "preemptive/exact/covering_matcher.h"

namespace mec::preemptive {
namespace {

/// Up to the moment at which the next of its edges is done, if the slack lasts so long.
Time fitted_length(const Round& round, const Backlog& backlog, Time time) {
    std::vector<Time> served(backlog.vertex_count());
    Time next_done = time;
    Time last_done = 0;
    for (const EdgeId e : round.edges) {
        const Time left = backlog.left(e);
        served[backlog.ends(e).u] = served[backlog.ends(e).v] = left;
        last_done = std::max(last_done, left);
        if (left >= round.length) next_done = std::min(next_done, left);
    }
    Time length = std::min(next_done, last_done);
    for (const Vertex v : backlog.busy()) {
        length = std::min(length, time - backlog.load(v) + served[v]);
    }
    return length;
}

}  // namespace

Peeling peel(const Demands& demands, Time time, Work most_pieces, Terminator& terminator) {
    Backlog backlog(demands, terminator);
    CoveringMatcher matcher(backlog, terminator);
    std::vector<Time> spare(demands.vertex_count);
    Peeling peeling;
    while (!backlog.busy().empty() && most_pieces > 0 && !terminator.spend(demands.vertex_count)) {
        for (const Vertex v : backlog.busy()) {
            const Time slack = time - backlog.load(v);
            const double share = real(slack) / std::sqrt(count(backlog.arcs(v)));
            spare[v] = std::min(slack, static_cast<Time>(std::ceil(share)));
        }
        std::optional<Round> round = matcher.match(spare);
        if (!round) {
            peeling.odd_sets = matcher.odd_components();
            return peeling;
        }
        round->length = fitted_length(*round, backlog, time);
        time -= round->length;
        most_pieces -= count(round->edges);
        backlog.serve(*round);
        peeling.rounds.push_back(std::move(*round));
    }
    return {backlog.completed(std::move(peeling.rounds)), {}};
}

}  // namespace mec::preemptive
