// The dual of the slot program, smoothed and climbed by Nesterov's accelerated gradient method.
//
// An edge pays the least multiplier that it can reach. With a soft minimum in place of that, the
// dual has a gradient: the loads, when each edge spreads itself over its nearly cheapest tiers. The
// softness shrinks from step to step, and each multiplier's step is the inverse of its curvature.
//
// It keeps nothing for a share, so a step is quick, and it gets within a few tenths of a percent
// where many tiers nearly tie and `SlotSaddle` crawls. It never gets to the last digit.
#ifndef MEC_COLORING_LP_SMOOTHED_DUAL_H
#define MEC_COLORING_LP_SMOOTHED_DUAL_H

#include <vector>

#include "coloring/lp/kinds_model.h"
#include "coloring/lp/slot_multipliers.h"

namespace mec {

class SmoothedDual {
public:
    /// Goes on from `coarser`, if there is one, which must have the same demands.
    SmoothedDual(KindsModel model, const SmoothedDual* coarser);
    SmoothedDual(const SmoothedDual&) = delete;
    SmoothedDual& operator=(const SmoothedDual&) = delete;

    /// Returns its work.
    Work step();

    /// With those of the coarser models.
    [[nodiscard]] int steps() const { return steps_; }
    [[nodiscard]] const KindsModel& model() const { return model_; }
    /// For each kind, the multipliers, and the slots that they have lately asked for. No shares.
    [[nodiscard]] const std::vector<SlotSolution>& solutions() const { return solutions_; }

private:
    /// The rows of one kind, a resource to each, padded to whole packs.
    struct Rows {
        /// The multipliers, carried on by their momentum.
        std::vector<float> ahead;
        std::vector<float> loads;
        std::vector<float> curvatures;
    };

    /// Writes what each choice costs on each tier to `costs_`, and returns the least.
    float price(int item);
    /// Adds the item's loads and curvatures. Returns the packs that it loads.
    int spread(int item, float least, float softness);
    Work climb(int kind);
    void look_ahead(int kind, const std::vector<double>& before, double momentum);

    KindsModel model_;
    int tiers_;
    int width_;
    std::vector<SlotSolution> solutions_;
    std::vector<MultiplierProjection> projections_;
    std::vector<Rows> rows_;
    /// Of one item: a row for each choice, and the packs in them that it loads.
    std::vector<float> costs_;
    std::vector<int> live_;
    /// Of an edge, at the last step.
    float mean_cost_ = 0.0F;
    int steps_ = 0;
    int own_steps_ = 0;
    Work pricing_work_ = 0;
};

}  // namespace mec

#endif
