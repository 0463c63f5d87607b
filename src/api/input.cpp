#include "api/input.h"

#include <mec/error.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>
#include <vector>

#include "base/large_vectors.h"
#include "rules/table.h"

namespace mec {
namespace {

void validate_weights(std::int64_t edge_count, const WeightView& weights, double setup) {
    if (weights.size().value_or(edge_count) != edge_count) {
        throw Error(ErrorKind::invalid_weights,
                    "There are " + std::to_string(weights.size().value_or(0)) + " weights for " +
                        std::to_string(edge_count) + " edges.");
    }
    double sum = 0.0;
    for (int e = 0; e < edge_count; ++e) {
        const double weight = weights[e];
        if (!std::isfinite(weight) || weight < 0.0) {
            throw Error(ErrorKind::invalid_weights, "Weights must be finite and not negative.",
                        {e});
        }
        sum += weight + setup;
        if (!std::isfinite(sum)) {
            throw Error(ErrorKind::invalid_weights,
                        setup > 0.0 ? "The sum of the weights and setups overflows."
                                    : "The sum of the weights overflows.",
                        {e});
        }
    }
}

/// The ends of an edge, with receivers numbered from `receivers` on.
Edge ports_of(const EdgeView& graph, int e, int receivers) {
    auto [from, to] = graph.ends(e);
    // As in an `igraph_t`, so that the way an undirected edge is written changes no result.
    if (!graph.directed() && from < to) std::swap(from, to);
    return {from, to + receivers};
}

/// The port that each vertex of the instance stands for, or `none` for the leaf of a loop.
std::vector<int> vertex_keys(const EdgeView& graph, const Instance& instance, int receivers,
                             Terminator& terminator) {
    std::vector<int> keys(instance.vertex_count(), none);
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        const auto [from, to] = ports_of(graph, instance.origin(e), receivers);
        keys[instance.edge(e).u] = from;
        if (from != to) keys[instance.edge(e).v] = to;
        terminator.spend(4);
    }
    return keys;
}

/// Where empty classes count, a class of weightless edges takes as long as an empty one. Otherwise
/// one such edge would make every rest free.
void lift_zeros(std::vector<double>& weights) {
    double least = 0.0;
    for (const double weight : weights) {
        if (weight > 0.0 && (least == 0.0 || weight < least)) least = weight;
    }
    for (double& weight : weights) weight = std::max(weight, least);
}

}  // namespace

void require_argument(bool condition, const std::string& message) {
    if (!condition) throw Error(ErrorKind::invalid_argument, message);
}

void validate_input(const EdgeView& graph, const WeightView& weights, const Rules& rules) {
    if (graph.edge_count() > size_limit || graph.vertex_count() > size_limit) {
        throw Error(ErrorKind::too_large, "A graph may have at most " + std::to_string(size_limit) +
                                              " edges, and as many vertices.");
    }
    if (rules.duplex && !graph.directed()) {
        throw Error(ErrorKind::wrong_graph,
                    "`duplex` needs a directed graph, to tell senders from receivers.");
    }
    require_argument(std::isfinite(rules.setup) && rules.setup >= 0.0,
                     "`setup` must be finite and not negative.");
    validate_weights(graph.edge_count(), weights, rules.setup);
    validate_rules(graph, rules);
}

Instance make_instance(const EdgeView& graph, const WeightView& weights, const Rules& rules,
                       Terminator& terminator, std::optional<int> max_colors) {
    validate_input(graph, weights, rules);
    const auto edge_count = static_cast<int>(graph.edge_count());
    const auto receivers = rules.duplex ? static_cast<int>(graph.vertex_count()) : 0;
    int vertex_count = static_cast<int>(graph.vertex_count()) + receivers;
    std::vector<Edge> edges;
    reserve_large(edges, edge_count);
    for (int e = 0; e < edge_count; ++e) {
        const auto [from, to] = ports_of(graph, e, receivers);
        edges.push_back({from, from == to ? vertex_count++ : to});
        terminator.spend();
    }
    auto values =
        weights.size() ? large_copy(weights.data(), edge_count) : large_vector(edge_count, 1.0);
    if (keeps_empty(rules)) lift_zeros(values);
    Instance instance(vertex_count, std::move(edges), std::move(values), rules.setup, terminator);
    if (!rules_in_force(rules).empty()) {
        lower_rules(instance, graph, rules, vertex_keys(graph, instance, receivers, terminator),
                    max_colors, terminator);
    }
    return instance;
}

Coloring read_class_numbers(const Instance& instance, const std::vector<int>& numbers, int least) {
    const int edge_count = instance.edge_count();
    if (numbers.size() != static_cast<std::size_t>(edge_count)) {
        throw Error(ErrorKind::invalid_coloring, "There are " + std::to_string(numbers.size()) +
                                                     " colors for " + std::to_string(edge_count) +
                                                     " edges.");
    }
    const auto limit = std::max<std::int64_t>(rule_size_limit, edge_count);
    Coloring coloring(edge_count);
    for (EdgeId e = 0; e < edge_count; ++e) {
        coloring[e] = numbers[instance.origin(e)];
        if (coloring[e] >= least && coloring[e] < limit) continue;
        throw Error(ErrorKind::invalid_coloring,
                    "A color must be one of the first " + std::to_string(limit) + " classes.",
                    {instance.origin(e)});
    }
    return coloring;
}

}  // namespace mec
