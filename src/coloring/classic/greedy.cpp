#include "coloring/classic/greedy.h"

#include <algorithm>
#include <vector>

#include "base/large_vectors.h"
#include "engine/tables/used_colors.h"

namespace mec {
namespace {

constexpr int lookahead = 12;

/// Remembers the last color of some pairs of vertices. A parallel edge needs a later one, so
/// hubs joined by many edges do not scan the same full words again and again.
class LastColors {
public:
    explicit LastColors(int size) : entries_(size) {}

    Color& of(Edge edge) {
        const auto [low, high] = std::minmax(edge.u, edge.v);
        const auto hash = static_cast<unsigned>(low) * 40503U + static_cast<unsigned>(high);
        Entry& entry = entries_[hash % entries_.size()];
        if (entry.pair.u != low || entry.pair.v != high) entry = {{low, high}, 0};
        return entry.color;
    }

private:
    struct Entry {
        Edge pair;
        Color color = 0;
    };
    std::vector<Entry> entries_;
};

}  // namespace

Coloring color_greedily(const Instance& instance, Terminator& terminator) {
    const int capacity = 2 * instance.max_degree();
    const bool many_parallel = instance.max_degree() > instance.vertex_count();
    UsedColors used(instance, capacity);
    LastColors last_colors(many_parallel ? instance.max_degree() : 0);
    Coloring coloring = large_vector<Color>(instance.edge_count());
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        if (e + 2 * lookahead < instance.edge_count()) {
            used.prefetch(instance.edge(e + lookahead), instance.edge(e + 2 * lookahead));
        }
        const Edge edge = instance.edge(e);
        Color first = 0;
        Color& color = many_parallel ? last_colors.of(edge) : first;
        color = used.first_free(edge.u, edge.v, color, capacity);
        coloring[e] = color;
        used.insert(edge.u, color);
        used.insert(edge.v, color);
        terminator.spend(2);
    }
    return coloring;
}

double greedy_guarantee(const Instance& instance) {
    return 2.0 - 1.0 / std::max(1, instance.max_degree());
}

}  // namespace mec
