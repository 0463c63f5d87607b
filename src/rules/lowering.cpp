#include "rules/lowering.h"

#include <mec/error.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <string>
#include <utility>

#include "model/chains.h"

namespace mec {
namespace {

/// Each chain for the bound takes a pass over the edges. So many edges may be passed in all.
constexpr int chain_passes = 3'000'000;
constexpr int most_chains = 12;

[[noreturn]] void throw_cycle(const Instance& instance, const Chain& cycle) {
    std::vector<std::int64_t> edges;
    edges.reserve(cycle.edges.size());
    for (const EdgeId e : cycle.edges) edges.push_back(instance.origin(e));
    std::rotate(edges.begin(), std::min_element(edges.begin(), edges.end()), edges.end());
    std::string rules = std::string("`") + name_of(cycle.rules.front()) + "`";
    if (count(cycle.rules) > 1) rules += std::string(" and `") + name_of(cycle.rules.back()) + "`";
    const std::string what = count(edges) == 1
                                 ? "one edge must come before itself."
                                 : std::to_string(edges.size()) +
                                       " edges form a cycle: each must come before the next, and "
                                       "the last before the first.";
    throw Error(ErrorKind::infeasible, "No coloring keeps the rules. Under " + rules + ", " + what,
                std::move(edges), cycle.rules);
}

/// A chain's edges lie in different classes. The degree bound gains most from the chain with the
/// most edges above a weight, so this takes all edges, and then ever fewer of the heaviest.
void add_chains(const Instance& instance, Constraints& constraints, Terminator& terminator) {
    const int edge_count = instance.edge_count();
    const int chains = std::clamp(chain_passes / edge_count, 3, most_chains);
    std::vector<EdgeId> leaders;
    EdgeId last_limit = none;
    for (int i = chains; i > 0; --i) {
        const double share = static_cast<double>(i) / chains;
        auto limit = std::max(1, static_cast<EdgeId>(share * share * edge_count));
        while (limit < edge_count && instance.weight(limit) == instance.weight(limit - 1)) ++limit;
        if (std::exchange(last_limit, limit) == limit) continue;
        const Chain chain = longest_chain(constraints.order, limit, terminator);
        leaders.resize(std::max(leaders.size(), chain.edges.size()), edge_count);
        bool gains = false;
        for (int rank = 0; rank < count(chain.edges); ++rank) {
            gains = gains || chain.edges[rank] < leaders[rank];
            leaders[rank] = std::min(leaders[rank], chain.edges[rank]);
        }
        if (!gains || count(chain.edges) < 2) continue;
        const int key = instance.origin(chain.edges.front());
        constraints.resources.add({chain.rules.front(), Scope::chain, key}, 1, chain.edges);
    }
}

}  // namespace

Lowering::Lowering(const Instance& plain, const EdgeView& view, const Rules& given,
                   std::vector<int> vertex_keys, Terminator& run)
    : instance(plain), graph(view), rules(given), keys(std::move(vertex_keys)), terminator(run) {}

const std::vector<EdgeId>& Lowering::ids() {
    if (!ids_.empty()) return ids_;
    ids_.resize(instance.edge_count());
    for (EdgeId e = 0; e < count(ids_); ++e) ids_[instance.origin(e)] = e;
    return ids_;
}

Span<EdgeId> Lowering::edges_at(Vertex v) {
    const auto visit_ends = [this](auto visit) {
        for (EdgeId e = instance.edge_count() - 1; e >= 0; --e) {
            const Edge ends = graph.ends(instance.origin(e));
            visit(ends.u, e);
            if (ends.v != ends.u) visit(ends.v, e);
            terminator.spend(8);
        }
    };
    if (first_edges_.empty()) {
        first_edges_.resize(graph.vertex_count() + 1);
        visit_ends([this](Vertex end, EdgeId /*e*/) { ++first_edges_[end]; });
        std::partial_sum(first_edges_.begin(), first_edges_.end(), first_edges_.begin());
        edges_by_vertex_.resize(first_edges_.back());
        visit_ends([this](Vertex end, EdgeId e) { edges_by_vertex_[--first_edges_[end]] = e; });
    }
    const EdgeId* edges = edges_by_vertex_.data();
    return {edges + first_edges_[v], edges + first_edges_[v + 1]};
}

const std::vector<Span<EdgeId>>& Lowering::runs_at(Vertex v,
                                                   const std::function<double(int)>& key) {
    keyed_.clear();
    for (const EdgeId e : edges_at(v)) {
        const double value = key(instance.origin(e));
        if (!std::isnan(value)) keyed_.emplace_back(value, e);
    }
    std::sort(keyed_.begin(), keyed_.end());
    terminator.spend(30 * Work{count(edges_at(v))});
    sorted_.resize(keyed_.size());
    runs_.clear();
    for (int i = 0, first = 0; i < count(keyed_); ++i) {
        sorted_[i] = keyed_[i].second;
        if (i + 1 < count(keyed_) && keyed_[i + 1].first == keyed_[i].first) continue;
        runs_.emplace_back(&sorted_[std::exchange(first, i + 1)], &sorted_[i] + 1);
    }
    return runs_;
}

void Lowering::keep_apart(Source source, Vertex v, Span<EdgeId> edges, int between) {
    if (count(edges) < 2) return;
    constraints.order.add(source, edges, between + 1, 0);
    if (!has_one_port(v)) constraints.resources.add(source, 1, edges);
}

std::optional<Constraints> Lowering::finish(std::optional<int> max_colors) {
    Order& order = constraints.order;
    if (order.has_chains()) {
        order.index(instance.edge_count(), terminator);
        if (count(order.sorted()) < instance.edge_count()) {
            throw_cycle(instance, find_cycle(order, instance.edge_count(), terminator));
        }
        add_chains(instance, constraints, terminator);
    }
    // The widest comes last, so that repair turns to it when it has made room at all others.
    if (class_size) {
        std::vector<EdgeId> edges(instance.edge_count());
        std::iota(edges.begin(), edges.end(), 0);
        constraints.resources.add({Rule::max_size, Scope::all}, *class_size, edges);
    }
    constraints.keep_empty = keeps_empty(rules);
    if (!list_rules.empty()) {
        constraints.lists = combine_lists(*this, max_colors.value_or(class_number_limit),
                                          order.size() > 0 || constraints.keep_empty);
    }
    if (constraints.are_matchings() && order.size() == 0 && !constraints.lists.any()) return {};
    return std::move(constraints);
}

}  // namespace mec
