// The slot program as a game, solved by a first-order method.
//
// Each edge spreads itself over its tiers, toward the lowest tolls. Each tier spreads its price
// over the vertices as tolls, toward the highest loads. The saddle point of that game is the
// optimum of the program and of its dual. Both moves are projections onto simplices, so every
// iterate is feasible on both sides, and a step is a few passes over flat arrays.
//
// The iteration is the primal-dual hybrid gradient method with diagonal steps, reflected and
// pulled toward an anchor in Halpern's way; the anchor moves whenever the steps have shrunk.
#ifndef MEC_LP_SLOT_SADDLE_H
#define MEC_LP_SLOT_SADDLE_H

#include <vector>

#include "lp/slot_model.h"
#include "lp/slot_tolls.h"

namespace mec {

class SlotSaddle {
public:
    /// The model must outlive it.
    explicit SlotSaddle(const SlotModel& model);

    /// Takes one step and returns its work. With `report`, it brings `solution()` up to date.
    Work step(bool report);

    [[nodiscard]] const SlotSolution& solution() const { return solution_; }

private:
    /// What a demand paid at the last step, and about how far that moves in a step.
    struct Fare {
        double price = 0.0;
        double change = 0.0;
    };

    /// Each returns the squared distance from the last point, or from the anchor on a restart.
    double move_shares(double pull, bool report);
    double move_tolls(double pull);
    /// Each fills `moved_` and `live_` for the demand whose shares start at `first`, and returns
    /// the number of live shares.
    int project_shares(int index, int first);
    int list_live_shares(const SlotModel::Demand& demand, int first, double fare);
    /// The least rise of the fare at which one tier would take the whole demand.
    [[nodiscard]] double least_rise(const SlotModel::Demand& demand) const;
    void plan_restart(double residual);
    void set_step_sizes();

    const SlotModel& model_;
    SlotSolution solution_;
    TollProjection projection_;

    /// The iterate and its anchor. Shares lie demand by demand.
    std::vector<double> shares_;
    std::vector<double> share_anchor_;
    std::vector<double> tolls_;
    std::vector<double> toll_anchor_;
    std::vector<Fare> fares_;

    /// Step sizes: a share's depends on its tier, a toll's also on the edges that can load it.
    std::vector<double> share_steps_;
    std::vector<double> toll_steps_;
    /// How much longer the steps of the tolls are than those of the shares.
    double balance_ = 1.0;

    /// The loads of the reflected shares, and for a report those of the shares themselves.
    std::vector<double> loads_;
    std::vector<double> plain_loads_;
    /// For one demand: its next shares before they are cut at 0, and the tiers on which the next
    /// share, the last one or the anchor may be other than 0.
    std::vector<double> moved_;
    std::vector<int> live_;

    int steps_ = 0;
    int steps_since_restart_ = 0;
    bool restarting_ = false;
    double first_residual_ = 0.0;
    double last_residual_ = 0.0;
    Work work_ = 0;
};

}  // namespace mec

#endif
