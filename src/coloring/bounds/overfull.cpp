// Call k less its degree within S a vertex's slack. An odd S is overfull just when its slacks sum
// to less than k. That sum is a cut, once every vertex is joined to one more by its slack in the
// whole graph, so the least is on a Gomory-Hu tree. Cheap tests spare most components that work.
#include "coloring/bounds/overfull.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "adapters/flow.h"

namespace mec {
namespace {

/// A cut tree hears no terminator, so it must stay well under a second.
constexpr Work largest_cut_work = 50'000'000;
constexpr int thinning_passes = 8;
constexpr double whole_capacity = 0x1p36;

using VertexSets = std::vector<std::vector<Vertex>>;

/// Its edges join places in `vertices`.
struct Component {
    std::vector<Vertex> vertices;
    std::vector<EdgeLoad> edges;
};

std::vector<double> degrees_of(int vertex_count, const std::vector<EdgeLoad>& edges) {
    std::vector<double> degrees(vertex_count);
    for (const auto& [ends, amount] : edges) {
        degrees[ends.u] += amount;
        degrees[ends.v] += amount;
    }
    return degrees;
}

/// Drops the edges whose two ends alone have too much slack.
void thin(int vertex_count, std::vector<EdgeLoad>& edges, double classes, Terminator& terminator) {
    for (int pass = 0, before = -1; pass < thinning_passes && before != count(edges); ++pass) {
        before = count(edges);
        const std::vector<double> degrees = degrees_of(vertex_count, edges);
        const auto slack = [&](const EdgeLoad& edge) {
            return degrees[edge.ends.u] + degrees[edge.ends.v] <= classes;
        };
        edges.erase(std::remove_if(edges.begin(), edges.end(), slack), edges.end());
        terminator.spend(before + vertex_count / 8);
    }
}

std::vector<Component> components_of(int vertex_count, const std::vector<EdgeLoad>& edges) {
    std::vector<Vertex> parent(vertex_count);
    std::iota(parent.begin(), parent.end(), 0);
    const auto root = [&](Vertex v) {
        while (parent[v] != v) v = parent[v] = parent[parent[v]];
        return v;
    };
    for (const EdgeLoad& edge : edges) parent[root(edge.ends.u)] = root(edge.ends.v);

    std::vector<Component> components;
    std::vector<int> component_of_root(vertex_count, none);
    std::vector<int> place(vertex_count, none);
    for (const auto& [edge, amount] : edges) {
        int& index = component_of_root[root(edge.u)];
        if (index == none) {
            index = count(components);
            components.emplace_back();
        }
        Component& component = components[index];
        for (const Vertex v : {edge.u, edge.v}) {
            if (place[v] != none) continue;
            place[v] = count(component.vertices);
            component.vertices.push_back(v);
        }
        component.edges.push_back({{place[edge.u], place[edge.v]}, amount});
    }
    return components;
}

/// The least sum of `size` slacks.
double least_slack(std::vector<double> degrees, int size, double classes) {
    std::nth_element(degrees.begin(), degrees.end() - size, degrees.end());
    return size * classes - std::accumulate(degrees.end() - size, degrees.end(), 0.0);
}

/// Adds the odd sets of the cut tree whose slack is below `limit`.
void add_odd_cuts(const Component& component, const std::vector<double>& degrees, double classes,
                  double limit, VertexSets& sets) {
    const Vertex outside = count(component.vertices);
    std::vector<Edge> edges;
    std::vector<double> capacities;
    for (const auto& [ends, amount] : component.edges) {
        edges.push_back(ends);
        capacities.push_back(amount);
    }
    for (Vertex v = 0; v < outside; ++v) {
        edges.push_back({v, outside});
        capacities.push_back(std::max(0.0, classes - degrees[v]));
    }
    // Flow algorithms are sure to end on whole numbers.
    const double scale = whole_capacity / classes;
    for (double& capacity : capacities) capacity = std::round(capacity * scale);
    const CutTree tree = cut_tree(outside + 1, edges, capacities);
    for (int cut = 0; cut < count(tree.edges); ++cut) {
        if (tree.cut_values[cut] >= limit * scale) continue;
        std::vector<EdgeLoad> rest;
        for (int i = 0; i < count(tree.edges); ++i) {
            if (i != cut) rest.push_back({tree.edges[i]});
        }
        for (const Component& side : components_of(outside + 1, rest)) {
            const std::vector<Vertex>& places = side.vertices;
            if (count(places) % 2 == 0 || std::count(places.begin(), places.end(), outside) > 0) {
                continue;
            }
            sets.emplace_back();
            for (const int place : places) sets.back().push_back(component.vertices[place]);
        }
    }
}

}  // namespace

OverfullSets find_overfull_sets(int vertex_count, std::vector<EdgeLoad> loads, double classes,
                                double margin, int least_size, Work budget,
                                Terminator& terminator) {
    thin(vertex_count, loads, classes, terminator);
    terminator.spend(6 * Work{count(loads)} + vertex_count / 2);

    // Each edge too many takes two from a set's slack.
    const double limit = classes - 2.0 * margin;
    OverfullSets found;
    for (const Component& component : components_of(vertex_count, loads)) {
        const int size = count(component.vertices);
        if (size < least_size) continue;
        const std::vector<double> degrees = degrees_of(size, component.edges);
        if (size % 2 == 1 && least_slack(degrees, size, classes) < limit) {
            found.sets.push_back(component.vertices);
            continue;
        }
        const Work cut_work = 25 * Work{size} * (count(component.edges) + size);
        if (cut_work > largest_cut_work || least_slack(degrees, least_size, classes) >= limit) {
            continue;
        }
        budget -= cut_work;
        found.out_of_budget = budget < 0;
        if (found.out_of_budget || terminator.spend(cut_work)) continue;
        add_odd_cuts(component, degrees, classes, limit, found.sets);
    }
    return found;
}

std::vector<EdgeId> edges_within(const Instance& instance, std::vector<Vertex> set,
                                 Terminator& terminator) {
    std::sort(set.begin(), set.end());
    std::vector<EdgeId> within;
    for (const Vertex v : set) {
        for (const EdgeId e : instance.incident(v)) {
            const Edge edge = instance.edge(e);
            if (edge.u == v && std::binary_search(set.begin(), set.end(), edge.v)) {
                within.push_back(e);
            }
        }
        terminator.spend(8 * Work{instance.degree(v)});
    }
    std::sort(within.begin(), within.end());
    return within;
}

}  // namespace mec
