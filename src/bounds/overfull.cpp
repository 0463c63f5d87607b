// Call k less its degree within S a vertex's slack. An odd S is overfull just when its slacks sum
// to less than k. That sum is a cut, once every vertex is joined to one more by its slack in the
// whole graph, so the least is on a Gomory-Hu tree. Cheap tests spare most components that work.
#include "bounds/overfull.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "adapters/cut_tree.h"

namespace mec {
namespace {

/// A cut tree cannot be interrupted, so it must stay well under a second.
constexpr Work largest_cut_work = 50'000'000;
constexpr int thinning_passes = 8;

using VertexSets = std::vector<std::vector<Vertex>>;

/// Its edges join places in `vertices`.
struct Component {
    std::vector<Vertex> vertices;
    std::vector<Edge> edges;
};

std::vector<int> degrees_of(int vertex_count, const std::vector<Edge>& edges) {
    std::vector<int> degrees(vertex_count);
    for (const Edge& edge : edges) {
        ++degrees[edge.u];
        ++degrees[edge.v];
    }
    return degrees;
}

/// Drops the edges whose two ends alone have too much slack.
void thin(int vertex_count, std::vector<Edge>& edges, int classes, Terminator& terminator) {
    for (int pass = 0, before = -1; pass < thinning_passes && before != count(edges); ++pass) {
        before = count(edges);
        const std::vector<int> degrees = degrees_of(vertex_count, edges);
        const auto slack = [&](Edge edge) { return degrees[edge.u] + degrees[edge.v] <= classes; };
        edges.erase(std::remove_if(edges.begin(), edges.end(), slack), edges.end());
        terminator.spend(before + vertex_count / 8);
    }
}

std::vector<Component> components_of(int vertex_count, const std::vector<Edge>& edges) {
    std::vector<Vertex> parent(vertex_count);
    std::iota(parent.begin(), parent.end(), 0);
    const auto root = [&](Vertex v) {
        while (parent[v] != v) v = parent[v] = parent[parent[v]];
        return v;
    };
    for (const Edge& edge : edges) parent[root(edge.u)] = root(edge.v);

    std::vector<Component> components;
    std::vector<int> component_of_root(vertex_count, none);
    std::vector<int> place(vertex_count, none);
    for (const Edge& edge : edges) {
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
        component.edges.push_back({place[edge.u], place[edge.v]});
    }
    return components;
}

/// Whether even the `size` least slacks sum to `classes` or more.
bool too_slack(std::vector<int> degrees, int size, int classes) {
    if (size > count(degrees)) return true;
    std::nth_element(degrees.begin(), degrees.end() - size, degrees.end());
    return Work{size} * classes - std::accumulate(degrees.end() - size, degrees.end(), Work{0}) >=
           classes;
}

void add_odd_cuts(const Component& component, const std::vector<int>& degrees, int classes,
                  VertexSets& sets) {
    const Vertex outside = count(component.vertices);
    std::vector<Edge> edges = component.edges;
    std::vector<double> capacities(edges.size(), 1.0);
    for (Vertex v = 0; v < outside; ++v) {
        edges.push_back({v, outside});
        capacities.push_back(classes - degrees[v]);
    }
    const CutTree tree = cut_tree(outside + 1, edges, capacities);
    for (int cut = 0; cut < count(tree.edges); ++cut) {
        if (tree.cut_values[cut] > classes - 0.5) continue;
        std::vector<Edge> rest = tree.edges;
        rest.erase(rest.begin() + cut);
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

OverfullSets find_overfull_sets(const Instance& instance, EdgeId end, int classes, bool simple,
                                Work budget, Terminator& terminator) {
    std::vector<Edge> edges(end);
    for (EdgeId e = 0; e < end; ++e) edges[e] = instance.edge(e);
    thin(instance.vertex_count(), edges, classes, terminator);
    terminator.spend(6 * Work{count(edges)} + instance.vertex_count() / 2);

    OverfullSets found;
    for (const Component& component : components_of(instance.vertex_count(), edges)) {
        const int size = count(component.vertices);
        if (size % 2 == 1 && count(component.edges) > Work{classes} * (size / 2)) {
            found.sets.push_back(component.vertices);
            continue;
        }
        const Work cut_work = 25 * Work{size} * (count(component.edges) + size);
        if (cut_work > largest_cut_work) continue;
        const std::vector<int> degrees = degrees_of(size, component.edges);
        if (too_slack(degrees, simple ? classes + 1 : 3, classes)) continue;
        budget -= cut_work;
        found.out_of_budget = budget < 0;
        if (found.out_of_budget || terminator.spend(cut_work)) continue;
        add_odd_cuts(component, degrees, classes, found.sets);
    }
    return found;
}

}  // namespace mec
