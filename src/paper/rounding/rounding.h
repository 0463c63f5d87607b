// The rounding: a ratio below 2 that holds at every degree. docs/rounding.md has the proof.
//
// Solve the slot program, round its line up to deadlines, and color by each of a few recipes. A
// sketch of the line nearly always gives a coloring within the ratio of the certified bound. If it
// does not, branching on the line's fractional ends does, as far as floating point lets it.
#ifndef MEC_PAPER_ROUNDING_ROUNDING_H
#define MEC_PAPER_ROUNDING_ROUNDING_H

#include <functional>

#include "model/levels.h"
#include "model/outcome.h"
#include "paper/rounding/blocks.h"

namespace mec {

/// The most edges that `run_rounding` takes.
inline constexpr int rounding_size_limit = 20'000;

/// Branching on the line of slots, which makes the ratio certain.
///
/// Rounding an end up to a deadline can nearly double it, but only near the start of the line. A
/// coloring has a whole number of classes on each tier, so at a fractional end before the `horizon`
/// the colorings fall into two groups, and each gets a line of its own. A group is closed once the
/// best coloring is within the ratio of the group's bound, which a line of whole ends brings about.
/// With odd cycles the line may also be too short for any coloring, and is then divided likewise.
///
/// It starts from a coloring of `cost`. `color` makes others from feasible deadlines, and returns
/// the least cost so far. The result is a bound, even if the terminator stops it. It shows `ratio`
/// if `color` is within that on every line whose ends before the horizon are whole and which has a
/// `split_by_matching`. Needs an edge with a price above 0. Throws `library_failure`.
Ticks branch_on_slots(const Instance& instance, const Levels& levels, Ticks cost, double ratio,
                      int horizon, const std::function<Ticks(const Deadlines&)>& color,
                      Terminator& terminator);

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
