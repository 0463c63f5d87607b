// Solves one slot model, a little at a time, and keeps the best of both sides.
//
// A small model goes to the simplex method. A larger one goes to the first-order method, and to
// the simplex method after all if that stalls and the model is not too large for it.
#ifndef MEC_COLORING_LP_SLOT_SOLVER_H
#define MEC_COLORING_LP_SLOT_SOLVER_H

#include <limits>
#include <optional>
#include <vector>

#include "coloring/lp/slot_model.h"
#include "coloring/lp/slot_saddle.h"
#include "coloring/lp/slot_simplex.h"

namespace mec {

class SlotSolver {
public:
    SlotSolver(SlotModel model, Terminator& terminator,
               const std::optional<SlotSolution>& start = {});
    SlotSolver(const SlotSolver&) = delete;
    SlotSolver& operator=(const SlotSolver&) = delete;

    /// Works until it has news, or for about `budget`. Throws `library_failure`.
    void advance(Work budget);

    /// The bound has met the ceiling, or no method gets any further.
    [[nodiscard]] bool finished() const { return finished_; }
    /// How much the bound has risen in about the last third of the steps. Infinite at first.
    [[nodiscard]] double recent_gain() const;
    /// Certified.
    [[nodiscard]] Ticks bound() const { return bound_; }
    /// The multipliers that gave `bound()`, and no primal side. Empty while that is 0.
    [[nodiscard]] const SlotSolution& dual() const { return dual_; }
    /// What `slots()` cost in ticks, with the offset. The model's value is no higher.
    [[nodiscard]] double ceiling() const { return ceiling_; }
    /// The cheapest solution so far, as the slots bought on each tier. Empty at first.
    [[nodiscard]] const std::vector<double>& slots() const { return slots_; }
    /// An estimate of the optimum's slots. Only once `slots()` has some.
    [[nodiscard]] std::vector<double> likely_slots() const;
    /// The last solution, which is the nearest to the optimum on the whole.
    [[nodiscard]] const SlotSolution& solution() const { return solution_; }
    [[nodiscard]] const SlotModel& model() const { return model_; }

private:
    void advance_saddle(Work budget);
    void start_simplex();
    void certify(const SlotSolution& solution);
    void consider(const SlotSolution& solution);

    SlotModel model_;
    Terminator& terminator_;
    std::optional<SlotSaddle> saddle_;
    std::optional<SlotSimplex> simplex_;
    int steps_ = 0;
    int last_gain_ = 0;
    bool finished_ = false;
    Ticks bound_ = 0;
    SlotSolution dual_;
    /// At each check.
    std::vector<Ticks> past_bounds_;
    double ceiling_ = std::numeric_limits<double>::infinity();
    std::vector<double> slots_;
    SlotSolution solution_;
};

}  // namespace mec

#endif
