// The problem for another solver: docs/models.md has the program.
#ifndef MEC_MODEL_H
#define MEC_MODEL_H

#include <mec/options.h>
#include <mec/views.h>

#include <ostream>

namespace mec {

enum class ModelFormat {
    lp,   ///< CPLEX's LP format.
    mps,  ///< Free MPS. It is fixed MPS too, where names and numbers fit their fields.
};

/// Writes a mixed integer program whose optimum is the least cost of a coloring, and which has no
/// solution if there is no coloring. Of `options` it reads `rules`, `max_colors` and `control`.
///
/// Returns the unit of the objective. That is 1, unless the highest weight plus the setup is below
/// 0.01 or from 1e15 on, where solvers could not tell the costs apart. It is then a power of ten.
///
/// Throws `Error`: `invalid_weights`, `invalid_argument`, `wrong_graph`, `infeasible` for a cycle
/// in the order, and `too_large` past 2e7 coefficients. Throws `std::ios_base::failure` if `out`
/// does not take it all.
double write_model(const EdgeView& graph, const WeightView& weights, std::ostream& out,
                   ModelFormat format = ModelFormat::lp, const Options& options = {});

}  // namespace mec

#endif
