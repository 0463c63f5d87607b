#include "model/impose_rules.h"

#include <mec/error.h>

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <numeric>
#include <string>
#include <utility>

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

void add_distance(const Instance& instance, Resources& resources, Terminator& terminator) {
    const std::vector<EdgeId> edges = inner_edges(instance, terminator);
    std::int64_t uses = 0;
    for (const EdgeId e : edges) {
        uses += instance.degree(instance.edge(e).u) + instance.degree(instance.edge(e).v) - 1;
    }
    if (uses > rule_size_limit) {
        throw Error(ErrorKind::too_large,
                    "`distance` = 2 would take too much memory on this graph: its edges meet " +
                        std::to_string(uses) + " edges in all, and the limit is " +
                        std::to_string(rule_size_limit) + ". The largest degree is " +
                        std::to_string(instance.max_degree()) + ".");
    }
    std::vector<EdgeId> users;
    for (const EdgeId e : edges) {
        const Span<EdgeId> at_u = instance.incident(instance.edge(e).u);
        const Span<EdgeId> at_v = instance.incident(instance.edge(e).v);
        users.clear();
        std::set_union(at_u.begin(), at_u.end(), at_v.begin(), at_v.end(),
                       std::back_inserter(users));
        resources.add({Rule::distance, instance.origin(e)}, 1, users);
        terminator.spend(8 + count(users));
    }
}

void add_conflicts(const Instance& instance, const Rules& rules, Resources& resources,
                   Terminator& terminator) {
    std::vector<EdgeId> ids(instance.edge_count());
    for (EdgeId e = 0; e < count(ids); ++e) ids[instance.origin(e)] = e;
    std::vector<EdgeId> users;
    for (int group = 0; group < count(rules.conflicts); ++group) {
        users.clear();
        for (const std::int64_t given : rules.conflicts[group]) users.push_back(ids[given]);
        std::sort(users.begin(), users.end());
        resources.add({Rule::conflicts, group}, 1, users);
        terminator.spend(8 * Work{count(users)});
    }
}

ClassLists lists_of(const Instance& instance, const Rules& rules, int limit,
                    Terminator& terminator) {
    std::vector<bool> named;
    for (const auto& list : rules.allowed) {
        if (!list) continue;
        for (const int number : *list) {
            if (number >= count(named)) named.resize(number + 1);
            named[number] = true;
        }
    }
    std::vector<int> numbers;
    for (int number = 0; number < std::min(limit, count(named)); ++number) {
        if (named[number]) numbers.push_back(number);
    }
    ClassLists lists(std::move(numbers));
    std::vector<Color> colors;
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        const auto& list = rules.allowed[instance.origin(e)];
        if (!list) {
            lists.add_free();
            continue;
        }
        colors.clear();
        for (const int number : *list) {
            if (number < limit) colors.push_back(lists.color(number));
        }
        std::sort(colors.begin(), colors.end());
        colors.erase(std::unique(colors.begin(), colors.end()), colors.end());
        lists.add_list({colors.data(), colors.data() + colors.size()});
        terminator.spend(8 + 8 * Work{count(*list)});
    }
    return lists;
}

}  // namespace

void impose_rules(Instance& instance, const Rules& rules, const std::vector<int>& keys,
                  int vertex_count, std::optional<int> max_colors, Terminator& terminator) {
    Constraints constraints;
    Resources& resources = constraints.resources;
    bool matchings = true;
    std::int64_t all_ports = 0;
    for (Vertex v = 0; v < instance.vertex_count(); ++v) {
        const bool given = keys[v] != none && !rules.ports.empty();
        const int key = count(rules.ports) == 1 ? 0 : keys[v] % vertex_count;
        const int ports = std::min(given ? rules.ports[key] : 1, instance.degree(v));
        constraints.ports.push_back(ports);
        resources.add({Rule::ports, keys[v]}, ports, instance.incident(v));
        if (ports > 1 && rules.distance > 1) {
            const EdgeId first = instance.incident(v)[0];
            resources.add({Rule::distance, instance.origin(first)}, 1, instance.incident(v));
        }
        all_ports += ports;
        matchings = matchings && ports == 1;
        terminator.spend(instance.degree(v));
    }
    const int of_vertices = resources.size();
    if (rules.distance > 1) add_distance(instance, resources, terminator);
    if (!rules.conflicts.empty()) add_conflicts(instance, rules, resources, terminator);
    // The widest comes last, so that repair turns to it when it has made room at all others.
    if (rules.max_size && *rules.max_size < all_ports / 2) {
        std::vector<EdgeId> edges(instance.edge_count());
        std::iota(edges.begin(), edges.end(), 0);
        resources.add({Rule::max_size, none}, *rules.max_size, edges);
    }
    if (!rules.allowed.empty()) {
        constraints.lists =
            lists_of(instance, rules, max_colors.value_or(class_number_limit), terminator);
    }
    if (matchings && resources.size() == of_vertices && !constraints.lists.any()) return;
    instance.constrain(std::move(constraints), terminator);
}

}  // namespace mec
