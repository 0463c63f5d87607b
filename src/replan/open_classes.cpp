#include "replan/open_classes.h"

#include <mec/error.h>

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <utility>

#include "coloring/classic/close_up.h"
#include "coloring/classic/even_out.h"
#include "coloring/search/search.h"
#include "model/chains.h"
#include "model/coloring.h"

namespace mec {
namespace {

std::vector<EdgeId> edges_to_color(const Replanning& problem, bool all) {
    std::vector<EdgeId> edges;
    for (EdgeId e = 0; e < count(problem.homes); ++e) {
        if (all || !problem.has_run(e)) edges.push_back(e);
    }
    return edges;
}

/// The pins count as `allowed` and `before`. A caller that has not given those leaves them out of
/// an error.
Instance with_pins(const Replanning& problem, const std::vector<EdgeId>& all,
                   Terminator& terminator) {
    Instance instance = problem.instance;
    const ClassLists& lists = instance.lists();
    Constraints pinned{instance.constraints().ports,
                       instance.constraints().resources,
                       {},
                       instance.order().of_edges(all),
                       instance.constraints().keep_empty};
    EdgeId latest = none;
    for (const EdgeId e : all) {
        const Color& home = problem.homes[e];
        if (problem.has_run(e)) {
            pinned.lists.add({&home, &home + (lists.allows(e, home) ? 1 : 0)},
                             lists.sources(e) | set_of(Rule::allowed));
            if (latest == none || home > problem.homes[latest]) latest = e;
        } else {
            pinned.lists.add(lists.any() ? lists.of(e) : Span<Color>(nullptr, nullptr),
                             lists.sources(e));
        }
    }
    const std::vector<EdgeId> open = edges_to_color(problem, false);
    if (!open.empty()) {
        const Source source{Rule::before, Scope::chain};
        pinned.order.add(source, {&latest, &latest + 1}, 0, problem.done - problem.homes[latest]);
        pinned.order.add(source, open, 0, 0);
    }
    pinned.order.index(count(all), terminator);
    if (pinned.order.has_chains() && pinned.order.sorted().size() < all.size()) {
        const Chain cycle = find_cycle(pinned.order, count(all), terminator);
        std::vector<std::int64_t> edges(cycle.edges.begin(), cycle.edges.end());
        for (std::int64_t& e : edges) e = instance.origin(static_cast<EdgeId>(e));
        throw Error(ErrorKind::infeasible, "An edge must come before one that has run.", edges,
                    cycle.rules);
    }
    instance.constrain(std::move(pinned), terminator);
    return instance;
}

Instance without_finished(const Replanning& problem, const std::vector<EdgeId>& open,
                          Terminator& terminator) {
    const Instance& whole = problem.instance;
    Instance instance =
        count(open) == whole.edge_count() ? whole : subinstance(whole, open, terminator);
    if (!instance.numbered()) return without_numbering(instance, terminator);
    Constraints constraints = instance.constraints();
    constraints.lists = constraints.lists.numbered_from(problem.done);
    if (!instance.ordered()) constraints.lists = constraints.lists.compressed();
    instance.constrain(std::move(constraints), terminator);
    return instance;
}

}  // namespace

OpenClasses::OpenClasses(const Replanning& problem, Terminator& terminator)
    : problem_(problem),
      pins_(problem.instance.ordered() &&
            edges_to_color(problem, false).size() < problem.homes.size()),
      edges_(edges_to_color(problem, pins_)),
      first_(pins_ ? 0 : problem.done),
      instance_(pins_ ? with_pins(problem, edges_, terminator)
                      : without_finished(problem, edges_, terminator)) {}

Outcome OpenClasses::solve(std::optional<int> max_colors, const std::optional<Coloring>& start,
                           bool balance, Terminator& terminator) const {
    Options options;
    options.control.time_limit = terminator.time_limit();
    if (max_colors) options.max_colors = std::max(0, *max_colors - first_);
    // The caller's id of each edge, by the id that it has in `start` and in an error.
    std::vector<std::int64_t> origins(edges_.size());
    if (start) options.start.emplace(edges_.size());
    for (EdgeId e = 0; e < count(edges_); ++e) {
        origins[instance_.origin(e)] = problem_.instance.origin(edges_[e]);
        if (start) (*options.start)[instance_.origin(e)] = (*start)[edges_[e]] - first_;
    }
    Outcome outcome;
    try {
        outcome = run_search(instance_, options, terminator);
    } catch (const Error& error) {
        std::vector<std::int64_t> edges = error.edges();
        for (std::int64_t& e : edges) e = origins[e];
        std::sort(edges.begin(), edges.end());
        throw Error(error.kind(), error.what(), std::move(edges), error.rules());
    }
    if (balance) mec::balance(instance_, outcome.coloring, terminator);
    instance_.numbered() ? close_up(instance_, outcome.coloring, terminator)
                         : normalize(outcome.coloring);
    outcome.cost = cost(instance_, outcome.coloring);
    Coloring whole = problem_.homes;
    for (EdgeId e = 0; e < count(edges_); ++e) whole[edges_[e]] = outcome.coloring[e] + first_;
    outcome.coloring = std::move(whole);
    return outcome;
}

}  // namespace mec
