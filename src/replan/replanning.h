// What a new schedule has to keep, and the steps that find it. Each old edge has a home, its class
// in the old schedule. In this folder a color is the caller's number of a class.
#ifndef MEC_REPLAN_REPLANNING_H
#define MEC_REPLAN_REPLANNING_H

#include <mec/replan.h>

#include <optional>

#include "model/levels.h"
#include "model/outcome.h"

namespace mec {

struct Replanning {
    /// Its lists must not be compressed.
    const Instance& instance;
    const ReplanOptions& options;
    Levels levels;
    /// `none` for a new edge.
    Coloring homes;
    /// The first class that each edge may move to. If it `waits`, some are later than `done`.
    Coloring earliest;
    bool waits = false;
    /// Only the classes below this may be used.
    int classes = 0;
    int done = options.done;
    bool keep_empty = keeps_empty(options.rules);

    /// Otherwise any two open classes may trade their numbers.
    [[nodiscard]] bool numbered() const { return instance.numbered() || keep_empty || waits; }
    [[nodiscard]] bool has_run(EdgeId e) const { return homes[e] != none && homes[e] < done; }
};

/// The coloring search's outcome, and its degree bound. The coloring, like `start`, is of the whole
/// problem, while cost and bounds may be off by a constant for the classes that have run. Throws
/// `infeasible` with the caller's edges, and `undecided`.
std::pair<Outcome, double> from_scratch(const Replanning& problem,
                                        const std::optional<Coloring>& start,
                                        Terminator& terminator);

/// Of the schedules found within the slack of `scratch`, which must be valid, one with the fewest
/// moves and then the least cost. Under `balance`, the edges that have moved anyway end in the
/// smallest classes that take them for free.
Coloring fewest_moves(const Replanning& problem, const Coloring& scratch, Terminator& terminator);

/// The old schedule, mended at any cost. Nothing if a bounded search does not find one.
std::optional<Coloring> mended(const Replanning& problem, Terminator& terminator);

}  // namespace mec

#endif
