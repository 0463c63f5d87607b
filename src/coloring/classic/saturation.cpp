#include "coloring/classic/saturation.h"

#include <algorithm>
#include <numeric>
#include <vector>

#include "engine/tables/growing_coloring.h"

namespace mec {

std::optional<Coloring> color_by_saturation(const Instance& instance, int classes, Random& random,
                                            Terminator& terminator) {
    GrowingColoring coloring(instance, classes, terminator);
    std::vector<Word> closed(instance.edge_count());
    // An edge waits under each count of closed classes that it has had.
    std::vector<std::vector<EdgeId>> waiting(classes + 1);
    waiting[0].resize(closed.size());
    std::iota(waiting[0].rbegin(), waiting[0].rend(), 0);
    waiting[0].push_back(random.below(instance.edge_count()));
    terminator.spend(2 * (Work{instance.edge_count()} + instance.resource_count()));
    for (int most = 0; most >= 0;) {
        if (most == classes || terminator.stopped()) return std::nullopt;
        if (waiting[most].empty()) {
            --most;
            continue;
        }
        const EdgeId e = waiting[most].back();
        waiting[most].pop_back();
        if (coloring.color(e) != none) continue;
        const Color c = lowest_bit(~closed[e]);
        coloring.assign(e, c);
        for (const Resource r : instance.resources(e)) {
            terminator.spend(4 + coloring.access_work());
            if (!coloring.used().contains(r, c)) continue;
            for (const EdgeId other : instance.users(r)) {
                if ((closed[other] & mask_of(c)) != 0 || coloring.color(other) != none) continue;
                closed[other] |= mask_of(c);
                waiting[bit_count(closed[other])].push_back(other);
                most = std::max(most, bit_count(closed[other]));
            }
            terminator.spend(2 * Work{count(instance.users(r))});
        }
    }
    return coloring.colors();
}

}  // namespace mec
