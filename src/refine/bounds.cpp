// Lower bounds on the measures, each from one vertex or one resource at a time.
#include <algorithm>
#include <cstdlib>
#include <utility>

#include "base/sum.h"
#include "refine/steps.h"

namespace mec {
namespace {

/// The classes from the earliest end of a list to the latest start of one, less one for each edge.
int idle_between_lists(const ClassLists& lists, const std::vector<EdgeId>& edges) {
    Color first = class_number_limit;
    Color last = 0;
    for (const EdgeId e : edges) {
        if (!lists.has_list(e)) continue;
        first = std::min(first, lists.of(e).end()[-1]);
        last = std::max(last, *lists.of(e).begin());
    }
    return std::max(0, last - first + 1 - count(edges));
}

}  // namespace

Values vertex_bounds(const Refining& problem) {
    const ClassLists& lists = problem.instance.lists();
    const bool has_lists = lists.any() && !problem.has_nights;
    std::vector<std::vector<EdgeId>> edges(has_lists ? problem.counts.size() : 0);
    // Home games less away games, and how many edges may yet turn.
    std::vector<int> surplus(problem.counts.size());
    std::vector<int> open(problem.counts.size());
    for (EdgeId e = 0; e < count(problem.games); ++e) {
        const Game& game = problem.games[e];
        problem.visit_ends(e, [&](Vertex v) {
            if (has_lists) edges[v].push_back(e);
            if (game.mate != none) return;
            game.may_turn ? ++open[v] : surplus[v] += v == game.ends.u ? 1 : -1;
        });
    }
    Values bounds;
    for (Vertex v = 0; v < count(surplus); ++v) {
        bounds[Measure::breaks] += std::max(0, std::abs(surplus[v]) - open[v] - 1);
        if (!has_lists) continue;
        const int idle = idle_between_lists(lists, edges[v]);
        bounds[Measure::idle] += idle;
        bounds[Measure::gaps] += std::min(idle, 1);
    }
    return bounds;
}

// Each edge counts at its busiest resource of capacity 1. There the best order is by price over
// priority (Smith 1956).
double completion_bound(const Instance& instance, const std::vector<double>& priorities,
                        Terminator& terminator) {
    std::vector<double> loads(instance.resource_count());
    std::vector<std::pair<double, EdgeId>> order;
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        if (priorities[e] == 0.0) continue;
        order.emplace_back(instance.price(e) / priorities[e], e);
        for (const Resource r : instance.resources(e)) {
            if (instance.capacity(r) == 1) loads[r] += instance.price(e);
        }
    }
    if (terminator.spend(30 * Work{count(order)})) return 0.0;
    std::sort(order.begin(), order.end());
    std::vector<double> ends(loads.size());
    Sum bound;
    for (const auto& [ratio, e] : order) {
        const Uses uses = instance.resources(e);
        const Resource* r = std::max_element(
            uses.begin(), uses.end(), [&](Resource a, Resource b) { return loads[a] < loads[b]; });
        const bool waits = r != uses.end() && loads[*r] > 0.0;
        bound.add(priorities[e] * (waits ? ends[*r] += instance.price(e) : instance.price(e)));
    }
    return bound.value();
}

}  // namespace mec
