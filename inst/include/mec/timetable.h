#ifndef MEC_TIMETABLE_H
#define MEC_TIMETABLE_H

#include <mec/control.h>
#include <mec/problem.h>
#include <mec/views.h>

#include <optional>
#include <vector>

namespace mec {

struct TimetableOptions {
    /// Those that the coloring was made under.
    Rules rules;
    /// For the seed and the callback. A timetable is always finished, unless the callback throws.
    Control control;
    /// How many lanes there are; no more than `Rules::max_size` are used. With neither, there are
    /// as many as the largest class has edges, and under `asap` more where an edge would wait.
    std::optional<int> lanes;
    /// Empty, or for each edge a lane to keep, as from an earlier timetable; -1 for none. One that
    /// is out of range or taken in the edge's class is ignored, and `asap` may still change it.
    std::vector<int> kept_lanes;
    /// An edge starts once all that it needs is free, and not only with its class.
    bool asap = false;
    /// The classes below this have run. Under `asap`, no later edge starts before they have ended.
    int done = 0;
};

/// Each has a value for each edge. Lanes and ports count from 0.
struct TimetableColumns {
    std::vector<double> start;
    std::vector<double> end;
    /// Edges that share a class or overlap in time differ in it. Each vertex sees each lane about
    /// equally often, but under `asap` an edge takes another lane rather than wait for its own.
    std::vector<int> lane;
    /// The port that the edge takes at each end; empty without `Rules::ports`. On a bipartite graph
    /// with the same ports everywhere the two are equal, and name one of the parallel switches.
    std::vector<int> from_port;
    std::vector<int> to_port;
};

/// Says when and where each edge of a coloring runs.
///
/// `color` has a class number >= 0 for each edge, as `Result::color` has. Classes run in that order
/// from time 0, each after its setup.
///
/// Under `asap` an edge waits only for the edges of earlier classes that a rule keeps it from, for
/// a port and a lane, and then for its own setup. Where a rule wants classes between two edges, it
/// waits as long as those classes last. It stays within the unbroken run of classes that its list
/// allows. No edge starts later than with its class.
///
/// The times, lanes and ports have passed a checker that shares no code with what made them.
///
/// Throws as `coloring_cost` does, `invalid_coloring` for a color out of range, and
/// `invalid_argument` for too few lanes, or `kept_lanes` of the wrong length.
/// Time O(m log m), plus the size of the rules.
TimetableColumns timetable(const EdgeView& graph, const WeightView& weights,
                           const std::vector<int>& color, const TimetableOptions& options = {});

}  // namespace mec

#endif
