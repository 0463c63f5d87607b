// Chooses the part of the slot program that fits a given size.
//
// Conflicts among the heaviest edges cost the most, so the model takes the longest prefix of the
// edges that fits. Its tiers are spread over their levels, and the prices between two tiers are
// interpolated. The degree bound's leaders are demands too, so it starts close to that bound.
#ifndef MEC_COLORING_LP_SLOT_SELECTION_H
#define MEC_COLORING_LP_SLOT_SELECTION_H

#include <cstdint>
#include <optional>
#include <vector>

#include "coloring/lp/slot_model.h"

namespace mec {

struct ModelSize {
    /// A share takes one cell, a load 8 and a demand 16. A cell is about 16 bytes.
    std::int64_t cells = 0;
    /// For the edges; the lighter leaders get a few more.
    int tiers = 0;
};

std::int64_t cells_of(const SlotModel& model);

struct Selection {
    /// Nothing if the chosen edges cannot raise the degree bound.
    std::optional<SlotModel> model;
    /// The edge of each of its first demands.
    std::vector<EdgeId> edges;
    /// It leaves out no edge for being light.
    bool all_edges = false;
    /// Its value is that of the whole program.
    bool complete = false;
};

/// At most `limit` levels, which is 2 or more, with the heaviest and the lightest.
std::vector<Level> spread_tiers(const Levels& levels, const std::vector<EdgeId>& leaders,
                                int limit);

/// Time O(n log cells + max_degree + cells), however many edges there are.
Selection select_slot_model(const Instance& instance, const Levels& levels,
                            const std::vector<EdgeId>& leaders, ModelSize size,
                            Terminator& terminator);

}  // namespace mec

#endif
