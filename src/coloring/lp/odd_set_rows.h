// A slot holds at most k of the edges among 2k + 1 vertices. The slot program does not know that,
// and there are too many such sets to list. So they are added as a solution breaks them.
#ifndef MEC_COLORING_LP_ODD_SET_ROWS_H
#define MEC_COLORING_LP_ODD_SET_ROWS_H

#include <vector>

#include "coloring/lp/slot_model.h"

namespace mec {

class OddSetRows {
public:
    /// Every class of the instance must be a matching. It and the terminator must outlive this.
    OddSetRows(const Instance& instance, Terminator& terminator)
        : instance_(instance), terminator_(terminator) {}

    /// Keeps the sets that `solution` overfills most, and tells whether any is new. The first
    /// demands of `model` are `edges`.
    bool separate(const SlotModel& model, const std::vector<EdgeId>& edges,
                  const SlotSolution& solution);

    /// The sets so far, in the order found, as groups of places in `edges`.
    [[nodiscard]] std::vector<SlotModel::Group> groups(const std::vector<EdgeId>& edges) const;

private:
    const Instance& instance_;
    Terminator& terminator_;
    /// Each is sorted.
    std::vector<std::vector<Vertex>> sets_;
    Work degree_sum_ = 0;
};

}  // namespace mec

#endif
