// The slot program as a game, solved by a first-order method.
//
// Each edge spreads itself over its tiers, toward the lowest multipliers. Each tier spreads its
// price over the resources as multipliers, toward the highest loads. The saddle point of that game
// is the optimum of the program and of its dual. Both moves are projections onto simplices, so
// every iterate is feasible on both sides, and a step is a few passes over flat arrays.
//
// The iteration is the primal-dual hybrid gradient method with diagonal steps, reflected and
// pulled toward an anchor in Halpern's way; the anchor moves whenever the steps have shrunk.
#ifndef MEC_COLORING_LP_SLOT_SADDLE_H
#define MEC_COLORING_LP_SLOT_SADDLE_H

#include <vector>

#include "coloring/lp/slot_model.h"
#include "coloring/lp/slot_multipliers.h"
#include "coloring/lp/slot_shares.h"

namespace mec {

class SlotSaddle {
public:
    /// The model must outlive it.
    explicit SlotSaddle(const SlotModel& model, const std::optional<SlotSolution>& start = {});

    /// Takes one step and returns its work. With `report`, it brings `solution()` up to date.
    Work step(bool report);

    [[nodiscard]] const SlotSolution& solution() const { return solution_; }
    /// The recent steps' mean, without shares. Early on its dual side is much the steadier. Its
    /// slots are those that the multipliers ask for, and need not hold the edges.
    [[nodiscard]] const SlotSolution& mean() const { return mean_; }

private:
    /// Returns the squared distance from the last point, or from the anchor on a restart.
    double move_multipliers(double pull);
    void plan_restart(double residual);
    void set_step_sizes();

    const SlotModel& model_;
    SlotSolution solution_;
    SlotSolution mean_;
    SlotShares shares_;
    MultiplierProjection projection_;

    /// The iterate and its anchor.
    std::vector<double> multipliers_;
    std::vector<double> multiplier_anchor_;
    /// Of the reflected shares.
    std::vector<double> loads_;

    /// Step sizes: a share's depends on its tier, a multiplier's on the shares that can load it.
    std::vector<double> share_steps_;
    std::vector<double> multiplier_steps_;
    /// How much longer the steps of the multipliers are than those of the shares.
    double balance_ = 1.0;
    /// There are far fewer demands than loads.
    bool sparse_ = false;

    int steps_ = 0;
    int steps_since_restart_ = 0;
    bool restarting_ = false;
    double first_residual_ = 0.0;
    double last_residual_ = 0.0;
    Work work_ = 0;
};

}  // namespace mec

#endif
