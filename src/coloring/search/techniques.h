// The table of the coloring search's techniques, and the portfolio that runs them.
#ifndef MEC_COLORING_SEARCH_TECHNIQUES_H
#define MEC_COLORING_SEARCH_TECHNIQUES_H

#include <vector>

#include "coloring/search/state/incumbent.h"
#include "engine/portfolio/portfolio.h"
#include "model/shape.h"

namespace mec {

/// The work that "auto" does without a time limit, if the gap is narrow.
Work default_work(const Instance& instance);

/// Throws `invalid_argument` if it turns off a technique that there is not.
void validate_tuning(const Tuning& tuning);

/// The incumbent must have a coloring, and outlive the portfolio.
Portfolio<Incumbent> portfolio_for(Incumbent& incumbent, const Shape& shape,
                                   Terminator& terminator);

/// Improves the incumbent's coloring and its bound, until it is done or `budget` is spent. A
/// weighted search that is no side problem has extra work while a gap is left, the more the
/// wider. With an `endless` budget it proves the optimum, given time.
///
/// Throws `too_large` if that proof is the only way to stop and branching would not fit in memory.
std::vector<TechniqueStatistics> run_portfolio(Incumbent& incumbent, const Shape& shape,
                                               Work budget, Terminator& terminator);

}  // namespace mec

#endif
