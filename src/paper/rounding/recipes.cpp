#include "paper/rounding/recipes.h"

#include <algorithm>
#include <utility>

#include "adapters/boost_matching.h"
#include "coloring/classic/koenig.h"
#include "engine/tables/used_colors.h"
#include "model/coloring.h"
#include "paper/best_candidate.h"
#include "paper/circulation.h"
#include "paper/rounding/rounding_guarantee.h"

namespace mec {
namespace {

/// For each vertex, the least k below `horizon` at which it has k edges with a deadline up to k;
/// `horizon` if there is none.
std::vector<int> tight_slots(const Instance& instance, const Deadlines& deadlines, int horizon) {
    std::vector<int> tight(instance.vertex_count(), horizon);
    for (Vertex v = 0; v < instance.vertex_count(); ++v) {
        int seen = 0;
        for (const EdgeId e : instance.incident(v)) {
            if (++seen >= deadlines[e]) tight[v] = std::min(tight[v], deadlines[e]);
        }
    }
    return tight;
}

std::optional<Coloring> color_by_split(const Instance& instance, const Shape& shape,
                                       const Deadlines& deadlines, int slots,
                                       Terminator& terminator) {
    const auto split = shape.bipartite
                           ? split_by_flow(instance, shape.side, deadlines, slots, terminator)
                           : split_by_matching(instance, deadlines, rounding_horizon, terminator);
    return split ? color_after_split(instance, *split, terminator) : std::nullopt;
}

/// Of the edges with a deadline up to `prefix` alone, in as many classes if that is at most 3.
std::optional<Coloring> color_prefix(const Instance& instance, const Deadlines& deadlines,
                                     int prefix, Terminator& terminator) {
    const auto end = std::upper_bound(deadlines.begin(), deadlines.end(), prefix);
    const auto edges = edge_range(0, static_cast<EdgeId>(end - deadlines.begin()));
    if (edges.empty()) return Coloring{};
    const Instance part = subinstance(instance, edges, terminator);
    const Shape shape = shape_of(part, terminator);
    return color_by_split(part, shape, deadlines, std::max(1, prefix - 1), terminator);
}

/// Extends a coloring of the heaviest edges, with classes of its own for each block.
std::optional<Coloring> add_blocks(const Instance& instance, const Shape& shape,
                                   const std::vector<int>& block_of, Coloring coloring,
                                   Terminator& terminator) {
    std::vector<std::vector<EdgeId>> members(1 +
                                             *std::max_element(block_of.begin(), block_of.end()));
    for (EdgeId e = count(coloring); e < instance.edge_count(); ++e) {
        members[block_of[e]].push_back(e);
    }
    const int classes = normalize(coloring);
    Parts parts{std::move(coloring), classes};
    parts.coloring.resize(instance.edge_count());
    for (const std::vector<EdgeId>& edges : members) {
        if (!color_apart(instance, edges, shape.bipartite, parts, terminator)) return std::nullopt;
    }
    return std::move(parts.coloring);
}

}  // namespace

// Flow runs from a hub down the chain of a left vertex, along an edge, and up the chain of a right
// vertex back to the hub. An edge hangs lower the earlier its deadline, so each arc of a chain
// counts the chosen edges among its vertex's first few. A chain has a link wherever that count has
// to rise.
std::optional<std::vector<EdgeId>> split_by_flow(const Instance& bipartite,
                                                 const std::vector<bool>& side,
                                                 const Deadlines& deadlines, int slots,
                                                 Terminator& terminator) {
    constexpr int hub = 0;
    Circulation circulation(1);
    std::vector<Edge> arcs(bipartite.edge_count());
    for (Vertex v = 0; v < bipartite.vertex_count(); ++v) {
        int node = circulation.add_node();
        int needed = 0;
        const auto link_to = [&](int above, int least) {
            circulation.add_arc(side[v] ? Edge{node, above} : Edge{above, node}, least, slots);
            node = above;
        };
        int seen = 0;
        for (const EdgeId e : bipartite.incident(v)) {
            (side[v] ? arcs[e].v : arcs[e].u) = node;
            const int need = ++seen - std::max(0, deadlines[e] - slots);
            if (need > slots) return std::nullopt;
            if (need <= needed) continue;
            needed = need;
            link_to(circulation.add_node(), needed);
        }
        link_to(hub, 0);
    }
    const auto flow = circulation.choose(arcs, terminator);
    if (!flow) return std::nullopt;
    std::vector<EdgeId> split;
    for (EdgeId e = 0; e < bipartite.edge_count(); ++e) {
        if ((*flow)[e] > 0) split.push_back(e);
    }
    return split;
}

// The matching has to cover the tight vertices, each with an edge that is due by its tight slot.
// That is a perfect matching of two copies of the graph, in which the other vertices may take
// their own copy.
std::optional<std::vector<EdgeId>> split_by_matching(const Instance& instance,
                                                     const Deadlines& deadlines, int horizon,
                                                     Terminator& terminator) {
    const int copy = instance.vertex_count();
    const std::vector<int> tight = tight_slots(instance, deadlines, horizon);
    Matching matching(2 * copy);
    std::vector<EdgeId> eligible;
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        const auto [u, v] = instance.edge(e);
        const int due = std::min(tight[u], tight[v]);
        if (due == horizon || deadlines[e] > due) continue;
        eligible.push_back(e);
        matching.link(u, v);
        matching.link(copy + u, copy + v);
    }
    for (Vertex v = 0; v < copy; ++v) {
        if (tight[v] == horizon) matching.link(v, copy + v);
    }
    terminator.spend(Work{4} * instance.edge_count());
    if (!matching.complete(terminator)) return std::nullopt;

