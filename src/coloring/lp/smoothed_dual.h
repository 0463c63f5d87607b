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

namespace mec {

class SmoothedDual {
public:
    /// Goes on from `coarser`, if there is one, which must have the same demands.
    SmoothedDual(KindsModel model, const SmoothedDual* coarser);
    SmoothedDual(const SmoothedDual&) = delete;
    SmoothedDual& operator=(const SmoothedDual&) = delete;

    void step();

    [[nodiscard]] Work step_work() const { return step_work_; }
    /// With those of the coarser models.
    [[nodiscard]] int steps() const { return steps_; }
    [[nodiscard]] const KindsModel& model() const { return model_; }
    /// For each kind, the multipliers, and the slots that they have lately asked for. No shares.
    [[nodiscard]] std::vector<SlotSolution> solutions() const;

private:
    /// The rows that each resource has. A row has the tiers, padded to whole packs.
    enum Row {
        /// The multipliers, carried on by their momentum.
        ahead,
        loads,
        curvatures,
        multipliers,
        row_count,
    };

    /// A choice of the model, as the inner loop reads it.
    struct Option {
        /// In `uses_`.
        int first_use;
        int end_use;
        /// The tier of its own price, and the part of that which lies on the tier before.
        int last;
        float lift;
    };

    struct Kind {
        /// The rows of its first resource start here.
        int first_cell = 0;
        /// What the multipliers ask for on each tier, and its recent mean.
        std::vector<float> slots;
        std::vector<double> mean_slots;
        /// The multiplier of the limit on its slots.
        double extra = 0.0;
    };

    [[nodiscard]] int cell(const Kind& kind, int resource, Row row) const {
        return kind.first_cell + (resource * row_count + row) * width_;
    }
    template <class P>
    float price(Span<Option> options);
    template <class P>
    float weigh(Span<Option> options, float least, float sharpness);
    template <class P>
    void spread(Span<Option> options, float scale, float sharpness);
    template <class P>
    void set_steps(const SlotModel& model, const Kind& kind);
    template <class P>
    void add_up(const SlotModel& model, const Kind& kind);
    template <class P>
    void climb(const SlotModel& model, Kind& kind);
    bool settle_slots(const SlotModel& model, Kind& kind);

    KindsModel model_;
    int tiers_;
    int width_;
    std::vector<Kind> kinds_;
    std::vector<Option> options_;
    /// The first cell of each resource of each option.
    std::vector<int> uses_;
    std::vector<float> cells_;
    /// For each option of one item: a row for the tiers before its last, and then a pack whose
    /// first number is for its own price. They hold costs first, and then weights.
    std::vector<float> costs_;
    /// For each tier, what the multipliers add up to, and how fast that falls with the slots.
    std::vector<float> sums_;
    std::vector<float> slopes_;
    /// Of an edge, at the last step.
    float mean_cost_ = 0.0F;
    int steps_ = 0;
    int own_steps_ = 0;
    Work step_work_ = 0;
};

}  // namespace mec

#endif
