#include "coloring/classic/split_ports.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "base/random.h"
#include "coloring/classic/even_out.h"
#include "coloring/classic/few_colors.h"
#include "model/coloring.h"

namespace mec {

namespace {

bool only_ports_and_size(const Instance& instance) {
    for (Resource r = 0; r < instance.resource_count(); ++r) {
        if (instance.source(r).scope != Scope::port && r != instance.size_resource()) return false;
    }
    return !instance.numbered();
}

}  // namespace

Instance split_ports(const Instance& instance, int fold, Terminator& terminator) {
    std::vector<Edge> edges(instance.edge_count());
    std::vector<double> weights(instance.edge_count());
    for (EdgeId e = 0; e < count(edges); ++e) weights[e] = instance.weight(e);
    Random random(terminator.seed());
    int vertices = 0;
    for (Vertex v = 0; v < instance.vertex_count(); ++v) {
        const int copies = 1 + (instance.ports(v) - 1) / fold;
        int dealt = 0;
        int first = 0;
        for (const EdgeId e : instance.incident(v)) {
            if (dealt % copies == 0) first = random.below(copies);
            (instance.edge(e).u == v ? edges[e].u : edges[e].v) =
                vertices + (first + dealt++) % copies;
        }
        vertices += copies;
        terminator.spend(4 * Work{dealt});
    }
    return {vertices, std::move(edges), std::move(weights), instance.setup(), terminator};
}

std::optional<Coloring> color_by_splitting(const Instance& instance, bool bipartite,
                                           Terminator& terminator) {
    if (!only_ports_and_size(instance)) return std::nullopt;
    const Instance split = split_ports(instance, 1, terminator);
    std::optional<Coloring> coloring = color_with_few(split, bipartite, terminator);
    if (!coloring) return std::nullopt;
    const int classes = std::max(normalize(*coloring), instance.least_classes());
    even_out(split, std::vector<EdgeId>(classes, 0), *coloring, terminator);
    return coloring;
}

}  // namespace mec
