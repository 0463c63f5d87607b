#include "classic/compact.h"

#include <algorithm>
#include <numeric>
#include <vector>

#include "model/coloring.h"
#include "model/used_colors.h"

namespace mec {

void compact(const Instance& instance, Coloring& coloring, Terminator& terminator) {
    normalize(coloring);
    std::vector<EdgeId> order(coloring.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](EdgeId a, EdgeId b) { return coloring[a] < coloring[b]; });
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

}  // namespace mec
