// Judges a timetable's times against the caller's own graph and rules. Like the checker of
// colorings, it shares no code with what it judges, and reads the rules and not the model.
#ifndef MEC_VERIFY_CHECKER_TIME_CHECKER_H
#define MEC_VERIFY_CHECKER_TIME_CHECKER_H

#include <mec/error.h>
#include <mec/timetable.h>
#include <mec/views.h>

#include <vector>

#include "base/terminator.h"

namespace mec {

/// Throws `kind`, with the edges at fault, unless at every moment the edges that run could
/// share a class and differ in lane and port, and an edge that must follow another begins after
/// that has ended. An edge runs from the beginning of its setup. Where a rule wants classes between
/// two edges, the pause must last as long as those classes do.
///
/// `rules` must be valid, and `color` must have a class >= 0 for each edge. Lanes and ports may be
/// left empty. Times are compared up to their rounding. Time O(m log m), plus the rules' size.
void check_times(const EdgeView& graph, const Rules& rules, const std::vector<int>& color,
                 const TimetableColumns& columns, Terminator& terminator,
                 ErrorKind kind = ErrorKind::internal);

/// The same for a schedule without classes, which must not begin before time 0, and which has a
/// `start` for each edge. Throws `kind`, or returns when the last edge ends.
double check_starts(const EdgeView& graph, const WeightView& weights, const Rules& rules,
                    const std::vector<double>& start, ErrorKind kind, Terminator& terminator);

}  // namespace mec

#endif
