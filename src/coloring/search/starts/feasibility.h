// Whether the rules and `max_colors` can be met at all, whatever the cost.
#ifndef MEC_COLORING_SEARCH_STARTS_FEASIBILITY_H
#define MEC_COLORING_SEARCH_STARTS_FEASIBILITY_H

#include <optional>

#include "coloring/search/prove/edge_branching.h"
#include "model/shape.h"

namespace mec {

struct Feasibility {
    Answer answer = Answer::unknown;
    /// If it is colorable.
    Coloring coloring;
    /// If it is refuted: an edge near which contradictions showed.
    EdgeId trouble = 0;
    /// If it is not colorable, and is not numbered: bounds on the least number of classes.
    int needed = 0;
    int enough = 0;
};

/// As many as `max_colors` and the lists leave.
int available_colors(const Instance& instance, std::optional<int> max_colors);

/// Throws `infeasible`: the graph needs `needed` colors, and if `enough` differs, so many suffice.
/// Where a vertex of a plain instance has too many edges, the error has them all.
[[noreturn]] void throw_too_few_colors(const Instance& instance, int max_colors, int needed,
                                       int enough);

/// Looks for a coloring with the colors below `max_colors`. The instance must not be plain.
Feasibility find_coloring(const Instance& instance, std::optional<int> max_colors, Work budget,
                          Terminator& terminator);

/// The same for a plain instance.
///
/// Throws `infeasible`, naming the least number needed, if there is none; and `undecided` if the
/// budget or the time ends first. A bipartite graph is always decided, however long that takes.
Coloring color_within(const Instance& instance, const Shape& shape, int max_colors, Work budget,
                      Terminator& terminator);

}  // namespace mec

#endif
