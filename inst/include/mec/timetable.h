#ifndef MEC_TIMETABLE_H
#define MEC_TIMETABLE_H

#include <igraph.h>
#include <mec/timetable_options.h>

#include <vector>

namespace mec {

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
TimetableColumns timetable(const igraph_t& graph, const igraph_vector_t* weights,
                           const std::vector<int>& color, const TimetableOptions& options = {});

}  // namespace mec

#endif
