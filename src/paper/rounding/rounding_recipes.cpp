#include "paper/rounding/rounding_recipes.h"

#include <algorithm>
#include <utility>

#include "model/coloring.h"
#include "paper/best_candidate.h"
#include "paper/rounding/block_assignment.h"
#include "paper/rounding/block_packing.h"
#include "paper/rounding/rounding_guarantee.h"
#include "paper/rounding/split.h"

namespace mec {
namespace {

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
                                        BlockMethod method, Terminator& terminator) {
    if (recipe.split > 0) {
        return color_by_split(instance, shape, deadlines, recipe.split, terminator);
    }
    auto prefix = color_prefix(instance, deadlines, recipe.prefix, terminator);
    if (!prefix) return std::nullopt;
    // The prefix's edges get blocks too, and so leave room there for compaction to merge classes.
    const Blocks blocks = cut_into_blocks(deadlines, recipe.first_block, recipe.block);
    const auto block_of = method == BlockMethod::packing
                              ? pack_into_blocks(instance, blocks, terminator)
                              : assign_to_blocks(instance, blocks, terminator);
    if (!block_of) return std::nullopt;
    return add_blocks(instance, shape, *block_of, std::move(*prefix), terminator);
}

}  // namespace mec
