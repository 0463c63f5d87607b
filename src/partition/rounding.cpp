#include "partition/rounding.h"

#include <mec/error.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "bounds/degree_bound.h"
#include "classic/compact.h"
#include "classic/few_colors.h"
#include "classic/greedy.h"
#include "model/coloring.h"
#include "partition/block_assignment.h"
#include "partition/rounding_guarantee.h"

namespace mec {
namespace {

constexpr int bipartite_block = 3;
constexpr int general_block = 6;
/// Slots that reach no further than this into a block are rounding error.
constexpr double sliver = 1e-9;

void require_size(const Instance& instance) {
    if (instance.edge_count() <= rounding_size_limit) return;
    throw Error(ErrorKind::too_large,
                R"(The method "rounding" takes at most )" + std::to_string(rounding_size_limit) +
                    " edges, and this graph has " + std::to_string(instance.edge_count()) +
                    R"(. The methods "auto" and "greedy" take any size.)");
}

}  // namespace

Blocks cut_into_blocks(const SlotLine& line, int first, int length) {
    Blocks blocks;
    blocks.lengths.push_back(first);
    int next_start = first;
    for (const double end : line.ends) {
        for (; next_start < end - sliver; next_start += length) blocks.lengths.push_back(length);
        blocks.reach.push_back(count(blocks.lengths));
    }
    return blocks;
}

std::optional<Coloring> color_in_blocks(const Instance& instance, const Shape& shape,
                                        const Blocks& blocks, Terminator& terminator) {
    auto shares = spread_over_blocks(instance, blocks, terminator);
    if (!shares) return std::nullopt;
    const auto assignment = assign_to_blocks(instance, blocks, std::move(*shares), terminator);
    if (!assignment) return std::nullopt;

    std::vector<std::vector<EdgeId>> members(blocks.lengths.size());
    for (EdgeId e = 0; e < instance.edge_count(); ++e) members[assignment->block[e]].push_back(e);
    Coloring coloring(instance.edge_count());
    int classes = 0;
    for (const std::vector<EdgeId>& edges : members) {
        if (edges.empty()) continue;
        const Instance block = subinstance(instance, edges, terminator);
        auto colors = color_with_few(block, shape.bipartite, terminator);
        if (!colors) return std::nullopt;
        const int first = std::exchange(classes, classes + normalize(*colors));
        for (int i = 0; i < count(edges); ++i) coloring[edges[i]] = first + (*colors)[i];
    }
    return coloring;
}

Outcome run_rounding(const Instance& instance, Terminator& terminator) {
    require_size(instance);
    const Shape shape = shape_of(instance, terminator);
    const Levels levels(instance, terminator);
    Outcome outcome;
    outcome.coloring = color_greedily(instance, terminator);
    Ticks cost = levels.total(class_leaders(outcome.coloring));
    Ticks bound = levels.total(degree_leaders(instance));

    if (cost > bound) {
        const SlotLine line = lay_slots(instance, levels, terminator);
        if (line.bound > bound) outcome.lower_bound = levels.as_bound(line.bound);
        bound = line.bound;
        const int length = shape.bipartite ? bipartite_block : general_block;
        for (int first = 2; first < 2 + length && cost > bound && !line.ends.empty(); ++first) {
            const Blocks blocks = cut_into_blocks(line, first, length);
            auto rounded = color_in_blocks(instance, shape, blocks, terminator);
            if (!rounded) continue;
            compact(instance, *rounded, terminator);
            const Ticks candidate_cost = levels.total(class_leaders(*rounded));
            if (candidate_cost >= cost) continue;
            cost = candidate_cost;
            outcome.coloring = std::move(*rounded);
        }
    }

    outcome.optimal = cost == bound;
    outcome.cut_short = !outcome.optimal && terminator.stopped();
    if (outcome.cut_short) return outcome;
    // The proof assumes exact arithmetic, so the ratio is claimed on the certificate's word alone.
    const double ratio = rounding_guarantee(instance, shape);
    const bool certified = outcome.optimal || static_cast<double>(cost) * (1.0 + 1e-12) <=
                                                  ratio * static_cast<double>(bound);
    outcome.guarantee = certified ? ratio : greedy_guarantee(instance);
    return outcome;
}

}  // namespace mec
