// `distance` = 2: no edge joins two edges of a class. So all the edges at the two ends of an edge
// are one resource of capacity 1. `network` adds pairs of vertices that join in the same way.
#include <mec/error.h>

#include <iterator>
#include <tuple>
#include <utility>

#include "rules/definition.h"

namespace mec {
namespace {

/// One edge for each pair of neighbors that both have a further neighbor. Around any other edge,
/// the edges at one end are all there is.
std::vector<EdgeId> inner_edges(const Instance& instance, Terminator& terminator) {
    const auto has_two_neighbors = [&](Vertex v) {
        const Span<EdgeId> edges = instance.incident(v);
        return std::any_of(edges.begin(), edges.end(), [&](EdgeId e) {
            return instance.edge(e).other(v) != instance.edge(edges[0]).other(v);
        });
    };
    std::vector<bool> inner(instance.vertex_count());
    for (Vertex v = 0; v < instance.vertex_count(); ++v) inner[v] = has_two_neighbors(v);
    std::vector<EdgeId> edges;
    std::vector<Vertex> last_from(instance.vertex_count(), none);
    for (Vertex v = 0; v < instance.vertex_count(); ++v) {
        for (const EdgeId e : instance.incident(v)) {
            const Vertex w = instance.edge(e).other(v);
            if (v < w && inner[v] && inner[w] && std::exchange(last_from[w], v) != v) {
                edges.push_back(e);
            }
            terminator.spend(2);
        }
    }
    return edges;
}

/// Two vertices whose edges `distance` keeps apart.
struct Link {
    Edge ends;
    Source source;
};

/// The pairs of `network` that both have an edge, and no edge between them; each once.
void add_network_links(const Lowering& lowering, std::vector<Link>& links) {
    const Instance& instance = lowering.instance;
    const Rules& rules = lowering.rules;
    const std::vector<int>& keys = lowering.keys;
    const auto vertex_count = static_cast<int>(lowering.graph.vertex_count());
    const int receivers = rules.duplex ? vertex_count : 0;
    std::vector<Vertex> vertices(vertex_count + receivers, none);
    for (Vertex v = 0; v < count(keys); ++v) {
        if (keys[v] != none) vertices[keys[v]] = v;
    }
    std::vector<std::tuple<Vertex, Vertex, int>> pairs;
    for (int i = 0; i < count(rules.network); ++i) {
        const Vertex u = vertices[rules.network[i].first];
        const Vertex v = vertices[rules.network[i].second + receivers];
        if (u != none && v != none && u != v) pairs.emplace_back(std::min(u, v), std::max(u, v), i);
    }
    std::sort(pairs.begin(), pairs.end());
    lowering.terminator.spend(30 * Work{count(pairs)} + instance.edge_count());
    std::vector<Vertex> joined_to(instance.vertex_count(), none);
    Vertex last = none;
    for (const auto& [u, v, pair] : pairs) {
        if (std::exchange(last, u) != u) {
            for (const EdgeId e : instance.incident(u)) joined_to[instance.edge(e).other(u)] = u;
        }
        if (std::exchange(joined_to[v], u) != u)
            links.push_back({{u, v}, {Rule::network, Scope::clique, pair}});
    }
}

void add_links(const Instance& instance, const std::vector<Link>& links, Resources& resources,
               Terminator& terminator) {
    std::int64_t uses = 0;
    for (const Link& link : links) {
        uses += instance.degree(link.ends.u) + instance.degree(link.ends.v) - 1;
    }
    if (uses > rule_size_limit) {
        throw Error(ErrorKind::too_large,
                    "`distance` = 2 would take too much memory on this graph: its edges meet " +
                        std::to_string(uses) + " edges in all, and the limit is " +
                        std::to_string(rule_size_limit) + ". The largest degree is " +
                        std::to_string(instance.max_degree()) + ".");
    }
    std::vector<EdgeId> users;
    for (const auto& [ends, source] : links) {
        const Span<EdgeId> at_u = instance.incident(ends.u);
        const Span<EdgeId> at_v = instance.incident(ends.v);
        users.clear();
        std::set_union(at_u.begin(), at_u.end(), at_v.begin(), at_v.end(),
                       std::back_inserter(users));
        resources.add(source, 1, users);
        terminator.spend(8 + count(users));
    }
}

void lower_distance(Lowering& lowering) {
    const Instance& instance = lowering.instance;
    Resources& resources = lowering.constraints.resources;
    const auto source_of = [&](EdgeId e) {
        return Source{Rule::distance, Scope::clique, instance.origin(e)};
    };
    // The edges at one vertex are kept apart too, however many ports it has.
    for (Vertex v = 0; v < instance.vertex_count(); ++v) {
        const Span<EdgeId> edges = instance.incident(v);
        if (lowering.constraints.ports[v] > 1) resources.add(source_of(edges[0]), 1, edges);
    }
    std::vector<Link> links;
    for (const EdgeId e : inner_edges(instance, lowering.terminator)) {
        links.push_back({instance.edge(e), source_of(e)});
    }
    if (!lowering.rules.network.empty()) add_network_links(lowering, links);
    add_links(instance, links, resources, lowering.terminator);
}

void validate_distance(const EdgeView& /*graph*/, const Rules& rules) {
    if (rules.distance != 1 && rules.distance != 2) refuse_rule("`distance` must be 1 or 2.");
}

void validate_network(const EdgeView& graph, const Rules& rules) {
    if (!rules.network.empty() && rules.distance != 2)
        refuse_rule("`network` needs `distance` = 2.");
    limit_entries(Rule::network, 2 * rules.network.size());
    for (const auto& [from, to] : rules.network) {
        require_id(Rule::network, from, graph.vertex_count(), "vertex");
        require_id(Rule::network, to, graph.vertex_count(), "vertex");
    }
}

}  // namespace

extern const RuleDefinition distance_rule{
    Rule::distance, "two edges of one color are closer than `distance` allows.",
    [](const Rules& rules) { return rules.distance > 1; }, validate_distance, lower_distance};

/// It is lowered with `distance`, whose limit it shares.
extern const RuleDefinition network_rule{
    Rule::network, "two edges of one color are joined by an edge of `network`.",
    [](const Rules& rules) { return !rules.network.empty(); }, validate_network, [](Lowering&) {}};

}  // namespace mec
