// The nearest tolls that add up to the price of each tier.
//
// On one tier the answer is max(0, wish - step * slots) for a single number `slots`, which at the
// optimum is the number of slots bought there. Newton's method finds it for all tiers in the same
// few passes. If those numbers would add up to more than `max_slots`, a surcharge raises every
// price until they do not.
#ifndef MEC_LP_SLOT_TOLLS_H
#define MEC_LP_SLOT_TOLLS_H

#include <cmath>
#include <vector>

#include "lp/slot_model.h"

namespace mec {

/// max(0, x), in a form that compilers do not turn into a branch.
inline double positive_part(double x) {
    return 0.5 * (x + std::fabs(x));
}

class TollProjection {
public:
    explicit TollProjection(const SlotModel& model);

    /// Replaces the wishes in `solution.tolls` by tolls, and sets the surcharge. Distance is
    /// weighed by the inverse of `steps`. Returns the number of passes.
    int project(SlotSolution& solution, const std::vector<double>& steps);

private:
    void measure(const std::vector<double>& wishes, const std::vector<double>& steps);
    [[nodiscard]] double surcharge() const;

    const SlotModel& model_;
    std::vector<double> prices_;
    /// Kept from one call to the next, which then needs few passes.
    std::vector<double> slots_;
    /// For each tier, the sum of the tolls that are above 0, and of their steps.
    std::vector<double> sums_;
    std::vector<double> slopes_;
};

}  // namespace mec

#endif
