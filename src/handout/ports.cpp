#include "handout/ports.h"

#include <algorithm>
#include <tuple>
#include <utility>

#include "coloring/classic/koenig.h"

namespace mec {
namespace {

/// Splits every class into matchings, by one Koenig coloring of the graph in which each vertex has
/// a copy for each class.
Coloring split_into_matchings(const Instance& instance, const Coloring& coloring,
                              Terminator& terminator) {
    std::vector<Edge> edges(instance.edge_count());
    const Color last = *std::max_element(coloring.begin(), coloring.end());
    std::vector<std::pair<Vertex, Vertex>> owners(last + 1, {none, none});
    int copies = 0;
    for (Vertex v = 0; v < instance.vertex_count(); ++v) {
        for (const EdgeId e : instance.incident(v)) {
            auto& [owner, copy] = owners[coloring[e]];
            if (std::exchange(owner, v) != v) copy = copies++;
            (instance.edge(e).u == v ? edges[e].u : edges[e].v) = copy;
        }
        terminator.spend(4 * Work{instance.degree(v)});
    }
    std::vector<double> weights(edges.size(), 1.0);
    return finish_koenig({copies, std::move(edges), std::move(weights), 0.0, terminator},
                         terminator);
}

}  // namespace

Ports::Ports(const Instance& instance, const Coloring& coloring, std::optional<int> switches,
             Terminator& terminator)
    : instance_(instance),
      switched_(switches.has_value()),
      taken_(instance.edge_count()),
      reserved_from_(switched_ ? instance.edge_count() : 0) {
    for (Vertex v = 0; v < instance.vertex_count(); ++v) {
        pools_.emplace_back(switches.value_or(instance.ports(v)));
    }
    if (!switched_) return;
    const Coloring matchings = split_into_matchings(instance, coloring, terminator);
    for (EdgeId e = 0; e < count(taken_); ++e) taken_[e].fill(matchings[e]);
}

void Ports::open(const std::vector<EdgeId>& edges) {
    if (!switched_) return;
    for (const EdgeId e : edges) {
        for (const int side : {0, 1}) reserved_from_[e][side] = pool(e, side).hold(taken_[e][side]);
    }
}

/// Rather than wait for its own switch, an edge takes the one that is free first at either end.
double Ports::take_switch(EdgeId e, double ready) {
    double soonest = std::max({ready, reserved_from_[e][0], reserved_from_[e][1]});
    int best = none;
    for (const int other : {pool(e, 0).first_free(), pool(e, 1).first_free()}) {
        if (other == none) continue;
        const double time =
            std::max({ready, pool(e, 0).free_from(other), pool(e, 1).free_from(other)});
        if (time < soonest) std::tie(best, soonest) = std::pair(other, time);
    }
    if (best == none) return soonest;
    for (const int side : {0, 1}) {
        pool(e, side).release(std::exchange(taken_[e][side], best), reserved_from_[e][side]);
        pool(e, side).hold(best);
    }
    return soonest;
}

double Ports::take(EdgeId e, double ready) {
    if (switched_) return take_switch(e, ready);
    for (const int side : {0, 1}) {
        taken_[e][side] = pool(e, side).first_free();
        ready = std::max(ready, pool(e, side).hold(taken_[e][side]));
    }
    return ready;
}

void Ports::release(EdgeId e, double end) {
    for (const int side : {0, 1}) pool(e, side).release(taken_[e][side], end);
}

}  // namespace mec
