// The slot program as it is written down, on GLPK. It ends at a vertex, to the last digit, but
// its time grows quickly with the model.
#ifndef MEC_COLORING_LP_SLOT_SIMPLEX_H
#define MEC_COLORING_LP_SLOT_SIMPLEX_H

#include <optional>
#include <vector>

#include "adapters/glpk_program.h"
#include "coloring/lp/slot_model.h"

namespace mec {

class SlotSimplex {
public:
    /// The model must outlive it. Where its limits cannot be met, a slot over one costs `fine` top
    /// prices, for a high bound.
    explicit SlotSimplex(const SlotModel& model, double fine = 1e5);

    /// Goes on for about `budget`. The optimum, once it is reached. Throws `library_failure`.
    std::optional<SlotSolution> advance(Work budget, Terminator& terminator);

private:
    LinearProgram program_;
    const SlotModel& model_;
    /// The row of each pair of a resource and a tier, if any edge can load it.
    std::vector<int> load_rows_;
    bool fined_ = false;
};

}  // namespace mec

#endif
