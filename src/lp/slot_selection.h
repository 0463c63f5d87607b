// Chooses the part of the slot program that fits a given size.
//
// Conflicts among the heaviest edges cost the most, so the model takes the longest prefix of the
// edges that fits. Its tiers are the levels of the degree bound's leaders, so that it never falls
// below that bound, and as many of the edges' own levels as there is room for.
#ifndef MEC_LP_SLOT_SELECTION_H
#define MEC_LP_SLOT_SELECTION_H

#include <cstdint>
#include <optional>
#include <vector>

#include "lp/slot_model.h"

namespace mec {

struct ModelSize {
    /// A share takes one cell and a load three. A cell is 16 bytes.
    std::int64_t cells = 0;
    /// For a model that has to leave something out.
    int tiers = 0;
};

struct Selection {
    /// Nothing if the chosen edges cannot raise the degree bound.
    std::optional<SlotModel> model;
    /// Its value is that of the whole program.
    bool complete = false;
};

/// Time O(n log cells + max_degree + cells), however many edges there are.
Selection select_slot_model(const Instance& instance, const Levels& levels,
                            const std::vector<EdgeId>& leaders, ModelSize size,
                            Terminator& terminator);

}  // namespace mec

#endif
