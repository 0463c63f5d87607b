// The slot program as it is written down, on GLPK. It ends at a vertex, to the last digit, but
// its time grows quickly with the model.
#ifndef MEC_LP_SLOT_SIMPLEX_H
#define MEC_LP_SLOT_SIMPLEX_H

#include <optional>
#include <vector>

#include "adapters/glpk_program.h"
#include "lp/slot_model.h"

namespace mec {

class SlotSimplex {
public:
    explicit SlotSimplex(const SlotModel& model);

    /// Goes on for about `budget`. The optimum, once it is reached. Throws `library_failure`.
    std::optional<SlotSolution> advance(Work budget, Terminator& terminator);

private:
    LinearProgram program_;
    int tier_count_;
    /// The row of each pair of a vertex and a tier, if any edge can load it.
    std::vector<int> load_rows_;
    int limit_row_ = none;
};

}  // namespace mec

#endif
