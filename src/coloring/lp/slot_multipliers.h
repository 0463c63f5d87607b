// The nearest multipliers that add up to the price of each tier.
//
// On one tier the answer is max(0, wish - step * capacity * slots) for a single number `slots`,
// which at the optimum is the number of slots bought there. Newton's method finds it for all tiers
// in the same few passes. Where those numbers would break a limit, a limit's multiplier raises the
// prices that it counts until they do not.
#ifndef MEC_COLORING_LP_SLOT_MULTIPLIERS_H
#define MEC_COLORING_LP_SLOT_MULTIPLIERS_H

#include <cmath>
#include <vector>

#include "coloring/lp/slot_model.h"

namespace mec {

/// max(0, x), in a form that compilers do not turn into a branch.
inline double positive_part(double x) {
    return 0.5 * (x + std::fabs(x));
}

class MultiplierProjection {
public:
    explicit MultiplierProjection(const SlotModel& model);

    /// Replaces the wishes in `solution.multipliers` by multipliers, and sets the limits'
    /// multipliers. Distance is weighed by the inverse of `steps`. Returns the number of passes.
    int project(SlotSolution& solution, const std::vector<double>& steps);

    /// With the limits' multipliers of the last projection.
    [[nodiscard]] double price(int tier) const { return prices_[tier] + extras_[tier]; }
    [[nodiscard]] const std::vector<double>& slots() const { return slots_; }

private:
    void measure(const std::vector<double>& wishes, const std::vector<double>& steps);
    void set_limit_multipliers(std::vector<double>& limit_multipliers);

    const SlotModel& model_;
    std::vector<double> prices_;
    std::vector<double> extras_;
    /// Kept from one call to the next, which then needs few passes.
    std::vector<double> slots_;
    /// For each tier, what the multipliers above 0 add up to, and how fast that falls with
    /// `slots_`.
    std::vector<double> sums_;
    std::vector<double> slopes_;
};

}  // namespace mec

#endif
