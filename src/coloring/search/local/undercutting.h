// A local search for weighted vertex coloring, in the spirit of RedLS (Wang et al. 2020).
//
// The schedule always costs less than the best coloring, so some edges wait. There are no caps. An
// edge may make any class heavier as far as that budget allows, and an eviction may make one
// lighter. Whenever repair stalls, a random class loses its heaviest edges. Where classes are
// small, that finds the right class weights far sooner than annealing does.
#ifndef MEC_COLORING_SEARCH_LOCAL_UNDERCUTTING_H
#define MEC_COLORING_SEARCH_LOCAL_UNDERCUTTING_H

#include "coloring/search/state/coloring_technique.h"
#include "engine/repair.h"
#include "model/class_weights.h"

namespace mec {

/// The objective: place every edge at a cost within the budget.
class BudgetedSchedule : public WorkingSchedule<BudgetedSchedule> {
public:
    BudgetedSchedule(const Incumbent& board, Terminator& terminator)
        : WorkingSchedule(board.instance(), board.slots(), terminator, true),
          levels_(board.levels()),
          rate_(Tuning::Undercutting::penalty_of_heaviest / board.instance().price(0)),
          weights_(board.instance(), levels_, board.slots(), false, terminator) {}

    void entered(EdgeId e, Color slot) { weights_.add(e, slot); }
    void left(EdgeId e, Color slot) { weights_.remove(e, slot); }
    [[nodiscard]] int open_limit() const { return std::min(slots(), weights_.end() + 1); }
    [[nodiscard]] SlotRange range(EdgeId /*e*/) const { return {0, open_limit()}; }
    [[nodiscard]] bool fits(EdgeId e, Color slot) const {
        const Level level = weights_.level(slot);
        return levels_.of(e) >= level ||
               weights_.cost() + levels_.price(levels_.of(e)) - levels_.price(level) <= budget;
    }
    [[nodiscard]] Penalty entry_penalty(EdgeId e, Color slot) const {
        return static_cast<Penalty>(rate_ * weights_.rise(e, slot));
    }

    [[nodiscard]] const ClassWeights& weights() const { return weights_; }

    Ticks budget = -1;

private:
    const Levels& levels_;
    double rate_;
    ClassWeights weights_;
};

/// The instance must be a vertex coloring.
class Undercutting : public ColoringTechnique {
public:
    using ColoringTechnique::ColoringTechnique;

    [[nodiscard]] bool finished() const override {
        return incumbent_.relative_gap() < Tuning::Undercutting::least_gap;
    }
    /// Other techniques can raise a bound that far off for long, which is of little use.
    [[nodiscard]] bool promising(const Incumbent& board) const override {
        return board.relative_gap() > 10 * Tuning::Undercutting::least_gap;
    }

private:
    void advance(Budget budget) override;
    void lighten();

    Random random_{terminator_.seed()};
    BudgetedSchedule schedule_{incumbent_, terminator_};
    Repair<BudgetedSchedule> repair_{schedule_, random_, terminator_};
};

}  // namespace mec

#endif
