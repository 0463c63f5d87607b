#include "coloring/classic/compact.h"

#include <algorithm>
#include <numeric>
#include <vector>

#include "coloring/classic/close_up.h"
#include "engine/tables/growing_coloring.h"
#include "engine/tables/used_colors.h"
#include "model/coloring.h"

namespace mec {
namespace {

void compact_under_rules(const Instance& instance, const std::vector<EdgeId>& order,
                         Coloring& coloring, Terminator& terminator) {
    const int named = instance.lists().named();
    GrowingColoring partial(instance, named + first_fit_classes(instance), terminator);
    for (const EdgeId e : order) {
        if (coloring[e] < named) continue;
        coloring[e] = partial.used().first_free(instance.resources(e), named, partial.capacity());
        partial.assign(e, coloring[e]);
        terminator.spend(4 * Work{instance.resources(e).size()});
    }
}

}  // namespace

void compact(const Instance& instance, Coloring& coloring, Terminator& terminator) {
    normalize(coloring, instance.lists().named());
    std::vector<EdgeId> order(coloring.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](EdgeId a, EdgeId b) { return coloring[a] < coloring[b]; });
    if (!instance.plain()) return compact_under_rules(instance, order, coloring, terminator);
    const int capacity = 2 * instance.max_degree();
    UsedColors used(instance, capacity);
    for (const EdgeId e : order) {
        const Edge edge = instance.edge(e);
        coloring[e] = used.first_free(edge.u, edge.v, 0, capacity);
        used.insert(edge.u, coloring[e]);
        used.insert(edge.v, coloring[e]);
        terminator.spend(4);
    }
}

bool fit_into(const Instance& instance, Coloring& coloring, int colors, Terminator& terminator) {
    if (instance.ordered()) return close_up(instance, coloring, terminator) <= colors;
    const int named = instance.lists().named();
    if (normalize(coloring, named) <= colors) return true;
    compact(instance, coloring, terminator);
    return normalize(coloring, named) <= colors;
}

}  // namespace mec
