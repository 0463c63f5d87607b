// The rounding: a ratio below 2 that holds at every degree. docs/rounding.md has the proof.
//
// Solve the slot program, round its line up to deadlines, and color by each of a few recipes. A
// sketch of the line nearly always gives a coloring within the ratio of the certified bound. If it
// does not, branching on the line's fractional ends does, as far as floating point lets it.
#ifndef MEC_PAPER_ROUNDING_ROUNDING_H
#define MEC_PAPER_ROUNDING_ROUNDING_H

#include "model/instance.h"
#include "model/outcome.h"

namespace mec {

/// The most edges that `run_rounding` takes.
inline constexpr int rounding_size_limit = 20'000;

/// The best of greedy and the recipes, with a bound from the slot program. It branches until that
/// bound shows `ratio`, or no branch is left.
///
/// The guarantee is `ratio` if the bound shows it, and else greedy's. Cut short, there is none.
/// Throws `library_failure`.
Outcome round_within(const Instance& instance, double ratio, Terminator& terminator);

/// `round_within` the `rounding_guarantee`. In exact arithmetic that is proved to be reached; here
/// the final check against the bound decides. Also throws `too_large`.
Outcome run_rounding(const Instance& instance, Terminator& terminator);

}  // namespace mec

#endif
