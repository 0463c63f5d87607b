// The slot program with a range for the number of slots up to each tier, for branching.
//
// Each solve starts where the last one ended, and stops as soon as it is clear on which side of the
// price to beat its value lies.
#ifndef MEC_COLORING_LP_BOXED_LP_H
#define MEC_COLORING_LP_BOXED_LP_H

#include <memory>
#include <optional>
#include <vector>

#include "coloring/lp/slot_solver.h"

namespace mec {

/// For each tier, the range of the number of slots on it and all before. Both ends ascend.
struct SlotRanges {
    std::vector<int> least;
    std::vector<int> most;
};

class BoxedLp {
public:
    /// The model must have no lift. `start` is a solution of it.
    BoxedLp(SlotModel model, SlotSolution start, Terminator& terminator);

    [[nodiscard]] const std::vector<Level>& tiers() const { return model_.tiers; }

    struct Verdict {
        /// No coloring within the ranges costs less. Certified.
        Ticks bound = 0;
        /// The slots up to each tier, in a solution near the best.
        std::vector<double> cumulative;
    };

    /// Nothing if the budget runs out; a call with the same ranges goes on from there. Throws
    /// `library_failure`.
    std::optional<Verdict> solve(const SlotRanges& ranges, Ticks to_beat, Work budget);

private:
    void start(const SlotRanges& ranges);
    [[nodiscard]] bool decided(Ticks to_beat) const;

    SlotModel model_;
    SlotSolution start_;
    Terminator& terminator_;
    SlotRanges ranges_;
    std::unique_ptr<SlotSolver> solver_;
};

}  // namespace mec

#endif
