// Schedules what is left once some classes have run, by the coloring search.
//
// Unless an order ties the open edges to those that have run, the search gets the open edges alone,
// with the classes counted from the first open one. Otherwise all edges stay: a list holds each
// finished edge in its class, and lags from one of them, the anchor, hold the others back.
#include <mec/error.h>

#include <map>
#include <numeric>

#include "coloring/bounds/least_leaders.h"
#include "coloring/classic/close_up.h"
#include "coloring/classic/even_out.h"
#include "coloring/classic/first_fit.h"
#include "coloring/search/search.h"
#include "model/chains.h"
#include "model/coloring.h"
#include "replan/replanning.h"

namespace mec {
namespace {

/// With one more edge, which is as light as any and meets no other.
Instance with_spare_edge(const Instance& whole, Terminator& terminator) {
    const int n = whole.vertex_count();
    std::vector<Edge> edges(whole.edge_count() + 1, {n, n + 1});
    std::vector<double> weights(edges.size(), whole.weight(whole.edge_count() - 1));
    for (EdgeId e = 0; e < whole.edge_count(); ++e) {
        edges[e] = whole.edge(e);
        weights[e] = whole.weight(e);
    }
    return {n + 2, std::move(edges), std::move(weights), whole.setup(), terminator};
}

/// If no edge has run, a spare one is the anchor. The pins count as `allowed` and `before`.
Instance with_pins(const Replanning& problem, const std::vector<EdgeId>& open,
                   Terminator& terminator) {
    const Instance& whole = problem.instance;
    const bool needs_spare = count(open) == whole.edge_count();
    Instance instance = needs_spare ? with_spare_edge(whole, terminator) : whole;
    Coloring homes = problem.homes;
    if (needs_spare) homes.push_back(problem.done - 1);
    std::vector<EdgeId> all(homes.size());
    std::iota(all.begin(), all.end(), 0);
    Constraints pinned{whole.constraints().ports, {}, {}, whole.order().of_edges(all)};
    pinned.ports.resize(instance.vertex_count(), 1);
    pinned.keep_empty = problem.keep_empty;
    for (Resource r = 0; r < whole.resource_count(); ++r) {
        const Span<EdgeId> users = r == whole.size_resource() ? all : whole.users(r);
        pinned.resources.add(whole.source(r), whole.capacity(r), users);
    }
    EdgeId anchor = none;
    for (const EdgeId e : all) {
        const bool has_list = e < whole.edge_count() && whole.lists().has_list(e);
        const RuleSet sources = has_list ? whole.lists().sources(e) : RuleSet{0};
        if (homes[e] == none || homes[e] >= problem.done) {
            pinned.lists.add(has_list ? whole.lists().of(e) : Span<Color>(nullptr, nullptr),
                             sources);
            continue;
        }
        const bool is_allowed = !has_list || whole.lists().allows(e, homes[e]);
        pinned.lists.add({&homes[e], &homes[e] + (is_allowed ? 1 : 0)},
                         sources | set_of(Rule::allowed));
        if (anchor == none || homes[e] > homes[anchor]) anchor = e;
    }
    std::map<Color, std::vector<EdgeId>> by_earliest;
    for (const EdgeId e : open) by_earliest[problem.earliest[e]].push_back(e);
    for (const auto& [first, edges] : by_earliest) {
        const Source source{Rule::before, Scope::chain};
        pinned.order.add(source, {&anchor, &anchor + 1}, 0, first - homes[anchor]);
        pinned.order.add(source, edges, 0, 0);
    }
    pinned.order.index(count(all), terminator);
    if (pinned.order.sorted().size() < all.size()) {
        const Chain cycle = find_cycle(pinned.order, count(all), terminator);
        std::vector<std::int64_t> edges(cycle.edges.begin(), cycle.edges.end());
        for (std::int64_t& e : edges) e = whole.origin(static_cast<EdgeId>(e));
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
    if (instance.plain() || (instance.ordered() && !instance.lists().any())) return instance;
    if (!instance.numbered()) return without_numbering(instance, terminator);
    Constraints constraints = instance.constraints();
    constraints.lists = constraints.lists.numbered_from(problem.done);
    if (!instance.ordered()) constraints.lists = constraints.lists.compressed();
    instance.constrain(std::move(constraints), terminator);
    return instance;
}

/// Setting up the search of a large instance takes longer than a first fit, so once the time is up
/// that has to do.
Outcome search_or_fit(const Instance& instance, const Options& options, Terminator& terminator) {
    const bool is_late = instance.edge_count() > 10'000 && !options.max_colors && terminator.poll();
    std::optional<Coloring> fitted =
        is_late ? color_by_first_fit(instance, terminator) : std::nullopt;
    if (!fitted) return run_search(instance, options, terminator);
    Outcome outcome;
    outcome.trace = {{terminator.seconds(), cost(instance, *fitted), 0.0}};
    outcome.coloring = std::move(*fitted);
    outcome.cut_short = true;
    return outcome;
}

}  // namespace

std::pair<Outcome, double> from_scratch(const Replanning& problem,
                                        const std::optional<Coloring>& start,
                                        Terminator& terminator) {
    Coloring whole = problem.homes;
    // The problem's id of each edge that the search gets.
    std::vector<EdgeId> edges;
    for (EdgeId e = 0; e < count(whole); ++e) {
        if (!problem.has_run(e)) edges.push_back(e);
    }
    const bool pins = problem.waits ||
                      (problem.instance.ordered() && !edges.empty() && edges.size() < whole.size());
    const Instance instance = (pins ? with_pins : without_finished)(problem, edges, terminator);
    if (pins) {
        edges.resize(whole.size());
        std::iota(edges.begin(), edges.end(), 0);
    }
    const int first = pins ? 0 : problem.done;

    Terminator first_half(terminator.share(0.5, true));
    Options options;
    options.control.time_limit = first_half.time_limit();
    if (const auto most = problem.options.max_colors)
        options.max_colors = std::max(0, *most - first);
    // The caller's id of each edge, by the id that it has in `start` and in an error.
    std::vector<std::int64_t> origins(instance.edge_count(), none);
    if (start) options.start.emplace(origins.size(), problem.done - 1);
    for (EdgeId e = 0; e < count(edges); ++e) {
        origins[instance.origin(e)] = problem.instance.origin(edges[e]);
        if (start) (*options.start)[instance.origin(e)] = (*start)[edges[e]] - first;
    }
    Outcome outcome;
    try {
        outcome = search_or_fit(instance, options, first_half);
    } catch (const Error& error) {
        std::vector<std::int64_t> named;
        for (const std::int64_t e : error.edges()) {
            if (origins[e] != none) named.push_back(origins[e]);
        }
        std::sort(named.begin(), named.end());
        throw Error(error.kind(), error.what(), std::move(named), error.rules());
    }
    if (problem.options.rules.balance) balance(instance, outcome.coloring, first_half);
    instance.numbered() ? close_up(instance, outcome.coloring, first_half)
                        : normalize(outcome.coloring);
    outcome.cost = cost(instance, outcome.coloring);
    for (EdgeId e = 0; e < count(edges); ++e) whole[edges[e]] = outcome.coloring[e] + first;
    outcome.coloring = std::move(whole);
    return {std::move(outcome), total_price(instance, least_leaders(instance, terminator))};
}

}  // namespace mec
