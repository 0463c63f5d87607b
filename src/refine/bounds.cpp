// Lower bounds on the measures, each from one vertex or one resource at a time.
#include <cstdlib>

#include "base/sum.h"
#include "refine/refining.h"

namespace mec {

Values measure_bounds(const Refining& problem, Terminator& terminator) {
    struct Tally {
        int edges = 0;
        /// Home games less away games, and the edges that may yet turn.
        int surplus = 0;
        int open = 0;
        /// The lists make the vertex come by `first`, and stay until `last`.
        Color first = class_number_limit;
        Color last = 0;
    };
    const ClassLists& lists = problem.instance.lists();
    std::vector<Tally> tallies(problem.counts.size());
    std::vector<double> priorities(problem.games.size());
    for (EdgeId e = 0; e < count(problem.games); ++e) {
        const Game& game = problem.games[e];
        // An edge whose weight of 0 was raised ends before its price has passed.
        if (game.length == problem.instance.weight(e)) priorities[e] = game.priority;
        problem.visit_ends(e, [&](Vertex v) {
            Tally& at = tallies[v];
            ++at.edges;
            if (game.mate == none)
                game.may_turn ? ++at.open : at.surplus += v == game.ends.u ? 1 : -1;
            if (!lists.has_list(e) || !problem.options.days.empty()) return;
            at.first = std::min(at.first, lists.of(e).end()[-1]);
            at.last = std::max(at.last, *lists.of(e).begin());
        });
    }
    Values bounds;
    for (const Tally& at : tallies) {
        const int idle = std::max(0, at.last - at.first + 1 - at.edges);
        bounds[Measure::idle] += idle;
        bounds[Measure::gaps] += std::min(idle, 1);
        bounds[Measure::breaks] += std::max(0, std::abs(at.surplus) - at.open - 1);
    }
    if (wants(problem.options, Measure::breaks)) {
        const double known = fewest_league_breaks(problem);
        bounds[Measure::breaks] = std::max(bounds[Measure::breaks], known);
    }
    if (wants(problem.options, Measure::completion)) {
        bounds[Measure::completion] = completion_bound(problem.instance, priorities, terminator);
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
