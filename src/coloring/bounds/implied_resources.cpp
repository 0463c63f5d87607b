#include "coloring/bounds/implied_resources.h"

#include <algorithm>
#include <cstdint>
#include <map>
#include <numeric>
#include <utility>
#include <vector>

#include "coloring/bounds/cliques.h"
#include "model/shape.h"

namespace mec {

void add_odd_components(const Instance& instance, Resources& resources, Terminator& terminator) {
    struct Component {
        int ends = 0;
        int ports = 0;
        int classes = 0;
    };
    const std::vector<Vertex> roots = component_roots(instance, terminator);
    std::vector<Component> components(roots.size());
    for (Vertex v = 0; v < count(roots); ++v) {
        Component& component = components[roots[v]];
        component.ends += instance.degree(v);
        component.ports += instance.ports(v);
        component.classes =
            std::max(component.classes, 1 + (instance.degree(v) - 1) / instance.ports(v));
    }
    std::map<Vertex, std::vector<EdgeId>> overfull;
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        const Vertex root = roots[instance.edge(e).u];
        const auto [ends, ports, classes] = components[root];
        if (ends / 2 > std::int64_t{classes} * (ports / 2)) overfull[root].push_back(e);
        terminator.spend(2);
    }
    for (const auto& [root, edges] : overfull) {
        resources.add({}, components[root].ports / 2, edges);
    }
}

Instance with_implied_resources(Instance instance, Terminator& terminator) {
    if (instance.plain()) return instance;
    const Resources& given = instance.constraints().resources;
    std::vector<Resource> order(given.size());
    std::iota(order.begin(), order.end(), 0);
    const bool grows = std::any_of(order.begin(), order.end(), [&](Resource r) {
        return given.source(r).scope == Scope::clique || given.source(r).scope == Scope::vertex;
    });

    Constraints implied{instance.constraints().ports,
                        {},
                        instance.lists(),
                        instance.order(),
                        instance.constraints().keep_empty};
    auto rest = order.begin();
    if (grows) {
        // The largest go first, and may cover the others.
        rest = std::stable_partition(order.begin(), order.end(),
                                     [&](Resource r) { return given.capacity(r) == 1; });
        std::stable_sort(order.begin(), rest, [&](Resource a, Resource b) {
            return given.users(a).size() > given.users(b).size();
        });
        add_cliques(instance, {order.begin(), rest}, implied.resources, terminator);
    }
    std::for_each(rest, order.end(), [&](Resource r) {
        implied.resources.add(given.source(r), given.capacity(r), given.users(r));
    });
    add_odd_components(instance, implied.resources, terminator);
    instance.constrain(std::move(implied), terminator);
    return instance;
}

}  // namespace mec
