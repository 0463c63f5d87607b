// The fractional slots that the rounding starts from, laid along a line, heaviest first.
//
// The slot program is solved on tiers of nearly equal prices. Its dual, at each tier's lowest
// price, certifies a bound. Its primal, at each tier's highest price, holds every edge.
#ifndef MEC_PAPER_ROUNDING_LINE_H
#define MEC_PAPER_ROUNDING_LINE_H

#include <limits>
#include <vector>

#include "coloring/lp/slot_model.h"
#include "paper/rounding/blocks.h"

namespace mec {

struct SlotLine {
    /// For each tier, the slots bought on it and on the heavier ones. An end that is whole but for
    /// the solver's rounding error is made whole. Empty if the solver did not get that far.
    std::vector<double> ends;
    /// The ends rounded up, for each edge; they are feasible. Empty along with `ends`.
    Deadlines deadlines;
    /// What the slots cost at each tier's highest price, in ticks.
    double price = 0.0;
    /// Certified for the colorings within the limits, if any, and never below the degree bound.
    Ticks bound = 0;
};

/// For each tier, the range in which it has to end.
struct EndLimits {
    std::vector<int> least;
    std::vector<int> most;

    /// With no limits yet.
    explicit EndLimits(int tiers) : least(tiers), most(tiers, unlimited) {}
    static constexpr int unlimited = std::numeric_limits<int>::max();
};

// Each function needs an edge with a price above 0, and those that solve throw `library_failure`.

/// The best line that a fixed amount of work finds, on tiers wide enough to keep the model small.
SlotLine sketch_line(const Instance& instance, const Levels& levels, Terminator& terminator);

/// The model whose tiers are narrow enough for `settle_line`.
SlotModel fine_slot_model(const Instance& instance, const Levels& levels, Terminator& terminator);

/// Solves a fine model for as long as it takes. The line keeps the limits, whose `least` must not
/// pass `rounding_horizon`, and its price is within 1 + `rounding_epsilon` of its bound. Or else it
/// is empty: the bound has reached `cutoff`, the terminator has stopped, or precision has run out.
SlotLine settle_line(const Instance& instance, const Levels& levels, SlotModel model,
                     const EndLimits& limits, Ticks cutoff, Terminator& terminator);

}  // namespace mec

#endif
