// The slot program where classes are of several kinds, because lists tell them apart.
//
// Each kind is a slot model of the edges that may take its classes, with a limit of as many slots
// as it has classes. An edge spreads itself over its demands in all of them. Without lists there is
// one kind.
#ifndef MEC_COLORING_LP_KINDS_MODEL_H
#define MEC_COLORING_LP_KINDS_MODEL_H

#include <optional>
#include <vector>

#include "coloring/lp/slot_selection.h"

namespace mec {

struct KindsModel {
    struct Choice {
        int kind = 0;
        int demand = 0;
    };

    /// They have the same tiers and prices, and an offset only if there is one kind.
    std::vector<SlotModel> kinds;
    /// An item is an edge, or a demand of the one kind. Each has one choice or more.
    std::vector<Choice> choices;
    std::vector<int> first_choices{0};
    /// Without lists, the edge of each of the first items.
    std::vector<EdgeId> edges;
    bool all_edges = true;

    [[nodiscard]] int item_count() const { return count(first_choices) - 1; }
    [[nodiscard]] Span<Choice> choices_of(int item) const {
        return {choices.data() + first_choices[item], choices.data() + first_choices[item + 1]};
    }
    [[nodiscard]] const SlotModel::Demand& demand(Choice choice) const {
        return kinds[choice.kind].demands[choice.demand];
    }
    [[nodiscard]] int copies(int item) const { return demand(choices_of(item)[0]).copies; }
};

/// For the colorings with colors below `colors`. Without lists, that limit is in the model only if
/// `limited`. Nothing if no model of this size can raise the degree bound.
std::optional<KindsModel> select_kinds_model(const Instance& instance, const Levels& levels,
                                             const std::vector<EdgeId>& leaders, int colors,
                                             bool limited, ModelSize size, Terminator& terminator);

}  // namespace mec

#endif