    std::vector<EdgeId> split;
    for (const EdgeId e : eligible) {
        const auto [u, v] = instance.edge(e);
        if (matching.mate[u] != v) continue;
        split.push_back(e);
        matching.mate[u] = matching.mate[v] = none;
    }
    return split;
}

std::optional<Coloring> color_after_split(const Instance& instance,
                                          const std::vector<EdgeId>& split,
                                          Terminator& terminator) {
    const auto first_colors = color_koenig(subinstance(instance, split, terminator), terminator);
    if (!first_colors) return std::nullopt;
    const int capacity = 2 * instance.max_degree();
    UsedColors used(instance, capacity);
    Coloring coloring(instance.edge_count(), none);
    const auto paint = [&](EdgeId e, Color color) {
        coloring[e] = color;
        used.insert(instance.edge(e).u, color);
        used.insert(instance.edge(e).v, color);
        terminator.spend(4);
    };
    for (int i = 0; i < count(split); ++i) paint(split[i], (*first_colors)[i]);
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        const auto [u, v] = instance.edge(e);
        if (coloring[e] == none) paint(e, used.first_free(u, v, 0, capacity));
    }
    return coloring;
}

std::vector<Recipe> rounding_recipes(bool bipartite) {
    const auto a = [](int multiplier, int split) { return Recipe{multiplier, split, 0, 0, 0}; };
    const auto b = [&](int multiplier, int prefix, int first_block) {
        return Recipe{multiplier, 0, prefix, first_block, bipartite ? 3 : 5};
    };
    if (bipartite) {
        return {a(19, 2), a(12, 3), b(14, 1, 3), b(9, 1, 4), b(5, 2, 4), b(12, 2, 5), b(2, 3, 5)};
    }
    return {a(1023, 1),  b(117, 0, 3), b(117, 0, 4), b(34, 0, 5),
            b(83, 1, 5), b(117, 1, 6), b(26, 1, 7),  b(91, 2, 7)};
}

std::optional<Coloring> color_by_recipe(const Instance& instance, const Shape& shape,
                                        const Deadlines& deadlines, const Recipe& recipe,
                                        FillBlocks* fill_blocks, Terminator& terminator) {
    if (recipe.split > 0) {
        return color_by_split(instance, shape, deadlines, recipe.split, terminator);
    }
    auto prefix = color_prefix(instance, deadlines, recipe.prefix, terminator);
    if (!prefix) return std::nullopt;
    // The prefix's edges get blocks too, and so leave room there for compaction to merge classes.
    const Blocks blocks = cut_into_blocks(deadlines, recipe.first_block, recipe.block);
    const auto block_of = fill_blocks(instance, blocks, terminator);
    if (!block_of) return std::nullopt;
    return add_blocks(instance, shape, *block_of, std::move(*prefix), terminator);
}

}  // namespace mec
